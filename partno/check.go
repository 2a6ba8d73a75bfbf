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
	r := Report{Input: s, Vendors: []catalog.Vendor{}, Problems: []Problem{}, Readings: []Reading{}}
	p := parse(s)
	if p.fault != nil {
		r.Status = Invalid
		r.Problems = append(r.Problems, syntaxProblem(s, p, o))
		return r
	}

	best := judge(p, o.vendor)
	r.Status, r.Code, r.Canonical = best[0].status(), p.code, p.code.String()
	for _, c := range best {
		r.Vendors = append(r.Vendors, c.vendor)
		if r.Status != Invalid {
			r.Readings = append(r.Readings, c.describe(c.vendor))
		}
	}
	// The vendor with fewer objections is the one whose code this was meant to be.
	r.addProblems(p, leastFlawed(best), o)
	return r
}

// judge checks a well-formed code at each vendor that could have it, and keeps
// those where it fares best. Among equals, one that has the model beats one that does not.
func judge(p *parsed, named catalog.Vendor) (best []*checker) {
	vendors := p.vendors(named)
	if len(vendors) == 0 {
		return []*checker{wrongVendor(named, p.vendors(""))}
	}
	for _, v := range vendors {
		switch c := checkAt(p.code, v); {
		case len(best) == 0 || c.demerit() < best[0].demerit():
			best = append(best[:0], c)
		case c.demerit() == best[0].demerit():
			best = append(best, c)
		}
	}
	return best
}

func leastFlawed(checkers []*checker) []*checker {
	if len(checkers) < 2 {
		return checkers
	}
	fewest := len(slices.MinFunc(checkers, func(a, b *checker) int { return len(a.findings) - len(b.findings) }).findings)
	return slices.DeleteFunc(slices.Clone(checkers), func(c *checker) bool { return len(c.findings) > fewest })
}

func wrongVendor(named catalog.Vendor, makers []catalog.Vendor) *checker {
	c := &checker{vendor: named, unknownModel: true}
	message := "this is a code of " + list(mapped(makers, catalog.Vendor.Name), "or") + ", not of " + named.Name()
	if !slices.Contains(catalog.Vendors(), named) {
		message += ", which is none of the vendors " + list(mapped(catalog.Vendors(), func(v catalog.Vendor) string { return string(v) }), "and")
	}
	c.add(ProblemWrongVendor, Invalid, seriesPlace, seriesPlace, message)
	return c
}

// addProblems turns findings into problems, merging those that two vendors raise about the same field.
func (r *Report) addProblems(p *parsed, checkers []*checker, o Option) {
	var found [][]suggestion // for each problem
	for _, c := range checkers {
		earlier := len(r.Problems)
		for _, f := range c.findings {
			start, end := p.locate(&f)
			i := slices.IndexFunc(r.Problems[:earlier], func(p Problem) bool { return p.ID == f.id && p.Start == start })
			if i < 0 {
				i = len(r.Problems)
				r.Problems = append(r.Problems, Problem{ID: f.id, Status: f.status, Start: start, End: end, Message: f.message, Suggestions: []string{}})
				found = append(found, nil)
			}
			if problem := &r.Problems[i]; !strings.Contains(problem.Message, f.message) {
				problem.Message += "; " + f.message
			}
			if o.noSuggestions {
				continue
			}
			more := append(c.suggest(f.fixes, o.vendor), c.followHunches(&f)...)
			if len(more) == 0 && f.id == ProblemSize {
				more = c.bareModels(f.fixes)
			}
			if i < earlier && len(found[i]) > 0 && found[i][0].keepsJob {
				// The first vendor does the job, so the other's compromises would only distract.
				more = slices.DeleteFunc(more, func(s suggestion) bool { return s.changesJob })
			}
			found[i] = append(found[i], more...)
		}
	}
	for i := range found {
		r.Problems[i].advise(found[i])
	}
	slices.SortStableFunc(r.Problems, func(a, b Problem) int {
		return cmp.Or(b.Status.Compare(a.Status), a.Start-b.Start)
	})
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
