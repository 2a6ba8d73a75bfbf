package selection

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// reserve makes room for the candidates, so that judging them allocates nothing.
func (r *Result) reserve(candidates, checksEach int) {
	if r.only != (partID{}) {
		candidates = 1
	}
	// slices.Grow would allocate twice for each under the race detector.
	r.Candidates = append(make([]Candidate, 0, len(r.Candidates)+candidates), r.Candidates...)
	r.checks = append(make([]Check, 0, len(r.checks)+candidates*checksEach), r.checks...)
}

// compare adds a check to the candidate that the next add completes. The methods below are short forms of it.
func (r *Result) compare(name string, required, allowed catalog.Figure) {
	r.checks = append(r.checks, Check{name, required, allowed})
}

func (r *Result) check(name string, required, allowed float64) {
	r.checkFigure(name, required, catalog.Known(allowed))
}

func (r *Result) checkFigure(name string, required float64, allowed catalog.Figure) {
	r.compare(name, catalog.Known(required), allowed)
}

// checkGiven adds the check only if there is something to require.
func (r *Result) checkGiven(name string, required float64, allowed catalog.Figure) {
	if required > 0 {
		r.checkFigure(name, required, allowed)
	}
}

// checkRange checks both ends of a range, the lower only if it is above 0.
func (r *Result) checkRange(lower, upper string, v float64, allowed catalog.Range) {
	r.check(upper, v, allowed.Max)
	r.checkGiven(lower, allowed.Min, catalog.Known(v))
}

// checkEqual adds the side of a range on which the duty's value misses the part's.
func (r *Result) checkEqual(lower, upper string, duty, part float64) {
	if duty > part {
		r.check(upper, duty, part)
	} else {
		r.checkFigure(lower, part, catalog.Known(duty))
	}
}

// failIf and unratedIf are for an option, which is listed only where it stands in the way.
func (r *Result) failIf(applies bool, option string) {
	if applies {
		r.check(option, 1, 0)
	}
}

func (r *Result) unratedIf(applies bool, option string) {
	if applies {
		r.checkFigure(option, 1, catalog.Figure{})
	}
}

// add completes a candidate with the checks made since the last one, and with their verdict.
func (r *Result) add(c Candidate) {
	// The clip keeps a caller who appends to one part's checks from overwriting the next part's.
	c.Checks, r.settled = slices.Clip(r.checks[r.settled:]), len(r.checks)
	c.Verdict = Pass
	for _, k := range c.Checks {
		if v := k.Verdict(); v != Pass && c.Verdict != Fail {
			c.Verdict = v
		}
	}
	r.Candidates = append(r.Candidates, c)
}

// knownIf is v where there is a figure, and unknown otherwise.
func knownIf(known bool, v float64) catalog.Figure {
	if known {
		return catalog.Known(v)
	}
	return catalog.Figure{}
}

// ifGiven is for a figure whose 0 means that there is none.
func ifGiven(v float64) catalog.Figure { return knownIf(v > 0, v) }
