package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno/internal/lex"
)

// ClutchBox is a Tsubaki cam clutch box: OB150-SN, OB200W-PF, OB120-S.
type ClutchBox struct {
	Size   int
	Double bool   // the W after the size
	Series string // "ON", "OF", "PN", "PF", "SN", "SF" or "S"
}

// String returns the canonical spelling.
func (c ClutchBox) String() string {
	model := numbered("OB", c.Size)
	if c.Double {
		model += "W"
	}
	return joined("-", model, c.Series)
}

// MarshalText implements [encoding.TextMarshaler].
func (c ClutchBox) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *ClutchBox) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// Otsuka's barrel indexers share the prefix OB, and only their sizes tell them apart.
type boxSyntax struct {
	Size   token   `parser:"@Number"`
	Rest   []token `parser:"( @( Number ( Number | Letter | '/' )* ) )?"`
	Double token   `parser:"@'W'?"`
	Series []token `parser:"( @( Letter Letter? ) )?"`
}

func (g *boxSyntax) code(p *parsed) Code {
	c := ClutchBox{p.number(sizePlace, g.Size, 4), p.word(letterPlace, g.Double) != "", p.word(typePlace, g.Series...)}
	if len(g.Rest) > 0 {
		_, isBox := rowOf(tables().clutchBoxes, func(b *tsubaki.ClutchBox) bool { return b.Size == c.Size })
		if isBox || c.Size < 10 || c.Size > 99 {
			p.fail(lex.SpanOf(g.Rest[0]), "")
		}
		return BarrelIndexer{c.Size, p.further(g.Rest)}
	}
	if c == (ClutchBox{Size: c.Size}) && slices.Contains(indexerSizes("OB"), strconv.Itoa(c.Size)) {
		return BarrelIndexer{Size: c.Size}
	}
	return c
}

func (c *ClutchBox) row() (tsubaki.ClutchBox, bool) {
	return rowOf(tables().clutchBoxes, func(b *tsubaki.ClutchBox) bool {
		return b.Size == c.Size && b.Double == c.Double && b.Series == c.Series
	})
}

func boxSizes() []string {
	return numbersOf(tables().clutchBoxes, 0, func(b *tsubaki.ClutchBox) (int, bool) { return b.Size, true })
}

func (c ClutchBox) form(catalog.Vendor) form {
	const part = "cam clutch box"
	boxes := tables().clutchBoxes
	model := seriesField("OB", part)
	model.key, model.name = "model", "model"
	doubles := func() []string {
		return numbersOf(boxes, 0, func(b *tsubaki.ClutchBox) (int, bool) { return b.Size, b.Double })
	}
	series := func() []string {
		return column(boxes, func(b tsubaki.ClutchBox) (string, bool) {
			return b.Series, b.Size == c.Size && b.Double == c.Double
		})
	}
	return form{
		fields: []field{
			model,
			sizeField("size", numberIn(&c.Size), boxSizes, says("size of the clutch"), c.refuseSize),
			{key: "double", name: "double", called: "double torque", place: letterPlace,
				slot: flagSlot{&c.Double, "W"}, need: optional, joined: true,
				offered: func() []string {
					return choose(slices.Contains(doubles(), strconv.Itoa(c.Size)), []string{"W"}, nil)
				},
				meaning: func() string { return "twice the torque of the plain size" },
				refuse: func(k *checker, f *field) {
					if !k.unknownModel {
						k.invalid(ProblemLetter, f, "only size "+list(doubles(), "and")+" is made as a W", "")
					}
				}},
			{key: "series", name: "series", place: typePlace, slot: textIn(&c.Series), usual: anyOf,
				// An unknown size may be a barrel indexer's, which has no series.
				applies: func() bool { return c.Series != "" || len(series()) > 0 },
				offered: series,
				meaning: func() string {
					box, _ := c.row()
					return joined(", ", box.Lubrication, choose(box.WaterLPerMin > 0, "water-cooled", ""))
				},
				refuse: func(k *checker, f *field) {
					if offered := f.values(); len(offered) > 0 {
						model := ClutchBox{Size: c.Size, Double: c.Double}.String()
						message := model + " is made in series " + list(offered, "or") + ", not " + c.Series
						k.invalid(ProblemSeries, f, message, offered...)
					}
				}},
		},
		code: func() Code { return c },
		rate: func(r *Reading) {
			r.Part = part
			box, ok := c.row()
			if !ok {
				return
			}
			r.rating("torque_nm", "torque", box.TorqueNm, "N·m")
			r.speedRange("overrun_rpm", "overrunning speed", box.OverrunRPM)
			r.speedRange("engaged_rpm", "engaged speed", box.EngagedRPM)
			r.rating("shaft_mm", "shaft", box.ShaftMM, "mm")
			if box.WaterLPerMin > 0 {
				r.rating("water_l_per_min", "cooling water", box.WaterLPerMin, "l/min")
			}
		},
	}
}

// refuseSize thinks of Otsuka's barrel indexers too, which share the prefix.
func (c *ClutchBox) refuseSize(k *checker, f *field) {
	barrels := indexerSizes("OB")
	k.notOffered(f)
	found := &k.findings[0]
	found.message += "; Otsuka's OB indexers, which take no letters, are " + list(barrels, "and")
	for _, size := range firstOf(nearestSizes(f.text(), barrels)) {
		barrel := fix{BarrelIndexer{Size: atoi(size)}, catalog.Otsuka}
		switch nearest := nearestSizes(f.text(), append(f.values(), size)); {
		case c.Series == "" && nearest[0] == size:
			found.fixes = slices.Insert(found.fixes, 0, barrel)
		case size == f.text():
			found.fixes = append(found.fixes, barrel)
		}
	}
}

func (r *Reading) speedRange(key, name string, rpm catalog.Range) {
	if rpm.Min > 0 {
		r.rating("min_"+key, "least "+name, rpm.Min, "rpm")
	}
	r.rating("max_"+key, "top "+name, rpm.Max, "rpm")
}

func blankBox(_ string, v catalog.Vendor) Code {
	return choose[Code](v == catalog.Otsuka, BarrelIndexer{}, ClutchBox{})
}
