// Package near finds the texts and numbers that are close to a mistaken one.
package near

import (
	"slices"
	"strconv"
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

// Numbers returns the allowed numbers closest to got in value, then those one slip from it.
func Numbers(got int, allowed []int) []int {
	distance := func(n int) int { return max(n-got, got-n) }
	sorted := slices.SortedStableFunc(slices.Values(allowed), func(a, b int) int { return distance(a) - distance(b) })
	return slices.DeleteFunc(slices.Clone(sorted), func(n int) bool {
		return distance(n) != distance(sorted[0]) && !OneSlip(strconv.Itoa(got), strconv.Itoa(n))
	})
}

// Sizes is Numbers for a size. One that is a third away is a different part, not a correction.
func Sizes(got int, sizes []int) []int {
	return slices.DeleteFunc(Numbers(got, sizes), func(n int) bool {
		return 3*max(n-got, got-n) > n && !OneSlip(strconv.Itoa(got), strconv.Itoa(n))
	})
}
