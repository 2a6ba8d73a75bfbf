package sheets

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// PickPlace is the sheet of an OPL or OPO unit.
func PickPlace(series string, size int) datasheet.Sheet {
	p, ok := first(otsuka.PickPlaces(), func(p otsuka.PickPlace) bool { return p.Series == series && p.Size == size })
	if !ok { // it may be one of the two whose names are lost, but we cannot say which
		return Untabulated(catalog.Otsuka, "otsuka-opo-names")
	}
	b := newBuilder(catalog.Otsuka)
	b.from(datasheet.Ratings, "characteristic values")
	// Each table of moves begins with the largest.
	if len(p.Travels) > 0 {
		b.number("max_travel_mm", "longest travel", p.Travels[0].StrokeMM, "mm")
	} else {
		b.number("max_swing_deg", "widest swing", p.Swings[0].SwingDeg, "deg")
	}
	b.number("max_lift_mm", "longest lift", p.Lifts[0].StrokeMM, "mm")
	b.number("min_cycle_s", "fastest cycle", p.CycleTimeS, "s")
	b.number("friction_torque_nm", "friction torque at the input", p.FrictionTorqueNm, "N·m")
	b.lacks("the dimensions")
	b.from(datasheet.Mass, "characteristic values")
	b.number("mass_kg", "mass", p.MassKg, "kg")
	b.from(datasheet.Accuracy, "characteristic values")
	move := "of the travel"
	if series == "OPO" {
		move = "of the swing, at a radius of 200 mm"
	}
	b.number("travel_repeatability_mm", "repeatability", p.TravelRepeatabilityMM, "mm").when(move)
	b.number("lift_repeatability_mm", "repeatability", p.LiftRepeatabilityMM, "mm").when("of the lift")
	b.number("backlash_mm", "backlash", p.BacklashMM, "mm")
	b.camAngles(p)
	b.from(datasheet.Upkeep, "characteristic values")
	b.oil(catalog.Known(p.OilL))
	b.follow("unit")
	b.citeIf(series == "OPO", "otsuka-opo-spelling")
	b.citeIf(p.Model == "OPO-55", "otsuka-opo-names")
	return b.sheet()
}

func (b *builder) camAngles(p otsuka.PickPlace) {
	b.from(datasheet.Sizing, "minimum cam angles")
	least := func(move, extent string, deg float64) {
		b.number("cam_angle_"+slug(move+" "+extent)+"_deg", "least cam angle, "+move, deg, "deg").when("for " + extent)
	}
	for _, s := range p.Travels {
		least("travel", decimal(s.StrokeMM)+" mm", s.MinCamAngleDeg)
	}
	for _, s := range p.Swings {
		least("swing", decimal(s.SwingDeg)+"°", s.MinCamAngleDeg)
	}
	for _, s := range p.Lifts {
		least("lift", decimal(s.StrokeMM)+" mm", s.MinCamAngleDeg)
	}
}

// ToolChanger is the sheet of an ATC, of which the catalog has only drawings.
func ToolChanger(size int) datasheet.Sheet {
	models := where(otsuka.ToolChangers(), func(t otsuka.ToolChanger) bool { return t.Size == size })
	b := newBuilder(catalog.Otsuka)
	b.from(datasheet.Order, "titles of the drawings")
	b.words("models", "models of this size", listed(models, func(t otsuka.ToolChanger) string { return t.Model }))
	b.lacks("all figures of this part")
	return b.sheet()
}
