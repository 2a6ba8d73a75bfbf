package cycle

import (
	"math"
	"slices"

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

// instant gives the shaft where a segment's shape has the speed v and the acceleration a.
func (c *Cycle) instant(s *segment, m *Mesh, v, a float64) sizing.ShaftPhase {
	t, toTorque := c.terms(s, m.Own, a), m.PerRad/m.Pinions
	return sizing.ShaftPhase{
		// Even at its ends a move has a direction, which decides on which side the losses fall.
		SpeedRPM:      s.speed * max(v, 1e-12) / m.PerRad * rpmPerRad,
		AccelRadPerS2: t.Accel / m.PerRad,
		InertiaKgM2:   t.Inertia*m.PerRad*toTorque + m.PinionKgM2,
		TorqueNm:      (t.Static + t.Drag) * toTorque,
		UnbalanceNm:   t.EitherWay * toTorque,
	}
}

// AppendShaft appends the cycle as the shaft of one pinion meets it. Its peaks of speed and torque are exact.
func (c *Cycle) AppendShaft(phases []sizing.ShaftPhase, m Mesh) []sizing.ShaftPhase {
	var room int
	for _, s := range c.segments {
		room += len(s.nodes) + 1 + len(s.peaks)
	}
	phases = slices.Grow(phases, room)
	for i := range c.segments {
		s := &c.segments[i]
		if s.timeS == 0 {
			continue // the steady part of a triangle lies between its two ramps
		}
		for _, n := range s.nodes {
			p := c.instant(s, &m, n.v, n.a)
			p.TimeS = s.timeS * n.share
			if s.peaks == nil { // one node stands for a whole ramp
				p.SpeedRPM, p.MeanSpeedRPM = p.SpeedRPM/n.v, p.SpeedRPM
			}
			phases = append(phases, p)
		}
		// The rest take no time, and count for the peaks alone. The axis may be stopped in any step.
		phases = append(phases, c.instant(&segment{Loading: s.Loading}, &m, 0, 0))
		for _, p := range s.peaks {
			phases = append(phases, c.instant(s, &m, p.v, p.a))
		}
	}
	return phases
}

// AppendSamples appends more instants of each law. With them, a peak of speed and torque
// together, such as that of power, is right to about 0.1%.
func (c *Cycle) AppendSamples(phases []sizing.ShaftPhase, m Mesh) []sizing.ShaftPhase {
	var room int
	for _, s := range c.segments {
		room += len(s.samples)
	}
	phases = slices.Grow(phases, room)
	for i := range c.segments {
		s := &c.segments[i]
		for _, p := range s.samples {
			phases = append(phases, c.instant(s, &m, p.v, p.a))
		}
	}
	return phases
}

// ShaftOutline gives instants of the shaft in order of time, for drawing.
func (c *Cycle) ShaftOutline(m Mesh) (instants []sizing.ShaftPhase) {
	for i := range c.segments {
		if s := &c.segments[i]; s.timeS > 0 {
			for _, p := range s.outline {
				instants = append(instants, c.instant(s, &m, p.v, p.a))
			}
		}
	}
	return instants
}

// A Stop is the worst that a brake does to the axis, for one pinion.
type Stop struct {
	Load, Travel float64
	Stops        bool // in every move; if not, there is no travel
	// Brake and BrakeLoads are at the pinion, in the move that has the greatest load.
	Brake      sizing.BrakeStop
	BrakeLoads sizing.BrakeLoads
}

// Stop closes a brake at the top speed of every move. The weight is taken to drive the load on,
// whichever way the move goes, since an axis is also jogged back with its load.
func (c *Cycle) Stop(brake sizing.BrakeStop, m Mesh) (Stop, error) {
	worst, toTorque := Stop{Stops: true}, m.PerRad/m.Pinions
	for i := range c.segments {
		s := &c.segments[i]
		if s.speed == 0 {
			continue
		}
		t := c.terms(s, m.Own, 0)
		brake.LoadInertiaKgM2 = t.Inertia * m.PerRad * toTorque
		brake.DrivingTorqueNm = (math.Abs(t.Static) + t.EitherWay) * toTorque
		brake.SpeedRPM = math.Abs(s.speed) * s.vm / m.PerRad * rpmPerRad
		l, err := brake.Loads()
		if err != nil {
			return Stop{}, err
		}
		if load := l.TorqueNm / m.PerRad; load > worst.Load {
			worst.Load, worst.Brake, worst.BrakeLoads = load, brake, l
		}
		worst.Travel, worst.Stops = max(worst.Travel, l.AngleRad*m.PerRad), worst.Stops && l.Stops
	}
	return worst, nil
}
