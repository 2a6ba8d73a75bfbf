package selection

import (
	"errors"
	"fmt"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/sizing"
)

// BackstopBelt is a rising belt conveyor that must not run back. The catalog
// rates no backstops, so the result is the required torque alone.
type BackstopBelt struct {
	Note          string  `json:"note,omitzero"` // free text
	BeltWidthMM   float64 `json:"belt_width_mm"`
	SpeedMPerMin  float64 `json:"speed_m_min"`
	CapacityTPerH float64 `json:"capacity_t_h"` // the most it can carry
	LiftM         float64 `json:"lift_m" min:"0"`
	LengthM       float64 `json:"length_m"`  // horizontal, from pulley to pulley
	ShaftRPM      float64 `json:"shaft_rpm"` // of the backstop's shaft
	ServiceFactor float64 `json:"service_factor" max:"100"`
	// MovingMassKgPerM is that of belt and idlers; by default Tsubaki's for the
	// width. It is needed for a width outside the table's 400 to 2000 mm.
	MovingMassKgPerM float64 `json:"moving_mass_kg_m,omitzero"`
	// Friction is that of the rollers; by default 0.03. A file may not give it as 0,
	// since whoever asks for no friction must not get the default.
	Friction float64 `json:"friction,omitzero" max:"10" zero:"refused"`
	MotorStall
}

// BackstopBucket is a bucket elevator with a backstop on its head shaft. The
// result is the required torque alone.
type BackstopBucket struct {
	Note              string  `json:"note,omitzero"` // free text
	LiftM             float64 `json:"lift_m"`
	SprocketDiameterM float64 `json:"sprocket_diameter_m"` // pitch diameter, at the head
	CapacityTPerH     float64 `json:"capacity_t_h"`        // the most it can carry
	SpeedMPerMin      float64 `json:"speed_m_min"`
	ServiceFactor     float64 `json:"service_factor" max:"100"`
	MotorStall
}

// MotorStall describes a motor that may stall against its backstop. Give both
// fields or neither. The larger of the stall and the load torque is required.
type MotorStall struct {
	MotorKW      float64 `json:"motor_kw,omitzero"`
	StallPercent float64 `json:"stall_percent,omitzero" max:"10000"` // of the rated torque
}

// Kind returns "backstop-belt".
func (BackstopBelt) Kind() Kind { return "backstop-belt" }

// Kind returns "backstop-bucket".
func (BackstopBucket) Kind() Kind { return "backstop-bucket" }

func (d BackstopBelt) conflicts() error {
	_, err := d.movingMass()
	return errors.Join(err, d.faults())
}

func (d BackstopBucket) conflicts() error { return d.faults() }

func (m MotorStall) faults() error {
	return errors.Join(needs("stall_percent", m.StallPercent, "motor_kw", m.MotorKW), needs("motor_kw", m.MotorKW, "stall_percent", m.StallPercent))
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
		return found, &InputError{"belt_width_mm", d.BeltWidthMM, fmt.Sprintf("%v to %v, or moving_mass_kg_m beside it", found.WidthMM, widest.WidthMM)}
	}
	for _, belt := range belts {
		if belt.WidthMM <= d.BeltWidthMM {
			found = belt
		}
	}
	return found, nil
}

func (d BackstopBelt) judge(r *Result) error {
	belt, errMass := d.movingMass()
	l, errLoads := sizing.BeltConveyor{
		MovingMassKgPerM: belt.MassKgPerM, SpeedMPerMin: d.SpeedMPerMin, CapacityTPerH: d.CapacityTPerH, LiftM: d.LiftM,
		LengthM: d.LengthM, ShaftRPM: d.ShaftRPM, ServiceFactor: d.ServiceFactor, RollerFriction: d.Friction,
	}.Backstop()
	stall, errStall := d.torqueAt(d.ShaftRPM)
	r.explain = func(s *sheet) {
		f, l0 := l.RollerFriction, l.LengthCorrectionM
		s.source = "Tsubaki, selection for a belt conveyor's backstop"
		s.given("moving_mass_kg_m", "Mass of belt and idlers", "W", belt.MassKgPerM)
		s.step("empty_power_kw", "Power to move the empty belt", l.EmptyKW, "P1 = 0.06·f·W·V·(ℓ + ℓ0)/367", "0.06 × # × # × # × (# + #)/367", f, belt.MassKgPerM, d.SpeedMPerMin, d.LengthM, l0)
		s.step("horizontal_power_kw", "Power to move the load along", l.HorizontalKW, "P2 = f·Qt·(ℓ + ℓ0)/367", "# × # × (# + #)/367", f, d.CapacityTPerH, d.LengthM, l0)
		s.cite("tsubaki-belt-length")
		s.step("lift_power_kw", "Power to lift the load", l.LiftKW, "P3 = h·Qt/367", "# × #/367", d.LiftM, d.CapacityTPerH)
		s.step("reverse_power_kw", "Power that drives it back", l.ReverseKW, "Pr = P3 − 0.7·(P1 + P2)", "# − 0.7 × (# + #)", l.LiftKW, l.EmptyKW, l.HorizontalKW)
		s.shaftTorque("reverse_torque_nm", "Torque of running back", l.TorqueNm, max(l.ReverseKW, 0), d.ShaftRPM, d.ServiceFactor)
		if !l.RunsBack {
			s.note("The load cannot run back: a roller friction of %s holds it, so by this method its weight needs no backstop.", num(f))
		}
		if belt.WidthMM != d.BeltWidthMM {
			s.note("%s mm is not a listed width: the mass of the %s mm belt is used, on the safe side.", num(d.BeltWidthMM), num(belt.WidthMM))
		}
		d.conclude(s, l.TorqueNm, stall, d.ShaftRPM, d.ServiceFactor)
	}
	return errors.Join(errMass, errLoads, errStall)
}

func (d BackstopBucket) judge(r *Result) error {
	l, err := sizing.BucketElevator{
		LiftM: d.LiftM, SprocketDiameterM: d.SprocketDiameterM, CapacityTPerH: d.CapacityTPerH,
		SpeedMPerMin: d.SpeedMPerMin, ServiceFactor: d.ServiceFactor,
	}.Backstop()
	if err != nil {
		return err
	}
	stall, err := d.torqueAt(l.ShaftRPM)
	r.explain = func(s *sheet) {
		diameter := d.SprocketDiameterM
		s.step("shaft_rpm", "Speed of the head shaft", l.ShaftRPM, "N = V/(π·D)", "#/(π × #)", d.SpeedMPerMin, diameter)
		s.source = "Tsubaki, selection for a bucket elevator's backstop"
		s.step("reverse_torque_nm", "Torque of running back", l.TorqueNm, "T = (L + D)·Qt·D·1000·g/(120·V)·Sf", "(# + #) × # × # × 1000 × #/(120 × #) × #",
			d.LiftM, diameter, d.CapacityTPerH, diameter, gravity, d.SpeedMPerMin, d.ServiceFactor)
		s.cite("tsubaki-bucket-unit")
		d.conclude(s, l.TorqueNm, stall, l.ShaftRPM, d.ServiceFactor)
	}
	return err
}

func (m MotorStall) torqueAt(rpm float64) (float64, error) {
	if m.MotorKW == 0 {
		return 0, nil
	}
	return sizing.StallTorque(m.MotorKW, rpm, m.StallPercent)
}

func (m MotorStall) conclude(s *sheet, reverseNm, stallNm, rpm, serviceFactor float64) {
	if m.MotorKW > 0 {
		s.source = "Tsubaki, selection by motor stall, for the BS series"
		s.step("stall_torque_nm", "Torque of the stalled motor", stallNm, "Ts = 60000·P/(2π·N)·S/100", "60000 × #/(2 × π × #) × #/100", m.MotorKW, rpm, m.StallPercent)
		s.step("load_torque_nm", "Load torque", max(reverseNm, stallNm), "max(T, Ts)", "max(#, #)", reverseNm, stallNm)
	} else {
		s.given("load_torque_nm", "Load torque", "T", reverseNm)
	}
	s.warnFactor(serviceFactor, catalog.Tsubaki, tsubaki.BackstopServiceFactors())
	if m.MotorKW == 0 {
		s.note("If the motor can stall against the backstop, give motor_kw and stall_percent too.")
	}
	if torque := max(reverseNm, stallNm); torque > 0 {
		s.note("The catalog rates no backstops: ask Tsubaki for one that allows %s N·m at %s rpm.", num(torque), num(rpm))
	}
}
