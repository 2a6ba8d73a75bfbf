package sheets

import (
	"math"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// The two drawings letter the same lengths differently.
var rackLetters = map[catalog.Vendor][]meaning{
	catalog.Kamo: {
		{"A", "pinion_axis_height_mm", "pinion axis height"},
		{"I", "height_mm", "height"},
		{"J", "root_height_mm", "root height"},
		{"C", "width_mm", "width"},
		{"D", "hole_height_mm", "side hole height"},
		{"G", "first_hole_mm", "first side hole"},
		{"E", "hole_pitch_mm", "side hole pitch"},
		{"H", "hole_diameter_mm", "side hole diameter"},
		{"K", "chamfer_mm", "chamfer"},
	},
	catalog.RAS: {
		{"A", "pinion_axis_height_mm", "pinion axis height"},
		{"B", "height_mm", "height"},
		{"I", "width_mm", "width"},
		{"C", "hole_height_mm", "side hole height"},
		{"D", "first_hole_mm", "first side hole"},
		{"E", "hole_pitch_mm", "side hole pitch"},
		{"H", "hole_diameter_mm", "side hole diameter"},
		{"G", "stock_length_mm", "length of the stock rack"},
	},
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
	b := newBuilder(v)
	drawing, _ := b.drawing(r.Model)
	pinionAxisMM, holeMM := drawing["A"], drawing["H"] // these two letters mean the same at both vendors
	b.rollerMesh(p)
	b.rackSection(r, p, pinionAxisMM)
	if r.BottomTaps {
		forChoice(b, holes, "Y", "option Y", func() { b.bottomTaps(frame) })
	}
	b.run(r.Lengths, r.PitchMM, p.LeadMM, pieces)
	if mm, limited := r.MinCutMM.Value(); limited {
		b.from(datasheet.Dimensions, "rack lengths")
		b.number("min_length_mm", "shortest length", mm, "mm")
	}
	b.accuracy(frame, grade, b.rackAccuracy)
	b.goesWith("pinion", p.Model)
	b.goesWith("jig for the joints", r.Jig)
	b.sizingFactors(b.service(), b.friction())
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
	return b.sheet()
}

// rackSection adds the dimensions that do not depend on the length.
func (b *builder) rackSection(r catalog.RollerRack, p catalog.RollerPinion, pinionAxisMM float64) {
	b.from(datasheet.Dimensions, "rack dimension table")
	b.dimensions(r.Model, rackLetters[b.vendor]...)
	pitchLineMM := pinionAxisMM - p.LeadMM/(2*math.Pi)
	b.number("pitch_line_height_mm", "pitch line height", math.Round(100*pitchLineMM)/100, "mm").
		derived("pinion axis height − pitch radius")
	b.pinionRoom(p)
}

func (b *builder) bottomTaps(frame int) {
	if b.vendor == catalog.RAS {
		b.lacks("the pattern of the bottom taps, option Y")
		return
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
}
