package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno/internal/near"
)

// TurningBox is a Tsubaki cam clutch with a worm reducer: TB60-140.
type TurningBox struct{ ReducerSize, ClutchSize int }

// String returns the canonical spelling.
func (c TurningBox) String() string {
	return numbered("TB", c.ReducerSize) + numbered("-", c.ClutchSize)
}

// MarshalText implements [encoding.TextMarshaler].
func (c TurningBox) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *TurningBox) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (code TurningBox) check(c *checker) {
	all := tsubaki.TurningBoxes()
	clutches := column(all, func(b tsubaki.TurningBox) (int, bool) { return b.ClutchSize, b.ReducerSize == code.ReducerSize })
	switch {
	case len(clutches) == 0:
		c.unknownSize(sizeField, "TB", code.ReducerSize, column(all, func(b tsubaki.TurningBox) (int, bool) { return b.ReducerSize, true }))
	case !c.given(code.ClutchSize != 0, "clutch size"):
		c.completions = mapped(clutches, func(size int) Code { return TurningBox{code.ReducerSize, size} })
		return
	case slices.Contains(clutches, code.ClutchSize):
		return
	default:
		c.invalid(ProblemClutchSize, clutchField, numbered("TB", code.ReducerSize)+" comes with clutch size "+numberList(clutches, "or")+
			", not "+strconv.Itoa(code.ClutchSize), spelt("", near.Numbers(code.ClutchSize, clutches))...)
	}
	for _, b := range all {
		if b.ClutchSize == code.ClutchSize {
			c.orTry(TurningBox{b.ReducerSize, b.ClutchSize})
		}
	}
}

func (c TurningBox) describe(r *Reading) {
	r.Part = "cam clutch box with worm reducer"
	r.field("series", "TB", r.Part)
	r.field("reducer", strconv.Itoa(c.ReducerSize), "size of the reducer; its ratio is agreed with the order")
	r.field("clutch", numbered("", c.ClutchSize), "size of the clutch")
	if box, ok := tsubaki.LookupTurningBox(c.String()); ok {
		r.rating("torque", box.TorqueNm, "N·m")
		r.rating("top overrunning speed", box.MaxOverrunRPM, "rpm")
		r.rating("mass", box.MassKg, "kg")
	}
}

type turningBoxSyntax struct {
	Reducer token `parser:"@Number"`
	Clutch  token `parser:"@Number?"`
}

func (g *turningBoxSyntax) code(p *parsed) Code {
	return TurningBox{p.number(sizeField, g.Reducer, 3), p.number(clutchField, g.Clutch, 4)}
}
