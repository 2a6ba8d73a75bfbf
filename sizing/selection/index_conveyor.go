package selection

import (
	"cmp"
	"errors"
	"math"

	"github.com/camdrive/camdrive/sizing"
)

// IndexConveyor is a level conveyor moved by a cam indexer, one pitch at each
// index. It is judged against the same series as [IndexTable].
type IndexConveyor struct {
	Note           string  `json:"note,omitzero" doc:"free text"`
	Stops          int     `json:"stops" max:"1000" doc:"stops in a turn of the indexer's output shaft"`
	IndexS         float64 `json:"index_s" doc:"time of one index"`
	DwellS         float64 `json:"dwell_s" doc:"time of one rest"`
	PitchM         float64 `json:"pitch_m" max:"100" doc:"advance at each index"`
	MassKg         float64 `json:"mass_kg" doc:"all that moves"`
	Friction       float64 `json:"friction" min:"0" max:"10" doc:"coefficient of friction"`
	ServiceFactor  float64 `json:"service_factor" max:"100" doc:"2, or 2.5 through gears"`
	FrictionMassKg float64 `json:"friction_mass_kg,omitzero" doc:"what slides on the guides; by default all"`
	Geared         bool    `json:"geared,omitzero" doc:"gears or a chain stand between indexer and drive wheel"`
	IndexerOptions
	// OwnBearing is implied by Geared.
	OwnBearing bool `json:"own_bearing,omitzero" doc:"the drive wheel has its own bearings, and spares the shaft"`
}

// Kind returns "index-conveyor".
func (IndexConveyor) Kind() Kind { return "index-conveyor" }

func (d IndexConveyor) conflicts() error {
	var tooMuch error
	if d.FrictionMassKg > d.MassKg {
		tooMuch = &InputError{"friction_mass_kg", d.FrictionMassKg, "at most mass_kg, of which it is a part"}
	}
	return errors.Join(tooMuch, d.faults(d.IndexS, d.DwellS))
}

func (d IndexConveyor) judge(r *Result) error {
	d.FrictionMassKg = cmp.Or(d.FrictionMassKg, d.MassKg)
	j := &indexJob{
		IndexerOptions: d.IndexerOptions, stops: d.Stops, indexS: d.IndexS, dwellS: d.DwellS,
		givenFactor: d.ServiceFactor, load: d,
	}
	return j.judge(r)
}

func (d IndexConveyor) loads(m sizing.IndexMotion) (sizing.IndexLoads, error) {
	return sizing.IndexConveyor{
		PitchM: d.PitchM, MassKg: d.MassKg, FrictionMassKg: d.FrictionMassKg, Friction: d.Friction,
		WorkForceN: d.WorkForceN, ServiceFactor: judgedFactor(d.ServiceFactor),
		Geared: d.Geared, ShaftInertiaKgM2: d.ShaftInertiaKgM2,
	}.Loads(m)
}

func (d IndexConveyor) radiusM() float64 { return float64(d.Stops) * d.PitchM / (2 * math.Pi) }

// drivingPullN is the least that the chain can pull on a wheel that the output shaft carries.
func (d IndexConveyor) drivingPullN(l sizing.IndexLoads) float64 {
	if d.Geared || d.OwnBearing {
		return 0
	}
	return d.MassKg*l.AccelRadPerS2*d.radiusM() + d.Friction*gravity*d.FrictionMassKg + d.WorkForceN
}

func (d IndexConveyor) onShaft(l sizing.IndexLoads) (carriedKg, radialN float64) {
	return 0, max(d.RadialN, d.drivingPullN(l))
}

func (d IndexConveyor) show(s *sheet, l sizing.IndexLoads) {
	radius := d.radiusM()
	s.source = "Otsuka, equations (11) to (15)"
	s.step("drive_radius_m", "Radius at which the conveyor acts", radius,
		"R = n·Pc/2π", "# × #/(2 × π)", float64(d.Stops), d.PitchM)
	s.step("inertia_kg_m2", "Inertia at the output shaft", l.InertiaKgM2, "Ie = W·R² + Ishaft", "# × #² + #",
		d.MassKg, radius, d.ShaftInertiaKgM2)
	s.step("friction_torque_nm", "Friction torque", l.FrictionTorqueNm,
		"Tf = μ·g·Wf·R", "# × # × # × #", d.Friction, gravity, d.FrictionMassKg, radius)
	s.step("work_torque_nm", "Work torque", l.WorkTorqueNm, "Tw = Fw·R", "# × #", d.WorkForceN, radius)
	pull := d.drivingPullN(l)
	if pull > 0 {
		s.source = ""
		s.step("chain_pull_n", "Pull that drives the chain", pull, "W·a·R + μ·g·Wf + Fw", "# × # × # + # × # × # + #",
			d.MassKg, l.AccelRadPerS2, radius, d.Friction, gravity, d.FrictionMassKg, d.WorkForceN)
	}
	if pull > d.RadialN {
		s.note("The radial load is the %s N that drive the chain, without its tension: "+
			"give the whole pull as radial_n, or own_bearing if the output shaft does not carry the wheel.",
			brief(pull))
	}
}
