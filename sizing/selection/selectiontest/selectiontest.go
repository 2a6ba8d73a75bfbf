// Package selectiontest draws duties for property tests with [rapid].
package selectiontest

import (
	"math"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/sizing/selection"
	"pgregory.net/rapid"
)

// Duty draws a valid duty of the kind, with the figures of a real machine. Its dynamic type is
// the kind's own, such as [selection.Linear], and not a pointer. Some duties are met by no part.
//
// It shrinks towards a small machine with round figures, few steps and no optional fields.
// A kind that is none of [selection.Kinds] fails the test that draws from it.
func Duty(kind selection.Kind) *rapid.Generator[selection.Duty] {
	return rapid.Custom(func(t *rapid.T) selection.Duty {
		draw, known := kinds[kind]
		if !known {
			t.Fatalf("selectiontest: there is no kind of duty %q", kind)
		}
		return draw(source{t})
	})
}

var kinds = map[selection.Kind]func(source) selection.Duty{
	"linear": source.linear, "linear-cycle": source.linearCycle,
	"rotary": source.rotary, "rotary-cycle": source.rotaryCycle,
	"index-table": source.indexTable, "index-conveyor": source.indexConveyor, "pick-place": source.pickPlace,
	"overrunning": source.overrunning, "clutch-index": source.clutchIndex, "torque-limiter": source.torqueLimiter,
	"backstop-belt": source.belt, "backstop-bucket": source.bucket, "backstop-motor": source.motorBackstop,
}

type source struct{ *rapid.T }

// size draws a figure of two significant digits. It draws the figure's place in the
// run 10, 11 … 99, 100, 110 …, so that every decade is alike, and it shrinks to the least.
func (s source) size(name string, least, most float64) float64 {
	const perDecade = 90
	place := func(x float64) int {
		decade := math.Floor(math.Log10(x) + 1e-9)
		return int(decade)*perDecade + int(math.Round(10*x/math.Pow(10, decade))) - 10
	}
	first, places := place(least), place(most)-place(least)+1
	// rapid draws the top of a range in a way from which it cannot shrink, so the top is left out.
	index := rapid.IntRange(0, places).Filter(func(i int) bool { return i < places })
	figure := rapid.Map(index, func(i int) float64 {
		decade := int(math.Floor(float64(first+i) / perDecade))
		return number.Tidy(float64(first+i-decade*perDecade+10) * math.Pow10(decade-1))
	})
	return figure.Draw(s.T, name)
}

// maybe is size for an optional field, and shrinks to 0.
func (s source) maybe(name string, least, most float64) float64 {
	if !s.flag("has " + name) {
		return 0
	}
	return s.size(name, least, most)
}

func (s source) flag(name string) bool { return rapid.Bool().Draw(s.T, name) }

// oneOf shrinks to the first choice.
func oneOf[V any](s source, name string, choices ...V) V {
	return rapid.SampledFrom(choices).Draw(s.T, name)
}

func listOf[V any](s source, name string, least, most int, draw func(source) V) []V {
	entry := rapid.Custom(func(t *rapid.T) V { return draw(source{t}) })
	if list := rapid.SliceOfN(entry, least, most).Draw(s.T, name); len(list) > 0 {
		return list
	}
	return nil // as a file reads back
}

func (s source) serviceFactor() float64 { return oneOf(s, "service_factor", 1.5, 1.2, 2, 2.5, 3) }
