package sheets

import (
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// RollerPinion is the sheet of a Kamo or RAS pinion.
func RollerPinion(v catalog.Vendor, series string, frame int, grade catalog.Grade) datasheet.Sheet {
	if isUntabulated(v, series, frame) {
		return untabulatedPinion(series + strconv.Itoa(frame))
	}
	p, _ := books[v].pinion(frame)
	rack, _ := books[v].rack(frame)
	b := newBuilder(v)
	b.rollerMesh(p)
	b.from(datasheet.Dimensions, rollerSpecification)
	b.number("pitch_diameter_mm", "pitch diameter", p.PitchDiameterMM, "mm")
	b.from(datasheet.Mass, rollerSpecification)
	b.figure("mass_kg", "mass", p.MassKg, "kg")
	b.number("inertia_kg_m2", "inertia", p.InertiaKgM2, "kg·m²")
	b.accuracy(frame, grade, b.pinionAccuracy)
	b.goesWith("rack", rack.Model)
	for _, ring := range where(b.rings(), func(r catalog.RollerRing) bool { return r.Frame == frame }) {
		b.goesWith("ring", strings.Split(ring.Model, "-")[0])
	}
	b.sizingFactors(b.service(), b.friction())
	b.pinionMounting(frame)
	if v == catalog.RAS {
		b.rasPinion(p)
	} else {
		b.kamoPinion(p)
	}
	b.follow("upkeep")
	return b.sheet()
}

func untabulatedPinion(model string) datasheet.Sheet {
	rows := where(ras.UntabulatedPinions(), func(p ras.UntabulatedPinion) bool { return p.Model == model })
	return sheetOf(catalog.RAS, rows, func(b *builder, p ras.UntabulatedPinion) string {
		b.from(datasheet.Ratings, "life calculation")
		b.number("rated_pinion_torque_nm", "rated pinion torque", p.RatedTorqueNm, "N·m")
		b.ratedLife(p.RatedLife)
		b.lacks("all other figures of this part")
		return p.Model
	})
}

func (b *builder) rasPinion(p catalog.RollerPinion) {
	d, _ := first(ras.PinionDetails(), func(d ras.PinionDetail) bool { return d.Frame == p.Frame })
	b.from(datasheet.Ratings, "ring performance table")
	if nm, hasRing := d.RingStaticTorqueNm.Value(); hasRing {
		b.stopTorqueOnRing(nm).cite("ras-static-torque")
	}
	b.from(datasheet.Dimensions, rollerSpecification)
	b.number("outer_diameter_mm", "outer diameter", p.OuterDiameterMM, "mm")
	b.from(datasheet.Dimensions, "maximum torque table")
	b.number("roller_circle_radius_mm", "radius of the roller circle", d.RollerCircleRadiusMM, "mm")
	b.number("roller_diameter_mm", "roller diameter", d.RollerDiameterMM, "mm")
	b.from(datasheet.Sizing, "maximum torque table")
	b.words("bearing", "roller bearing", d.Bearing)
	b.number("bearing_load_kgf", "load of one bearing", d.BearingLoadKgf, "kgf")
	b.number("bearing_torque_nm", "torque at that load", d.MaxTorqueNm, "N·m").when("(no rating for sizing)")
	b.lacks("the bore, the lengths, and how the pinion is fixed to its shaft")
}

func (b *builder) stopTorqueOnRing(nm float64) entry {
	return b.number("stop_torque_on_ring_nm", "emergency-stop torque on a ring", nm, "N·m")
}

func (b *builder) kamoPinion(p catalog.RollerPinion) {
	if slices.ContainsFunc(kamo.Rings(), func(r catalog.RollerRing) bool { return r.Frame == p.Frame }) {
		b.from(datasheet.Ratings, "")
		b.stopTorqueOnRing(p.StaticTorqueNm).derived("Kamo gives a pinion only one static torque")
	}
	b.from(datasheet.Dimensions, "pinion dimension table")
	b.dimensions(p.Model, meaning{"H", "outer_diameter_mm", "outer diameter"})
	for _, h := range where(kamo.PinionHolePatterns(), func(h kamo.PinionHoles) bool { return h.Frame == p.Frame }) {
		b.pinionHoles(h)
	}
	b.citeIf(p.Frame == 4014, "kamo-4014-series")
	b.kamoPreload(p.Frame)
	b.kamoFixing(p.Frame)
}

// kamoFixing adds how a pinion is held on its shaft.
func (b *builder) kamoFixing(frame int) {
	m := pinionMountingOf(frame)
	b.from(datasheet.Installation, "mounting of roller pinion")
	b.count("lock_bolts", "number of lock bolts", m.LockBolts)
	b.thread("lock_bolt_thread_mm", "lock bolts", m.ThreadMM)
	b.number("lock_bolt_torque_nm", "torque of the lock bolts", m.TorqueNm, "N·m")
	if !m.ShaftClamp {
		b.words("fixing", "fixing", "bolted to a flange")
		b.follow("flanged-pinion", "flanged-pinion-removal")
		return
	}
	b.words("fixing", "fixing", "shaft clamp")
	b.lacks("the drawing that shows which letter is the bore")
	b.words("shaft_tolerance", "tolerance of the shaft", kamo.ShaftTolerance)
	b.number("shaft_roughness_um", "greatest roughness of the shaft", kamo.ShaftRoughnessUM, "µm")
	b.number("keyway_share_percent", "ratings left on a shaft with a keyway", 100*kamo.KeywayFactor, "%").
		cite("kamo-keyway")
	clamp := clampOf(frame)
	b.follow(clamp, "pinion", "shaft-cautions", clamp+"-removal")
	b.citeIf(clamp != "small-clamp", "kamo-pinion-letter")
}

// clampOf names the build of a Kamo frame's clamp, as the procedures do.
func clampOf(frame int) string {
	switch {
	case frame <= 1210:
		return "small-clamp"
	case frame <= 3212:
		return "medium-clamp"
	}
	return "large-clamp"
}

func (b *builder) pinionHoles(h kamo.PinionHoles) {
	key, name := "holes_"+slug(h.Letter), "holes "+h.Letter
	b.count(key, name, h.Count)
	if h.ThreadMM != 0 {
		b.thread(key+"_thread_mm", name, h.ThreadMM)
	} else {
		b.number(key+"_diameter_mm", name, h.DiameterMM, "mm").when("H7")
	}
	if mm, known := h.DepthMM.Value(); known {
		b.number(key+"_depth_mm", name, mm, "mm").when("deep")
	}
	if h.MouthMM != 0 {
		b.number(key+"_mouth_mm", "mouth of the "+name, h.MouthMM, "mm")
		if mm, known := h.MouthDepthMM.Value(); known {
			b.number(key+"_mouth_depth_mm", "mouth of the "+name, mm, "mm").when("deep")
		}
	}
}
