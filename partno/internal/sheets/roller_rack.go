package sheets

import (
	"math"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// The two drawings letter the same lengths differently.
var rackLetters = []struct{ kamo, ras, key, name string }{
	{"A", "A", "pinion_axis_height_mm", "pinion axis height"},
	{"I", "B", "height_mm", "height"},
	{"J", "", "root_height_mm", "root height"},
	{"C", "I", "width_mm", "width"},
	{"D", "C", "hole_height_mm", "side hole height"},
	{"G", "D", "first_hole_mm", "first side hole"},
	{"E", "E", "hole_pitch_mm", "side hole pitch"},
	{"H", "H", "hole_diameter_mm", "side hole diameter"},
	{"K", "", "chamfer_mm", "chamfer"},
	{"", "G", "stock_length_mm", "length of the stock rack"},
}

// RollerRack is the sheet of a run of Kamo or RAS racks. Holes is the option F or Y.
func RollerRack(
	v catalog.Vendor, series string, frame int, grade catalog.Grade, holes string, pieces ...Piece,
) datasheet.Sheet {
	if isUntabulated(v, series, frame) {
		return Untabulated(v)
	}
	r, _ := books[v].rack(frame)
	p, _ := books[v].pinion(frame)
	return sheetOfOne(v, func(b *builder) {
		b.rollerMesh(p)
		holeMM := b.rackSection(r, p)
		if r.BottomTaps && allows(holes, "Y") {
			b.bottomTaps(frame, holes)
		}
		b.run(r.Lengths, r.PitchMM, p.LeadMM, pieces)
		if mm, limited := r.MinCutMM.Value(); limited {
			b.from(datasheet.Dimensions, "rack lengths")
			b.number("min_length_mm", "shortest length", mm, "mm")
		}
		b.rackAccuracy(frame, grade)
		b.goesWith("pinion", p.Model)
		b.goesWith("jig for the joints", r.Jig)
		b.rollerSizing(true)
		b.rackMounting(frame)
		if v == catalog.Kamo {
			b.kamoPreload(frame)
			b.cite("kamo-rack-tolerances")
			b.citeIf(frame == 1008, "kamo-1008-dimensions")
		} else {
			b.cite("ras-half-length", "ras-rack-counts")
			b.citeIf(!r.BottomTaps, "ras-bottom-taps")
		}
		b.boltsFor(holeMM)
		b.follow("rack", "upkeep")
	})
}

// rackSection adds the dimensions that do not depend on the length, and returns the diameter of the side holes.
func (b *builder) rackSection(r catalog.RollerRack, p catalog.RollerPinion) (holeMM float64) {
	var meanings []meaning
	for _, l := range rackLetters {
		m := meaning{l.kamo, l.key, l.name}
		if b.vendor == catalog.RAS {
			m.letter = l.ras
		}
		if m.letter != "" {
			meanings = append(meanings, m)
		}
	}
	b.from(datasheet.Dimensions, "rack dimension table")
	b.dimensions(r.Model, meanings...)
	drawing, _ := b.drawing(r.Model) // A and H mean the same at both vendors
	pitchLineMM := drawing["A"] - p.LeadMM/(2*math.Pi)
	b.number("pitch_line_height_mm", "pitch line height", math.Round(100*pitchLineMM)/100, "mm").
		derived("pinion axis height − pitch radius")
	b.pinionRoom(p)
	return drawing["H"]
}

func (b *builder) bottomTaps(frame int, holes string) {
	if b.vendor == catalog.RAS {
		b.lacks("the pattern of the bottom taps, option Y")
		return
	}
	if holes == "" {
		b.choice = []string{"option Y"}
	}
	t, _ := first(kamo.BottomTaps(), func(t kamo.BottomTap) bool { return t.Frame == frame })
	b.from(datasheet.Dimensions, "tap at bottom surface")
	b.thread("tap_thread_mm", "bottom taps", t.ThreadMM)
	b.number("tap_depth_mm", "bottom taps", t.DepthMM, "mm").when("deep")
	b.number("tap_pitch_mm", "bottom taps", t.PitchMM, "mm").when("apart")
	b.number("first_tap_mm", "outer bottom taps", t.EndsMM[0], "mm").when("from one end")
	b.number("last_tap_mm", "outer bottom taps", t.EndsMM[1], "mm").when("from the other")
	b.count("taps_in_long_rack", "number of bottom taps", t.LongHoles).when("in the long stock rack")
	b.count("taps_in_short_rack", "number of bottom taps", t.ShortHoles).when("in the short one")
	b.choice = nil
}
