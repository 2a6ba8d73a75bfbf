// Package scan finds the places in running text where an order code may begin, and cuts what
// follows into pieces. It knows the names of series and no more of any catalog, and judges nothing.
package scan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// Lead is a place where a code may begin: a number, and before it something like a series.
type Lead struct {
	Kind          Kind
	Series        string // empty if it is garbled
	Start, Number int    // where the series and the number begin
}

// Kind is how plainly a lead shows its series.
type Kind uint8

// The kinds, likeliest first.
const (
	Exact   Kind = iota + 1
	Garbled      // a word that begins nearly as some series does: OR5100
	Glued        // the end of a longer word: RackCRA1610
)

const (
	maxSeries = 5 // letters
	maxGap    = 8 // spaces and dashes in one place
	anyDigit  = 26
)

// Index holds the names of series. It dismisses nearly every number by two letters before it.
type Index struct {
	byEnding [27][27][]string // the series, by their last two letters
	pairs    [27][27]bool     // any two of the first three characters of a code, in order
}

// Add adds series, and says whether a word that begins nearly as one of them does is a lead too.
func (x *Index) Add(series []string, mayBeGarbled bool) {
	for _, name := range series {
		y, z := symbol(name[len(name)-2]), symbol(name[len(name)-1])
		x.byEnding[y][z] = append(x.byEnding[y][z], name)
		if a, b, c := symbol(name[0]), symbol(name[1]), symbol((name + "0")[2]); mayBeGarbled {
			x.pairs[a][b], x.pairs[a][c], x.pairs[b][c] = true, true, true
		}
	}
}

// symbol numbers the ASCII letters, and gives all digits one number.
func symbol(b byte) byte { return min(b|0x20-'a', anyDigit) }

// EachLead visits the leads of each number in turn, the likelier first. It does not allocate.
func (x *Index) EachLead(text string, visit func(Lead)) {
	for at := 1; at < len(text); at++ {
		if digitAt(text, at) == 0 || digitAt(text, at-1) == 1 || at >= 3 && digitAt(text, at-3) == 3 {
			continue // no number begins here
		}
		plain := x.plain(text, at)
		if plain.Kind == Exact {
			visit(plain)
		}
		// Two letters of a series may be what is left of three, as in CP1610B, though not in "TB1 ".
		mayBeCut := len(plain.Series) < 3 && !strings.HasPrefix(text[at+1:], " ")
		if l := x.garbled(text, at); l.Kind == Garbled && (l.Start != plain.Start || mayBeCut) {
			visit(l)
		}
		if plain.Kind == Glued {
			visit(plain)
		}
	}
}

// plain reads backwards from a number, for the longest series that begins a word, or else ends one.
func (x *Index) plain(text string, number int) (best Lead) {
	var letters [maxSeries]byte
	for at, first, gap := number, maxSeries, 0; at > 0 && first > 0 && gap <= maxGap; gap++ {
		r, size := utf8.DecodeLastRuneInString(text[:at])
		b := fold(r)
		if at -= size; b == ' ' || b == '-' && first == maxSeries {
			continue
		}
		first, gap = first-1, -1
		letters[first] = b
		alike := x.byEnding[symbol(letters[maxSeries-2])][symbol(letters[maxSeries-1])]
		if !spelling.IsLetter(b) || first < maxSeries-1 && alike == nil {
			break
		}
		switch i := slices.IndexFunc(alike, func(s string) bool { return s == string(letters[first:]) }); {
		case i >= 0 && beginsWord(text[:at]):
			best = Lead{Exact, alike[i], at, number}
		case i >= 0 && best.Series == "" && !strings.Contains(text[at:number], " "):
			best = Lead{Glued, alike[i], at, number}
		}
	}
	return best
}

// beginsWord reports whether a word may begin after some text, which may end in a count: 2xTGX35-M.
func beginsWord(before string) bool {
	r, _ := utf8.DecodeLastRuneInString(before)
	return endsInCount(before) || !IsLatin(r) && !spelling.IsDigit(spelling.Fold(r))
}

func endsInCount(s string) bool {
	return len(s) > 1 && s[len(s)-1]|0x20 == 'x' && spelling.IsDigit(s[len(s)-2])
}

// garbled takes the ASCII word that the number is in, if two of its first three characters are a code's.
func (x *Index) garbled(text string, number int) Lead {
	gap := number
	if strings.IndexByte("-_./+ ", text[number-1]) >= 0 {
		gap--
	}
	start := gap
	for start > 0 && number-start <= maxSeries && (isWordByte(text[start-1]) || text[start-1] == '-') &&
		!endsInCount(text[:start]) {
		start--
	}
	for start < gap && text[start] == '-' {
		start++
	}
	if start == gap || len(text)-start < len("OB15O") {
		return Lead{}
	}
	a, b, c := symbol(text[start]), symbol(text[start+1]), symbol(text[start+2])
	if !x.pairs[a][b] && !x.pairs[a][c] && !x.pairs[b][c] || !beginsWord(text[:start]) {
		return Lead{}
	}
	// These are too common to look into: "for 20", PNP 100 with nothing after it, "TB1 2 ", R100 with
	// no dash, and more digits than a size has with one too many.
	next := text[number:min(len(text), number+len("161000"))]
	isProse := text[number-1] == ' ' && (text[start] >= 'a' || len(next) < len("35 M") ||
		next[1] == ' ' && spelling.IsDigit(text[gap-1]))
	oneLetter := max(min(a, b), min(b, c), min(a, c)) == anyDigit && text[start] != '0' // the median of the three
	isLong := len(next) == len("161000") && strings.Trim(next, "0123456789") == ""
	if isProse || isLong || oneLetter && !strings.Contains(next, "-") {
		return Lead{}
	}
	return Lead{Garbled, "", start, number}
}

// digitAt returns the length of the ordinary or full-width digit at a place, or 0.
func digitAt(text string, at int) int {
	switch b := text[at]; {
	case b-'0' <= 9:
		return 1
	case b == 0xef && at+2 < len(text) && text[at+1] == 0xbc && text[at+2]-0x90 <= 9:
		return 3
	}
	return 0
}

func isWordByte(b byte) bool { return b-'0' <= 9 || b|0x20-'a' < 26 }

// fold is spelling.Fold, but takes a Cyrillic or Greek twin for our letter.
func fold(r rune) byte { return byte(unicode.ToUpper(rune(spelling.Fold(r)))) }

// IsLatin reports whether r is a Latin letter, with or without an accent.
func IsLatin(r rune) bool { return r > '@' && unicode.Is(unicode.Latin, r) }
