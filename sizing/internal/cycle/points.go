package cycle

import "slices"

// A Point is one instant. Speed and load are signed alike.
type Point struct{ TimeS, Speed, Load float64 }

// Points returns the cycle for drawing, in at most 2002 points that keep every extreme.
func (c *Cycle) Points(own Own) []Point {
	thin := thinner{stretchS: c.TimeS / stretches}
	for _, s := range c.segments {
		thin.left += len(s.outline)
	}
	thin.keepAll = thin.left <= 4*stretches
	var startS float64
	for i := range c.segments {
		s := &c.segments[i]
		for _, p := range s.outline {
			// Adding 0 turns the −0 of a return into 0.
			thin.add(Point{startS + p.t*s.timeS, s.speed*p.v + 0, c.terms(s, own, p.a).Load()})
		}
		startS += s.timeS
	}
	return thin.kept
}

const stretches = 500

// thinner keeps the two ends of a trace, and of each stretch of time the points
// of least and greatest speed and load.
type thinner struct {
	stretchS float64
	keepAll  bool
	left     int // points still to come
	kept     []Point

	stretch  int
	extremes []rankedPoint // four, or none before a stretch's first point
}

type rankedPoint struct {
	Point
	left int
}

func (t *thinner) add(p Point) {
	t.left--
	if t.keepAll || len(t.kept) == 0 || t.left == 0 {
		t.flush()
		t.kept = append(t.kept, p)
		return
	}
	ranked := rankedPoint{p, t.left}
	if stretch := min(int(p.TimeS/t.stretchS), stretches-1); stretch != t.stretch || len(t.extremes) == 0 {
		t.flush()
		t.stretch, t.extremes = stretch, append(t.extremes, ranked, ranked, ranked, ranked)
	}
	e := t.extremes
	for i, beyond := range [4]bool{p.Speed < e[0].Speed, p.Speed > e[1].Speed, p.Load < e[2].Load, p.Load > e[3].Load} {
		if beyond {
			e[i] = ranked
		}
	}
}

func (t *thinner) flush() {
	slices.SortFunc(t.extremes, func(a, b rankedPoint) int { return b.left - a.left })
	for _, p := range slices.Compact(t.extremes) {
		t.kept = append(t.kept, p.Point)
	}
	t.extremes = t.extremes[:0]
}
