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
// time spent on a bad one.
func WithoutSuggestions() Option { return Option{noSuggestions: true} }

// Check reads a code and holds it against the catalogs. Whatever the text, it
// returns a report; a malformed code is one with the status [Invalid].
//
// Where two vendors have the series, the code gets the better of its two statuses.
func Check(s string, options ...Option) Report {
	var o Option
	for _, each := range options {
		o = Option{cmp.Or(each.vendor, o.vendor), o.noSuggestions || each.noSuggestions}
	}
	r := Report{Input: s, Vendors: []catalog.Vendor{}, Problems: []Problem{}, Readings: []Reading{}}
	p := parse(s)
	if p.fault != nil {
		r.Status = Invalid
		r.Problems = append(r.Problems, syntaxProblem(s, p, o))
		return r
	}

	best := judge(p, o.vendor)
	r.Status, r.Code, r.Canonical = best[0].status(), p.code, p.code.String()
	fewest := slices.MinFunc(best, func(a, b *checker) int { return len(a.findings) - len(b.findings) })
	for _, c := range best {
		r.Vendors = append(r.Vendors, c.vendor)
		if r.Status != Invalid {
			reading := Reading{Vendor: c.vendor, Fields: []Field{}, Ratings: []Rating{}}
			p.code.describe(&reading)
			r.Readings = append(r.Readings, reading)
		}
		// The vendor with fewer objections is the one whose code this was meant to be.
		if len(c.findings) == len(fewest.findings) {
			r.addFindings(c, o)
		}
	}
	slices.SortStableFunc(r.Problems, func(a, b Problem) int {
		return cmp.Or(b.Status.rank()-a.Status.rank(), a.Start-b.Start)
	})
	return r
}

// judge checks a well-formed code at each vendor that could have it, and keeps
// those where it fares best. Among equals, one that has the model beats one that does not.
func judge(p *parsed, only catalog.Vendor) (best []*checker) {
	vendors := p.vendors()
	if only != "" {
		if !slices.Contains(vendors, only) {
			return []*checker{wrongVendor(p, only, vendors)}
		}
		vendors = []catalog.Vendor{only}
	}
	for _, v := range vendors {
		c := &checker{parsed: p, vendor: v}
		p.code.check(c)
		c.reportMissing()
		switch {
		case len(best) == 0 || c.demerit() < best[0].demerit():
			best = append(best[:0], c)
		case c.demerit() == best[0].demerit():
			best = append(best, c)
		}
	}
	return best
}

func wrongVendor(p *parsed, named catalog.Vendor, makers []catalog.Vendor) *checker {
	c := &checker{parsed: p, vendor: named, unknownModel: true}
	message := "this is a code of " + list(mapped(makers, catalog.Vendor.Name), "or") + ", not of " + named.Name()
	if !slices.Contains(catalog.Vendors(), named) {
		message += ", which is none of the vendors " + list(mapped(catalog.Vendors(), func(v catalog.Vendor) string { return string(v) }), "and")
	}
	c.invalid(ProblemWrongVendor, seriesField, message)
	return c
}

// addFindings turns one vendor's findings into problems, merging those that
// another vendor has raised about the same field.
func (r *Report) addFindings(c *checker, o Option) {
	earlier := len(r.Problems)
	for _, f := range c.findings {
		start, end := c.InInput(f.at)
		i := slices.IndexFunc(r.Problems[:earlier], func(p Problem) bool { return p.ID == f.id && p.Start == start })
		if i < 0 {
			i = len(r.Problems)
			r.Problems = append(r.Problems, Problem{f.id, f.status, start, end, f.message, []string{}})
		}
		problem := &r.Problems[i]
		if !strings.Contains(problem.Message, f.message) {
			problem.Message += "; " + f.message
		}
		if !o.noSuggestions {
			problem.Suggestions = addSuggestions(problem.Suggestions, suggest(f.fixes, c.vendor, o.vendor))
		}
	}
}
