package fit

import "slices"

// A layout says where and how a move leaves one dwell and reaches the next, and where it steps between them.
type layout struct {
	start, end end
	inside     []float64 // the X of a step in acceleration, or none
}

// An end is where and how a move meets a dwell.
type end struct {
	x     float64
	joint joint
}

// A joint says how a move meets a dwell, by the number of Y, V and A that the two share.
type joint int

const (
	velocityStep joint = 1 + iota
	accelerationStep
	noStep
)

// onPoints is the layout that has both ends on the move's own first and last points.
func (m move) onPoints(j joint) layout {
	return layout{start: end{m.x(m.first), j}, end: end{m.x(m.last), j}}
}

// knots returns one for each end and for each X between them, and two for a step inside.
func (l layout) knots(between []float64) (knots []Knot) {
	xs := slices.Concat([]float64{l.start.x}, between, l.inside, []float64{l.end.x})
	slices.Sort(xs)
	for _, x := range slices.Compact(xs) {
		knots = append(knots, Knot{X: x})
		if slices.Contains(l.inside, x) {
			knots = append(knots, Knot{X: x})
		}
	}
	return knots
}

// meet puts a knot on a dwell, as far as the joint shares its state.
func (k *Knot) meet(level float64, j joint) {
	k.Y = level
	if j > velocityStep {
		k.V = 0
	}
	if j > accelerationStep {
		k.A = 0
	}
}
