package aligned

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// span is a stretch of a line, in the columns of a screen.
type span struct{ from, to int }

// overlap is negative for spans with a gap between them.
func (s span) overlap(other span) int { return min(s.to, other.to) - max(s.from, other.from) }

// sharesEdge is true of text that is aligned on the left or on the right. pdftotext may be one place out.
func (s span) sharesEdge(other span) bool {
	near := func(a, b int) bool { return a-b <= 1 && b-a <= 1 }
	return near(s.from, other.from) || near(s.to, other.to)
}

type word struct {
	span
	text string
}

// field is words with single spaces between them.
type field []word

func (f field) span() span { return span{f[0].from, f[len(f)-1].to} }

func (f field) String() string {
	texts := make([]string, len(f))
	for i, w := range f {
		texts[i] = w.text
	}
	return strings.Join(texts, " ")
}

type line []field

// isGap also takes the upright strokes of a drawn table for space.
func isGap(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("│┃║", r) }

// parse parts a line at each gap of two columns or more. East Asian
// characters take two columns on a screen, but pdftotext counts them as one.
func parse(text string, wideCounts bool) (l line) {
	at, start, from := 0, -1, 0
	for i, r := range text + " " { // the space ends the last word
		if gap := isGap(r); !gap && start < 0 {
			start, from = i, at
		} else if gap && start >= 0 {
			w := word{span{from, at}, text[start:i]}
			if last := len(l) - 1; last >= 0 && from-l[last].span().to < 2 {
				l[last] = append(l[last], w)
			} else {
				l = append(l, field{w})
			}
			start = -1
		}
		switch {
		case r == '\t':
			at = (at + 9) &^ 7 // the next tab stop that leaves a gap of two
		case r == '\u3000', wideCounts && isWide(r):
			at += 2
		case !unicode.Is(unicode.Mn, r):
			at++
		}
	}
	return l
}

func isWide(r rune) bool {
	if r < 0x1100 { // the first wide character
		return false
	}
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth
}

// Past these, a line is no row of a table, and would only slow the search for columns.
const maxFields, maxWidth = 64, 1000

func (l line) isRow() bool { return len(l) >= 2 && len(l) <= maxFields && l.fits() }

func (l line) fits() bool { return len(l) == 0 || l[len(l)-1].span().to <= maxWidth }

// cut parts fields between words, wherever the test says so.
func (l line) cut(between func(before field, next word) bool) (parted line) {
	for _, f := range l {
		from := 0
		for i := 1; i < len(f); i++ {
			if between(f[from:i], f[i]) {
				parted, from = append(parted, f[from:i]), i
			}
		}
		parted = append(parted, f[from:])
	}
	return parted
}

// endsCell is true where one space parts two cells: after a lone number, which a spreadsheet
// sets on the right of its cell, and after the piece of a wrapped code, which fills its cell.
func endsCell(before field, next word) bool {
	text := before[0].text
	if len(before) > 1 {
		return false
	}
	return strings.HasSuffix(text, "-") || isNumber(text) && !thousands.MatchString(text+" "+next.text)
}

var thousands = regexp.MustCompile(`^\d{1,3} \d{3}([.,]\d+)?$`)

// touches reports whether only one space parts a field from the one before it.
func (l line) touches(i int) bool {
	return i > 0 && i < len(l) && l[i].span().from-l[i-1].span().to == 1
}

func isNumber(text string) bool {
	return strings.ContainsFunc(text, unicode.IsDigit) && !strings.ContainsFunc(text, unicode.IsLetter)
}

// hasCount reports whether a field begins with a digit, as one does in every row with a quantity.
func (l line) hasCount() bool {
	return slices.ContainsFunc(l, func(f field) bool { return strings.IndexFunc(f[0].text, unicode.IsDigit) == 0 })
}

// couldBeHeader is false of a rule, and of a line with a count or a code. It allows "Price 2026".
func (l line) couldBeHeader() bool {
	isCode := func(f field) bool { return len(f[0].text) > 2 && strings.ContainsFunc(f[0].text, unicode.IsDigit) }
	hasLetters := func(f field) bool { return strings.ContainsFunc(f[0].text, unicode.IsLetter) }
	return l.isRow() && !l.hasCount() && !slices.ContainsFunc(l, isCode) && slices.ContainsFunc(l, hasLetters)
}

// alignTo moves each field to the place of the model's, if there are as many.
func (l line) alignTo(model line) {
	for i := 0; i < len(l) && len(l) == len(model); i++ {
		l[i] = field{{model[i].span(), l[i].String()}}
	}
}
