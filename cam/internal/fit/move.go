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
	// Noise adds about 5·RMS/h² to an acceleration of about 6·travel/(cells·h)². With so many cells that is 2%.
	rms := max(m.RMS, m.scatter(m.Noise, m.first, m.last)) // an error in x shows only where the follower moves
	cells, clearCells := m.last-m.first, math.Sqrt(0.025*m.travel(m.first, m.last)/rms)
	if m.tolerance > 0 && cells > 1 || cells >= 8 && float64(cells) > clearCells {
		knots = m.smooth(m.onPoints(noStep), rms)
		if stepped := m.smoothWithSteps(clearCells, rms); stepped != nil && 2*jerk(stepped) < jerk(knots) {
			knots = stepped
		}
	}
	if smoothed = knots != nil; !smoothed {
		knots = m.through(m.findSteps())
		m.keepShape(knots)
	}
	if m.before == nil {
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
	if m.before != nil && clearCells >= fewestCells {
		l := m.thinned(clearCells).findSteps()
		if l.start.joint == accelerationStep || l.end.joint == accelerationStep || l.inside != nil {
			return m.smooth(l, rms)
		}
	}
	return nil
}

// A layout says where and how a move leaves one dwell and reaches the next, and where it steps between them.
type layout struct {
	start, end end
	inside     []float64 // the X of a step in acceleration, or none
}

type end struct {
	x     float64
	joint joint
}

// A joint says how a move meets a dwell, by the number of Y, V and A that the two share.
type joint int

const velocityStep, accelerationStep, noStep joint = 1, 2, 3

// onPoints is the layout that has both ends on the move's own first and last points.
func (m move) onPoints(j joint) layout {
	return layout{start: end{m.x(m.first), j}, end: end{m.x(m.last), j}}
}

// knots returns one for each end and for each X between them, and two for a step inside.
func (l layout) knots(between []float64) (knots []Knot) {
	xs := slices.Concat([]float64{l.start.x}, between, l.inside, []float64{l.end.x})
	slices.Sort(xs)
	for _, x := range slices.Compact(xs) {
		if knots = append(knots, Knot{X: x}); slices.Contains(l.inside, x) {
			knots = append(knots, Knot{X: x})
		}
	}
	return knots
}

// solve is the function of that name, with the ends of the knots on the dwells, or closed on each other.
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
	solve(knots, jerkWeight, func(cell int, t *triangle) {
		if cell == 0 {
			hold(t, firstKnot, m.before, l.start.joint, 0)
		}
		if cell == last-1 {
			hold(t, lastKnot, m.after, l.end.joint, m.Advance)
		}
		if knots[cell].X < knots[cell+1].X {
			demands(cell, t)
		} else {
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
	if m.before == nil {
		knots[last] = Knot{knots[last].X, knots[0].Y + m.Advance, knots[0].V, knots[0].A}
	} else {
		knots[0].meet(m.before.level, l.start.joint)
		knots[last].meet(m.after.level, l.end.joint)
	}
}

func (k *Knot) meet(level float64, j joint) {
	if k.Y = level; j > velocityStep {
		k.V = 0
	}
	if j > accelerationStep {
		k.A = 0
	}
}
