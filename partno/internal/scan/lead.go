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
	Exact   Kind = iota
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
	series  []string
	endings [26][26]bool
	pairs   [27][27]bool // any two of the first three characters of a code, in order
}

// Add makes a series known. If it may be garbled, words that begin nearly as it does are leads too.
func (x *Index) Add(series string, mayBeGarbled bool) {
	x.series = append(x.series, series)
	x.endings[series[len(series)-2]-'A'][series[len(series)-1]-'A'] = true
	if mayBeGarbled {
		a, b, c := symbol(series[0]), symbol(series[1]), symbol((series + "0")[2])
		x.pairs[a][b], x.pairs[a][c], x.pairs[b][c] = true, true, true
	}
}

// symbol numbers the ASCII letters, and gives all digits one number.
func symbol(b byte) byte { return min(b|0x20-'a', anyDigit) }

// Next returns the leads of the first number, at or after a place, that has any; and where that
// number ends. No lead begins before from. It appends to leads, and otherwise does not allocate.
func (x *Index) Next(leads []Lead, text string, from, at int) (_ []Lead, end int) {
	for at < len(text) && len(leads) == 0 {
		if digitAt(text, at) == 0 {
			at++
			continue
		}
		if at-from >= 1 {
			leads = x.garbled(x.plain(leads, text, from, at), text, from, at)
		}
		for at < len(text) && digitAt(text, at) > 0 {
			at += digitAt(text, at)
		}
	}
	slices.SortFunc(leads, func(a, b Lead) int { return int(a.Kind) - int(b.Kind) })
	return leads, at
}

// plain reads backwards from a number, for the longest series that begins a word, or else ends one.
func (x *Index) plain(leads []Lead, text string, from, number int) []Lead {
	var letters [maxSeries]byte
	var best Lead
	for at, first, gap := number, maxSeries, 0; at > from && first > 0 && gap <= maxGap; {
		r, size := utf8.DecodeLastRuneInString(text[from:at])
		b := fold(r)
		at -= size
		if b == ' ' || b == '-' && first == maxSeries {
			gap++
			continue
		}
		if !spelling.IsLetter(b) {
			break
		}
		first, gap = first-1, 0
		letters[first] = b
		if first == maxSeries-1 {
			continue
		}
		if !x.endings[letters[maxSeries-2]-'A'][letters[maxSeries-1]-'A'] {
			break
		}
		for _, series := range x.series {
			switch {
			case series != string(letters[first:]):
			case beginsWord(text[from:at]):
				best = Lead{Exact, series, at, number}
			case best.Series == "" && !strings.Contains(text[at:number], " "):
				best = Lead{Glued, series, at, number}
			}
		}
	}
	if best.Series == "" {
		return leads
	}
	return append(leads, best)
}

// beginsWord reports whether a word may begin after some text, which may end in a count: 2xTGX35-M.
func beginsWord(before string) bool {
	r, size := utf8.DecodeLastRuneInString(before)
	if r|0x20 == 'x' && len(before) > size {
		return spelling.IsDigit(before[len(before)-size-1])
	}
	return !IsLatin(r) && !spelling.IsDigit(spelling.Fold(r))
}

// garbled takes the ASCII word that the number is in, if two of its first three characters are a code's.
func (x *Index) garbled(leads []Lead, text string, from, number int) []Lead {
	start, end := number, number
	if strings.IndexByte("-_./+ ", text[start-1]) >= 0 {
		start--
	}
	gap := start
	for start > from && number-start <= maxSeries+1 && (isWordByte(text[start-1]) || text[start-1] == '-') {
		start--
	}
	for start < gap && text[start] == '-' {
		start++
	}
	if start == gap || number-start > maxSeries+1 || len(text)-start < len("OR0140") || !beginsWord(text[from:start]) {
		return leads
	}
	a, b, c := symbol(text[start]), symbol(text[start+1]), symbol(text[start+2])
	has := func(a, b byte) bool { return x.pairs[a][b] }
	if !has(a, b) && !has(a, c) && !has(b, c) {
		return leads
	}
	for end < len(text) && end-start < maxGap && (isWordByte(text[end]) || text[end] == '-') {
		end++
	}
	// A word and a number, as in "for 20", are prose. So is a letter and a number, as in R100.
	isProse := text[number-1] == ' ' && text[start] >= 'a'
	twoLetters := max(min(a, b), min(b, c), min(a, c)) != anyDigit
	isCode := twoLetters || text[start] == '0' || strings.Contains(text[number:end], "-")
	isPlain := len(leads) > 0 && leads[0].Start == start && len(leads[0].Series) > 2
	if isProse || isPlain || !isCode || end-start < len("OB15O") {
		return leads
	}
	return append(leads, Lead{Garbled, "", start, number})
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
func fold(r rune) byte {
	b := spelling.Fold(r)
	if b >= 'a' {
		return b - 'a' + 'A'
	}
	return b
}

// IsLatin reports whether r is a Latin letter, with or without an accent.
func IsLatin(r rune) bool {
	return r < utf8.RuneSelf && byte(r)|0x20-'a' < 26 || r >= utf8.RuneSelf && unicode.Is(unicode.Latin, r)
}
