package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/near"
)

// maxAlignments bounds the guesses that are checked. A slip in a short field has many.
const maxAlignments = 8

// aligner lays malformed text along a family's fields, to find the codes that
// are one slip from it: a character wrong, too many or left out, or two swapped.
// It tries only what the catalog offers, so nothing has to be parsed.
type aligner struct {
	form
	from, to int // where the slip may be
	found    []Code
}

func alignments(p *parsed, vendor catalog.Vendor) (guesses []*checker) {
	if p.family.blanks == nil {
		return nil
	}
	var seen []Code
	for _, v := range p.family.vendorsFor(vendor) {
		for _, blank := range p.family.blanks(p.series, v) {
			a := aligner{form: blank.form(v)}
			a.from, a.to = p.suspects()
			// If only a separator is amiss, there is no slip to look for.
			if a.walk(1, p.Text, len(p.series), true); len(a.found) == 0 {
				a.walk(1, p.Text, len(p.series), false)
			}
			for _, code := range a.found {
				if slices.Contains(seen, code) {
					continue
				}
				// Only a length is taken as it was typed, so any other finding marks a wild guess.
				c := checkAt(code, v)
				if len(c.findings) == 0 || len(c.findings) == 1 && c.findings[0].id == ProblemLength {
					guesses, seen = append(guesses, c), append(seen, code)
				}
			}
		}
	}
	return guesses
}

// walk matches the fields from the i-th on against the text from a byte on.
func (a *aligner) walk(i int, text string, at int, slipped bool) {
	for at < len(text) && text[at] == '-' {
		at++
	}
	switch {
	case len(a.found) == maxAlignments:
		return
	case i == len(a.fields):
		if code := a.code(); (at == len(text) || !slipped && at == len(text)-1) && !slices.Contains(a.found, code) {
			a.found = append(a.found, code)
		}
		return
	}
	f := &a.fields[i]
	if active := f.isActive(); !active || f.need != required {
		a.walk(i+1, text, at, slipped)
		if !active {
			return
		}
	}
	prefix := f.sep + strings.ToUpper(f.mark)
	if f.open != "" {
		a.match(prefix, text, at, slipped, func(text string, end int, slipped bool) {
			value := text[end : len(text)-len(strings.TrimLeft(text[end:], f.open))]
			if value != "" && value[0] != '0' && len(value) <= maxOpenLength(f) {
				f.slot.set(value)
				a.walk(i+1, text, end+len(value), slipped)
			}
		})
	}
	// An open field has matched all its exact values by now.
	if f.open == "" || !slipped && a.maySlip(at, len(text)) {
		for _, value := range f.values() {
			a.match(prefix+value, text, at, slipped, func(text string, end int, slipped bool) {
				f.slot.set(value)
				a.walk(i+1, text, end, slipped)
			})
		}
	}
	f.slot.set("")
}

// maxOpenLength keeps a number within what the grammars read.
func maxOpenLength(f *field) int { return choose(f.open == digits, 4, len(f.open)) }

func (a *aligner) maySlip(start, end int) bool { return start <= a.to && end >= a.from }

// match calls then for each way in which want can be read at a byte of the text.
func (a *aligner) match(want, text string, at int, slipped bool, then func(text string, end int, slipped bool)) {
	end := at + len(want)
	if strings.HasPrefix(text[at:], want) {
		then(text, end, slipped)
	}
	if slipped || !a.maySlip(at, end+1) {
		return
	}
	for n := min(end+1, len(text)); n >= max(at, end-1); n-- {
		if near.OneSlip(text[at:n], want) {
			then(text, n, true)
		}
	}
	if want != "" && end < len(text) && text[end] != text[end-1] && text[at:end-1]+text[end:end+1] == want {
		then(text[:at]+want+text[end-1:end]+text[end+1:], end, true) // swapped with the next field's first
	}
}
