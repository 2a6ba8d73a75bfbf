package fit

import (
	"math"
	"slices"
)

// A dwell is a run of points that stand at one level, within the noise.
type dwell struct {
	first, last int
	level       float64
}

// band is how far apart the points of a dwell may be.
func (f *fitter) band() float64 {
	if f.tolerance > 0 {
		return 2 * f.tolerance
	}
	return max(f.Band(len(f.X)), 1e-13*f.stroke)
}

// dwells returns those of one period, in order.
func (f *fitter) dwells() (dwells []dwell) {
	// No dwell straddles the fastest place, so the search can begin and end there.
	n, start, fastest := len(f.X), 0, 0.0
	reach := 1 + n/72 // more than one cell of a fine table, where noise could look fastest
	for i := range n {
		if change := math.Abs(f.y(i+reach) - f.y(i)); change > fastest {
			start, fastest = i+(reach+1)/2, change
		}
	}
	for _, run := range f.runs(start, start+n-1) {
		if !f.stands(run.first, run.last) {
			continue
		}
		if d := f.levelled(run.first, run.last); d.last > d.first && !f.straddlesPeak(d) {
			dwells = append(dwells, d)
		}
	}
	return dwells
}

// runs returns stretches that keep within the band and do not overlap. Of two that would, it takes the wider.
func (f *fitter) runs(first, last int) (runs []dwell) {
	width := func(d dwell) float64 { return f.x(d.last) - f.x(d.first) }
	// These hold the points that may yet be the highest and the lowest of a run, as its start moves on.
	var highs, lows []int
	band, from := f.band(), first
	for i := first; i <= last; i++ {
		for len(highs) > 0 && f.y(highs[len(highs)-1]) <= f.y(i) {
			highs = highs[:len(highs)-1]
		}
		for len(lows) > 0 && f.y(lows[len(lows)-1]) >= f.y(i) {
			lows = lows[:len(lows)-1]
		}
		highs, lows = append(highs, i), append(lows, i)
		for f.y(highs[0])-f.y(lows[0]) > band {
			from++
			if highs[0] < from {
				highs = highs[1:]
			}
			if lows[0] < from {
				lows = lows[1:]
			}
		}
		switch run, n := (dwell{first: from, last: i}), len(runs); {
		case from == i: // one point is no run
		case n == 0 || runs[n-1].last < from:
			runs = append(runs, run)
		case width(run) > width(runs[n-1]):
			runs[n-1] = run
		}
	}
	return runs
}

// stands tells a dwell from a slow stretch or a round peak, which also keep within the band for a while.
// One run's width beyond its end, a parabola is 9 bands away. From a dwell, the follower has got much farther.
func (f *fitter) stands(first, last int) bool {
	far, width := min(16*f.band(), f.stroke/2), f.x(last)-f.x(first)
	leaves := func(end, way int) bool {
		for i := end + way; ; i += way {
			if math.Abs(f.y(i)-f.y(end)) > far {
				return true
			}
			if math.Abs(f.x(i+way)-f.x(end)) > width {
				return false
			}
		}
	}
	return leaves(first, -1) || leaves(last, 1)
}

// levelled finds where a run stands, and leaves out the points at its ends that belong to the moves.
func (f *fitter) levelled(first, last int) dwell {
	values := make([]float64, 0, last-first+1)
	for i := first; i <= last; i++ {
		values = append(values, f.y(i))
	}
	slices.Sort(values)
	n, slack := len(values), f.band()/2
	level := values[n/2]
	if values[n*3/8] == values[n*5/8] {
		slack = 1e-13 * f.stroke // the dwell shows no noise, so any other value is a move's
	}
	for math.Abs(f.y(first)-level) > slack {
		first++
	}
	for math.Abs(f.y(last)-level) > slack {
		last--
	}
	if f.tolerance > 0 { // the median may miss a point by more
		for i := first; i <= last; i++ {
			level = min(max(level, f.y(i)-f.tolerance), f.y(i)+f.tolerance)
		}
	}
	return dwell{first, last, level}
}

// straddlesPeak reports whether a run is only two equal points on either side of a round peak. The next
// two points on each side then lie on its parabola, at 1 and 3 times some distance; after a dwell, 1 and 4 or more.
func (f *fitter) straddlesPeak(d dwell) bool {
	if d.last != d.first+1 || f.isKey(d.first) || f.isKey(d.last) {
		return false
	}
	middle, half := (f.x(d.first)+f.x(d.last))/2, (f.x(d.last)-f.x(d.first))/2
	curvature := func(i int) float64 { return (f.y(i) - d.level) / (math.Pow(f.x(i)-middle, 2) - half*half) }
	for _, i := range [...]int{d.first - 2, d.last + 1, d.last + 2} {
		if ratio := curvature(i) / curvature(d.first-1); !(ratio > 0.5 && ratio < 1.2) {
			return false
		}
	}
	return true
}
