package profile

import (
	"cmp"
	"math"
	"slices"
)

// Outline returns the whole rack: the teeth from left to right, then the two
// corners of its back. No chord strays from the true curve by more than
// toleranceMM, from 1e-6 to 1.
//
// The flank is a trochoid, the path of a roller's centre, offset by the roller's
// radius. If a roller would cut into it the error is an [*UndercutError]; if the
// flanks meet below the tip height it is an [*InputError] that gives their height.
func (r Rack) Outline(toleranceMM float64) (Outline, error) {
	g, err := r.gear()
	if err != nil {
		return nil, err
	}
	teeth, err := g.toothChords(r.Teeth, toleranceMM)
	if err != nil {
		return nil, err
	}
	return append(teeth, r.corners(teeth[0].YMM)...), nil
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
		arcs = append(arcs, Arc{From: corner}) // joined gives each its end
	}
	d := Drawing{Outline: joined(arcs)}
	if o.Pitch {
		d.Pitch = []Arc{{To: Point{float64(r.Teeth) * g.PitchMM, 0}}}
	}
	return d, nil
}

// corners returns the end of the last tooth space, and the two corners of the back.
func (r Rack) corners(rootMM float64) []Point {
	length, back := float64(r.Teeth)*r.Pinion.PitchMM, rootMM-cmp.Or(r.BackMM, r.Pinion.PitchMM)
	return []Point{{length, rootMM}, {length, back}, {0, back}}
}

// Outline returns the toothed edge of the ring, clockwise, with the tolerance and
// the errors of [Rack.Outline]. The flank is an offset epitrochoid, or for an
// internal ring a hypotrochoid. An internal ring with few more teeth than the
// pinion has rollers is refused as undercut where its teeth would overhang.
func (r Ring) Outline(toleranceMM float64) (Outline, error) {
	g, err := r.gear()
	if err != nil {
		return nil, err
	}
	return g.toothChords(r.Teeth, toleranceMM)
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
	d.Outline = joined(arcs)
	if o.Pitch {
		d.Pitch = circle(Point{}, g.pitchRadius(r.Teeth))
	}
	return d, nil
}

// toothChords returns count teeth, from the middle of one space up to that of another.
func (g gear) toothChords(count int, toleranceMM float64) (Outline, error) {
	if err := checkTolerance(toleranceMM); err != nil {
		return nil, err
	}
	corner := g.bite(g.tipTurn).contact
	flank, err := flatten([]path{g.flankPath()}, toleranceMM)
	if err != nil {
		return nil, err
	}
	land, err := flatten([]path{{
		at:   func(along float64) Point { return g.place(spot{along, corner.height}) },
		grid: evenGrid(corner.along, g.PitchMM-corner.along, 4),
	}}, toleranceMM)
	if err != nil {
		return nil, err
	}
	if count > mostPoints/(2*len(flank)+len(land)) {
		return nil, tooManyPoints(toleranceMM)
	}

	rising := append(flank, land...)
	var outline Outline
	for tooth := range count {
		for _, p := range rising {
			outline = append(outline, g.shifted(p, tooth))
		}
		for i := len(flank); i > 0; i-- { // the mirror image, from the tip's corner down
			outline = append(outline, g.shifted(Point{-rising[i].XMM, rising[i].YMM}, tooth+1))
		}
	}
	return outline, nil
}

// toothArcs is [gear.toothChords] in arcs.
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

// flankPath runs from the root to the tip, square to the line from the contact to the roller's centre.
func (g gear) flankPath() path {
	side := -1.0
	if g.curvature < 0 { // an internal ring is drawn with its teeth down
		side = 1
	}
	return path{
		at: func(turn float64) Point { return g.place(g.bite(turn).contact) },
		heading: func(turn float64) Point {
			b := g.bite(turn)
			return g.place(b.centre).minus(g.place(b.contact)).left().times(side)
		},
		grid: g.flankGrid(),
	}
}

// shifted returns a point so many teeth farther on.
func (g gear) shifted(p Point, teeth int) Point {
	along := float64(teeth) * g.PitchMM
	if g.curvature == 0 {
		return p.plus(Point{along, 0})
	}
	return p.turned(-math.Abs(g.curvature) * along)
}
