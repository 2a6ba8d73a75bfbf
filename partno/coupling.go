package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog/tsubaki"
)

// Coupling is a Tsubaki disc coupling: NEF340W, NEH14W.
type Coupling struct {
	Series string // "NEF" or "NEH"
	Size   int
	Letter string // "W"
}

// String returns the canonical spelling.
func (c Coupling) String() string { return numbered(c.Series, c.Size) + c.Letter }

// MarshalText implements [encoding.TextMarshaler].
func (c Coupling) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *Coupling) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code Coupling) check(c *checker) {
	all := tsubaki.Couplings()
	sizes := column(all, func(k tsubaki.Coupling) (int, bool) { return k.Size, k.Series == code.Series })
	if !slices.Contains(sizes, code.Size) {
		c.unknownSize(sizeField, code.Series, code.Size, sizes)
		c.findings[0].message = "the clutch box catalog pairs its boxes with " + code.Series + " sizes " + numberList(sizes, "and") + ", not " + strconv.Itoa(code.Size)
		c.orTry(Coupling{either(code.Series, "NEF", "NEH", "NEF"), code.Size, "W"})
	}
	c.oneOf(ProblemLetter, letterField, "letter after the size", code.Letter, "W")
	c.completions = []Code{Coupling{code.Series, code.Size, "W"}}
}

func (c Coupling) describe(r *Reading) {
	coupling, _ := tsubaki.LookupCoupling(Coupling{c.Series, c.Size, "W"}.String())
	boxes := column(tsubaki.ClutchBoxes(), func(b tsubaki.ClutchBox) (string, bool) {
		return ClutchBox{Size: b.Size, Double: b.Double}.String(), b.Coupling == coupling.Model
	})
	r.Part = "disc coupling"
	r.field("series", c.Series, r.Part)
	r.field("size", strconv.Itoa(c.Size)+c.Letter, "paired with clutch box "+list(boxes, "and"))
	r.rating("torque", coupling.TorqueNm, "N·m")
}

type couplingSyntax struct {
	Size   token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
}

func (g *couplingSyntax) code(p *parsed) Code {
	return Coupling{p.series, p.number(sizeField, g.Size, 4), p.word(letterField, g.Letter)}
}
