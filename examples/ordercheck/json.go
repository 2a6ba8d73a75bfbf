package main

import (
	"encoding/json"
	"io"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// Other programs read these objects, so a key that was released must stay.

// newEncoder writes an object a line, and leaves < and & as they are.
func newEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder
}

// codeObject is a single code. Choices and Equivalents are left out if they are nil.
type codeObject struct {
	partno.Report
	Choices     []partno.Choice     `json:"choices,omitzero"`
	Equivalents []partno.Equivalent `json:"equivalents,omitzero"`
}

// rowObject is a code in a list, or a skipped row.
type rowObject struct {
	Row    int    `json:"row"`
	Sheet  string `json:"sheet,omitempty"`
	Column int    `json:"column,omitempty"`
	partno.Report
	Quantity catalog.Figure `json:"quantity"`
	Mention  bool           `json:"mention,omitempty"`
	Struck   bool           `json:"struck,omitempty"`
	Excluded bool           `json:"excluded,omitempty"`
	Notes    []noteObject   `json:"notes,omitempty"` // of the whole row
}

type noteObject struct {
	ID      bom.FindingID `json:"id"`
	Message string        `json:"message"`
}

// rowObjects returns an object for each code of a line, one for a skipped line, and none for any other.
func rowObjects(line *bom.Line) (rows []rowObject) {
	row := rowObject{Row: line.RowNumber, Sheet: line.Sheet}
	for _, note := range line.Notes {
		row.Notes = append(row.Notes, noteObject{note.ID, note.Message})
	}
	if line.Kind == bom.Skipped {
		row.Report = partno.Report{
			Input: line.Report.Input, Status: partno.Status(bom.Skipped),
			Vendors: []catalog.Vendor{}, Problems: []partno.Problem{}, Readings: []partno.Reading{},
		}
		return []rowObject{row}
	}
	for _, code := range line.Codes {
		row.Column, row.Report, row.Quantity = code.Column, code.Report, code.Quantity
		row.Mention, row.Struck, row.Excluded = code.Mention, code.Struck, code.Excluded
		rows = append(rows, row)
	}
	return rows
}

// assumptionObject is a guess about the totals. As with a warning, its first key tells the kind of line.
type assumptionObject struct {
	Assumption string `json:"assumption"`
	Affects    string `json:"affects"`
	Taken      string `json:"taken"`
	Otherwise  string `json:"otherwise"`
}

// warningObject is a mistake between lines.
type warningObject struct {
	Finding bom.FindingID `json:"finding"`
	Rows    []int         `json:"rows"`
	Sheets  []string      `json:"sheets,omitempty"` // of each row
	Message string        `json:"message"`
}

func warningObjectOf(f bom.Finding) warningObject {
	object := warningObject{Finding: f.ID, Message: f.Message}
	for _, p := range f.Places {
		object.Rows = append(object.Rows, p.RowNumber)
		if p.Sheet != "" {
			object.Sheets = append(object.Sheets, p.Sheet)
		}
	}
	return object
}
