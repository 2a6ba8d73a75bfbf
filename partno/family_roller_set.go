package partno

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// RackSet is a pinion with its rack: CPA1610B-1B/CRA1610A-1BF-L992.
type RackSet struct {
	Pinion RollerPinion
	Rack   RollerRack
}

// String returns the canonical spelling.
func (c RackSet) String() string { return c.Pinion.String() + "/" + c.Rack.String() }

// RingSet is a ring with its pinion: RGF2510A-2A-C40/CPA2510B-2A.
type RingSet struct {
	Ring   RollerRing
	Pinion RollerPinion
}

// String returns the canonical spelling.
func (c RingSet) String() string { return c.Ring.String() + "/" + c.Pinion.String() }

// MarshalText implements [encoding.TextMarshaler].
func (c RackSet) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RackSet) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RingSet) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RingSet) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (c RackSet) form(v catalog.Vendor) form {
	fields := make([]field, pinionFields+c.Rack.fieldCount())
	pinion, rack := c.Pinion.formAs(v, firstHalf, fields), c.Rack.formAs(v, secondHalf, fields[pinionFields:])
	m := joinHalves(pinion, rack, "pinion", "rack", only("CRA", "CRC"))
	m.fields, m.code = fields, func() Code { return c }
	return m
}

func (c RingSet) form(v catalog.Vendor) form {
	fields := make([]field, ringFields+pinionFields)
	ring, pinion := c.Ring.formAs(v, fields), c.Pinion.formAs(v, secondHalf, fields[ringFields:])
	m := joinHalves(ring, pinion, "ring", "pinion", only("CPA", "CPC"))
	m.fields, m.code = fields, func() Code { return c }
	return m
}

// joinHalves makes the form of a set, but for its fields and code. It has the ratings of its first half.
func joinHalves(first, second form, firstKind, secondKind string, secondSeries func() []string) form {
	series := &second.fields[0]
	series.offered, series.refuse = secondSeries, byRule // the frame's check names the right one
	first.nameAfter(firstKind)
	second.nameAfter(secondKind)
	return form{
		rules: func(c *checker) {
			for _, rules := range []func(*checker){first.rules, second.rules} {
				if rules != nil {
					rules(c)
				}
			}
			checkFrames(c, firstKind == "pinion")
		},
		rate: func(r *Reading) {
			var other Reading
			first.rate(r)
			second.rate(&other)
			r.Part += " with " + other.Part
			if len(other.Ratings) == 0 {
				r.Ratings = r.Ratings[:0]
			}
		},
		job: func() job {
			pinion, j := first.job(), second.job()
			if secondKind == "pinion" {
				pinion, j = j, pinion
			}
			j.torqueNm = pinion.torqueNm
			return j
		},
	}
}

// halfName says which half of a set a field is of. It is zero outside a set.
type halfName uint8

var halfNames = [...]string{"", "pinion's ", "rack's ", "ring's "}

// nameAfter tells the fields of one half from those of the other.
func (m *form) nameAfter(kind string) {
	name := halfName(slices.Index(halfNames[:], kind+"'s "))
	for i := range m.fields {
		f := &m.fields[i]
		if f.key != "" {
			f.key = kind + "_" + f.key
		}
		if f.place < holesPlace {
			f.of = name
		}
	}
}

func checkFrames(c *checker, eitherMayChange bool) {
	first, second := c.fieldAt(sizePlace), c.fieldAt(secondHalf+sizePlace)
	a, b := first.text(), second.text()
	if a == b {
		return
	}
	message := "the halves of a set must have one frame to mesh, but these are " + a + " and " + b
	c.invalid(ProblemSetFrames, second, message, a)
	if eitherMayChange {
		c.orTry(c.with(first, b)...)
		// The larger frame is first, since it is as strong as both halves were.
		if atoi(b) > atoi(a) {
			slices.Reverse(c.findings[len(c.findings)-1].fixes)
		}
	}
}
