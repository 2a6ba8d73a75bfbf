package selection

import (
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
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
}

// TracePoint is one instant of a [Trace]. Speed and load are signed alike.
type TracePoint struct {
	TimeS float64 `json:"time_s"`
	Speed float64 `json:"speed"`
	Load  float64 `json:"load"` // of the whole axis, without the service factor
}

// cycled is a duty for a rack or a ring.
type cycled interface {
	loads() (cycle.Cycle, error)
}

// cycle builds the duty's cycle again, so that it serves a stored result too.
func (r *Result) cycle() (c cycle.Cycle, ring bool, err error) {
	var duty Duty
	if r != nil {
		duty = r.Duty
	}
	if duty, err = validated(duty); err != nil {
		return c, false, err
	}
	d, ok := duty.(cycled)
	if !ok {
		reason := fmt.Sprintf("is %s, and only the duty of a rack or a ring has a cycle", duty.Kind())
		return c, false, &DutyError{Field: "kind", Reason: reason}
	}
	c, err = d.loads()
	return c, slices.Contains(ringKinds, duty.Kind()), err
}

// Phases returns the load on a rack or a ring through one cycle, for a life formula of the
// caller's own. It is that of the whole axis, without the service factor or a ring's own inertia.
// Loads are in N and speeds in m/s, or in N·m and rpm. A dwell is a phase with no speed, and a
// motion law is cut so finely that a mean such as [life.MeanLoad] is right to 0.1%.
//
// A [Linear] or [Rotary] duty gives its one move, each phase in its worse direction. Any
// other kind gives nil.
func (r *Result) Phases() []life.Phase {
	c, ring, err := r.cycle()
	if err != nil {
		return nil
	}
	phases := c.Phases(cycle.Own{})
	for i := 0; ring && i < len(phases); i++ {
		phases[i].Speed /= radPerRPM
	}
	return phases
}

// Trace returns the cycle of a duty for a rack or a ring, with the limits of one
// of the result's candidates. A ring's own inertia is in the load. The zero
// Candidate gives the duty's load alone, and no limits.
//
// A [Linear] or [Rotary] duty gives its one move, or both ways if it has a slope
// or an unbalance. Any other kind is a [*DutyError].
func (r *Result) Trace(part Candidate) (Trace, error) {
	c, ring, err := r.cycle()
	if err != nil {
		return Trace{}, err
	}
	c = c.BothWays()

	t, peakCheck, speedCheck, speedScale := Trace{Quantity: "force", LoadUnit: "N", SpeedUnit: "m/s"}, checkPeakForce, checkSpeed, 1.0
	var own cycle.Own
	if ring {
		t, peakCheck, speedCheck, speedScale = Trace{Quantity: "torque", LoadUnit: "N·m", SpeedUnit: "rpm"}, checkPeakTorque, checkShaftSpeed, 1/radPerRPM
		steps := part.Steps()
		own = cycle.Own{InertiaKgM2: stepValue(steps, keyRingInertia), MassKg: stepValue(steps, keyRingMass)}
	}
	for _, p := range c.Points(own) {
		t.Points = append(t.Points, TracePoint{p.TimeS, p.Speed * speedScale, p.Load})
	}
	peak := c.Peak(own).Size()
	for _, k := range part.Checks {
		if margin, rated := k.Margin().Value(); rated && k.Name == peakCheck {
			t.LoadLimit = catalog.Known(peak * margin)
		} else if k.Name == speedCheck {
			t.SpeedLimit = k.Allowed
		}
	}
	return t, nil
}

// stepValue is 0 for a step that is absent or unknown.
func stepValue(steps []Step, key string) (v float64) {
	if i := slices.IndexFunc(steps, func(s Step) bool { return s.Key == key }); i >= 0 {
		v, _ = steps[i].Value.Value()
	}
	return v
}
