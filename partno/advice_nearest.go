package partno

import (
	"slices"
	"strconv"
	"strings"
)

// neighbours returns the item whose value is next below want and the one at or
// next above it, the nearer first. Of two as near, the greater is first.
func neighbours[T any](want float64, items []T, value func(T) float64) []T {
	var below, above []T
	for i, item := range items {
		if v := value(item); v < want && (below == nil || v > value(below[0])) {
			below = items[i : i+1]
		} else if v >= want && (above == nil || v < value(above[0])) {
			above = items[i : i+1]
		}
	}
	if below != nil && above != nil && want-value(below[0]) < value(above[0])-want {
		return slices.Concat(below, above)
	}
	return slices.Concat(above, below)
}

// nearestNumbers returns got's neighbours by value.
func nearestNumbers(got string, allowed []string) []string {
	return neighbours(valueOf(got), allowed, valueOf)
}

// nearestSizes is nearestNumbers, but a size far outside the range has no neighbour: it is a slip, or another part.
func nearestSizes(got string, sizes []string) []string {
	out := nearestNumbers(got, sizes)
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
