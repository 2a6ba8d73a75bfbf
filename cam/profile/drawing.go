package profile

import (
	"cmp"
	"fmt"

	"github.com/camdrive/camdrive/internal/units"
)

// A Drawing is a part as arcs and lines, which CAD can offset and a machine can
// cut without facets. Each field is a layer.
type Drawing struct {
	// Outline is closed, and keeps within the tolerance of the true curve. Each
	// arc is tangent to the next, except where the part has a corner.
	Outline []Arc `json:"outline"`
	Bore    []Arc `json:"bore,omitempty"`
	Mark    []Arc `json:"mark,omitempty"`
	Pitch   []Arc `json:"pitch,omitempty"`
	Outer   []Arc `json:"outer,omitempty"` // a groove's outer flank

	// Set Inches to have files written in inches. The arcs here stay in millimetres.
	Inches bool `json:"inches,omitempty"`
}

// An Arc is a piece of a circle, or with no sweep a straight line.
type Arc struct {
	From     Point   `json:"from"`
	To       Point   `json:"to"`
	Centre   Point   `json:"centre"`    // unused for a line
	SweepDeg float64 `json:"sweep_deg"` // positive anticlockwise; ±360 for a whole circle
}

func circle(centre Point, radiusMM float64) []Arc {
	start := centre.plus(Point{radiusMM, 0})
	return []Arc{{start, start, centre, 360}}
}

// moved returns the arc under a map that keeps lengths and the sense of turning.
func (a Arc) moved(move func(Point) Point) Arc {
	a.From, a.To = move(a.From), move(a.To)
	if a.SweepDeg != 0 { // a line has no centre
		a.Centre = move(a.Centre)
	}
	return a
}

// DrawingOptions say how closely to draw a part, and what to add to its outline.
type DrawingOptions struct {
	ToleranceMM float64 // from 1e-6 to 1
	BoreMM      float64 // diameter of a hole for the shaft; 0 for none
	Mark        bool    // a small circle on the +y axis, to time the part by
	Pitch       bool    // the pitch curve, line or circle
}

// addHub adds the bore and the mark to a part that is solid out to solidMM.
func (d *Drawing) addHub(o DrawingOptions, solidMM float64) error {
	if o.BoreMM != 0 {
		if err := checkBore(o.BoreMM, solidMM); err != nil {
			return err
		}
		d.Bore = circle(Point{}, o.BoreMM/2)
	}
	if wall := solidMM - o.BoreMM/2; o.Mark {
		d.Mark = circle(Point{0, solidMM - wall/2}, min(wall/6, 1.5))
	}
	return nil
}

func checkBore(boreMM, solidMM float64) error {
	allowed := fmt.Sprintf("less than %.6g mm, where it would break through the outline", 2*solidMM)
	return cmp.Or(checkLength("BoreMM", boreMM), check.Require(boreMM < 2*solidMM, "BoreMM", boreMM, allowed))
}

func (o DrawingOptions) checkNoHub(part string) error {
	if o.BoreMM != 0 || o.Mark {
		return fmt.Errorf("%w: %s has no hub for a bore or a mark", ErrInput, part)
	}
	return nil
}

// fileUnit returns the unit in which files are written.
func fileUnit(inches bool) units.Unit {
	if inches {
		return units.Inch
	}
	return units.MM
}
