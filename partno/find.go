package partno

import (
	"slices"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/maker"
	"github.com/camdrive/camdrive/partno/internal/scan"
	"github.com/camdrive/camdrive/partno/internal/slip"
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
	return rulebook{extentRules, evidenceRules}.find(text, merged(options))
}

// rule is one named reason to decide as Find does. Of a table of rules, the first that applies decides.
type rule[Subject, Verdict any] struct {
	name    string
	verdict Verdict
	// example is a text that goes wrong without the rule, with what is found in it as «status code».
	// A test takes out each rule in turn, and fails if its example stays right.
	example string
	applies func(Subject) bool
}

func decide[Subject, Verdict any](rules []rule[Subject, Verdict], s Subject, otherwise Verdict) Verdict {
	for i := range rules {
		if rules[i].applies(s) {
			return rules[i].verdict
		}
	}
	return otherwise
}

// rulebook says how far a code runs, and then whether it is ours.
type rulebook struct {
	extent   []rule[*step, move]
	evidence []rule[*candidate, evidence]
}

var seriesIndex = sync.OnceValue(func() *scan.Index {
	index := &scan.Index{}
	for _, f := range families {
		index.Add(f.series, f.blank != nil) // only a series with codes that are ok can be read through a slip
	}
	return index
})

var familySizes = sync.OnceValue(func() map[*family][]string {
	sizes := map[*family][]string{}
	for _, start := range allStarts("") {
		f := familyOf(start.series())
		sizes[f] = append(sizes[f], start.fields[1].values()...)
	}
	return sizes
})

func (b rulebook) find(text string, given Option) (matches []Match) {
	b.eachCode(text, given.vendor, func(c *candidate, e evidence) {
		input, j, o := text[c.Start:c.end], c.judged, given
		if o.vendor == "" && slices.Contains(kamoAndRAS, c.maker) {
			o.vendor = c.maker
		}
		// Most codes are written plainly, and have been parsed and judged by now.
		if len(input) != len(c.text) || !strings.EqualFold(input, c.text) {
			j = judge(parse(input), o.vendor)
		} else if o.vendor != "" {
			j = judge(j.parsed, o.vendor)
		}
		matches = append(matches, Match{c.Start, c.end, j.report(input, o), c.maker, e == doubtful})
	})
	return matches
}

// eachCode visits the codes of a text that there is evidence for.
func (b rulebook) eachCode(text string, given catalog.Vendor, visit func(*candidate, evidence)) {
	from := 0 // the end of the last code
	seriesIndex().EachLead(text, func(lead scan.Lead) {
		if lead.Start < from || !isWorthParsing(text, lead, given) {
			return
		}
		c := newCandidate(text, from, lead, extentOf(text, lead, b.extent), given)
		if e := decide(b.evidence, c, none); e != none {
			visit(c, e)
			from = c.end
		}
	})
}

// isWorthParsing spares most leads the rules: CR2032 is a battery, SS304 a steel, and TB1 a terminal block.
func isWorthParsing(text string, l scan.Lead, given catalog.Vendor) bool {
	if l.Kind == scan.Garbled {
		code := scan.Cut(text, l, MaxInputBytes).Code
		return len(code)-likeliest(code, slip.AnyOne).Unread >= len("OB15O")
	}
	if familyOf(l.Series).short || len(l.Series) == 2 && strings.HasPrefix(text[l.Number+1:], " ") {
		_, before := maker.Ours(scan.LastWords(text[:l.Start]))
		_, after := maker.Ours(scan.FirstWords(text[l.Number:]))
		return before || after || given != ""
	}
	return true
}

// hasLead reports whether the text plainly has the start of a code.
func hasLead(text string) (found bool) {
	seriesIndex().EachLead(text, func(l scan.Lead) {
		found = found || l.Kind == scan.Exact && !familyOf(l.Series).short
	})
	return found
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
	vendor, named := maker.Ours(after)
	return choose(named && !hasLead(after), vendor, "")
}
