package selection

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
)

// Rotary is a load turned through a ring gear by one pinion, in a
// trapezoidal move. It is judged against series RGF and RGD (Kamo), CGA (RAS),
// and CGE and CGI (Sejin).
type Rotary struct {
	Note             string  `json:"note,omitzero"` // free text
	InertiaKgM2      float64 `json:"inertia_kg_m2"` // of the load, without the ring
	MassKg           float64 `json:"mass_kg"`
	SpeedRPM         float64 `json:"speed_rpm"`
	AccelS           float64 `json:"accel_s"`
	SteadyS          float64 `json:"steady_s" min:"0"`
	DecelS           float64 `json:"decel_s"`
	ServiceFactor    float64 `json:"service_factor" max:"100"`
	Friction         float64 `json:"friction,omitzero" max:"10"`
	LoadDiameterM    float64 `json:"load_diameter_m,omitzero"`    // needed with Friction
	ExternalTorqueNm float64 `json:"external_torque_nm,omitzero"` // opposes the motion
	UnbalanceNm      float64 `json:"unbalance_nm,omitzero"`       // may drive the load as well as oppose it
	ArcDeg           float64 `json:"arc_deg,omitzero" max:"360"`  // to plan RGD segments; by default a full circle
	EStopTorqueNm    float64 `json:"estop_torque_nm,omitzero"`    // at the ring, in an emergency stop
	RollerOptions
}

// Kind returns "rotary".
func (Rotary) Kind() Kind { return "rotary" }

func (d Rotary) conflicts() error {
	return needs("load_diameter_m", d.LoadDiameterM, "friction", d.Friction)
}

// rotaryJob is a rotary duty with its first pass, which leaves the ring out.
type rotaryJob struct {
	Rotary
	first   sizing.RotaryLoads
	meanRPM float64
}

func (d Rotary) judge(r *Result) error {
	j := &rotaryJob{Rotary: d}
	var errLoads, errSpeed error
	j.first, errLoads = j.loadsWith(0, 0)
	phases := j.phases(j.first)
	j.meanRPM, errSpeed = life.MeanSpeed(phases[:])

	r.explain = j.explain
	checks := 2
	if d.LifeH > 0 || d.EStopTorqueNm > 0 {
		checks = 4
	}
	r.reserve(len(rollerRings())+len(sejinRings()), checks)
	return cmp.Or(errLoads, errSpeed, j.judgeRollerRings(r), j.judgeSejinRings(r))
}

func (j *rotaryJob) loadsWith(ringKgM2, ringKg float64) (sizing.RotaryLoads, error) {
	return sizing.RotaryAxis{
		InertiaKgM2: j.InertiaKgM2, SpeedRPM: j.SpeedRPM, AccelS: j.AccelS, DecelS: j.DecelS,
		MassKg: j.MassKg, LoadDiameterM: j.LoadDiameterM, Friction: j.Friction, ExternalTorqueNm: j.ExternalTorqueNm,
		UnbalanceNm: j.UnbalanceNm, ServiceFactor: j.ServiceFactor, RingInertiaKgM2: ringKgM2, RingMassKg: ringKg,
	}.Loads()
}

func (j *rotaryJob) phases(l sizing.RotaryLoads) [3]life.Phase {
	return trapezoid([3]float64{l.AccelTorqueNm, l.SteadyTorqueNm, l.DecelTorqueNm}, [3]float64{j.AccelS, j.SteadyS, j.DecelS}, j.SpeedRPM)
}

func (j *rotaryJob) explain(s *sheet) {
	l := j.first
	s.source = "Kamo, RAS and Sejin, ring selection: first pass, without the ring"
	s.step("speed_rad_s", "Angular speed", l.SpeedRadPerS, "ω = 2π·n/60", "2 × π × #/60", j.SpeedRPM)
	s.cite("sejin-ring-speed")
	s.step("accel_rad_s2", "Acceleration", l.AccelRadPerS2, "α1 = ω/t1", "#/#", l.SpeedRadPerS, j.AccelS)
	s.step("decel_rad_s2", "Deceleration", l.DecelRadPerS2, "α3 = ω/t3", "#/#", l.SpeedRadPerS, j.DecelS)
	s.step("friction_torque_nm", "Friction torque", l.FrictionTorqueNm, "Tf = μ·m·g·D", "# × # × # × #", j.Friction, j.MassKg, gravity, j.LoadDiameterM)
	s.citeIf(j.Friction > 0, "sejin-friction-diameter")
	j.showTorques(s, l, "without")
	s.step("mean_speed_rpm", "Mean speed", j.meanRPM, "nm = n·(t1/2 + t2 + t3/2)/(t1 + t2 + t3)", "# × (#/2 + # + #/2)/#",
		j.SpeedRPM, j.AccelS, j.SteadyS, j.DecelS, j.AccelS+j.SteadyS+j.DecelS)

	j.warn(s, j.ServiceFactor)
	if j.Friction == 0 && j.ExternalTorqueNm == 0 {
		s.note("Neither friction nor external_torque_nm is given, so the bearing is taken to have no drag.")
	}
	if j.ExternalTorqueNm > 0 && j.DecelS < j.AccelS {
		s.note("external_torque_nm is taken to help the braking. If it can drive the load, as a weight or a spring does, give it as unbalance_nm.")
	}
	if j.EStopTorqueNm > 0 && j.EStopTorqueNm < l.PeakTorqueNm {
		s.note("estop_torque_nm %s is below the %s N·m of ordinary running.", num(j.EStopTorqueNm), num(l.PeakTorqueNm))
	}
	// Degrees: 6 for each rpm and second.
	if turned := 6 * j.meanRPM * (j.AccelS + j.SteadyS + j.DecelS); j.ArcDeg > 0 && j.ArcDeg < 360 && turned > j.ArcDeg*1.001 {
		s.note("The move covers %s°, more than the arc_deg of %s for which the segments are planned.", num(turned), num(j.ArcDeg))
	}
}

func (j *rotaryJob) showTorques(s *sheet, l sizing.RotaryLoads, with string) {
	s.step("steady_torque_nm", "Torque at steady speed", l.SteadyTorqueNm, "T2 = Tf + Te + U", "# + # + #", l.FrictionTorqueNm, j.ExternalTorqueNm, j.UnbalanceNm)
	s.step("accel_torque_nm", "Torque while accelerating", l.AccelTorqueNm, "T1 = J·α1 + T2", "# × # + #", l.InertiaKgM2, l.AccelRadPerS2, l.SteadyTorqueNm)
	s.step("decel_torque_nm", "Torque while braking", l.DecelTorqueNm, "T3 = |J·α3 − Tf − Te| + U", "|# × # − # − #| + #",
		l.InertiaKgM2, l.DecelRadPerS2, l.FrictionTorqueNm, j.ExternalTorqueNm, j.UnbalanceNm)
	s.step("load_torque_nm", "Load torque, "+with+" the ring", l.TotalTorqueNm, "T = Sf·max(T1, T3)", "# × max(#, #)", j.ServiceFactor, l.AccelTorqueNm, l.DecelTorqueNm)
}

func (j *rotaryJob) showInertia(s *sheet, l sizing.RotaryLoads, ringKgM2 float64) {
	s.step("inertia_kg_m2", "Inertia with the ring", l.InertiaKgM2, "J = Jload + Jring", "# + #", j.InertiaKgM2, ringKgM2)
}

// showPinion gives the loads on the pinion's shaft, which include the service
// factor, then the figures for choosing a motor, which do not.
func (j *rotaryJob) showPinion(s *sheet, l sizing.RotaryLoads, vendor catalog.Vendor, drive sizing.RingDrive) {
	drive.TorqueNm, drive.SpeedRPM = l.TotalTorqueNm, j.SpeedRPM
	design, errDesign := drive.Pinion()
	drive.TorqueNm = l.PeakTorqueNm
	motor, errMotor := drive.Pinion()
	if errDesign != nil || errMotor != nil {
		return
	}
	s.source = "Sejin, ring selection"
	s.step("pinion_design_torque_nm", "Design torque at the pinion", design.TorqueNm, "Td = T/i", "#/#", l.TotalTorqueNm, drive.Ratio)
	radialN, function := design.RadialN, "sin"
	if vendor != catalog.Sejin { // the sine is Sejin's own, and would be 14% low at Kamo's angle
		s.source, radialN, function = "", design.TangentialN*math.Tan(drive.PressureAngleDeg*math.Pi/180), "tan"
	}
	if drive.PressureAngleDeg > 0 {
		s.step("radial_force_n", "Radial load on the pinion", radialN, "Fr = (2·Td/Dp)·"+function+" α", "(2 × #/#) × "+function+" #°",
			design.TorqueNm, drive.PinionDiameterMM/1000, drive.PressureAngleDeg)
	}
	s.source = ""
	s.step("pinion_torque_nm", "Peak torque at the pinion, without the service factor", motor.TorqueNm, "Tp = max(T1, T3)/i", "#/#", l.PeakTorqueNm, drive.Ratio)
	s.step("pinion_rpm", "Top speed of the pinion", motor.SpeedRPM, "np = n·i", "# × #", j.SpeedRPM, drive.Ratio)
	s.step("peak_power_kw", "Peak power at the pinion", motor.PowerKW, "P = 2π·Tp·np/60000", "2 × π × # × #/60000", motor.TorqueNm, motor.SpeedRPM)
}
