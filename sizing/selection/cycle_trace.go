package selection

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing"
)

// Trace is the speed and the load through one cycle, for drawing.
type Trace struct {
	Quantity  string `json:"quantity"`   // what the load is: "force" or "torque"
	LoadUnit  string `json:"load_unit"`  // "N" or "N·m"
	SpeedUnit string `json:"speed_unit"` // "m/s" or "rpm"
	// Points are in order of time, and two at one time make a step. There are at
	// most 2002: a longer cycle is thinned to the extremes of each short stretch.
	Points []TracePoint `json:"points"`
	// LoadLimit is the largest load, either way, that passes the part's peak check:
	// its rating, less the service factor and whatever else its vendor applies.
	LoadLimit catalog.Figure `json:"load_limit"`
	// SpeedLimit is unknown where the vendor states none.
	SpeedLimit catalog.Figure `json:"speed_limit"`

	// If the drive has a curve of peak torque, MotorCurve is that, and Motor is the path of the
	// part's motor. A long cycle is thinned to the greatest torque at each speed.
	Motor      []sizing.MotorPoint `json:"motor,omitempty"`
	MotorCurve []sizing.MotorPoint `json:"motor_curve,omitempty"`
}

// TracePoint is one instant of a [Trace]. Speed and load are signed alike.
type TracePoint struct {
	TimeS float64 `json:"time_s"`
	Speed float64 `json:"speed"`
	Load  float64 `json:"load"` // of the whole axis, without the service factor
}

// Trace returns the cycle of a duty for a rack or a ring, with the limits of one
// of the result's candidates. A ring's own inertia is in the load. The zero
// Candidate gives the duty's load alone, and no limits.
//
// A [Linear] or [Rotary] duty gives its one move, or both ways if it has a slope
// or an unbalance. Any other kind is a [*DutyError].
func (r *Result) Trace(part Candidate) (Trace, error) {
	a, _, err := r.axis()
	if err != nil {
		return Trace{}, err
	}
	t := Trace{Quantity: a.terms.load, LoadUnit: a.terms.loadUnit, SpeedUnit: a.terms.speedUnit}
	mesh, motor := a.fit(part)
	both := a.BothWays()
	for _, p := range both.Points(mesh.Own) {
		t.Points = append(t.Points, TracePoint{p.TimeS, a.speed(p.Speed), p.Load})
	}
	if curve := a.Drive.curve(); curve != nil && motor.Ratio > 0 {
		path, err := motor.Points(both.ShaftOutline(mesh))
		if err != nil {
			return Trace{}, err
		}
		if curve[0].SpeedRPM > 0 { // below its first point a curve is level
			curve = slices.Insert(curve, 0, sizing.MotorPoint{TorqueNm: curve[0].TorqueNm})
		}
		t.Motor, t.MotorCurve = thinned(path), curve
	}
	peak := both.Peak(mesh.Own).Size()
	for _, k := range part.Checks {
		if margin, rated := k.Margin().Value(); rated && k.Name == a.terms.peakCheck {
			// The margin has every factor of the vendor's in it, so none need be known here.
			t.LoadLimit = catalog.Known(peak * margin)
		} else if k.Name == a.terms.speedCheck {
			t.SpeedLimit = k.Allowed
		}
	}
	return t, nil
}

// thinned keeps, of a path too long to draw, the greatest torque in each band of speed.
func thinned(path []sizing.MotorPoint) []sizing.MotorPoint {
	var hardest [500]sizing.MotorPoint
	if len(path) <= 4*len(hardest) {
		return path
	}
	var topRPM float64
	for _, p := range path {
		topRPM = max(topRPM, p.SpeedRPM)
	}
	for _, p := range path {
		if at := &hardest[int(p.SpeedRPM/topRPM*float64(len(hardest)-1))]; p.TorqueNm >= at.TorqueNm {
			*at = p
		}
	}
	return slices.DeleteFunc(hardest[:], func(p sizing.MotorPoint) bool { return p == sizing.MotorPoint{} })
}
