package selection

import (
	"cmp"
	"fmt"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// Drive is the motor and gearbox behind one pinion. Each limit that is given becomes
// a check. The service factor is applied to the brake's holding, and not to the motor.
//
// With no Ratio, each part is judged at the ratio that leaves the limits the greatest margin.
type Drive struct {
	Ratio       float64 `json:"ratio,omitzero" max:"10000" doc:"motor turns for one of the pinion; by default the best"`
	Efficiency  float64 `json:"efficiency,omitzero" max:"1" zero:"refused" doc:"from motor to load; by default 1"`
	InertiaKgM2 float64 `json:"inertia_kg_m2,omitzero" doc:"of the rotor and the brake"`

	MaxSpeedRPM     float64 `json:"max_speed_rpm,omitzero" doc:"the motor's top speed"`
	PeakTorqueNm    float64 `json:"peak_torque_nm,omitzero" doc:"the motor's peak torque"`
	RatedTorqueNm   float64 `json:"rated_torque_nm,omitzero" doc:"the motor's continuous torque"`
	BrakeTorqueNm   float64 `json:"brake_torque_nm,omitzero" doc:"of the motor's brake, which holds and stops the load"`
	MaxInertiaRatio float64 `json:"max_inertia_ratio,omitzero" doc:"largest ratio of the load's inertia to the motor's"`

	GearboxInertiaKgM2 float64 `json:"gearbox_inertia_kg_m2,omitzero" doc:"at the motor's shaft; it counts as load"`
	ThermalTimeS       float64 `json:"thermal_time_s,omitzero" doc:"thermal time constant of the motor's winding"`
	// PeakTorqueCurve is a pointer so that a Drive stays comparable.
	PeakTorqueCurve *[]CurvePoint `json:"peak_torque_curve,omitzero" max:"100" doc:"peak torque against rising speed"`
}

// CurvePoint is a corner of a motor's curve. The last one is at the motor's top speed.
type CurvePoint struct {
	SpeedRPM float64 `json:"speed_rpm" min:"0" doc:"speed of the motor"`
	TorqueNm float64 `json:"torque_nm" doc:"the most that it gives at that speed"`
}

func (Drive) rules() []rule {
	return []rule{
		anyOf("ratio", "max_speed_rpm", "peak_torque_nm", "rated_torque_nm", "peak_torque_curve", "max_inertia_ratio").
			Hint("a ratio is chosen by the motor's limits"),
		needs("max_inertia_ratio", "inertia_kg_m2"),
	}
}

func (d *Drive) given() bool { return d.Ratio > 0 || d.hasLimits() }

func (d *Drive) hasLimits() bool {
	return max(d.topRPM(), d.PeakTorqueNm, d.RatedTorqueNm, d.BrakeTorqueNm, d.MaxInertiaRatio) > 0
}

func (d *Drive) curve() (curve []sizing.MotorPoint) {
	for _, p := range listAt(d.PeakTorqueCurve) {
		curve = append(curve, sizing.MotorPoint(p))
	}
	return curve
}

func listAt[T any](list *[]T) []T {
	if list == nil {
		return nil
	}
	return *list
}

// topRPM is 0 if there is no limit. Past the end of its curve, nothing is known of a motor.
func (d *Drive) topRPM() float64 {
	curve := listAt(d.PeakTorqueCurve)
	if len(curve) == 0 {
		return d.MaxSpeedRPM
	}
	last := curve[len(curve)-1].SpeedRPM
	return min(last, cmp.Or(d.MaxSpeedRPM, last))
}

// maxStepsToChoose bounds the work: to choose, each part is judged at some forty ratios.
const maxStepsToChoose = 200

func (d *Drive) conflicts(steps int) error {
	if d.Ratio == 0 && d.given() && steps > maxStepsToChoose {
		reason := fmt.Sprintf("is missing, and is chosen only for a cycle of up to %d steps", maxStepsToChoose)
		return &DutyError{Field: "drive.ratio", Reason: reason}
	}
	curve := listAt(d.PeakTorqueCurve)
	for i, p := range curve {
		falls := i > 0 && p.SpeedRPM <= curve[i-1].SpeedRPM
		endsAtRest := len(curve) == 1 && p.SpeedRPM == 0 // a top speed of 0 would read as no limit
		if falls || endsAtRest {
			allowed := "more than " + num(curve[max(i-1, 0)].SpeedRPM) + ", so that the speeds rise"
			return &InputError{fmt.Sprintf("drive.peak_torque_curve[%d].speed_rpm", i), p.SpeedRPM, allowed}
		}
	}
	return nil
}

func (d *Drive) at(ratio float64) sizing.MotorDrive {
	return sizing.MotorDrive{
		Ratio: ratio, Efficiency: cmp.Or(d.Efficiency, 1), InertiaKgM2: d.InertiaKgM2,
		GearboxInertiaKgM2: d.GearboxInertiaKgM2, ThermalTimeS: d.ThermalTimeS,
	}
}

// mesh is how one pinion meets the cycle, and what its teeth stand in a stop.
type mesh struct {
	cycle.Mesh
	jamNm      float64 // the pinion's static rating; 0 if it is not known
	lowerBound bool    // an inertia is not known, so the motor's torques may be greater

	// The vendor compares stopFactor × the load of a stop with stopRating.
	stopFactor float64
	stopRating catalog.Figure
}

// A motor is the duty's drive behind one part, at any ratio.
type motor struct {
	*rollerJob
	mesh   mesh
	phases []sizing.ShaftPhase
	fine   []sizing.ShaftPhase // the same, with the samples that a curve needs
}

// motorBehind writes its phases into room, which may be nil.
func (j *rollerJob) motorBehind(mesh mesh, room []sizing.ShaftPhase) motor {
	mesh.Pinions = j.pinions
	phases := j.AppendShaft(room[:0], mesh.Mesh)
	m := motor{j, mesh, phases, phases}
	if j.curve != nil {
		m.fine = j.AppendSamples(phases, mesh.Mesh)
	}
	return m
}

// motorWork is the motor at one ratio.
type motorWork struct {
	ratio float64
	sizing.MotorLoads
	onCurve   sizing.CurveLoads
	stop      cycle.Stop
	holdingNm float64 // that the brake needs
}

func (m *motor) at(ratio float64) (w motorWork, err error) {
	var errCurve, errStop, errHold error
	drive := m.Drive.at(ratio)
	w.ratio = ratio
	w.MotorLoads, err = drive.Loads(m.phases)
	w.holdingNm, errHold = sizing.HoldingBrakeTorque(w.HoldingTorqueNm, m.factor())
	if m.curve != nil {
		w.onCurve, errCurve = drive.Against(m.curve, m.fine)
	}
	if m.Drive.BrakeTorqueNm > 0 {
		w.stop, errStop = m.Stop(sizing.BrakeStop{
			BrakeTorqueNm: m.Drive.BrakeTorqueNm, Ratio: ratio, Efficiency: drive.Efficiency,
			DriveInertiaKgM2: drive.InertiaKgM2 + drive.GearboxInertiaKgM2,
		}, m.mesh.Mesh)
	}
	return w, cmp.Or(err, errCurve, errStop, errHold)
}

// A limit is one of the drive's own. It is not given if allowed is 0.
type limit struct {
	check             string
	required, allowed float64
	byInertia         bool // it grows with the inertia of the part
}

func (m *motor) limits(w *motorWork) [7]limit {
	d := &m.Drive
	heat := limit{checkMotorHeat, w.ThermalTorqueNm, d.RatedTorqueNm, true}
	if d.ThermalTimeS == 0 {
		heat.allowed = 0
	}
	return [...]limit{
		{checkMotorSpeed, w.SpeedRPM, d.topRPM(), false},
		{checkMotorPeak, w.PeakTorqueNm, d.PeakTorqueNm, true},
		{checkMotorCurve, w.onCurve.Point.TorqueNm, w.onCurve.AllowedNm, true},
		{checkMotorRMS, w.RMSTorqueNm, d.RatedTorqueNm, true},
		heat,
		{checkMotorBrake, w.holdingNm, d.BrakeTorqueNm, false},
		{checkInertiaRatio, w.InertiaRatio, d.MaxInertiaRatio, true},
	}
}

// quickThermalS is a time constant as short as a servo motor's winding is likely to have. It is our figure.
const quickThermalS = 60

// mayOverheat gives the thermal torque of a quickly heated motor, if that alone is over the rating.
func (m *motor) mayOverheat(w *motorWork) (torqueNm float64, may bool) {
	ratedNm := m.Drive.RatedTorqueNm * roundOff
	// The thermal torque lies between the RMS and the peak, so either of them may settle the matter.
	if m.Drive.ThermalTimeS > 0 || w.RMSTorqueNm > ratedNm || w.PeakTorqueNm <= ratedNm {
		return 0, false
	}
	quick := m.Drive.at(w.ratio)
	quick.ThermalTimeS = quickThermalS
	l, _ := quick.Loads(m.phases) // it has succeeded with the duty's own time
	return l.ThermalTorqueNm, l.ThermalTorqueNm > ratedNm
}

// checkDrive judges the motor behind a part, and the part in a stop. It returns the ratio that it took.
func (j *rollerJob) checkDrive(r *Result, mesh mesh) (ratio float64, err error) {
	if !j.Drive.hasLimits() {
		r.checkGiven(j.terms.stopCheck, j.stopLoad/j.pinions*mesh.stopFactor, mesh.stopRating)
		return j.Drive.Ratio, nil
	}
	m := j.motorBehind(mesh, j.room)
	j.room = m.fine
	ratio = j.Drive.Ratio
	if ratio == 0 {
		ratio = m.bestRatio()
	}
	w, err := m.at(ratio)
	r.checkGiven(j.terms.stopCheck, max(j.stopLoad/j.pinions, w.stop.Load)*mesh.stopFactor, mesh.stopRating)
	for _, l := range m.limits(&w) {
		// A lower bound can prove a failure but not a pass.
		sure := !l.byInertia || !mesh.lowerBound || over(l.required, l.allowed)
		if l.allowed > 0 {
			r.compare(l.check, knownIf(sure, l.required), catalog.Known(l.allowed))
		}
	}
	r.failIf(j.Drive.BrakeTorqueNm > 0 && !w.stop.Stops, checkBrakeStop)
	if _, may := m.mayOverheat(&w); may {
		r.compare(checkMotorHeat, catalog.Figure{}, catalog.Known(j.Drive.RatedTorqueNm))
	}
	return ratio, err
}
