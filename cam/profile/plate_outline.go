package profile

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// Outline returns the working outline, the surface that the follower touches,
// in order of cam angle. No chord strays from the true curve by more than
// toleranceMM, from 1e-6 to 1. If the cam cannot be made, the error is an
// [*UndercutError]. For both flanks of a groove, see [Plate.Polygons].
func (p Plate) Outline(toleranceMM float64) (Outline, error) {
	d, _, err := p.drawn(DrawingOptions{ToleranceMM: toleranceMM})
	if err != nil {
		return nil, err
	}
	return d.polygon(d.workingPaths(), toleranceMM)
}

// PitchCurve returns the path over the cam of the roller's centre, of a knife
// edge, or of the point where a flat face meets its axis, to the same tolerance as
// [Plate.Outline]. It exists even if the cam is undercut.
func (p Plate) PitchCurve(toleranceMM float64) (Outline, error) {
	d, err := p.disc()
	if err = cmp.Or(err, checkTolerance(toleranceMM)); err != nil {
		return nil, err
	}
	return d.polygon(d.pitchPaths(), toleranceMM)
}

// Polygons is [Plate.Drawing] in chords, whose ends lie on the true curves.
func (p Plate) Polygons(o DrawingOptions) (Polygons, error) {
	d, hub, err := p.drawn(o)
	if err != nil {
		return Polygons{}, err
	}
	all := Polygons{Bore: hub.Bore, Mark: hub.Mark}
	all.Outline, err = d.polygon(d.workingPaths(), o.ToleranceMM)
	if err == nil && d.groove {
		all.Outer, err = d.polygon(d.flank(outer).workingPaths(), o.ToleranceMM)
	}
	if err == nil && o.Pitch {
		all.Pitch, err = d.polygon(d.pitchPaths(), o.ToleranceMM)
	}
	if err != nil {
		return Polygons{}, err
	}
	return all, nil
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

// drawn checks that a cam can be drawn, and returns a drawing that has only its hub.
func (p Plate) drawn(o DrawingOptions) (d disc, hub Drawing, err error) {
	d, err = p.disc()
	if err = cmp.Or(err, checkTolerance(o.ToleranceMM)); err == nil {
		err = cmp.Or(d.checkUndercut(), hub.addHub(o, d.baseMM))
	}
	return d, hub, err
}

// polygon flattens paths, more finely than asked if a thin lobe needs it.
func (d disc) polygon(paths []path, toleranceMM float64) (Outline, error) {
	d.workLeft = math.MaxInt // mostPoints bounds a polygon, and a fine one may take it all
	for finer := toleranceMM; finer > 1e-10; finer /= 4 {
		points, err := flatten(paths, finer)
		if d.err != nil {
			return nil, d.err
		}
		if err != nil {
			break
		}
		if _, crosses := Outline(points).crossing(); !crosses && len(points) >= 3 {
			return points, nil
		}
	}
	return nil, tooManyPoints(toleranceMM)
}

// arcs fits arcs to paths, more finely than asked if they would cross in a thin lobe.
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

func (d disc) workingPaths() []path {
	contact := func(state cam.State) Point { return d.touch(state).contact }
	heading := d.pitchHeading // a roller's outline runs parallel to its pitch curve
	if d.flat {
		heading = func(cam.State) Point { return Point{d.sense, 0} }
	}
	var paths []path
	for _, s := range d.stretches {
		if s.stepV != 0 && !d.knife() {
			// The contact sweeps along the follower while the cam stands at one angle.
			sweeping := func(f func(cam.State) Point) func(float64) Point {
				return func(share float64) Point {
					state := s.states[0]
					state.V -= (1 - share) * s.stepV
					return d.onCam(f(state), s.anglesDeg[0])
				}
			}
			paths = append(paths, path{at: sweeping(contact), heading: sweeping(heading), grid: evenGrid(0, 1, 16)})
		}
		paths = append(paths, d.pathOver(s, contact, heading))
	}
	return paths
}

func (d disc) pitchPaths() []path {
	trace := func(state cam.State) Point { return d.trace(state).at }
	var paths []path
	for _, s := range d.stretches {
		paths = append(paths, d.pathOver(s, trace, d.pitchHeading))
	}
	return paths
}

func (d disc) pitchHeading(state cam.State) Point { return d.overCam(d.trace(state)) }

// pathOver returns the path that a point and a heading, in the machine's frame, take over the cam in a stretch.
func (d disc) pathOver(s stretch, point, heading func(cam.State) Point) path {
	onCam := func(f func(cam.State) Point) func(float64) Point {
		return func(angleDeg float64) Point { return d.onCam(f(d.tracing(angleDeg)), angleDeg) }
	}
	p := d.path(s, onCam(point), onCam(heading))
	if s.still { // a dwell is a true arc about the shaft
		p.sweepDeg = -d.sense * (s.anglesDeg[len(s.anglesDeg)-1] - s.anglesDeg[0])
	}
	return p
}
