// Package near finds the texts and numbers that are close to a mistaken one.
package near

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// OneSlip reports whether b is a with one character changed, added or dropped, or
// with two neighbours swapped.
func OneSlip(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return swapped || max(len(a), len(b)) == 1
}

// Slips returns the allowed texts that are one slip from got.
func Slips(got string, allowed []string) []string {
	return slices.DeleteFunc(slices.Clone(allowed), func(s string) bool { return !OneSlip(got, s) })
}

// Neighbours returns the item whose value is next below want and the one at or
// next above it, the nearer first. Of two as near, the greater is first.
func Neighbours[T any](want float64, items []T, value func(T) float64) []T {
	var sides [2]T
	gaps := [2]float64{math.Inf(1), math.Inf(1)}
	for _, item := range items {
		gap, side := value(item)-want, 0
		if gap < 0 {
			gap, side = -gap, 1
		}
		if gap < gaps[side] {
			sides[side], gaps[side] = item, gap
		}
	}
	if gaps[1] < gaps[0] {
		sides[0], sides[1], gaps[0], gaps[1] = sides[1], sides[0], gaps[1], gaps[0]
	}
	var out []T
	for side, gap := range gaps {
		if !math.IsInf(gap, 1) {
			out = append(out, sides[side])
		}
	}
	return out
}

func isFar(got string, neighbours []string) bool {
	if len(neighbours) != 1 {
		return false
	}
	a, b := valueOf(got), valueOf(neighbours[0])
	return max(a, b) > 2*min(a, b)
}

// Numbers returns got's neighbours by value. Only one that is far outside the range
// is taken for a slip of the keys as well: 30 is not near 3, but 122 may be 12.
func Numbers(got string, allowed []string) []string {
	out := Neighbours(valueOf(got), allowed, valueOf)
	if isFar(got, out) {
		return union(out, Mistyped(got, allowed))
	}
	return out
}

// Sizes returns got's neighbours by value, then the sizes that it may be mistyped for.
// One far outside the range has no neighbour: it is a slip, or another part.
func Sizes(got string, sizes []string) []string {
	out := Neighbours(valueOf(got), sizes, valueOf)
	if isFar(got, out) {
		return Slips(got, sizes)
	}
	return union(out, Mistyped(got, sizes))
}

// Mistyped returns the numbers that have got's digits, but for one dropped, added
// or swapped. One changed digit is no sign of nearness: 3010 is not near 1010.
func Mistyped(got string, allowed []string) []string {
	return slices.DeleteFunc(Slips(got, allowed), func(s string) bool {
		changed := 0
		for i := range min(len(got), len(s)) {
			if got[i] != s[i] {
				changed++
			}
		}
		return len(got) == len(s) && changed == 1
	})
}

func union(a, b []string) []string {
	return append(a, slices.DeleteFunc(b, func(s string) bool { return slices.Contains(a, s) })...)
}

// valueOf reads 13E as 13 and 2/3 as a fraction.
func valueOf(text string) float64 {
	if top, bottom, ok := strings.Cut(text, "/"); ok {
		return valueOf(top) / valueOf(bottom)
	}
	v, _ := strconv.ParseFloat(strings.TrimRight(text, "E"), 64)
	return v
}
