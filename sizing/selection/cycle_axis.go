package selection

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// axisDuty is a duty for a rack or a ring.
type axisDuty interface {
	axis() (axis, error)
	// changed multiplies the time of every move, and adds to the mass or the inertia.
	changed(slower, added float64) Duty
}

// An axis is such a duty in the one form that all four kinds share.
type axis struct {
	cycle.Cycle
	RollerOptions
	CycleLife
	terms       *axisTerms
	givenFactor float64
	pinions     float64
	stopLoad    float64     // the duty's emergency stop, on the whole axis
	turned      turningLoad // by a ring
}

// axisTerms are the names and units that differ between racks and rings.
type axisTerms struct {
	load, loadUnit, speedUnit        string
	speedUnitSI                      float64 // that unit in m/s or rad/s
	travelScale                      float64 // from metres or radians to the unit of brakeTravel
	peakCheck, speedCheck, stopCheck string
	stopField                        string

	brakeLoad, brakeTravel, mostAdded stepTitle
}

type stepTitle struct{ key, name string }

var rackTerms = &axisTerms{
	load: "force", loadUnit: "N", speedUnit: "m/s", speedUnitSI: 1, travelScale: 1000,
	peakCheck: checkPeakForce, speedCheck: checkSpeed, stopCheck: checkStopForce, stopField: "estop_force_n",
	brakeLoad:   stepTitle{"brake_stop_force_n", "Force on one pinion when the brake closes at speed"},
	brakeTravel: stepTitle{"brake_stop_distance_mm", "Longest distance of that stop"},
	mostAdded:   stepTitle{"most_added_mass_kg", "Most mass to add"},
}

var ringTerms = &axisTerms{
	load: "torque", loadUnit: "N·m", speedUnit: "rpm", speedUnitSI: radPerRPM, travelScale: 1 / radPerDeg,
	peakCheck: checkPeakTorque, speedCheck: checkShaftSpeed, stopCheck: checkStopTorque, stopField: "estop_torque_nm",
	brakeLoad:   stepTitle{"brake_stop_torque_nm", "Torque on the ring when the brake closes at speed"},
	brakeTravel: stepTitle{"brake_stop_angle_deg", "Widest angle of that stop"},
	mostAdded:   stepTitle{"most_added_inertia_kg_m2", "Most inertia to add"},
}

// axis is built again from the duty, so that a stored result has it too.
func (r *Result) axis() (axis, axisDuty, error) {
	duty, err := validated(cmp.Or(r, &Result{}).Duty)
	if err != nil {
		return axis{}, nil, err
	}
	d, ok := duty.(axisDuty)
	if !ok {
		reason := fmt.Sprintf("is %s, and only the duty of a rack or a ring has a cycle", duty.Kind())
		return axis{}, nil, &DutyError{Field: "kind", Reason: reason}
	}
	a, err := d.axis()
	return a, d, err
}

func (a *axis) factor() float64 { return judgedFactor(a.givenFactor) }

// speed converts to m/s or rpm.
func (a *axis) speed(v float64) float64 { return v / a.terms.speedUnitSI }

// fit reads from a part's steps how it meets the axis. The motor's ratio is 0 if it has none.
func (a *axis) fit(part Candidate) (m cycle.Mesh, motor sizing.MotorDrive) {
	steps := part.Steps()
	m.Own = cycle.Own{InertiaKgM2: stepValue(steps, keyRingInertia), MassKg: stepValue(steps, keyRingMass)}
	if rpm := stepValue(steps, keyPinionRPM); rpm > 0 {
		m.PerRad, m.Pinions, m.PinionKgM2 = a.TopSpeed/(rpm*radPerRPM), a.pinions, stepValue(steps, keyPinionInertia)
		motor = a.Drive.at(cmp.Or(a.Drive.Ratio, stepValue(steps, keyDriveRatio)))
	}
	return m, motor
}

// Phases returns the load on a rack or a ring through one cycle, for a life formula of the
// caller's own. It is that of the whole axis, without the service factor or a ring's own inertia.
// Loads are in N and speeds in m/s, or in N·m and rpm. A dwell is a phase with no speed, and a
// motion law is cut so finely that a mean such as [life.MeanLoad] is right to 0.1%.
//
// A [Linear] or [Rotary] duty gives its one move, each phase in its worse direction. Any
// other kind gives nil.
func (r *Result) Phases() []life.Phase {
	a, _, err := r.axis()
	if err != nil {
		return nil
	}
	phases := a.Phases(cycle.Own{})
	for i := range phases {
		phases[i].Speed = a.speed(phases[i].Speed)
	}
	return phases
}

// stepValue is 0 for a step that is absent or unknown.
func stepValue(steps []Step, key string) (v float64) {
	if i := slices.IndexFunc(steps, func(s Step) bool { return s.Key == key }); i >= 0 {
		v, _ = steps[i].Value.Value()
	}
	return v
}
