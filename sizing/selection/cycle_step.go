package selection

import (
	"fmt"
	"math"
)

// CycleLife is the least life wanted of a cycle, in the two ways that hours of
// motion do not give.
type CycleLife struct {
	LifeCycles   float64 `json:"life_cycles,omitzero" max:"1e15" doc:"least life, in cycles"`
	LifeRunningH float64 `json:"life_running_h,omitzero" doc:"least life in running time, dwells included"`
}

// motion is a step of either kind of cycle, in metres or radians.
type motion struct {
	stroke, timeS, rampS, speed, accel, dwellS, work float64
	law                                              string
}

// motionFields has the names that differ between the two kinds.
type motionFields struct{ stroke, speed, accel, work string }

// cycleBuilder turns steps into segments.
type cycleBuilder struct {
	cycle
	fields motionFields
	laws   lawShapes
}

func newCycleBuilder(steps int, fields motionFields) cycleBuilder {
	return cycleBuilder{cycle{segments: make([]segment, 0, 3*steps)}, fields, lawShapes{}}
}

func (b *cycleBuilder) addStep(i int, m motion, l loading) error {
	if field, reason := m.fault(b.fields); reason != "" {
		return stepError(i, field, reason)
	}
	switch {
	case m.dwellS > 0:
		b.add(segment{steady, m.dwellS, 0, 0, l})
	case m.law != "":
		shape, err := b.laws.of(m.law)
		if err != nil {
			return stepError(i, "law", err.Error())
		}
		b.add(segment{shape, m.timeS, m.stroke / m.timeS, m.stroke / m.timeS / m.timeS, l})
	case m.rampS > 0:
		b.addTrapezoid(m.stroke/(m.timeS-m.rampS), m.rampS, max(0, m.timeS-2*m.rampS), m.rampS, l)
	default:
		// A short move turns round before it reaches the top speed.
		length := math.Abs(m.stroke)
		speed := min(m.speed, math.Sqrt(length*m.accel))
		rampS := speed / m.accel
		b.addTrapezoid(math.Copysign(speed, m.stroke), rampS, max(0, length/speed-rampS), rampS, l)
	}
	return nil
}

func stepError(i int, field, reason string) error {
	return &DutyError{Field: fmt.Sprintf("cycle[%d].%s", i, field), Reason: reason}
}

// fault gives the first reason why a step is neither a dwell nor one form of move.
func (m motion) fault(f motionFields) (field, reason string) {
	if m.dwellS > 0 {
		for _, v := range [...]namedValue{
			{f.stroke, m.stroke}, {"time_s", m.timeS}, {"law", float64(len(m.law))}, {"ramp_s", m.rampS},
			{f.speed, m.speed}, {f.accel, m.accel}, {f.work, m.work},
		} {
			if v.value != 0 {
				return v.name, "is for a move, and dwell_s makes this step a dwell: give each a step of its own"
			}
		}
		return "", ""
	}
	timed, limited := m.timeS > 0 || m.law != "" || m.rampS > 0, m.speed > 0 || m.accel > 0
	switch {
	case m.stroke == 0:
		return f.stroke, "is missing or 0: give it for a move, or dwell_s for a dwell"
	case timed == limited:
		reason = "is missing or 0"
		if field = "time_s"; m.speed > 0 {
			field, reason = f.speed, "cannot go with time_s, law or ramp_s"
		} else if m.accel > 0 {
			field, reason = f.accel, "cannot go with time_s, law or ramp_s"
		}
		return field, fmt.Sprintf("%s: a move has time_s with law, time_s with ramp_s, or %s with %s", reason, f.speed, f.accel)
	case limited && m.speed == 0:
		return f.speed, "is missing or 0, and " + f.accel + " needs it"
	case limited && m.accel == 0:
		return f.accel, "is missing or 0, and " + f.speed + " needs it"
	case limited:
		return "", ""
	case m.timeS == 0:
		return "time_s", "is missing or 0, and a law or ramp_s needs it"
	case m.law != "" && m.rampS > 0:
		return "law", "and ramp_s are both given: keep one"
	case m.law == "" && m.rampS == 0:
		return "law", "is missing: with time_s give a law, such as modified-sine, or ramp_s"
	case 2*m.rampS > m.timeS*roundOff:
		return "ramp_s", fmt.Sprintf("is %s, more than half the time_s of %s: the move has two ramps", num(m.rampS), num(m.timeS))
	}
	return "", ""
}

func (c *cycle) mustMove() error {
	if c.motionS == 0 {
		return &DutyError{Field: "cycle", Reason: "has no move"}
	}
	return nil
}
