package bom

import (
	"math"
	"slices"
)

// maxRowBytes bounds the text that is searched in one row, and with it the row's time and
// memory. It has room for the longest cell that Excel allows.
const maxRowBytes = 128 << 10

// searchable returns the cells, with those that are past the bound left empty. It reports whether that is all of them.
func searchable(cells []string) (_ []string, all bool) {
	room, all := maxRowBytes, true
	for i, text := range cells {
		if len(text) <= room {
			room -= len(text)
			continue
		}
		if all {
			cells, all = slices.Clone(cells), false
		}
		cells[i] = ""
	}
	return cells, all
}

// span is the columns of a table that has another beside it. The zero value is all columns.
type span struct{ from, to int }

// of returns the row with nothing in the other columns.
func (s span) of(row Row) Row {
	if s == (span{}) {
		return row
	}
	row.Cells = slices.Clone(row.Cells[:min(len(row.Cells), s.to)])
	clear(row.Cells[:min(len(row.Cells), s.from)])
	row.Details = slices.DeleteFunc(slices.Clone(row.Details), func(d Detail) bool { return d.Column <= s.from || d.Column > s.to })
	return row
}

// maxSideBySide bounds the tables under one header.
const maxSideBySide = 8

// spansOf cuts a header where its first heading comes again, or after an empty column,
// if there are headings for a code and a quantity on both sides.
func spansOf(header []string) (spans []span) {
	roles := rolesOf(header)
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
			spans, from, first = append(spans, span{from, i}), i, text
		}
	}
	if len(spans) == 0 {
		return []span{{}}
	}
	return append(spans, span{from, math.MaxInt})
}

func isDitto(text string) bool {
	switch text {
	case "〃", "″", `"`, "同上", "仝", "상동", "ditto", "Ditto", "DITTO", "dito", "dto.", "idem", "Idem":
		return true
	}
	return false
}

// view returns a row as the table reads it: its own columns, with what stands above in place of a ditto mark.
func (t *table) view(row Row) Row {
	row = t.span.of(row)
	for i, column := range [...]int{t.code, t.quantity, t.maker} {
		if text := cell(row.Cells, column); !isDitto(text) {
			t.above[i] = text
		} else if len(t.above[i]) <= maxCachedBytes {
			row.Cells = slices.Clone(row.Cells)
			row.Cells[column] = t.above[i]
		}
	}
	return row
}
