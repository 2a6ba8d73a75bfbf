package selection

import (
	"cmp"
	"fmt"

	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/sizing"
)

// BackstopBelt is a rising belt conveyor that must not run back. The catalog
// rates no backstops, so the result is the required torque alone.
type BackstopBelt struct {
	Note             string  `json:"note,omitzero" doc:"free text"`
	BeltWidthMM      float64 `json:"belt_width_mm" doc:"width of the belt"`
	SpeedMPerMin     float64 `json:"speed_m_min" doc:"speed of the belt"`
	CapacityTPerH    float64 `json:"capacity_t_h" doc:"the most that it can carry"`
	LiftM            float64 `json:"lift_m" min:"0" doc:"height to which it lifts"`
	LengthM          float64 `json:"length_m" doc:"horizontal, from pulley to pulley"`
	ShaftRPM         float64 `json:"shaft_rpm" doc:"speed of the backstop's shaft"`
	ServiceFactor    float64 `json:"service_factor" max:"100" doc:"1.5 for a few stops a day, 2 for more"`
	MovingMassKgPerM float64 `json:"moving_mass_kg_m,omitzero" doc:"of belt and idlers; by default Tsubaki's"`
	// A file may not give Friction as 0, since whoever asks for no friction must
	// not get the default.
	Friction float64 `json:"friction,omitzero" max:"10" zero:"refused" doc:"μ of the rollers; by default 0.03"`
	MotorStall
}

// Kind returns "backstop-belt".
func (BackstopBelt) Kind() Kind { return "backstop-belt" }

func (d BackstopBelt) conflicts() error {
	_, err := d.movingMass()
	return err
}

// movingMass takes the narrower belt between two widths: it has less friction
// to hold the load.
func (d BackstopBelt) movingMass() (tsubaki.Belt, error) {
	if d.MovingMassKgPerM > 0 {
		return tsubaki.Belt{WidthMM: d.BeltWidthMM, MassKgPerM: d.MovingMassKgPerM}, nil
	}
	belts := tsubaki.Belts()
	found, widest := belts[0], belts[len(belts)-1]
	if d.BeltWidthMM < found.WidthMM || d.BeltWidthMM > widest.WidthMM {
		allowed := fmt.Sprintf("%v to %v, or moving_mass_kg_m beside it", found.WidthMM, widest.WidthMM)
		return found, &InputError{"belt_width_mm", d.BeltWidthMM, allowed}
	}
	for _, belt := range belts {
		if belt.WidthMM <= d.BeltWidthMM {
			found = belt
		}
	}
	return found, nil
}

// beltJob has the belt's loads by Tsubaki's method, and with less friction to hold it.
type beltJob struct {
	BackstopBelt
	belt                    tsubaki.Belt
	loads, halfFriction     sizing.BeltLoads
	frictionlessNm, stallNm float64
}

func (d BackstopBelt) judge(r *Result) error {
	j := &beltJob{BackstopBelt: d}
	var errMass, errLoads, errHalf, errLift, errStall error
	j.belt, errMass = d.movingMass()
	conveyor := sizing.BeltConveyor{
		MovingMassKgPerM: j.belt.MassKgPerM, SpeedMPerMin: d.SpeedMPerMin, CapacityTPerH: d.CapacityTPerH,
		LiftM: d.LiftM, LengthM: d.LengthM, ShaftRPM: d.ShaftRPM, ServiceFactor: judgedFactor(d.ServiceFactor),
		RollerFriction: d.Friction,
	}
	j.loads, errLoads = conveyor.Backstop()
	conveyor.RollerFriction = j.loads.RollerFriction / 2
	j.halfFriction, errHalf = conveyor.Backstop()
	if d.LiftM > 0 { // the formula refuses a power of 0
		j.frictionlessNm, errLift = sizing.OverrunningTorque(j.loads.LiftKW, d.ShaftRPM, 1)
	}
	j.stallNm, errStall = d.torqueAt(d.ShaftRPM)
	r.explain = j.explain
	return cmp.Or(errMass, errLoads, errHalf, errLift, errStall)
}

func (j *beltJob) explain(s *sheet) {
	l, factor := j.loads, judgedFactor(j.ServiceFactor)
	f, l0 := l.RollerFriction, l.LengthCorrectionM
	s.source = "Tsubaki, selection for a belt conveyor's backstop"
	s.given("moving_mass_kg_m", "Mass of belt and idlers", "W", j.belt.MassKgPerM)
	s.step("empty_power_kw", "Power to move the empty belt", l.EmptyKW, "P1 = 0.06·f·W·V·(ℓ + ℓ0)/367",
		"0.06 × # × # × # × (# + #)/367", f, j.belt.MassKgPerM, j.SpeedMPerMin, j.LengthM, l0)
	s.step("horizontal_power_kw", "Power to move the load along", l.HorizontalKW,
		"P2 = f·Qt·(ℓ + ℓ0)/367", "# × # × (# + #)/367", f, j.CapacityTPerH, j.LengthM, l0)
	s.cite("tsubaki-belt-length")
	s.step("lift_power_kw", "Power to lift the load", l.LiftKW, "P3 = h·Qt/367", "# × #/367", j.LiftM, j.CapacityTPerH)
	s.step("reverse_power_kw", "Power that drives it back", l.ReverseKW, "Pr = P3 − 0.7·(P1 + P2)", "# − 0.7 × (# + #)",
		l.LiftKW, l.EmptyKW, l.HorizontalKW)
	s.backstopFactor(j.ServiceFactor)
	s.shaftTorque("reverse_torque_nm", "Torque of running back", l.TorqueNm, max(l.ReverseKW, 0), j.ShaftRPM, factor)
	loadNm := j.showLoadTorque(s, "Load torque by Tsubaki's method", l.TorqueNm, j.stallNm, j.ShaftRPM)
	if j.belt.WidthMM != j.BeltWidthMM {
		s.note("%s mm is not a listed width: the mass of the %s mm belt is used, on the safe side.",
			num(j.BeltWidthMM), num(j.belt.WidthMM))
	}
	if j.LiftM > 0 {
		j.showLessFriction(s)
	} else {
		s.note("The belt is level, so its load cannot run back.")
	}
	// The method leans on friction, so far that it can give 0. The load's bare
	// weight is a floor that no friction and no way of loading can exceed.
	askNm := max(loadNm, j.frictionlessNm)
	s.source = ""
	s.step("backstop_torque_nm", "Torque that the backstop must allow", askNm, "max(load torque, T0)", "max(#, #)",
		loadNm, j.frictionlessNm)
	if factor > 1 && askNm > loadNm {
		s.note("The load's bare weight sets the torque. That floor takes no service factor, because it has already "+
			"given up all friction, and the factor belongs to Tsubaki's method. "+
			"For hard stops, take %s N·m, which has both.", needed(factor*askNm))
	}
	if askNm > 0 {
		s.askForBackstop(askNm, j.ShaftRPM)
	}
}

func (j *beltJob) showLessFriction(s *sheet) {
	half := j.halfFriction
	s.source = ""
	s.shaftTorque("half_friction_torque_nm", "Torque of running back, at half the friction", half.TorqueNm,
		max(half.ReverseKW, 0), j.ShaftRPM, judgedFactor(j.ServiceFactor))
	s.step("frictionless_torque_nm", "Torque of the load's weight, with no friction and no service factor",
		j.frictionlessNm,
		"T0 = 60000·P3/(2π·N)", "60000 × #/(2 × π × #)", j.loads.LiftKW, j.ShaftRPM)
	if !j.loads.RunsBack {
		s.note("Only a friction of %s holds this belt, and friction falls as a belt runs in: "+
			"the load lifts, so fit a backstop.", num(j.loads.RollerFriction))
	}
	s.note("The method takes an evenly loaded belt. With part loading, on the rise alone, less friction holds it: "+
		"with none, the load's weight gives %s N·m.", brief(j.frictionlessNm))
}
