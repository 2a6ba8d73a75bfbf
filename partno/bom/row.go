package bom

import (
	"encoding/json"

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
	Blank   Kind = "blank" // has no letter or digit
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
}

// Code is one of our codes in a row.
type Code struct {
	Column int // from 1
	Report partno.Report
	// Quantity is the number to buy, with the levels of an indented list multiplied out. It
	// is 1 in a list with no quantity column, and unknown where the cell is not a whole
	// number, or the code is a mention or struck out.
	Quantity catalog.Figure
	// Mention is set where the row speaks of the code without ordering it, as in
	// "bracket for ORS100". Neither such a code nor a Struck one is totalled.
	Mention bool
	Struck  bool
}

// Result is what the list comes to as a whole.
type Result struct {
	Layouts  []Layout // one for each table; of a great many, only the first
	Kinds    map[Kind]int
	Statuses map[partno.Status]int // of the Part rows, each by its [Line.Report]
	Totals   []Total
	Findings []Finding // mistakes between lines
	Notes    []Finding // what could not be read or settled, and was not guessed
	// Unchecked counts the rows in which a bad code may have passed: those with a
	// cell that could not be read, a doubtful code, or an invalid one outside the named column.
	Unchecked int
}

// Layout says where the columns of a table were found. They count from 1, and 0 is none.
// A table begins with each sheet and at each new header, and several may stand side by side.
type Layout struct {
	Sheet                                   string
	HeaderRow                               int
	CodeColumn, QuantityColumn, MakerColumn int
	// LevelColumn holds the levels or item numbers by which quantities were multiplied out, if any were.
	LevelColumn int
}

// Total is how many of one part the list orders. Counts inside a code are
// multiplied out, and a set gives a total for each half. Invalid codes have none.
type Total struct {
	Code        partno.Code
	Vendors     []catalog.Vendor // two where nothing settles Kamo against RAS
	Quantity    int64
	UnknownRows int // rows left out of Quantity because theirs is unknown
}

// UnmarshalJSON reads what [json.Marshal] wrote, with the code of whichever family.
func (t *Total) UnmarshalJSON(data []byte) error {
	type fields Total
	stored := struct {
		*fields
		Code partno.AnyCode
	}{(*fields)(t), partno.AnyCode{Code: t.Code}}
	err := json.Unmarshal(data, &stored)
	t.Code = stored.Code.Code
	return err
}

// Finding is a warning about some rows.
type Finding struct {
	ID      FindingID
	Message string  // for people; its wording may change
	Places  []Place // in the order of the list; of a great many rows, only the first
}

// FindingID is the stable identifier of a kind of finding. Later releases may add to them.
type FindingID string

// Mistakes between lines.
const (
	FindingNoPinion      FindingID = "no-pinion"      // a rack or ring with no pinion of its frame and vendor
	FindingNoJig         FindingID = "no-jig"         // several racks or segments with no joining jig
	FindingLimiterMisfit FindingID = "limiter-misfit" // a TGX that fits no listed indexer
	FindingWeakCoupling  FindingID = "weak-coupling"  // a coupling weaker than its clutch box
)

// Notes on reading the list.
const (
	NoteQuantity        FindingID = "quantity"         // a quantity that is not a whole number, or was not taken
	NoteQuantityColumn  FindingID = "quantity-column"  // no column, or several, could be the quantity
	NoteOtherMaker      FindingID = "other-maker"      // the maker cell names another of our vendors than the code's
	NoteUnknownCode     FindingID = "unknown-code"     // skipped, though the maker is one of our vendors
	NoteCodeElsewhere   FindingID = "code-elsewhere"   // one of our codes outside the column that the caller named
	NoteDoubtfulCode    FindingID = "doubtful-code"    // close to one of our codes, but perhaps another maker's
	NoteMention         FindingID = "mention"          // a code that the row speaks of, but does not order
	NoteUnreadCell      FindingID = "unread-cell"      // a cell whose value is not known
	NoteStruck          FindingID = "struck"           // struck-out text, which does not count
	NoteHidden          FindingID = "hidden"           // a hidden row, which counts
	NoteTotalsTruncated FindingID = "totals-truncated" // too many different parts to total them all
)

// NoteFewSuggestions is never raised.
//
// Deprecated: Every bad code gets its suggestions.
const NoteFewSuggestions FindingID = "few-suggestions"
