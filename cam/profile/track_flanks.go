package profile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// A TrackPoint is a place where a roller touches a flank of a [Track].
type TrackPoint struct {
	AngleDeg float64 `json:"angle_deg"`
	Roller   int     `json:"roller"`   // from 1; a barrel has only one
	Side     int     `json:"side"`     // 1 for the flank towards +z, and −1 for the other
	DepthMM  float64 `json:"depth_mm"` // along the roller, from its root
	Vertex
}

// Flanks returns five points along each flank of each roller that is in the cam, at each of the cam angles.
// Where a roller enters or leaves a roller gear, some lie outside the blank.
func (t Track) Flanks(anglesDeg ...float64) ([]TrackPoint, error) {
	w, err := t.working()
	if err != nil {
		return nil, err
	}
	var points []TrackPoint
	depthsMM, count := evenGrid(0, w.tipMM-w.rootMM, 4), max(w.rollers, 1)
	for _, angleDeg := range anglesDeg {
		if err := check.Within("anglesDeg", angleDeg, -1e6, 1e6); err != nil {
			return nil, err
		}
		s := w.at(angleDeg)
		for roller, last := w.inReach(s); roller <= last; roller++ {
			f := w.frame(w.pose(s, roller), angleDeg)
			number := (roller%count+count)%count + 1 // the turret numbers its rollers without end, and below 0
			for _, side := range [...]int{1, -1} {
				for _, depthMM := range depthsMM {
					at := w.point(&f, w.rootMM+depthMM, float64(side)*w.rollerMM)
					points = append(points, TrackPoint{angleDeg, number, side, depthMM, at})
				}
			}
		}
	}
	if w.err != nil {
		return nil, w.err
	}
	return points, nil
}

// Drawing unrolls the surface of a barrel. Its outline is the two edges of the groove, with a line
// across each end, and its pitch curve is the path of the roller's axis. It takes no bore and no mark.
//
// The surface is seen from outside, with z upwards. So cam angle 0 is on the right, at x = 2π·RadiusMM.
// The edges are not a roller's radius away from the pitch curve, as they would be on a flat cam.
func (t Track) Drawing(o DrawingOptions) (Drawing, error) {
	w, err := t.working()
	if err = cmp.Or(err, checkTolerance(o.ToleranceMM), o.checkNoHub("an unrolled track")); err != nil {
		return Drawing{}, err
	}
	if w.hasTurret() {
		return Drawing{}, fmt.Errorf("%w: only a barrel can be unrolled to scale, not a roller gear", ErrInput)
	}
	edge := func(asideMM float64) []Arc {
		arcs, errFit := fitArcs(w.unrolledPaths(asideMM), o.ToleranceMM)
		err = cmp.Or(err, w.err, errFit)
		return arcs
	}
	upper, lower := edge(w.rollerMM), edge(-w.rollerMM)
	var d Drawing
	if o.Pitch {
		d.Pitch = edge(0)
	}
	if err != nil {
		return Drawing{}, err
	}
	d.Outline = append(upper, Arc{From: upper[len(upper)-1].To, To: lower[len(lower)-1].To})
	for _, a := range slices.Backward(lower) {
		d.Outline = append(d.Outline, Arc{a.To, a.From, a.Centre, 0 - a.SweepDeg})
	}
	d.Outline = append(d.Outline, Arc{From: lower[0].From, To: upper[0].From})
	return d, nil
}

// unrolledPaths returns the curve in which a barrel's surface cuts the flank of a roller of radius |asideMM|.
func (w *sweep) unrolledPaths(asideMM float64) (paths []path) {
	radius := w.centreMM
	at := func(angleDeg float64) Point {
		s := w.tracing(angleDeg)
		// The contact is on the surface where x² + y² = R², with y = r·s′/√(x² + s′²): a quadratic in x².
		half, product := (radius*radius-s.V*s.V)/2, s.V*s.V*(radius*radius-asideMM*asideMM)
		x := math.Sqrt(half + math.Sqrt(half*half+product))
		aside := asideMM / math.Hypot(x, s.V)
		return Point{radius * ((360-angleDeg)*radPerDeg + math.Atan2(aside*s.V, x)), s.S + aside*x}
	}
	heading := func(angleDeg float64) Point { return Point{-radius, w.tracing(angleDeg).V} }
	for _, s := range w.stretches {
		paths = append(paths, w.path(s, at, heading))
	}
	return paths
}
