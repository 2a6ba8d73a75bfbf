package drilling

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/sheets"
)

func (d *draft) racks(c partno.RollerRack) error {
	v := d.sheet.Vendor
	if !d.has("first_hole_mm") {
		return d.unplaced()
	}
	run := sheets.Lay(v, c.Frame, c.Pieces[0], c.Pieces[1])
	if len(run) == 0 {
		return fmt.Errorf("%w: add the options and the length to %s", ErrNoFigures, d.Code)
	}
	lengthMM := d.take("length_mm")
	d.show("laying_order", "holes")
	side := row{Hole: Hole{DiameterMM: d.take("hole_diameter_mm")}}
	side.XMM, side.pitchMM, side.YMM = d.take("first_hole_mm"), d.take("hole_pitch_mm"), d.take("hole_height_mm")
	d.show("bolt_thread_mm")
	taps := d.bottomTaps(c.Holes == "Y")

	fromMM := 0.0
	for _, s := range run {
		holes, listed := s.SideHoles.Value()
		if !listed {
			return fmt.Errorf("%w: %s's catalog does not give the holes of a rack of %d mm",
				ErrNoFigures, v.Name(), s.LengthMM)
		}
		for range s.Count {
			piece := Piece{fromMM, float64(s.LengthMM), !s.Standard}
			d.Pieces = append(d.Pieces, piece)
			d.drill(side, int(holes))
			if taps.Underside {
				// Every listed length is a stock rack less whole pitches of the taps, so the row goes on to its end.
				d.drill(taps, 1+int((piece.LengthMM-taps.XMM)/taps.pitchMM))
			}
			fromMM += piece.LengthMM
		}
	}
	if taps.Underside && !run[len(run)-1].Standard {
		d.assume(AssumedCutTaps, "A cut rack keeps the bottom taps of the stock rack that it is cut from.",
			"The catalog lists the taps of stock lengths only: ask "+v.Name()+" to confirm them.")
	}
	if note := sheets.CutEndNote(v, run); note != "" {
		d.Notes = append(d.Notes, note)
	}
	d.outlines(lengthMM, taps)
	d.pinionOnRack(lengthMM)
	return nil
}

// A row is equal holes along a piece, given by the first.
type row struct {
	Hole
	pitchMM float64
}

// drill puts a row into the piece that was laid last.
func (d *draft) drill(r row, count int) {
	r.Piece = len(d.Pieces)
	r.XMM += d.Pieces[r.Piece-1].FromMM
	for range count {
		d.Holes = append(d.Holes, r.Hole)
		r.XMM += r.pitchMM
	}
}

// bottomTaps returns the zero row where there are none to draw.
func (d *draft) bottomTaps(ordered bool) (taps row) {
	if !ordered {
		return taps
	}
	if !d.has("tap_thread_mm") {
		d.leaveOut("The bottom taps are", "their pattern")
		return taps
	}
	taps.Underside, taps.DiameterMM = true, d.take("tap_thread_mm")
	taps.ThreadMM, taps.DepthMM, taps.pitchMM = int(taps.DiameterMM), d.take("tap_depth_mm"), d.take("tap_pitch_mm")
	taps.XMM, taps.YMM = d.take("first_tap_mm"), -d.take("width_mm")/2
	if lastMM := d.take("last_tap_mm"); lastMM != taps.XMM {
		near, far := number.Format(taps.XMM, 6)+" mm", number.Format(lastMM, 6)+" mm"
		d.assume(AssumedTapEnd,
			"The bottom taps begin "+near+" from the first end of each piece, and stop "+far+" from the other.",
			"Our copy of the catalog does not show which end is which: check the rack, and if it is the other way "+
				"round, begin at "+far+".")
	}
	return taps
}

func (d *draft) outlines(lengthMM float64, taps row) {
	heightMM, pitchLineMM := d.take("height_mm"), d.take("pitch_line_height_mm")
	if heightMM == 0 {
		d.leaveOut("The outlines are", "the height of this rack")
	}
	for i, p := range d.Pieces {
		if heightMM > 0 {
			d.rectangle(p, heightMM)
		}
		if taps.Underside {
			d.rectangle(p, 2*taps.YMM)
		}
		if i > 0 {
			d.line(Joints, Point{p.FromMM, 2 * taps.YMM}, Point{p.FromMM, max(heightMM, pitchLineMM)})
		}
	}
	d.line(Pitch, Point{0, pitchLineMM}, Point{lengthMM, pitchLineMM})
}

// rectangle draws one face of a piece, from the edge at y = 0.
func (d *draft) rectangle(p Piece, toYMM float64) {
	endMM := p.FromMM + p.LengthMM
	corners := [...]Point{{p.FromMM, 0}, {endMM, 0}, {endMM, toYMM}, {p.FromMM, toYMM}}
	for i, corner := range corners {
		d.line(Outline, corner, corners[(i+1)%len(corners)])
	}
}

// pinionOnRack draws the pinion at both ends of its travel, and the room that it sweeps between them.
// The shortest listed rack of every frame leaves some travel.
func (d *draft) pinionOnRack(lengthMM float64) {
	axisMM, outerMM := d.take("pinion_axis_height_mm"), d.take("pinion_outer_diameter_mm")
	d.show("travel_mm")
	from := d.take("end_margin_mm")
	to := lengthMM - from
	d.TravelFromMM, d.TravelToMM = catalog.Known(from), catalog.Known(to)
	d.circle(Pinion, Point{from, axisMM}, outerMM)
	d.circle(Pinion, Point{to, axisMM}, outerMM)
	for _, y := range []float64{axisMM, axisMM + outerMM/2} {
		d.line(Pinion, Point{from, y}, Point{to, y})
	}
}
