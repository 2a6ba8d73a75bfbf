package sheets

import (
	"math"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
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
		arcDeg += n * s.AngleDeg
		massKg += n * kg
		inertiaKgM2 += n * s.InertiaKgM2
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
	if counts[0]+counts[1] != 1 { // one segment has no joint, but a code with none may get some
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
