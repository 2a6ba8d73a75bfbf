package cycle

import (
	"math"

	"github.com/camdrive/camdrive/sizing"
)

const rpmPerRad = 30 / math.Pi

// A Mesh is how a pinion meets the axis.
type Mesh struct {
	PerRad     float64 // metres, or radians of the ring, for a radian of the pinion
	Pinions    float64 // that share the load
	PinionKgM2 float64
	Own        Own
}

// AppendShaft appends the cycle as the shaft of one pinion meets it.
func (c *Cycle) AppendShaft(phases []sizing.ShaftPhase, m Mesh) []sizing.ShaftPhase {
	toTorque := m.PerRad / m.Pinions
	for i := range c.segments {
		s := &c.segments[i]
		if s.timeS == 0 {
			continue // the steady part of a triangle lies between its two ramps
		}
		t := c.terms(s, m.Own, 1)
		held := sizing.ShaftPhase{
			InertiaKgM2: t.Inertia*m.PerRad*toTorque + m.PinionKgM2,
			TorqueNm:    t.Static * toTorque, UnbalanceNm: t.EitherWay * toTorque,
		}
		moving, accel := held, t.Accel/m.PerRad
		moving.SpeedRPM, moving.TorqueNm = s.speed*s.vm/m.PerRad*rpmPerRad, (t.Static+t.Drag)*toTorque
		hardest, softest := moving, moving
		hardest.AccelRadPerS2, softest.AccelRadPerS2 = accel*s.aMax, accel*s.aMin
		phases = append(phases, hardest, softest, held) // the two peaks and the stop take no time
		for _, n := range s.nodes {
			moving.TimeS, moving.AccelRadPerS2 = s.timeS*n.share, accel*n.a
			phases = append(phases, moving)
		}
	}
	return phases
}
