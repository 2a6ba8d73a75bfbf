package fit

import "math"

// A step is kept if it divides the ripple beside it by so much. The steep but smooth starts of the modified
// sine and its kin gain less, until their ramp is shorter than a cell.
const gainAtEnd, gainInside = 100, 30

// findSteps returns the layout that suits the points, if they are taken as exact.
//
// A harmonic leaves its dwell with a step in acceleration, a parabolic has one in its middle too, and a straight
// line has steps in velocity. A smooth curve can follow those only by ringing. So each step is tried.
func (m move) findSteps() layout {
	const fewestCells, fewestBesideStep = 5, 7 // with fewer, any law looks as if it stepped
	smooth, straight := m.onPoints(noStep), m.onPoints(velocityStep)
	if m.closed() || m.last-m.first < fewestCells {
		return smooth
	}
	l := layout{start: m.placeEnd(m.first, 1), end: m.placeEnd(m.last, -1)}
	with, without := m.through(l), m.through(smooth)
	// Straight lines are taken only if they leave next to no jerk, and steps in acceleration do not.
	if 100*jerk(with) > jerk(without) && 1e6*jerk(m.through(straight)) < jerk(without) {
		return straight
	}
	if i := roughest(with); i >= fewestBesideStep && i < len(with)-fewestBesideStep {
		if l.inside = m.placeInside(m.first + i); l.inside != nil {
			smooth.inside = l.inside
			with, without = m.through(l), m.through(smooth)
		}
	}
	if !stepsAtStart(with, without) {
		l.start = smooth.start
	}
	if !stepsAtStart(mirrored(with), mirrored(without)) {
		l.end = smooth.end
	}
	return l
}

// stepsAtStart compares the curve that starts with a step and the one that does not.
func stepsAtStart(with, without []Knot) bool {
	// A steep slope is no step: it goes on for a whole cell, where the first may be a sliver.
	share := max(1-(with[1].X-with[0].X)/(with[2].X-with[1].X), 0)
	onward := with[1].A + share*(with[2].A-with[1].A) - with[0].A
	n := min(4, len(with)/2)
	return math.Abs(with[0].A) > 3*math.Abs(onward) && gainAtEnd*ripple(with[:n]) < ripple(without[:n])
}

func mirrored(knots []Knot) []Knot {
	mirror := make([]Knot, len(knots))
	for i, k := range knots {
		mirror[len(knots)-1-i] = Knot{-k.X, k.Y, -k.V, k.A}
	}
	return mirror
}

// roughest returns the knot with the most ripple beside it.
func roughest(knots []Knot) (at int) {
	most := 0.0
	for i := 1; i+1 < len(knots); i++ {
		if here := ripple(knots[i-1 : i+2]); here > most {
			at, most = i, here
		}
	}
	return at
}

// placeEnd returns where a step from the dwell would be, near the point at which the dwell ends.
// Inwards is 1 at the start of the move and −1 at its end.
func (m move) placeEnd(point, inwards int) end {
	part, l := m.around(point)
	own, farthest := &l.start, (m.before.first+m.before.last)/2 // the rest of the dwell is the next move's
	if inwards < 0 {
		own, farthest = &l.end, (m.after.first+m.after.last+1)/2
	}
	// The follower may have left the dwell before the point, by as much as the noise hides of a parabola.
	x, cell := m.x(point), m.x(point+inwards)-m.x(point)
	hidden := math.Sqrt(m.Band(len(m.X)) / math.Abs(m.y(point+inwards)-m.y(point)))
	back := min(hidden, 1, (x-m.x(farthest))/cell/3)
	return end{m.leastNear(x, x-back*cell, x+cell, func(x float64) float64 {
		*own = end{x, accelerationStep}
		return jerk(part.through(l))
	}), accelerationStep}
}

// placeInside returns the X of a step near a point, or none.
func (m move) placeInside(point int) []float64 {
	part, l := m.around(point)
	without := part.through(l)
	with := func(x float64) []Knot {
		l.inside = []float64{x}
		return part.through(l)
	}
	x := m.leastNear(m.x(point), m.x(point-1), m.x(point+1), func(x float64) float64 { return jerk(with(x)) })
	// The free ends of the part ripple with any law.
	middle := func(knots []Knot) []Knot { return knots[3 : len(knots)-3] }
	if gainInside*ripple(middle(with(x))) >= ripple(middle(without)) {
		return nil
	}
	return []float64{x}
}

// around returns the part of the move that settles the place of a step near a point, with its ends left free.
func (m move) around(point int) (move, layout) {
	const reach = 6 // a spline's ringing dies away within so many cells
	if first := point - reach; first > m.first {
		m.first, m.before = first, &dwell{level: m.y(first)}
	}
	if last := point + reach; last < m.last {
		m.last, m.after = last, &dwell{level: m.y(last)}
	}
	return m, m.onPoints(velocityStep)
}

// leastNear returns the X between two bounds that has the least jerk. Steps are mostly designed to stand
// on a point, so it returns the point if that is about as good.
func (m move) leastNear(point, from, to float64, jerkAt func(x float64) float64) float64 {
	const shrink, probes = 0.8, 30
	// A step just before a point lies in a narrow valley, so the probes close in on the second bound.
	closest, best, least := m.closest(), 0.0, math.Inf(1)
	for k, off := 0, shrink*(from-to); k < probes && shrink*math.Abs(off) > closest; k, off = k+1, shrink*off {
		if here := jerkAt(to + off); here < least {
			best, least = off, here
		}
	}
	if best == 0 {
		return point // the bounds are too close for a probe
	}
	// Golden sections find the floor of the valley.
	low, high := to+min(best*shrink, best/shrink), to+max(best*shrink, best/shrink)
	for high-low > closest {
		if reach := (high - low) / math.Phi; jerkAt(high-reach) < jerkAt(low+reach) {
			high = low + reach
		} else {
			low = high - reach
		}
	}
	if min(math.Abs(low-point), math.Abs(low-from)) < closest || jerkAt(point) < 1.5*jerkAt(low) {
		return point
	}
	return low
}

// thinned returns the move with no more than so many cells, as a table of its own.
func (m move) thinned(cells float64) move {
	if cells >= float64(m.last-m.first) {
		return m
	}
	n, thin := int(cells), *m.fitter
	points := []int{m.before.first}
	for i := range n + 1 {
		points = append(points, m.first+i*(m.last-m.first)/n)
	}
	thin.X, thin.Y = nil, nil
	for _, i := range append(points, m.after.last) {
		thin.X, thin.Y = append(thin.X, m.x(i)), append(thin.Y, m.y(i))
	}
	return move{&thin, 1, n + 1, &dwell{0, 1, m.before.level}, &dwell{n + 1, n + 2, m.after.level}}
}
