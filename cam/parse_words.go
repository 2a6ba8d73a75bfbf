package cam

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

// words reads one statement of a program, which is text[offset:]. To look ahead, read from a copy.
type words struct {
	text   string
	offset int
}

// done skips white space and reports whether nothing follows it.
func (w *words) done() bool {
	w.offset = len(w.text) - len(strings.TrimLeftFunc(w.text[w.offset:], unicode.IsSpace))
	return w.offset == len(w.text)
}

// next returns the next word, which is empty at the end.
func (w *words) next() string {
	w.done()
	word := w.text[w.offset:]
	if i := strings.IndexFunc(word, unicode.IsSpace); i >= 0 {
		word = word[:i]
	}
	w.offset += len(word)
	return word
}

// skip passes the next word if it is one of these.
func (w *words) skip(choices ...string) bool {
	ahead := *w
	found := slices.Contains(choices, strings.ToLower(ahead.next()))
	if found {
		*w = ahead
	}
	return found
}

// reject blames the next word.
func (w words) reject(want string) error {
	word := w.next()
	return &SyntaxError{w.offset - len(word), word, want}
}

// A unit is a multiple of mm, deg, s or rpm.
type unit struct {
	base string // empty for a bare number
	size float64
}

// programUnits are the few that a program may have: the names of others, such as min, are words of laws too.
var programUnits = map[string]units.Unit{
	"mm": units.MM, "cm": units.MM, "in": units.MM, "deg": units.Degree, "s": units.Second, "ms": units.Second,
	"rpm": units.RPM,
}

func unitNamed(name string) (unit, bool) {
	u, _ := units.Named(name, units.Length, units.Angle, units.Time, units.TurningSpeed)
	base, known := programUnits[u.Suffix]
	if !known || name != "ms" && strings.EqualFold(name, "ms") { // in capitals it is the modified sine
		return unit{}, false
	}
	return unit{base.Suffix, u.Convert(1, base)}, true
}

// A quantity is a number as it was written.
type quantity struct {
	number float64
	unit
	where words // for blame
}

// value returns the quantity in its base unit.
func (q quantity) value() float64 {
	if q.base == "" || q.size == 1 {
		return q.number
	}
	return number.Tidy(q.number * q.size)
}

// number reads a number that may be only the start of its word.
func (w *words) number() (float64, bool) {
	ahead := *w
	word := ahead.next()
	x, rest := number.Leading(word)
	if rest != word {
		w.offset = ahead.offset - len(rest)
	}
	return x, rest != word
}

// unit reads a unit, joined to its number or apart from it.
func (w *words) unit() unit {
	ahead := *w
	word := ahead.next()
	name := word
	if i := strings.IndexAny(word, "-–—.:"); i >= 0 {
		name = word[:i]
		if strings.IndexFunc(word[i:], unicode.IsLetter) == 1 {
			return unit{} // as in s-curve
		}
	}
	u, known := unitNamed(name)
	if word == name+"." { // as in 1 in. or 2 sec.
		name = word
	}
	if known {
		w.offset = ahead.offset - len(word) + len(name)
	}
	return u
}

// quantity reads a number, which may be mixed as 1 1/2 is, and its unit if that has one of the bases.
func (w *words) quantity(bases ...string) (quantity, bool) {
	q := quantity{where: *w}
	var ok bool
	if q.number, ok = w.number(); !ok {
		return q, false
	}
	if q.number != 0 && q.number == math.Trunc(q.number) {
		q.number += math.Copysign(w.fraction(bases), q.number)
	}
	ahead := *w
	if u := ahead.unit(); slices.Contains(bases, u.base) {
		*w, q.unit = ahead, u
	}
	return q, true
}

// fraction reads the rest of a mixed number, as in 1 1/2 or 1-1/2, or returns 0. A fraction with a unit of
// another base is the next quantity, as in "rise 1 1/2 s".
func (w *words) fraction(bases []string) float64 {
	ahead := *w
	if strings.HasPrefix(w.text[w.offset:], "-") {
		ahead.offset++
	}
	x, _ := ahead.number()
	proper := strings.Contains(w.text[w.offset:ahead.offset], "/") && x > 0 && x < 1
	after := ahead
	if base := after.unit().base; !proper || base != "" && !slices.Contains(bases, base) {
		return 0
	}
	*w = ahead
	return x
}

// atBreak reports whether what was just read was the whole of its word.
func (w words) atBreak() bool {
	offset := w.offset
	return w.done() || w.offset > offset
}
