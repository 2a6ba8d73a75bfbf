package partno

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
)

// segmentOf finds the segment that a code's angle stands for: 0 is the main one, 1
// the end one, -1 neither. It may be cut off or rounded; see erratum kamo-end-segment.
func segmentOf(ring catalog.RollerRing, written int) int {
	return slices.IndexFunc(ring.Segments, func(s catalog.RingSegment) bool {
		return written == int(s.AngleDeg) || written == int(math.Round(s.AngleDeg))
	})
}

// arcDeg adds segments up. An angle that the ring does not have counts as it is written.
func arcDeg(ring catalog.RollerRing, segments [2]Segment) (arc float64) {
	for _, s := range segments {
		angle := float64(s.AngleDeg)
		if i := segmentOf(ring, s.AngleDeg); i >= 0 {
			angle = ring.Segments[i].AngleDeg
		}
		arc += angle * float64(max(1, s.Count))
	}
	return arc
}

// withSegmentFields declares the main and the end segment, each with its count. They are one choice.
func (c *RollerRing) withSegmentFields(fields []field, v catalog.Vendor) []field {
	for i := range c.Segments {
		s := &c.Segments[i]
		at, countAt := piecePlace(i)
		angle := field{key: "segments", name: "segments", place: at, slot: numberIn(&s.AngleDeg), mark: "A",
			open: true, refuse: byRule, quiet: true,
			applies: func() bool { return c.Series == "RGD" },
			offered: func() []string {
				if ring, _ := c.row(v); i < len(ring.Segments) {
					return []string{strconv.Itoa(int(ring.Segments[i].AngleDeg))}
				}
				return nil
			},
			meaning: func() string { return c.segmentWords(v, i) }}
		count := countField(countAt, &s.Count, func() bool { return s.AngleDeg != 0 && c.Series == "RGD" })
		count.joined, count.refuse, count.usual = true, byRule, lastOf
		count.offered = func() []string { return upTo(choose(i == 0, min(10, 360/s.AngleDeg), 1), 0) }
		if i == 1 {
			angle.key, angle.need, angle.joined = "end_segment", optional, true
		}
		fields = append(fields, angle, count)
	}
	return fields
}

// segmentWords explains the i-th segment. The last one gives the whole arc.
func (c *RollerRing) segmentWords(v catalog.Vendor, i int) string {
	ring, _ := c.row(v)
	kind := segmentOf(ring, c.Segments[i].AngleDeg)
	if kind < 0 {
		return ""
	}
	words := [...]string{"main", "end"}[kind] + " segment of " + decimal(ring.Segments[kind].AngleDeg) +
		"°, " + pieces(c.Segments[i].Count)
	isLast := i == 1 || c.Segments[1].AngleDeg == 0
	return words + choose(isLast, ": "+decimal(arcDeg(ring, c.Segments))+"° in all", "")
}

func (c *RollerRing) checkSegments(k *checker, ring catalog.RollerRing) {
	angles := mapped(ring.Segments, func(s catalog.RingSegment) string { return "A" + strconv.Itoa(int(s.AngleDeg)) })
	given := c.Segments
	first, second := given[0], given[1]
	kinds := [2]int{segmentOf(ring, first.AngleDeg), segmentOf(ring, second.AngleDeg)}
	// Whatever is wrong, the mending is the same: lay the arc that was asked for afresh.
	report := func(id ProblemID, status Status, from, to place, message string) {
		k.add(id, status, from, to, message)
		for _, c.Segments = range arcsFor(ring, cmp.Or(k.asked.arcDeg, 360)) {
			k.orTry(k.code())
		}
		c.Segments = given
	}
	wrongAngle := func(at place, message string) { report(ProblemSegmentAngle, Invalid, at, at, message) }

	switch {
	case kinds[0] == 1 && kinds[1] == 0:
		wrongAngle(firstPiecePlace, "the main segments ("+angles[0]+") come before the end segment ("+angles[1]+")")
	case kinds[0] == 1 && second.AngleDeg == 0:
		report(ProblemLoneEndSegment, Special, firstPiecePlace, firstPiecePlace,
			"an end segment is made to join a main one ("+angles[0]+"), so ask Kamo for it alone")
	default:
		if kinds[0] != 0 {
			wrongAngle(firstPiecePlace,
				"the main segment of "+ring.Model+" is "+angles[0]+", not "+numbered("A", first.AngleDeg))
		}
		if second.AngleDeg != 0 && len(angles) == 1 {
			wrongAngle(secondPiecePlace, ring.Model+" has no end segment")
		} else if second.AngleDeg != 0 && kinds[1] != 1 {
			wrongAngle(secondPiecePlace,
				"the end segment of "+ring.Model+" is "+angles[1]+", not "+numbered("A", second.AngleDeg))
		}
	}

	var known [2]Segment
	for i, s := range given {
		if _, count := piecePlace(i); kinds[i] == 1 && s.Count > 1 {
			report(ProblemSegmentCount, Invalid, count, count,
				"an arc takes at most one end segment, not "+strconv.Itoa(s.Count))
		}
		if kinds[i] >= 0 {
			known[i] = s
		}
	}
	if arc := arcDeg(ring, known); arc > 360 {
		report(ProblemSegmentSum, Invalid, firstPiecePlace, secondPiecePlace+1,
			"the segments add up to "+decimal(arc)+"°, more than a full circle")
	}
}

// arcsFor returns the least segments that cover an arc and, unless they match it, the next fewer.
func arcsFor(ring catalog.RollerRing, wantDeg float64) [][2]Segment {
	main := int(ring.Segments[0].AngleDeg)
	var arcs [][2]Segment // growing
	for count := 1; count*main <= 360; count++ {
		arcs = append(arcs, [2]Segment{{main, count}})
		if len(ring.Segments) > 1 && count*main < 360 {
			arcs = append(arcs, [2]Segment{{main, count}, {int(ring.Segments[1].AngleDeg), 1}})
		}
	}
	wantDeg = min(360, wantDeg)
	i := slices.IndexFunc(arcs, func(s [2]Segment) bool { return arcDeg(ring, s) >= wantDeg-arcSlackDeg })
	if i == 0 || arcDeg(ring, arcs[i]) <= wantDeg+arcSlackDeg {
		return arcs[i : i+1]
	}
	return [][2]Segment{arcs[i], arcs[i-1]}
}
