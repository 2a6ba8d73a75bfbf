package partno

import (
	"slices"

	"github.com/camdrive/camdrive/partno/internal/slip"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// malformedProblem reports text that did not parse.
func malformedProblem(input string, p *parsed, o Option) Problem {
	e := p.parseError(input)
	id := map[error]ProblemID{
		ErrSyntax: ProblemSyntax, ErrUnknownSeries: ProblemUnknownSeries,
		ErrTooLong: ProblemTooLong, ErrEmpty: ProblemEmpty,
	}[e.Err]
	problem := Problem{ID: id, Status: Invalid, Start: e.Start, End: e.End, Message: e.Reason, Suggestions: []string{}}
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
			s.advise(&problem)
		}
	}
	if problem.ID != ProblemUnknownSeries {
		pointAtLookAlike(&problem, input, p)
	}
	return problem
}

// pointAtLookAlike rewords the problem where a letter stands for a digit, or a digit for a letter.
// The parser takes it for a field, and trips only over what follows.
func pointAtLookAlike(problem *Problem, input string, p *parsed) {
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
