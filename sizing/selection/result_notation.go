package selection

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/dutyfile"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

// readerDigits is as much as a catalog's rating, or a machine's mass, is known to.
const readerDigits = 3

// Quantity writes a figure for a person: with no more digits than are known, as in "38 million"
// or "717 N". If the duty's file has all its figures of that unit in one other unit, so has this.
func (r *Result) Quantity(f catalog.Figure, unit string) string {
	return inUnit(f, r.unitFor(unit), readerDigits)
}

// Reason is [Check.String] with figures as [Result.Quantity] writes them.
func (r *Result) Reason(c Check) string {
	unit := r.unitFor(c.Unit())
	// A narrow miss must not read "1000 N is over the 1000 N allowed".
	for digits := readerDigits; ; digits++ {
		required, allowed := inUnit(c.Required, unit, digits), inUnit(c.Allowed, unit, digits)
		if c.Verdict() != Fail || required != allowed || digits == 15 {
			return c.sentence(required, allowed)
		}
	}
}

// TypedDuty writes the duty with each number in the unit that its file gave it in.
func (r *Result) TypedDuty() ([]byte, error) {
	r = cmp.Or(r, &Result{})
	return formatDuty(r.Duty, dutyfile.Style{Spellings: r.spellings})
}

func inUnit(f catalog.Figure, typed dutyfile.Spelling, digits int) string {
	if v, known := f.Value(); known {
		return withUnit(rounded(typed.Of(v), digits), typed.Unit)
	}
	return "unknown"
}

// unitFor returns the unit in which the file has all its figures of another, or else that other.
func (r *Result) unitFor(unit string) dutyfile.Spelling {
	own := dutyfile.Spelling{Unit: unit, Factor: 1}
	if r == nil || len(r.spellings) == 0 {
		return own
	}
	var found dutyfile.Spelling
	for leaf := range leavesOf(r.Duty) {
		if leaf.Spellings[0].Unit != unit {
			continue
		}
		typed := leaf.Spelt(r.spellings[leaf.Path])
		if found.Name != "" && found.Unit != typed.Unit {
			return own
		}
		found = typed
	}
	return cmp.Or(found, own)
}

// leavesOf yields the figures and texts that a duty gives.
func leavesOf(d Duty) iter.Seq[dutyfile.Leaf] {
	v := reflect.Indirect(reflect.ValueOf(d))
	if !v.IsValid() {
		return func(func(dutyfile.Leaf) bool) {}
	}
	return described(v.Type()).Leaves(v)
}

// rounded keeps a whole number whole, since it is a count, a length to order or a figure that was given.
func rounded(v float64, digits int) string {
	switch size := math.Abs(v); {
	case math.IsInf(v, 0):
		return "unlimited"
	case number.Round(size, digits-1) >= 1e12:
		return strconv.FormatFloat(number.Round(v, digits-1), 'g', -1, 64)
	case number.Round(size, digits-1) >= 1e9:
		return number.Format(v/1e9, digits-1) + " billion"
	case size >= 1e6:
		return number.Format(v/1e6, digits-1) + " million"
	case size >= 1000 && number.Round(v, 12) == math.Round(v):
		return number.Format(v, 6)
	case size >= 1000 && size < 10000: // 1076 is as quick to read as 1080
		digits = max(digits, 4)
	}
	return number.Format(v, digits)
}

// brief writes a figure within a sentence.
func brief(v float64) string { return rounded(v, readerDigits) }

// needed writes a rating to ask for. It has a digit more, so that rounding does not lower it.
func needed(v float64) string { return number.Format(v, readerDigits+1) }

// num prints five significant digits, but g in full, and no exponent at everyday sizes.
func num(v float64) string {
	if v == gravity {
		return "9.80665"
	}
	if size := math.Abs(v); size >= 99999.5 && size < 1e9 {
		return strconv.FormatFloat(v, 'f', 0, 64)
	}
	return strconv.FormatFloat(v, 'g', 5, 64)
}

func quantity(f catalog.Figure, unit string) string {
	if v, known := f.Value(); known {
		return withUnit(num(v), unit)
	}
	return "unknown"
}

func withUnit(digits, unit string) string {
	if unit == "" || unit == "°" || unit == "″" || unit == "′" {
		return digits + unit
	}
	return digits + " " + unit
}

// typed echoes a number of the duty as its file has it, as in "stroke_in of 40".
func (s *sheet) typed(path string) string {
	for leaf := range leavesOf(s.of.Duty) {
		if leaf.Path == path {
			return s.typedLeaf(leaf)
		}
	}
	return path
}

func (s *sheet) typedLeaf(leaf dutyfile.Leaf) string {
	typed := leaf.Spelt(s.of.spellings[leaf.Path])
	return strings.TrimSuffix(leaf.Path, leaf.Name) + typed.Name + " of " + num(typed.Of(leaf.Value.Float()))
}

// quantity writes a figure in the unit in which the file has a field, so that the two can be compared.
func (s *sheet) quantity(v float64, field string) string {
	typed := units.OfField(cmp.Or(s.of.spellings[field], field))
	return withUnit(brief(units.OfField(field).Convert(v, typed)), typed.Symbol)
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func asStrings[T ~string](items []T) (texts []string) {
	for _, item := range items {
		texts = append(texts, string(item))
	}
	return texts
}

// inWords lists items as a sentence does: "a, b and c".
func inWords(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}
