package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno/internal/near"
)

// SejinRing is an external or internal ring: CGE002-S-i2-74, CGI002-S-i2-25.
type SejinRing struct {
	Series           string // "CGE" or "CGI"
	Size             int    // 2 for CGE002
	Material         string // "S" for steel
	Ratio            int
	CentreDistanceMM int
}

// String returns the canonical spelling.
func (c SejinRing) String() string {
	return joined("-", c.Series+padded(c.Size, 3), c.Material, numbered("i", c.Ratio), numbered("", c.CentreDistanceMM))
}

// MarshalText implements [encoding.TextMarshaler].
func (c SejinRing) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinRing) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code SejinRing) check(c *checker) {
	known := c.sejinSize(code.Series, code.Size)
	c.oneOf(ProblemMaterial, materialField, "material of a ring", code.Material, "S")
	c.given(code.Ratio != 0, "ratio")
	c.given(code.CentreDistanceMM != 0, "centre distance")
	if !known || code.Ratio == 0 {
		return
	}
	asCode := func(r sejin.Ring) Code { return SejinRing{r.Series, r.Size, "S", r.Ratio, r.CentreDistanceMM} }
	ring, listed := sejin.LookupRing(code.Series, code.Size, code.Ratio)
	if listed {
		c.completions = []Code{asCode(ring)}
		if code.CentreDistanceMM == 0 || code.CentreDistanceMM == ring.CentreDistanceMM {
			return
		}
	}

	rings := slices.DeleteFunc(sejin.Rings(), func(r sejin.Ring) bool { return r.Series != code.Series || r.Size != code.Size })
	model := code.Series + padded(code.Size, 3)
	if listed {
		c.invalid(ProblemCentreDistance, centreField, "the centre distance of "+model+" at ratio "+strconv.Itoa(code.Ratio)+" is "+
			strconv.Itoa(ring.CentreDistanceMM)+" mm, not "+strconv.Itoa(code.CentreDistanceMM), strconv.Itoa(ring.CentreDistanceMM))
	} else {
		ratios := mapped(rings, func(r sejin.Ring) int { return r.Ratio })
		c.invalid(ProblemRatio, ratioField, model+" is made in ratio "+numberList(ratios, "or")+", not "+strconv.Itoa(code.Ratio),
			spelt("I", near.Numbers(code.Ratio, ratios)[:1])...)
	}
	// The centre distance may be right and the ratio the slip.
	for _, r := range rings {
		if r.CentreDistanceMM == code.CentreDistanceMM {
			c.orTry(asCode(r))
		}
	}
}

func (c SejinRing) describe(r *Reading) {
	r.sejinHead(c.Series, c.Size, either(c.Series, "CGE", "external ring", "internal ring"))
	r.sejinMaterial(c.Material)
	r.field("ratio", numbered("i", c.Ratio), strconv.Itoa(c.Ratio)+" turns of the pinion for one of the ring")
	r.field("centre distance", numbered("", c.CentreDistanceMM), strconv.Itoa(c.CentreDistanceMM)+" mm")
	if ring, ok := sejin.LookupRing(c.Series, c.Size, c.Ratio); ok {
		r.rating("rated torque", ring.RatedTorqueNm, "N·m")
		r.rating("rated speed", ring.RatedSpeedRPM, "rpm")
		r.rating("accelerating torque", ring.AccelTorqueNm, "N·m")
		r.rating("emergency-stop torque", ring.StopTorqueNm, "N·m")
		r.rating("mass", ring.MassKg, "kg")
	}
}

type sejinRingSyntax struct {
	Size     token `parser:"@Number"`
	Material token `parser:"@Letter?"`
	Ratio    token `parser:"( 'I' @Number"`
	Centre   token `parser:"  @Number? )?"`
}

func (g *sejinRingSyntax) code(p *parsed) Code {
	return SejinRing{
		p.series, p.number(sizeField, g.Size, 4), p.word(materialField, g.Material),
		p.marked(ratioField, g.Ratio, 2), p.number(centreField, g.Centre, 4),
	}
}
