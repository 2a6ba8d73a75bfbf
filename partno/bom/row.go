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
	Cells []string
}

// Kind is what a row turned out to be.
type Kind string

// The kinds of row.
const (
	Part    Kind = "part"    // has one of our codes, or a near miss of one
	Skipped Kind = "skipped" // has another maker's part, or no code
	Header  Kind = "header"
	Title   Kind = "title" // text above the header
	Blank   Kind = "blank" // has no letter or digit
)

// Line is a row after checking.
type Line struct {
	Row
	Kind Kind
	// Report is the check of the code cell, for a Part. For a Skipped row only its
	// Input is set. Rows with the same code share its slices, so do not change them.
	Report partno.Report
	// Quantity is that of a Part. It is 1 in a list with no quantity column, and
	// unknown where the cell is not a whole number.
	Quantity catalog.Figure
	// Width is the number of columns of the sheet, judged by its first rows.
	Width int
}

// Result is what the list comes to as a whole.
type Result struct {
	Layouts  []Layout // one for each sheet that is not blank
	Kinds    map[Kind]int
	Statuses map[partno.Status]int // of the Part rows
	Totals   []Total
	Findings []Finding // mistakes between lines
	Notes    []Finding // what could not be read or settled, and was not guessed
}

// Layout says where the columns of a sheet were found. They count from 1, and 0 is none.
type Layout struct {
	Sheet                                   string
	HeaderRow                               int
	CodeColumn, QuantityColumn, MakerColumn int
}

// Total is how many of one part the list orders. Counts inside a code are
// multiplied out, and a set gives a total for each half. Invalid codes have none.
type Total struct {
	Code        partno.Code
	Vendors     []catalog.Vendor // two where nothing settles Kamo against RAS
	Quantity    int64
	UnknownRows int // rows left out of Quantity because theirs is unknown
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
	NoteQuantity        FindingID = "quantity"         // a quantity that is not a whole number
	NoteQuantityColumn  FindingID = "quantity-column"  // several columns could be the quantity
	NoteOtherMaker      FindingID = "other-maker"      // the maker cell names another of our vendors than the code's
	NoteUnknownCode     FindingID = "unknown-code"     // skipped, though the maker is one of our vendors
	NoteCodeElsewhere   FindingID = "code-elsewhere"   // skipped, though another cell has one of our codes
	NoteFewSuggestions  FindingID = "few-suggestions"  // too many bad codes to correct them all
	NoteTotalsTruncated FindingID = "totals-truncated" // too many different parts to total them all
)
