package selection

import (
	"errors"

	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// Rotary is a load turned through a ring gear by one pinion, in a
// trapezoidal move. It is judged against series RGF and RGD (Kamo), CGA (RAS),
// and CGE and CGI (Sejin). [RotaryCycle] takes a whole cycle.
type Rotary struct {
	Note             string  `json:"note,omitzero" doc:"free text"`
	InertiaKgM2      float64 `json:"inertia_kg_m2,omitzero" doc:"of the load, without the ring; or give bodies"`
	MassKg           float64 `json:"mass_kg,omitzero" doc:"of the load, for the friction; bodies add to it"`
	SpeedRPM         float64 `json:"speed_rpm" doc:"top speed of the ring"`
	AccelS           float64 `json:"accel_s" doc:"time to reach the top speed"`
	SteadyS          float64 `json:"steady_s" min:"0" doc:"time at the top speed; 0 for a triangle"`
	DecelS           float64 `json:"decel_s" doc:"time to stop"`
	ServiceFactor    float64 `json:"service_factor" max:"100" doc:"for shock: 1.2 smooth, 1.5 normal, up to 3"`
	Friction         float64 `json:"friction,omitzero" max:"10" doc:"μ of bearing: 0.02–0.05 open, 0.1–0.2 sealed"`
	LoadDiameterM    float64 `json:"load_diameter_m,omitzero" doc:"where the friction acts; needed with friction"`
	ExternalTorqueNm float64 `json:"external_torque_nm,omitzero" doc:"opposes the motion"`
	UnbalanceNm      float64 `json:"unbalance_nm,omitzero" doc:"largest moment that may act either way"`
	ArcDeg           float64 `json:"arc_deg,omitzero" max:"360" doc:"for segments; by default a full circle"`
	EStopTorqueNm    float64 `json:"estop_torque_nm,omitzero" doc:"at the ring, in an emergency stop"`
	RollerOptions
	// Bodies is a pointer so that a Rotary stays comparable.
	Bodies *[]Body `json:"bodies,omitzero" max:"1000" brief:"true" doc:"solids that turn with the ring"`
}

// Kind returns "rotary".
func (Rotary) Kind() Kind { return "rotary" }

func (Rotary) rules() []rule {
	return []rule{
		anyOf("inertia_kg_m2", "bodies"),
		needs("friction", "mass_kg", "bodies"), needs("friction", "load_diameter_m"),
	}
}

func (d Rotary) conflicts() error {
	_, err := d.load()
	return errors.Join(err, d.Drive.conflicts(1))
}

func (d Rotary) load() (turningLoad, error) { return loadOf(d.InertiaKgM2, d.MassKg, listAt(d.Bodies)) }

func (d Rotary) changed(slower, addedKgM2 float64) Duty {
	d.InertiaKgM2, d.SpeedRPM = d.InertiaKgM2+addedKgM2, d.SpeedRPM/slower
	d.AccelS, d.SteadyS, d.DecelS = d.AccelS*slower, d.SteadyS*slower, d.DecelS*slower
	return d
}

func (d Rotary) doubt(s *sheet) {
	s.doubtPoints(listAt(d.Bodies))
	s.doubtBalance(listAt(d.Bodies), 0, d.UnbalanceNm)
}

func (d Rotary) axis() (axis, error) {
	load, err := d.load()
	c := cycle.New(1)
	c.Unbalance, c.DragPerKg, c.OneMove = d.UnbalanceNm, bearingDragPerKg(d.Friction, d.LoadDiameterM), true
	// A bearing's friction is taken at the diameter, on the safe side for the drive, so none is trusted to hold.
	c.AddTrapezoid(d.SpeedRPM*radPerRPM, d.AccelS, d.SteadyS, d.DecelS,
		cycle.Loading{Inertia: load.inertiaKgM2, Drag: c.DragPerKg*load.massKg + d.ExternalTorqueNm})
	return axis{
		Cycle: c, RollerOptions: d.RollerOptions, terms: ringTerms,
		givenFactor: d.ServiceFactor, pinions: 1, stopLoad: d.EStopTorqueNm, turned: load,
	}, err
}

func (d Rotary) judge(r *Result) (err error) {
	j := &ringJob{givenArcDeg: d.ArcDeg, returns: d.ArcDeg > 0}
	if j.axis, err = d.axis(); err != nil {
		return err
	}
	phases := &rotarySheet{d, j}
	j.showLoads, j.showTorque = phases.showLoads, phases.showSecondPass
	return j.judge(r)
}

// rotarySheet shows the three phases as the catalogs do.
type rotarySheet struct {
	Rotary
	job *ringJob
}

func (d *rotarySheet) phases(own cycle.Own) sizing.RotaryLoads {
	l, _ := sizing.RotaryAxis{ // within the ranges of a duty it succeeds
		InertiaKgM2: d.job.turned.inertiaKgM2, MassKg: d.job.turned.massKg,
		SpeedRPM: d.SpeedRPM, AccelS: d.AccelS, DecelS: d.DecelS, LoadDiameterM: d.LoadDiameterM, Friction: d.Friction,
		ExternalTorqueNm: d.ExternalTorqueNm, UnbalanceNm: d.UnbalanceNm, ServiceFactor: 1,
		RingInertiaKgM2: own.InertiaKgM2, RingMassKg: own.MassKg,
	}.Loads()
	return l
}

func (d *rotarySheet) showLoads(s *sheet) {
	if len(d.job.turned.bodies) > 0 {
		d.job.turned.show(s)
	}
	l := d.phases(cycle.Own{})
	s.source = "Kamo, RAS and Sejin, ring selection: first pass, without the ring"
	s.step("speed_rad_s", "Angular speed", l.SpeedRadPerS, "ω = 2π·n/60", "2 × π × #/60", d.SpeedRPM)
	s.cite("sejin-ring-speed")
	s.step("accel_rad_s2", "Acceleration", l.AccelRadPerS2, "α1 = ω/t1", "#/#", l.SpeedRadPerS, d.AccelS)
	s.step("decel_rad_s2", "Deceleration", l.DecelRadPerS2, "α3 = ω/t3", "#/#", l.SpeedRadPerS, d.DecelS)
	s.step("friction_torque_nm", "Friction torque", l.FrictionTorqueNm,
		"Tf = μ·m·g·D", "# × # × # × #", d.Friction, d.job.turned.massKg, gravity, d.LoadDiameterM)
	s.citeIf(d.Friction > 0, "sejin-friction-diameter")
	s.step("mean_speed_rpm", "Mean speed", d.job.meanRPM(),
		"nm = n·(t1/2 + t2 + t3/2)/(t1 + t2 + t3)", "# × (#/2 + # + #/2)/#",
		d.SpeedRPM, d.AccelS, d.SteadyS, d.DecelS, d.AccelS+d.SteadyS+d.DecelS)
	d.showTorques(s, l)

	if d.Friction == 0 && d.ExternalTorqueNm == 0 {
		s.note("Neither friction nor external_torque_nm is given, so the bearing is taken to have no drag.")
	}
	if d.ExternalTorqueNm > 0 && d.DecelS < d.AccelS {
		s.note("external_torque_nm is taken to help the braking. " +
			"If it can drive the load, as a weight or a spring does, give it as unbalance_nm.")
	}
}

func (d *rotarySheet) showSecondPass(s *sheet, own cycle.Own) {
	l := d.phases(own)
	if own.MassKg > 0 {
		s.step("friction_torque_nm", "Friction torque with the ring", l.FrictionTorqueNm,
			"Tf = μ·(m + mring)·g·D", "# × (# + #) × # × #",
			d.Friction, d.job.turned.massKg, own.MassKg, gravity, d.LoadDiameterM)
	}
	d.showTorques(s, l)
}

func (d *rotarySheet) showTorques(s *sheet, l sizing.RotaryLoads) {
	s.step("steady_torque_nm", "Torque at steady speed", l.SteadyTorqueNm,
		"T2 = Tf + Te + U", "# + # + #", l.FrictionTorqueNm, d.ExternalTorqueNm, d.UnbalanceNm)
	s.step("accel_torque_nm", "Torque while accelerating", l.AccelTorqueNm,
		"T1 = J·α1 + T2", "# × # + #", l.InertiaKgM2, l.AccelRadPerS2, l.SteadyTorqueNm)
	s.step("decel_torque_nm", "Torque while braking", l.DecelTorqueNm,
		"T3 = |J·α3 − Tf − Te| + U", "|# × # − # − #| + #",
		l.InertiaKgM2, l.DecelRadPerS2, l.FrictionTorqueNm, d.ExternalTorqueNm, d.UnbalanceNm)
	s.step("peak_torque_nm", "Peak torque", l.PeakTorqueNm,
		"Tmax = max(T1, T3)", "max(#, #)", l.AccelTorqueNm, l.DecelTorqueNm)
}
