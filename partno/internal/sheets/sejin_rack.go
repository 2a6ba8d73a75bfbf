package sheets

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// SejinRack is the sheet of a CRP rack.
func SejinRack(size, lengthMM int) datasheet.Sheet {
	r, _ := first(sejin.Racks(), func(r sejin.Rack) bool { return r.Size == size })
	p, _ := sejin.LookupPinion(size)
	b := newBuilder(catalog.Sejin)
	b.sejinMesh(p)
	b.from(datasheet.Dimensions, "rack specifications")
	b.number("pinion_axis_height_mm", "pinion axis height", r.PinionHeightMM, "mm")
	b.number("height_mm", "height", r.TipHeightMM, "mm")
	b.number("root_height_mm", "root height", r.RootHeightMM, "mm")
	b.number("pitch_line_height_mm", "pitch line height", r.PitchHeightMM, "mm")
	b.number("width_mm", "width", r.WidthMM, "mm")
	b.number("length_step_mm", "step between lengths", float64(r.LengthStepMM), "mm")
	b.run(r.Lengths, r.PitchMM, p.LeadMM, []Piece{{LengthMM: lengthMM}})
	b.from(datasheet.Mass, "rack specifications")
	b.figure("mass_kg_per_m", "mass of one metre", r.MassKgPerM, "kg/m")
	b.from(datasheet.Dimensions, "rack drawings")
	b.figure("hole_diameter_mm", "side hole diameter", r.HoleDiameterMM, "mm")
	b.lacks("the positions of the holes")
	b.goesWith("pinion", p.Model+"-P")
	b.sejinRackMounting(r, p)
	b.follow("rack", "rack-cautions", "upkeep")
	b.cite("sejin-tooth-counts", "sejin-cut-ends", "sejin-bolt-class")
	b.citeIf(size == 1, "sejin-001-mass")
	return b.sheet()
}

func (b *builder) sejinRackMounting(r sejin.Rack, p sejin.Pinion) {
	b.from(datasheet.Installation, "rack installation")
	b.number("face_tolerance_mm", "faces that carry the rack", sejin.MountingFaceToleranceMM, "mm").plusMinus().
		when("parallel and square")
	b.number("tip_tolerance_mm", "variation in height", sejin.RackTipVariationMM, "mm").when("at the tips")
	b.number("base_tolerance_mm", "variation in height", sejin.RackBaseVariationMM, "mm").when("at the underside")
	b.number("step_share_percent", "least width that rests on a step", 100*sejin.LeastStepShare, "%")
	b.sejinEngagement(p)
	if holeMM, known := r.HoleDiameterMM.Value(); known {
		b.boltsFor(holeMM)
	} else {
		b.boltTorques(b.bolts()) // with no hole known, any thread may be the one
	}
}
