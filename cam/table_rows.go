package cam

import (
	"math"
	"slices"
)

// Points returns the program as a table of n points at even steps from 0° to
// 360°, for a drive or for [NewQuinticSpline]. Such a table rounds off the
// program's [Program.Jumps].
func (p Program) Points(n int) ([]Point, error) {
	if err := check.Within("the number of points", float64(n), 2, MaxPoints); err != nil {
		return nil, err
	}
	points := make([]Point, n)
	for i := range points {
		var err error
		if points[i], err = p.point(360 * float64(i) / float64(n-1)); err != nil {
			return nil, err
		}
	}
	return points, nil
}

func (p Program) point(angleDeg float64) (Point, error) {
	s, err := p.at(angleDeg, 1)
	return Point{angleDeg, s.S, s.V, s.A}, err
}

// PointsWithin returns a short table from 0° to 360° whose quintics keep within a tolerance of the program's
// position. Points stand at the joints and the jumps, and a span is halved only while it strays. So dwells and
// 3-4-5 polynomials need no points but their ends. At a jump the point is that of a dwell, so that the dwell
// stays flat, or else the mean of both sides.
func (p Program) PointsWithin(tolerance float64) ([]Point, error) {
	if err := check.Positive("tolerance", tolerance); err != nil {
		return nil, err
	}
	ahead, err := p.jointPoints()
	if err != nil {
		return nil, err
	}
	slices.Reverse(ahead) // so that the next is taken off the end
	points, ahead := []Point{ahead[len(ahead)-1]}, ahead[:len(ahead)-1]
	for len(ahead) > 0 {
		from, to := points[len(points)-1], ahead[len(ahead)-1]
		if to.AngleDeg-from.AngleDeg < 10*closestDeg || !p.strays(from, to, tolerance) {
			points, ahead = append(points, to), ahead[:len(ahead)-1]
			continue
		}
		if len(points)+len(ahead) >= MaxPoints {
			return nil, &InputError{"tolerance", tolerance, "one that a table of 100000 points can keep"}
		}
		middle, err := p.point((from.AngleDeg + to.AngleDeg) / 2)
		if err != nil {
			return nil, err
		}
		ahead = append(ahead, middle)
	}
	return points, nil
}

// jointPoints returns the points that a table must have.
func (p Program) jointPoints() (points []Point, err error) {
	// The many points of a measured table are no joints of its motion, but for the ends of its dwells.
	const mostJoints = 40
	anglesDeg, steps := []float64{0, 360}, map[float64]step{}
	for i, part := range p.parts {
		edgeOfDwell := i > 0 && (part.law == nil) != (p.parts[i-1].law == nil)
		if p.points == nil || len(p.parts) <= mostJoints || edgeOfDwell {
			anglesDeg = append(anglesDeg, part.startDeg)
		}
	}
	for _, s := range p.steps {
		anglesDeg, steps[s.angleDeg] = append(anglesDeg, s.angleDeg), s
	}
	slices.Sort(anglesDeg)
	for _, angleDeg := range slices.Compact(anglesDeg) {
		inside := angleDeg > 0 && angleDeg < 360
		if inside && min(angleDeg-points[len(points)-1].AngleDeg, 360-angleDeg) < 2*closestDeg {
			continue // a table cannot have points so close
		}
		point, err := p.point(angleDeg)
		if err != nil {
			return nil, err
		}
		if s, found := steps[inTurn(angleDeg)]; found {
			point.Slope, point.Curvature = s.compromise()
		}
		points = append(points, point)
	}
	return points, nil
}

// compromise returns one slope and one curvature for both sides of a step.
func (s step) compromise() (slope, curvature float64) {
	if s.before.V == 0 && s.before.A == 0 || s.after.V == 0 && s.after.A == 0 {
		return 0, 0
	}
	return (s.before.V + s.after.V) / 2 * radPerDeg, (s.before.A + s.after.A) / 2 * radPerDeg * radPerDeg
}

// strays reports whether the quintic between two points leaves the tolerance.
func (p Program) strays(from, to Point, tolerance float64) bool {
	cell, width := quinticCells([]Point{from, to})[0], to.AngleDeg-from.AngleDeg
	probes := 32 + int(4*width)
	for i := 1; i < probes; i++ {
		t := float64(i) / float64(probes)
		s, err := p.at(from.AngleDeg+t*width, 1)
		// The margin is for a peak between the probes.
		if err != nil || math.Abs(from.Position+cell.at(t).S-s.S) > 0.99*tolerance {
			return true
		}
	}
	return false
}
