package selection

import (
	"cmp"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// Drive is the motor and gearbox behind one pinion. Each limit that is given
// becomes a check. The service factor is not applied to the motor.
type Drive struct {
	Ratio       float64 `json:"ratio" max:"10000" doc:"motor turns for one turn of the pinion; 1 with no gearbox"`
	Efficiency  float64 `json:"efficiency,omitzero" max:"1" zero:"refused" doc:"from motor to load; by default 1"`
	InertiaKgM2 float64 `json:"inertia_kg_m2,omitzero" doc:"of rotor, brake and gearbox, at the motor's shaft"`

	MaxSpeedRPM     float64 `json:"max_speed_rpm,omitzero" doc:"the motor's top speed"`
	PeakTorqueNm    float64 `json:"peak_torque_nm,omitzero" doc:"the motor's peak torque"`
	RatedTorqueNm   float64 `json:"rated_torque_nm,omitzero" doc:"the motor's continuous torque, for the RMS"`
	BrakeTorqueNm   float64 `json:"brake_torque_nm,omitzero" doc:"what the motor's brake holds"`
	MaxInertiaRatio float64 `json:"max_inertia_ratio,omitzero" doc:"largest ratio of the load's inertia to the drive's"`
}

func (d Drive) given() bool { return d.Ratio > 0 }

func (d Drive) hasLimits() bool {
	return max(d.MaxSpeedRPM, d.PeakTorqueNm, d.RatedTorqueNm, d.BrakeTorqueNm, d.MaxInertiaRatio) > 0
}

func (Drive) rules() []rule { return []rule{needs("max_inertia_ratio", "inertia_kg_m2")} }

// mesh is how one pinion meets the cycle.
type mesh struct {
	cycle.Mesh
	stopNm     float64 // the pinion's static or emergency-stop rating
	ownUnknown bool    // a ring's inertia is left out, so the torques are lower bounds
}

// motor works out one motor's loads.
func (j *rollerJob) motor(m mesh) (sizing.MotorLoads, error) {
	drive := sizing.MotorDrive{Ratio: j.Drive.Ratio, Efficiency: cmp.Or(j.Drive.Efficiency, 1), InertiaKgM2: j.Drive.InertiaKgM2}
	m.Pinions = j.pinions
	return drive.Loads(j.AppendShaft(nil, m.Mesh))
}

func (j *rollerJob) checkMotor(r *Result, m mesh) error {
	d := &j.Drive
	if !d.hasLimits() {
		return nil
	}
	l, err := j.motor(m)
	for _, k := range [...]struct {
		name              string
		required, allowed float64
		sure              bool
	}{
		{checkMotorSpeed, l.SpeedRPM, d.MaxSpeedRPM, true},
		{checkMotorPeak, l.PeakTorqueNm, d.PeakTorqueNm, !m.ownUnknown},
		{checkMotorRMS, l.RMSTorqueNm, d.RatedTorqueNm, !m.ownUnknown},
		{checkMotorBrake, l.HoldingTorqueNm, d.BrakeTorqueNm, true},
		{checkInertiaRatio, l.InertiaRatio, d.MaxInertiaRatio, !m.ownUnknown},
	} {
		if k.allowed > 0 {
			r.checks = append(r.checks, Check{k.name, knownIf(k.sure || k.required > k.allowed*roundOff, k.required), catalog.Known(k.allowed)})
		}
	}
	return err
}

func (j *rollerJob) showMotor(s *sheet, m mesh, pinionRPM float64) {
	d := j.Drive
	if !d.given() {
		return
	}
	l, err := j.motor(m)
	if err != nil {
		s.note("The motor's loads cannot be worked out: %v.", err)
		return
	}
	s.source = ""
	s.given("pinion_inertia_kg_m2", "Inertia of the pinion", "", m.PinionKgM2)
	s.step("motor_rpm", "Top speed of the motor", l.SpeedRPM, "np·id", "# × #", pinionRPM, d.Ratio)
	s.given("motor_peak_torque_nm", "Peak torque of the motor", "max |Jd·id·αp + Tp/(id·η)|, with Tp·η/id where the load drives", l.PeakTorqueNm)
	s.given("motor_rms_torque_nm", "RMS torque of the motor", "√(∫Tm² dt / tc)", l.RMSTorqueNm)
	s.given("motor_holding_torque_nm", "Holding torque at the motor", "", l.HoldingTorqueNm)
	s.given("motor_load_inertia_kg_m2", "Inertia of load and pinion at the motor", "JL", l.LoadInertiaKgM2)
	if d.InertiaKgM2 > 0 {
		s.step("inertia_ratio", "Inertia ratio", l.InertiaRatio, "JL/Jd", "#/#", l.LoadInertiaKgM2, d.InertiaKgM2)
	} else {
		s.figure("inertia_ratio", "Inertia ratio", "", catalog.Figure{})
	}
	if stallNm := d.PeakTorqueNm * d.Ratio * cmp.Or(d.Efficiency, 1); stallNm > m.stopNm {
		s.note("In a jam the motor can put %s N·m on the pinion, which stands %s N·m: limit its torque.", num(stallNm), num(m.stopNm))
	}
}

func (j *rollerJob) warnOfDrive(s *sheet) {
	d := j.Drive
	if !d.given() {
		return
	}
	s.uncheckedIf(d.MaxSpeedRPM == 0, checkMotorSpeed, "drive.max_speed_rpm")
	s.uncheckedIf(d.PeakTorqueNm == 0, checkMotorPeak, "drive.peak_torque_nm")
	s.uncheckedIf(d.RatedTorqueNm == 0, checkMotorRMS, "drive.rated_torque_nm")
	s.uncheckedIf(d.BrakeTorqueNm == 0 && j.RunsAway(), checkMotorBrake, "drive.brake_torque_nm")
	s.uncheckedIf(d.MaxInertiaRatio == 0, checkInertiaRatio, "drive.max_inertia_ratio")
	if d.Efficiency == 0 {
		s.assume(AssumedDefault, "drive.efficiency",
			"drive.efficiency is not given, so the motor's torques have no losses in them.", "Give the gearbox's own figure.")
	}
	if d.InertiaKgM2 == 0 {
		s.assume(AssumedDefault, "drive.inertia_kg_m2",
			"drive.inertia_kg_m2 is not given, so the motor's torques leave out its own rotor.", "Give the motor's own figure.")
	}
	if j.OneMove {
		s.note("The motor's RMS torque is for this move without a rest, in its worse direction. A duty with a cycle counts the dwells.")
	}
}
