package tablefile

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/cam"
)

// isStraight has the kinds of span, as Rockwell and Kollmorgen write them.
var isStraight = map[string]bool{"0": true, "linear": true, "line": true, "1": false, "cubic": false, "spline": false}

// readSpans reads the column that gives the kind of span from each point to the next, if there is one.
func (t *table) readSpans() error {
	for column := range t.width() {
		first := strings.ToLower(t.rows[0].cell(column))
		_, known := isStraight[first]
		namesKind := known && !isNumber(first) // a 0 or a 1 needs a heading to be a kind
		if !namesKind && roleOf(t.heading(column)) != spanColumn {
			continue
		}
		t.straight = make([]bool, len(t.rows))
		for i, r := range t.rows {
			t.straight[i], known = isStraight[strings.ToLower(r.cell(column))]
			if !known && i+1 < len(t.rows) { // the last row may end the turn, and begin no span
				const message = "row %d: the kind of span is %.30q; want 0 or linear, or 1, cubic or spline"
				return refuse(message, r.number, r.cell(column))
			}
		}
	}
	return nil
}

// splineWithStraightSpans is the periodic cubic spline, but with straight spans, whose slopes the cubics meet.
// The acceleration steps there.
func splineWithStraightSpans(points []cam.Point, straight []bool) (cam.Program, error) {
	spline, err := cam.NewSpline(points) // checks the points, and finds how the turn ends
	if err != nil {
		return cam.Program{}, err
	}
	end := cam.Point{AngleDeg: points[0].AngleDeg + 360, Position: points[0].Position + spline.Advance()}
	if last := len(points) - 1; points[last].AngleDeg > end.AngleDeg-1e-5 {
		points = points[:last]
	}
	n, points := len(points), append(slices.Clip(points), end)
	widths, chords := make([]float64, n), make([]float64, n)
	for i := range n {
		widths[i] = points[i+1].AngleDeg - points[i].AngleDeg
		chords[i] = (points[i+1].Position - points[i].Position) / widths[i]
	}
	slopes := slopesAtPoints(widths, chords, straight)
	var knots []cam.Point
	for i := range n {
		from, to := points[i], points[i+1]
		from.Slope, to.Slope = chords[i], chords[i]
		if !straight[i] {
			from.Slope, to.Slope = slopes[i], slopes[(i+1)%n]
			from.Curvature = (6*chords[i] - 4*from.Slope - 2*to.Slope) / widths[i]
			to.Curvature = (4*to.Slope + 2*from.Slope - 6*chords[i]) / widths[i]
		}
		// A point is given twice to make a step, which only a straight span has at its ends.
		if i == 0 || (straight[i] || straight[i-1]) && from != knots[len(knots)-1] {
			knots = append(knots, from)
		}
		knots = append(knots, to)
	}
	return cam.NewQuinticSpline(knots)
}

// slopesAtPoints gives each point the slope of a straight span beside it. Between two cubics the slope makes
// their curvatures equal.
func slopesAtPoints(widths, chords []float64, straight []bool) []float64 {
	const sweeps = 60 // each at least halves the error
	n := len(widths)
	slopes := make([]float64, n)
	for range sweeps {
		for i := range n {
			switch before := (i + n - 1) % n; {
			case straight[before]:
				slopes[i] = chords[before]
			case straight[i]:
				slopes[i] = chords[i]
			default:
				share := widths[i] / (widths[before] + widths[i])
				slopes[i] = (share*(3*chords[before]-slopes[before]) + (1-share)*(3*chords[i]-slopes[(i+1)%n])) / 2
			}
		}
	}
	return slopes
}
