package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/near"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// syntaxProblem reports text that did not parse, with the codes that are a slip from it.
func syntaxProblem(input string, p *parsed, o Option) Problem {
	e := p.parseError(input)
	problem := Problem{ProblemSyntax, Invalid, e.Start, e.End, e.Reason, []string{}}
	var fixes []string
	switch e.Err {
	case ErrTooLong:
		problem.ID = ProblemTooLong
		return problem
	case ErrEmpty:
		problem.ID = ProblemEmpty
		return problem
	case ErrSyntax:
		pointAtLookAlike(&problem, p)
	case ErrUnknownSeries:
		problem.ID = ProblemUnknownSeries
		if fixes = append(respeltSeries(p.Text, o.vendor), buriedCode(p, o.vendor)...); len(fixes) > 0 {
			problem.ID = ProblemMisspeltSeries
			problem.Message += "; it is close to " + list(column(fixes, func(s string) (string, bool) { return spelling.SeriesOf(s), true }), "or")
		}
	}
	if !o.noSuggestions {
		problem.Suggestions = addSuggestions(problem.Suggestions, respell(p, fixes, o.vendor))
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
	if i < from || !spelling.IsDigit(p.Text[i-1]) || trial(p.Text[:i]+digitsForLetters.Replace(p.Text[i:]), "") == nil {
		return
	}
	problem.Start, problem.End = p.InInput(spelling.Span{Start: uint16(i), End: uint16(i + 1)})
	problem.Message = "this is the letter O, where the digit 0 belongs"
}

// respell tries the likeliest kinds of slip first.
func respell(p *parsed, seriesFixes []string, vendor catalog.Vendor) []string {
	if p.family == nil {
		return mend(seriesFixes, vendor)
	}
	from, to := p.suspects()
	if found := mend(lookAlikes(p.Text, len(p.series), from, to), vendor); len(found) > 0 {
		return found
	}
	// These are wild guesses, so each must be ok with no further change.
	guesses := append(edits(p.Text, from, to), respeltSeries(p.Text, vendor)...)
	if tail := p.Text[p.fault.at.Start:]; !strings.ContainsAny(tail, "0123456789") {
		guesses = append(guesses, strings.TrimRight(p.Text[:p.fault.at.Start], "-")) // a unit or a remark
	}
	var found []string
	for _, text := range guesses {
		if c := trial(text, vendor); c != nil && c.status() == OK {
			found = addSuggestions(found, []string{c.code.String()})
		}
	}
	return found
}

// respeltSeries returns the texts that name a real model once their first
// characters are replaced by a series one slip from them.
func respeltSeries(text string, vendor catalog.Vendor) []string {
	var out []string
	for series := range allSeries() {
		for n := len(series) - 1; n <= min(len(series)+1, len(text)); n++ {
			if !near.OneSlip(text[:n], series) && !near.OneSlip(text[:n], series+"-") {
				continue
			}
			rest := text[n:]
			for _, candidate := range []string{series + rest, series + digitsForLetters.Replace(rest)} {
				if c := trial(candidate, vendor); c != nil && !c.unknownModel && !slices.Contains(out, candidate) {
					out = append(out, candidate)
					break
				}
			}
		}
	}
	return out
}

// buriedCode finds a code with words or markup around it, as in "Kamo CJ16B".
// A bare model does not count, since "Bracket for ORS100" is another part.
func buriedCode(p *parsed, vendor catalog.Vendor) []string {
	for series := range allSeries() {
		i := strings.Index(p.Text, series)
		if i < 1 {
			continue
		}
		// Two letters are too easily the end of a word: KNOB40.
		if spaced := p.Origin != nil && p.Origin[i-1].End < p.Origin[i].Start; len(series) < 3 && spelling.IsLetter(p.Text[i-1]) && !spaced {
			continue
		}
		for text := p.Text[i:]; len(text) > len(series); {
			inner := parse(text)
			if inner.fault != nil {
				text = strings.TrimRight(text[:min(int(inner.fault.at.Start), len(text)-1)], "-")
				continue
			}
			if c := judge(inner, vendor)[0]; !c.unknownModel && c.status() != Incomplete {
				return []string{text}
			}
			break
		}
	}
	return nil
}

// After the series only Tsubaki's ON and OF have an O, so it is nearly always a zero.
var digitsForLetters = strings.NewReplacer("O", "0")

// lookAlikes returns the text with a character in [from, to) swapped for one that
// resembles it, and with every O after the series as a zero.
func lookAlikes(text string, seriesEnd, from, to int) []string {
	out := []string{text[:seriesEnd] + digitsForLetters.Replace(text[seriesEnd:])}
	for i := from; i < to; i++ {
		for _, alike := range []string{"O0", "I1L", "S5", "B8", "Z2"} {
			if strings.IndexByte(alike, text[i]) < 0 {
				continue
			}
			for _, other := range alike {
				if spelling.IsDigit(byte(other)) != spelling.IsDigit(text[i]) {
					out = append(out, text[:i]+string(other)+text[i+1:])
				}
			}
		}
	}
	return out
}

// edits returns the text with one slip undone in [from, to]: a character too
// many, two swapped, one wrong, or one left out.
func edits(text string, from, to int) []string {
	const alphabet = "0123456789ABCDEFHIKLMNOPRSVWXY-+/."
	var dropped, changed, added []string
	for i := from; i <= to; i++ {
		if i < to {
			dropped = append(dropped, text[:i]+text[i+1:])
		}
		if i+1 < to {
			dropped = append(dropped, text[:i]+text[i+1:i+2]+text[i:i+1]+text[i+2:])
		}
		for _, r := range alphabet {
			if i < to {
				changed = append(changed, text[:i]+string(r)+text[i+1:])
			}
			added = append(added, text[:i]+string(r)+text[i:])
		}
	}
	return slices.Concat(dropped, changed, added)
}
