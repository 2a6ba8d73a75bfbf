package bom

import (
	"encoding/json"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/guess"
	"github.com/camdrive/camdrive/partno"
)

// Result is what the list comes to as a whole.
type Result struct {
	Layouts  []Layout // one for each table; of a great many, only the first
	Kinds    map[Kind]int
	Statuses map[partno.Status]int // of the Part rows, each by its [Line.Report]
	Totals   []Total
	Findings []Finding // mistakes between lines
	Notes    []Finding // what could not be read or settled, and the rows of each assumption
	// Unchecked counts the rows in which a bad code may have passed: those with a
	// cell that could not be read, a doubtful code, or an invalid one outside the named column.
	Unchecked int

	// Codes counts every code, also the second of a row and one that is not totalled.
	Codes map[partno.Status]int
	// Assumptions are the guesses that changed a total. A clean list has none.
	Assumptions []Assumption
	// Obstacles are what must be settled before [Result.Order] gives an order. Each message says how.
	Obstacles []Finding
	// Sheets names the sheets that have rows, and SheetsLeftOut those of them that [Options] did not choose.
	Sheets, SheetsLeftOut []string
}

// Passed reports whether the list has no invalid code. If strict, every code must be ok, and every row checked
// in full. Warnings and assumptions do not count, since a list that is right can have them.
func (r Result) Passed(strict bool) bool {
	unsure := r.Codes[partno.Special] + r.Codes[partno.Incomplete] + r.Unchecked
	return r.Codes[partno.Invalid] == 0 && (!strict || unsure == 0)
}

// An Assumption is a guess that changed a total. Its ID is a [FindingID]. Taken says what was taken, and in which
// rows, and Otherwise how to ask for another reading. Affects names the option that overrules it: sheets, levels,
// decimal, quantity_column or ignore_columns. Where only a change to the list does, it is quantity.
type Assumption = guess.Assumption

// Layout says where the columns of a table were found. They count from 1, and 0 is none.
// A table begins with each sheet and at each new header, and several may stand side by side.
type Layout struct {
	Sheet                                   string
	HeaderRow                               int
	CodeColumn, QuantityColumn, MakerColumn int
	// LevelColumn holds the levels or item numbers by which quantities were multiplied out, if any were.
	LevelColumn int
}

// String says where the columns are, in words.
func (l Layout) String() string {
	in := func(column int, what, none string) string {
		if column < 1 {
			return none
		}
		return what + " in column " + ColumnLetter(column)
	}
	return in(l.CodeColumn, "codes", "no code column") +
		in(l.QuantityColumn, ", quantities", ", no quantity column") +
		in(l.MakerColumn, ", makers", ", no makers") +
		in(l.LevelColumn, "; quantities multiplied out by the levels", "")
}

// ColumnLetter returns a spreadsheet's name for a column of a [Layout]: A for 1,
// AA for 27, and the empty string for none.
func ColumnLetter(column int) string {
	if column < 1 {
		return ""
	}
	return ColumnLetter((column-1)/26) + string(rune('A'+(column-1)%26))
}

// Total is how many of one part the list orders. Counts inside a code are
// multiplied out, and a set gives a total for each half. Invalid codes have none.
type Total struct {
	Code        partno.Code
	Vendors     []catalog.Vendor // two where nothing settles Kamo against RAS
	Quantity    int64
	UnknownRows int // rows left out of Quantity because theirs is unknown
	// Places are the rows that order it, and MoreRows counts those that there was no room to remember.
	Places   []Place
	MoreRows int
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
