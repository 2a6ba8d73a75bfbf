package partno

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/near"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// RollerRing is a Kamo or RAS ring: RGF2510A-2A-C40, CGA2510A-C30,
// RGD1610A-1A-C400-A36X3+A18X1.
type RollerRing struct {
	Series   string // "RGF", "RGD" or "CGA"
	Frame    int
	Letter   string // after the frame
	Finish   string // a digit; a CGA has no finish or grade
	Grade    catalog.Grade
	Teeth    int        // of the full circle
	Segments [2]Segment // of an RGD: the main ones, then an end segment
}

// Segment is one angle of ring segment and how many of it.
type Segment struct {
	AngleDeg int // in whole degrees, as the code writes it: 37 for 37.4°
	Count    int // after X; a segment with no count is one
}

func (s Segment) text() string { return numbered("A", s.AngleDeg) + numbered("X", s.Count) }

// String returns the canonical spelling.
func (c RollerRing) String() string {
	return joined("-", numbered(c.Series, c.Frame)+c.Letter, c.Finish+string(c.Grade), numbered("C", c.Teeth),
		joined("+", c.Segments[0].text(), c.Segments[1].text()))
}

// MarshalText implements [encoding.TextMarshaler].
func (c RollerRing) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RollerRing) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code RollerRing) check(c *checker) { c.completions = []Code{code.checkRing(c)} }

// checkRing returns the code with the usual choice in each field that it lacks.
func (code RollerRing) checkRing(c *checker) RollerRing {
	h := rollerHead{firstHalf, "ring", code.Series, code.Frame, code.Letter, code.Finish, code.Grade}
	ring, listed := c.ringModel(code.Series, code.Frame, code.Teeth)
	c.letter(h, "A")
	if code.Series != "CGA" {
		c.rollerOptions(h, ring.Finishes)
		code.Finish, code.Grade = cmp.Or(code.Finish, "1"), cmp.Or(code.Grade, "A")
	} else if code.Finish != "" {
		options := spelling.Span{Start: c.at[finishField].Start, End: max(c.at[finishField].End, c.at[gradeField].End)}
		c.add(ProblemExtraField, Invalid, options, "the code of a CGA ring has no finish or grade", []string{""})
	}
	c.given(code.Teeth != 0, "number of teeth")

	switch hasSegments := code.Segments[0].AngleDeg != 0; {
	case code.Series != "RGD":
		if hasSegments {
			c.invalid(ProblemExtraField, firstPieceField, code.Series+" rings are whole; only RGD comes in segments")
			whole := code
			whole.Segments = [2]Segment{}
			c.orTry(whole)
		}
	case !c.given(hasSegments, "segments"):
		if listed {
			main := int(ring.Segments[0].AngleDeg)
			code.Segments[0] = Segment{main, 360 / main}
		}
	case listed:
		code.checkSegments(c, ring)
	}
	code.Letter = cmp.Or(code.Letter, "A")
	return code
}

// ringModel checks frame and teeth. If the ring is not listed it returns another
// of that frame, or the zero ring, to check the options against.
func (c *checker) ringModel(series string, frame, teeth int) (ring catalog.RollerRing, listed bool) {
	tables := tablesOf(c.vendor)
	if ring, ok := tables.ring(series, frame, teeth); ok {
		return ring, true
	}
	rings := slices.DeleteFunc(tables.rings(), func(r catalog.RollerRing) bool { return r.Series != series })
	counts := column(rings, func(r catalog.RollerRing) (int, bool) { return r.Teeth, r.Frame == frame })
	if len(counts) == 0 {
		c.unknownSize(sizeField, series, frame, column(rings, func(r catalog.RollerRing) (int, bool) { return r.Frame, true }))
		return ring, false
	}
	if teeth != 0 {
		c.invalid(ProblemTeeth, teethField, numbered(series, frame)+"A has "+numberList(counts, "or")+" teeth, not "+strconv.Itoa(teeth),
			spelt("C", near.Numbers(teeth, counts))...)
	}
	ring, _ = tables.ring(series, frame, counts[0])
	return ring, false
}

// writtenAs reports whether a code's whole degrees stand for a segment's angle,
// cut off or rounded; see erratum kamo-end-segment.
func writtenAs(angleDeg float64, written int) bool {
	return written == int(angleDeg) || written == int(math.Round(angleDeg))
}

// segmentOf finds the segment that a code's angle stands for: 0 is the main one, 1 the end one, -1 neither.
func segmentOf(ring catalog.RollerRing, written int) int {
	return slices.IndexFunc(ring.Segments, func(s catalog.RingSegment) bool { return writtenAs(s.AngleDeg, written) })
}

func (code RollerRing) checkSegments(c *checker, ring catalog.RollerRing) {
	angles := mapped(ring.Segments, func(s catalog.RingSegment) string { return "A" + strconv.Itoa(int(s.AngleDeg)) })
	first, second := code.Segments[0], code.Segments[1]
	kinds := [2]int{segmentOf(ring, first.AngleDeg), segmentOf(ring, second.AngleDeg)}
	withSegments := func(segments ...Segment) Code {
		fixed := code
		fixed.Segments = [2]Segment{}
		copy(fixed.Segments[:], segments)
		if set, ok := c.code.(RingSet); ok {
			return RingSet{fixed, set.Pinion}
		}
		return fixed
	}

	switch {
	case kinds[0] == 1 && kinds[1] == 0:
		c.invalid(ProblemSegmentAngle, firstPieceField, "the main segments ("+angles[0]+") come before the end segment ("+angles[1]+")")
		c.orTry(withSegments(second, first))
	case kinds[0] == 1 && second.AngleDeg == 0:
		c.special(ProblemLoneEndSegment, firstPieceField, "an end segment is made to join a main one ("+angles[0]+"), so ask Kamo for it alone", angles[0])
	default:
		if kinds[0] != 0 {
			c.invalid(ProblemSegmentAngle, firstPieceField, "the main segment of "+ring.Model+" is "+angles[0]+", not "+numbered("A", first.AngleDeg), angles[0])
		}
		if second.AngleDeg != 0 && len(angles) == 1 {
			c.invalid(ProblemSegmentAngle, secondPieceField, ring.Model+" has no end segment")
			c.orTry(withSegments(first))
		} else if second.AngleDeg != 0 && kinds[1] != 1 {
			c.invalid(ProblemSegmentAngle, secondPieceField, "the end segment of "+ring.Model+" is "+angles[1]+", not "+numbered("A", second.AngleDeg), angles[1])
		}
	}

	arc := 0.0
	for i, s := range code.Segments {
		if kinds[i] < 0 {
			continue
		}
		arc += ring.Segments[kinds[i]].AngleDeg * float64(max(1, s.Count))
		if _, count := pieceField(i); kinds[i] == 1 && s.Count > 1 {
			c.invalid(ProblemSegmentCount, count, "an arc takes at most one end segment, not "+strconv.Itoa(s.Count), "1")
		}
	}
	if arc > 360 {
		last := max(c.at[firstPieceField+1].End, c.at[secondPieceField].End, c.at[secondPieceField+1].End)
		main := int(ring.Segments[0].AngleDeg)
		c.add(ProblemSegmentSum, Invalid, spelling.Span{Start: c.at[firstPieceField].Start, End: last},
			"the segments add up to "+decimal(arc)+"°, more than a full circle", []string{Segment{main, 360 / main}.text()})
	}
}

func (c RollerRing) describe(r *Reading) {
	tables := tablesOf(r.Vendor)
	rack, _ := tables.rack(c.Frame) // a ring has the finishes of its rack, and its teeth may not be given
	r.rollerHead(rollerHead{series: c.Series, frame: c.Frame, letter: c.Letter, finish: c.Finish, grade: c.Grade},
		either(c.Series, "RGD", "ring in segments", "whole ring"), rack.Finishes)
	ring, ok := tables.ring(c.Series, c.Frame, c.Teeth)
	if !ok {
		return
	}
	r.field("teeth", numbered("C", c.Teeth), strconv.Itoa(c.Teeth)+" teeth in the full circle, ratio "+decimal(ring.Ratio))
	arc := 0.0
	for _, s := range c.Segments {
		if i := segmentOf(ring, s.AngleDeg); i >= 0 {
			angle := ring.Segments[i].AngleDeg
			r.field("segments", s.text(), [...]string{"main", "end"}[i]+" segment of "+decimal(angle)+"°, "+pieces(s.Count))
			arc += angle * float64(max(1, s.Count))
		}
	}
	r.rating("rated torque", ring.RatedTorqueNm, "N·m")
	r.rating("static torque", ring.StaticTorqueNm, "N·m")
	r.rating("centre distance", ring.CentreDistanceMM, "mm")
	r.rating("outer diameter", ring.OuterDiameterMM, "mm")
	if arc > 0 {
		r.rating("arc", arc, "deg")
	}
}
