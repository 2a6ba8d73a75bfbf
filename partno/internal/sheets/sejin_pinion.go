package sheets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// A sejinFixing is a kind of shape code.
type sejinFixing struct {
	name, material string
	letters        []meaning // beyond those that all kinds share
}

var sejinFixings = map[string]sejinFixing{
	"B": {"bolt clamping", "A", []meaning{
		{"D2", "bolt_circle_mm", "bolt circle"},
		{"D8", "hole_diameter_mm", "bolt hole diameter"},
		{"D7", "counterbore_mm", "counterbore"},
	}},
	"K": {"feather key", "S", []meaning{{"D2", "bore_mm", "bore"}}},
	"S": {"shrink fitting", "S", []meaning{{"D6", "bore_mm", "bore"}}},
}

// fixingOf returns the zero fixing where a gearbox's name stands for the shape: SS001 is no shrink fitting.
func fixingOf(shape string) sejinFixing {
	if len(shape) < 2 || shape[1] > '9' {
		return sejinFixing{}
	}
	return sejinFixings[shape[:1]]
}

// SejinPinion is the sheet of a CRP pinion. With no shape, it covers the standard ones.
func SejinPinion(size int, material, shape string) datasheet.Sheet {
	p, _ := sejin.LookupPinion(size)
	shapes := where(sejin.Shapes(), func(s sejin.Shape) bool { return s.Size == size })
	rows := []sejin.Shape{{Size: size, Code: shape}}
	if shape == "" {
		rows = where(shapes, func(s sejin.Shape) bool {
			return s.Standard && allows(material, fixingOf(s.Code).material)
		})
	}
	return sheetOf(catalog.Sejin, rows, func(b *builder, s sejin.Shape) string {
		b.sejinMesh(p)
		fixing := fixingOf(s.Code)
		caveat := ""
		if standard := b.sejinShape(p, s.Code, fixing); !standard {
			caveat = "in a standard shape"
		}
		if shape == "" {
			b.words("shapes", "all listed shapes", listed(shapes, func(s sejin.Shape) string { return s.Code }))
		}
		massKg, inertiaKgM2 := p.SteelMassKg, p.SteelInertiaKgM2
		if cmp.Or(material, fixing.material) == "A" {
			massKg, inertiaKgM2 = p.AluminiumMassKg, p.AluminiumInertiaKgM2
		}
		b.from(datasheet.Mass, "CRP ratings")
		b.number("mass_kg", "mass", massKg, "kg").when(caveat)
		b.number("inertia_kg_m2", "inertia", inertiaKgM2, "kg·m²").when(caveat)
		b.sejinCompanions(p, s.Code, fixing)
		b.sejinDrive(p, fixing)
		b.follow("pinion", "upkeep")
		return s.Code
	})
}

// sejinShape adds the dimensions of a shape, and reports whether the catalog has them.
func (b *builder) sejinShape(p sejin.Pinion, shape string, fixing sejinFixing) (standard bool) {
	// The table gives a shape's dimensions once, in its standard material.
	code := p.Model + "-P-" + fixing.material + "-" + shape
	if _, drawn := b.drawing(code); !drawn {
		b.from(datasheet.Dimensions, "CRP ratings")
		b.number("pitch_diameter_mm", "pitch diameter", p.PitchDiameterMM, "mm")
		b.lacks("the dimensions of this shape, which is not a standard one")
		return false
	}
	b.from(datasheet.Dimensions, "pinion shape code")
	shared := []meaning{{"D3", "pitch_diameter_mm", "pitch diameter"}, {"L5", "width_mm", "width"}}
	b.dimensions(code, append(shared, fixing.letters...)...)
	b.cite("sejin-pinion-dimensions")
	b.citeIf(code == "CRP040-P-S-K4073", "sejin-keyed-l1")
	for _, d := range sejin.DoubtfulDimensions() {
		if d.Code == code {
			i := slices.IndexFunc(b.figures, func(f datasheet.Figure) bool { return f.Letter == d.Letter })
			b.figures[i].Doubtful, b.figures[i].Errata = true, []string{d.Erratum}
		}
	}
	return true
}

func (b *builder) sejinCompanions(p sejin.Pinion, shape string, fixing sejinFixing) {
	b.goesWith("rack", p.Model+"-R")
	for _, r := range where(sejin.Rings(), func(r sejin.Ring) bool { return r.Size == p.Size }) {
		b.goesWith("ring", strings.Split(r.Model, "-")[0])
	}
	for _, g := range where(sejin.Gearboxes(), func(g sejin.Gearbox) bool { return g.Size == p.Size }) {
		switch {
		case g.Shape == shape || g.Model == shape:
			b.goesWith("gearbox, if Sejin confirms", g.Model)
		case g.Shape == "" && sejinFixings[g.Kind].name == fixing.name:
			b.goesWith("gearbox, perhaps with an adaptor", g.Model)
		}
	}
}

// sejinDrive adds what a pinion asks of the shaft and the gearbox behind it.
func (b *builder) sejinDrive(p sejin.Pinion, fixing sejinFixing) {
	b.from(datasheet.Installation, "pinion installation")
	if fixing.name != "" {
		b.words("fixing", "fixing", fixing.name)
	}
	b.number("pinion_runout_mm", "runout of the pinion", sejin.PinionRunoutMM, "mm")
	b.number("shaft_parallelism_mm", "parallelism of the shaft", sejin.ShaftParallelismMM, "mm").plusMinus()
	b.number("shaft_squareness_deg", "squareness of the shaft", sejin.ShaftSquarenessDeg, "deg").plusMinus()
	b.number("shaft_roundness_mm", "roundness of the shaft", sejin.ShaftRoundnessMM, "mm")
	b.number("shaft_runout_mm", "runout of the shaft", sejin.ShaftRunoutMM, "mm").plusMinus()
	b.sejinEngagement(p)
}
