package partno

import (
	"iter"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/internal/near"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// lead is a place where a code may begin: a number, and before it something like a series.
type lead struct {
	*knownSeries
	kind          leadKind
	start, number int // where the series and the number begin
}

type leadKind int

const (
	exactLead     leadKind = iota
	lookAlikeLead          // right but for a 0 for an O, or a Cyrillic С for a C
	misspeltLead           // one slip from the series
	gluedLead              // the end of a longer word
)

type knownSeries struct {
	name   string
	family *family
	sizes  []int // that its family offers; none if the catalog has no table
}

const (
	maxSeriesLetters = 5
	maxSize          = 9999
)

// seriesIndex dismisses nearly every number by the two letters before it, or by its value.
type seriesIndex struct {
	byEnding map[[2]byte][]*knownSeries
	endings  [26][26]bool
	bySize   map[int][]*knownSeries
	sizes    [maxSize + 1]bool
	models   []string     // each series with each of its sizes, as a code begins
	pairs    [26][26]bool // any two letters of a series that has sizes, in order
}

var indexedSeries = sync.OnceValue(func() *seriesIndex {
	x := &seriesIndex{byEnding: map[[2]byte][]*knownSeries{}, bySize: map[int][]*knownSeries{}}
	for name := range allSeries() {
		s := &knownSeries{name: name, family: familyOf(name)}
		ending := [2]byte([]byte(name[len(name)-2:]))
		x.byEnding[ending], x.endings[ending[0]-'A'][ending[1]-'A'] = append(x.byEnding[ending], s), true
		s.sizes = offeredSizes(s.family)
		choices, _ := Choices(name)
		x.models = append(x.models, mapped(choices, func(c Choice) string { return c.Code })...)
		for i := 0; i < len(name) && len(s.sizes) > 0; i++ {
			for j := range i {
				x.pairs[name[j]-'A'][name[i]-'A'] = true
			}
		}
		for _, size := range s.sizes {
			x.bySize[size], x.sizes[size] = append(x.bySize[size], s), true
		}
	}
	return x
})

// offeredSizes returns the numbers that can follow the series of a family.
func offeredSizes(f *family) (sizes []int) {
	for _, name := range f.series {
		for _, start := range f.starts(name, "") {
			for _, text := range start.fields[1].values() {
				sizes = append(sizes, min(atoi(text), maxSize))
			}
		}
	}
	slices.Sort(sizes)
	return slices.Compact(sizes)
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

func nextNumber(text string, at int) int {
	for at < len(text) && digitAt(text, at) == 0 {
		at++
	}
	return at
}

func endOfNumber(text string, at int) int {
	for at < len(text) && digitAt(text, at) > 0 {
		at += digitAt(text, at)
	}
	return at
}

// foldAlike is spelling.Fold, but for the Cyrillic and Greek capitals that look like ours.
func foldAlike(r rune) (b byte, alike bool) {
	const strangers, ours = "АВСЕНКМОРТХΑΒΕΗΚΜΝΟΡΤΧ", "ABCEHKMOPTXABEHKMNOPTX"
	switch {
	case r >= 'A' && r <= 'Z', r >= '0' && r <= '9', r == ' ', r == '-':
		return byte(r), false
	case r >= 'a' && r <= 'z':
		return byte(r - 'a' + 'A'), false
	case r >= 'Α' && r <= 'Я':
		if i := strings.IndexRune(strangers, r); i >= 0 {
			return ours[i/2], true
		}
		return spelling.Foreign, false
	case r >= '一' && r <= '힣', r >= 'ぁ' && r <= 'ゖ', r >= 'ァ' && r <= 'ヺ':
		return spelling.Foreign, false
	}
	return spelling.Fold(r), false
}

func isBlank(r rune) bool { return spelling.Fold(r) == ' ' }

func isLatinLetter(r rune) bool { return unicode.Is(unicode.Latin, r) }

func isTimesSign(r rune, folded byte) bool {
	return folded == 'X' && r|0x20 != 'x' && r != 'Ｘ' && r != 'ｘ' && !unicode.IsLetter(r)
}

// head is the letters before a number, read backwards into the end of its arrays.
type head struct {
	letters [maxSeriesLetters + 1]byte
	starts  [maxSeriesLetters + 1]int
	begins  [maxSeriesLetters + 1]bool // a word begins with this letter
	first   int                        // the index of the leftmost letter read
	word    int                        // the index at which the last word begins; -1 if it is longer
	alike   int                        // the index of the rightmost look-alike; -1 if none
	gap     int                        // spaces and dashes before the number
}

// maxGap bounds the spaces and dashes that are passed over in one place.
const maxGap = 8

func (h *head) read(text string, from, at int) {
	h.first, h.word, h.alike = len(h.letters), -1, -1
	for spaces := 0; h.first > 0; {
		r, size := rune(0), 0
		if at > from {
			if r, size = rune(text[at-1]), 1; r >= utf8.RuneSelf {
				r, size = utf8.DecodeLastRuneInString(text[from:at])
			}
		}
		b, alike := byte(spelling.Foreign), false
		if size > 0 {
			b, alike = foldAlike(r)
		}
		at -= size
		none := h.first == len(h.letters)
		if b == '0' && !none && spaces == 0 && (at == from || !isWordByte(text[at-1])) {
			b, alike = 'O', true
		}
		if spelling.IsLetter(b) {
			if !none && isTimesSign(r, b) { // it may be the X of TGX, or stand before the code
				h.begins[h.first], h.word = true, max(h.word, h.first)
			}
			h.first--
			h.letters[h.first], h.starts[h.first], spaces = b, at, 0
			if alike {
				h.alike = max(h.alike, h.first)
			}
			continue
		}
		if !none && spaces == 0 {
			if spelling.IsDigit(b) && h.letters[h.first] == 'X' && h.first+1 < len(h.letters) {
				h.first++ // a count: 2xTGX35-M
			} else if spelling.IsDigit(b) || r >= 'À' && r <= 'ž' && unicode.IsLetter(r) {
				return
			}
			h.begins[h.first], h.word = true, max(h.word, h.first)
		}
		if spaces++; spaces > maxGap || b != ' ' && (b != '-' || !none) {
			return
		}
		if none {
			h.gap++
		}
	}
}

// endsNoSeries is true of the signs that cannot stand within two bytes before a size.
func endsNoSeries(b byte) bool {
	return b == '.' || b == ':' || b == '(' || b == '/' || b > '0' && b <= '9'
}

func isWordByte(b byte) bool { return b-'0' <= 9 || b|0x20-'a' < 26 }

// leadsBefore appends the leads of the number at a place, likeliest first. None begins before from.
func leadsBefore(leads []lead, text string, from, number int) []lead {
	// Most numbers begin their cell, or follow another as in 12.50 or M8x20.
	if number-from < 2 || endsNoSeries(text[number-1]) || endsNoSeries(text[number-2]) {
		return leads
	}
	var h head
	const end = len(h.letters)
	if h.read(text, from, number); end-h.first < 2 {
		return leads
	}
	x := indexedSeries()
	var glued lead
	for s := range x.ending(h.letters[h.first:]) {
		switch i := end - len(s.name); {
		case h.begins[i] && h.alike >= i:
			leads = append(leads, lead{s, lookAlikeLead, h.starts[i], number})
		case h.begins[i]:
			leads = append(leads, lead{s, exactLead, h.starts[i], number})
		case !s.family.short:
			glued = lead{s, gluedLead, h.starts[i], number}
		}
	}
	if (len(leads) == 0 || leads[0].family.short) && h.word >= 0 && end-h.word >= 2 {
		leads = x.misspelt(leads, &h, text, number)
	}
	if glued.knownSeries != nil && slices.Contains(glued.sizes, sizeAt(text, number).value) {
		leads = append(leads, glued)
	}
	return leads
}

// ending yields the series that the letters end in.
func (x *seriesIndex) ending(letters []byte) iter.Seq[*knownSeries] {
	return func(yield func(*knownSeries) bool) {
		n := len(letters)
		if n < 2 || !x.endings[letters[n-2]-'A'][letters[n-1]-'A'] {
			return
		}
		for _, s := range x.byEnding[[2]byte(letters[n-2:])] {
			if n >= len(s.name) && string(letters[n-len(s.name):]) == s.name && !yield(s) {
				return
			}
		}
	}
}

// misspelt appends the series that are one slip from the head's last word, and have the size after it.
func (x *seriesIndex) misspelt(leads []lead, h *head, text string, number int) []lead {
	word, start := h.letters[h.word:], h.starts[h.word]
	if last := len(word) - 1; h.gap == 0 && digitAlike(word[last]) != 0 { // CRAI610A
		at := h.starts[len(h.starts)-1]
		for s := range x.ending(word[:last]) {
			if len(s.name) == last && slices.Contains(s.sizes, sizeAt(text, at).value) {
				return append(leads, lead{s, lookAlikeLead, start, at})
			}
		}
	}
	size := sizeAt(text, number).value
	if size > maxSize || !x.sizes[size] {
		return leads
	}
	for _, s := range x.bySize[size] {
		if h.gap == 0 && text[number] == '0' && len(s.name) == len(word)+1 && s.name[len(word)] == 'O' && s.name[:len(word)] == string(word) { // OR0140
			return append(leads[:0], lead{s, lookAlikeLead, start, number + 1})
		}
		if len(leads) < cap(leads)-1 && near.OneSlip(string(word), s.name) && hasFieldAfterSize(text, number) {
			leads = append(leads, lead{s, misspeltLead, start, number})
		}
	}
	return leads
}

func hasFieldAfterSize(text string, number int) bool {
	rest := text[sizeAt(text, number).end:]
	r, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(rest[:min(len(rest), 4*maxGap)], func(r rune) bool { return isBlank(r) || spelling.Fold(r) == '-' }))
	b := spelling.Fold(r)
	return spelling.IsDigit(b) || spelling.IsLetter(b)
}

// hasLead reports whether the text has a series before a number, which may be asked to be one of its sizes.
func hasLead(text string, realSize bool) bool {
	for at := nextNumber(text, 0); at < len(text); at = nextNumber(text, endOfNumber(text, at)) {
		var room [4]lead
		if slices.ContainsFunc(leadsBefore(room[:0], text, 0, at), func(l lead) bool {
			return l.kind == exactLead && !l.family.short && (!realSize || l.family.untabulated != "" || slices.Contains(l.sizes, sizeAt(text, at).value))
		}) {
			return true
		}
	}
	return false
}

func digitAlike(letter byte) byte {
	switch letter {
	case 'O':
		return '0'
	case 'I', 'L':
		return '1'
	}
	return 0
}

// size is the number after a series.
type size struct{ value, digits, end int }

// sizeAt reads a size, and takes a letter for the digit that it looks like: 161O, 16I0.
func sizeAt(text string, at int) (s size) {
	for s.end = at; s.end < len(text) && s.value <= maxSize && s.digits < maxGap; s.digits++ {
		r, width := utf8.DecodeRuneInString(text[s.end:])
		b, _ := foldAlike(r)
		next := s.end + width
		// An O may begin Tsubaki's ON and OF, and an L a length, after the size is over.
		if digit := digitAlike(b); digit != 0 && s.digits < 4 && (next < len(text) && digitAt(text, next) > 0 ||
			b == 'O' && (next == len(text) || text[next]|0x20 != 'n' && text[next]|0x20 != 'f')) {
			b = digit
		}
		if !spelling.IsDigit(b) {
			break
		}
		s.value, s.end = 10*s.value+int(b-'0'), next
	}
	return s
}
