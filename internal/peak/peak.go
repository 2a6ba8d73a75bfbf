// Package peak finds the greatest value of a function of one variable, from a
// grid fine enough to show each of its humps.
package peak

import "math"

// A Peak is a greatest value and the first place that has it.
type Peak struct{ Value, At float64 }

// None returns the peak that any value exceeds.
func None() Peak { return Peak{Value: math.Inf(-1)} }

// Of returns the peak of f over the span of the grid.
func Of(grid []float64, f func(u float64) float64) Peak {
	values := make([]float64, len(grid))
	for i, u := range grid {
		values[i] = f(u)
	}
	return None().Raised(grid, values, f)
}

// Raised returns the peak of f over the span of the grid if that exceeds p, and
// otherwise p. The values are those of f on the grid; a NaN among them is the result.
func (p Peak) Raised(grid, values []float64, f func(u float64) float64) Peak {
	floor := p.Value
	for _, v := range values {
		floor = max(floor, v)
	}
	if math.IsNaN(floor) {
		return Peak{Value: floor}
	}
	last := len(grid) - 1
	for i, v := range values {
		top, before, after := Peak{v, grid[i]}, max(i-1, 0), min(i+1, last)
		hump := v >= max(values[before], values[after]) && exceeds(v, min(values[before], values[after]))
		if hump && v+headroom(grid, values, i) >= floor {
			top = Climb(f, grid[before], grid[i], grid[after])
		}
		if exceeds(top.Value, p.Value) {
			p = top
		}
	}
	return p
}

// headroom bounds how far the hump at i rises between grid points, by twice the
// steepest slope nearby. It spares the climbs on the many low humps of noisy data.
func headroom(grid, values []float64, i int) float64 {
	slope, width := 0.0, 0.0
	for k := max(i-2, 0); k < min(i+2, len(grid)-1); k++ {
		if cell := math.Abs(grid[k+1] - grid[k]); cell > 0 {
			slope, width = max(slope, math.Abs(values[k+1]-values[k])/cell), max(width, cell)
		}
	}
	return 2 * slope * width
}

// exceeds reports whether a is above b by more than rounding, so that of two
// equal peaks the first is reported.
func exceeds(a, b float64) bool { return a > b+1e-12*min(math.Abs(a), math.MaxFloat64) }

// Climb closes in on the peak of f between a and b, from the best point so far.
// It uses no derivative, so the peak may be a corner or the edge of a step.
func Climb(f func(u float64) float64, a, top, b float64) Peak {
	value := f(top)
	for range 40 {
		towardsA, towardsB := (a+top)/2, (top+b)/2
		switch va, vb := f(towardsA), f(towardsB); {
		case va > value && !(vb > va):
			value, top, b = va, towardsA, top
		case vb > value:
			value, top, a = vb, towardsB, top
		default:
			a, b = towardsA, towardsB
		}
	}
	return Peak{value, top}
}
