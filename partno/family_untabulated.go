package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// Untabulated is a product that a catalog names but gives no table for, such as
// Kamo's SFP125-10 or Sejin's gearbox MM065. It is always special.
type Untabulated struct {
	Series string // such as "SFP" or "MM"
	Rest   string // all that follows
}

// String returns the canonical spelling.
func (c Untabulated) String() string {
	return c.Series + choose(slices.Contains([]string{"NC", "NB", "DMP", "CC"}, c.Series), "-", "") + c.Rest
}

// MarshalText implements [encoding.TextMarshaler].
func (c Untabulated) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *Untabulated) UnmarshalText(text []byte) error { return unmarshal(text, c) }

type untabulatedSyntax struct {
	Rest []token `parser:"@( Number ( Number | Letter | '.' | '/' )* )"`
}

func (g *untabulatedSyntax) code(p *parsed) Code { return Untabulated{p.series, p.rest(g.Rest)} }

type lubricantSyntax struct {
	Rest []token `parser:"@( Letter ( Number | Letter )* )"`
}

func (g *lubricantSyntax) code(p *parsed) Code { return Untabulated{p.series, p.rest(g.Rest)} }

func (c Untabulated) form(v catalog.Vendor) form {
	part := familyOf(c.Series).untabulated
	rest := restField(&c.Rest, "")
	rest.refuse = byRule
	return form{
		fields: []field{seriesField(c.Series, part), rest},
		code:   func() Code { return c },
		rate:   func(r *Reading) { r.Part = part },
		rules: func(k *checker) {
			k.special(ProblemUntabulatedModel, &k.fields[0],
				"the catalog names the "+c.Series+" "+part+" but gives no table for it, so ask "+v.Name())
		},
	}
}

// The functions below say whether normalised text is one of a family's names.

func withoutDashes(text string) string { return strings.ReplaceAll(text, "-", "") }

// afterSize returns what follows the series and its size, which must have two or three digits.
func afterSize(text string) (tail string, ok bool) {
	rest := strings.TrimLeft(text[len(spelling.SeriesOf(text)):], "-")
	tail = strings.TrimLeft(rest, digits)
	return tail, len(rest)-len(tail) == 2 || len(rest)-len(tail) == 3
}

func hasSize(text string) bool {
	_, ok := afterSize(text)
	return ok
}

// isGearbox takes a listed gearbox, alone or before a number such as its ratio.
func isGearbox(text string) bool {
	series := spelling.SeriesOf(text)
	size, tail, _ := strings.Cut(strings.TrimLeft(text[len(series):], "-"), "-")
	_, listed := rowOf(tables().gearboxes, func(g *sejin.Gearbox) bool {
		return strings.HasPrefix(g.Model, series) && g.Model[len(series):] == size
	})
	return listed && (tail == "" || spelling.IsDigit(tail[0]))
}

func isReducerSpare(text string) bool {
	name := withoutDashes(text)
	return slices.ContainsFunc(tables().reducers, func(r otsuka.Reducer) bool {
		return name == withoutDashes(r.ClutchModel) || name == withoutDashes(r.BrakeModel) ||
			name == withoutDashes(r.PowerSupply)
	})
}

// isLubricant takes Tsubaki's own oils and grease, with or without the size of the pack.
func isLubricant(text string) bool {
	return slices.Contains([]string{"CCOIL", "CCOIL1L", "CCINDEXOIL", "CCINDEXOIL1L", "CCGREASE", "CCGREASE500G"},
		withoutDashes(text))
}

// isCamClutch takes a size, and one of the endings in Tsubaki's table of lubrication.
// With a dash before the size it is likelier a slip, as PO-55 is for OPO-55.
func isCamClutch(text string) bool {
	tail, ok := afterSize(text)
	return ok && text[2] != '-' && slices.Contains([]string{"", "G", "S", "R", "HS"}, withoutDashes(tail))
}
