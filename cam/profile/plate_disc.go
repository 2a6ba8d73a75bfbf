package profile

import (
	"cmp"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// A disc is a plate cam whose inputs have been checked. Copies of it share the turn, and so its error and its work.
type disc struct {
	*turn
	guide
	sense   float64 // 1 anticlockwise, −1 clockwise
	groove  bool
	side    float64 // the flank that is meant: inner, but see [disc.flank]
	baseMM  float64
	mounted func(lift cam.State) trace // the follower on this base
}

func (p Plate) disc() (disc, error) {
	d, err := p.unsized()
	if err != nil {
		return disc{}, err
	}
	if err := d.checkBase(p.BaseRadiusMM); err != nil {
		return disc{}, err
	}
	return d.on(p.BaseRadiusMM), nil
}

// unsized checks all of the plate but its base circle.
func (p Plate) unsized() (disc, error) {
	t, err := newTurn(p.Program, p.MaxWork)
	if err = cmp.Or(err, checkNoAdvance(p.Program, "a plate cam")); err != nil {
		return disc{}, err
	}
	g, err := guideOf(p.Follower, t)
	if err == nil && p.Groove && g.rollerMM == 0 {
		err = fmt.Errorf("%w: only a roller can run in a groove; use a roller or a swing follower", ErrInput)
	}
	d := disc{turn: t, guide: g, sense: 1, groove: p.Groove, side: inner}
	if p.Clockwise {
		d.sense = -1
	}
	return d, err
}

// on returns the cam with the given base circle.
func (d disc) on(baseMM float64) disc {
	d.baseMM, d.mounted = baseMM, d.mount(baseMM+d.rollerMM)
	return d
}

// trace takes a state of the program, whose lowest position is on the base circle.
func (d disc) trace(state cam.State) trace {
	state.S -= d.lowest
	return d.mounted(state)
}

// A touch is how follower and cam meet, in the machine's frame.
type touch struct {
	trace, contact Point
	slope          float64 // tangent of the pressure angle
	// bend grows as the outline gets more sharply convex, and unlike its radius
	// has no pole at an inflection. It is the curvature of the pitch curve for
	// a roller, and minus the outline's radius of curvature for a flat face.
	bend float64
}

func (d disc) touch(state cam.State) touch {
	t := d.trace(state)
	if d.flat {
		return touch{t.at, Point{d.sense * state.V, t.at.YMM}, 0, -(t.at.YMM + state.A)}
	}
	// The first two derivatives of the trace point as seen from the turning cam.
	first := d.overCam(t)
	second := t.acceleration.minus(t.velocity.left().times(2 * d.sense)).minus(t.at)
	speed := first.length()
	normal := first.left().times(d.sense / speed)
	return touch{
		trace:   t.at,
		contact: t.at.minus(normal.times(d.side * d.rollerMM)),
		slope:   d.sense * t.rise.cross(normal) / t.rise.dot(normal),
		bend:    -d.side * d.sense * first.cross(second) / (speed * speed * speed),
	}
}

// overCam returns the trace point's velocity as seen from the turning cam.
func (d disc) overCam(t trace) Point { return t.velocity.minus(t.at.left().times(d.sense)) }

// radius returns the working outline's radius of curvature at a bend.
func (d disc) radius(bend float64) float64 {
	if d.flat {
		return -bend
	}
	return 1/(bend+0) - d.rollerMM // +0 makes a straight place +Inf
}

// onCam takes a point from the machine's frame to the cam's.
func (d disc) onCam(p Point, angleDeg float64) Point {
	return p.turned(-d.sense * math.Mod(angleDeg, 360) * radPerDeg)
}

// steepest returns the greatest pressure angle at the velocities that count.
func (d disc) steepest(counts func(v float64) bool) Extreme {
	e := d.greatest(func(s cam.State) float64 {
		if !counts(s.V) {
			return 0
		}
		return math.Abs(d.touch(s).slope)
	})
	return Extreme{math.Atan(e.Value) / radPerDeg, e.AngleDeg}
}

// convexRadius is 0 where a knife edge's outline has a corner. Only an outer flank can have no convex place.
func (d disc) convexRadius() (_ Extreme, found bool) {
	if angleDeg, found := d.corner(stepDown); found && d.knife() {
		return Extreme{0, angleDeg}, true
	}
	e := d.greatest(func(s cam.State) float64 { return d.touch(s).bend })
	return Extreme{d.radius(e.Value), e.AngleDeg}, d.flat || e.Value > 0
}

// concaveRadius returns nil for a cam that is convex all round.
func (d disc) concaveRadius() *Extreme {
	if d.flat {
		return nil
	}
	if angleDeg, found := d.corner(stepUp); found { // the roller leaves its own radius there
		return &Extreme{d.rollerMM, angleDeg}
	}
	e := d.greatest(func(s cam.State) float64 { return -d.touch(s).bend })
	if e.Value <= 0 {
		return nil
	}
	return &Extreme{-d.radius(-e.Value), e.AngleDeg}
}

// The sides of the pitch curve on which a flank can lie, as the sign of the force that it gives.
const (
	inner = 1
	outer = -1
)

// flank returns the cam as one flank sees it. The outer flank is a cam turned
// inside out, so that one set of formulas serves both.
func (d disc) flank(side float64) disc {
	d.side = side
	return d
}

// flanks returns the surfaces that the follower may touch, the inner first.
func (d disc) flanks() []disc {
	if d.groove {
		return []disc{d.flank(inner), d.flank(outer)}
	}
	return []disc{d}
}
