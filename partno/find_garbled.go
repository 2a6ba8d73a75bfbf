package partno

import (
	"strings"

	"github.com/camdrive/camdrive/partno/internal/near"
)

// A slip can leave a code with no series before a real size: OR5100-12-270, CRA16-10A-1BF. Such
// a word is ours only if undoing one slip near its start makes a good code, and doubtful if it is short.

const (
	minGarbledBytes  = len("TGX35-M")
	sureGarbledBytes = len("CPA1610B-1B")
)

// garbledWord returns the word that has its first number at a place, if it has two letters of
// some series at its start and then a dash, or begins with a coupling's. Otherwise the span is empty.
func garbledWord(text string, from, number int) (start, end int) {
	inWord := func(b byte) bool { return isWordByte(b) || b == '-' || b == '+' }
	isStray := func(b byte) bool { return b == '_' || b == '.' || b == '/' } // only within the model
	if start = number; start-from > 2 && isStray(text[start-1]) && digitAt(text, start-2) == 0 {
		start--
	}
	for ; start > from && inWord(text[start-1]); start-- {
		if number-start > maxSeriesLetters || digitAt(text, start-1) > 0 {
			return 0, 0
		}
	}
	if len(text)-start < minGarbledBytes {
		return 0, 0
	}
	x := indexedSeries()
	pair := func(i, j int) bool {
		a, b := text[start+i]|0x20-'a', text[start+j]|0x20-'a'
		return a < 26 && b < 26 && x.pairs[a][b]
	}
	if !pair(0, 1) && !pair(0, 2) && !pair(1, 2) {
		return 0, 0
	}
	for end = number; end < len(text) && end-start < MaxInputBytes && (inWord(text[end]) || end-start < len("CRA1610") && isStray(text[end])); {
		end++
	}
	if end-start < minGarbledBytes || !strings.Contains(text[start+3:end], "-") && !(text[start]|0x20 == 'n' && text[end-1]|0x20 == 'w') {
		return 0, 0
	}
	return start, end
}

// isGarbledCode puts each real series and size that is one slip from the word's start in its place.
func isGarbledCode(word string) bool {
	word = strings.ToUpper(word)
	for _, model := range indexedSeries().models {
		for n := len(model) - 1; n <= min(len(model)+1, len(word)); n++ {
			if near.OneSlip(word[:n], model) && Check(model+word[n:], WithoutSuggestions()).Status == OK {
				return true
			}
		}
	}
	return false
}
