package partno

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/partno/internal/near"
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

func (code ClutchBox) check(c *checker) {
	if _, ok := tsubaki.LookupClutchBox(code.String()); ok {
		return
	}
	all := tsubaki.ClutchBoxes()
	model := ClutchBox{Size: code.Size, Double: code.Double}.String()
	offered := column(all, func(b tsubaki.ClutchBox) (string, bool) {
		return b.Series, b.Size == code.Size && b.Double == code.Double
	})
	sizes := column(all, func(b tsubaki.ClutchBox) (int, bool) { return b.Size, true })
	switch {
	case !slices.Contains(sizes, code.Size):
		slices.Sort(sizes)
		c.unknownSize(sizeField, "OB", code.Size, sizes)
		barrels := indexerSizes("OB")
		c.findings[0].message += "; Otsuka's OB indexers, which take no letters, are " + numberList(barrels, "and")
		for _, size := range near.Sizes(code.Size, barrels) {
			if code.Series == "" || size == code.Size {
				c.orTry(BarrelIndexer{size})
			}
		}
	case len(offered) == 0:
		doubles := column(all, func(b tsubaki.ClutchBox) (int, bool) { return b.Size, b.Double })
		c.invalid(ProblemLetter, letterField, "only size "+numberList(doubles, "and")+" is made as a W", "")
	case code.Series != "":
		instead := near.Slips(code.Series, offered)
		if len(instead) == 0 {
			instead = offered
		}
		c.invalid(ProblemSeries, typeField, model+" is made in series "+list(offered, "or")+", not "+code.Series, instead...)
	default:
		c.given(false, "series ("+list(offered, "or")+")")
		c.completions = mapped(offered, func(s string) Code { return ClutchBox{code.Size, code.Double, s} })
	}
}

func (c ClutchBox) describe(r *Reading) {
	r.Part = "cam clutch box"
	r.field("model", "OB", r.Part)
	r.field("size", strconv.Itoa(c.Size), "size of the clutch")
	if c.Double {
		r.field("double", "W", "twice the torque of the plain size")
	}
	box, ok := tsubaki.LookupClutchBox(c.String())
	if !ok {
		return
	}
	cooling := ""
	if box.WaterLPerMin > 0 {
		cooling = "water-cooled"
	}
	r.field("series", c.Series, joined(", ", box.Lubrication, cooling))
	r.rating("torque", box.TorqueNm, "N·m")
	r.speedRange("overrunning speed", box.OverrunRPM)
	r.speedRange("engaged speed", box.EngagedRPM)
	r.rating("shaft", box.ShaftMM, "mm")
	if cooling != "" {
		r.rating("cooling water", box.WaterLPerMin, "l/min")
	}
}

func (r *Reading) speedRange(name string, rpm catalog.Range) {
	if rpm.Min > 0 {
		r.rating("least "+name, rpm.Min, "rpm")
	}
	r.rating("top "+name, rpm.Max, "rpm")
}

// Otsuka's barrel indexers share the prefix OB, and only their sizes tell them apart.
type boxSyntax struct {
	Size   token   `parser:"@Number"`
	Double token   `parser:"@'W'?"`
	Series []token `parser:"( @( Letter Letter? ) )?"`
}

func (g *boxSyntax) code(p *parsed) Code {
	c := ClutchBox{p.number(sizeField, g.Size, 4), p.word(letterField, g.Double) != "", p.word(typeField, g.Series...)}
	if c == (ClutchBox{Size: c.Size}) {
		if _, ok := otsuka.LookupIndexer("OB", c.Size); ok {
			return BarrelIndexer{c.Size}
		}
	}
	return c
}
