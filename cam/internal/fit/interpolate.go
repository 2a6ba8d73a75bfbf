package fit

import (
	"math"
	"slices"
)

// interpolate returns the curve of least jerk through the points.
//
// A harmonic leaves its dwell with a step in acceleration, a parabolic has one in its middle too, and a straight
// line has steps in velocity. A smooth curve can follow those only by ringing. So steps are tried, and kept if they
// save more jerk than they would for any law that has none. They can stand only on points.
func (m move) interpolate() []Knot {
	const fewestCells, fewestBesideStep = 5, 7 // with fewer, any law looks as if it stepped
	smooth := m.through(noStep, noStep, 0)
	if m.before == nil || len(smooth) <= fewestCells {
		return smooth
	}
	stepped, inside := m.through(accelerationStep, accelerationStep, 0), 0
	if i := roughest(stepped); i >= fewestBesideStep && i < len(stepped)-fewestBesideStep {
		split := m.through(accelerationStep, accelerationStep, i)
		if 8*jerk(split[i-3:i+5]) < jerk(stepped[i-3:i+4]) {
			stepped, inside = split, i
		}
	}
	switch straight := m.through(velocityStep, velocityStep, 0); {
	case 1e6*jerk(straight) < jerk(smooth) && 100*jerk(stepped) > jerk(smooth):
		stepped = straight
	case 10*jerk(stepped) < jerk(smooth), inside > 0:
		last := len(stepped) - 1
		stepped = m.through(jointOf(stepped[0], stepped[1]), jointOf(stepped[last], stepped[last-1]), inside)
	default:
		return smooth
	}
	// The dwell's own knot stands beside each end that steps.
	return slices.Compact(slices.Concat(smooth[:1], stepped, smooth[len(smooth)-1:]))
}

// through has a knot at each point, and two at the point inside, unless that is 0. A key point at which the
// motion turns back is its very peak.
func (m move) through(start, end joint, inside int) []Knot {
	var knots []Knot
	for i := m.first; i <= m.last; i++ {
		if knots = append(knots, Knot{X: m.x(i)}); inside > 0 && i == m.first+inside {
			knots = append(knots, Knot{X: m.x(i)})
		}
	}
	i := m.first
	m.solve(knots, 1, start, end, func(cell int, t *triangle) {
		if knots[cell].X == knots[cell+1].X {
			t.tie(firstKnot, lastKnot, 0)
			t.tie(firstKnot+1, lastKnot+1, 0)
			return
		}
		if cell > 0 || m.before == nil {
			if t.pin(firstKnot, m.y(i)); m.turns(i) && m.isKey(i) {
				t.pin(firstKnot+1, 0)
			}
		}
		i++
	})
	if m.before == nil { // as given, and not only to rounding
		knots[0].Y, knots[len(knots)-1].Y = m.y(m.first), m.y(m.last)
	}
	if inside > 0 {
		knots[inside].Y, knots[inside].V = knots[inside+1].Y, knots[inside+1].V
	}
	return knots
}

// roughest returns the knot with the most jerk beside it.
func roughest(knots []Knot) (at int) {
	most := 0.0
	for i := 1; i+1 < len(knots); i++ {
		if here := jerk(knots[i-1 : i+2]); here > most {
			at, most = i, here
		}
	}
	return at
}

// jointOf tells a step in acceleration from a steep slope, which would go on into the next cell.
func jointOf(end, next Knot) joint {
	if math.Abs(end.A) > 3*math.Abs(next.A-end.A) {
		return accelerationStep
	}
	return noStep
}
