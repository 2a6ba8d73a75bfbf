package cam

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// MaxPoints is the length of the longest table.
const MaxPoints = 100_000

// closestDeg keeps a table's derivatives clear of rounding.
const closestDeg = 1e-5

// A Point is a row of a cam table. Its derivatives are per degree, as a drive's
// table has them, where those of a [State] are per radian.
type Point struct {
	AngleDeg  float64 `json:"angle_deg"`
	Position  float64 `json:"position"`  // mm or °
	Slope     float64 `json:"slope"`     // per degree
	Curvature float64 `json:"curvature"` // per degree²
}

// NewSpline returns the program that runs through the positions of a table by
// the periodic cubic spline, which has no step in velocity or acceleration. The
// points' slopes and curvatures are not used. It takes linear time.
//
// The angles must increase, and may begin anywhere. A last point 360° after the
// first ends the turn, and if its position differs the program advances. Without
// one the follower goes on back to the first point; that is refused if the way
// back is far longer or steeper than any other, as the table is then likely to
// be part of a turn. Positions are kept as given, so At(0) need not be 0.
//
// The spline passes through every point: it ripples beside a dwell, and turns
// the noise of a measured table into acceleration. [FitPoints] does neither.
func NewSpline(points []Point) (Program, error) { return newTable(points, false) }

// NewQuinticSpline is [NewSpline] for a table that has slopes and curvatures
// too. Between each two points runs the polynomial of fifth degree that meets both.
// A point that is given twice, with another slope or curvature, makes a step in that.
func NewQuinticSpline(points []Point) (Program, error) { return newTable(points, true) }

func newTable(points []Point, quintic bool) (Program, error) {
	points, err := checkedPoints(points, quintic)
	if err != nil {
		return Program{}, err
	}
	p := Program{points: points, quintic: quintic}
	knots, err := wholeTurn(p.points)
	if err != nil {
		return Program{}, err
	}
	first, last := knots[0], knots[len(knots)-1]
	p.advance = last.Position - first.Position
	if quintic {
		p.layOutTable(knots, quinticCells(knots))
		p.noteTableSteps(knots)
	} else {
		p.layOutTable(knots, splineCells(knots))
	}
	return p, nil
}

// checkedPoints returns a copy, without derivatives unless they are to be used.
func checkedPoints(points []Point, quintic bool) ([]Point, error) {
	if err := check.Within("the number of points", float64(len(points)), 2, MaxPoints); err != nil {
		return nil, err
	}
	points = slices.Clone(points)
	for i := range points {
		if !quintic {
			points[i].Slope, points[i].Curvature = 0, 0
		}
		if err := checkPoint(points, i); err != nil {
			return nil, fmt.Errorf("%w (point %d)", err, i+1)
		}
	}
	return points, nil
}

// isStep reports whether point i repeats the one before it, but for its derivatives. The ends of a table
// need no such pair, as they may differ from each other.
func isStep(points []Point, i int) bool {
	p, before := points[i], points[i-1]
	return p != before && p.AngleDeg == before.AngleDeg && p.Position == before.Position &&
		i > 1 && points[i-2].AngleDeg < p.AngleDeg && i+1 < len(points)
}

func checkPoint(points []Point, i int) error {
	p := points[i]
	if err := cmp.Or(
		check.Within("AngleDeg", p.AngleDeg, -720, 720), check.Within("Position", p.Position, -largest, largest),
		check.Within("Slope", p.Slope, -largest, largest), check.Within("Curvature", p.Curvature, -largest, largest),
	); err != nil || i == 0 {
		return err
	}
	if before := points[i-1].AngleDeg; p.AngleDeg < before+closestDeg && !isStep(points, i) {
		allowed := fmt.Sprintf("one beyond the %g before it, by %g or more", before, closestDeg)
		return &InputError{"AngleDeg", p.AngleDeg, allowed}
	}
	if end := points[0].AngleDeg + 360; p.AngleDeg >= end+closestDeg {
		return &InputError{"AngleDeg", p.AngleDeg, fmt.Sprintf("at most %g, one turn after the first", end)}
	}
	return nil
}

// wholeTurn returns the points with a last one exactly a turn after the first.
func wholeTurn(points []Point) ([]Point, error) {
	knots := slices.Clone(points)
	first, last := knots[0], &knots[len(knots)-1]
	var widest, steepest, reach float64
	for i, p := range knots[1:] {
		width := max(p.AngleDeg-knots[i].AngleDeg, closestDeg/2) // a step has none
		widest = max(widest, width)
		steepest = max(steepest, math.Abs(p.Position-knots[i].Position)/width, math.Abs(p.Slope))
		reach = max(reach, math.Abs(p.Position-first.Position))
	}
	first.AngleDeg += 360
	gap, drop := first.AngleDeg-last.AngleDeg, math.Abs(first.Position-last.Position)
	switch {
	case gap < closestDeg && (len(knots) == 2 || knots[len(knots)-2].AngleDeg < first.AngleDeg-closestDeg/2):
		last.AngleDeg = first.AngleDeg
		if drop <= closeTolerance*reach {
			last.Position = first.Position
		}
		return knots, nil
	case gap < closestDeg:
		return nil, &InputError{"the last AngleDeg", last.AngleDeg, "only one point at the end of the turn"}
	case gap > 2*widest:
		allowed := fmt.Sprintf("a table of a whole turn, up to %g", first.AngleDeg)
		return nil, &InputError{"the last AngleDeg", last.AngleDeg, allowed}
	case drop > 2.5*steepest*gap:
		const want = "one near the first, %g, or a further point at %g to say where the turn ends"
		return nil, &InputError{"the last Position", last.Position, fmt.Sprintf(want, first.Position, first.AngleDeg)}
	}
	return append(knots, first), nil
}
