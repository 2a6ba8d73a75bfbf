package partno

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

// Coupling is a Tsubaki disc coupling: NEF340W, NEH14W.
type Coupling struct {
	Series string // "NEF" or "NEH"
	Size   int
	Letter string // "W"
}

// String returns the canonical spelling.
func (c Coupling) String() string { return c.Series + padded(c.Size, 2) + c.Letter }

// MarshalText implements [encoding.TextMarshaler].
func (c Coupling) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *Coupling) UnmarshalText(text []byte) error { return unmarshal(text, c) }

type couplingSyntax struct {
	Size   token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
}

func (g *couplingSyntax) code(p *parsed) Code {
	return Coupling{p.series, p.number(sizePlace, g.Size, 4), p.word(letterPlace, g.Letter)}
}

// nefSizes are all the sizes of the series, from the handling page of Tsubaki's
// technical site. The clutch box catalog tabulates only those that go with a box.
var nefSizes = []int{2, 4, 10, 18, 25, 45, 80, 130, 210, 340, 540, 700}

func (c *Coupling) row() (tsubaki.Coupling, bool) {
	return rowOf(tables().couplings, func(k *tsubaki.Coupling) bool { return k.Series == c.Series && k.Size == c.Size })
}

func (c Coupling) form(catalog.Vendor) form {
	const part = "disc coupling"
	letter := letterAfter("size", &c.Letter, only("W"))
	letter.refuse = func(k *checker, f *field) {
		if c.Series != "NEF" || c.Letter != "S" {
			k.notOffered(f)
		} else if k.status() != Special {
			k.special(ProblemUntabulatedModel, f,
				"S is Tsubaki's single type, which the clutch box catalog does not tabulate; "+
					"a box needs the spacer type, W")
		}
	}
	return form{
		fields: []field{
			seriesField(c.Series, part), sizeField("size", paddedSlot{&c.Size, 2}, c.sizes, c.pairing, c.refuseSize),
			letter,
		},
		code: func() Code { return c },
		rate: func(r *Reading) {
			r.Part = part
			if coupling, ok := c.row(); ok && c.Letter != "S" {
				r.rating("torque_nm", "torque", coupling.TorqueNm, "N·m")
			}
		},
	}
}

func (c *Coupling) sizes() []string {
	return numbersOf(tables().couplings, 2, func(k *tsubaki.Coupling) (int, bool) {
		return k.Size, k.Series == c.Series
	})
}

func (c *Coupling) pairing() string {
	coupling, ok := c.row()
	if !ok || c.Letter == "S" {
		return "paired with no clutch box"
	}
	boxes := column(tables().clutchBoxes, func(b tsubaki.ClutchBox) (ClutchBox, bool) {
		return ClutchBox{Size: b.Size, Double: b.Double}, b.Coupling == coupling.Model
	})
	return "paired with clutch box " + list(mapped(boxes, ClutchBox.String), "and")
}

func (c *Coupling) refuseSize(k *checker, f *field) {
	if c.Series == "NEF" && slices.Contains(nefSizes, c.Size) {
		k.special(ProblemUntabulatedModel, f,
			"Tsubaki makes NEF"+f.text()+", but the clutch box catalog does not tabulate it, so ask Tsubaki")
		return
	}
	k.unknownModel = true
	k.invalid(ProblemSize, f,
		"the clutch box catalog pairs its boxes with "+c.Series+" sizes "+list(f.values(), "and")+", not "+f.text())
	other := Coupling{choose(c.Series == "NEF", "NEH", "NEF"), c.Size, c.Letter}
	if _, ok := other.row(); ok {
		k.orTry(other)
	}
	k.orTry(k.with(f, nearestSizes(f.text(), f.values())...)...)
}
