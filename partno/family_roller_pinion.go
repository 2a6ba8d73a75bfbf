package partno

import (
	"cmp"

	"github.com/camdrive/camdrive/catalog"
)

// RollerPinion is a Kamo or RAS pinion: CPA1610B-1B, CPC4014B-2AX2.
type RollerPinion struct {
	Series string // "CPA", "CPC" or "CPS"
	Frame  int
	Letter string // after the frame
	Finish string // a digit, whose meaning depends on the vendor
	Grade  catalog.Grade
	Count  int // after X; a code with no count orders one
}

// String returns the canonical spelling.
func (c RollerPinion) String() string {
	return joined("-", numbered(c.Series, c.Frame)+c.Letter, c.Finish+string(c.Grade)) + numbered("X", c.Count)
}

// MarshalText implements [encoding.TextMarshaler].
func (c RollerPinion) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RollerPinion) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (c RollerPinion) form(v catalog.Vendor) form {
	return c.formAs(v, firstHalf, make([]field, pinionFields))
}

func (c *RollerPinion) formAs(v catalog.Vendor, half half, room []field) form {
	h := &rollerHead{v, half, "pinion", &c.Series, &c.Letter, &c.Finish, &c.Frame, &c.Grade}
	count := countField(pinionCountPlace, &c.Count, nil)
	count.key, count.name, count.meaning = "count", "count", func() string { return pieces(c.Count) }
	if v == catalog.RAS {
		count.refuse = func(k *checker, f *field) {
			message := "RAS's code has no count, so give the quantity beside it"
			k.special(ProblemUnlistedCount, f, message, choose(c.Count == 1, []string{""}, nil)...)
		}
	}
	return form{
		fields: append(h.fields(room), count),
		code:   func() Code { return *c },
		rate:   h.rateMesh,
		job: func() job {
			p, _ := tablesOf(v).pinion(c.Frame)
			return job{torqueNm: cmp.Or(h.namedTorqueNm(), p.RatedTorqueNm)}
		},
	}
}
