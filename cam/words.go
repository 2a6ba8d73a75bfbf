package cam

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
)

// words reads one statement of a program, which is text[offset:].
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

var numberPattern = sync.OnceValue(func() *regexp.Regexp {
	const decimal = `(?:\d*\.\d+|\d+)(?:[eE][+-]?\d+)?`
	return regexp.MustCompile(`^([+-]?` + decimal + `)(?:/(` + decimal + `))?`)
})

// leadingNumber cuts a finite number or a fraction from the start of a word. If
// there is none, the rest is the whole word.
func leadingNumber(word string) (x float64, rest string) {
	x, err := strconv.ParseFloat(word, 64)
	if err != nil {
		match := numberPattern().FindStringSubmatch(word)
		if match == nil {
			return 0, word
		}
		x, _ = strconv.ParseFloat(match[1], 64) // out of range, it is infinite
		if rest = word[len(match[0]):]; match[2] != "" {
			bottom, _ := strconv.ParseFloat(match[2], 64)
			x /= bottom
		}
	}
	if !finite(x) {
		return 0, word
	}
	return x, rest
}

// A unit is a multiple of mm, deg, s or rpm.
type unit struct {
	base string // empty for a bare number
	size float64
}

var inch = unit{"mm", 25.4}

func unitNamed(name string) (unit, bool) {
	if name == "ms" { // in capitals it is the modified sine
		return unit{"s", 1e-3}, true
	}
	switch strings.ToLower(name) {
	case "mm":
		return unit{"mm", 1}, true
	case "cm":
		return unit{"mm", 10}, true
	case "in", "inch", "inches", `"`, "″":
		return inch, true
	case "°", "º", "˚", "deg", "degs", "degree", "degrees":
		return unit{"deg", 1}, true
	case "s", "sec", "secs", "second", "seconds":
		return unit{"s", 1}, true
	case "rpm":
		return unit{"rpm", 1}, true
	}
	return unit{}, false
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
	return tidy(q.number * q.size)
}

// tidy drops the last digits of a result, so that 0.1 + 0.2 prints as 0.3.
func tidy(x float64) float64 {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 14, 64), 64)
	return x
}

// number reads a number that may be only the start of its word.
func (w *words) number() (float64, bool) {
	ahead := *w
	word := ahead.next()
	x, rest := leadingNumber(word)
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
		if name = word[:i]; strings.IndexFunc(word[i:], unicode.IsLetter) == 1 {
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
	if ahead := *w; q.number == math.Trunc(q.number) && !ahead.done() {
		if ahead.offset == w.offset && ahead.text[ahead.offset] == '-' {
			ahead.offset++
		}
		start := ahead.offset
		fraction, _ := ahead.number()
		after := ahead
		base := after.unit().base
		if strings.Contains(w.text[start:ahead.offset], "/") && fraction > 0 && fraction < 1 && q.number != 0 && (base == "" || slices.Contains(bases, base)) {
			*w, q.number = ahead, q.number+math.Copysign(fraction, q.number)
		}
	}
	ahead := *w
	if u := ahead.unit(); slices.Contains(bases, u.base) {
		*w, q.unit = ahead, u
	}
	return q, true
}

// atBreak reports whether what was just read was the whole of its word.
func (w words) atBreak() bool {
	offset := w.offset
	return w.done() || w.offset > offset
}
