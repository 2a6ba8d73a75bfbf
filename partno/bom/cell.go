package bom

import (
	"slices"
	"strings"
	"unicode"
)

// cell returns a cell without its padding, or what spreadsheets add to keep it as text.
func cell(cells []string, column int) string {
	if column < 0 || column >= len(cells) {
		return ""
	}
	text := cells[column]
	if text == "" || isPlain(text[0]) && isPlain(text[len(text)-1]) {
		return text
	}
	text = strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
	text = strings.TrimPrefix(text, "'")
	if len(text) > 2 && strings.HasPrefix(text, `="`) && strings.HasSuffix(text, `"`) {
		return text[2 : len(text)-1]
	}
	return text
}

// isPlain is false of every byte that may begin or end padding, so that most cells need no trimming.
func isPlain(b byte) bool { return b > '\'' && b <= 'z' && b != '=' }

// detail returns the zero value for a cell that has none. The column counts from 0.
func (r Row) detail(column int) Detail {
	for _, d := range r.Details {
		if d.Column == column+1 && column >= 0 {
			return d
		}
	}
	return Detail{}
}

// isBlank is also true of a row that is only a rule of dashes or the like.
func (r Row) isBlank() bool {
	return !slices.ContainsFunc(r.Cells, hasWord) &&
		!slices.ContainsFunc(r.Details, func(d Detail) bool { return d.Unread != "" })
}

// maxRowBytes bounds the text that is searched in one row, and with it the row's time and
// memory. It has room for the longest cell that Excel allows.
const maxRowBytes = 128 << 10

// searchable returns the row with the cells that are past the bound left empty.
func (r Row) searchable() Row {
	if r.size() <= maxRowBytes {
		return r
	}
	r.Cells = slices.Clone(r.Cells)
	room := maxRowBytes
	for i, text := range r.Cells {
		if len(text) > room {
			r.Cells[i] = ""
		}
		room -= len(r.Cells[i])
	}
	return r
}

func (r Row) size() (bytes int) {
	for _, text := range r.Cells {
		bytes += len(text)
	}
	return bytes
}
