package selection

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// cycled is a duty for a rack or a ring.
type cycled interface {
	loads() (cycle.Cycle, error)
	drive() Drive
	// changed multiplies the time of every move, and adds to the mass or the inertia.
	changed(slower, added float64) Duty
}

func (o RollerOptions) drive() Drive { return o.Drive }

// axis is a result's cycle. It is built again from the duty, so that a stored result has it too.
type axis struct {
	cycle.Cycle
	duty    cycled
	ring    bool
	pinions float64
}

func (r *Result) axis() (a axis, err error) {
	var duty Duty
	if r != nil {
		duty = r.Duty
	}
	if duty, err = validated(duty); err != nil {
		return a, err
	}
	var ok bool
	if a.duty, ok = duty.(cycled); !ok {
		reason := fmt.Sprintf("is %s, and only the duty of a rack or a ring has a cycle", duty.Kind())
		return a, &DutyError{Field: "kind", Reason: reason}
	}
	a.ring, a.pinions = slices.Contains(ringKinds, duty.Kind()), float64(pinionsOf(duty))
	a.Cycle, err = a.duty.loads()
	return a, err
}

// speed converts to m/s or rpm.
func (a *axis) speed(v float64) float64 {
	if a.ring {
		return v / radPerRPM
	}
	return v
}

// fit reads from a part's steps how it meets the axis. The motor's ratio is 0 if it has none.
func (a *axis) fit(part Candidate) (m cycle.Mesh, motor sizing.MotorDrive) {
	steps, drive := part.Steps(), a.duty.drive()
	m.Own = cycle.Own{InertiaKgM2: stepValue(steps, keyRingInertia), MassKg: stepValue(steps, keyRingMass)}
	if rpm := stepValue(steps, keyPinionRPM); rpm > 0 {
		m.PerRad, m.Pinions, m.PinionKgM2 = a.TopSpeed/(rpm*radPerRPM), a.pinions, stepValue(steps, keyPinionInertia)
		motor = drive.at(cmp.Or(drive.Ratio, stepValue(steps, keyDriveRatio)))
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
	a, err := r.axis()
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
