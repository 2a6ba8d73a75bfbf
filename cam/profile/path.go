package profile

import "fmt"

// A path is a smooth curve, with a rising grid of its parameter that shows every feature.
type path struct {
	at       func(u float64) Point
	heading  func(u float64) Point // the way it runs, of any length; only arcs need it
	grid     []float64
	sweepDeg float64     // if it is an arc about the origin
	givenUp  func() bool // if not nil, it says when the points have ceased to be true
}

func (p path) start() float64 { return p.grid[0] }
func (p path) end() float64   { return p.grid[len(p.grid)-1] }

// mostPoints bounds the memory that one outline takes.
const mostPoints = 2_000_000

func checkTolerance(mm float64) error { return check.Within("toleranceMM", mm, 1e-6, 1) }

func tooManyPoints(toleranceMM float64) error {
	return &InputError{"toleranceMM", toleranceMM, fmt.Sprintf("one that needs fewer than %d points", mostPoints)}
}

// flatten joins paths that run end to end into chords within the tolerance. The
// end of the last path is left out. It samples ten times closer than asked, so
// that the points it then drops can be measured against their chords.
func flatten(paths []path, toleranceMM float64) ([]Point, error) {
	var points, dense []Point
	for _, p := range paths {
		var split func(u0, u1 float64, p0, p1 Point, depth int)
		split = func(u0, u1 float64, p0, p1 Point, depth int) {
			ua, ub := u0+(u1-u0)/3, u1-(u1-u0)/3
			a, b := p.at(ua), p.at(ub) // two probes, since a midpoint misses an S-bend
			stray := max(squaredDistance(a, p0, p1), squaredDistance(b, p0, p1))
			if stray > toleranceMM*toleranceMM/9 && depth < 20 && len(dense) < mostPoints {
				split(u0, ua, p0, a, depth+1)
				split(ua, ub, a, b, depth+1)
				split(ub, u1, b, p1, depth+1)
			} else {
				dense = append(dense, a, b, p1)
			}
		}
		dense = append(dense[:0], p.at(p.start()))
		for i, u := range p.grid[1:] {
			split(p.grid[i], u, dense[len(dense)-1], p.at(u), 0)
		}
		points = appendThinned(points, dense, 0.9*toleranceMM)
		if max(len(dense), len(points)) >= mostPoints {
			return nil, tooManyPoints(toleranceMM)
		}
	}
	return points, nil
}

// appendThinned appends those of dense[:len(dense)-1] that keep the rest within
// the tolerance of the chords, by Douglas and Peucker's method.
func appendThinned(points, dense []Point, toleranceMM float64) []Point {
	const longest = 1 << 15 // the method is quadratic in the number of lobes that it is given
	for ; len(dense) > longest+1; dense = dense[longest:] {
		points = appendThinned(points, dense[:longest+1], toleranceMM)
	}
	last := len(dense) - 1
	farthest, stray := 0, toleranceMM*toleranceMM
	for i := 1; i < last; i++ {
		if d := squaredDistance(dense[i], dense[0], dense[last]); d > stray {
			farthest, stray = i, d
		}
	}
	if farthest == 0 {
		return append(points, dense[0])
	}
	return appendThinned(appendThinned(points, dense[:farthest+1], toleranceMM), dense[farthest:], toleranceMM)
}

// squaredDistance is from p to the chord ab. A root here would take a sixth of the time of tracing.
func squaredDistance(p, a, b Point) float64 {
	p, chord := p.minus(a), b.minus(a)
	if along := p.dot(chord); along > 0 {
		p = p.minus(chord.times(min(along/chord.dot(chord), 1)))
	}
	return p.dot(p)
}
