package sheets

import (
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/rollermesh"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// Piece is one length of rack and how many of it, as a code gives them.
type Piece = struct{ LengthMM, Count int }

// Stretch is racks of one length that lie end to end.
type Stretch struct {
	catalog.RackLength // has only its length, if the catalog does not list that
	Count              int
}

// Lay puts pieces of a Kamo or RAS rack in their laying order.
func Lay(v catalog.Vendor, frame int, pieces ...Piece) []Stretch {
	rack, _ := books[v].rack(frame)
	return lay(rack.Lengths, pieces)
}

// lay puts stock lengths first, since a cut end cannot be joined.
func lay(lengths []catalog.RackLength, pieces []Piece) []Stretch {
	var stock, cut []Stretch
	for _, p := range pieces {
		l, _ := first(lengths, func(l catalog.RackLength) bool { return l.LengthMM == p.LengthMM })
		l.LengthMM = p.LengthMM // a length that is not listed is cut too
		switch {
		case l.Standard:
			stock = append(stock, Stretch{l, max(1, p.Count)})
		case p.LengthMM > 0:
			cut = append(cut, Stretch{l, max(1, p.Count)})
		}
	}
	return append(stock, cut...)
}

// CutEndNote is a sentence for a run that would join a cut end, and empty for any other.
func CutEndNote(v catalog.Vendor, run []Stretch) string {
	cut := 0
	for _, s := range run {
		if !s.Standard {
			cut += s.Count
		}
	}
	if cut < 2 {
		return ""
	}
	return "This has " + strconv.Itoa(cut) + " cut pieces, but only the last piece of a run may be cut. " +
		"To lay them as one run, ask " + v.Name() + " first."
}

// run adds the lengths on offer, and the figures of the pieces laid as one run.
func (b *builder) run(lengths []catalog.RackLength, pitchMM, leadMM float64, pieces []Piece) {
	millimetres := func(l catalog.RackLength) string { return strconv.Itoa(l.LengthMM) }
	stock := where(lengths, func(l catalog.RackLength) bool { return l.Standard })
	b.from(datasheet.Dimensions, "rack lengths")
	b.words("stock_lengths", "stock lengths", listed(stock, millimetres)+" mm")
	run := lay(lengths, pieces)
	if len(run) == 0 {
		b.words("listed_lengths", "all listed lengths", listed(lengths, millimetres)+" mm")
	} else {
		b.laidRun(run, pitchMM, leadMM)
	}
	b.from(datasheet.Mass, "rack lengths")
	for _, l := range stock {
		b.rackMass("mass_of_"+millimetres(l)+"_kg", "mass of a stock rack", l.MassKg).
			when("in " + millimetres(l) + " mm")
	}
}

func (b *builder) rackMass(key, name string, kg catalog.Figure) entry {
	e := b.figure(key, name, kg, "kg")
	if b.vendor == catalog.Sejin {
		e.derived("length × mass of one metre")
	}
	return e
}

func (b *builder) laidRun(run []Stretch, pitchMM, leadMM float64) {
	lengthMM, _ := total(run, func(s Stretch) catalog.Figure { return catalog.Known(float64(s.LengthMM)) }).Value()
	b.number("length_mm", "length of the run", lengthMM, "mm")
	b.number("teeth", "teeth", lengthMM/pitchMM, "").derived("length ÷ pitch")
	b.figure("holes", "number of side holes", total(run, func(s Stretch) catalog.Figure { return s.SideHoles }), "")
	if endMM := rollermesh.SpareTeeth(pitchMM, leadMM) * pitchMM; lengthMM >= 2*endMM {
		b.number("travel_mm", "travel of the pinion's centre", lengthMM-2*endMM, "mm").
			derived("the length, less what is kept free")
		b.number("end_margin_mm", "kept free at each end", endMM, "mm").
			derived("the pinion's pitch radius, rounded up to whole teeth")
	} else {
		b.note("This rack is too short for the pinion to travel on it.")
	}
	b.from(datasheet.Mass, "rack lengths")
	b.rackMass("mass_kg", "mass of the run", total(run, func(s Stretch) catalog.Figure { return s.MassKg }))
	if len(run) > 1 || run[0].Count > 1 {
		b.from(datasheet.Installation, "splicing procedures")
		b.words("laying_order", "laying order", listed(run, func(s Stretch) string {
			return strconv.Itoa(s.Count) + " × " + strconv.Itoa(s.LengthMM) + " mm"
		}))
	}
	if note := CutEndNote(b.vendor, run); note != "" {
		b.note(note)
	}
}

// total is unknown if the figure of any piece is.
func total(run []Stretch, ofOne func(Stretch) catalog.Figure) catalog.Figure {
	sum := 0.0
	for _, s := range run {
		value, known := ofOne(s).Value()
		if !known {
			return catalog.Figure{}
		}
		sum += value * float64(s.Count)
	}
	return catalog.Known(sum)
}
