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

func (m move) closed() bool { return m.before == nil }

// fit smooths the move if its noise matters, and otherwise passes through its points.
func (m move) fit() (knots []Knot, smoothed bool) {
	rms := max(m.RMS, m.scatter(m.Noise, m.first, m.last)) // an error in x shows only where the follower moves
	// Noise adds about 5·RMS/h² to an acceleration of about 6·travel/(cells·h)². With clearCells that is 2%.
	cells, clearCells := m.last-m.first, math.Sqrt(0.025*m.travel(m.first, m.last)/rms)
	noiseMatters := cells >= 8 && float64(cells) > clearCells
	if noiseMatters || m.tolerance > 0 && cells > 1 {
		knots = m.smooth(m.onPoints(noStep), rms)
		if stepped := m.smoothWithSteps(clearCells, rms); stepped != nil && 2*jerk(stepped) < jerk(knots) {
			knots = stepped
		}
	}
	smoothed = knots != nil
	if !smoothed {
		knots = m.through(m.findSteps())
		m.keepShape(knots)
	}
	if m.closed() {
		return knots, smoothed
	}
	// The dwell's own knot stands beside each end that steps.
	before, after := Knot{X: knots[0].X, Y: m.before.level}, Knot{X: knots[len(knots)-1].X, Y: m.after.level}
	return slices.Compact(slices.Concat([]Knot{before}, knots, []Knot{after})), smoothed
}

// smoothWithSteps returns nil if it finds no step in acceleration. Steps show among points so far apart that
// the noise does not matter, if enough of them are left to tell a step from a steep slope.
func (m move) smoothWithSteps(clearCells, rms float64) []Knot {
	const fewestCells = 16
	if m.closed() || !(clearCells >= fewestCells) { // NaN with neither travel nor noise
		return nil
	}
	l := m.thinned(clearCells).findSteps()
	if l.start.joint != accelerationStep && l.end.joint != accelerationStep && l.inside == nil {
		return nil
	}
	return m.smooth(l, rms)
}

// solve is [leastJerk] with the ends of the knots on the dwells, or closed on each other.
func (m move) solve(knots []Knot, l layout, jerkWeight float64, demands func(cell int, t *triangle)) {
	last := len(knots) - 1
	hold := func(t *triangle, knot int, d *dwell, j joint, advance float64) {
		for k := range int(j) {
			if d == nil {
				t.tie(knot+k, seam+k, [...]float64{advance, 0, 0}[k])
			} else {
				t.pin(knot+k, [...]float64{d.level, 0, 0}[k])
			}
		}
	}
	leastJerk(knots, jerkWeight, func(cell int, t *triangle) {
		if cell == 0 {
			hold(t, firstKnot, m.before, l.start.joint, 0)
		}
		if cell == last-1 {
			hold(t, lastKnot, m.after, l.end.joint, m.Advance)
		}
		if knots[cell].X < knots[cell+1].X {
			demands(cell, t)
		} else { // a step, across which only A may change
			t.tie(firstKnot, lastKnot, 0)
			t.tie(firstKnot+1, lastKnot+1, 0)
		}
	})
	// What was pinned or tied holds only to rounding, and a dwell must be quite still.
	for i, after := range knots[1:] {
		if knots[i].X == after.X {
			knots[i].Y, knots[i].V = after.Y, after.V
		}
	}
	if m.closed() {
		knots[last] = Knot{knots[last].X, knots[0].Y + m.Advance, knots[0].V, knots[0].A}
	} else {
		knots[0].meet(m.before.level, l.start.joint)
		knots[last].meet(m.after.level, l.end.joint)
	}
}
