// Package search finds edges and valleys over the positive numbers, to a relative tolerance.
package search

import "math"

// Edge walks from a value at which a test holds towards another, by a factor of stride, and
// then closes in on the first place where it stops holding. It returns a value on each side
// of that place. If the test holds all the way, both are the other value.
func Edge(holds func(float64) bool, from, to, stride, tolerance float64) (inside, outside float64) {
	inside, outside = walk(holds, from, to, stride)
	for math.Abs(outside/inside-1) > tolerance {
		if middle := math.Sqrt(inside * outside); holds(middle) {
			inside = middle
		} else {
			outside = middle
		}
	}
	return inside, outside
}

func walk(holds func(float64) bool, from, to, stride float64) (inside, outside float64) {
	for inside = from; inside != to; inside = outside {
		if outside = min(inside*stride, to); to < from {
			outside = max(inside/stride, to)
		}
		if !holds(outside) {
			return inside, outside
		}
	}
	return to, to
}

// Crossing is [Edge] for the place where a continuous f first exceeds 1, to within a millionth on
// either side. It takes few trials if f is near to a power of x, since it interpolates logarithms.
func Crossing(f func(float64) float64, from, to, stride float64) float64 {
	excess := func(x float64) float64 { return min(max(math.Log(f(x)), -9), 9) }
	under, over := -1.0, 1.0 // any guess of the right sign will do for from
	holds := func(x float64) bool {
		if over = excess(x); over <= 0 {
			under = over
		}
		return over <= 0
	}
	inside, outside := walk(holds, from, to, stride)
	for try := 0; math.Abs(outside/inside-1) > 1e-6; try++ {
		share := under / (under - over)
		if try%4 == 3 || !(share > 0) { // a corner in f can hold one end still
			share = 0.5
		}
		x := inside * math.Pow(outside/inside, share)
		switch e := excess(x); {
		case math.Abs(e) < 1e-7:
			return x
		case e < 0:
			inside, under = x, e
		default:
			outside, over = x, e
		}
	}
	return inside
}

// Least scans from lo to hi by a factor of stride, and then closes in on the least value of f.
// It reports whether that is at lo or at hi, so that f has no valley between them.
//
// It stops when settled says so, of the least value so far and the factor by which x is still in doubt.
func Least(f func(float64) float64, lo, hi, stride float64, settled func(least, doubt float64) bool) (float64, bool) {
	at, least := lo, f(lo)
	for x := lo; x < hi && !settled(least, math.Inf(1)); {
		x = min(x*stride, hi)
		if v := f(x); v < least {
			at, least = x, v
		}
	}
	// A golden section: each trial goes into the wider side of the best so far.
	a, b := max(at/stride, lo), min(at*stride, hi)
	for !settled(least, b/a) {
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
