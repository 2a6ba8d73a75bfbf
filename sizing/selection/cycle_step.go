package selection

import (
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
	stroke, timeS, rampS, speed, accel, dwellS, work float64
	law                                              string
}

// stepRules make a step a dwell or one form of move. It takes the names that differ between the two kinds.
func stepRules(stroke, speed, accel, work string) []rule {
	forms := fmt.Sprintf("a move has time_s with law, time_s with ramp_s, or %s with %s", speed, accel)
	return []rule{
		excludes("dwell_s", stroke, "time_s", "law", "ramp_s", speed, accel, work).Hint("a dwell is a step of its own"),
		anyOf(stroke, "dwell_s"),
		excludes("time_s", speed, accel).Hint(forms),
		needs("law", "time_s"), needs("ramp_s", "time_s"), needs(speed, accel), needs(accel, speed),
		needs(stroke, "time_s", speed).Hint(forms),
		needs("time_s", "law", "ramp_s").Hint("modified-sine is a usual law"), excludes("law", "ramp_s"),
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

func (m motion) addTo(c *cycle.Cycle, i int, l cycle.Loading) error {
	switch {
	case 2*m.rampS > m.timeS*roundOff:
		return stepError(i, "ramp_s", fmt.Sprintf("is %s, more than half the time_s of %s: the move has two ramps", num(m.rampS), num(m.timeS)))
	case m.dwellS > 0:
		c.AddDwell(m.dwellS, l)
	case m.law != "":
		if err := c.AddLaw(m.law, m.stroke, m.timeS, l); err != nil {
			return stepError(i, "law", err.Error())
		}
	case m.rampS > 0:
		c.AddTrapezoid(m.stroke/(m.timeS-m.rampS), m.rampS, max(0, m.timeS-2*m.rampS), m.rampS, l)
	default:
		// A short move turns round before it reaches the top speed.
		length := math.Abs(m.stroke)
		speed := min(m.speed, math.Sqrt(length*m.accel))
		rampS := speed / m.accel
		c.AddTrapezoid(math.Copysign(speed, m.stroke), rampS, max(0, length/speed-rampS), rampS, l)
	}
	return nil
}

func stepError(i int, field, reason string) error {
	return &DutyError{Field: fmt.Sprintf("cycle[%d].%s", i, field), Reason: reason}
}

func mustMove(c *cycle.Cycle) error {
	if c.MotionS == 0 {
		return &DutyError{Field: "cycle", Reason: "has no move"}
	}
	return nil
}
