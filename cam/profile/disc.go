package profile

import (
	"math"

	"github.com/camdrive/camdrive/cam"
)

// A disc is a plate cam whose inputs have been checked.
type disc struct {
	*turn
	guide
	sense  float64 // 1 anticlockwise, −1 clockwise
	groove bool
	side   float64 // the flank that is meant: inner, but see [disc.flank]
	baseMM float64
	trace  func(lift cam.State) trace
}

// on returns the cam with the given base circle.
func (d disc) on(baseMM float64) disc {
	d.baseMM, d.trace = baseMM, d.mount(baseMM+d.rollerMM)
	return d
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
	state.S -= d.lowest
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

// tightestCorner returns the outline's radius where velocity steps, or nil if that leaves no corner.
func (d disc) tightestCorner() *Extreme {
	for _, sign := range [...]float64{-1, 1} {
		if angleDeg, found := d.corner(sign); found && !d.flat {
			return &Extreme{d.rollerMM, angleDeg}
		}
	}
	return nil
}

// convexRadius is 0 where a knife edge's outline has a corner. Only an outer flank can have no convex place.
func (d disc) convexRadius() (_ Extreme, found bool) {
	if angleDeg, found := d.corner(-1); found && d.knife() {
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
	if angleDeg, found := d.corner(+1); found {
		return &Extreme{d.rollerMM, angleDeg}
	}
	e := d.greatest(func(s cam.State) float64 { return -d.touch(s).bend })
	if e.Value <= 0 {
		return nil
	}
	return &Extreme{-d.radius(-e.Value), e.AngleDeg}
}

// pathOver returns the path that a point and a heading, in the machine's frame, take over the cam in a stretch.
func (d disc) pathOver(s stretch, point, heading func(cam.State) Point) path {
	onCam := func(f func(cam.State) Point) func(float64) Point {
		return func(angleDeg float64) Point { return d.onCam(f(d.tracing(angleDeg)), angleDeg) }
	}
	givenUp := func() bool { return d.err != nil }
	p := path{at: onCam(point), heading: onCam(heading), grid: s.anglesDeg, givenUp: givenUp}
	if s.still {
		p.sweepDeg = -d.sense * (s.anglesDeg[len(s.anglesDeg)-1] - s.anglesDeg[0])
	}
	return p
}

func (d disc) pitchHeading(state cam.State) Point {
	state.S -= d.lowest
	return d.overCam(d.trace(state))
}

func (d disc) pitchPaths() []path {
	trace := func(state cam.State) Point { return d.touch(state).trace }
	var paths []path
	for _, s := range d.stretches {
		paths = append(paths, d.pathOver(s, trace, d.pitchHeading))
	}
	return paths
}

func (d disc) workingPaths() []path {
	contact, heading := func(state cam.State) Point { return d.touch(state).contact }, d.pitchHeading
	if d.flat {
		heading = func(cam.State) Point { return Point{d.sense, 0} }
	}
	var paths []path
	for _, s := range d.stretches {
		if s.stepV != 0 && !d.knife() {
			// The contact sweeps along the follower while the cam stands at one angle.
			sweeping := func(f func(cam.State) Point) func(float64) Point {
				return func(share float64) Point {
					state := s.states[0]
					state.V -= (1 - share) * s.stepV
					return d.onCam(f(state), s.anglesDeg[0])
				}
			}
			paths = append(paths, path{at: sweeping(contact), heading: sweeping(heading), grid: evenGrid(0, 1, 16)})
		}
		paths = append(paths, d.pathOver(s, contact, heading))
	}
	return paths
}

func (d disc) contactAt(angleDeg float64) Point {
	return d.onCam(d.touch(d.at(angleDeg)).contact, angleDeg)
}

// polygon flattens paths, more finely than asked if a thin lobe needs it.
func (d disc) polygon(paths []path, toleranceMM float64) (Outline, error) {
	d.workLeft = math.MaxInt // mostPoints bounds a polygon, and a fine one may take it all
	for finer := toleranceMM; finer > 1e-10; finer /= 4 {
		points, err := flatten(paths, finer)
		if d.err != nil {
			return nil, d.err
		}
		if err != nil {
			break
		}
		if _, crosses := Outline(points).crossing(); !crosses && len(points) >= 3 {
			return points, nil
		}
	}
	return nil, tooManyPoints(toleranceMM)
}
