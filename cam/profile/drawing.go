package profile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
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

// drawn checks that a cam can be drawn, and returns a drawing that has only its hub.
func (p Plate) drawn(o DrawingOptions) (d disc, hub Drawing, err error) {
	d, err = p.disc()
	if err = cmp.Or(err, checkTolerance(o.ToleranceMM)); err == nil {
		err = cmp.Or(d.checkUndercut(), hub.addHub(o, d.baseMM))
	}
	return d, hub, err
}

// Drawing returns the working outline as arcs, and a groove's outer flank, with the
// errors of [Plate.Outline]. A dwell is a true arc about the camshaft.
func (p Plate) Drawing(o DrawingOptions) (Drawing, error) {
	d, drawing, err := p.drawn(o)
	if err == nil {
		drawing.Outline, err = d.arcs(d.workingPaths(), o.ToleranceMM)
	}
	if err == nil && d.groove {
		drawing.Outer, err = d.arcs(d.flank(outer).workingPaths(), o.ToleranceMM)
	}
	if err == nil && o.Pitch {
		drawing.Pitch, err = d.arcs(d.pitchPaths(), o.ToleranceMM)
	}
	if err != nil {
		return Drawing{}, err
	}
	return drawing, nil
}

// arcs is to a drawing what [disc.polygon] is to an outline.
func (d disc) arcs(paths []path, toleranceMM float64) ([]Arc, error) {
	for finer := toleranceMM; finer > 1e-8; finer /= 4 {
		arcs, err := fitArcs(paths, finer)
		if d.err != nil {
			return nil, d.err
		}
		if err != nil {
			break
		}
		arcs = joined(arcs)
		if _, crosses := polygonOf(arcs, finer/4).crossing(); !crosses {
			return arcs, nil
		}
	}
	return nil, tooManyPoints(toleranceMM)
}

// Drawing returns [Rack.Outline] as arcs and lines. A rack takes no bore and no mark.
func (r Rack) Drawing(o DrawingOptions) (Drawing, error) {
	g, err := r.gear()
	if err = cmp.Or(err, o.checkNoHub("a rack")); err != nil {
		return Drawing{}, err
	}
	arcs, err := g.toothArcs(r.Teeth, o.ToleranceMM)
	if err != nil {
		return Drawing{}, err
	}
	for _, corner := range r.corners(arcs[0].From.YMM) {
		arcs = append(arcs, Arc{From: corner})
	}
	d := Drawing{Outline: joined(arcs)}
	if o.Pitch {
		d.Pitch = []Arc{{To: Point{float64(r.Teeth) * g.PitchMM, 0}}}
	}
	return d, nil
}

// Drawing returns [Ring.Outline] as arcs. An internal ring takes no bore and no mark.
func (r Ring) Drawing(o DrawingOptions) (Drawing, error) {
	g, err := r.gear()
	if err != nil {
		return Drawing{}, err
	}
	var d Drawing
	if r.Internal {
		err = o.checkNoHub("an internal ring")
	} else {
		err = d.addHub(o, g.pitchRadius(r.Teeth)+g.rootMM())
	}
	if err != nil {
		return Drawing{}, err
	}
	arcs, err := g.toothArcs(r.Teeth, o.ToleranceMM)
	if err != nil {
		return Drawing{}, err
	}
	if d.Outline = joined(arcs); o.Pitch {
		d.Pitch = circle(Point{}, g.pitchRadius(r.Teeth))
	}
	return d, nil
}

// toothArcs is [gear.teeth] in arcs.
func (g gear) toothArcs(count int, toleranceMM float64) ([]Arc, error) {
	if err := checkTolerance(toleranceMM); err != nil {
		return nil, err
	}
	// With a coarser tolerance, the flanks of a narrow tip could cross.
	flank, err := fitArcs([]path{g.flankPath()}, min(toleranceMM, g.PitchMM/200))
	if err != nil {
		return nil, err
	}
	corner := g.bite(g.tipTurn).contact
	tooth := append(slices.Clone(flank), Arc{
		From: g.place(corner), To: g.place(spot{g.PitchMM - corner.along, corner.height}),
		SweepDeg: 0 - math.Abs(g.curvature)*(g.PitchMM-2*corner.along)/radPerDeg,
	})
	for _, a := range slices.Backward(flank) {
		a.From, a.To = a.To, a.From // mirrored and reversed, it turns the same way
		tooth = append(tooth, a.moved(func(p Point) Point { return g.shifted(Point{-p.XMM, p.YMM}, 1) }))
	}
	if count > mostArcs/len(tooth) {
		return nil, tooManyPoints(toleranceMM)
	}
	arcs := make([]Arc, 0, count*len(tooth))
	for i := range count {
		for _, a := range tooth {
			arcs = append(arcs, a.moved(func(p Point) Point { return g.shifted(p, i) }))
		}
	}
	return arcs, nil
}
