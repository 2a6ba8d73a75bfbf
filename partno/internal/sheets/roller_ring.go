package sheets

import (
	"math"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// RollerRing is the sheet of a Kamo or RAS ring.
func RollerRing(
	v catalog.Vendor, series string, frame, teeth int, grade catalog.Grade, segments ...Segment,
) datasheet.Sheet {
	rows := where(books[v].rings(), func(r catalog.RollerRing) bool {
		return r.Series == series && r.Frame == frame && allows(teeth, r.Teeth)
	})
	p, _ := books[v].pinion(frame)
	return sheetOf(v, rows, func(b *builder, r catalog.RollerRing) string {
		b.from(datasheet.Ratings, "ring table")
		b.number("rated_torque_nm", "rated torque", r.RatedTorqueNm, "N·m")
		peak := b.number("peak_torque_nm", "peak torque", r.RatedTorqueNm, "N·m")
		if v == catalog.RAS {
			peak.derived(peakIsRating)
		}
		b.number("stop_torque_nm", "emergency-stop torque", r.StaticTorqueNm, "N·m")
		b.ratedLife(p.RatedLife)
		b.ringDimensions(r, p)
		b.accuracy(frame, grade, b.ringAccuracy)
		b.goesWith("pinion", p.Model)
		b.sizingFactors(b.service(), nil)
		b.ringMounting(r)
		b.boltsFor(r.HoleDiameterMM)
		b.follow("ring")
		if series == "RGD" {
			b.segments(r, CountSegments(r, segments...))
		} else {
			b.wholeRing(r.Segments[0])
		}
		b.ringAtVendor(r)
		b.follow("upkeep")
		return "C" + strconv.Itoa(r.Teeth)
	})
}

func (b *builder) ringDimensions(r catalog.RollerRing, p catalog.RollerPinion) {
	b.from(datasheet.Dimensions, rollerSpecification)
	b.teeth(p.LeadMM, p.Rollers, p.ModuleMM)
	b.from(datasheet.Dimensions, "ring table")
	b.count("teeth", "teeth of the full circle", r.Teeth)
	b.number("ratio", "ratio", r.Ratio, "")
	b.number("centre_distance_mm", "centre distance", r.CentreDistanceMM, "mm").letter("A")
	b.number("bore_mm", "bore", r.BoreMM, "mm").letter("B")
	b.number("outer_diameter_mm", "outer diameter", r.OuterDiameterMM, "mm").letter("C")
	b.number("width_mm", "width", r.WidthMM, "mm").letter("D")
	b.dimensions(r.Model) // of the hub, where there is one
	circle, hole := "H", "I"
	if b.vendor == catalog.RAS {
		circle, hole = "E", "F"
	}
	b.number("bolt_circle_mm", "bolt circle", r.BoltCircleMM, "mm").letter(circle)
	b.number("hole_diameter_mm", "bolt hole diameter", r.HoleDiameterMM, "mm").letter(hole)
	if r.CounterboreMM != catalog.Known(0) { // zero is a plain hole, and unknown is to be named as missing
		b.figure("counterbore_mm", "counterbore", r.CounterboreMM, "mm")
		b.figure("counterbore_depth_mm", "counterbore", r.CounterboreDepthMM, "mm").when("deep")
	}
	pitchDiameter := func(key, name string, mm float64) {
		e := b.number(key, name, math.Round(100*mm)/100, "mm")
		if b.vendor == catalog.RAS {
			e.derived("the centre distance, divided in the ratio")
		}
	}
	pitchDiameter("pitch_diameter_mm", "pitch diameter", r.PitchDiameterMM)
	pitchDiameter("pinion_pitch_diameter_mm", "pitch diameter of the pinion", r.PinionPitchDiameterMM)
	b.pinionRoom(p)
}

func (b *builder) wholeRing(s catalog.RingSegment) {
	b.from(datasheet.Dimensions, "ring table")
	b.count("holes", "number of bolt holes", s.Holes)
	b.from(datasheet.Mass, "ring table")
	b.figure("mass_kg", "mass", s.MassKg, "kg")
	b.number("inertia_kg_m2", "inertia", s.InertiaKgM2, "kg·m²")
}

func (b *builder) ringAtVendor(r catalog.RollerRing) {
	if b.vendor == catalog.Kamo {
		b.kamoPreload(r.Frame)
		b.lacks("top speed")
		b.cite("kamo-ring-labels")
		b.citeIf(r.Frame >= 1210 && r.Frame <= 3212, "kamo-ring-tolerances")
		return
	}
	b.from(datasheet.Ratings, "accuracy comparison table")
	b.number("max_speed_rpm", "top speed", ras.MaxRingSpeedRPM, "rpm")
	b.note("The code of a CGA has no grade, so agree it with RAS.")
	b.citeIf(r.Frame == 1610, "ras-module")
	b.citeIf(r.Model == "CGA2510A-C30", "ras-ring-example")
	b.citeIf(r.Model == "CGA4012A-C36", "ras-inertia-4012")
}
