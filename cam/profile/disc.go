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
	if d.rollerMM == 0 {
		return touch{t.at, Point{d.sense * state.V, t.at.YMM}, 0, -(t.at.YMM + state.A)}
	}
	// The first two derivatives of the trace point as seen from the turning cam.
	first := t.velocity.minus(t.at.left().times(d.sense))
	second := t.acceleration.minus(t.velocity.left().times(2 * d.sense)).minus(t.at)
	speed := first.length()
	normal := first.left().times(d.sense / speed)
	return touch{
		trace:   t.at,
		contact: t.at.minus(normal.times(d.rollerMM)),
		slope:   d.sense * t.rise.cross(normal) / t.rise.dot(normal),
		bend:    -d.sense * first.cross(second) / (speed * speed * speed),
	}
}

// radius returns the working outline's radius of curvature at a bend.
func (d disc) radius(bend float64) float64 {
	if d.rollerMM == 0 {
		return -bend
	}
	return 1/bend - d.rollerMM
}

// onCam takes a point from the machine's frame to the cam's.
func (d disc) onCam(p Point, angleDeg float64) Point {
	return p.turned(-d.sense * math.Mod(angleDeg, 360) * radPerDeg)
}

func (d disc) steepest() Extreme {
	e := d.greatest(func(s cam.State) float64 { return math.Abs(d.touch(s).slope) })
	return Extreme{math.Atan(e.Value) / radPerDeg, e.AngleDeg}
}

// convexRadius is 0 or less where the cam is undercut.
func (d disc) convexRadius() Extreme {
	e := d.greatest(func(s cam.State) float64 { return d.touch(s).bend })
	return Extreme{d.radius(e.Value), e.AngleDeg}
}

// concaveRadius returns nil for a cam that is convex all round.
func (d disc) concaveRadius() *Extreme {
	if d.rollerMM == 0 {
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

func (d disc) pitchPaths() []path {
	var paths []path
	for _, s := range d.stretches {
		paths = append(paths, path{func(angleDeg float64) Point {
			return d.onCam(d.touch(d.at(angleDeg)).trace, angleDeg)
		}, s.anglesDeg})
	}
	return paths
}

func (d disc) workingPaths() []path {
	var paths []path
	for _, s := range d.stretches {
		if s.stepV != 0 {
			// The contact sweeps along the follower while the cam stands at one angle.
			paths = append(paths, path{func(missingV float64) Point {
				state := s.states[0]
				state.V -= missingV
				return d.onCam(d.touch(state).contact, s.anglesDeg[0])
			}, evenGrid(s.stepV, 0, 16)})
		}
		paths = append(paths, path{d.contactAt, s.anglesDeg})
	}
	return paths
}

func (d disc) contactAt(angleDeg float64) Point {
	return d.onCam(d.touch(d.at(angleDeg)).contact, angleDeg)
}

// polygon flattens paths, more finely than asked if a thin lobe needs it.
func (d disc) polygon(paths []path, toleranceMM float64) (Outline, error) {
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
