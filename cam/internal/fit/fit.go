// Package fit finds the motion behind a periodic table of positions. It estimates the noise, finds the
// dwells, and lays the curve of least jerk through each move between them. It knows nothing of cams' units.
//
// Start at [Curve]. Each move is either smoothed (smooth.go) or run through its points (through.go), after a
// search for its steps (steps.go). Both are least-squares problems for one solver (solve.go).
package fit

import (
	"math"
	"slices"
)

// A Knot is a state of the curve. From each knot to the next runs the quintic that meets both. Two knots
// with one X make a step in acceleration.
type Knot struct{ X, Y, V, A float64 }

// A Table is one period of points. It repeats without end, higher by Advance each time.
type Table struct {
	X, Y            []float64 // X increases, and spans less than the period
	Period, Advance float64
}

// at returns point i, which may lie in any period.
func (t Table) at(i int) (x, y float64) {
	n := len(t.X)
	if i >= 0 && i < n {
		return t.X[i], t.Y[i]
	}
	k := (i%n + n) % n
	periods := float64((i - k) / n)
	return t.X[k] + periods*t.Period, t.Y[k] + periods*t.Advance
}

func (t Table) x(i int) float64 { x, _ := t.at(i); return x }
func (t Table) y(i int) float64 { _, y := t.at(i); return y }

// closest is how near to a point a knot may be placed.
func (t Table) closest() float64 { return 1e-7 * t.Period }

// travel returns the distance from the lowest to the highest of the points from first to last.
func (t Table) travel(first, last int) float64 {
	low, high := math.Inf(1), math.Inf(-1)
	for i := first; i <= last; i++ {
		low, high = min(low, t.y(i)), max(high, t.y(i))
	}
	return high - low
}

// A Result is a fitted curve.
type Result struct {
	Knots    []Knot // the last is one period after the first
	Dwells   int
	Smoothed bool // some move does not pass through its points
}

// A fitter is one table with what is known of its errors.
type fitter struct {
	Table
	Noise
	tolerance float64 // 0 if the noise is to set it
	stroke    float64
}

// Curve fits the table. With a tolerance above 0 no point is missed by more, and the noise is not used.
func Curve(t Table, noise Noise, tolerance float64) Result {
	f := &fitter{t, noise, tolerance, t.travel(0, len(t.X))}
	if f.stroke <= f.band() && t.Advance == 0 {
		level := slices.Min(t.Y) + f.stroke/2
		return Result{Knots: []Knot{{X: t.X[0], Y: level}, {X: t.X[0] + t.Period, Y: level}}, Dwells: 1}
	}
	dwells := f.dwells()
	r := Result{Dwells: len(dwells)}
	for _, m := range f.moves(dwells) {
		knots, smoothed := m.fit()
		if n := len(r.Knots); n > 0 && r.Knots[n-1] == knots[0] {
			knots = knots[1:] // the two moves have taken all of the dwell between them
		}
		r.Knots, r.Smoothed = append(r.Knots, knots...), r.Smoothed || smoothed
	}
	// The last dwell runs on to where the first move begins again. A step there needs no second knot.
	if first, last := r.Knots[0], r.Knots[len(r.Knots)-1]; last.X < first.X+t.Period*(1-1e-12) {
		r.Knots = append(r.Knots, Knot{X: first.X + t.Period, Y: last.Y})
	}
	if r.Knots[0].X == r.Knots[1].X {
		r.Knots = r.Knots[1:]
	}
	return r
}

// moves returns the stretches between the dwells, or the whole period if there are none.
func (f *fitter) moves(dwells []dwell) (moves []move) {
	n := len(f.X)
	if len(dwells) == 0 {
		return []move{{fitter: f, last: n}}
	}
	again := dwell{dwells[0].first + n, dwells[0].last + n, dwells[0].level + f.Advance}
	for i, after := range append(slices.Clone(dwells[1:]), again) {
		moves = append(moves, move{f, dwells[i].last, after.first, &dwells[i], &after})
	}
	return moves
}
