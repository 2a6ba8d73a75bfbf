package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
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

func (c RollerRing) form(v catalog.Vendor) form { return c.formAs(v, make([]field, ringFields)) }

func (c *RollerRing) formAs(v catalog.Vendor, room []field) form {
	h := &rollerHead{v, firstHalf, "ring", &c.Series, &c.Letter, &c.Finish, &c.Frame, &c.Grade}
	teeth := teethField(v, &c.Series, &c.Frame, &c.Teeth)
	teeth.meaning = func() string {
		ring, _ := c.row(v)
		return strconv.Itoa(c.Teeth) + " teeth in the full circle, ratio " + decimal(ring.Ratio)
	}
	refuse := teeth.refuse
	teeth.refuse = func(k *checker, f *field) {
		refuse(k, f)
		other := choose(c.Series == "RGF", "RGD", "RGF")
		if _, ok := tablesOf(v).ring(other, c.Frame, c.Teeth); ok && len(f.values()) > 0 {
			last := &k.findings[len(k.findings)-1]
			last.fixes = slices.Insert(last.fixes, 0, fix{k.with(k.fieldAt(seriesPlace), other)[0], v})
		}
	}
	return form{
		fields: c.withSegmentFields(append(h.fields(room), teeth), v),
		code:   func() Code { return *c },
		rules:  c.checkRules,
		job: func() job {
			ring, _ := c.row(v)
			return job{arcDeg: choose(c.Series != "RGD" && c.Segments[0].AngleDeg == 0, 360, arcDeg(ring, c.Segments))}
		},
		rate: func(r *Reading) {
			r.Part = h.part()
			ring, ok := c.row(v)
			if !ok {
				return
			}
			r.rating("rated_torque_nm", "rated torque", ring.RatedTorqueNm, "N·m")
			r.rating("static_torque_nm", "static torque", ring.StaticTorqueNm, "N·m")
			r.rating("centre_distance_mm", "centre distance", ring.CentreDistanceMM, "mm")
			r.rating("outer_diameter_mm", "outer diameter", ring.OuterDiameterMM, "mm")
			if arc := arcDeg(ring, c.Segments); arc > 0 {
				r.rating("arc_deg", "arc", arc, "deg")
			}
		},
	}
}

func (c *RollerRing) row(v catalog.Vendor) (catalog.RollerRing, bool) {
	return tablesOf(v).ring(c.Series, c.Frame, c.Teeth)
}

// teethField declares the teeth of a ring, for the ring's own code and its jig's.
func teethField(v catalog.Vendor, series *string, frame, teeth *int) field {
	return field{key: "teeth", name: "teeth", called: "number of teeth", place: teethPlace, slot: numberIn(teeth),
		mark: "C", numeric: true, settles: true,
		offered: func() []string {
			return numbersOf(tablesOf(v).rings, 0, func(r *catalog.RollerRing) (int, bool) {
				return r.Teeth, r.Frame == *frame && r.Series == *series
			})
		},
		refuse: func(c *checker, f *field) {
			if counts, got := f.values(), f.slot.get(); len(counts) > 0 {
				message := numbered(*series, *frame) + "A has " + list(counts, "or") + " teeth, not " + got
				c.invalid(ProblemTeeth, f, message, nearestNumbers(got, counts)...)
			}
		}}
}

// checkRules refuses the fields of another series, and holds the segments against each other.
func (c *RollerRing) checkRules(k *checker) {
	given := *c
	if c.Series == "CGA" && c.Finish != "" {
		k.add(ProblemExtraField, Invalid, finishPlace, gradePlace, "the code of a CGA ring has no finish or grade")
		c.Finish, c.Grade = "", ""
		k.orTry(k.code())
		*c = given
	}
	switch ring, listed := c.row(k.vendor); {
	case c.Segments[0].AngleDeg == 0:
	case c.Series != "RGD":
		k.add(ProblemExtraField, Invalid, firstPiecePlace, firstPiecePlace,
			c.Series+" rings are whole; only RGD comes in segments")
		c.Segments = [2]Segment{}
		k.orTry(k.code())
		*c = given
	case listed:
		c.checkSegments(k, ring)
	}
}
