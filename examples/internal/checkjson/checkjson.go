// Package checkjson has the JSON objects that ordercheck prints, for any tool that must answer alike.
package checkjson

import (
	"encoding/json"
	"io"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// NewEncoder writes an object a line, and leaves < and & as they are.
func NewEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder
}

// Code is the object of a single code. Choices and Equivalents are left out if they are nil.
type Code struct {
	partno.Report
	Choices     []partno.Choice     `json:"choices,omitzero"`
	Equivalents []partno.Equivalent `json:"equivalents,omitzero"`
}

// Row is the object of a code in a list, or of a skipped row.
type Row struct {
	Row    int    `json:"row"`
	Sheet  string `json:"sheet,omitempty"`
	Column int    `json:"column,omitempty"`
	partno.Report
	Quantity catalog.Figure `json:"quantity"`
	Mention  bool           `json:"mention,omitempty"`
	Struck   bool           `json:"struck,omitempty"`
	Excluded bool           `json:"excluded,omitempty"`
	Notes    []Note         `json:"notes,omitempty"` // of the whole row
}

// Note is a note on a row.
type Note struct {
	ID      bom.FindingID `json:"id"`
	Message string        `json:"message"`
}

// Rows returns an object for each code of a line, one for a skipped line, and none for any other.
func Rows(line bom.Line) (rows []Row) {
	row := Row{Row: line.RowNumber, Sheet: line.Sheet}
	for _, note := range line.Notes {
		row.Notes = append(row.Notes, Note{note.ID, note.Message})
	}
	if line.Kind == bom.Skipped {
		row.Report = partno.Report{
			Input: line.Report.Input, Status: partno.Status(bom.Skipped),
			Vendors: []catalog.Vendor{}, Problems: []partno.Problem{}, Readings: []partno.Reading{},
		}
		return []Row{row}
	}
	for _, code := range line.Codes {
		row.Column, row.Report, row.Quantity = code.Column, code.Report, code.Quantity
		row.Mention, row.Struck, row.Excluded = code.Mention, code.Struck, code.Excluded
		rows = append(rows, row)
	}
	return rows
}

// Assumption is the object of a guess about the totals. As with a warning, its first key tells the kind of line.
type Assumption struct {
	Assumption string `json:"assumption"`
	Affects    string `json:"affects"`
	Taken      string `json:"taken"`
	Otherwise  string `json:"otherwise"`
}

// AssumptionOf returns the object of an assumption.
func AssumptionOf(a bom.Assumption) Assumption {
	return Assumption{a.ID, a.Affects, a.Taken, a.Otherwise}
}

// Finding is the object of a warning.
type Finding struct {
	Finding bom.FindingID `json:"finding"`
	Rows    []int         `json:"rows"`
	Sheets  []string      `json:"sheets,omitempty"` // of each row
	Message string        `json:"message"`
}

// FindingOf returns the object of a warning, or of a note of the whole list.
func FindingOf(f bom.Finding) Finding {
	object := Finding{Finding: f.ID, Message: f.Message}
	for _, p := range f.Places {
		if object.Rows = append(object.Rows, p.RowNumber); p.Sheet != "" {
			object.Sheets = append(object.Sheets, p.Sheet)
		}
	}
	return object
}
