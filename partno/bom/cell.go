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

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func hasWord(text string) bool { return strings.ContainsFunc(text, isWordRune) }

func isDigit(r rune) bool { return r >= '0' && r <= '9' || r >= '０' && r <= '９' }

func hasDigit(text string) bool { return strings.ContainsFunc(text, isDigit) }

// isNumber is true of digits with any signs, but no letter.
func isNumber(text string) bool {
	return !strings.ContainsFunc(text, unicode.IsLetter) && hasDigit(text)
}

// isFigures is true of ASCII digits and signs alone. It dismisses a price or an item number at a glance.
func isFigures(text string) bool {
	for i := range len(text) {
		if text[i] >= 'A' {
			return false
		}
	}
	return true
}

func hasAny(words, among []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(among, word) })
}

// maxRowBytes bounds the text that is searched in one row, and with it the row's time and
// memory. It has room for the longest cell that Excel allows.
const maxRowBytes = 128 << 10

// searchable returns the row with the cells that are past the bound left empty, and the bytes of the rest.
func (r Row) searchable() (_ Row, size int, whole bool) {
	whole = true
	for i, text := range r.Cells {
		if size+len(text) <= maxRowBytes {
			size += len(text)
			continue
		}
		if whole {
			r.Cells, whole = slices.Clone(r.Cells), false
		}
		r.Cells[i] = ""
	}
	return r, size, whole
}
