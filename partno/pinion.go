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

func (code RollerPinion) check(c *checker) { c.completions = []Code{code.checkAs(c, firstHalf)} }

// checkAs checks the pinion as one half of a code, and returns it with the usual
// choice in each field that it lacks.
func (code RollerPinion) checkAs(c *checker, half half) RollerPinion {
	h := rollerHead{half, "pinion", code.Series, code.Frame, code.Letter, code.Finish, code.Grade}
	pinion, _ := tablesOf(c.vendor).pinion(code.Frame)
	c.rollerModel(h, pinion.Model, "B")
	c.rollerOptions(h, pinion.Finishes)
	code.Letter, code.Finish, code.Grade = cmp.Or(code.Letter, lastLetter(pinion.Model, "B")), cmp.Or(code.Finish, "1"), cmp.Or(code.Grade, "A")
	return code
}

func (c RollerPinion) describe(r *Reading) {
	pinion, _ := tablesOf(r.Vendor).pinion(c.Frame)
	r.rollerHead(rollerHead{series: c.Series, frame: c.Frame, letter: c.Letter, finish: c.Finish, grade: c.Grade}, "roller pinion", pinion.Finishes)
	r.field("count", numbered("X", c.Count), pieces(c.Count))
	r.meshRatings(c.Series, pinion)
}
