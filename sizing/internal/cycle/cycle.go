// Package cycle integrates the motion and the load of one axis. It knows no part and no vendor.
//
// Its units are metres, kilograms and newtons, or else radians, kg·m² and N·m.
// "Load" is the force or the torque, and "inertia" the mass or the moment of inertia.
package cycle

import (
	"iter"
	"math"
)

// A Cycle is a run of moves and dwells that repeats. Add to it, and then read it.
type Cycle struct {
	// Unbalance adds to the size of every load, since its sign is not known.
	Unbalance float64
	DragPerKg float64 // the friction that a ring's own mass adds
	// OneMove marks a lone trapezoid, which says nothing of rests or of the way back.
	OneMove bool

	TimeS, MotionS float64
	Travel         float64 // both ways added up
	TopSpeed       float64
	Position       float64 // at the end; the start is 0

	segments    []segment
	laws        lawShapes
	steps       int
	way         float64 // of the last move: 1 or −1
	reversals   int
	least, most float64 // the extremes of the position
}

// Loading gives load = Inertia·a + Static + sign(v)·Drag.
type Loading struct {
	Inertia, Static, Drag float64
	Friction              float64 // the part of Drag that holds at rest too
	Held                  float64 // a load in a dwell, whose sign is not known
}

// Own is what a ring adds to the load that it turns.
type Own struct{ InertiaKgM2, MassKg float64 }

// A segment is a stretch of one shape under one set of loads.
type segment struct {
	*shape
	Place
	timeS        float64
	speed, accel float64 // signed, for a V and an A of 1; 0 in a dwell
	Loading
}

// A Place says which stretch of which step a segment is.
type Place struct {
	Step int    // from 0
	Form string // "dwell", "speeding up", "steady", "slowing down", or a law's name
}

// New returns an empty cycle with room for the steps.
func New(steps int) Cycle { return Cycle{segments: make([]segment, 0, 3*steps)} }

// AddDwell adds a step at rest.
func (c *Cycle) AddDwell(timeS float64, l Loading) {
	c.add(segment{steady, Place{c.steps, "dwell"}, timeS, 0, 0, l})
	c.steps++
}

// AddTrapezoid adds a move with ramps of constant acceleration. Its speed is signed.
func (c *Cycle) AddTrapezoid(speed, accelS, steadyS, decelS float64, l Loading) {
	c.add(segment{speedingUp, Place{c.steps, "speeding up"}, accelS, speed, speed / accelS, l})
	c.add(segment{steady, Place{c.steps, "steady"}, steadyS, speed, 0, l})
	c.add(segment{slowingDown, Place{c.steps, "slowing down"}, decelS, speed, speed / decelS, l})
	c.steps++
}

// AddLaw adds a move by a motion law. Its error continues a sentence about the law's field.
func (c *Cycle) AddLaw(law string, stroke, timeS float64, l Loading) error {
	shape, err := c.laws.of(law)
	if err == nil {
		c.add(segment{shape, Place{c.steps, law}, timeS, stroke / timeS, stroke / timeS / timeS, l})
	}
	c.steps++
	return err
}

func (c *Cycle) add(s segment) {
	c.segments = append(c.segments, s)
	c.TimeS += s.timeS
	if s.speed == 0 {
		return
	}
	moved := s.speed * s.meanV * s.timeS
	c.MotionS, c.Travel, c.Position = c.MotionS+s.timeS, c.Travel+math.Abs(moved), c.Position+moved
	c.least, c.most = min(c.least, c.Position), max(c.most, c.Position)
	c.TopSpeed = max(c.TopSpeed, math.Abs(s.speed)*s.vm)
	way := math.Copysign(1, s.speed)
	if way == -c.way {
		c.reversals++
	}
	c.way = way
}

// Extent is the distance between the two farthest positions.
func (c *Cycle) Extent() float64 { return c.most - c.least }

// MeanSpeed is the mean over the time in motion.
func (c *Cycle) MeanSpeed() float64 { return c.Travel / c.MotionS }

// Swing is the mean travel between two reversals, as the cycle repeats. Many
// short strokes wear the same rollers, however long the one move beside them.
func (c *Cycle) Swing() float64 {
	// An odd number has one more, from the end back to the start.
	return c.Travel / float64(max(c.reversals+c.reversals%2, 1))
}

// TopAccel is the largest acceleration in the positive direction.
func (c *Cycle) TopAccel() (accel float64) {
	for _, s := range c.segments {
		accel = max(accel, s.accel*s.aMax, s.accel*s.aMin)
	}
	return accel
}

// Split yields each ramp, steady run, law and dwell as a cycle of its own.
func (c *Cycle) Split() iter.Seq2[Place, *Cycle] {
	return func(yield func(Place, *Cycle) bool) {
		for _, s := range c.segments {
			piece := &Cycle{Unbalance: c.Unbalance, DragPerKg: c.DragPerKg}
			piece.add(s)
			if !yield(s.Place, piece) {
				return
			}
		}
	}
}

// BothWays runs a lone move against its unbalance, and back with it. Any other cycle stays as it is.
func (c *Cycle) BothWays() Cycle {
	if !c.OneMove || c.Unbalance == 0 {
		return *c
	}
	both := Cycle{DragPerKg: c.DragPerKg}
	for _, way := range []float64{1, -1} {
		for _, s := range c.segments {
			s.speed, s.accel, s.Static = way*s.speed, way*s.accel, c.Unbalance
			both.add(s)
		}
	}
	return both
}
