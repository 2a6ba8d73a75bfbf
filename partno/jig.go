package partno

import (
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
)

// RackJig is a Kamo or RAS jig for joining racks: CJ16B.
type RackJig struct {
	Size   int // the rack's pitch in millimetres
	Letter string
}

// String returns the canonical spelling.
func (c RackJig) String() string { return numbered("CJ", c.Size) + c.Letter }

// RingJig is a Kamo jig for joining ring segments: RJ1610B-C140.
type RingJig struct {
	Frame  int
	Letter string
	Teeth  int // of the ring that it is made for
}

// String returns the canonical spelling.
func (c RingJig) String() string {
	return joined("-", numbered("RJ", c.Frame)+c.Letter, numbered("C", c.Teeth))
}

// MarshalText implements [encoding.TextMarshaler].
func (c RackJig) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RackJig) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c RingJig) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *RingJig) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code RingJig) check(c *checker) {
	c.ringModel("RGD", code.Frame, code.Teeth)
	c.oneOf(ProblemLetter, letterField, "letter after the frame", code.Letter, "B")
	c.given(code.Teeth != 0, "ring's number of teeth")
	c.completions = []Code{RingJig{code.Frame, "B", code.Teeth}}
}

func lookupRackJig(v catalog.Vendor, size int) (catalog.RackJig, bool) {
	jigs := tablesOf(v).jigs()
	if i := slices.IndexFunc(jigs, func(j catalog.RackJig) bool { return rackJigSize(j) == size }); i >= 0 {
		return jigs[i], true
	}
	return catalog.RackJig{}, false
}

func rackJigSize(j catalog.RackJig) int {
	size, _ := strconv.Atoi(strings.Trim(j.Model, "CJAB"))
	return size
}

func (code RackJig) check(c *checker) {
	jig, ok := lookupRackJig(c.vendor, code.Size)
	if !ok {
		c.unknownSize(sizeField, "CJ", code.Size, mapped(tablesOf(c.vendor).jigs(), rackJigSize))
		if _, isFrame := tablesOf(c.vendor).rack(code.Size); isFrame {
			c.orTry(RackJig{code.Size / 100, code.Letter})
		}
		return
	}
	letter := lastLetter(jig.Model, "")
	c.oneOf(ProblemLetter, letterField, "letter after the size", code.Letter, letter)
	c.completions = []Code{RackJig{code.Size, letter}}
}

func (c RackJig) describe(r *Reading) {
	jig, _ := lookupRackJig(r.Vendor, c.Size)
	r.Part = "jig for joining racks"
	r.field("series", "CJ", r.Part)
	r.field("size", strconv.Itoa(c.Size)+c.Letter, "for frame "+numberList(jig.Frames, "and"))
	r.rating("pitch", float64(c.Size), "mm")
}

func (c RingJig) describe(r *Reading) {
	r.Part = "jig for joining ring segments"
	r.field("series", "RJ", r.Part)
	r.field("frame", strconv.Itoa(c.Frame)+c.Letter, "for "+numbered("RGD", c.Frame)+"A")
	r.field("teeth", numbered("C", c.Teeth), "for the ring of "+strconv.Itoa(c.Teeth)+" teeth")
	for _, jig := range kamo.RingJigs() {
		if jig.Frame == c.Frame {
			r.rating("bolt torque", jig.BoltTorqueNm, "N·m")
			r.rating("set screw torque", jig.SetScrewTorqueNm, "N·m")
		}
	}
}

type rackJigSyntax struct {
	Size   token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
}

func (g *rackJigSyntax) code(p *parsed) Code {
	return RackJig{p.number(sizeField, g.Size, 4), p.word(letterField, g.Letter)}
}

type ringJigSyntax struct {
	Frame  token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
	Teeth  token `parser:"( 'C' @Number )?"`
}

func (g *ringJigSyntax) code(p *parsed) Code {
	return RingJig{p.number(sizeField, g.Frame, 5), p.word(letterField, g.Letter), p.marked(teethField, g.Teeth, 4)}
}
