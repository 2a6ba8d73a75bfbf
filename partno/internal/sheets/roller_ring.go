package sheets

import (
	"math"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// Segment is one angle of an RGD's segments and how many of it, as a code gives them.
type Segment = struct{ AngleDeg, Count int }

// CountSegments returns how many of each of the ring's segments a code that is not invalid orders.
func CountSegments(r catalog.RollerRing, segments ...Segment) (counts [2]int) {
	for _, s := range segments {
		// A main segment's angle is whole, so any other is the end segment's, rounded.
		if float64(s.AngleDeg) == r.Segments[0].AngleDeg {
			counts[0] += max(1, s.Count)
		} else if s.AngleDeg != 0 {
			counts[1] += max(1, s.Count)
		}
	}
	return counts
}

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
		if peak := b.number("peak_torque_nm", "peak torque", r.RatedTorqueNm, "N·m"); v == catalog.RAS {
			peak.derived(peakIsRating)
		}
		b.number("stop_torque_nm", "emergency-stop torque", r.StaticTorqueNm, "N·m")
		b.ratedLife(p.RatedLife)
		b.ringDimensions(r, p)
		b.ringAccuracy(frame, grade)
		b.goesWith("pinion", p.Model)
		b.rollerSizing(false)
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
	b.from(datasheet.Dimensions, "rack and pinion specification")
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
	if r.CounterboreMM != catalog.Known(0) {
		b.figure("counterbore_mm", "counterbore", r.CounterboreMM, "mm")
		b.figure("counterbore_depth_mm", "counterbore", r.CounterboreDepthMM, "mm").when("deep")
	}
	pitchDiameter := func(key, name string, mm float64) {
		if e := b.number(key, name, math.Round(100*mm)/100, "mm"); b.vendor == catalog.RAS {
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

func (b *builder) segments(r catalog.RollerRing, counts [2]int) {
	var arcDeg, massKg, inertiaKgM2 float64
	for i, s := range r.Segments {
		kind := [...]string{"main", "end"}[i]
		key, name := kind+"_segment", " of one "+kind+" segment"
		b.from(datasheet.Dimensions, "ring table")
		b.number(key+"_deg", "angle"+name, s.AngleDeg, "deg").letter("K" + strconv.Itoa(i+1))
		b.count(key+"_holes", "holes"+name, s.Holes)
		b.from(datasheet.Mass, "ring table")
		b.figure(key+"_mass_kg", "mass"+name, s.MassKg, "kg")
		b.number(key+"_inertia_kg_m2", "inertia"+name, s.InertiaKgM2, "kg·m²")
		kg, _ := s.MassKg.Value()
		n := float64(counts[i])
		arcDeg, massKg, inertiaKgM2 = arcDeg+n*s.AngleDeg, massKg+n*kg, inertiaKgM2+n*s.InertiaKgM2
		b.citeIf(s.AngleDeg != math.Trunc(s.AngleDeg), "kamo-end-segment")
	}
	if arcDeg > 0 {
		const sum = "the sum of the segments"
		b.number("mass_kg", "mass", massKg, "kg").derived(sum)
		b.number("inertia_kg_m2", "inertia", inertiaKgM2, "kg·m²").derived(sum)
		b.from(datasheet.Dimensions, "")
		b.number("arc_deg", "arc", arcDeg, "deg").derived(sum)
	}
	if arcDeg > 0 && arcDeg < 360 {
		b.number("usable_arc_deg", "usable arc", number.Round(arcDeg-2*360/float64(r.Teeth), 4), "deg").
			derived("the arc, less one tooth at each end")
	}
	b.from(datasheet.Dimensions, "ring table")
	b.figure("hole_pitch_deg", "angle between holes", r.HolePitchDeg, "deg").letter("J").cite("kamo-ring-holes")
	b.lacks("the angle from the end of a segment to its first hole")
	if counts[0]+counts[1] != 1 {
		b.joints(r, arcDeg)
	}
}

// joints takes an arc of zero for one that the code leaves open.
func (b *builder) joints(r catalog.RollerRing, arcDeg float64) {
	b.from(datasheet.Accuracy, "accuracy table")
	b.number("joint_error_um", "error that each joint adds", kamo.JointErrorUM, "µm").plusMinus()
	jig := ringJigOf(r.Frame)
	b.goesWith("jig for the joints", jig.Model+"-C"+strconv.Itoa(r.Teeth))
	b.jigBolts(jig)
	if arcDeg < 360 {
		b.follow("arc-splicing")
	}
	if arcDeg == 360 || arcDeg == 0 {
		b.follow("circle-splicing")
	}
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
