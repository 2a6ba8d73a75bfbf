package drilling

import (
	"fmt"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// A draft is a plan in the making, with the sheet that it takes its figures from.
type draft struct {
	Plan
	sheet datasheet.Sheet
}

// take returns a figure of the sheet, or zero if it has none, and records it in the plan.
// The plan lists its figures in the order in which they are taken.
func (d *draft) take(key string) float64 {
	f, ok := d.sheet.Lookup(key)
	if ok {
		d.Figures = append(d.Figures, f)
	}
	value, _ := f.Value.Value()
	return value
}

// show records figures that are not drawn from, but that a reader of the plan needs.
func (d *draft) show(keys ...string) {
	for _, key := range keys {
		d.take(key)
	}
}

func (d *draft) has(key string) bool {
	_, ok := d.sheet.Lookup(key)
	return ok
}

func (d *draft) unplaced() error {
	return fmt.Errorf("%w: our copy of %s's catalog gives no positions of holes for %s",
		ErrNoFigures, d.sheet.Vendor.Name(), d.Code)
}

// leaveOut says what is not drawn, and which figure the catalog lacks.
func (d *draft) leaveOut(what, figure string) {
	d.LeftOut = append(d.LeftOut, what+" left out: our copy of the catalog does not give "+figure+".")
}

func (d *draft) line(layer Layer, from, to Point) { d.Lines = append(d.Lines, Line{layer, from, to}) }

func (d *draft) circle(layer Layer, centre Point, diameterMM float64) {
	d.Arcs = append(d.Arcs, Arc{layer, centre, diameterMM / 2, 0, 360})
}

func planOf(sheet datasheet.Sheet) (Plan, error) {
	d := draft{sheet: sheet, Plan: Plan{
		Code: sheet.Code, Vendors: []catalog.Vendor{sheet.Vendor},
		Pieces: []Piece{}, Holes: []Hole{}, Lines: []Line{}, Arcs: []Arc{}, Figures: []datasheet.Figure{},
		LeftOut: []string{}, Notes: []string{}, Assumptions: []Assumption{},
	}}
	var err error
	switch c := partno.MustParse(sheet.Code).(type) {
	case partno.RollerRack:
		err = d.racks(c)
	case partno.RollerRing:
		err = d.ring(c)
	case partno.TorqueLimiter:
		err = d.limiter(c)
	default:
		err = d.unplaced()
	}
	if err != nil {
		return Plan{}, err
	}
	d.Notes = append(d.Notes, "Our copy of the catalog has no drawings, so what each letter of its table measures "+
		"is our reading. Compare the vendor's drawing before you drill.")
	return d.Plan, nil
}

func (p *Plan) assume(id, taken, otherwise string) {
	p.Assumptions = append(p.Assumptions, Assumption{ID: id, Affects: "holes", Taken: taken, Otherwise: otherwise})
}
