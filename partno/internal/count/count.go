// Package count knows the words that make a quantity of the number before them, as in "3 pcs".
package count

import (
	"slices"
	"strings"
	"unicode"
)

var (
	// A Latin word must be whole. The others run on into the next with no space.
	latin = strings.Fields(`pc pcs piece pieces ea each off no nos set sets unit units st stk stck stück
		pce pces pièce pièces u ud uds un pza pzas pz pezzi`)
	asian = strings.Fields(`個 本 台 式 枚 セット 개 대 个 件 支 根 套 只`)
)

// IsWord reports whether a word, in lower case, is a count word. The sign x is one.
func IsWord(word string) bool {
	return word == "x" || slices.Contains(latin, word) || slices.Contains(asian, word)
}

// Begins reports whether running text begins with a count word, in any case and after any spaces.
// There an x is none, since it multiplies by the number after it.
func Begins(text string) bool {
	text = strings.TrimLeft(text, " ")
	word := text[:len(text)-len(strings.TrimLeftFunc(text, func(r rune) bool { return unicode.Is(unicode.Latin, r) }))]
	if word != "" {
		return slices.Contains(latin, strings.ToLower(word))
	}
	return slices.ContainsFunc(asian, func(w string) bool { return strings.HasPrefix(text, w) })
}
