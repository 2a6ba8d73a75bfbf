package profile

import (
	"math"
	"sort"
)

const (
	// mostArcs bounds the memory that one drawing takes.
	mostArcs = mostPoints / 4
	// A smaller sweep, in radians, is drawn as a line: its centre would be lost to rounding.
	leastSweep = 1e-7
)

// fitArcs joins paths that run end to end into arcs within the tolerance. They
// are tangent to each other wherever the paths are.
func fitArcs(paths []path, toleranceMM float64) ([]Arc, error) {
	var arcs []Arc
	for _, p := range paths {
		if math.Abs(p.sweepDeg*radPerDeg) >= leastSweep {
			arcs = append(arcs, p.trueArcs()...)
			continue
		}
		start, end := p.start(), p.end()
		heading := p.heading(start)
		for u, guess := start, (end-start)/8; u < end; {
			bows, next := p.reach(u, guess, heading, 0.95*toleranceMM) // the rest is for what falls between the probes
			for _, b := range bows {
				arcs = append(arcs, b.arc())
				heading = b.endHeading()
			}
			if len(arcs) > mostArcs || next <= u || p.givenUp != nil && p.givenUp() {
				return nil, tooManyPoints(toleranceMM)
			}
			u, guess = next, next-u
		}
	}
	return arcs, nil
}

// trueArcs returns a path that is an arc about the origin.
func (p path) trueArcs() []Arc {
	from, to := p.at(p.start()), p.at(p.end())
	if math.Abs(p.sweepDeg) < 359 {
		return []Arc{{From: from, To: to, SweepDeg: p.sweepDeg}}
	}
	half := p.sweepDeg / 2 // CAD may drop an arc whose ends meet
	middle := from.turned(half * radPerDeg)
	return []Arc{{From: from, To: middle, SweepDeg: half}, {From: middle, To: to, SweepDeg: half}}
}

// reach returns nearly the longest biarc from u0, and where it ends. The search begins at a guess.
func (p path) reach(u0, guess float64, heading Point, toleranceMM float64) (bows []bow, u1 float64) {
	end := p.end()
	// So short a piece is taken even if it does not fit, so the search ends well before its numbers run out.
	shortest := 1e-12 * max(math.Abs(end), 1)
	if b, fits := p.biarc(u0, end, heading, toleranceMM); fits {
		return b, end
	}
	// Double the length until it fails, and then halve the gap between the two.
	good, bad := u0, math.Inf(1)
	for u := min(u0+guess, end); good < end && bad-good > (good-u0)/128; {
		if b, fits := p.biarc(u0, u, heading, toleranceMM); fits || u-u0 <= shortest {
			bows, good = b, u
		} else {
			bad = u
		}
		if math.IsInf(bad, 0) {
			u = min(u0+2*(good-u0), end)
		} else {
			u = (good + bad) / 2
		}
	}
	// A last scrap would have to bend sharply to meet the path's heading.
	if half := (u0 + end) / 2; good < end && good > half {
		if b, fits := p.biarc(u0, half, heading, toleranceMM); fits {
			if _, fits := p.biarc(half, end, b[len(b)-1].endHeading(), toleranceMM); fits {
				return b, half
			}
		}
	}
	return bows, good
}

// biarc returns one arc, or two that are tangent, from the path's point at u0,
// which they leave at a heading, to that at u1. It reports whether they keep
// within the tolerance.
//
// They end with the path's own heading only where the path ends. Elsewhere they
// cross it, as a chain of arcs does that each pass through its middle too. That
// strays a third as far.
func (p path) biarc(u0, u1 float64, heading Point, toleranceMM float64) ([]bow, bool) {
	const widest = math.Pi / 3
	from, to := p.at(u0), p.at(u1)
	chord := to.minus(from)
	if chord == (Point{}) { // it has no direction
		return nil, false
	}
	start, end := angleFrom(chord, heading), angleFrom(chord, p.heading(u1))
	if u1 < p.end() {
		end -= (angleFrom(chord, p.heading(u0)) + end) / 8
	}
	narrow := max(math.Abs(start), math.Abs(end)) <= widest
	if math.Abs(start+end) < leastSweep { // the ends are symmetrical, so one arc has both headings
		bows := []bow{newBow(from, to, end-start)}
		return bows, narrow && p.keepsNear(bows, u0, u1, toleranceMM)
	}
	// Every joint that makes the two tangent lies on one arc from end to end.
	var bows []bow
	lean := (start - end) / 2
	for _, share := range [...]float64{0.5, 0.4, 0.6, 0.3, 0.7} {
		length := share
		if lean != 0 {
			length = math.Sin(lean*share) / math.Sin(lean)
		}
		joint := from.plus(chord.turned(lean * (1 - share)).times(length))
		bows = []bow{newBow(from, joint, 2*(lean*(1-share)-start)), newBow(joint, to, 2*(end+lean*share))}
		if narrow && p.keepsNear(bows, u0, u1, toleranceMM) {
			return bows, true
		}
	}
	return bows, false
}

// keepsNear probes the path at even steps, and on its grid.
func (p path) keepsNear(bows []bow, u0, u1, toleranceMM float64) bool {
	const probes = 32
	first, last := bows[0], bows[len(bows)-1]
	from, to, endHeading := first.from, last.to, last.endHeading()
	near := func(u float64) bool {
		switch q := p.at(u); {
		case q.minus(from).dot(first.heading) < 0:
			return q.minus(from).length() <= toleranceMM
		case q.minus(to).dot(endHeading) > 0:
			return q.minus(to).length() <= toleranceMM
		case q.minus(last.from).dot(last.heading) < 0:
			return first.distance(q) <= toleranceMM
		default:
			return last.distance(q) <= toleranceMM
		}
	}
	for i := 1; i < probes; i++ {
		if !near(u0 + (u1-u0)*float64(i*13%probes)/probes) { // scattered, to fail soon
			return false
		}
	}
	for i := sort.SearchFloat64s(p.grid, u0); i < len(p.grid) && p.grid[i] < u1; i++ {
		if !near(p.grid[i]) {
			return false
		}
	}
	return true
}

// A bow is an arc as it leaves a point.
type bow struct {
	from, to, heading Point // the heading is of length 1
	sweep, curvature  float64
}

func newBow(from, to Point, sweep float64) bow {
	chord := to.minus(from)
	length := chord.length()
	return bow{from, to, chord.times(1 / length).turned(-sweep / 2), sweep, 2 * math.Sin(sweep/2) / length}
}

// distance is to the whole circle, in a form that holds for a line too.
func (b bow) distance(p Point) float64 {
	p = p.minus(b.from)
	x, y, k := b.heading.dot(p), b.heading.cross(p), b.curvature
	return math.Abs(k*p.dot(p)-2*y) / (1 + Point{k * x, 1 - k*y}.length())
}

func (b bow) endHeading() Point { return b.heading.turned(b.sweep) }

func (b bow) arc() Arc {
	if math.Abs(b.sweep) < leastSweep {
		return Arc{From: b.from, To: b.to}
	}
	half := b.to.minus(b.from).times(0.5)
	centre := b.from.plus(half).plus(half.left().times(1 / math.Tan(b.sweep/2)))
	return Arc{b.from, b.to, centre, b.sweep / radPerDeg}
}

// joined makes one arc of neighbours on one circle, such as the two at a tooth's
// root, and ends each on the very point where the next begins.
func joined(all []Arc) []Arc {
	goesOn := func(a, b Arc) bool {
		concentric := a.Centre.minus(b.Centre).length() < 1e-9
		return concentric && a.SweepDeg*b.SweepDeg > 0 && math.Abs(a.SweepDeg+b.SweepDeg) <= 180
	}
	arcs := all[:0]
	for _, a := range all {
		if last := len(arcs) - 1; last >= 0 && goesOn(arcs[last], a) {
			arcs[last].SweepDeg += a.SweepDeg
		} else {
			arcs = append(arcs, a)
		}
	}
	// The outline is closed, so its last arc may go on in its first.
	if last := len(arcs) - 1; last > 0 && goesOn(arcs[last], arcs[0]) {
		arcs[0].From, arcs[0].SweepDeg = arcs[last].From, arcs[0].SweepDeg+arcs[last].SweepDeg
		arcs = arcs[:last]
	}
	for i := range arcs {
		arcs[i].To = arcs[(i+1)%len(arcs)].From
	}
	return arcs
}

// polygonOf returns chords of the arcs within the tolerance.
func polygonOf(arcs []Arc, toleranceMM float64) (o Outline) {
	for _, a := range arcs {
		arm, sweep := a.From.minus(a.Centre), a.SweepDeg*radPerDeg
		chords := 1 + int(min(math.Abs(sweep)*math.Sqrt(arm.length()/(8*toleranceMM)), 64))
		o = append(o, a.From)
		for i := 1; i < chords; i++ {
			o = append(o, a.Centre.plus(arm.turned(sweep*float64(i)/float64(chords))))
		}
	}
	return o
}
