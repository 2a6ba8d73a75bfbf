package selection

import (
	"cmp"

	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
)

// Linear is a carriage driven along a rack by one pinion, in a trapezoidal
// move. It is judged against series CRA (Kamo, with CRC; and RAS) and CRP (Sejin).
type Linear struct {
	Note           string  `json:"note,omitzero"` // free text
	MassKg         float64 `json:"mass_kg"`
	SpeedMPerS     float64 `json:"speed_m_s"`
	AccelS         float64 `json:"accel_s"`
	SteadyS        float64 `json:"steady_s" min:"0"`
	DecelS         float64 `json:"decel_s"`
	Friction       float64 `json:"friction" min:"0" max:"10"`
	ServiceFactor  float64 `json:"service_factor" max:"100"`
	ExternalForceN float64 `json:"external_force_n,omitzero"`       // opposes the motion
	InclineDeg     float64 `json:"incline_deg,omitzero" max:"90"`   // 90 is vertical
	StrokeMM       float64 `json:"stroke_mm,omitzero" max:"400000"` // to plan the racks
	EStopForceN    float64 `json:"estop_force_n,omitzero"`          // along the rack, in an emergency stop
	RollerOptions
}

// Kind returns "linear".
func (Linear) Kind() Kind { return "linear" }

func (Linear) conflicts() error { return nil }

// linearJob is a linear duty with the loads that all racks share.
type linearJob struct {
	Linear
	loads                     sizing.LinearLoads
	phases                    [3]life.Phase
	meanByTurnsN, meanByTimeN float64
}

func (d Linear) judge(r *Result) error {
	loads, err := sizing.LinearAxis{
		MassKg: d.MassKg, SpeedMPerS: d.SpeedMPerS, AccelS: d.AccelS, SteadyS: d.SteadyS, DecelS: d.DecelS,
		Friction: d.Friction, ExternalForceN: d.ExternalForceN, InclineDeg: d.InclineDeg, ServiceFactor: d.ServiceFactor,
	}.Loads()
	if err != nil {
		return err
	}
	j := &linearJob{Linear: d, loads: loads}
	j.phases = trapezoid([3]float64{loads.AccelForceN, loads.SteadyForceN, loads.DecelForceN}, [3]float64{d.AccelS, d.SteadyS, d.DecelS}, d.SpeedMPerS)
	var errTurns, errTime error
	j.meanByTurnsN, errTurns = life.MeanLoad(j.phases[:])
	j.meanByTimeN, errTime = life.MeanLoadByTime(j.phases[:])

	r.explain = j.explain
	r.reserve(len(rollerRacks())+len(sejinRacks()), 4)
	return cmp.Or(errTurns, errTime, j.judgeRollerRacks(r), j.judgeSejinRacks(r))
}

func (j *linearJob) explain(s *sheet) {
	l, m, inclined := j.loads, j.MassKg, j.InclineDeg > 0
	s.source = "Kamo, RAS and Sejin, rack selection"
	s.step("accel_m_s2", "Acceleration", l.AccelMPerS2, "a1 = v/t1", "#/#", j.SpeedMPerS, j.AccelS)
	s.step("decel_m_s2", "Deceleration", l.DecelMPerS2, "a3 = v/t3", "#/#", j.SpeedMPerS, j.DecelS)
	s.step("weight_n", "Weight along the axis", l.WeightN, "w = m·g·sin θ", "# × # × sin #°", m, gravity, j.InclineDeg)
	s.citeIf(inclined, "kamo-incline", "ras-incline")
	s.step("drag_n", "Friction and external force", l.DragN, "d = μ·m·g·cos θ + Fe", "# × # × # × cos #° + #", j.Friction, m, gravity, j.InclineDeg, j.ExternalForceN)
	s.step("accel_force_n", "Force while accelerating", l.AccelForceN, "F1 = m·a1 + w + d", "# × # + # + #", m, l.AccelMPerS2, l.WeightN, l.DragN)
	s.step("steady_force_n", "Force at steady speed", l.SteadyForceN, "F2 = w + d", "# + #", l.WeightN, l.DragN)
	s.citeIf(inclined, "sejin-steady-force")
	braking := m * l.DecelMPerS2
	s.step("decel_force_n", "Force while braking", l.DecelForceN, "F3 = max(|m·a3 + w − d|, |w − m·a3 + d|)", "max(|# + # − #|, |# − # + #|)",
		braking, l.WeightN, l.DragN, l.WeightN, braking, l.DragN)
	s.step("peak_force_n", "Peak force", l.PeakForceN, "Fp = max(F1, F2, F3)", "max(#, #, #)", l.AccelForceN, l.SteadyForceN, l.DecelForceN)
	s.step("mean_speed_m_s", "Mean speed", l.MeanSpeedMPerS, "vm = v·(t1/2 + t2 + t3/2)/(t1 + t2 + t3)", "# × (#/2 + # + #/2)/#",
		j.SpeedMPerS, j.AccelS, j.SteadyS, j.DecelS, j.AccelS+j.SteadyS+j.DecelS)
	s.source = ""
	s.step("peak_power_kw", "Peak power at the pinion", l.PeakForceN*j.SpeedMPerS/1000, "P = Fp·v/1000", "# × #/1000", l.PeakForceN, j.SpeedMPerS)

	j.warn(s, j.ServiceFactor)
	if j.SpeedMPerS > kamo.AdvertisedSpeedMPerS {
		s.note("Kamo states no top speed and advertises %d m/s or more: have it confirm %s m/s.", kamo.AdvertisedSpeedMPerS, num(j.SpeedMPerS))
	}
	if travelMM := 1000 * l.TravelM; j.StrokeMM > 0 && travelMM > j.StrokeMM*1.001 {
		s.note("The move covers %s mm, more than the stroke_mm of %s for which the racks are planned.", num(travelMM), num(j.StrokeMM))
	}
	// With braking no harder than the start, F1 covers a force that drives the load too.
	if j.ExternalForceN > 0 && j.DecelS < j.AccelS {
		s.note("external_force_n is taken to help the braking. If it can drive the load, as a spring or a cylinder does, give accel_s the value of decel_s.")
	}
	if j.EStopForceN > 0 && j.EStopForceN < l.PeakForceN {
		s.note("estop_force_n %s is below the %s N of ordinary running.", num(j.EStopForceN), num(l.PeakForceN))
	}
	if l.WeightN > l.FrictionN {
		s.note("The load falls back if the drive lets go: a rack does not hold it, so fit a brake.")
	}
}

// showPinion gives the figures for choosing a motor.
func (j *linearJob) showPinion(s *sheet, leadMM float64) {
	p, err := sizing.RackDrive{ForceN: j.loads.PeakForceN, SpeedMPerS: j.SpeedMPerS, LeadMM: leadMM}.Pinion()
	if err != nil {
		return
	}
	s.source = ""
	s.step("pinion_torque_nm", "Peak torque at the pinion, without the service factor", p.TorqueNm, "Tp = Fp·lead/2π", "# × #/(2 × π)", j.loads.PeakForceN, leadMM/1000)
	s.step("pinion_rpm", "Top speed of the pinion", p.SpeedRPM, "np = 60·v/lead", "60 × #/#", j.SpeedMPerS, leadMM/1000)
}

func (j *linearJob) showDistance(s *sheet, hours float64) {
	if km, err := life.DistanceKM(hours, j.loads.MeanSpeedMPerS); err == nil {
		s.step("life_km", "Life as distance", km, "3.6·vm·Lh", "3.6 × # × #", j.loads.MeanSpeedMPerS, hours)
	}
}
