package bom

import (
	"math"
	"slices"
)

// span is the columns that a table reads. The zero value is all of them.
type span struct {
	from, to int   // of a table that has another beside it
	ignored  []int // by the caller's wish
}

func (s *span) has(column int) bool {
	return column >= s.from && (s.to == 0 || column < s.to) && !slices.Contains(s.ignored, column)
}

// of returns the row with nothing in the other columns.
func (s *span) of(row Row) Row {
	if s.to == 0 && s.ignored == nil {
		return row
	}
	row.Cells = slices.Clone(row.Cells)
	for i := range row.Cells {
		if !s.has(i) {
			row.Cells[i] = ""
		}
	}
	row.Details = slices.DeleteFunc(slices.Clone(row.Details), func(d Detail) bool { return !s.has(d.Column - 1) })
	return row
}

// maxSideBySide bounds the tables under one header.
const maxSideBySide = 8

// spansOf cuts a header where its first heading comes again, or after an empty column,
// if there are headings for a code and a quantity on both sides.
func spansOf(header []string) (spans []span) {
	var roles []role
	for _, h := range readHeader(header) {
		roles = append(roles, h.role)
	}
	isTable := func(roles []role) bool {
		return slices.Contains(roles, codeRole) && slices.Contains(roles, quantityRole)
	}
	from, first := 0, ""
	for i := 0; i < min(len(header), 32*maxSideBySide) && len(spans) < maxSideBySide-1; i++ {
		switch text := cell(header, i); {
		case text == "":
		case first == "":
			first = text
		case (sameHeading(text, first) || cell(header, i-1) == "") && isTable(roles[from:i]) && isTable(roles[i:]):
			spans, from, first = append(spans, span{from: from, to: i}), i, text
		}
	}
	if len(spans) == 0 {
		return []span{{}}
	}
	return append(spans, span{from: from, to: math.MaxInt})
}
