package sheets

import (
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// These figures have the same keys at several vendors, so that their sheets can be compared.

func (b *builder) factors(key, name string, rows []catalog.Factor) {
	for _, f := range rows {
		b.span(key+"_"+slug(f.Condition), name, catalog.Range{Min: f.Min, Max: f.Max}, "").when("(" + f.Condition + ")")
	}
}

// sizingFactors adds the tables of a vendor's chapter on selection. Not every part has one of friction.
func (b *builder) sizingFactors(service, friction []catalog.Factor) {
	b.from(datasheet.Sizing, "selection")
	b.factors("service_factor", "service factor", service)
	b.factors("friction", "friction coefficient", friction)
}

func (b *builder) ratedLife(life catalog.RatedLife) {
	b.number("rated_life_h", "life at the rated load", life.LifeH, "h").from("life calculation")
	b.number("rated_life_speed_rpm", "pinion speed for that life", life.SpeedRPM, "rpm").from("life calculation")
}

// boltsFor adds the bolt that a plain hole takes, and its torques. The catalogs give only the hole.
func (b *builder) boltsFor(holeMM float64) {
	bolts := where(b.bolts(), func(t catalog.BoltTorque) bool { return float64(t.ThreadMM) < holeMM })
	bolt := slices.MaxFunc(bolts, func(a, b catalog.BoltTorque) int { return a.ThreadMM - b.ThreadMM })
	b.from(datasheet.Installation, "")
	b.thread("bolt_thread_mm", "bolts", bolt.ThreadMM).derived("the largest listed thread that passes the hole")
	b.boltTorques(where(bolts, func(t catalog.BoltTorque) bool { return t.ThreadMM == bolt.ThreadMM }))
}

func (b *builder) boltTorques(rows []catalog.BoltTorque) {
	b.from(datasheet.Installation, "tightening torques")
	for _, t := range rows {
		name := "torque of M" + strconv.Itoa(t.ThreadMM) + ", class " + t.Class
		key := slug(name)
		b.number(key+"_in_steel_nm", name, t.SteelNm, "N·m").when("in steel")
		b.number(key+"_in_cast_iron_nm", name, t.CastIronNm, "N·m").when("in cast iron")
		b.number(key+"_in_aluminium_nm", name, t.AluminiumNm, "N·m").when("in aluminium")
	}
}

func (b *builder) teeth(leadMM float64, rollers int, moduleMM float64) {
	b.number("pitch_mm", "pitch", leadMM/float64(rollers), "mm")
	b.count("rollers", "rollers of the pinion", rollers)
	b.number("module_mm", "module", moduleMM, "mm")
}

func (b *builder) lead(leadMM float64) { b.number("lead_mm", "travel for one turn", leadMM, "mm") }
