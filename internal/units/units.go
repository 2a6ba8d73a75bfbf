// Package units has the one table of units, for the names of fields and for what people type.
package units

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/camdrive/camdrive/internal/number"
)

// A Dimension is shared by the units that convert to one another.
type Dimension uint8

// The dimensions. A plain number has none, which is zero.
const (
	Mass Dimension = iota + 1
	Length
	Time
	Speed
	Acceleration
	Force
	Torque
	Power
	Angle
	TurningSpeed
	TurningAcceleration
	Inertia
	MassPerLength
	Density
	MassFlow
	Flow
	Rate
	Frequency
	Share
	Energy
)

// A Unit is a row of the table. The zero Unit is that of a plain number.
type Unit struct {
	Dimension Dimension
	// Suffix ends the name of a field, as mm ends length_mm. It is empty if no field may have the unit.
	Suffix string
	Symbol string
	size   float64 // in SI units
	names  string  // other ways to type it, between spaces
}

// Units returns the units of the dimension, the commonest first.
func (d Dimension) Units() (all []Unit) {
	for _, u := range table {
		if u.Dimension == d {
			all = append(all, u)
		}
	}
	return all
}

// Per returns how many of another unit of its dimension make one of u.
func (u Unit) Per(other Unit) float64 {
	if u == other {
		return 1
	}
	return u.size / other.size
}

// Convert gives x in another unit of its dimension, without noise in the last digits.
func (u Unit) Convert(x float64, to Unit) float64 {
	if u == to {
		return x
	}
	return number.Tidy(x * u.Per(to))
}

// OfField returns the unit that a field's name ends in. The longest suffix counts, so that speed_m_s is no time.
func OfField(name string) Unit {
	for suffixes := bySuffix(); ; {
		var cut bool
		if _, name, cut = strings.Cut(name, "_"); !cut {
			return Unit{}
		}
		if u, known := suffixes[name]; known {
			return u
		}
	}
}

var bySuffix = sync.OnceValue(func() map[string]Unit {
	index := map[string]Unit{}
	for _, u := range slices.Backward(table) { // so that of two, such as g, the first stays
		if u.Suffix != "" {
			index[u.Suffix] = u
		}
	}
	return index
})

var byName = sync.OnceValue(func() map[string][]Unit {
	index := map[string][]Unit{}
	for _, u := range table {
		for name := range strings.FieldsSeq(strings.ToLower(u.Suffix + " " + u.Symbol + " " + u.names)) {
			index[name] = append(index[name], u)
		}
	}
	return index
})

// Named returns the unit of one of the dimensions that a word names, in any case. The dimensions
// settle words such as g, which is a mass and an acceleration.
func Named(word string, among ...Dimension) (Unit, bool) {
	for _, u := range byName()[strings.ToLower(word)] {
		if slices.Contains(among, u.Dimension) {
			return u, true
		}
	}
	return Unit{}, false
}

// Read reads a number with an optional unit, such as 1 1/2 in, and returns it in the unit own, with the unit
// that was typed. A bare number is in the unit own. An error completes a sentence that begins with the text.
func Read(text string, own Unit) (x float64, typed Unit, err error) {
	digits, typed := text, own
	if at := unitStart(text); at > 0 && own.Dimension != 0 {
		var known bool
		if typed, known = Named(strings.TrimSuffix(strings.TrimSpace(text[at:]), "."), own.Dimension); !known {
			return 0, own, fmt.Errorf("has an unknown unit; use one of %s", symbols(own.Dimension))
		}
		digits = text[:at]
	}
	if x, err = number.Typed(digits); err != nil {
		return 0, own, err
	}
	if x = typed.Convert(x, own); x-x != 0 { // too great for the other unit
		return 0, own, number.ErrSyntax
	}
	return x, typed, nil
}

// unitStart finds the first character that can be no part of a number. No unit begins with an exponent's e.
func unitStart(text string) int {
	return strings.IndexFunc(text, func(r rune) bool {
		return !unicode.IsDigit(r) && !unicode.IsSpace(r) && !strings.ContainsRune(".,．，'’+-−/:eE", r)
	})
}

func symbols(d Dimension) string {
	var all []string
	for _, u := range d.Units() {
		all = append(all, u.Symbol)
	}
	return strings.Join(all, ", ")
}
