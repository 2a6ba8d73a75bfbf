package cam

// A cell is the motion from one knot of a table to the next, over a time from 0
// to 1 and measured from the first knot's position.

func quinticCells(knots []Point) []*polynomial {
	cells := make([]*polynomial, len(knots)-1)
	for i, to := range knots[1:] {
		from := knots[i]
		h := to.AngleDeg - from.AngleDeg
		cells[i] = hermite(0,
			[]float64{0, from.Slope * h, from.Curvature * h * h},
			[]float64{to.Position - from.Position, to.Slope * h, to.Curvature * h * h})
	}
	return cells
}

func splineCells(knots []Point) []*polynomial {
	n := len(knots) - 1
	widths, slopes := make([]float64, n), make([]float64, n)
	for i := range n {
		widths[i] = knots[i+1].AngleDeg - knots[i].AngleDeg
		slopes[i] = (knots[i+1].Position - knots[i].Position) / widths[i]
	}
	m := splineCurvatures(widths, slopes)
	cells := make([]*polynomial, n)
	for i, h := range widths {
		from, to := m[i]*h*h, m[(i+1)%n]*h*h
		rise := knots[i+1].Position - knots[i].Position
		cells[i] = &polynomial{0, []float64{0, rise - (2*from+to)/6, from / 2, (to - from) / 6}}
	}
	return cells
}

// splineCurvatures solves, with indices that wrap round,
//
//	h[i−1]·m[i−1] + 2(h[i−1] + h[i])·m[i] + h[i]·m[i+1] = 6(slope[i] − slope[i−1])
//
// Rows 1 to n−1 are tridiagonal once m[0] is known. So one sweep gives each m[i]
// as free[i] + tied[i]·m[0], and row 0 then gives m[0]. The diagonal dominates,
// so the sweep is stable.
func splineCurvatures(h, slopes []float64) []float64 {
	n := len(h)
	free, tied, upper := make([]float64, n+1), make([]float64, n+1), make([]float64, n)
	tied[0], tied[n] = 1, 1
	for i := 1; i < n; i++ {
		pivot := 2*(h[i-1]+h[i]) - h[i-1]*upper[i-1]
		upper[i] = h[i] / pivot
		free[i] = (6*(slopes[i]-slopes[i-1]) - h[i-1]*free[i-1]) / pivot
		tied[i] = -h[i-1] * tied[i-1] / pivot
	}
	for i := n - 1; i > 0; i-- {
		free[i] -= upper[i] * free[i+1]
		tied[i] -= upper[i] * tied[i+1]
	}
	last := n - 1
	first := (6*(slopes[0]-slopes[last]) - h[last]*free[last] - h[0]*free[1]) /
		(2*(h[last]+h[0]) + h[last]*tied[last] + h[0]*tied[1])
	for i := range n {
		free[i] += tied[i] * first
	}
	return free[:n]
}
