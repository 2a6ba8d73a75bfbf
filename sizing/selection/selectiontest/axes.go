package selectiontest

import (
	"math"
	"slices"
	"sync"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/sizing/selection"
)

func (s source) linear() selection.Duty {
	return selection.Linear{
		MassKg: s.size("mass_kg", 1, 2000), SpeedMPerS: s.size("speed_m_s", 0.1, 4),
		AccelS: s.size("accel_s", 0.1, 2), SteadyS: s.maybe("steady_s", 0.1, 10), DecelS: s.size("decel_s", 0.1, 2),
		Friction: s.maybe("friction", 0.005, 0.2), ServiceFactor: s.serviceFactor(),
		ExternalForceN: s.maybe("external_force_n", 10, 2000), InclineDeg: s.incline(),
		StrokeMM: s.maybe("stroke_mm", 100, 20000), EStopForceN: s.maybe("estop_force_n", 100, 20000),
		RollerOptions: s.rollerOptions(),
	}
}

func (s source) rotary() selection.Duty {
	d := selection.Rotary{
		InertiaKgM2: s.size("inertia_kg_m2", 0.01, 200), SpeedRPM: s.size("speed_rpm", 1, 200),
		AccelS: s.size("accel_s", 0.1, 2), SteadyS: s.maybe("steady_s", 0.1, 10), DecelS: s.size("decel_s", 0.1, 2),
		ServiceFactor: s.serviceFactor(), ExternalTorqueNm: s.maybe("external_torque_nm", 1, 200),
		UnbalanceNm: s.maybe("unbalance_nm", 1, 200), ArcDeg: s.maybe("arc_deg", 10, 360),
		RollerOptions: s.rollerOptions(),
	}
	d.Friction, d.MassKg, d.LoadDiameterM = s.bearing()
	return d
}

func (s source) linearCycle() selection.Duty {
	d := selection.LinearCycle{
		MassKg: s.size("mass_kg", 1, 2000), Friction: s.maybe("friction", 0.005, 0.2), ServiceFactor: s.serviceFactor(),
		InclineDeg: s.incline(), Pinions: oneOf(s, "pinions", 0, 2, 3), RollerOptions: s.rollerOptions(),
	}
	if d.InclineDeg > 0 {
		d.CounterweightKg = number.Tidy(d.MassKg * s.maybe("counterweight's share", 0.3, 1.2))
		d.BiasForceN = s.maybe("bias_force_n", 10, 2000)
	}
	for _, m := range s.moves(true) {
		d.Cycle = append(d.Cycle, selection.LinearStep{
			DistanceMM: m.length, TimeS: m.timeS, Law: m.law, RampS: m.rampS, DecelS: m.decelS, DwellS: m.dwellS,
			SpeedMPerS: m.speed, AccelMPerS2: m.accel, DecelMPerS2: m.decel, PayloadKg: m.payloadKg, WorkForceN: m.work,
		})
	}
	if s.flag("has own_racks") {
		d.OwnRacks = []selection.OwnRack{s.ownRack()}
	}
	return d
}

func (s source) rotaryCycle() selection.Duty {
	d := selection.RotaryCycle{
		InertiaKgM2: s.size("inertia_kg_m2", 0.01, 200), Bodies: listOf(s, "bodies", 0, 2, source.body),
		ServiceFactor: s.serviceFactor(), UnbalanceNm: s.maybe("unbalance_nm", 1, 200),
		RollerOptions: s.rollerOptions(),
	}
	d.Friction, d.MassKg, d.LoadDiameterM = s.bearing()
	for _, m := range s.moves(s.flag("comes back")) {
		step := selection.RotaryStep{
			AngleDeg: m.length / 10, TimeS: m.timeS, Law: m.law, RampS: m.rampS, DecelS: m.decelS, DwellS: m.dwellS,
			SpeedRPM: number.Tidy(20 * m.speed), AccelRadPerS2: m.accel, DecelRadPerS2: m.decel,
			PayloadKg: m.payloadKg, WorkTorqueNm: number.Tidy(m.work / 10),
		}
		if m.payloadKg > 0 {
			step.PayloadOffsetMM = s.size("payload_offset_mm", 50, 800)
		}
		d.Cycle = append(d.Cycle, step)
	}
	return d
}

// A move is a step of either kind of cycle, with the figures of a rack's.
type move struct {
	length, timeS, dwellS, rampS, decelS float64
	speed, accel, decel, payloadKg, work float64
	law                                  string
}

func (s source) moves(comesBack bool) (steps []move) {
	runs := listOf(s, "moves", 1, 3, func(s source) []move {
		return s.moveAndDwell(s.size("length", 100, 5000) * oneOf(s, "way", 1.0, -1))
	})
	var at float64
	for _, run := range runs {
		steps, at = append(steps, run...), at+run[0].length
	}
	if comesBack && at != 0 {
		steps = append(steps, s.moveAndDwell(-at)...)
	}
	return steps
}

func (s source) moveAndDwell(length float64) []move {
	m := move{length: length, payloadKg: s.maybe("payload_kg", 1, 200), work: s.maybe("work", 10, 1000)}
	// A time that is drawn for itself would give speeds that no machine has.
	switch speed := s.size("speed", 0.1, 2); oneOf(s, "form", "law", "ramps", "accelerations", "speed and ramps") {
	case "ramps":
		m.rampS, m.decelS = s.size("ramp_s", 0.1, 2), s.maybe("decel_s", 0.1, 2)
		m.timeS = number.Tidy(m.rampS + max(m.rampS, m.decelS) + number.Round(math.Abs(length)/1000/speed, 2))
	case "law":
		m.timeS, m.law = number.Round(0.2+math.Abs(length)/1000/speed, 2), oneOf(s, "law", laws()...)
	case "accelerations":
		m.speed, m.accel, m.decel = 2*speed, s.size("accel", 0.5, 15), s.maybe("decel", 0.5, 15)
	default:
		m.speed, m.rampS, m.decelS = 2*speed, s.size("ramp_s", 0.1, 2), s.maybe("decel_s", 0.1, 2)
	}
	if dwellS := s.maybe("dwell_s", 0.1, 30); dwellS > 0 {
		return []move{m, {dwellS: dwellS, payloadKg: m.payloadKg, work: s.maybe("held", 10, 1000)}}
	}
	return []move{m}
}

// laws has every named law that starts and ends at rest, with the commonest first.
var laws = sync.OnceValue(func() []string {
	jumps := func(name string) bool { return name == "constant-velocity" }
	return append([]string{"modified-sine"}, slices.DeleteFunc(cam.Names(), jumps)...)
})

func (s source) incline() float64 { return oneOf(s, "incline_deg", 0, 90, 10, 30, 45, 60.0) }

func (s source) bearing() (friction, massKg, diameterM float64) {
	if !s.flag("has friction") {
		return 0, 0, 0
	}
	return s.size("friction", 0.02, 0.2), s.size("mass_kg", 1, 500), s.size("load_diameter_m", 0.1, 1.5)
}

func (s source) body() selection.Body {
	b := selection.Body{Shape: oneOf(s, "shape", "cylinder", "point", "block"), MassKg: s.size("mass_kg", 1, 100)}
	switch b.Shape {
	case "cylinder":
		b.DiameterMM = s.size("diameter_mm", 100, 1500)
	case "point":
		b.OffsetMM, b.Count = s.size("offset_mm", 50, 800), oneOf(s, "count", 2, 4, 8)
	default:
		b.LengthMM, b.WidthMM = s.size("length_mm", 100, 1500), s.size("width_mm", 50, 800)
	}
	return b
}

func (s source) rollerOptions() selection.RollerOptions {
	o := selection.RollerOptions{LifeH: s.maybe("life_h", 1000, 50000)}
	if s.flag("has a loose mounting") {
		o.Mounting = "allowable"
	}
	if s.flag("has drive") {
		o.Drive = s.drive()
	}
	return o
}

// drive takes a servo motor's other figures from its rated torque.
func (s source) drive() selection.Drive {
	ratedNm := s.size("rated_torque_nm", 1, 60)
	times := func(factor float64) float64 { return number.Round(factor*ratedNm, 2) }
	d := selection.Drive{
		Ratio: oneOf(s, "ratio", 5.0, 3, 7, 10, 20, 40), Efficiency: oneOf(s, "efficiency", 0.95, 0.9, 0.8),
		InertiaKgM2: times(2e-4),
	}
	if !s.flag("has limits") {
		return d
	}
	d.RatedTorqueNm, d.PeakTorqueNm, d.MaxSpeedRPM = ratedNm, times(3), oneOf(s, "max_speed_rpm", 3000.0, 4500, 6000)
	d.BrakeTorqueNm = times(s.maybe("brake's share", 1, 2))
	d.GearboxInertiaKgM2 = times(s.maybe("gearbox's share", 2e-5, 2e-4))
	d.MaxInertiaRatio, d.ThermalTimeS = s.maybe("max_inertia_ratio", 5, 30), s.maybe("thermal_time_s", 30, 2000)
	if s.flag("has peak_torque_curve") {
		d.PeakTorqueCurve = &[]selection.CurvePoint{
			{SpeedRPM: d.MaxSpeedRPM / 2, TorqueNm: d.PeakTorqueNm}, {SpeedRPM: d.MaxSpeedRPM, TorqueNm: ratedNm},
		}
	}
	return d
}

func (s source) ownRack() selection.OwnRack {
	ratedN := s.size("rated_force_n", 200, 10000)
	return selection.OwnRack{
		Model: "R1", LeadMM: s.size("lead_mm", 100, 500), RatedForceN: ratedN, PeakForceN: 2 * ratedN,
		RatedRevolutions: s.size("rated_revolutions", 1e7, 3e8), EStopForceN: 3 * ratedN,
		MaxSpeedMPerS: s.maybe("max_speed_m_s", 2, 10), PinionInertiaKgM2: s.maybe("pinion_inertia_kg_m2", 1e-4, 1e-2),
	}
}
