package fit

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

// A joint says how a move meets a dwell, by the number of Y, V and A that the two share.
type joint int

const velocityStep, accelerationStep, noStep joint = 1, 2, 3

// solve is the function of that name, with the ends of the knots on the dwells, or closed on each other.
func (m move) solve(knots []Knot, jerkWeight float64, start, end joint, demands func(cell int, t *triangle)) {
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
			hold(t, firstKnot, m.before, start, 0)
		}
		if cell == last-1 {
			hold(t, lastKnot, m.after, end, m.Advance)
		}
		demands(cell, t)
	})
	// What was pinned holds only to rounding, and a dwell must be quite still.
	if m.before == nil {
		knots[last] = Knot{knots[last].X, knots[0].Y + m.Advance, knots[0].V, knots[0].A}
	} else {
		knots[0].meet(m.before.level, start)
		knots[last].meet(m.after.level, end)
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
