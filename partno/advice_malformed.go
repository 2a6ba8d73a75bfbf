package partno

import (
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/slip"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// malformedProblem reports text that did not parse.
func (p *parsed) malformedProblem(input string, o Option) Problem {
	e := p.parseError(input)
	problem := Problem{p.fault.id, Invalid, e.Start, e.End, e.Reason, []string{}, nil}
	if p.Text == "" {
		return problem
	}
	// Only the search can tell a misspelt series from another maker's.
	if !o.noSuggestions || e.Err == ErrUnknownSeries {
		s := adviseOnMalformed(input, e.Start, o.vendor)
		if e.Err == ErrUnknownSeries && len(s.series) > 0 {
			problem.ID = ProblemMisspeltSeries
			problem.Message += "; it is close to " + list(slices.Compact(slices.Sorted(slices.Values(s.series))), "or")
		}
		if !o.noSuggestions {
			problem.Suggestions, problem.Caveats = s.suggestions()
		}
	}
	if problem.ID != ProblemUnknownSeries {
		p.pointAtLookAlike(&problem, input)
	}
	return problem
}

// adviseOnMalformed searches from text that does not parse, and whose fault begins at a byte.
func adviseOnMalformed(input string, faultAt int, named catalog.Vendor) *search {
	s := &search{named: named, limit: math.MaxInt}
	s.read(input, func(r slip.Reading, typed string) {
		if c := s.trial(r.Text, ""); c != nil {
			r.Cost += choose(c.makesUpAWish(typed), guessCost, 0)
			s.start(c, readingCaveat(typed, r), r.Cost)
		}
	})
	if s.limit < remarkCost {
		return s
	}
	if first, second, isSet := strings.Cut(input, "/"); isSet { // its halves may be the wrong way round
		s.start(s.trial(second+"/"+first, ""), "", slip.Likely)
	}
	// The code may be whole, with something after it or all around it. A bare model does not
	// count, since "Bracket for ORS100" is another part.
	within := func(from, to int) {
		if c := s.trial(trimSeparators(input[from:to]), ""); c != nil && len(c.missing) == 0 {
			caveat, cost := leavingOut(input[:from], input[to:])
			s.start(c, caveat, cost)
		}
	}
	within(0, faultAt)
	rules := rulebook{extentRules, evidenceRules}
	rules.eachCode(input, named, func(c *candidate, _ evidence) { within(c.Start, c.end) })
	return s
}

// start begins a path at a reading of malformed text, if there is one.
func (s *search) start(c *checker, caveat string, cost int) {
	if c == nil || cost > s.limit {
		return
	}
	s.series = append(s.series, spelling.SeriesOf(c.code().String()))
	if len(c.missing) > 0 && len(c.findings[len(c.findings)-1].fixes) > 0 {
		caveat = joined("; ", caveat, "adds the "+list(mapped(c.missing, (*field).label), "and"))
	}
	s.mend(path{typed: c, got: c, caveat: caveat, cost: cost})
}

// makesUpAWish reports whether a reading has a length or angle that is not made, and that nobody
// asked for: the 5002 of L500Z, or the second length in L992/2.
func (c *checker) makesUpAWish(typed string) bool {
	return slices.ContainsFunc(c.findings, func(f finding) bool {
		if f.first != firstPiecePlace && f.first != secondPiecePlace {
			return false
		}
		number := c.fieldAt(f.first).slot.get()
		return len(number) == 1 || !strings.Contains(typed, number)
	})
}

// pointAtLookAlike rewords the problem where a letter stands for a digit, or a digit for a letter.
// The parser takes it for a field, and trips only over what follows.
func (p *parsed) pointAtLookAlike(problem *Problem, input string) {
	readings := offeredCodes().Read(p.Text, slip.LookAlikes)
	if len(readings) == 0 {
		return
	}
	at, text := 0, readings[0].Text
	for at < min(len(text), len(p.Text)) && text[at] == p.Text[at] {
		at++
	}
	if at == min(len(text), len(p.Text)) || spelling.IsForeign(p.Text[at]) || !slip.LooksLike(p.Text[at], text[at]) {
		return
	}
	start, end := p.InInput(spelling.Span{Start: uint16(at), End: uint16(at + 1)})
	if input[start:end] == "L" { // only the small one looks like a 1
		return
	}
	kind := func(b byte) string { return choose(spelling.IsDigit(b), "the digit ", "the letter ") }
	problem.Start, problem.End = start, end
	problem.Message = "this is " + kind(p.Text[at]) + input[start:end] +
		", where " + kind(text[at]) + text[at:at+1] + " belongs"
}
