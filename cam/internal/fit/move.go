package fit

import (
	"math"
	"slices"
)

// A move is the points from the end of one dwell to the start of the next. With no dwells it is the whole
// period, and closes on itself.
type move struct {
	*fitter
	first, last   int
	before, after *dwell
}

// fit smooths the move if its noise matters, and otherwise passes through its points.
func (m move) fit() (knots []Knot, smoothed bool) {
	// Noise adds about 5·RMS/h² to an acceleration of about 6·travel/(cells·h)². Here that is 2%.
	const matters = 0.025
	cells := float64(m.last - m.first)
	rms := max(m.RMS, m.scatter(m.Noise, m.first, m.last)) // an error in x shows only where the follower moves
	if m.tolerance > 0 && cells > 1 || cells >= 8 && rms*cells*cells > matters*m.travel(m.first, m.last) {
		knots = m.smooth(rms)
	}
	if smoothed = knots != nil; !smoothed {
		knots = m.interpolate()
		m.keepShape(knots)
	}
	return knots, smoothed
}

// A start says how a move leaves and meets its dwells, by the number of Y, V and A that it shares with them.
type start int

const velocityStep, accelerationStep, noStep start = 1, 2, 3

// solve is the function of that name, with the ends of the knots on the dwells, or closed on each other.
func (m move) solve(knots []Knot, jerkWeight float64, ends start, demands func(cell int, t *triangle)) {
	last := len(knots) - 1
	holdEnd := func(t *triangle, knot int, d *dwell, advance float64) {
		if d != nil {
			for k, to := range []float64{d.level, 0, 0}[:ends] {
				t.pin(knot+k, to)
			}
			return
		}
		for k, rise := range [...]float64{advance, 0, 0} {
			var r row
			r[knot+k], r[seam+k], r[value] = pinned, -pinned, pinned*rise
			t.add(r)
		}
	}
	solve(knots, jerkWeight, func(cell int, t *triangle) {
		if cell == 0 {
			holdEnd(t, firstKnot, m.before, 0)
		}
		if cell == last-1 {
			holdEnd(t, lastKnot, m.after, m.Advance)
		}
		demands(cell, t)
	})
	// What was pinned holds only to rounding, and a dwell must be quite still.
	if m.before == nil {
		knots[last] = Knot{knots[last].X, knots[0].Y + m.Advance, knots[0].V, knots[0].A}
		return
	}
	knots[0].Y, knots[last].Y = m.before.level, m.after.level
	if ends > velocityStep {
		knots[0].V, knots[last].V = 0, 0
	}
	if ends > accelerationStep {
		knots[0].A, knots[last].A = 0, 0
	}
}

// interpolate returns the curve of least jerk through the points. A key point at which the motion turns
// back is its very peak.
func (m move) interpolate() []Knot {
	through := func(ends start) []Knot {
		knots := make([]Knot, m.last-m.first+1)
		for i := range knots {
			knots[i].X = m.x(m.first + i)
		}
		m.solve(knots, 1, ends, func(cell int, t *triangle) {
			if i := m.first + cell; cell > 0 || m.before == nil {
				if t.pin(firstKnot, m.y(i)); m.turns(i) && m.isKey(i) {
					t.pin(firstKnot+1, 0)
				}
			}
		})
		return knots
	}
	knots := through(noStep)
	if m.before == nil || len(knots) < 6 {
		return knots
	}
	// A harmonic leaves its dwell with a step in acceleration, and a straight line with one in velocity. A smooth
	// curve can follow those only by ringing, so a step saves more jerk than it does for any law without one.
	stepped, least := through(accelerationStep), jerk(knots)
	if cornered := through(velocityStep); jerk(cornered) < 1e-6*least && jerk(stepped) > 1e-2*least {
		stepped = cornered
	}
	if jerk(stepped) < least/10 {
		return slices.Concat(knots[:1], stepped, knots[len(knots)-1:])
	}
	return knots
}

// turns reports whether the motion turns back at a point.
func (f *fitter) turns(i int) bool { return (f.y(i)-f.y(i-1))*(f.y(i+1)-f.y(i)) <= 0 }

// mayTurn reports whether a peak may lie between a point and the next.
func (f *fitter) mayTurn(i int) bool {
	return f.turns(i) && !f.isKey(i) || f.turns(i+1) && !f.isKey(i+1)
}

// keepShape shrinks V and A at the ends of each cell that turns back where the table does not. That ends
// well: with both at 0, a cell is the 3-4-5 polynomial.
func (m move) keepShape(knots []Knot) {
	if knots[0].X == knots[1].X {
		knots = knots[1 : len(knots)-1]
	}
	last := len(knots) - 1
	var suspects []int
	for cell := range last {
		suspects = append(suspects, cell)
	}
	for len(suspects) > 0 {
		cell := suspects[0]
		suspects = suspects[1:]
		if !m.turnsBack(knots[cell], knots[cell+1]) || m.mayTurnIn(m.first+cell) {
			continue
		}
		for _, i := range [...]int{cell, cell + 1} {
			knots[i].V, knots[i].A = 0.9*knots[i].V, 0.9*knots[i].A
			if m.before == nil && (i == 0 || i == last) { // the two ends are one knot
				knots[last-i].V, knots[last-i].A = knots[i].V, knots[i].A
			}
		}
		suspects = append(suspects, cell, (cell+1)%last, (cell+last-1)%last)
	}
}

// mayTurnIn is mayTurn, but the end of a dwell is no peak.
func (m move) mayTurnIn(i int) bool {
	return m.mayTurn(i) && (m.before == nil || i > m.first && i+1 < m.last)
}

// turnsBack reports whether a cell goes against its own direction, by more than rounding.
func (f *fitter) turnsBack(from, to Knot) bool {
	const probes = 32
	from.Y, to.Y = 0, to.Y-from.Y
	way, farthest := math.Copysign(1, to.Y), 0.0
	for i := 1; i <= probes; i++ {
		u := float64(i) / probes
		r := positionRow(to.X-from.X, u*u*(3-2*u), 0) // closest together at the ends, where a dip is narrowest
		y := way * r.times(from, to)
		if farthest = max(farthest, y); y < farthest-1e-12*f.stroke {
			return true
		}
	}
	return false
}

// Overshoots reports whether a curve with a knot at each point turns back where the table does not.
func (t Table) Overshoots(knots []Knot) bool {
	f := &fitter{Table: t, stroke: t.travel(0, len(t.X))}
	for i, to := range knots[1:] {
		if !f.mayTurn(i) && f.turnsBack(knots[i], to) {
			return true
		}
	}
	return false
}
