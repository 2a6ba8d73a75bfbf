package partno

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

// PickPlace is an Otsuka pick-and-place unit: OPL100, OPO-55.
type PickPlace struct {
	Series string // "OPL" or "OPO"
	Size   int
}

// String returns the canonical spelling.
func (c PickPlace) String() string {
	if c.Series == "OPO" {
		return numbered("OPO-", c.Size)
	}
	return numbered(c.Series, c.Size)
}

// MarshalText implements [encoding.TextMarshaler].
func (c PickPlace) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *PickPlace) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code PickPlace) check(c *checker) {
	if _, ok := otsuka.LookupPickPlace(code.Series, code.Size); ok {
		return
	}
	c.unknownSize(sizeField, code.Series, code.Size,
		column(otsuka.PickPlaces(), func(p otsuka.PickPlace) (int, bool) { return p.Size, p.Series == code.Series }))
	if code.Series == "OPO" {
		c.findings[0].message = "the OPO sizes that we know are 55 and 125, not " + strconv.Itoa(code.Size) +
			"; Otsuka makes two more between them, whose names our copy of the catalog lacks"
	}
}

func (c PickPlace) describe(r *Reading) {
	unit, _ := otsuka.LookupPickPlace(c.Series, c.Size)
	r.Part = either(c.Series, "OPL", "linear", "swinging") + " pick-and-place unit"
	r.field("series", c.Series, r.Part)
	r.field("size", strconv.Itoa(c.Size), "its cams are cut to the timing given with the order")
	if len(unit.Travels) > 0 {
		r.rating("longest travel", unit.Travels[0].StrokeMM, "mm")
	} else {
		r.rating("widest swing", unit.Swings[0].SwingDeg, "deg")
	}
	r.rating("longest lift", unit.Lifts[0].StrokeMM, "mm")
	r.rating("fastest cycle", unit.CycleTimeS, "s")
	r.rating("mass", unit.MassKg, "kg")
}

type pickPlaceSyntax struct {
	Size token `parser:"@Number"`
}

func (g *pickPlaceSyntax) code(p *parsed) Code {
	return PickPlace{p.series, p.number(sizeField, g.Size, 4)}
}
