package fit

import (
	"math"
	"slices"
)

// rmsAllowed is the RMS of the misses as a multiple of the noise. Following the points too closely spoils the
// acceleration far more than too loosely, and the noise is only an estimate.
const rmsAllowed = 1.25

// smooth returns the curve of least jerk that keeps to the tolerance or the noise, or nil if none is found.
// It is a quintic smoothing spline (Reinsch, 1967), whose weight is found by bisection.
func (m move) smooth(l layout, rms float64) []Knot {
	// Noise hides the true start of a move, so it may take some of each dwell.
	first, last := m.first, m.last
	if !m.closed() {
		reach := (m.x(m.last) - m.x(m.first)) / 2
		for first > (m.before.first+m.before.last+1)/2 && m.x(m.first)-m.x(first-1) <= reach {
			first--
		}
		for last < (m.after.first+m.after.last)/2 && m.x(last+1)-m.x(m.last) <= reach {
			last++
		}
	}
	if l.start.joint == noStep {
		l.start.x = m.x(first)
	}
	if l.end.joint == noStep {
		l.end.x = m.x(last)
	}
	// Few knots keep the work small and the stored program short. Only fine detail needs more.
	for cells := 160; ; cells *= 4 {
		g := m.newGrid(l, first, last, cells)
		if knots, roomy := g.smoothest(rms); roomy || cells >= last-first {
			return knots
		}
	}
}

// A grid is the knots of a move, with the points in each cell boiled down to six rows.
type grid struct {
	move
	layout
	knots   []Knot // with only their X
	rows    [][seam]row
	spacing float64 // of the points, on average
}

// newGrid has about so many cells, of equal numbers of the points from first to last. A wide gap between
// points is a cell of its own.
func (m move) newGrid(l layout, first, last, cells int) grid {
	g := grid{move: m, layout: l, spacing: (m.x(last) - m.x(first)) / float64(last-first)}
	stride, wide := (last-first+cells-1)/cells, 2*(m.x(last)-m.x(first))/float64(cells)
	var between []float64
	for from, to := first, first+1; from < last; from, to = to, to+1 {
		for to < min(from+stride, last) && m.x(to+1)-m.x(from) <= wide {
			to++
		}
		x, closest := m.x(to), m.closest()
		crowds := func(step float64) bool { return math.Abs(x-step) < closest }
		if x > l.start.x+closest && x < l.end.x-closest && !slices.ContainsFunc(l.inside, crowds) {
			between = append(between, x)
		}
	}
	g.knots = l.knots(between)
	point := first
	for i, to := range g.knots[1:] {
		var t triangle
		for from := g.knots[i]; m.x(point) < to.X; point++ {
			if x, y := m.at(point); x >= from.X {
				t.add(positionRow(to.X-from.X, (x-from.X)/(to.X-from.X), y))
			}
		}
		g.rows = append(g.rows, [seam]row(t[:seam]))
	}
	return g
}

// smoothest searches for the widest smoothing that fits. The grid is roomy if that spans a cell or more.
func (g grid) smoothest(rms float64) (best []Knot, roomy bool) {
	length := g.end.x - g.start.x
	cell := length / float64(len(g.rows))
	narrow, wide := cell/30, length
	try := func(width float64) (knots []Knot, fits bool, worst float64) {
		// With this weight the spline averages over about that width, however close the points are.
		knots = g.settle(width * width * width / math.Sqrt(g.spacing))
		missRMS, worst := g.misses(knots)
		return knots, worst <= g.tolerance || g.tolerance == 0 && missRMS <= rmsAllowed*rms, worst
	}
	for wide > 1.03*narrow {
		width := math.Sqrt(narrow * wide)
		if knots, fits, _ := try(width); fits {
			best, narrow = knots, width
		} else {
			wide = width
		}
	}
	// A table that is only rounded should be missed by less than its step. That is worth a little less smoothing,
	// but no more: there may be some noise as well, and following that would spoil the acceleration.
	for width := narrow; best != nil && g.tolerance == 0 && rms < g.Rounding/2 && width > 0.7*narrow; width *= 0.95 {
		if knots, _, worst := try(width); worst < 0.9*g.Rounding {
			return knots, width >= cell
		}
	}
	return best, narrow >= cell
}

// settle returns the curve for one weight of jerk. Given too much of a dwell, the curve takes a run-up:
// it sets off the wrong way. The dwell gets that stretch back.
func (g grid) settle(jerkWeight float64) []Knot {
	for from, to := 0, len(g.rows); ; {
		knots := slices.Clone(g.knots[from : to+1])
		g.solve(knots, g.layout, jerkWeight, func(cell int, t *triangle) {
			for _, r := range g.rows[from+cell] {
				t.add(r)
			}
		})
		early, late := 0, 0
		if !g.closed() && g.start.joint == noStep {
			early = g.runUp(knots, g.first, 1)
		}
		if !g.closed() && g.end.joint == noStep {
			late = g.runUp(knots, g.last, -1)
		}
		if early+late == 0 || to-from-early-late < 2 {
			return knots
		}
		from, to = from+early, to-late
	}
}

// runUp returns how many knots to give back at one end. Inwards is 1 at the start of the move and −1 at its end.
func (g grid) runUp(knots []Knot, edge, inwards int) (count int) {
	knot := func(i int) Knot { // counted from that end
		if inwards < 0 {
			return knots[len(knots)-1-i]
		}
		return knots[i]
	}
	// The move has surely begun at the first point that is well clear of the dwell.
	level, clear := knot(0).Y, edge
	for clear >= g.first && clear <= g.last && math.Abs(g.y(clear)-level) <= g.band() {
		clear += inwards
	}
	way := math.Copysign(1, g.y(clear)-level)
	for i := 1; i < len(knots) && (knot(i).X-g.x(clear))*float64(inwards) < 0; i++ {
		// Half at a time, as the run-up shrinks when its start moves on.
		if way*(knot(i).Y-knot(i-1).Y) < 0 {
			count = (i + 1) / 2
		}
	}
	// A dip may also hide within the first cell.
	if count == 0 && (knot(1).X-g.x(edge))*float64(inwards) <= 0 {
		if inwards > 0 && g.turnsBack(knot(0), knot(1)) || inwards < 0 && g.turnsBack(knot(1), knot(0)) {
			return 1
		}
	}
	return count
}

// misses returns how far a curve is from the points.
func (g grid) misses(knots []Knot) (rms, worst float64) {
	// The curve may have taken some of each dwell.
	first, last := g.first, g.last
	for g.x(first-1) >= knots[0].X {
		first--
	}
	for g.x(last+1) <= knots[len(knots)-1].X {
		last++
	}
	squares, cell := 0.0, 0
	for i := first; i <= last; i++ {
		x, y := g.at(i)
		for cell+2 < len(knots) && x >= knots[cell+1].X {
			cell++
		}
		h := knots[cell+1].X - knots[cell].X
		r := positionRow(h, min(max((x-knots[cell].X)/h, 0), 1), 0)
		miss := r.times(knots[cell], knots[cell+1]) - y
		squares, worst = squares+miss*miss, max(worst, math.Abs(miss))
	}
	return math.Sqrt(squares / float64(last-first+1)), worst
}
