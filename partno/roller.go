package partno

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// rollerTables are the tables that Kamo and RAS both have.
type rollerTables struct {
	pinions func() []catalog.RollerPinion
	pinion  func(frame int) (catalog.RollerPinion, bool)
	rack    func(frame int) (catalog.RollerRack, bool)
	rings   func() []catalog.RollerRing
	ring    func(series string, frame, teeth int) (catalog.RollerRing, bool)
	jigs    func() []catalog.RackJig
}

func tablesOf(v catalog.Vendor) rollerTables {
	if v == catalog.RAS {
		ring := func(_ string, frame, teeth int) (catalog.RollerRing, bool) { return ras.LookupRing(frame, teeth) }
		return rollerTables{ras.Pinions, ras.LookupPinion, ras.LookupRack, ras.Rings, ring, ras.RackJigs}
	}
	return rollerTables{kamo.Pinions, kamo.LookupPinion, kamo.LookupRack, kamo.Rings, kamo.LookupRing, kamo.RackJigs}
}

// rollerHead is what the codes of pinions, racks and rings begin with.
type rollerHead struct {
	half           half
	kind           string // "pinion", "rack" or "ring"
	series         string
	frame          int
	letter, finish string
	grade          catalog.Grade
}

// named tells the two halves of a set apart in a message.
func (c *checker) named(h rollerHead, name string) string {
	if c.at[secondSeriesField] != (spelling.Span{}) {
		return h.kind + "'s " + name
	}
	return name
}

func isUntabulated(v catalog.Vendor, series string, frame int) bool {
	return v == catalog.RAS && series[2] != 'A' && slices.Contains(ras.UntabulatedModels(), series+strconv.Itoa(frame))
}

// rollerModel checks series, frame and letter against the vendor's model of that
// frame, which is empty if it has none.
func (c *checker) rollerModel(h rollerHead, model, usualLetter string) {
	tabulated := h.series[:2] + "A"
	switch {
	case isUntabulated(c.vendor, h.series, h.frame):
		c.special(ProblemUntabulatedModel, h.half+seriesField,
			"RAS names "+numbered(h.series, h.frame)+" but gives no product table for it, so ask RAS", tabulated)
		c.letter(h, usualLetter)
	case model == "":
		frames := mapped(tablesOf(c.vendor).pinions(), func(p catalog.RollerPinion) int { return p.Frame })
		c.unknownSize(h.half+sizeField, h.kind, h.frame, frames)
	default:
		if series := model[:3]; series != h.series {
			c.invalid(ProblemSeries, h.half+seriesField,
				c.vendor.Name()+"'s "+h.kind+" of frame "+strconv.Itoa(h.frame)+" is a "+series+", not a "+h.series, series)
		}
		c.letter(h, model[len(model)-1:])
	}
}

func (c *checker) letter(h rollerHead, want string) {
	if c.given(h.letter != "", c.named(h, "letter after the frame")) && h.letter != want {
		c.invalid(ProblemLetter, h.half+letterField,
			"at "+c.vendor.Name()+" the letter after this frame is "+want+", not "+h.letter, want)
	}
}

// rollerOptions checks finish and grade. With no finishes known, any digit passes.
func (c *checker) rollerOptions(h rollerHead, finishes []catalog.Finish) {
	digits := mapped(finishes, func(f catalog.Finish) string { return f.Digit })
	if c.given(h.finish != "", c.named(h, "finish")) && len(digits) > 0 && !slices.Contains(digits, h.finish) {
		// The standard finish is 1 at both vendors, and makes the first suggestion.
		offered := list(mapped(finishes, func(f catalog.Finish) string { return f.Digit + " (" + f.Name + ")" }), "or")
		c.invalid(ProblemFinish, h.half+finishField,
			c.vendor.Name()+" makes this "+h.kind+" in finish "+offered+", not "+h.finish, append([]string{"1"}, digits...)...)
	}
	c.oneOf(ProblemGrade, h.half+gradeField, c.named(h, "grade"), string(h.grade), "A", "B")
}

func lastLetter(model, otherwise string) string {
	return cmp.Or(model[max(0, len(model)-1):], otherwise)
}

func pieces(count int) string { return strconv.Itoa(max(1, count)) + " off" }

// rollerHead decodes what the codes of pinions, racks and rings begin with.
func (r *Reading) rollerHead(h rollerHead, part string, finishes []catalog.Finish) {
	r.Part = joined(" with ", r.Part, part)
	r.field("series", h.series, part)
	frame := ""
	if pinion, ok := tablesOf(r.Vendor).pinion(h.frame); ok {
		frame = decimal(pinion.LeadMM/float64(pinion.Rollers)) + " mm pitch, pinion of " + strconv.Itoa(pinion.Rollers) + " rollers"
	}
	r.field("frame", strconv.Itoa(h.frame)+h.letter, frame)
	if i := slices.IndexFunc(finishes, func(f catalog.Finish) bool { return f.Digit == h.finish }); i >= 0 {
		r.field("finish", h.finish, finishes[i].Name)
	}
	r.field("grade", string(h.grade), either(string(h.grade), "A", "standard accuracy", "premium accuracy"))
}

// meshRatings gives the ratings of a pinion on its rack, once for a set.
func (r *Reading) meshRatings(series string, p catalog.RollerPinion) {
	if isUntabulated(r.Vendor, series, p.Frame) || len(r.Ratings) > 0 {
		return
	}
	// RAS's forces are derived, and whole newtons are all that its torques support.
	r.rating("rated force", math.Floor(p.RatedForceN), "N")
	r.rating("static force", math.Floor(p.StaticForceN), "N")
	r.rating("rated pinion torque", p.RatedTorqueNm, "N·m")
	r.rating("lead", p.LeadMM, "mm")
}
