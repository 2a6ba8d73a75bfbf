package profile

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
)

// A passage is the path of a roller through the cam, which in a roller gear may take several turns.
type passage struct {
	sections []section
	closed   bool // the first section follows the last
}

// A section is the roller at one cam angle of a passage.
type section struct {
	frame
	end Vertex // the middle of its tip
}

// passages follows every roller that comes into the blank. The angles run from 0 to below 360.
func (w *sweep) passages(anglesDeg []float64) (all []passage) {
	first, last := math.MaxInt, math.MinInt
	states := make([]cam.State, len(anglesDeg))
	for i, angleDeg := range anglesDeg {
		states[i] = w.at(angleDeg)
		from, to := w.inReach(states[i])
		first, last = min(first, from), max(last, to)
	}
	if w.steps == 0 {
		for roller := first; roller <= last; roller++ {
			all = append(all, w.follow(anglesDeg, states, roller, 0, len(states)-1))
		}
		return all
	}
	// An indexer has a passage for each roller that it steps by. Each begins and ends just outside the blank.
	starts := max(w.steps, -w.steps)
	for k := range starts {
		roller := first - 1 - k
		if w.steps < 0 {
			roller = last + 1 + k
		}
		if enters, leaves := w.stay(states, roller, (last-first)/starts+2); enters >= 0 {
			all = append(all, w.follow(anglesDeg, states, roller, enters-1, leaves+1))
		}
	}
	return all
}

// stay returns the first and the last section of so many turns at which a roller is in reach, or −1.
func (w *sweep) stay(states []cam.State, roller, turns int) (enters, leaves int) {
	enters, leaves = -1, -1
	for n := range len(states) * turns {
		now := roller + n/len(states)*w.steps
		if from, to := w.inReach(states[n%len(states)]); from <= now && now <= to {
			if enters < 0 {
				enters = n
			}
			leaves = n
		}
	}
	return enters, leaves
}

// follow counts sections on through the turns, in each of which another roller stands in the same place.
func (w *sweep) follow(anglesDeg []float64, states []cam.State, roller, from, to int) passage {
	p := passage{sections: make([]section, 0, to-from+1), closed: w.steps == 0}
	for n := from; n <= to; n++ {
		i, turns := n%len(states), n/len(states)
		f := w.frame(w.pose(states[i], roller+turns*w.steps), anglesDeg[i])
		p.sections = append(p.sections, section{f, f.carrier.plus(w.tipMM, f.axis)})
	}
	return p
}

// addPassage lays the rails along a passage, fills the strips between them, and shuts its ends.
func (w *sweep) addPassage(s *Solid, p passage, n net) {
	rails, first, length := n.rails, len(s.Vertices), len(p.sections)
	for _, r := range rails {
		floor := floorFinder{passage: p, rollerMM: w.rollerMM, ridged: n.ridged}
		for i := range p.sections {
			at := w.point(&p.sections[i].frame, r.alongMM, r.asideMM)
			if r.onFloor {
				at = floor.below(at, i)
			}
			s.Vertices = append(s.Vertices, at)
		}
	}
	vertex := func(rail, section int) int32 { return int32(first + rail*length + section) }
	for rail := range rails {
		next := (rail + 1) % len(rails) // the last strip is the lid
		s.addStrip(vertex(rail, 0), vertex(next, 0), length-1)
		if p.closed {
			a, b, c, d := vertex(rail, length-1), vertex(next, length-1), vertex(next, 0), vertex(rail, 0)
			s.Triangles = append(s.Triangles, [3]int32{a, b, d}, [3]int32{d, b, c})
		}
	}
	if p.closed {
		return
	}
	// Each end is a fan about the middle of the roller.
	start, end := int32(len(s.Vertices)), int32(len(s.Vertices)+1)
	s.Vertices = append(s.Vertices,
		w.point(&p.sections[0].frame, w.middleMM(), 0), w.point(&p.sections[length-1].frame, w.middleMM(), 0))
	for rail := range rails {
		next := (rail + 1) % len(rails)
		s.Triangles = append(s.Triangles,
			[3]int32{vertex(next, 0), vertex(rail, 0), start},
			[3]int32{vertex(rail, length-1), vertex(next, length-1), end})
	}
}

// addStrip joins two rails, from their vertices a and b on, by two triangles for each step.
func (s *Solid) addStrip(a, b int32, steps int) {
	end := len(s.Triangles)
	s.Triangles = slices.Grow(s.Triangles, 2*steps)[:end+2*steps]
	for strip := s.Triangles[end:]; len(strip) >= 2; strip, a, b = strip[2:], a+1, b+1 {
		strip[0], strip[1] = [3]int32{a, b, a + 1}, [3]int32{a + 1, b, b + 1}
	}
}
