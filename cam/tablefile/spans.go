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
		if _, known := isStraight[first]; roleOf(t.heading(column)) != spanColumn && (!known || isNumber(first)) {
			continue
		}
		t.straight = make([]bool, len(t.rows))
		for i, r := range t.rows {
			var known bool
			if t.straight[i], known = isStraight[strings.ToLower(r.cell(column))]; !known && i+1 < len(t.rows) {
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
	width := func(i int) float64 { return points[i+1].AngleDeg - points[i].AngleDeg }
	chord := func(i int) float64 { return (points[i+1].Position - points[i].Position) / width(i) }
	// Between two cubics the slope makes their curvatures equal. Each sweep at least halves its error.
	slopes := make([]float64, n)
	for range 60 {
		for i := range n {
			switch before := (i + n - 1) % n; {
			case straight[before]:
				slopes[i] = chord(before)
			case straight[i]:
				slopes[i] = chord(i)
			default:
				share := width(i) / (width(before) + width(i))
				slopes[i] = (share*(3*chord(before)-slopes[before]) + (1-share)*(3*chord(i)-slopes[(i+1)%n])) / 2
			}
		}
	}
	var knots []cam.Point
	for i := range n {
		from, to := points[i], points[i+1]
		if from.Slope, to.Slope = chord(i), chord(i); !straight[i] {
			from.Slope, to.Slope = slopes[i], slopes[(i+1)%n]
			from.Curvature = (6*chord(i) - 4*from.Slope - 2*to.Slope) / width(i)
			to.Curvature = (4*to.Slope + 2*from.Slope - 6*chord(i)) / width(i)
		}
		if i == 0 || (straight[i] || straight[i-1]) && from != knots[len(knots)-1] {
			knots = append(knots, from)
		}
		knots = append(knots, to)
	}
	return cam.NewQuinticSpline(knots)
}
