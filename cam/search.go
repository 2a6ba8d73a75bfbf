package cam

import "math"

// greatest returns the largest value of f over the pieces.
func greatest(pieces []piece, f func(State) float64) float64 {
	best := math.Inf(-1)
	for _, p := range pieces {
		before, here := math.Inf(-1), f(p.first())
		for i := 0; i <= p.cells; i++ {
			after := math.Inf(-1)
			if i < p.cells {
				after = f(p.at(p.time(i + 1)))
			}
			best = max(best, here)
			if here >= before && here >= after && (here > before || here > after) {
				best = max(best, climb(p, f, p.time(i-1), p.time(i), p.time(i+1)))
			}
			before, here = here, after
		}
	}
	return best
}

// climb closes in on the peak of f near top, the best point so far in [lo, hi].
// It uses no derivative, so the peak may be a corner or the edge of a step.
func climb(p piece, f func(State) float64, lo, top, hi float64) float64 {
	best := f(p.at(top))
	for range 48 {
		left, right := (lo+top)/2, (top+hi)/2
		switch l, r := f(p.at(left)), f(p.at(right)); {
		case l > best && l >= r:
			hi, top, best = top, left, l
		case r > best:
			lo, top, best = top, right, r
		default:
			lo, hi = left, right
		}
	}
	return best
}
