package bom

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/width"
)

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

// isName is true of a text that is worth keeping as the name of a part or a title.
func isName(text string) bool { return len(text) <= maxCachedBytes && hasWord(text) }

func hasAny(words, among []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(among, word) })
}

// plainWords gives a text in lower case and ordinary width.
func plainWords(text string) string { return strings.ToLower(width.Fold.String(text)) }

// pattern compiles at first use, so that importing the package costs nothing.
func pattern(text string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(text) })
}
