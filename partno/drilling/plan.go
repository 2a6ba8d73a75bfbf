// Package drilling lays out the holes of a run of racks, a ring or a torque limiter,
// from its order code, and writes them as CSV or as a DXF drawing.
//
// It draws only what the vendor's catalog gives. Where a figure is missing it refuses, or
// leaves that part out and says so in [Plan.LeftOut]. It never borrows another vendor's figure.
package drilling

import (
	"errors"
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/guess"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// The kinds of failure of [For], beside a [*partno.ParseError].
var (
	// ErrVendorNeeded is for a code that Kamo and RAS both have, with plans that differ.
	ErrVendorNeeded = errors.New("drilling: name the vendor")
	// ErrNoFigures is for a part whose holes the catalog does not place, or a code that stops too early to say.
	ErrNoFigures = errors.New("drilling: no plan")
)

// Assumption is a guess that the plan rests on. Its fields are ID, Affects, Taken and Otherwise.
type Assumption = guess.Assumption

// The IDs of assumptions.
const (
	AssumedVendor     = "vendor"      // the code is standard at one vendor, and could be agreed with another
	AssumedTapEnd     = "tap-end"     // which end of a rack its first bottom tap is near
	AssumedHolesPhase = "holes-phase" // how a limiter's two circles of holes are turned to each other
)

// Plan is a flat drawing of a part, in millimetres. Its slices are never nil.
//
// A run of racks is seen from the side. Its x is from the first end, and its y is up from the
// underside. The underside is folded down about that edge, so its taps have a negative y.
// A ring or a limiter has its centre at the origin, and its first hole on the x axis.
type Plan struct {
	Code    string           `json:"code"`    // canonical; of a set, the rack or ring
	Vendors []catalog.Vendor `json:"vendors"` // both Kamo and RAS, where they agree
	Pieces  []Piece          `json:"pieces"`  // of a run of racks, in their laying order
	Holes   []Hole           `json:"holes"`   // by piece; of a rack, the side holes and then the taps
	Lines   []Line           `json:"lines"`
	Arcs    []Arc            `json:"arcs"`
	// The x between which the pinion's centre may travel on a rack. No catalog gives a rule: ours
	// keeps the pinion's pitch radius, in whole teeth, free at each end, as package selection does.
	TravelFromMM catalog.Figure `json:"travel_from_mm"`
	TravelToMM   catalog.Figure `json:"travel_to_mm"`
	// Figures are those of the data sheet that the plan is drawn from.
	Figures []datasheet.Figure `json:"figures"`
	// LeftOut has a sentence for each thing that is not drawn, with the figure that is missing.
	LeftOut     []string     `json:"left_out"`
	Notes       []string     `json:"notes"`
	Assumptions []Assumption `json:"assumptions"`
}

// Point is a place in a [Plan].
type Point struct {
	XMM float64 `json:"x_mm"`
	YMM float64 `json:"y_mm"`
}

// Piece is one rack of a run.
type Piece struct {
	FromMM   float64 `json:"from_mm"`
	LengthMM float64 `json:"length_mm"`
	Cut      bool    `json:"cut"` // its far end is cut, and cannot be joined
}

// Hole is one hole in the part. The machine needs a matching one.
type Hole struct {
	Point
	DiameterMM float64 `json:"diameter_mm"` // of a tapped hole, that of the thread
	Piece      int     `json:"piece"`       // from 1
	// These are zero for a plain hole that goes through.
	ThreadMM           int     `json:"thread_mm,omitempty"` // 8 for M8
	DepthMM            float64 `json:"depth_mm,omitempty"`
	CounterboreMM      float64 `json:"counterbore_mm,omitempty"`
	CounterboreDepthMM float64 `json:"counterbore_depth_mm,omitempty"`
	Underside          bool    `json:"underside,omitempty"` // a bottom tap of a rack
}

// Layer says what a line or arc shows. It is the name of its layer in a DXF file.
type Layer string

// The layers. Later releases may add to them.
const (
	Outline    Layer = "OUTLINE" // through the tips: the teeth are not drawn
	Joints     Layer = "JOINTS"
	Pitch      Layer = "PITCH"
	Pinion     Layer = "PINION" // the room that it needs, and the path of its centre
	BoltCircle Layer = "BOLT_CIRCLE"
)

// Line is a straight line.
type Line struct {
	Layer Layer `json:"layer"`
	From  Point `json:"from"`
	To    Point `json:"to"`
}

// Arc runs anticlockwise from the angle FromDeg. With a sweep of 360° it is a circle.
type Arc struct {
	Layer    Layer   `json:"layer"`
	Centre   Point   `json:"centre"`
	RadiusMM float64 `json:"radius_mm"`
	FromDeg  float64 `json:"from_deg"`
	SweepDeg float64 `json:"sweep_deg"`
}

// For returns the plan of a Kamo or RAS rack, ring or set, or of a TGX limiter. The pieces of a
// rack's code are laid as one run. [partno.ForVendor] says whose code it is.
//
// The error is that of [partno.DataSheets], or wraps [ErrVendorNeeded] or [ErrNoFigures].
func For(code string, options ...partno.Option) (Plan, error) {
	sheets, err := partno.DataSheets(code, options...)
	if err != nil {
		return Plan{}, err
	}
	sheet := drilledPart(sheets)
	plan, err := planOf(sheet)
	if sheet.Vendor != catalog.Kamo && sheet.Vendor != catalog.RAS {
		return plan, err
	}
	// The caller's options come last, so a vendor that they name is the only one tried.
	other := map[catalog.Vendor]catalog.Vendor{catalog.Kamo: catalog.RAS, catalog.RAS: catalog.Kamo}[sheet.Vendor]
	others, invalid := partno.DataSheets(code, append([]partno.Option{partno.ForVendor(other)}, options...)...)
	if invalid != nil || others[0].Vendor != other {
		return plan, err
	}
	otherPlan, otherErr := planOf(drilledPart(others))
	agree := (err == nil) == (otherErr == nil) && plan.drawsLike(otherPlan)
	switch shared := sheets[len(sheets)-1].Vendor == other; {
	case shared && !agree:
		return Plan{}, fmt.Errorf("%w: Kamo and RAS both have %s, and their plans differ", ErrVendorNeeded, sheet.Code)
	case err != nil:
	case shared:
		plan.Vendors = append(plan.Vendors, other)
	case !agree && otherErr == nil:
		plan.assume(AssumedVendor, "holes",
			"This is "+sheet.Vendor.Name()+"'s plan, since the code is standard only there.",
			other.Name()+"'s plan differs: for that, name the vendor.")
	}
	return plan, err
}

// drilledPart returns the first vendor's sheet of the part that is not a pinion.
func drilledPart(sheets []datasheet.Sheet) datasheet.Sheet {
	if _, isPinion := partno.MustParse(sheets[0].Code).(partno.RollerPinion); isPinion && len(sheets) > 1 &&
		sheets[1].Vendor == sheets[0].Vendor {
		return sheets[1]
	}
	return sheets[0]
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
		err = d.run(c)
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
	return d.Plan, nil
}

func (p Plan) drawsLike(q Plan) bool {
	return slices.Equal(p.Holes, q.Holes) && slices.Equal(p.Lines, q.Lines) && slices.Equal(p.Arcs, q.Arcs)
}

func (p *Plan) assume(id, affects, taken, otherwise string) {
	p.Assumptions = append(p.Assumptions, Assumption{ID: id, Affects: affects, Taken: taken, Otherwise: otherwise})
}

// A draft is a plan in the making, with the sheet that it takes its figures from.
type draft struct {
	Plan
	sheet datasheet.Sheet
}

// take returns a figure of the sheet, or zero if it has none, and records it in the plan.
func (d *draft) take(key string) float64 {
	f, ok := d.sheet.Lookup(key)
	if ok {
		d.Figures = append(d.Figures, f)
	}
	value, _ := f.Value.Value()
	return value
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
