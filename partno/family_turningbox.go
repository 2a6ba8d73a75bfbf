package partno

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

// TurningBox is a Tsubaki cam clutch with a worm reducer: TB60-140.
type TurningBox struct {
	ReducerSize, ClutchSize int
	Rest                    string // what follows them, as in TB60-140-30; the catalog does not explain it
}

// String returns the canonical spelling.
func (c TurningBox) String() string {
	return joined("-", numbered("TB", c.ReducerSize), numbered("", c.ClutchSize), c.Rest)
}

// MarshalText implements [encoding.TextMarshaler].
func (c TurningBox) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *TurningBox) UnmarshalText(text []byte) error { return unmarshal(text, c) }

type turningBoxSyntax struct {
	Reducer token   `parser:"@Number"`
	Clutch  token   `parser:"@Number?"`
	Rest    []token `parser:"( @( Number ( Number | Letter | '/' )* ) )?"`
}

func (g *turningBoxSyntax) code(p *parsed) Code {
	return TurningBox{p.number(sizePlace, g.Reducer, 3), p.number(clutchPlace, g.Clutch, 4), p.further(g.Rest)}
}

func (c TurningBox) form(catalog.Vendor) form {
	const part = "cam clutch box with worm reducer"
	boxes := tables().turningBoxes
	// The clutch may be right and the reducer the slip.
	orByClutch := func(k *checker) {
		if b, ok := rowOf(boxes, func(b *tsubaki.TurningBox) bool { return b.ClutchSize == c.ClutchSize }); ok {
			k.orTry(TurningBox{b.ReducerSize, b.ClutchSize, c.Rest})
		}
	}
	reducers := func() []string {
		return numbersOf(boxes, 0, func(b *tsubaki.TurningBox) (int, bool) { return b.ReducerSize, true })
	}
	meaning := says("size of the reducer; its ratio is agreed with the order")
	refuse := func(k *checker, f *field) {
		k.notOffered(f)
		orByClutch(k)
	}
	return form{
		fields: []field{
			seriesField("TB", part),
			sizeField("reducer", numberIn(&c.ReducerSize), reducers, meaning, refuse),
			{key: "clutch", name: "clutch", called: "clutch size", place: clutchPlace, slot: numberIn(&c.ClutchSize),
				usual: anyOf, numeric: true,
				offered: func() []string {
					return numbersOf(boxes, 0, func(b *tsubaki.TurningBox) (int, bool) {
						return b.ClutchSize, b.ReducerSize == c.ReducerSize
					})
				},
				meaning: func() string { return "size of the clutch" },
				refuse: func(k *checker, f *field) {
					if sizes := f.values(); len(sizes) > 0 {
						message := numbered("TB", c.ReducerSize) + " comes with clutch size " + list(sizes, "or") +
							", not " + f.text()
						k.invalid(ProblemClutchSize, f, message, nearestNumbers(f.text(), sizes)...)
						orByClutch(k)
					}
				}},
			restField(&c.Rest,
				"the catalog's code ends at the clutch size, so agree the ratio and the rest with Tsubaki"),
		},
		code: func() Code { return c },
		rate: func(r *Reading) {
			r.Part = part
			if box, ok := rowOf(boxes, func(b *tsubaki.TurningBox) bool {
				return b.ReducerSize == c.ReducerSize && b.ClutchSize == c.ClutchSize
			}); ok {
				r.rating("torque_nm", "torque", box.TorqueNm, "N·m")
				r.rating("max_overrun_rpm", "top overrunning speed", box.MaxOverrunRPM, "rpm")
				r.rating("mass_kg", "mass", box.MassKg, "kg")
			}
		},
	}
}
