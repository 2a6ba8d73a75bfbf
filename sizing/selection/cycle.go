package selection

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/life"
)

// A cycle is the motion and loads of a rack or a ring. Every kind of duty for
// either comes down to one. Its units are metres, kilograms and newtons, or
// radians, kg·m² and N·m; "load" is the force or the torque.
type cycle struct {
	segments []segment
	// unbalance adds to the size of every load, since its sign is not known.
	unbalance float64
	dragPerKg float64 // the friction that a ring's own mass adds
	// oneMove marks the three segments of a trapezoid kind, which say nothing of
	// rests or of the way back.
	oneMove bool

	timeS, motionS        float64
	travel                float64 // both ways added up
	topSpeed              float64
	way                   float64 // of the last move: 1 or −1
	reversals             int
	position, least, most float64 // at the end, and the extremes; the start is 0
}

// A segment is a stretch of one shape under one set of loads.
type segment struct {
	*shape
	timeS        float64
	speed, accel float64 // signed, for a V and an A of 1; 0 in a dwell
	loading
}

// loading gives load = inertia·a + static + sign(v)·drag.
type loading struct {
	inertia, static, drag float64
	friction              float64 // the part of drag that holds at rest too
}

// ownLoad is what a ring adds to the load that it turns.
type ownLoad struct{ inertiaKgM2, massKg float64 }

func (c *cycle) add(s segment) {
	c.segments = append(c.segments, s)
	c.timeS += s.timeS
	if s.speed == 0 {
		return
	}
	moved := s.speed * s.meanV * s.timeS
	c.motionS, c.travel, c.position = c.motionS+s.timeS, c.travel+math.Abs(moved), c.position+moved
	c.least, c.most = min(c.least, c.position), max(c.most, c.position)
	c.topSpeed = max(c.topSpeed, math.Abs(s.speed)*s.vm)
	way := math.Copysign(1, s.speed)
	if way == -c.way {
		c.reversals++
	}
	c.way = way
}

func (c *cycle) addTrapezoid(speed, accelS, steadyS, decelS float64, l loading) {
	c.add(segment{speedingUp, accelS, speed, speed / accelS, l})
	c.add(segment{steady, steadyS, speed, 0, l})
	c.add(segment{slowingDown, decelS, speed, speed / decelS, l})
}

func (c *cycle) extent() float64    { return c.most - c.least }
func (c *cycle) meanSpeed() float64 { return c.travel / c.motionS }

// swing is the mean travel between two reversals, as the cycle repeats. Many
// short strokes wear the same rollers, however long the one move beside them.
func (c *cycle) swing() float64 {
	// An odd number has one more, from the end back to the start.
	return c.travel / float64(max(c.reversals+c.reversals%2, 1))
}

// terms returns a segment's inertia, and the load that does not depend on it.
func (c *cycle) terms(s *segment, own ownLoad) (inertia, rest float64) {
	rest = s.static
	if s.speed != 0 {
		rest += math.Copysign(s.drag+c.dragPerKg*own.massKg, s.speed)
	}
	return s.inertia + own.inertiaKgM2, rest
}

// peak returns the size of the largest load, and the segment that has it.
func (c *cycle) peak(own ownLoad) (load float64, in *segment) {
	for i := range c.segments {
		s := &c.segments[i]
		inertia, rest := c.terms(s, own)
		for _, a := range [2]float64{s.aMax, s.aMin} {
			if size := math.Abs(inertia*s.accel*a+rest) + c.unbalance; size > load || in == nil {
				load, in = size, s
			}
		}
	}
	return load, in
}

// peakPower is the largest product of load and speed, in watts.
func (c *cycle) peakPower(own ownLoad) (watts float64) {
	for i := range c.segments {
		s := &c.segments[i]
		inertia, rest := c.terms(s, own)
		for _, p := range s.outline {
			watts = max(watts, (math.Abs(inertia*s.accel*p.a+rest)+c.unbalance)*math.Abs(s.speed*p.v))
		}
	}
	return watts
}

// weighting chooses a mean.
type weighting int

const (
	byRevolutions  weighting = iota // Kamo's and RAS's wear
	byTimeInMotion                  // Sejin's wear
	rootMeanSquare                  // heat, dwells included
)

func (w weighting) of(phases []life.Phase) (float64, error) {
	switch w {
	case byRevolutions:
		return life.MeanLoad(phases)
	case byTimeInMotion:
		return life.MeanLoadByTime(phases)
	}
	return life.PowerMeanByTime(phases, 2)
}

// mean integrates the load over the cycle. A mean of means is the mean of all,
// so a full buffer is folded into one phase, and memory stays constant.
func (c *cycle) mean(w weighting, own ownLoad) (float64, error) {
	var buffer [64]life.Phase
	phases := buffer[:0]
	for i := range c.segments {
		s := &c.segments[i]
		if s.speed == 0 && w != rootMeanSquare {
			continue
		}
		inertia, rest := c.terms(s, own)
		for _, n := range s.nodes {
			if len(phases) == len(buffer) {
				load, errLoad := w.of(phases)
				speed, errSpeed := life.MeanSpeed(phases)
				if err := cmp.Or(errLoad, errSpeed); err != nil {
					return 0, err
				}
				all := life.Phase{Load: load, Speed: speed}
				for _, p := range phases {
					all.TimeS += p.TimeS
				}
				phases = append(phases[:0], all)
			}
			phases = append(phases, life.Phase{Load: math.Abs(inertia*s.accel*n.a+rest) + c.unbalance, Speed: s.speed * n.v, TimeS: s.timeS * n.share})
		}
	}
	return w.of(phases)
}

// runsAway reports whether the load would move of itself at some point, were the
// drive to let go.
func (c *cycle) runsAway() bool {
	for _, s := range c.segments {
		if math.Abs(s.static)+c.unbalance > s.friction+1e-9*s.inertia {
			return true
		}
	}
	return false
}
