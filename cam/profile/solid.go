package profile

import (
	"cmp"
	"fmt"
	"math"
)

// A Solid is a closed surface of triangles. Each edge belongs to two of them.
type Solid struct {
	Vertices []Vertex `json:"vertices"`
	// Triangles index the vertices. They run anticlockwise, seen from outside.
	Triangles [][3]int32 `json:"triangles"`

	// Set Inches to have files written in inches. The vertices here stay in millimetres.
	Inches bool `json:"inches,omitempty"`
}

// SolidOptions say how closely to make a solid.
type SolidOptions struct {
	ToleranceMM  float64 // up to 1
	ClearanceMM  float64 // added all round the roller, so twice to the width of the groove
	MaxTriangles int     // a tolerance that needs more is refused at once; with 0, five million
}

const mostTriangles = 5_000_000

// Solid returns the space that the rollers sweep through the cam. Subtract it from the [Blank] to get the cam.
// Its flanks and its floor keep within the tolerance, also as an STL file has them. It reaches past the
// blank's surface and its faces, so that the subtraction leaves no skin.
//
// Time and memory are linear in the triangles. Only on a very steep roller gear does the time grow somewhat faster.
//
// A clearance can undercut a cam that the roller alone does not. The error is then an [*UndercutError].
func (t Track) Solid(o SolidOptions) (Solid, error) {
	w, err := t.working()
	if err = cmp.Or(err, checkTolerance(o.ToleranceMM),
		check.Within("MaxTriangles", float64(o.MaxTriangles), 0, mostTriangles),
	); err != nil {
		return Solid{}, err
	}
	cutter, err := w.checkedCutter(o)
	if err != nil {
		return Solid{}, err
	}
	return cutter.solid(o.ToleranceMM, cmp.Or(o.MaxTriangles, mostTriangles))
}

// solid counts the triangles before it makes any, so that too many are refused at once.
func (w *sweep) solid(toleranceMM float64, most int) (Solid, error) {
	tooFine := &InputError{"toleranceMM", toleranceMM, fmt.Sprintf("one that needs at most %d triangles", most)}
	net, ok := w.net(toleranceMM, most)
	if !ok {
		return Solid{}, tooFine
	}
	passages, sections := w.passages(net.anglesDeg), 0
	for _, p := range passages {
		sections += len(p.sections)
	}
	vertices := sections * len(net.rails)
	if vertices > most/2 { // each brings two triangles
		return Solid{}, tooFine
	}
	// An STL file has 24 bits for a coordinate, and they may take a tenth of the tolerance.
	if least := 10 * 0x1p-24 * w.farthestMM(); toleranceMM < least {
		return Solid{}, &InputError{"toleranceMM", toleranceMM,
			fmt.Sprintf("%.2g or more, since an STL file is no finer at this size", 1.05*least)}
	}
	s := Solid{
		Vertices:  make([]Vertex, 0, vertices+2*len(passages)), // a passage may have a middle at each end
		Triangles: make([][3]int32, 0, 2*vertices),
	}
	for _, p := range passages {
		w.addPassage(&s, p, net)
	}
	if w.err != nil {
		return Solid{}, w.err
	}
	return s, nil
}

// farthestMM bounds the coordinates of the solid.
func (w *sweep) farthestMM() float64 {
	if w.hasTurret() {
		return w.centreMM + w.tipMM
	}
	return max(w.centreMM, math.Abs(w.blank().FromZMM), w.blank().ToZMM)
}

// cutter returns the sweep of a roller that has the clearance, and that stands out of the blank.
func (w *sweep) cutter(o SolidOptions) (*sweep, error) {
	if err := check.Within("ClearanceMM", o.ClearanceMM, 0, min(w.rollerMM, (w.centreMM-w.tipMM)/2)); err != nil {
		return nil, err
	}
	c := *w
	c.rollerMM += o.ClearanceMM
	c.tipMM += o.ClearanceMM
	// This is more than the lid of the groove sags or twists between two sections.
	beyondMM := (c.tipMM-c.rootMM+c.rollerMM)/20 + o.ToleranceMM + o.ClearanceMM
	c.rootMM -= beyondMM
	if c.hasTurret() {
		return &c, c.setReach(c.faceMM + beyondMM)
	}
	return &c, nil
}

// checkedCutter refuses a cutter that undercuts. Its cures are sizes of the cam itself, and not of the cutter.
func (w *sweep) checkedCutter(o SolidOptions) (*sweep, error) {
	cutter, err := w.cutter(o)
	if err != nil {
		return nil, err
	}
	return cutter, w.checkMargin(func(resized *sweep) (Extreme, string) {
		cutter, err := resized.cutter(o)
		if err != nil {
			return Extreme{Value: math.Inf(-1)}, ""
		}
		margin, fault := cutter.weakest()
		return margin, "with the clearance, or just outside the blank, " + fault
	})
}
