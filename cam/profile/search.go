package profile

import "math"

// peak returns the greatest value of f and where it falls. The grid must show
// each hump; onGrid(i) is f(grid[i]), which the caller may have more cheaply.
func peak(grid []float64, onGrid func(i int) float64, f func(u float64) float64) (value, at float64) {
	last := len(grid) - 1
	here := onGrid(0)
	before := here
	value, at = here, grid[0]
	for i, u := range grid {
		after := onGrid(min(i+1, last))
		top, where := here, u
		if here >= max(before, after) && exceeds(here, min(before, after)) {
			top, where = climb(f, grid[max(i-1, 0)], u, grid[min(i+1, last)])
		}
		if exceeds(top, value) {
			value, at = top, where
		}
		before, here = here, after
	}
	return value, at
}

func peakOf(grid []float64, f func(u float64) float64) (value, at float64) {
	return peak(grid, func(i int) float64 { return f(grid[i]) }, f)
}

// exceeds reports whether a is above b by more than rounding, so that of two
// equal peaks the first is reported.
func exceeds(a, b float64) bool { return a > b+1e-12*math.Abs(a) }

// climb closes in on the peak of f between a and b, from the best point so far.
func climb(f func(float64) float64, a, top, b float64) (value, at float64) {
	value = f(top)
	for range 36 {
		towardsA, towardsB := (a+top)/2, (top+b)/2
		if v := f(towardsA); v > value {
			value, top, b = v, towardsA, top
		} else if v := f(towardsB); v > value {
			value, top, a = v, towardsB, top
		} else {
			a, b = towardsA, towardsB
		}
	}
	return value, top
}

// edge returns the point between no and yes at which holds turns true, taken
// from the side where it holds.
func edge(no, yes float64, holds func(float64) bool) float64 {
	for math.Abs(yes-no) > 1e-13*math.Abs(yes) {
		if mid := (no + yes) / 2; holds(mid) {
			yes = mid
		} else {
			no = mid
		}
	}
	return yes
}

// firstFit returns the first length, on the way from one to another, whose
// margin is above 0. It tries 128 steps of equal ratio, and if none fits looks
// around the one that came nearest.
func firstFit(fromMM, toMM float64, margin func(mm float64) float64) (mm float64, found bool) {
	const steps = 128
	step := func(i int) float64 {
		if i >= steps {
			return toMM
		}
		return fromMM * math.Pow(toMM/fromMM, float64(max(i, 0))/steps)
	}
	fits := func(mm float64) bool { return margin(mm) > 0 }
	nearest, best := 0, math.Inf(-1)
	for i := range steps + 1 {
		m := margin(step(i))
		if m > 0 {
			return edge(step(i-1), step(i), fits), true
		}
		if m > best {
			nearest, best = i, m
		}
	}
	if m, top := climb(margin, step(nearest-1), step(nearest), step(nearest+1)); m > 0 {
		return edge(step(nearest-1), top, fits), true
	}
	return 0, false
}

// cure is firstFit rounded onwards to a hundredth of a millimetre, where that
// still fits. It returns 0 if nothing does.
func cure(fromMM, toMM float64, margin func(mm float64) float64) float64 {
	mm, found := firstFit(fromMM, toMM, margin)
	round := math.Ceil
	if toMM < fromMM {
		round = math.Floor
	}
	if rounded := round(mm*100) / 100; found && margin(rounded) > 0 {
		return rounded
	}
	return mm
}
