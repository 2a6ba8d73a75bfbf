package bom

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// Place is where a row stands in a list.
type Place struct {
	Sheet     string // empty for a list that has no sheets
	RowNumber int    // as a spreadsheet numbers it
}

// Row is one row of a list. Columns are found afresh whenever the sheet changes.
type Row struct {
	Place
	Cells   []string // as the sheet shows them
	Details []Detail // of the cells that have any; a source of plain text needs none
	Hidden  bool     // its parts count, with a note
	Indent  int      // its depth in the sheet's outline, or else the indent of its most indented cell
	Mention bool     // its codes are checked but not totalled, as those in the quoted history of an email
}

// Detail is what a source knows of a cell beyond its text.
type Detail struct {
	Column  int            // from 1
	Number  catalog.Figure // the number that the text shows, perhaps rounded or with separators
	Date    bool           // the text shows a date or a time, and so is no quantity
	Struck  bool           // it is struck out: a code in it is checked, but not totalled
	Amended bool           // some of its text was struck out, and is left out
	Merged  bool           // it is merged with the cell above, whose text it repeats
	Unread  string         // why its value is not known, if it is not
	// MaybeStruck says that a conditional format may strike the cell out. It counts, and that is said.
	MaybeStruck bool
}

// Kind is what a row turned out to be.
type Kind string

// The kinds of row.
const (
	Part    Kind = "part"    // has one of our codes, good or bad, in some cell
	Skipped Kind = "skipped" // has another maker's part, a doubtful code or none
	Header  Kind = "header"
	Title   Kind = "title" // text above the header
	Blank   Kind = "blank" // has no letter or digit, but for what an earlier check added
)

// Line is a row after checking.
type Line struct {
	Row
	Kind Kind
	// Codes are all the codes of a Part, from left to right. One that stands twice is given once.
	Codes []Code
	// Report and Quantity are those of the code that speaks for a Part: its first invalid
	// one, or else the first that it orders. For a Skipped row only the report's Input is
	// set. Rows with the same code share a report's slices, so do not change them.
	Report   partno.Report
	Quantity catalog.Figure
	// Notes are those of [Result.Notes] that this row raised.
	Notes []Finding
	// Width is the number of columns of the row's table, judged by its first rows.
	Width int
	// Layout is that of the row's table, or of the first of several side by side. It has no LevelColumn.
	Layout Layout
}

// Code is one of our codes in a row.
type Code struct {
	Column int // from 1
	Report partno.Report
	// Quantity is the number to buy, with the levels of an indented list multiplied out. It
	// is 1 in a list with no quantity column, and unknown where the cell is not a whole
	// number, or the code is not totalled.
	Quantity catalog.Figure
	// Mention is set where the row speaks of the code without ordering it, as in
	// "bracket for ORS100". Such a code is not totalled, and nor is a Struck or an Excluded one.
	Mention bool
	Struck  bool
	// Excluded is set where the row, or its assembly, is marked as not to be fitted or as cancelled.
	Excluded bool
}

func (c Code) isTotalled() bool { return !c.Mention && !c.Struck && !c.Excluded }
