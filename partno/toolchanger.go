package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

// ToolChanger is an Otsuka automatic tool changer: ATC40V-R.
type ToolChanger struct {
	Size   int
	Layout string // "V" or "H"
	Hand   string // "R" or "L"
}

// String returns the canonical spelling.
func (c ToolChanger) String() string { return joined("-", numbered("ATC", c.Size)+c.Layout, c.Hand) }

// MarshalText implements [encoding.TextMarshaler].
func (c ToolChanger) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *ToolChanger) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code ToolChanger) check(c *checker) {
	sizes := column(otsuka.ToolChangers(), func(t otsuka.ToolChanger) (int, bool) { return t.Size, true })
	if !slices.Contains(sizes, code.Size) {
		c.unknownSize(sizeField, "ATC", code.Size, sizes)
	}
	c.oneOf(ProblemLetter, letterField, "layout", code.Layout, "V", "H")
	c.oneOf(ProblemHand, handField, "hand", code.Hand, "R", "L")
	c.completions = []Code{ToolChanger{code.Size, code.Layout, "R"}, ToolChanger{code.Size, code.Layout, "L"}}
}

func (c ToolChanger) describe(r *Reading) {
	r.Part = "automatic tool changer"
	r.field("series", "ATC", r.Part)
	r.field("size", strconv.Itoa(c.Size), "for tools of size #"+strconv.Itoa(c.Size))
	r.field("layout", c.Layout, "layout "+c.Layout+" of Otsuka's drawings")
	r.field("hand", c.Hand, "hand "+c.Hand+" of Otsuka's drawings")
}

type toolChangerSyntax struct {
	Size   token `parser:"@Number"`
	Layout token `parser:"@Letter?"`
	Hand   token `parser:"@Letter?"`
}

func (g *toolChangerSyntax) code(p *parsed) Code {
	return ToolChanger{p.number(sizeField, g.Size, 4), p.word(letterField, g.Layout), p.word(handField, g.Hand)}
}
