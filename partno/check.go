package partno

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

// An Option changes how [Check] works. The zero value changes nothing.
type Option struct {
	vendor        catalog.Vendor
	noSuggestions bool
}

// ForVendor checks against one vendor's catalog only, which settles a code that
// both Kamo and RAS have. Any other vendor's code is then invalid. The empty
// vendor stands for all.
func ForVendor(v catalog.Vendor) Option { return Option{vendor: v} }

// WithoutSuggestions skips the search for corrected codes, which is most of the
// time spent on a bad one: a few times that of checking a good one.
func WithoutSuggestions() Option { return Option{noSuggestions: true} }

func merged(options []Option) (o Option) {
	for _, each := range options {
		o = Option{cmp.Or(each.vendor, o.vendor), o.noSuggestions || each.noSuggestions}
	}
	return o
}

// Check reads a code and holds it against the catalogs. Whatever the text, it
// returns a report; a malformed code is one with the status [Invalid].
//
// Where two vendors have the series, the code gets the better of its two statuses.
func Check(s string, options ...Option) Report {
	o := merged(options)
	return judge(parse(s), o.vendor).report(s, o)
}

// judged is a text, parsed and held against the catalogs.
type judged struct {
	*parsed
	best []*checker // of the vendors where it fares best; none if it is malformed
}

// judge checks a code at each vendor that could have it. Among equals, one that
// has the model beats one that does not.
func judge(p *parsed, named catalog.Vendor) judged {
	j := judged{parsed: p}
	if p.isMalformed() {
		return j
	}
	vendors := p.vendors(named)
	j.best = make([]*checker, 0, len(vendors))
	for _, v := range vendors {
		switch c := checkAt(p.code, v); {
		case len(j.best) == 0 || c.demerit() < j.best[0].demerit():
			j.best = append(j.best[:0], c)
		case c.demerit() == j.best[0].demerit():
			j.best = append(j.best, c)
		}
	}
	if len(j.best) == 0 {
		j.best = append(j.best, wrongVendor(named, p.vendors("")))
	}
	return j
}

func (j judged) status() Status {
	if j.isMalformed() {
		return Invalid
	}
	return j.best[0].status()
}

// isModel reports whether the text is well formed, and of a size that some vendor has.
func (j judged) isModel() bool { return !j.isMalformed() && !j.best[0].unknownModel }

// report words what the best vendors found.
func (j judged) report(input string, o Option) Report {
	r := Report{
		Input: input, Status: j.status(), Problems: []Problem{}, Readings: []Reading{},
		Vendors: mapped(j.best, func(c *checker) catalog.Vendor { return c.vendor }),
	}
	if j.isMalformed() {
		r.Problems = append(r.Problems, j.malformedProblem(input, o))
		return r
	}
	r.Code, r.Canonical = j.code, j.code.String()
	if r.Status != Invalid {
		r.Readings = mapped(j.best, j.reading)
	}
	if r.Status == OK {
		return r
	}
	// The vendor with fewer objections is the one whose code this was meant to be.
	best := leastFlawed(j.best)
	r.Problems = j.problems(best)
	if !o.noSuggestions {
		// The catalogs print a space between any two fields, and those would count as slips.
		codes, caveats := adviseOn(choose(j.Spaced, r.Canonical, input), best[0], o.vendor).suggestions()
		for i := range r.Problems {
			r.Problems[i].Suggestions, r.Problems[i].Caveats = codes, caveats
		}
	}
	return r
}

// reading is what the code means at a checker's vendor.
func (p *parsed) reading(c *checker) Reading {
	r := c.describe(c.vendor)
	if p.leftOut != "" { // X0 may be what is left of X10
		r.Notes = append(r.Notes, p.leftOut+" is left out, because its count is zero")
	}
	return r
}

// leastFlawed keeps the checkers with the fewest findings.
func leastFlawed(checkers []*checker) []*checker {
	if len(checkers) < 2 {
		return checkers
	}
	byFindings := func(a, b *checker) int { return len(a.findings) - len(b.findings) }
	fewest := len(slices.MinFunc(checkers, byFindings).findings)
	return slices.DeleteFunc(slices.Clone(checkers), func(c *checker) bool { return len(c.findings) > fewest })
}

func wrongVendor(named catalog.Vendor, makers []catalog.Vendor) *checker {
	c := &checker{vendor: named, unknownModel: true}
	message := "this is a code of " + list(mapped(makers, catalog.Vendor.Name), "or") + ", not of " + named.Name()
	if !slices.Contains(catalog.Vendors(), named) {
		names := mapped(catalog.Vendors(), func(v catalog.Vendor) string { return string(v) })
		message += ", which is none of the vendors " + list(names, "and")
	}
	c.add(ProblemWrongVendor, Invalid, seriesPlace, seriesPlace, message)
	return c
}

// problems turns findings into problems, merging those that two vendors raise about the same field.
func (p *parsed) problems(checkers []*checker) (problems []Problem) {
	for _, c := range checkers {
		earlier := len(problems)
		for _, f := range c.findings {
			start, end := p.locate(&f)
			isSame := func(p Problem) bool { return p.ID == f.id && p.Start == start }
			switch i := slices.IndexFunc(problems[:earlier], isSame); {
			case i < 0:
				problems = append(problems, Problem{f.id, f.status, start, end, f.message, []string{}, nil})
			case !strings.Contains(problems[i].Message, f.message):
				problems[i].Message += "; " + f.message
			}
		}
	}
	slices.SortStableFunc(problems, func(a, b Problem) int {
		return cmp.Or(b.Status.Compare(a.Status), a.Start-b.Start)
	})
	return problems
}

// locate returns the bytes of the input that a finding is about.
func (p *parsed) locate(f *finding) (start, end int) {
	if f.id == ProblemMissingFields {
		return p.InInput(p.Whole())
	}
	at := p.at[f.first]
	for _, next := range p.at[f.first : f.last+1] {
		at.End = max(at.End, next.End)
	}
	return p.InInput(at)
}
