package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/maker"
)

// Match is a code that [Find] found.
type Match struct {
	// Start and End are the bytes of the code in the text.
	Start int `json:"start"`
	End   int `json:"end"`
	// Report is the check of those bytes, so its problems are placed from Start.
	Report Report `json:"report"`
	// Maker is the vendor named beside the code, if it has the series.
	Maker catalog.Vendor `json:"maker,omitempty"`
	// Doubtful is set where the text is close to a code of ours, but could as well be
	// another maker's. Show it to a person, and do not call it a bad code.
	Doubtful bool `json:"doubtful"`
}

// Find returns the order codes in any text, in order: good ones and mistyped ones, in any
// spelling that [Parse] takes, among words of any script or before a CAD suffix.
//
// A code needs evidence that it is ours: a real model, the full shape of one of our codes, or
// its maker's name beside it. A shared prefix, as in RJ45 or TB6600, is none. A name as short
// as the gearbox MM065 is found only beside its maker's. Kamo or RAS beside a code that both
// have says whose it is. The options are those of [Check], and a vendor given with [ForVendor]
// counts as named beside every code.
//
// The time is linear in the text, which may be of any length. Text in which nothing
// looks like a series and a size is passed over without parsing or allocating.
func Find(text string, options ...Option) []Match {
	var matches []Match
	from := 0 // the end of the last match
	for at := nextNumber(text, 0); at < len(text); at = nextNumber(text, max(from, endOfNumber(text, at))) {
		if m, ok := matchAt(text, from, at, options); ok {
			matches, from = append(matches, m), m.End
		}
	}
	return matches
}

// matchAt looks for a code whose first number begins at a place.
func matchAt(text string, from, number int, options []Option) (Match, bool) {
	var room [4]lead
	for _, l := range leadsBefore(room[:0], text, from, number) {
		if m, ok := follow(l, text, from, options); ok {
			return m, true
		}
	}
	if start, end := garbledWord(text, from, number); start < end && isGarbledCode(text[start:end]) {
		m := Match{Start: start, End: end, Report: Check(text[start:end], options...), Doubtful: end-start < sureGarbledBytes}
		return m, !m.Doubtful || !maker.NamesOther(lastWords(text[from:start])) && !maker.NamesOther(firstWords(text[end:]))
	}
	return Match{}, false
}

// follow reads on from a lead, and weighs what it finds.
func follow(l lead, text string, from int, options []Option) (Match, bool) {
	if m, ok := wholeText(l, text, options); ok {
		return m, true
	}
	o, before := merged(options), lastWords(text[from:l.start])
	given := o.vendor
	// SS304 is a steel, and TB1 a terminal block: these are not worth parsing with no maker near.
	if (l.family.short || len(l.name) == 2 && sizeAt(text, l.number).digits == 1) && !l.isOf(given) {
		_, namedBefore := maker.Ours(before)
		if _, namedAfter := maker.Ours(firstWords(text[l.number:])); !namedBefore && !namedAfter {
			return Match{}, false
		}
	}

	x := extentOf(l, text)
	m, after := Match{Start: l.start, End: x.end}, firstWords(text[x.end:])
	if m.Maker = makerBeside(before, after); !l.isOf(m.Maker) {
		m.Maker = ""
	}
	named := m.Maker != "" || l.isOf(given)
	switch e := weigh(l, x, text, named); {
	case e == noEvidence, e != strongEvidence && (maker.NamesOther(before) || maker.NamesOther(after)):
		return Match{}, false
	case e == doubtfulEvidence:
		m.Doubtful = true
	}
	if given == "" && (m.Maker == catalog.Kamo || m.Maker == catalog.RAS) {
		o.vendor = m.Maker
	}
	if m.Report = x.report; text[m.Start:m.End] != x.clean || o.vendor != "" || x.report.Status != OK && !o.noSuggestions {
		m.Report = Check(text[m.Start:m.End], o)
	}
	return m, true
}

func (l lead) isOf(v catalog.Vendor) bool {
	return v != "" && len(l.family.vendorsFor(v)) > 0
}

// wholeText takes a text that is one good code and nothing else, as most cells with a code are.
func wholeText(l lead, text string, options []Option) (Match, bool) {
	if l.kind != exactLead || l.family.short || len(text) > MaxInputBytes || strings.TrimLeftFunc(text[:l.start], isBlank) != "" {
		return Match{}, false
	}
	code := strings.TrimFunc(text, isBlank)
	r := Check(code, append(slices.Clip(options), WithoutSuggestions())...) // a good code has none
	return Match{Start: l.start, End: l.start + len(code), Report: r}, r.Status == OK
}

// besideBytes is how far from a code, on its line, a name is still beside it.
const besideBytes = 48

func lastWords(text string) string {
	if len(text) > besideBytes {
		text = strings.TrimLeftFunc(text[len(text)-besideBytes:], isLatinLetter)
	}
	return text[strings.LastIndexAny(text, "\r\n")+1:]
}

func firstWords(text string) string {
	if len(text) > besideBytes {
		text = strings.TrimRightFunc(text[:besideBytes], isLatinLetter)
	}
	if i := strings.IndexAny(text, "\r\n"); i >= 0 {
		return text[:i]
	}
	return text
}

// makerBeside prefers a name in brackets after the code, then one before it. A name
// further on is the next code's, if there is one.
func makerBeside(before, after string) catalog.Vendor {
	if rest, ok := strings.CutPrefix(strings.TrimLeft(strings.Replace(after, "（", "(", 1), " "), "("); ok {
		inside, _, _ := strings.Cut(rest, ")")
		if vendor, named := maker.Ours(inside); named {
			return vendor
		}
	}
	if i := strings.IndexAny(before, ")）"); i >= 0 && strings.IndexAny(strings.TrimLeft(before, " "), "(（") == 0 {
		before = before[i:] // the last code's bracket
	}
	if vendor, named := maker.Ours(before); named {
		return vendor
	}
	if hasLead(after, false) {
		return ""
	}
	vendor, _ := maker.Ours(after)
	return vendor
}
