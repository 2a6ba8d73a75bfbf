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
		outside = min(inside*stride, to)
		if to < from {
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
	// The bounds keep an f of 0 or of infinity from spoiling the interpolation.
	excess := func(x float64) float64 { return min(max(math.Log(f(x)), -9), 9) }
	under, over := -1.0, 1.0 // any guess of the right sign will do for from
	holds := func(x float64) bool {
		over = excess(x)
		if over <= 0 {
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

// Least scans from lo to hi by a factor of stride, and closes in on each valley of f that it meets.
// It returns the place of the deepest, and whether that is at lo or at hi.
//
// It leaves a valley when settled says so, of its least value so far and the factor by which x is
// still in doubt. If a value is settled whatever the doubt, the search ends there.
func Least(f func(float64) float64, lo, hi, stride float64, settled func(least, doubt float64) bool) (float64, bool) {
	best, least := lo, math.Inf(1)
	for x, before, v := lo, math.Inf(1), f(lo); !settled(least, math.Inf(1)); {
		next, after := min(x*stride, hi), math.Inf(1)
		if x < hi {
			after = f(next)
		}
		if v < before && v <= after || settled(v, math.Inf(1)) {
			if at, depth := descend(f, max(x/stride, lo), x, next, v, settled); depth < least {
				best, least = at, depth
			}
		}
		if x >= hi {
			break
		}
		x, before, v = next, v, after
	}
	return best, best == lo || best == hi
}

// descend is a golden section between a and b: each trial goes into the wider side of the best so far.
func descend(f func(float64) float64, a, at, b, least float64, settled func(_, _ float64) bool) (float64, float64) {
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
	return at, least
}
