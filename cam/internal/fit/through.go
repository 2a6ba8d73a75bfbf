package fit

// through returns the curve of least jerk through the points. A key point at which the motion turns back is
// its very peak.
func (m move) through(l layout) []Knot {
	var between []float64
	for i := m.first + 1; i < m.last; i++ {
		between = append(between, m.x(i))
	}
	knots, next := l.knots(between), m.first+1
	if m.closed() {
		next = m.first // no dwell holds it
	}
	m.solve(knots, l, 1, func(cell int, t *triangle) {
		if knots[cell].X == m.x(next) {
			t.pin(firstKnot, m.y(next))
			if m.turns(next) && m.isKey(next) {
				t.pin(firstKnot+1, 0)
			}
			next++
		}
	})
	if m.closed() { // as given, and not only to rounding
		knots[0].Y, knots[len(knots)-1].Y = m.y(m.first), m.y(m.last)
	}
	return knots
}
