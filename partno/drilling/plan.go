// Package drilling lays out the holes of a run of racks, a ring or a torque limiter,
// from its order code, and writes them as CSV or as a DXF drawing.
//
// It draws only what the vendor's catalog gives. Where a figure is missing it refuses, or
// leaves that part out and says so in [Plan.LeftOut]. It never borrows another vendor's figure.
//
// Start with [For].
package drilling

import (
	"errors"
	"math"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/guess"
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
	AssumedCutTaps    = "cut-taps"    // a cut rack has the bottom taps of the stock rack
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

// At returns the point at a share of the way along the arc, from 0 at its start to 1 at its end.
func (a Arc) At(share float64) Point {
	share = min(max(share, 0), 1)
	sin, cos := math.Sincos(math.Mod(a.FromDeg, 360)*math.Pi/180 + share*(a.SweepDeg/180)*math.Pi)
	return Point{a.Centre.XMM + a.RadiusMM*cos, a.Centre.YMM + a.RadiusMM*sin}
}
