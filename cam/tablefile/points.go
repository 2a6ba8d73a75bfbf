package tablefile

import (
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
)

func (t *table) readPoints() error {
	values, err := t.numbers(t.used)
	if err != nil {
		return err
	}
	if values, err = t.inOrder(values); err != nil {
		return err
	}
	degPerX := 360 / t.TurnLength
	for _, row := range values {
		t.Points = append(t.Points, cam.Point{
			AngleDeg: row[0] * degPerX, Position: row[1] * t.scale,
			Slope: row[2] * t.scale / degPerX, Curvature: row[3] * t.scale / (degPerX * degPerX),
		})
	}
	// A turn of 2π or 1/3 s cannot be written exactly. Its last row is the end if it is far nearer than a step.
	if n := len(t.Points); n > 2 && t.TurnLength != 360 {
		last, end := &t.Points[n-1], t.Points[0].AngleDeg+360
		if math.Abs(last.AngleDeg-end) < min(0.2, (last.AngleDeg-t.Points[n-2].AngleDeg)/20) {
			last.AngleDeg = end
		}
	}
	return t.readSpans()
}

// inOrder makes x rise from row to row. A row that is given twice counts once, as where two segments were pasted
// together. An x that passes the end of the turn and begins again goes on into the next turn.
func (t *table) inOrder(values [][4]float64) (rising [][4]float64, _ error) {
	var rows []row
	wrap := 0.0
	for i, v := range values {
		if i+1 < len(values) && v == values[i+1] {
			continue // the later row has the kind of the span that follows
		}
		if n := len(rising); n > 0 && v[0]+wrap <= rising[n-1][0] {
			before, last := rising[n-1], values[len(values)-1]
			// A turn begins again only once, by a long way back, and the table then stops short of a second turn.
			beginsAgain := wrap == 0 && before[0]-v[0] > t.TurnLength/2 && last[0] <= values[0][0]
			if !beginsAgain {
				const message = "row %d: the angle %g does not follow %g; each must be above the last"
				return nil, refuse(message, t.rows[i].number, v[0], before[0]-wrap)
			}
			if v[0]+t.TurnLength == before[0] && slices.Equal(v[1:], before[1:]) { // 360, and then 0
				rising, rows = rising[:n-1], rows[:n-1]
			}
			wrap = t.TurnLength
			const taken = "The angle goes back to %g in row %d. That is read as %g, in the next turn."
			t.assume(AssumedMaster, fmt.Sprintf(taken, v[0], t.rows[i].number, v[0]+wrap),
				"If it is a mistake, correct that row.")
		}
		v[0] += wrap
		rising, rows = append(rising, v), append(rows, t.rows[i])
	}
	t.rows = rows
	return rising, nil
}
