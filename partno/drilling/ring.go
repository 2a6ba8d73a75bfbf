package drilling

import (
	"fmt"
	"math"

	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/sheets"
)

// polar rounds to 0.1 µm, so that a hole on an axis has a coordinate of exactly 0.
func polar(radiusMM, deg float64) Point {
	sin, cos := math.Sincos(deg * math.Pi / 180)
	round := func(mm float64) float64 { return math.Round(mm*1e4)/1e4 + 0 } // adding 0 turns −0 into 0
	return Point{round(radiusMM * cos), round(radiusMM * sin)}
}

// drillCircle spaces equal holes evenly, from the x axis.
func (d *draft) drillCircle(h Hole, count, circleMM float64) {
	h.Piece = 1
	for i := range int(count) {
		h.Point = polar(circleMM/2, 360*float64(i)/count)
		d.Holes = append(d.Holes, h)
	}
}

func (d *draft) ring(c partno.RollerRing) error {
	switch {
	case c.Teeth == 0:
		return fmt.Errorf("%w: add the number of teeth to %s", ErrNoFigures, d.Code)
	case c.Series == "RGD" && c.Segments[0].AngleDeg == 0:
		return fmt.Errorf("%w: add the segments to %s", ErrNoFigures, d.Code)
	}
	boreMM, outerMM, circleMM := d.take("bore_mm"), d.take("outer_diameter_mm"), d.take("bolt_circle_mm")
	hole := Hole{DiameterMM: d.take("hole_diameter_mm")}
	hole.CounterboreMM, hole.CounterboreDepthMM = d.take("counterbore_mm"), d.take("counterbore_depth_mm")
	d.show("bolt_thread_mm")
	arcDeg, pinionDeg := 360.0, 0.0
	if c.Series == "RGD" {
		arcDeg = d.segments(c, boreMM/2, outerMM/2)
		pinionDeg = math.Mod(arcDeg, 360) / 2 // the middle of an arc; a full circle has it on the x axis
	} else {
		d.circle(Outline, Point{}, boreMM)
		d.circle(Outline, Point{}, outerMM)
		d.drillCircle(hole, d.take("holes"), circleMM)
		d.Notes = append(d.Notes,
			"We take the holes to be evenly spaced. Our copy of the catalog does not show how they stand to the teeth.")
	}
	if d.has("dimension_g_mm") { // the ring has a hub
		d.leaveOut("The dimensions E, F and G are", "what they measure")
	}
	if c.Series == "CGA" {
		d.leaveOut("Any counterbores are", "them")
	}
	d.Arcs = append(d.Arcs,
		Arc{Layer: BoltCircle, RadiusMM: circleMM / 2, SweepDeg: arcDeg},
		Arc{Layer: Pitch, RadiusMM: d.take("pitch_diameter_mm") / 2, SweepDeg: arcDeg})
	d.circle(Pinion, polar(d.take("centre_distance_mm"), pinionDeg), d.take("pinion_outer_diameter_mm"))
	return nil
}

// segments draws each one anticlockwise from the x axis, and returns their whole arc.
func (d *draft) segments(c partno.RollerRing, innerMM, outerMM float64) float64 {
	ring, _ := kamo.LookupRing(c.Series, c.Frame, c.Teeth)
	counts := sheets.CountSegments(ring, c.Segments[0], c.Segments[1])
	arcDeg, fromDeg := d.take("arc_deg"), 0.0
	d.show("usable_arc_deg", "hole_pitch_deg")
	for _, kind := range []int{1, 0} { // the end segment joins the clockwise side of a main one
		if counts[kind] > 0 {
			key := [...]string{"main", "end"}[kind] + "_segment"
			d.show(key+"_deg", key+"_holes")
		}
		for range counts[kind] {
			sweepDeg := ring.Segments[kind].AngleDeg
			for _, radiusMM := range []float64{innerMM, outerMM} {
				d.Arcs = append(d.Arcs, Arc{Layer: Outline, RadiusMM: radiusMM, FromDeg: fromDeg, SweepDeg: sweepDeg})
			}
			for _, deg := range []float64{fromDeg, fromDeg + sweepDeg} {
				d.line(Outline, polar(innerMM, deg), polar(outerMM, deg))
			}
			if fromDeg > 0 || arcDeg == 360 {
				d.line(Joints, polar(innerMM, fromDeg), polar(outerMM, fromDeg))
			}
			fromDeg += sweepDeg
		}
	}
	d.leaveOut("The holes are", "the angle from the end of a segment to its first hole")
	return arcDeg
}
