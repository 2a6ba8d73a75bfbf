package fit

import "math"

// A row is an equation of a least-squares problem in one cell: weights for Y, V and A at its first knot,
// at its last knot and at the seam of a closed curve, and then the value that their sum should have.
type row [10]float64

const (
	// These are places in a row.
	firstKnot, lastKnot, seam = 0, 3, 6
	value                     = 9

	// pinned is the weight of an equation that must hold exactly.
	pinned = 1e40
)

// A triangle holds rows in upper triangular form. Givens rotations keep it accurate whatever their weights,
// where the normal equations of a finely divided curve would lose every digit.
type triangle [9]row

func (t *triangle) add(r row) {
	for i := range t {
		if r[i] == 0 {
			continue
		}
		length := math.Sqrt(t[i][i]*t[i][i] + r[i]*r[i])
		if length == 0 {
			continue // too small to square
		}
		cos, sin := t[i][i]/length, r[i]/length
		for k := i; k < len(r); k++ {
			t[i][k], r[k] = cos*t[i][k]+sin*r[k], cos*r[k]-sin*t[i][k]
		}
	}
}

func (t *triangle) pin(unknown int, to float64) {
	var r row
	r[unknown], r[value] = pinned, pinned*to
	t.add(r)
}

// tie makes one unknown exceed another by so much.
func (t *triangle) tie(unknown, other int, by float64) {
	var r row
	r[unknown], r[other], r[value] = pinned, -pinned, pinned*by
	t.add(r)
}

// positionRow gives the position at a share u of a cell of width h.
func positionRow(h, u, y float64) row {
	w := 1 - u
	u3, w3 := u*u*u, w*w*w
	return row{
		w3 * (1 + 3*u + 6*u*u), h * u * w3 * (1 + 3*u), h * h * u * u * w3 / 2,
		u3 * (1 + 3*w + 6*w*w), -h * w * u3 * (1 + 3*w), h * h * w * w * u3 / 2,
		value: y,
	}
}

// jerkRows are the terms of the jerk in Legendre polynomials, so that their squares add up to its integral.
func jerkRows(h, weight float64) (rows [3]row) {
	if h == 0 {
		return rows // a step costs nothing
	}
	k0 := weight / math.Sqrt(h)
	k1, k2 := k0*math.Sqrt(3), k0*math.Sqrt(5)
	return [3]row{
		{0, 0, -k0, 0, 0, k0},
		{0, 2 * k1 / h, k1, 0, -2 * k1 / h, k1},
		{-12 * k2 / (h * h), -6 * k2 / h, -k2, 12 * k2 / (h * h), -6 * k2 / h, k2},
	}
}

// times returns the row's sum over a cell.
func (r *row) times(from, to Knot) float64 {
	return r[0]*from.Y + r[1]*from.V + r[2]*from.A + r[3]*to.Y + r[4]*to.V + r[5]*to.A
}

// jerk returns the integral of the square of a curve's jerk.
func jerk(knots []Knot) float64 { return jerkTerms(knots, 0) }

// ripple is the part of that which changes within the cells. Ringing has much of it, and a law has little.
func ripple(knots []Knot) float64 { return jerkTerms(knots, 1) }

func jerkTerms(knots []Knot, lowestDegree int) (sum float64) {
	for i := 1; i < len(knots); i++ {
		rows := jerkRows(knots[i].X-knots[i-1].X, 1)
		for _, r := range rows[lowestDegree:] {
			term := r.times(knots[i-1], knots[i])
			sum += term * term
		}
	}
	return sum
}

// leastJerk sets Y, V and A of the knots to make least the jerk, times its weight, and the misses of the rows
// that demands adds for each cell. It eliminates one knot after another, in linear time.
func leastJerk(knots []Knot, jerkWeight float64, demands func(cell int, t *triangle)) {
	eliminated := make([][3]row, len(knots)-1)
	var t triangle
	for i := range eliminated {
		demands(i, &t)
		for _, r := range jerkRows(knots[i+1].X-knots[i].X, jerkWeight) {
			t.add(r)
		}
		eliminated[i] = [3]row(t[:3])
		// This cell's last knot is the next cell's first.
		for k := range 3 {
			t[k], t[lastKnot+k] = t[lastKnot+k], row{}
			copy(t[k][firstKnot:], t[k][lastKnot:seam])
			clear(t[k][lastKnot:seam])
		}
	}
	var unknowns [9]float64
	substitute := func(rows []row) {
		for i := len(rows) - 1; i >= 0; i-- {
			sum := rows[i][value]
			for k := i + 1; k < len(unknowns); k++ {
				sum -= rows[i][k] * unknowns[k]
			}
			unknowns[i] = 0
			if rows[i][i] != 0 { // an open curve has no seam
				unknowns[i] = sum / rows[i][i]
			}
		}
	}
	substitute(t[:])
	for i := len(knots) - 1; i >= 0; i-- {
		knots[i].Y, knots[i].V, knots[i].A = unknowns[0], unknowns[1], unknowns[2]
		copy(unknowns[lastKnot:], unknowns[:lastKnot]) // this knot is the last of the cell before
		if i > 0 {
			substitute(eliminated[i-1][:])
		}
	}
}
