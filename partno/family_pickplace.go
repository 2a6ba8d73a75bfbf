package partno

import (
	"github.com/camdrive/camdrive/catalog"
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

type pickPlaceSyntax struct {
	Size token `parser:"@Number"`
}

func (g *pickPlaceSyntax) code(p *parsed) Code {
	return PickPlace{p.series, p.number(sizePlace, g.Size, 4)}
}

func (c PickPlace) form(catalog.Vendor) form {
	units := tables().pickPlaces
	part := choose(c.Series == "OPL", "linear", "swinging") + " pick-and-place unit"
	sizes := func() []string {
		return numbersOf(units, 0, func(u *otsuka.PickPlace) (int, bool) { return u.Size, u.Series == c.Series })
	}
	meaning := says("its cams are cut to the timing given with the order")
	return form{
		fields: []field{seriesField(c.Series, part),
			sizeField("size", numberIn(&c.Size), sizes, meaning, c.refuseSize)},
		code: func() Code { return c },
		rate: func(r *Reading) {
			r.Part = part
			unit, ok := rowOf(units, func(u *otsuka.PickPlace) bool { return u.Series == c.Series && u.Size == c.Size })
			if !ok {
				return
			}
			if len(unit.Travels) > 0 {
				r.rating("max_travel_mm", "longest travel", unit.Travels[0].StrokeMM, "mm")
			} else {
				r.rating("max_swing_deg", "widest swing", unit.Swings[0].SwingDeg, "deg")
			}
			r.rating("max_lift_mm", "longest lift", unit.Lifts[0].StrokeMM, "mm")
			r.rating("min_cycle_s", "fastest cycle", unit.CycleTimeS, "s")
			r.rating("mass_kg", "mass", unit.MassKg, "kg")
		},
	}
}

// refuseSize allows for the OPO sizes that lost their names; see erratum otsuka-opo-names.
func (c *PickPlace) refuseSize(k *checker, f *field) {
	sizes := f.values()
	if c.Series != "OPO" || c.Size < atoi(sizes[0]) || c.Size > atoi(sizes[len(sizes)-1]) {
		k.notOffered(f)
		return
	}
	k.special(ProblemUntabulatedModel, f, "Otsuka makes two OPO sizes between "+list(sizes, "and")+
		", whose names our copy of the catalog lacks, so ask whether "+f.text()+" is one")
}
