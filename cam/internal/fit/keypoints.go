package fit

import "math"

// HasOnlyKeyPoints reports whether the table is too short to be samples of a motion.
func (t Table) HasOnlyKeyPoints() bool { return len(t.X) <= 12 }

// isKey reports whether the table is so sparse at a point that it marks an event, and is no mere sample.
func (f *fitter) isKey(i int) bool {
	return f.HasOnlyKeyPoints() || max(math.Abs(f.y(i)-f.y(i-1)), math.Abs(f.y(i+1)-f.y(i))) > f.stroke/4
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
	var cells, points []int // the knot that begins each, as steps have no width, and the last point up to there
	for i, point := 0, m.first; i+1 < len(knots); i++ {
		if knots[i].X == m.x(point+1) {
			point++
		}
		if knots[i].X < knots[i+1].X {
			cells, points = append(cells, i), append(points, point)
		}
	}
	n := len(cells)
	suspects := make([]int, n)
	for cell := range suspects {
		suspects[cell] = cell
	}
	for ; len(suspects) > 0; suspects = suspects[1:] {
		cell := suspects[0]
		besideDwell := !m.closed() && (cell == 0 || cell == n-1) // whose end is no peak
		from := cells[cell]
		if !besideDwell && m.mayTurn(points[cell]) || !m.turnsBack(knots[from], knots[from+1]) {
			continue
		}
		m.flatten(knots, from)
		// The cell may need more, and its neighbours share its knots.
		suspects = append(suspects, cell, (cell+1)%n, (cell+n-1)%n)
	}
}

// flatten shrinks V and A at both ends of the cell that begins at a knot.
func (m move) flatten(knots []Knot, from int) {
	last := len(knots) - 1
	// Both knots of a step shrink, so that they keep one velocity. So do the two ends of a closed curve.
	for i := max(from-1, 0); i <= min(from+2, last); i++ {
		if knots[i].X != knots[from].X && knots[i].X != knots[from+1].X {
			continue
		}
		knots[i].V, knots[i].A = 0.9*knots[i].V, 0.9*knots[i].A
		if m.closed() && (i == 0 || i == last) {
			knots[last-i].V, knots[last-i].A = knots[i].V, knots[i].A
		}
	}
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
		farthest = max(farthest, y)
		if y < farthest-1e-12*f.stroke {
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
