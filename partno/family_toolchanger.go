package partno

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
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

type toolChangerSyntax struct {
	Size   token `parser:"@Number"`
	Layout token `parser:"@Letter?"`
	Hand   token `parser:"@Letter?"`
}

func (g *toolChangerSyntax) code(p *parsed) Code {
	return ToolChanger{p.number(sizePlace, g.Size, 4), p.word(letterPlace, g.Layout), p.word(handPlace, g.Hand)}
}

func (c ToolChanger) form(catalog.Vendor) form {
	const part = "automatic tool changer"
	sizes := func() []string {
		return numbersOf(tables().toolChangers, 0, func(t *otsuka.ToolChanger) (int, bool) { return t.Size, true })
	}
	meaning := func() string { return "for tools of size #" + strconv.Itoa(c.Size) }
	return form{
		fields: []field{
			seriesField("ATC", part),
			sizeField("size", numberIn(&c.Size), sizes, meaning, nil),
			{key: "layout", name: "layout", place: letterPlace, slot: textIn(&c.Layout), offered: only("V", "H"),
				problem: ProblemLetter,
				meaning: func() string { return "layout " + c.Layout + " of Otsuka's drawings" }},
			{key: "hand", name: "hand", place: handPlace, slot: textIn(&c.Hand), offered: rightOrLeft, usual: anyOf,
				problem: ProblemHand,
				meaning: func() string { return "hand " + c.Hand + " of Otsuka's drawings" }},
		},
		code: func() Code { return c },
		rate: func(r *Reading) { r.Part = part },
	}
}
