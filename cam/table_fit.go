package cam

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam/internal/fit"
	"github.com/camdrive/camdrive/internal/number"
)

// The IDs of the assumptions and notes of a [Fit].
const (
	AssumedNoise      = "noise"       // the table is rounded or noisy, so the motion does not pass through its points
	AssumedClosed     = "closed"      // a small gap between the table's ends is an error of measurement
	AssumedBaseCircle = "base-circle" // the table is a lobe alone

	NoteShapeKept  = "shape-kept"  // dwells are flat and key points are not overshot, with no smoothing
	NoteStrayPoint = "stray-point" // a point looks mistyped
	NoteUnsurePeak = "unsure-peak" // the points bear out only a part of the peak acceleration
)

// FitOptions say how to fit a table. The zero value suits most.
type FitOptions struct {
	// Tolerance is how far the motion may be from a point. With 0 the table's errors are estimated.
	Tolerance float64
	// Unit is that of the positions, for the sentences of the result.
	Unit string
}

// A Fit is the motion behind a table of points. Its lengths are in the unit of the table's positions.
type Fit struct {
	Program          Program      `json:"program"`
	Rounding         float64      `json:"rounding"`  // the step to which the positions seem rounded, or 0
	NoiseRMS         float64      `json:"noise_rms"` // the estimate of their errors, rounding included
	Smoothed         bool         `json:"smoothed"`  // the moves do not pass through their points
	Residual         float64      `json:"residual"`  // the farthest that the motion is from a point
	ResidualAngleDeg float64      `json:"residual_angle_deg"`
	Assumptions      []Assumption `json:"assumptions,omitempty"`
	Notes            []Note       `json:"notes,omitempty"`
}

// FitPoints returns the smoothest motion that a table of measured, rounded or sparse positions allows.
// The points are as for [NewSpline], and so is the motion of a table that needs none of this:
//
//   - Points that stand at one level are a dwell, which is quite flat.
//   - Each move is the curve of least jerk within the table's errors: a quintic smoothing spline. Where
//     the errors would change the acceleration by less than 2%, it passes through the points.
//   - The motion does not overshoot sparse key points.
//   - Ends that differ by no more than the errors, or by 0.5% of the stroke, close the turn.
//   - A lobe alone, whose ends are level, stands on its base circle for the rest of the turn.
//
// With no tolerance the errors are estimated, from the digits of the positions and from their scatter.
// That needs 24 points; fewer are taken as exact. With a tolerance, the motion misses no point by
// more, but for a last point that closes the turn.
//
// Steps in acceleration are kept in a motion with dwells, if the points are close and exact enough to show them.
// Otherwise the curve overshoots beside a step, and a note tells of any peak that the points do not bear out.
// Errors that change slowly from point to point cannot be told from motion: give a tolerance for them.
// It takes linear time.
func FitPoints(points []Point, o FitOptions) (Fit, error) {
	points, err := checkedPoints(points, false)
	if err = cmp.Or(err, check.Within("Tolerance", o.Tolerance, 0, largest)); err != nil {
		return Fit{}, err
	}
	f := fitting{FitOptions: o}
	table, noise, err := f.closeTurn(points)
	if err != nil {
		return Fit{}, err
	}
	curve := fit.Curve(table, noise, o.Tolerance)
	f.Smoothed = curve.Smoothed
	if spline, ok := f.plainSpline(points, table, curve); ok {
		f.Program = spline
	} else {
		if f.Program, err = NewQuinticSpline(pointsOfKnots(curve.Knots, table.Advance)); err != nil {
			return Fit{}, err
		}
		f.measure(table)
		f.sayWhatWasDone()
	}
	f.noteStrays(table.Strays(noise))
	f.noteUnsurePeak(table, noise)
	return f.Fit, nil
}

// A fitting is a fit in the making.
type fitting struct {
	Fit
	FitOptions
}

// closeTurn settles how the table's last point meets its first, and estimates the noise.
func (f *fitting) closeTurn(points []Point) (fit.Table, fit.Noise, error) {
	const (
		closingShare = 0.005 // of the stroke: no indexer advances so little
		narrowestDeg = 10    // a shorter lobe is more likely a table in radians or in turns
	)
	table, widest := fit.Table{Period: 360}, 0.0
	for i, p := range points {
		table.X, table.Y = append(table.X, p.AngleDeg), append(table.Y, p.Position)
		widest = max(widest, p.AngleDeg-points[max(i-1, 0)].AngleDeg)
	}
	first, last := points[0], points[len(points)-1]
	low, high := slices.Min(table.Y), slices.Max(table.Y)
	noise := table.Noise()
	f.Rounding, f.NoiseRMS = noise.Rounding, noise.RMS
	// Two positions within the slack are at one level.
	slack := cmp.Or(f.Tolerance, max(min(noise.Band(len(points)), (high-low)/10), closingShare*(high-low)))
	gap, restDeg := last.Position-first.Position, first.AngleDeg+360-last.AngleDeg
	whole, level := restDeg < closestDeg, math.Abs(gap) <= slack
	onBase := min(first.Position-low, high-first.Position) <= slack
	lobe := level && onBase && restDeg > 1.5*widest && restDeg < 360-narrowestDeg
	if _, err := wholeTurn(points); err != nil && !lobe {
		return table, noise, err
	}
	if whole { // the last point is the first of the next turn
		table.X, table.Y = table.X[:len(points)-1], table.Y[:len(points)-1]
	}
	switch {
	case lobe:
		const taken = "The table covers only %.6g°, so the follower stays on the base circle for the other %.6g°."
		f.assume(AssumedBaseCircle, fmt.Sprintf(taken, 360-restDeg, restDeg),
			"If the table is a whole turn in another unit, give the length of its master.")
	case whole && !level:
		table.Advance = roundest(gap, min(noise.Band(len(points))/2, slack), noise.Rounding)
	case whole && math.Abs(gap) > closeTolerance*(high-low):
		const taken = "The table ends %s from where it began. That is taken as an error, and the turn is closed."
		f.assume(AssumedClosed, fmt.Sprintf(taken, f.length(math.Abs(gap), 3)),
			"If the follower advances by that much, turn the fit off.")
	}
	if level && (lobe || whole) {
		// The gap shows how far the readings can be out, even if nothing else does.
		noise.RMS = max(noise.RMS, 2*math.Abs(gap)/fit.Noise{RMS: 1}.Band(len(table.X)+1))
	}
	return table, noise, nil
}

// roundest returns the number of fewest digits within slack of a noisy advance, whose error would otherwise
// add up from turn to turn. An advance that is only rounded is the best that is known.
func roundest(advance, slack, rounding float64) float64 {
	for digits := 1; digits < 12 && slack > 2*rounding; digits++ {
		if round := number.Round(advance, digits); math.Abs(round-advance) <= slack {
			return round
		}
	}
	return advance
}

// plainSpline returns the motion of [NewSpline], and whether it will do: the table has nothing to mend.
func (f *fitting) plainSpline(points []Point, table fit.Table, curve fit.Result) (Program, bool) {
	if curve.Smoothed || curve.Dwells > 0 || f.Assumptions != nil {
		return Program{}, false
	}
	spline, err := NewSpline(points)
	if err != nil {
		return Program{}, false
	}
	var knots []fit.Knot
	for _, angleDeg := range append(slices.Clip(table.X), table.X[0]+360) {
		s, _ := spline.at(angleDeg, 1) // a table has a state at every finite angle
		knots = append(knots, fit.Knot{X: angleDeg, Y: s.S, V: s.V, A: s.A})
	}
	return spline, !table.Overshoots(knots)
}

// pointsOfKnots brings the knots to begin in the first turn.
func pointsOfKnots(knots []fit.Knot, advance float64) []Point {
	turns := math.Floor(knots[0].X / 360)
	points := make([]Point, len(knots))
	for i, k := range knots {
		points[i] = Point{k.X - 360*turns, k.Y - advance*turns, k.V, k.A}
	}
	return points
}

// measure finds the largest residual that is more than rounding.
func (f *fitting) measure(table fit.Table) {
	for i, angleDeg := range table.X {
		s, _ := f.Program.at(angleDeg, 1)
		if miss := math.Abs(s.S - table.Y[i]); miss > max(f.Residual, 1e-11*max(1, math.Abs(s.S))) {
			f.Residual, f.ResidualAngleDeg = miss, angleDeg
		}
	}
}
