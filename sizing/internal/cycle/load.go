package cycle

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/life"
)

// Terms are the parts of the load at one instant.
type Terms struct {
	Inertia, Accel, Static, Drag float64 // all but the inertia are signed
	EitherWay                    float64 // has no known sign, and so adds to the size
}

// Load returns the signed load.
func (t Terms) Load() float64 {
	load := t.Inertia*t.Accel + (t.Static + t.Drag)
	return load + math.Copysign(t.EitherWay, load)
}

// Size returns the load without its sign.
func (t Terms) Size() float64 { return math.Abs(t.Inertia*t.Accel+(t.Static+t.Drag)) + t.EitherWay }

// terms gives a segment's load where the acceleration of its shape is a.
func (c *Cycle) terms(s *segment, own Own, a float64) Terms {
	t := Terms{Inertia: s.Inertia + own.InertiaKgM2, Accel: s.accel * a, Static: s.Static, EitherWay: c.Unbalance}
	if s.speed == 0 {
		t.EitherWay += s.Held
	} else {
		t.Drag = math.Copysign(s.Drag+c.DragPerKg*own.MassKg, s.speed)
	}
	return t
}

// Peak returns the load where it is largest.
func (c *Cycle) Peak(own Own) (peak Terms) {
	largest := -1.0
	for i := range c.segments {
		s := &c.segments[i]
		// The load is linear in the acceleration, so its extremes are at those of the shape.
		for _, a := range [2]float64{s.aMax, s.aMin} {
			t := c.terms(s, own, a)
			if size := t.Size(); size > largest {
				peak, largest = t, size
			}
		}
	}
	return peak
}

// PeakPower is the largest product of load and speed, in watts.
func (c *Cycle) PeakPower(own Own) (watts float64) {
	for i := range c.segments {
		s := &c.segments[i]
		for _, points := range [2][]shapePoint{s.outline, s.samples} {
			for _, p := range points {
				watts = max(watts, c.terms(s, own, p.a).Size()*math.Abs(s.speed*p.v))
			}
		}
	}
	return watts
}

// RunsAway reports whether the load would move of itself at some point, were the drive to let go.
func (c *Cycle) RunsAway() bool {
	for _, s := range c.segments {
		// The last term allows for rounding in a load that is balanced.
		if math.Abs(s.Static)+c.Unbalance > s.Friction+1e-9*s.Inertia {
			return true
		}
	}
	return false
}

func (c *Cycle) phase(s *segment, own Own, n node) life.Phase {
	return life.Phase{Load: c.terms(s, own, n.a).Load(), Speed: s.speed * n.v, TimeS: s.timeS * n.share}
}

// Phases returns the whole cycle, cut so finely that any mean over the phases is the integral.
func (c *Cycle) Phases(own Own) (phases []life.Phase) {
	for i := range c.segments {
		if s := &c.segments[i]; s.timeS > 0 {
			for _, n := range s.nodes {
				phases = append(phases, c.phase(s, own, n))
			}
		}
	}
	return phases
}

// A Weighting chooses a mean.
type Weighting struct {
	Power      float64
	ByTravel   bool // and not by time
	WithDwells bool
}

// The usual means.
var (
	ByRevolutions  = Weighting{Power: 10.0 / 3, ByTravel: true}
	ByTimeInMotion = Weighting{Power: 10.0 / 3}
	RootMeanSquare = Weighting{Power: 2, WithDwells: true}
)

func (w Weighting) of(phases []life.Phase) (float64, error) {
	if w.ByTravel {
		return life.PowerMean(phases, w.Power)
	}
	return life.PowerMeanByTime(phases, w.Power)
}

// Mean integrates the load over the cycle. A mean of means is the mean of all,
// so a full buffer is folded into one phase, and memory stays constant.
func (c *Cycle) Mean(w Weighting, own Own) (float64, error) {
	var buffer [64]life.Phase
	phases := buffer[:0]
	for i := range c.segments {
		s := &c.segments[i]
		if s.speed == 0 && !w.WithDwells {
			continue
		}
		for _, n := range s.nodes {
			if len(phases) == len(buffer) {
				all, err := w.fold(phases)
				if err != nil {
					return 0, err
				}
				phases = append(phases[:0], all)
			}
			phases = append(phases, c.phase(s, own, n))
		}
	}
	return w.of(phases)
}

func (w Weighting) fold(phases []life.Phase) (life.Phase, error) {
	load, errLoad := w.of(phases)
	speed, errSpeed := life.MeanSpeed(phases)
	all := life.Phase{Load: load, Speed: speed}
	for _, p := range phases {
		all.TimeS += p.TimeS
	}
	return all, cmp.Or(errLoad, errSpeed)
}

// StaticLoad is the largest load at rest, were a constant load added to every step.
func (c *Cycle) StaticLoad(added float64) (load float64) {
	for _, s := range c.segments {
		load = max(load, math.Abs(s.Static+added))
	}
	return load
}
