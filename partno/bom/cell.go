package bom

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// cell returns a cell without its padding, or what spreadsheets add to keep it as text.
func cell(cells []string, column int) string {
	if column < 0 || column >= len(cells) {
		return ""
	}
	text := strings.TrimFunc(cells[column], func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
	if len(text) > 2 && strings.HasPrefix(text, `="`) && strings.HasSuffix(text, `"`) {
		return text[2 : len(text)-1]
	}
	return strings.TrimPrefix(text, "'")
}

// isBlank is also true of a row that is only a rule of dashes or the like.
func isBlank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(text string) bool { return strings.ContainsFunc(text, isWordRune) })
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// words splits text into runs of letters and digits, in lower case and ordinary width.
func words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(width.Fold.String(text)), func(r rune) bool { return !isWordRune(r) })
}
