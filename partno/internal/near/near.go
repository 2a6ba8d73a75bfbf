// Package near finds the values on either side of one that is not offered.
package near

import (
	"math"
	"strconv"
	"strings"
)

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

// Numbers returns got's neighbours by value.
func Numbers(got string, allowed []string) []string {
	return Neighbours(valueOf(got), allowed, valueOf)
}

// Sizes is Numbers, but a size far outside the range has no neighbour: it is a slip, or another part.
func Sizes(got string, sizes []string) []string {
	out := Numbers(got, sizes)
	if len(out) == 1 && max(valueOf(got), valueOf(out[0])) > 2*min(valueOf(got), valueOf(out[0])) {
		return nil
	}
	return out
}

// valueOf reads 13E as 13 and 2/3 as a fraction.
func valueOf(text string) float64 {
	if top, bottom, ok := strings.Cut(text, "/"); ok {
		return valueOf(top) / valueOf(bottom)
	}
	v, _ := strconv.ParseFloat(strings.TrimRight(text, "E"), 64)
	return v
}
