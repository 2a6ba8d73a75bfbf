package profile

import (
	"cmp"
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
)

// A passage is the path of a roller through the cam, which in a roller gear may take several turns.
type passage struct {
	sections []section
	closed   bool // the last section is the first again
}

// A section is a place along a passage.
type section struct {
	frame
	angle float64 // the cam's, in radians, counted on from turn to turn
	clear bool    // the roller is outside the blank
}

// passages follows every roller that comes into the blank. The angles run from 0 to below 360.
func (w sweep) passages(anglesDeg []float64) (all []passage) {
	first, last := math.MaxInt, math.MinInt
	states := make([]cam.State, len(anglesDeg))
	for i, angleDeg := range anglesDeg {
		states[i] = w.at(angleDeg)
		from, to := w.inReach(states[i])
		first, last = min(first, from), max(last, to)
	}
	// sectionAt counts sections on through the turns, in each of which another roller stands in the same place.
	sectionAt := func(roller, n int) section {
		i, turns := n%len(states), n/len(states)
		roller += turns * w.steps
		angle := (anglesDeg[i] + 360*float64(turns)) * radPerDeg
		from, to := w.inReach(states[i])
		return section{w.frame(w.pose(states[i], roller), anglesDeg[i]), angle, roller < from || roller > to}
	}
	follow := func(roller, from, to int) {
		g := passage{make([]section, 0, to-from+1), w.steps == 0}
		for n := from; n <= to; n++ {
			g.sections = append(g.sections, sectionAt(roller, n))
		}
		all = append(all, g)
	}
	if w.steps == 0 {
		// The seam stands where the follower is slowest, since there the floor is plain.
		seam := slices.Index(states, slices.MinFunc(states, func(a, b cam.State) int {
			return cmp.Compare(math.Abs(a.V), math.Abs(b.V))
		}))
		for roller := first; roller <= last; roller++ {
			follow(roller, seam, seam+len(states))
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
		enters, leaves := -1, -1
		for n := range len(states) * ((last-first)/starts + 2) {
			now := roller + n/len(states)*w.steps
			if from, to := w.inReach(states[n%len(states)]); from <= now && now <= to {
				if leaves = n; enters < 0 {
					enters = n
				}
			}
		}
		if enters >= 0 {
			follow(roller, enters-1, leaves+1)
		}
	}
	return all
}

// A post is a vertex on a rail, with the cam angle at which the roller's axis passes it.
type post struct {
	vertex int32
	angle  float64
}

// addPassage lays the rails along a passage, fills the strips between them, and shuts its ends.
func (w *sweep) addPassage(s *Solid, p passage, rails []rail) {
	var starts, ends []int32
	var first, previous []post
	for _, r := range rails {
		posts := w.layRail(s, p, r)
		if first == nil {
			first = posts
		} else {
			s.addStrip(previous, posts)
		}
		previous, starts, ends = posts, append(starts, posts[0].vertex), append(ends, posts[len(posts)-1].vertex)
	}
	s.addStrip(previous, first)
	if !p.closed {
		slices.Reverse(starts)
		s.addFan(starts, w.point(&p.sections[0].frame, w.middleMM(), 0, 0))
		s.addFan(ends, w.point(&p.sections[len(p.sections)-1].frame, w.middleMM(), 0, 0))
	}
}

// layRail adds the rail's vertices, each of which lies on the true surface.
func (w *sweep) layRail(s *Solid, p passage, r rail) []post {
	last := len(p.sections) - 1
	posts := make([]post, 0, last+1)
	for i := range p.sections {
		at := &p.sections[i]
		angle, aheadMM := at.angle, 0.0
		if r.rimMM > 0 && !at.clear && i != 0 && i != last {
			var speed float64
			aheadMM, speed = w.deepest(&at.pose, r)
			// Where the roller's end cuts the floor twice, the rail would run backwards.
			if angle += aheadMM / speed; angle <= posts[len(posts)-1].angle || angle >= p.sections[last].angle {
				continue
			}
		} else if i != 0 && angle <= posts[len(posts)-1].angle {
			continue
		}
		if i == last && p.closed {
			return append(posts, post{posts[0].vertex, angle})
		}
		posts = append(posts, post{int32(len(s.Vertices)), angle})
		s.Vertices = append(s.Vertices, w.point(&at.frame, r.alongMM, r.asideMM, aheadMM))
	}
	return posts
}

// deepest returns how far ahead of the roller's axis its flat end cuts the floor on a rail. That is on the
// diameter about which the end tilts as it goes, or else on the rim. So on a slope the floor is not straight across.
func (w *sweep) deepest(p *pose, r rail) (aheadMM, speed float64) {
	travel, round := w.velocity(p, r.alongMM)
	sideways, forwards := r.asideMM*(p.swing*round+p.cos*travel), p.cos*round-p.swing*travel
	aheadMM = math.Copysign(r.rimMM, sideways)
	if math.Abs(sideways) < r.rimMM*forwards {
		aheadMM = sideways / forwards
	}
	return aheadMM, math.Sqrt(travel*travel + round*round)
}

// addStrip joins two rails by triangles, each time advancing on the rail that is behind.
func (s *Solid) addStrip(a, b []post) {
	for len(a) > 1 || len(b) > 1 {
		if len(b) == 1 || len(a) > 1 && a[1].angle <= b[1].angle {
			s.Triangles, a = append(s.Triangles, [3]int32{a[0].vertex, b[0].vertex, a[1].vertex}), a[1:]
		} else {
			s.Triangles, b = append(s.Triangles, [3]int32{a[0].vertex, b[0].vertex, b[1].vertex}), b[1:]
		}
	}
}

func (s *Solid) addFan(ring []int32, centre Vertex) {
	hub := int32(len(s.Vertices))
	s.Vertices = append(s.Vertices, centre)
	for i, vertex := range ring {
		s.Triangles = append(s.Triangles, [3]int32{vertex, ring[(i+1)%len(ring)], hub})
	}
}
