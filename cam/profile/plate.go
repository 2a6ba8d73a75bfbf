package profile

import (
	"math"

	"github.com/camdrive/camdrive/cam"
)

// A Plate is a disc cam that gives a follower the motion of a program. Its
// outlines are in the cam's own frame: the camshaft is at the origin, and the
// cam stands as it does at cam angle 0.
type Plate struct {
	Program      cam.Program // one that closes, not one that advances
	Follower     Follower
	BaseRadiusMM float64 // least radius of the working outline, met at the program's lowest position
	Clockwise    bool    // how the cam turns, as drawn

	// Groove gives a roller a second flank, outside the first, so that it needs no spring. The groove is as
	// wide as the roller. Its inner flank is the working outline, and both must be free of undercut.
	Groove bool

	// MaxWork is for a service that takes cams from anyone. A call that needs to work
	// out more points of the cam than this ends with an error that wraps [ErrInput].
	// A million take about a third of a second, and an ordinary cam needs under a
	// tenth of that. With 0 there is no bound, and a cam of many spikes can take minutes.
	MaxWork int
}

// A Station is the geometry of a plate cam at one cam angle.
type Station struct {
	AngleDeg float64 `json:"angle_deg"`
	Pitch    Point   `json:"pitch"`   // on the pitch curve
	Contact  Point   `json:"contact"` // on the working outline

	// PressureAngleDeg lies between the outline's normal and the follower's
	// direction of travel. With no offset it is positive in a rise and negative
	// in a fall. For a flat face it is 0.
	PressureAngleDeg float64 `json:"pressure_angle_deg"`

	// CurvatureRadiusMM is the working outline's: positive where it is convex,
	// negative where it is concave, and infinite where it is straight.
	CurvatureRadiusMM float64 `json:"curvature_radius_mm"`

	Outer Point `json:"outer,omitzero"` // on a groove's outer flank; otherwise zero
}

// Stations returns the geometry at each of the cam angles, which may be negative
// or beyond 360°. Ask for many in one call: each call surveys the program anew.
// It does not check for undercut; where there is some, the contact lies on a loop
// that would be cut away, and the radius is negative.
func (p Plate) Stations(anglesDeg ...float64) ([]Station, error) {
	d, err := p.disc()
	if err != nil {
		return nil, err
	}
	stations := make([]Station, len(anglesDeg))
	for i, angleDeg := range anglesDeg {
		if err := check.Finite("anglesDeg", angleDeg); err != nil {
			return nil, err
		}
		state := d.at(angleDeg)
		t := d.touch(state)
		stations[i] = Station{
			AngleDeg: angleDeg, Pitch: d.onCam(t.trace, angleDeg), Contact: d.onCam(t.contact, angleDeg),
			PressureAngleDeg: math.Atan(t.slope) / radPerDeg, CurvatureRadiusMM: d.radius(t.bend),
		}
		if d.groove {
			stations[i].Outer = d.onCam(d.flank(outer).touch(state).contact, angleDeg)
		}
	}
	if d.err != nil {
		return nil, d.err
	}
	return stations, nil
}

// Extremes are what a plate cam is judged by. The radii are those of the working outline.
type Extremes struct {
	PressureAngleDeg Extreme  `json:"pressure_angle_deg"` // greatest magnitude
	ConvexRadiusMM   Extreme  `json:"convex_radius_mm"`   // least; it sets the contact stress
	ConcaveRadiusMM  *Extreme `json:"concave_radius_mm"`  // least, above 0; it limits the cutter. Nil if no hollow

	// How far a flat face must reach from its axis, towards −x and +x. Both are 0 for other followers.
	FaceLeftMM  float64 `json:"face_left_mm"`
	FaceRightMM float64 `json:"face_right_mm"`

	// The greatest magnitude of the pressure angle in rises and dwells, and in falls.
	RisePressureAngleDeg Extreme `json:"rise_pressure_angle_deg"`
	FallPressureAngleDeg Extreme `json:"fall_pressure_angle_deg"`

	// The least radii of a groove's outer flank, or nil. That flank is mostly concave,
	// and is convex only where it faces a hollow of the inner one.
	OuterConvexRadiusMM  *Extreme `json:"outer_convex_radius_mm,omitempty"`
	OuterConcaveRadiusMM *Extreme `json:"outer_concave_radius_mm,omitempty"`
}

// Extremes searches the turn for the steepest and the sharpest places. If the
// cam cannot be made, the error is an [*UndercutError].
func (p Plate) Extremes() (Extremes, error) {
	d, err := p.disc()
	if err != nil {
		return Extremes{}, err
	}
	e := Extremes{PressureAngleDeg: d.steepest(func(float64) bool { return true }), ConcaveRadiusMM: d.concaveRadius()}
	e.ConvexRadiusMM, _ = d.convexRadius()
	e.RisePressureAngleDeg = d.steepest(func(v float64) bool { return v >= 0 })
	e.FallPressureAngleDeg = d.steepest(func(v float64) bool { return v < 0 })
	if d.groove {
		e.OuterConcaveRadiusMM = d.flank(outer).concaveRadius()
		if convex, found := d.flank(outer).convexRadius(); found {
			e.OuterConvexRadiusMM = &convex
		}
	}
	if d.flat {
		// The sums with 0 turn −0 into 0.
		e.FaceLeftMM = d.greatest(func(s cam.State) float64 { return 0 - d.touch(s).contact.XMM }).Value
		e.FaceRightMM = d.greatest(func(s cam.State) float64 { return 0 + d.touch(s).contact.XMM }).Value
	}
	if err := d.checkUndercut(); err != nil {
		return Extremes{}, err
	}
	return e, nil
}
