// Package search finds edges and valleys over the positive numbers, to a relative tolerance.
package search

import "math"

// Edge walks from a value at which a test holds towards another, by a factor of stride, and
// then closes in on the first place where it stops holding. It returns a value on each side
// of that place. If the test holds all the way, both are the other value.
func Edge(holds func(float64) bool, from, to, stride, tolerance float64) (inside, outside float64) {
	for inside = from; inside != to; inside = outside {
		if outside = min(inside*stride, to); to < from {
			outside = max(inside/stride, to)
		}
		if !holds(outside) {
			return bisect(holds, inside, outside, tolerance)
		}
	}
	return to, to
}

func bisect(holds func(float64) bool, inside, outside, tolerance float64) (float64, float64) {
	for math.Abs(outside/inside-1) > tolerance {
		if middle := math.Sqrt(inside * outside); holds(middle) {
			inside = middle
		} else {
			outside = middle
		}
	}
	return inside, outside
}

// Least scans from lo to hi by a factor of stride, and then closes in on the least value of f, to 0.01%.
// It reports whether that is at lo or at hi, so that f has no valley between them.
func Least(f func(float64) float64, lo, hi, stride float64) (at float64, atEnd bool) {
	at, least := lo, f(lo)
	for x := lo; x < hi; {
		x = min(x*stride, hi)
		if v := f(x); v < least {
			at, least = x, v
		}
	}
	// A golden section: each trial goes into the wider side of the best so far.
	a, b := max(at/stride, lo), min(at*stride, hi)
	for b/a > 1+1e-4 {
		far := a
		if b/at > at/a {
			far = b
		}
		x := at * math.Pow(far/at, 2-math.Phi)
		if v := f(x); v < least {
			at, least, x = x, v, at
		}
		if x < at {
			a = x
		} else {
			b = x
		}
	}
	return at, at == lo || at == hi
}
