package partno

import (
	"cmp"

	"github.com/camdrive/camdrive/catalog"
)

// RollerRack is a Kamo or RAS rack, in one or two lengths: CRA1610A-1BF-L992,
// CRA2010A-1AF-L1000X3+L500X1.
type RollerRack struct {
	Series string // "CRA", "CRC" or "CRS"
	Frame  int
	Letter string // after the frame
	Finish string // a digit, whose meaning depends on the vendor
	Grade  catalog.Grade
	Holes  string // "F" for side holes, "Y" for bottom taps as well
	Pieces [2]Piece
}

// Piece is one length of rack and how many of it.
type Piece struct {
	LengthMM int
	Count    int // after X; a piece with no count is one
}

func (p Piece) text() string { return numbered("L", p.LengthMM) + numbered("X", p.Count) }

// String returns the canonical spelling.
func (c RollerRack) String() string {
	return joined("-", numbered(c.Series, c.Frame)+c.Letter, c.Finish+string(c.Grade)+c.Holes,
		joined("+", c.Pieces[0].text(), c.Pieces[1].text()))
}

// MarshalText implements [encoding.TextMarshaler].
func (c RollerRack) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RollerRack) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code RollerRack) check(c *checker) { c.completions = []Code{code.checkAs(c, firstHalf)} }

func (code RollerRack) checkAs(c *checker, half half) RollerRack {
	h := rollerHead{half, "rack", code.Series, code.Frame, code.Letter, code.Finish, code.Grade}
	rack, known := tablesOf(c.vendor).rack(code.Frame)
	c.rollerModel(h, rack.Model, "A")
	c.rollerOptions(h, rack.Finishes)
	if known && !rack.BottomTaps && code.Holes == "Y" {
		c.invalid(ProblemHoles, holesField, rack.Model+" is not made with bottom taps (Y), only with side holes (F)", "F")
	} else {
		c.oneOf(ProblemHoles, holesField, "mounting hole option", code.Holes, "F", "Y")
	}
	c.given(code.Pieces[0].LengthMM != 0, "length")
	if known {
		for i, piece := range code.Pieces {
			f, _ := pieceField(i)
			least, _ := rack.MinCutMM.Value()
			c.rackLength(f, "L", piece.LengthMM, rackLimits{rack.Model, rack.PitchMM, rack.Lengths, int(least)})
		}
		code.Pieces[0].LengthMM = cmp.Or(code.Pieces[0].LengthMM, rack.Lengths[0].LengthMM)
	}
	code.Letter, code.Finish, code.Grade, code.Holes = cmp.Or(code.Letter, "A"), cmp.Or(code.Finish, "1"), cmp.Or(code.Grade, "A"), cmp.Or(code.Holes, "F")
	return code
}

func (c RollerRack) describe(r *Reading) {
	tables := tablesOf(r.Vendor)
	rack, _ := tables.rack(c.Frame)
	r.rollerHead(rollerHead{series: c.Series, frame: c.Frame, letter: c.Letter, finish: c.Finish, grade: c.Grade}, "roller rack", rack.Finishes)
	r.field("holes", c.Holes, either(c.Holes, "F", "side holes", "side holes and bottom taps"))
	for _, p := range c.Pieces {
		r.field("length", p.text(), joined(", ", rackLengthWords(p.LengthMM, rack.PitchMM, rack.Lengths), pieces(p.Count)))
	}
	pinion, _ := tables.pinion(c.Frame)
	r.meshRatings(c.Series, pinion)
}
