package selection

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// CycleLife is the least life wanted of a cycle, in the two ways that hours of
// motion do not give.
type CycleLife struct {
	LifeCycles   float64 `json:"life_cycles,omitzero" max:"1e15" doc:"least life, in cycles"`
	LifeRunningH float64 `json:"life_running_h,omitzero" doc:"least life in running time, dwells included"`
}

// motion is a step of either kind of cycle, in metres or radians.
type motion struct {
	stroke, timeS, dwellS float64
	law                   string
	rampS, decelS         float64
	speed, accel, decel   float64
}

// stepRules make a step a dwell or one form of move. It takes the names that differ between the two kinds.
func stepRules(stroke, speed, accel, decel string) []rule {
	forms := fmt.Sprintf("a move has time_s with law or ramp_s, or %s with %s or ramp_s", speed, accel)
	return []rule{
		excludes("dwell_s", stroke, "time_s", "law", "ramp_s", "decel_s", speed, accel, decel).
			Hint("a dwell is a step of its own"),
		anyOf(stroke, "dwell_s"),
		excludes("time_s", speed, accel, decel).Hint(forms),
		needs("law", "time_s"), needs("ramp_s", "time_s", speed), needs(speed, accel, "ramp_s"), needs(accel, speed),
		needs(stroke, "time_s", speed).Hint(forms),
		needs("time_s", "law", "ramp_s").Hint("modified-sine is a usual law"),
		excludes("law", "ramp_s", "decel_s"), excludes(accel, "ramp_s"), excludes(decel, "decel_s"),
	}
}

// stepFormsOf gives the forms of step that may have a field, and those that need it.
func stepFormsOf(field string) (forms, needed []string) {
	switch field {
	case "distance_mm", "angle_deg":
		return []string{"time", "speed"}, []string{"time", "speed"}
	case "time_s":
		return []string{"time"}, []string{"time"}
	case "law":
		return []string{"time"}, nil
	case "ramp_s", "decel_s":
		return []string{"time", "speed"}, nil
	case "speed_m_s", "speed_rpm":
		return []string{"speed"}, []string{"speed"}
	case "accel_m_s2", "accel_rad_s2", "decel_m_s2", "decel_rad_s2":
		return []string{"speed"}, nil
	case "dwell_s":
		return []string{"dwell"}, []string{"dwell"}
	}
	return nil, nil
}

// addTo returns a fault that names the field from within the step.
func (m motion) addTo(c *cycle.Cycle, l cycle.Loading) *DutyError {
	switch decelS := cmp.Or(m.decelS, m.rampS); {
	case m.dwellS > 0:
		c.AddDwell(m.dwellS, l)
	case m.law != "":
		if err := c.AddLaw(m.law, m.stroke, m.timeS, l); err != nil {
			return &DutyError{Field: "law", Reason: err.Error()}
		}
	case m.timeS == 0:
		m.addAtSpeed(c, l)
	case m.rampS+decelS <= m.timeS*roundOff:
		rampsS := m.rampS + decelS // in which the mean speed is half the top speed
		c.AddTrapezoid(m.stroke/(m.timeS-rampsS/2), m.rampS, max(0, m.timeS-rampsS), decelS, l)
	case m.decelS > 0:
		const reason = "is %s, which with the decel_s of %s is more than the time_s of %s"
		return &DutyError{Field: "ramp_s", Reason: fmt.Sprintf(reason, num(m.rampS), num(decelS), num(m.timeS))}
	default:
		const reason = "is %s, more than half the time_s of %s: the move has two ramps"
		return &DutyError{Field: "ramp_s", Reason: fmt.Sprintf(reason, num(m.rampS), num(m.timeS))}
	}
	return nil
}

// addAtSpeed takes a ramp's time as that to the top speed, as a drive does. So a
// short move, which brakes before it reaches that speed, keeps the acceleration.
func (m motion) addAtSpeed(c *cycle.Cycle, l cycle.Loading) {
	if m.rampS > 0 {
		m.accel = m.speed / m.rampS
	}
	if m.decelS > 0 {
		m.decel = m.speed / m.decelS
	}
	length, decel := math.Abs(m.stroke), cmp.Or(m.decel, m.accel)
	// The root is the speed at which the two ramps alone cover the length.
	speed := min(m.speed, math.Sqrt(2*length/(1/m.accel+1/decel)))
	accelS, decelS := speed/m.accel, speed/decel
	c.AddTrapezoid(math.Copysign(speed, m.stroke), accelS, max(0, length/speed-(accelS+decelS)/2), decelS, l)
}

// stepFaults gathers the faults of a cycle's steps, so that all can be mended at once.
type stepFaults []error

func (faults *stepFaults) add(i int, fault *DutyError) {
	if fault != nil && len(*faults) < maxFaults {
		fault.Field = fmt.Sprintf("cycle[%d].%s", i, fault.Field)
		*faults = append(*faults, fault)
	}
}

// of adds the fault of a cycle that stands still.
func (faults stepFaults) of(c *cycle.Cycle) error {
	if faults == nil && c.MotionS == 0 {
		return &DutyError{Field: "cycle", Reason: "has no move"}
	}
	return errors.Join(faults...)
}

// doubtPayloads points to a payload that only a dwell has: it was most likely meant for a move.
func doubtPayloads[S any](s *sheet, steps []S, field string, of func(S) (payload, dwellS float64)) {
	var moved float64
	for _, step := range steps {
		if payload, dwellS := of(step); dwellS == 0 {
			moved = max(moved, payload)
		}
	}
	for i, step := range steps {
		if payload, _ := of(step); payload > moved {
			path := fmt.Sprintf("cycle[%d].%s", i, field)
			s.assume(AssumedPayloadAtRest, path, s.typed(path)+" is in a dwell, and no move carries as much.",
				"A payload counts only in its own step: give it to each move that carries it.")
			return
		}
	}
}
