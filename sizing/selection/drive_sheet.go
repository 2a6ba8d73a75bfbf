package selection

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/catalog"
)

// The steps that are read again, from a stored result too.
const (
	keyPinionRPM     = "pinion_rpm"
	keyPinionInertia = "pinion_inertia_kg_m2"
	keyDriveRatio    = "drive_ratio"
	keyRatioMin      = "ratio_min"
	keyRatioMax      = "ratio_max"
)

const ourRule = "our own rule, and no vendor's"

// showDrive writes the motor behind a part. It returns the load of the brake's stop, if there is a brake.
func (j *rollerJob) showDrive(s *sheet, mesh mesh, pinionRPM float64) (stopLoad float64) {
	d := &j.Drive
	if !d.given() {
		return 0
	}
	m := j.motorBehind(mesh, nil)
	w, err := m.at(s.ratio)
	if j.curve == nil { // the peak power needs the samples too
		m.fine = j.AppendSamples(m.phases, m.mesh.Mesh)
	}
	fine, errFine := d.at(w.ratio).Loads(m.fine)
	if err := cmp.Or(err, errFine); err != nil {
		s.note("The motor's loads cannot be worked out: %v.", err)
		return 0
	}
	s.source = ""
	s.figure(keyPinionInertia, "Inertia of the pinion", "", ifGiven(mesh.PinionKgM2))
	m.showRatios(s, w.ratio)
	s.step("motor_rpm", "Top speed of the motor", w.SpeedRPM, "np·id", "# × #", pinionRPM, w.ratio)
	m.showTorques(s, &w)
	s.given("motor_load_inertia_kg_m2", "Inertia of load, pinion and gearbox at the motor", "JL", w.LoadInertiaKgM2)
	if d.InertiaKgM2 > 0 {
		s.step("inertia_ratio", "Inertia ratio", w.InertiaRatio, "JL/Jm", "#/#", w.LoadInertiaKgM2, d.InertiaKgM2)
	} else {
		s.figure("inertia_ratio", "Inertia ratio", "", catalog.Figure{})
	}
	s.given("regen_energy_j", "Energy that the motor takes back in a cycle", "∫ max(0, −Tm·ω) dt", fine.RegenEnergyJ)
	s.given("regen_peak_power_w", "Peak power that the motor takes back", "max(−Tm·ω)", fine.RegenPowerW)
	if d.BrakeTorqueNm > 0 {
		m.showBrake(s, &w)
	}
	peakNm := d.PeakTorqueNm
	if j.curve != nil {
		peakNm = min(j.curve[0].TorqueNm, cmp.Or(peakNm, largest))
	}
	if stallNm := peakNm * w.ratio * cmp.Or(d.Efficiency, 1); stallNm > mesh.jamNm && mesh.jamNm > 0 {
		s.note("In a jam the motor can put %s N·m on the pinion, which stands %s N·m: limit its torque.",
			brief(stallNm), brief(mesh.jamNm))
	}
	return w.stop.Load
}

func (m *motor) showRatios(s *sheet, ratio float64) {
	s.given(keyDriveRatio, "Ratio of the gearbox", "id", ratio)
	if !m.Drive.hasLimits() {
		return
	}
	least, most, found := m.ratioRange(ratio)
	s.figure(keyRatioMin, "Least ratio at which the drive's limits hold", "", knownIf(found, least))
	s.steps[len(s.steps)-1].Unit = "" // this "min" is no minute
	s.figure(keyRatioMax, "Greatest ratio at which they hold", "", knownIf(found, most))
	switch {
	case !found:
		s.note("There is no ratio at which all the limits of the drive hold.")
	case ratio < least || ratio > most:
		s.note("The limits of the drive would hold at %s.", ratiosInWords(least, most))
	}
}

func (m *motor) showTorques(s *sheet, w *motorWork) {
	s.given("motor_peak_torque_nm", "Peak torque of the motor",
		"max |Jd·id·αp + Tp/(id·η)|, with Tp·η/id where the load drives", w.PeakTorqueNm)
	if m.curve != nil {
		s.given("motor_curve_rpm", "Speed at which the motor is nearest to its curve", "", w.onCurve.Point.SpeedRPM)
		s.given("motor_curve_torque_nm", "Torque of the motor at that speed", "", w.onCurve.Point.TorqueNm)
	}
	s.given("motor_rms_torque_nm", "RMS torque of the motor", "√(∫Tm² dt / tc)", w.RMSTorqueNm)
	s.given("motor_holding_torque_nm", "Holding torque at the motor", "Th", w.HoldingTorqueNm)
	if m.Drive.ThermalTimeS > 0 {
		s.source = ourRule
		s.given("motor_thermal_torque_nm", "Thermal torque of the motor",
			"max √θ, where τ·θ′ = Tm² − θ", w.ThermalTorqueNm)
		s.source = ""
	}
	if torqueNm, may := m.mayOverheat(w); may {
		s.note("The RMS torque hides a long load. A motor that heats in %d s would reach %s%% of its rated torque: "+
			"give drive.thermal_time_s.", quickThermalS, num(math.Ceil(100*torqueNm/m.Drive.RatedTorqueNm)))
	}
}

func (m *motor) showBrake(s *sheet, w *motorWork) {
	s.source = ourRule
	s.step("brake_holding_torque_nm", "Torque that the brake needs to hold the load", w.holdingNm,
		"max(Sf, 1.5)·Th", "max(#, 1.5) × #", m.factor(), w.HoldingTorqueNm)

	s.source = ""
	b, l, load, travel := w.stop.Brake, w.stop.BrakeLoads, m.terms.brakeLoad, m.terms.brakeTravel
	s.step("brake_pinion_torque_nm", "Torque of the brake at the pinion", l.BrakingNm,
		"Tb′ = Tb·id/η", "# × #/#", b.BrakeTorqueNm, b.Ratio, b.Efficiency)
	s.step("brake_drive_inertia_kg_m2", "Inertia of the drive at the pinion", l.DriveInertiaKgM2,
		"Jd′ = Jd·id²/η", "# × #²/#", b.DriveInertiaKgM2, b.Ratio, b.Efficiency)
	s.step(load.key, load.name, w.stop.Load,
		"(J·Tb′ + Jd′·W)/(J + Jd′)/r, with the load's J and weight W at the pinion", "(# × # + # × #)/(# + #)/#",
		b.LoadInertiaKgM2, l.BrakingNm, l.DriveInertiaKgM2, b.DrivingTorqueNm,
		b.LoadInertiaKgM2, l.DriveInertiaKgM2, m.mesh.PerRad)
	s.figure(travel.key, travel.name, "v²/2a", knownIf(w.stop.Stops, w.stop.Travel*m.terms.travelScale))
}

func (j *rollerJob) warnOfDrive(s *sheet) {
	d := &j.Drive
	if !d.given() {
		return
	}
	s.uncheckedIf(d.topRPM() == 0, checkMotorSpeed, "drive.max_speed_rpm")
	s.uncheckedIf(d.PeakTorqueNm == 0 && j.curve == nil, checkMotorPeak, "drive.peak_torque_nm")
	s.uncheckedIf(d.RatedTorqueNm == 0, checkMotorRMS, "drive.rated_torque_nm")
	s.uncheckedIf(d.BrakeTorqueNm == 0 && j.RunsAway(), checkMotorBrake, "drive.brake_torque_nm")
	s.uncheckedIf(d.MaxInertiaRatio == 0, checkInertiaRatio, "drive.max_inertia_ratio")
	if d.Ratio == 0 {
		s.assume(AssumedBestRatio, "drive.ratio",
			"drive.ratio is not given, so each part has the ratio that suits it best.",
			"Choose a gearbox within the part's range, and give its ratio.")
	}
	if d.Efficiency == 0 {
		s.assume(AssumedDefault, "drive.efficiency",
			"drive.efficiency is not given, so the torques of motor and brake have no losses in them.",
			"Give the gearbox's figure.")
	}
	if d.InertiaKgM2 == 0 {
		s.assume(AssumedDefault, "drive.inertia_kg_m2",
			"drive.inertia_kg_m2 is not given, so the motor's torques leave out its own rotor.",
			"Give the motor's figure.")
	}
	if j.OneMove {
		s.note("The motor's RMS torque is for this move without a rest, in its worse direction. " +
			"A duty with a cycle counts the dwells.")
	}
	j.warnOfSmallerParts(s)
}
