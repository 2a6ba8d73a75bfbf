package partno

import (
	"slices"
	"strconv"
)

// oneSlip reports whether b is a with one character changed, added or dropped, or
// with two neighbours swapped.
func oneSlip(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return swapped || max(len(a), len(b)) == 1
}

// slips returns the allowed texts that are one slip from got.
func slips(got string, allowed []string) []string {
	return column(allowed, func(s string) (string, bool) { return s, oneSlip(got, s) })
}

// nearest returns the allowed numbers closest to got in value, then those one slip from it.
func nearest(got int, allowed []int) []int {
	distance := func(n int) int { return max(n-got, got-n) }
	sorted := slices.SortedStableFunc(slices.Values(allowed), func(a, b int) int { return distance(a) - distance(b) })
	return column(sorted, func(n int) (int, bool) {
		return n, distance(n) == distance(sorted[0]) || oneSlip(strconv.Itoa(got), strconv.Itoa(n))
	})
}

// nearSizes is nearest for a size. One that is a third away is a different part, not a correction.
func nearSizes(got int, sizes []int) []int {
	return slices.DeleteFunc(nearest(got, sizes), func(n int) bool {
		return 3*max(n-got, got-n) > n && !oneSlip(strconv.Itoa(got), strconv.Itoa(n))
	})
}
