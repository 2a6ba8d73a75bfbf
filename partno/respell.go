package partno

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// syntaxProblem reports text that did not parse, with the codes that are a slip from it.
func syntaxProblem(input string, p *parsed, o Option) Problem {
	e := p.parseError(input)
	problem := Problem{ID: ProblemSyntax, Status: Invalid, Start: e.Start, End: e.End, Message: e.Reason, Suggestions: []string{}}
	switch e.Err {
	case ErrTooLong:
		problem.ID = ProblemTooLong
	case ErrEmpty:
		problem.ID = ProblemEmpty
	case ErrSyntax:
		pointAtLookAlike(&problem, p)
		if !o.noSuggestions {
			problem.advise(respell(p, o.vendor))
		}
	case ErrUnknownSeries:
		problem.ID = ProblemUnknownSeries
		guesses := append(respeltSeries(p.Text, o.vendor), buriedCode(p, o.vendor)...)
		if len(guesses) > 0 {
			problem.ID = ProblemMisspeltSeries
			problem.Message += "; it is close to " + list(column(guesses, func(c *checker) (string, bool) { return spelling.SeriesOf(c.code().String()), true }), "or")
		}
		if !o.noSuggestions {
			problem.advise(mendGuesses(p, guesses, o.vendor))
		}
	}
	return problem
}

// suspects returns where the slip may be, which can lie a few characters before
// the place where the parser gave up.
func (p *parsed) suspects() (from, to int) {
	from = max(len(p.series), int(p.fault.at.Start)-4)
	return from, min(len(p.Text), int(p.fault.at.End)+1, from+12)
}

// pointAtLookAlike rewords the problem if a letter O stands among digits, because
// the parser takes it for a field and trips only over what follows.
func pointAtLookAlike(problem *Problem, p *parsed) {
	from, to := p.suspects()
	i := from + strings.IndexByte(p.Text[from:to], 'O')
	if i < from || !spelling.IsDigit(p.Text[i-1]) || parse(p.Text[:i]+withZeros(p.Text[i:])).fault != nil {
		return
	}
	problem.Start, problem.End = p.InInput(spelling.Span{Start: uint16(i), End: uint16(i + 1)})
	problem.Message = "this is the letter O, where the digit 0 belongs"
}

// respell tries the likeliest kinds of slip first, and stops at one that needs no guess about the job.
func respell(p *parsed, vendor catalog.Vendor) (found []suggestion) {
	for _, guess := range []func(*parsed, catalog.Vendor) []*checker{zerosForLetters, withoutRemark, lookAlikes, alignments, otherSeries} {
		// A code that needs mending too is further from the text than one that is a slip from it.
		hasNearer := slices.ContainsFunc(found, func(s suggestion) bool { return !s.changesJob })
		for _, s := range mendGuesses(p, guess(p, vendor), vendor) {
			if !hasNearer || !s.changesJob {
				found = append(found, s)
			}
		}
		if slices.ContainsFunc(found, func(s suggestion) bool { return s.keepsJob }) {
			break
		}
	}
	return found
}

// mendGuesses turns readings of malformed text into suggestions. One that changes
// a digit comes last, and says so.
func mendGuesses(p *parsed, guesses []*checker, vendor catalog.Vendor) (found []suggestion) {
	var faithful, free []*checker
	for _, c := range guesses {
		if p.keepsDigits(c) {
			faithful = append(faithful, c)
		} else {
			free = append(free, c)
		}
	}
	for _, c := range leastFlawed(faithful) {
		found = append(found, c.mendGuess(vendor)...)
	}
	for _, c := range leastFlawed(free) {
		for _, s := range c.mendGuess(vendor) {
			found = append(found, suggestion{code: s.code, caveats: append(s.caveats, cmp.Or(c.asked.extent(), "changes a digit")), changesJob: s.changesJob})
		}
	}
	if len(found) == 0 {
		for _, c := range faithful {
			if series := spelling.SeriesOf(c.code().String()); looksLike(p.Text[:min(len(series), len(p.Text))], series) {
				found = append(found, c.bareModels([]fix{{c.code(), c.vendor}})...)
			}
		}
	}
	return found
}

func (c *checker) mendGuess(vendor catalog.Vendor) []suggestion {
	if len(c.findings) == 0 {
		return []suggestion{{code: c.code().String(), keepsJob: true}}
	}
	return firstOf(c.suggest(c.findings[0].fixes, vendor))
}

// keepsDigits reports whether a guess has the digits that were typed after the series.
func (p *parsed) keepsDigits(guess *checker) bool {
	text := guess.code().String()
	typed, meant := digitsOf(withZeros(p.Text[len(p.series):])), digitsOf(withZeros(text[len(spelling.SeriesOf(text)):]))
	if guess.asked.extent() == "" {
		// Leading zeros come and go, as in CRP8.
		typed, meant = strings.ReplaceAll(typed, "0", ""), strings.ReplaceAll(meant, "0", "")
	}
	return typed == meant || p.family == nil && strings.HasSuffix(typed, meant)
}

func digitsOf(text string) string {
	return strings.Map(func(r rune) rune { return choose(r >= '0' && r <= '9', r, -1) }, text)
}

// trial checks a guess. It returns none for a malformed one, or another vendor's.
func trial(text string, vendor catalog.Vendor) []*checker {
	p := parse(text)
	if p.fault != nil || len(p.vendors(vendor)) == 0 {
		return nil
	}
	return leastFlawed(judge(p, vendor))[:1]
}

func flawless(guesses []*checker) []*checker {
	return slices.DeleteFunc(guesses, func(c *checker) bool { return len(c.findings) > 0 })
}

// After the series only Tsubaki's ON and OF have an O, so it is nearly always a zero.
func withZeros(text string) string { return strings.ReplaceAll(text, "O", "0") }

func zerosForLetters(p *parsed, vendor catalog.Vendor) []*checker {
	if text := p.series + withZeros(p.Text[len(p.series):]); text != p.Text {
		return slices.DeleteFunc(trial(text, vendor), func(c *checker) bool { return c.unknownModel })
	}
	return nil
}

// withoutRemark drops a unit or a word after a code that is whole.
func withoutRemark(p *parsed, vendor catalog.Vendor) []*checker {
	if tail := p.Text[p.fault.at.Start:]; len(tail) < 2 || strings.ContainsAny(tail, digits) {
		return nil
	}
	return flawless(trial(strings.TrimRight(p.Text[:p.fault.at.Start], "-"), vendor))
}

// lookAlikesOf returns the letters that resemble a digit, or the digit that resembles a letter.
func lookAlikesOf(b byte) string {
	for _, alike := range []string{"0O", "1IL", "5S", "8B", "2Z"} {
		if i := strings.IndexByte(alike, b); i >= 0 {
			return choose(i == 0, alike[1:], alike[:1])
		}
	}
	return ""
}

// lookAlikes swaps one character near the fault for one that resembles it.
func lookAlikes(p *parsed, vendor catalog.Vendor) (guesses []*checker) {
	from, to := p.suspects()
	for i := from; i < to; i++ {
		for _, other := range lookAlikesOf(p.Text[i]) {
			guesses = append(guesses, trial(p.Text[:i]+string(other)+p.Text[i+1:], vendor)...)
		}
	}
	return slices.DeleteFunc(guesses, func(c *checker) bool { return c.unknownModel || c.objection() != nil && len(c.findings) > 1 })
}

func otherSeries(p *parsed, vendor catalog.Vendor) []*checker {
	return flawless(respeltSeries(p.Text, vendor))
}
