package partno

import (
	"cmp"
	"math"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
)

func (d *datasheet) rollerMesh(p catalog.RollerPinion) {
	d.teeth(p.LeadMM, p.Rollers)
	d.forces(p.RatedForceN, p.RatedForceN, p.StaticForceN, p.RatedLife)
	d.number("rated pinion torque", p.RatedTorqueNm, "N·m")
	d.number("emergency-stop pinion torque", p.StaticTorqueNm, "N·m")
}

func rasAccuracy(grade catalog.Grade) (ras.Accuracy, bool) {
	return rowOf(ras.Accuracies(), func(a *ras.Accuracy) bool { return a.Grade == grade })
}

func (d *datasheet) rollerPinion(c RollerPinion, v catalog.Vendor) {
	d.kind, d.mate = "pinion", "the rack or ring"
	p, _ := tablesOf(v).pinion(c.Frame)
	d.finish(p.Finishes, c.Finish)
	d.rollerMesh(p)
	d.dimension("pitch diameter", math.Round(10*p.PitchDiameterMM)/10, "mm") // RAS prints one decimal
	d.dimension("outer diameter", p.OuterDiameterMM, "mm")
	d.number("inertia", p.InertiaKgM2, "kg·m²")
	d.figure("mass", p.MassKg, "kg")
	d.number("count", float64(max(1, c.Count)), "")
	if v == catalog.Kamo {
		d.number("emergency-stop torque on a ring", p.StaticTorqueNm, "N·m")
		d.text("the bore and lengths", "in its drawing")
		return
	}
	detail, _ := rowOf(ras.PinionDetails(), func(p *ras.PinionDetail) bool { return p.Frame == c.Frame })
	d.figure("emergency-stop torque on a ring", detail.RingStaticTorqueNm, "N·m")
}

func (d *datasheet) rollerRack(c RollerRack, v catalog.Vendor) {
	d.kind, d.mate = "rack", "the pinion"
	p, _ := tablesOf(v).pinion(c.Frame)
	rack, _ := tablesOf(v).rack(c.Frame)
	d.finish(rack.Finishes, c.Finish)
	d.rollerMesh(p)
	d.dimension("width", rack.WidthMM, "mm")
	drawing := drawingOf(v, rack.Model)
	// The two drawings letter the same lengths differently.
	for _, each := range []struct{ name, kamo, ras string }{
		{"pinion axis height", "A", "A"}, {"height", "I", "B"}, {"side hole height", "D", "C"},
		{"first side hole", "G", "D"}, {"side hole pitch", "E", "E"}, {"side hole diameter", "H", "H"},
	} {
		d.dimension(each.name, drawing[choose(v == catalog.RAS, each.ras, each.kamo)], "mm")
	}
	d.text("holes", choose(c.Holes == "Y", "side holes and bottom taps", "side holes"))
	if c.Holes == "Y" && v == catalog.Kamo {
		d.text("the pattern of bottom taps", "in its drawing")
	}
	d.rackMass(rack.Lengths)
	if a, ok := kamo.LookupAccuracy(c.Frame, c.Grade); ok && v == catalog.Kamo {
		d.rackAccuracy("±", a.RackPitchUM, a.RackTotalPitchUM, a.RackTipHeightUM, a.RackHeightBendMM, a.RepeatabilityUM)
	} else if a, ok := rasAccuracy(c.Grade); ok {
		d.rackAccuracy("", a.RackPitchUM, a.RackTotalPitchUM, a.RackTipHeightUM, a.RackBendMM, a.RackRepeatabilityUM)
	}
}

// rackMass gives that of the long stock length.
func (d *datasheet) rackMass(lengths []catalog.RackLength) {
	long, _ := rowOf(lengths, func(l *catalog.RackLength) bool { return l.Standard })
	if kg, known := long.MassKg.Value(); known {
		d.text("mass", decimal(kg)+" kg in "+strconv.Itoa(long.LengthMM)+" mm")
	}
}

func (d *datasheet) rackAccuracy(sign string, pitchUM, totalUM, tipUM, bendMM, repeatUM float64) {
	d.pitchErrors(sign, pitchUM, totalUM)
	d.number("tip height error", tipUM, "µm")
	d.number("bend", bendMM, "mm")
	d.number("repeatability", repeatUM, "µm")
}

// pitchErrors keeps the vendor's own form, since only Kamo says that its figures are ±.
func (d *datasheet) pitchErrors(sign string, pitchUM, totalUM float64) {
	d.text("pitch error", sign+decimal(pitchUM)+" µm")
	d.text("total pitch error", sign+decimal(totalUM)+" µm")
}

func (d *datasheet) ring(ratio, centreMM, rated, peak, stop float64) {
	d.kind, d.mate = "ring", "the pinion"
	d.dimension("ratio", ratio, "")
	d.dimension("centre distance", centreMM, "mm")
	d.number("rated torque", rated, "N·m")
	d.number("peak torque", peak, "N·m")
	d.number("emergency-stop torque", stop, "N·m")
}

func (d *datasheet) rollerRing(c RollerRing, v catalog.Vendor) {
	p, _ := tablesOf(v).pinion(c.Frame)
	ring, _ := c.row(v)
	d.finish(ring.Finishes, c.Finish)
	d.teeth(p.LeadMM, p.Rollers)
	d.ring(ring.Ratio, ring.CentreDistanceMM, ring.RatedTorqueNm, ring.RatedTorqueNm, ring.StaticTorqueNm)
	d.life(p.RatedLife)
	d.dimension("bore", ring.BoreMM, "mm")
	d.dimension("outer diameter", ring.OuterDiameterMM, "mm")
	d.dimension("width", ring.WidthMM, "mm")
	d.dimension("bolt circle", ring.BoltCircleMM, "mm")
	d.dimension("bolt hole diameter", ring.HoleDiameterMM, "mm")
	counterbore, _ := ring.CounterboreMM.Value()
	d.dimension("counterbore", counterbore, "mm")
	d.dimension("width at the hub", drawingOf(v, ring.Model)["F"], "mm")
	if c.Series != "RGD" {
		d.dimension("bolt holes", float64(ring.Segments[0].Holes), "")
		d.number("inertia", ring.Segments[0].InertiaKgM2, "kg·m²")
		d.figure("mass", ring.Segments[0].MassKg, "kg")
	}
	d.text("accuracy grade", cmp.Or(string(c.Grade), notInCode))
	if v == catalog.RAS {
		d.number("top speed", ras.MaxRingSpeedRPM, "rpm")
	}
}
