package profile

import "math"

// A floorFinder follows one rail along the floor of a groove.
//
// The roller's flat end tilts as it goes, so the floor is not straight across. At each place
// it is the deepest that the end reaches while it passes over: with the front of its rim,
// with the back of its rim, or with its face in between.
type floorFinder struct {
	passage
	tipMM, rollerMM float64
	ridged          bool // the depth may have two peaks; see [sweep.ridgeMM]
	deepestAway     int  // how many sections away the last place was cut, which is where the next search starts
}

// A plumb is a line along the roller's axis, from a point of its end, as it stands at a section.
type plumb struct {
	from, down Vertex
	section    int
}

// below returns the floor under a point of the roller's end.
func (f *floorFinder) below(from Vertex, section int) Vertex {
	line := plumb{from, f.sections[section].axis, section}
	start := f.deepestAway
	first, covered := f.meet(&line, start)
	for !covered && start != 0 {
		start -= max(-1, min(start, 1))
		first, covered = f.meet(&line, start)
	}
	deepestMM := first.depthMM
	f.deepestAway = start
	for _, direction := range [...]int{-1, 1} {
		last := first
		for away := start + direction; ; away += direction {
			next, covered := f.meet(&line, away)
			if next.depthMM <= last.depthMM && !f.ridged {
				break
			}
			if !covered {
				deepestMM = max(deepestMM, f.rimBetween(last, next))
				break
			}
			if last = next; next.depthMM > deepestMM {
				deepestMM, f.deepestAway = next.depthMM, away
			}
		}
	}
	return from.plus(deepestMM, line.down)
}

// A meeting is where a plumb passes through the plane of the roller's end.
type meeting struct {
	depthMM float64
	offset  Vertex // from the middle of that end
}

// meet takes the roller so many sections away from the plumb's own, and reports whether its end covers the line.
func (f *floorFinder) meet(line *plumb, away int) (_ meeting, covered bool) {
	i, count := line.section+away, len(f.sections)
	if i < 0 || i >= count {
		if !f.closed || max(away, -away) > count/2 {
			return meeting{depthMM: math.Inf(-1)}, false
		}
		i = (i + count) % count
	}
	other := &f.sections[i]
	offset := line.from.plus(-1, other.carrier).plus(-f.tipMM, other.axis)
	depthMM := -offset.dot(other.axis) / line.down.dot(other.axis)
	offset = offset.plus(depthMM, line.down)
	return meeting{depthMM, offset}, offset.dot(offset) <= f.rollerMM*f.rollerMM
}

// rimBetween returns the depth at which the rim crosses the plumb. Between two
// sections the offset moves in a line, and |offset + share·step| is then the roller's radius.
func (f *floorFinder) rimBetween(inside, outside meeting) float64 {
	if math.IsInf(outside.depthMM, -1) { // the passage ends
		return inside.depthMM
	}
	step := outside.offset.plus(-1, inside.offset)
	a, b, c := step.dot(step), step.dot(inside.offset), inside.offset.dot(inside.offset)-f.rollerMM*f.rollerMM
	share := (math.Sqrt(max(0, b*b-a*c)) - b) / a
	return inside.depthMM + share*(outside.depthMM-inside.depthMM)
}
