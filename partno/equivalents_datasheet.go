package partno

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
)

// datasheet is all that the tables say of one part, under names that hold at every vendor.
type datasheet struct {
	kind    string
	mate    string // what it works with
	entries []entry
}

type entry struct {
	name, value string
	isDimension bool
}

func (d *datasheet) text(name, value string) {
	d.entries = append(d.entries, entry{name, value, false})
}

func (d *datasheet) number(name string, value float64, unit string) {
	rounded, _ := strconv.ParseFloat(decimal(value), 64)
	d.text(name, joined(" ", strconv.FormatFloat(rounded, 'f', -1, 64), unit))
}

func (d *datasheet) figure(name string, f catalog.Figure, unit string) {
	if value, known := f.Value(); known {
		d.number(name, value, unit)
	}
}

// dimension takes zero for one that the catalog does not give.
func (d *datasheet) dimension(name string, value float64, unit string) {
	if value != 0 {
		d.entries = append(d.entries, entry{name, joined(" ", decimal(value), unit), true})
	}
}

func (d *datasheet) value(name string) (string, bool) {
	e, ok := rowOf(d.entries, func(e *entry) bool { return e.name == name })
	return e.value, ok
}

// compare words the differences, and reports whether the dimensions that both have agree.
func (s swap) compare(was, now datasheet, redesign bool) (lines []string, agree bool) {
	agree = true
	var lost, gained []string
	for _, e := range was.entries {
		switch value, ok := now.value(e.name); {
		case !ok:
			lost = append(lost, e.name)
		// RAS's forces are its torques over a rounded radius, so beside Kamo's they differ only by that.
		case value != e.value && (redesign || !strings.HasSuffix(e.name, " force")):
			lines = append(lines, e.name+": "+value+" at "+s.to.Name()+", "+e.value+" at "+s.from.Name())
			agree = agree && !e.isDimension
		}
	}
	for _, e := range now.entries {
		if _, ok := was.value(e.name); !ok {
			gained = append(gained, e.name+" "+e.value)
		}
	}
	// A redesign has little in common with the part, but Sejin's few extra figures are limits.
	if len(gained) > 0 && (!redesign || s.to == catalog.Sejin) {
		lines = append(lines, "only "+s.to.Name()+" gives "+list(gained, "and"))
	}
	if len(lost) > 0 && !redesign {
		lines = append(lines, "not compared, since "+s.to.Name()+" gives none: "+list(lost, "and"))
	}
	return lines, agree
}

const notInCode = "unstated"

func datasheetOf(code Code, v catalog.Vendor) datasheet {
	var d datasheet
	switch c := code.(type) {
	case RollerPinion:
		d.rollerPinion(c, v)
	case RollerRack:
		d.rollerRack(c, v)
	case RollerRing:
		d.rollerRing(c, v)
	case RackJig:
		d.kind, d.mate = "jig", "the racks"
		jig, _ := tablesOf(v).jig(c.Size)
		d.text("frames", numberList(jig.Frames, "and"))
		drawing := drawingOf(v, jig.Model)
		for _, letter := range slices.Sorted(maps.Keys(drawing)) {
			d.dimension("dimension "+letter, drawing[letter], "mm")
		}
	case SejinPinion:
		d.sejinPinion(c)
	case SejinRack:
		d.sejinRack(c)
	case SejinRing:
		d.sejinRing(c)
	}
	return d
}

func drawingOf(v catalog.Vendor, model string) catalog.Dimensions {
	drawing, _ := choose(v == catalog.RAS, ras.LookupDimensions, kamo.LookupDimensions)(model)
	return drawing
}

func (d *datasheet) finish(finishes []catalog.Finish, digit string) {
	finish, _ := rowOf(finishes, func(f *catalog.Finish) bool { return f.Digit == digit })
	d.text("finish", cmp.Or(finish.Name, notInCode))
}

func (d *datasheet) teeth(leadMM float64, rollers int) {
	d.dimension("pitch", leadMM/float64(rollers), "mm")
	d.dimension("rollers of the pinion", float64(rollers), "")
}

func (d *datasheet) forces(rated, peak, stop float64, life catalog.RatedLife) {
	d.number("rated force", math.Floor(rated), "N")
	d.number("peak force", math.Floor(peak), "N")
	d.number("emergency-stop force", math.Floor(stop), "N")
	d.life(life)
}

func (d *datasheet) life(life catalog.RatedLife) {
	d.text("life at the rating", decimal(life.LifeH)+" h at "+decimal(life.SpeedRPM)+" rpm")
}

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

func (d *datasheet) sejinMesh(size int) sejin.Pinion {
	p, _ := sejinPinionOf(size)
	d.text("finish", notInCode)
	d.teeth(p.LeadMM, p.Rollers)
	d.forces(p.Rated.ForceN, p.AccelForceN, p.StopForceN, p.RatedLife)
	d.number("rated pinion torque", p.Rated.TorqueNm, "N·m")
	d.number("emergency-stop pinion torque", p.StopTorqueNm, "N·m")
	d.number("top pinion speed", p.Ratings[len(p.Ratings)-1].SpeedRPM, "rpm")
	return p
}

func (d *datasheet) sejinPinion(c SejinPinion) {
	d.kind, d.mate = "pinion", "the rack or ring"
	p := d.sejinMesh(c.Size)
	d.dimension("pitch diameter", p.PitchDiameterMM, "mm")
	d.number("inertia", choose(c.Material == "A", p.AluminiumInertiaKgM2, p.SteelInertiaKgM2), "kg·m²")
	d.number("mass", choose(c.Material == "A", p.AluminiumMassKg, p.SteelMassKg), "kg")
	d.number("count", 1, "")
	d.text("the fixing", "("+shapeWords(c.Shape)+")")
}

func (d *datasheet) sejinRack(c SejinRack) {
	d.kind, d.mate = "rack", "the pinion"
	d.sejinMesh(c.Size)
	rack, _ := sejinRackOf(c.Size)
	d.dimension("width", rack.WidthMM, "mm")
	d.dimension("pinion axis height", rack.PinionHeightMM, "mm")
	d.dimension("height", rack.TipHeightMM, "mm")
	d.rackMass(rack.Lengths)
}

func (d *datasheet) sejinRing(c SejinRing) {
	p, _ := sejinPinionOf(c.Size)
	ring, _ := c.row()
	d.text("finish", notInCode)
	d.teeth(p.LeadMM, p.Rollers)
	d.ring(float64(ring.Ratio), float64(ring.CentreDistanceMM), ring.RatedTorqueNm, ring.AccelTorqueNm, ring.StopTorqueNm)
	d.life(p.RatedLife)
	d.figure("inertia", ring.InertiaKgM2, "kg·m²")
	d.number("mass", ring.MassKg, "kg")
}
