package selection

import (
	"errors"

	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// Linear is a carriage driven along a rack by one pinion, in a trapezoidal
// move. It is judged against series CRA (Kamo, with CRC; and RAS) and CRP (Sejin).
// [LinearCycle] takes a whole cycle.
type Linear struct {
	Note           string  `json:"note,omitzero" doc:"free text"`
	MassKg         float64 `json:"mass_kg" doc:"all that moves"`
	SpeedMPerS     float64 `json:"speed_m_s" doc:"top speed"`
	AccelS         float64 `json:"accel_s" doc:"time to reach the top speed"`
	SteadyS        float64 `json:"steady_s" min:"0" doc:"time at the top speed; 0 for a triangle"`
	DecelS         float64 `json:"decel_s" doc:"time to stop"`
	Friction       float64 `json:"friction" min:"0" max:"10" doc:"μ: 0.005–0.02 rolling, 0.1–0.2 sliding"`
	ServiceFactor  float64 `json:"service_factor" max:"100" doc:"for shock: 1.2 smooth, 1.5 normal, up to 3"`
	ExternalForceN float64 `json:"external_force_n,omitzero" doc:"opposes the motion"`
	InclineDeg     float64 `json:"incline_deg,omitzero" max:"90" doc:"slope: 0 is level, 90 vertical"`
	StrokeMM       float64 `json:"stroke_mm,omitzero" max:"400000" doc:"travel, if more than the move's"`
	EStopForceN    float64 `json:"estop_force_n,omitzero" doc:"along the rack, in an emergency stop"`
	RollerOptions
	BottomTaps bool `json:"bottom_taps,omitzero" doc:"the racks are bolted from below"`
	// OwnRacks is a pointer so that a Linear stays comparable.
	OwnRacks *[]OwnRack `json:"own_racks,omitzero" max:"100" doc:"racks of other makers, to judge as well"`
}

// Kind returns "linear".
func (Linear) Kind() Kind { return "linear" }

func (d Linear) conflicts() error {
	return errors.Join(d.Drive.conflicts(1), ownRackFaults(listAt(d.OwnRacks)))
}

func (d Linear) changed(slower, addedKg float64) Duty {
	d.MassKg, d.SpeedMPerS = d.MassKg+addedKg, d.SpeedMPerS/slower
	d.AccelS, d.SteadyS, d.DecelS = d.AccelS*slower, d.SteadyS*slower, d.DecelS*slower
	return d
}

func (d Linear) doubt(s *sheet) { s.doubtFriction(d.Friction, d.InclineDeg, "external_force_n") }

func (d Linear) phases() (sizing.LinearLoads, error) {
	return sizing.LinearAxis{
		MassKg: d.MassKg, SpeedMPerS: d.SpeedMPerS, AccelS: d.AccelS, SteadyS: d.SteadyS, DecelS: d.DecelS,
		Friction: d.Friction, ExternalForceN: d.ExternalForceN, InclineDeg: d.InclineDeg, ServiceFactor: 1,
	}.Loads()
}

// axis takes the weight as an unbalance, so that each phase has the worse of
// going up and going down.
func (d Linear) axis() (axis, error) {
	l, err := d.phases()
	c := cycle.New(1)
	c.Unbalance, c.OneMove = l.WeightN, true
	c.AddTrapezoid(d.SpeedMPerS, d.AccelS, d.SteadyS, d.DecelS,
		cycle.Loading{Inertia: d.MassKg, Drag: l.DragN, Friction: l.FrictionN})
	return axis{
		Cycle: c, RollerOptions: d.RollerOptions, terms: rackTerms,
		givenFactor: d.ServiceFactor, pinions: 1, stopLoad: d.EStopForceN,
	}, err
}

func (d Linear) judge(r *Result) (err error) {
	j := &rackJob{givenStrokeMM: d.StrokeMM, bottomTaps: d.BottomTaps, ownRacks: bySize(listAt(d.OwnRacks))}
	if j.axis, err = d.axis(); err != nil {
		return err
	}
	j.showLoads = d.show
	return j.judge(r)
}

func (d Linear) show(s *sheet) {
	l, _ := d.phases() // judging has shown that it succeeds
	m, inclined := d.MassKg, d.InclineDeg > 0
	s.source = "Kamo, RAS and Sejin, rack selection"
	s.step("accel_m_s2", "Acceleration", l.AccelMPerS2, "a1 = v/t1", "#/#", d.SpeedMPerS, d.AccelS)
	s.step("decel_m_s2", "Deceleration", l.DecelMPerS2, "a3 = v/t3", "#/#", d.SpeedMPerS, d.DecelS)
	s.step("weight_n", "Weight along the axis", l.WeightN, "w = m·g·sin θ", "# × # × sin #°", m, gravity, d.InclineDeg)
	s.citeIf(inclined, "kamo-incline", "ras-incline")
	s.step("drag_n", "Friction and external force", l.DragN, "d = μ·m·g·cos θ + Fe", "# × # × # × cos #° + #",
		d.Friction, m, gravity, d.InclineDeg, d.ExternalForceN)
	s.step("accel_force_n", "Force while accelerating", l.AccelForceN, "F1 = m·a1 + w + d", "# × # + # + #",
		m, l.AccelMPerS2, l.WeightN, l.DragN)
	s.step("steady_force_n", "Force at steady speed", l.SteadyForceN, "F2 = w + d", "# + #", l.WeightN, l.DragN)
	s.citeIf(inclined, "sejin-steady-force")
	braking := m * l.DecelMPerS2
	s.step("decel_force_n", "Force while braking", l.DecelForceN,
		"F3 = max(|m·a3 + w − d|, |w − m·a3 + d|)", "max(|# + # − #|, |# − # + #|)",
		braking, l.WeightN, l.DragN, l.WeightN, braking, l.DragN)
	s.step("peak_force_n", "Peak force", l.PeakForceN, "Fp = max(F1, F2, F3)", "max(#, #, #)",
		l.AccelForceN, l.SteadyForceN, l.DecelForceN)
	s.step("mean_speed_m_s", "Mean speed", l.MeanSpeedMPerS,
		"vm = v·(t1/2 + t2 + t3/2)/(t1 + t2 + t3)", "# × (#/2 + # + #/2)/#",
		d.SpeedMPerS, d.AccelS, d.SteadyS, d.DecelS, d.AccelS+d.SteadyS+d.DecelS)
	s.source = ""
	s.step("peak_power_kw", "Peak power at the pinion", l.PeakForceN*d.SpeedMPerS/1000,
		"P = Fp·v/1000", "# × #/1000", l.PeakForceN, d.SpeedMPerS)

	// With braking no harder than the start, F1 covers a force that drives the load too.
	if d.ExternalForceN > 0 && d.DecelS < d.AccelS {
		s.note("external_force_n is taken to help the braking. " +
			"If it can drive the load, as a spring or a cylinder does, give accel_s the value of decel_s.")
	}
}
