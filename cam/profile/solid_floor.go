package profile

import "math"

// A floorFinder follows one rail along the floor of a groove.
//
// The roller's flat end tilts as it goes, so the floor is not straight across. At each place
// it is the deepest that the end reaches while it passes over: with the front of its rim,
// with the back of its rim, or with its face in between.
type floorFinder struct {
	passage
	rollerMM    float64
	ridged      bool // the depth may have two peaks; see [sweep.ridgeMM]
	deepestAway int  // how many sections away the last place was cut, which is where the next search starts
}

// A plumb is a line along the roller's axis, from a point of its end, as it stands at a section.
type plumb struct {
	from, down Vertex
	section    int
}

// below returns the floor under a point of the roller's end.
func (f *floorFinder) below(from Vertex, section int) Vertex {
	line := plumb{from, f.sections[section].axis, section}
	// The search must start at a roller that covers the place, as that of its own section does.
	start := f.deepestAway
	first := f.meet(&line, start)
	for start != 0 && !f.covers(&line, first) {
		start -= max(-1, min(start, 1))
		first = f.meet(&line, start)
	}
	deepestMM := first.depthMM
	f.deepestAway = start
	// Go each way while the cut gets deeper, or with a ridge as far as the rim.
	for direction := -1; direction <= 1; direction += 2 {
		last := first
		for away := start + direction; ; away += direction {
			next := f.meet(&line, away)
			if next.roller == nil || next.depthMM <= last.depthMM && !f.ridged {
				break
			}
			if !f.covers(&line, next) {
				deepestMM = max(deepestMM, f.rimBetween(&line, last, next))
				break
			}
			if next.depthMM > deepestMM {
				deepestMM, f.deepestAway = next.depthMM, away
			}
			last = next
		}
	}
	return from.plus(deepestMM, line.down)
}

// A meeting is where a plumb passes through the plane of the roller's end.
type meeting struct {
	depthMM float64
	roller  *section // nil where the passage has ended
}

// meet takes the roller so many sections away from the plumb's own.
func (f *floorFinder) meet(line *plumb, away int) meeting {
	i, count := line.section+away, len(f.sections)
	if i < 0 || i >= count {
		if !f.closed || max(away, -away) > count/2 {
			return meeting{}
		}
		i = (i + count) % count
	}
	other := &f.sections[i]
	return meeting{other.end.minus(line.from).dot(other.axis) / line.down.dot(other.axis), other}
}

// offset returns the way to a meeting from the middle of the roller's end.
func (line *plumb) offset(m meeting) Vertex {
	return line.from.minus(m.roller.end).plus(m.depthMM, line.down)
}

// covers reports whether the meeting lies within the roller's rim.
func (f *floorFinder) covers(line *plumb, m meeting) bool {
	if m.roller == nil {
		return false
	}
	offset := line.offset(m)
	return offset.dot(offset) <= f.rollerMM*f.rollerMM
}

// rimBetween returns the depth at which the rim crosses the plumb. Between two
// sections the offset moves in a line, and |offset + share·step| is then the roller's radius.
func (f *floorFinder) rimBetween(line *plumb, inside, outside meeting) float64 {
	offset := line.offset(inside)
	step := line.offset(outside).minus(offset)
	a, b, c := step.dot(step), step.dot(offset), offset.dot(offset)-f.rollerMM*f.rollerMM
	share := (math.Sqrt(max(0, b*b-a*c)) - b) / a
	return inside.depthMM + share*(outside.depthMM-inside.depthMM)
}
