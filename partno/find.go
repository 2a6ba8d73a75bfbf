package partno

import (
	"strings"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/maker"
	"github.com/camdrive/camdrive/partno/internal/scan"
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
	return findRules().find(text, merged(options))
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

func findRules() rulebook { return rulebook{extentRules, evidenceRules} }

var seriesIndex = sync.OnceValue(func() *scan.Index {
	x := &scan.Index{}
	for series := range allSeries() {
		x.Add(series, familyOf(series).blank != nil)
	}
	return x
})

var familySizes = sync.OnceValue(func() map[*family][]string {
	sizes := map[*family][]string{}
	for series := range allSeries() {
		f := familyOf(series)
		for _, start := range f.starts(series, "") {
			sizes[f] = append(sizes[f], start.fields[1].values()...)
		}
	}
	return sizes
})

func (b rulebook) find(text string, o Option) (matches []Match) {
	b.eachCandidate(text, o.vendor, func(c *candidate, e evidence) {
		x := c.extent()
		m := Match{Start: c.Start, End: x.end, Maker: c.maker(), Doubtful: e == doubtful}
		o := o
		if o.vendor == "" && (m.Maker == catalog.Kamo || m.Maker == catalog.RAS) {
			o.vendor = m.Maker
		}
		// Most codes are written plainly, and have been parsed and judged by now.
		switch input := text[m.Start:m.End]; {
		case input != x.code || x.parsed().fault != nil:
			m.Report = Check(input, o)
		case o.vendor == "":
			m.Report = report(input, x.parsed(), x.judged(), o)
		default:
			m.Report = report(input, x.parsed(), judge(x.parsed(), o.vendor), o)
		}
		matches = append(matches, m)
	})
	return matches
}

// eachCandidate visits the codes of a text that there is evidence for.
func (b rulebook) eachCandidate(text string, given catalog.Vendor, visit func(*candidate, evidence)) {
	var room [2]scan.Lead
	var c *candidate // made for the first lead, and used for all
	for from, at := 0, 0; at < len(text); at = max(at, from) {
		var leads []scan.Lead
		leads, at = seriesIndex().Next(room[:0], text, from, at)
		for _, lead := range leads {
			if c == nil {
				c = new(candidate)
			}
			*c = candidate{Lead: lead, family: familyOf(lead.Series), text: text, from: from, given: given,
				rules: b.extent}
			if !c.isWorthParsing() {
				continue
			}
			if e := decide(b.evidence, c, none); e != none {
				visit(c, e)
				from = c.extent().end
				break
			}
		}
	}
}

// hasLead reports whether the text plainly has the start of a code.
func hasLead(text string) bool {
	var room [2]scan.Lead
	for at := 0; at < len(text); {
		var leads []scan.Lead
		leads, at = seriesIndex().Next(room[:0], text, 0, at)
		if len(leads) > 0 && leads[0].Kind == scan.Exact && !familyOf(leads[0].Series).short {
			return true
		}
	}
	return false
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
	if vendor, named := maker.Ours(after); named && !hasLead(after) {
		return vendor
	}
	return ""
}
