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
