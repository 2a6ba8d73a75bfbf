package selection

import (
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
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
	loads() (cycle, error)
}

// Trace returns the cycle of a duty for a rack or a ring, with the limits of one
// of the result's candidates. A ring's own inertia is in the load. The zero
// Candidate gives the duty's load alone, and no limits.
//
// A [Linear] or [Rotary] duty gives its one move, or both ways if it has a slope
// or an unbalance. Any other kind is a [*DutyError].
func (r *Result) Trace(part Candidate) (Trace, error) {
	var duty Duty
	if r != nil {
		duty = r.Duty
	}
	duty, err := validated(duty)
	if err != nil {
		return Trace{}, err
	}
	d, ok := duty.(cycled)
	if !ok {
		return Trace{}, &DutyError{Field: "kind", Reason: fmt.Sprintf("is %s, and only the duty of a rack or a ring has a cycle to draw", duty.Kind())}
	}
	c, err := d.loads()
	if err != nil {
		return Trace{}, err
	}
	if c.oneMove && c.unbalance > 0 {
		c = c.bothWays()
	}

	t, peakCheck, speedCheck, speedScale := Trace{Quantity: "force", LoadUnit: "N", SpeedUnit: "m/s"}, checkPeakForce, checkSpeed, 1.0
	var own ownLoad
	switch duty.(type) {
	case Rotary, RotaryCycle:
		t, peakCheck, speedCheck, speedScale = Trace{Quantity: "torque", LoadUnit: "N·m", SpeedUnit: "rpm"}, checkPeakTorque, checkShaftSpeed, 1/radPerRPM
		steps := part.Steps()
		own = ownLoad{stepValue(steps, keyRingInertia), stepValue(steps, keyRingMass)}
	}
	t.Points = c.points(own, speedScale)
	peak, _ := c.peak(own)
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

// bothWays runs one move against its unbalance, and back with it.
func (c *cycle) bothWays() cycle {
	both := cycle{dragPerKg: c.dragPerKg}
	for _, way := range []float64{1, -1} {
		for _, s := range c.segments {
			s.speed, s.accel, s.static = way*s.speed, way*s.accel, c.unbalance
			both.add(s)
		}
	}
	return both
}

func (c *cycle) points(own ownLoad, speedScale float64) []TracePoint {
	thin := thinner{stretchS: c.timeS / traceStretches}
	for _, s := range c.segments {
		thin.left += len(s.outline)
	}
	thin.keepAll = thin.left <= 4*traceStretches
	var startS float64
	for i := range c.segments {
		s := &c.segments[i]
		inertia, rest := c.terms(s, own)
		for _, p := range s.outline {
			load := inertia*s.accel*p.a + rest
			// Adding 0 turns the −0 of a return into 0.
			thin.add(TracePoint{startS + p.t*s.timeS, s.speed*p.v*speedScale + 0, load + math.Copysign(c.unbalance, load)})
		}
		startS += s.timeS
	}
	return thin.kept
}

const traceStretches = 500

// thinner keeps the two ends of a trace, and of each stretch of time the points
// of least and greatest speed and load.
type thinner struct {
	stretchS float64
	keepAll  bool
	left     int // points still to come
	kept     []TracePoint

	stretch  int
	extremes []rankedPoint // four, or none before a stretch's first point
}

type rankedPoint struct {
	TracePoint
	left int
}

func (t *thinner) add(p TracePoint) {
	t.left--
	if t.keepAll || len(t.kept) == 0 || t.left == 0 {
		t.flush()
		t.kept = append(t.kept, p)
		return
	}
	ranked := rankedPoint{p, t.left}
	if stretch := min(int(p.TimeS/t.stretchS), traceStretches-1); stretch != t.stretch || len(t.extremes) == 0 {
		t.flush()
		t.stretch, t.extremes = stretch, append(t.extremes, ranked, ranked, ranked, ranked)
	}
	e := t.extremes
	for i, beyond := range [4]bool{p.Speed < e[0].Speed, p.Speed > e[1].Speed, p.Load < e[2].Load, p.Load > e[3].Load} {
		if beyond {
			e[i] = ranked
		}
	}
}

func (t *thinner) flush() {
	slices.SortFunc(t.extremes, func(a, b rankedPoint) int { return b.left - a.left })
	for _, p := range slices.Compact(t.extremes) {
		t.kept = append(t.kept, p.TracePoint)
	}
	t.extremes = t.extremes[:0]
}
