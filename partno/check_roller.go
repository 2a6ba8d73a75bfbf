package partno

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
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
	if c.at[secondSeriesField] != (span{}) {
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

func (code RollerPinion) check(c *checker) { c.completions = []Code{code.checkAs(c, firstHalf)} }

// checkAs checks the pinion as one half of a code, and returns it with the usual
// choice in each field that it lacks.
func (code RollerPinion) checkAs(c *checker, half half) RollerPinion {
	h := rollerHead{half, "pinion", code.Series, code.Frame, code.Letter, code.Finish, code.Grade}
	pinion, _ := tablesOf(c.vendor).pinion(code.Frame)
	c.rollerModel(h, pinion.Model, "B")
	c.rollerOptions(h, pinion.Finishes)
	code.Letter, code.Finish, code.Grade = cmp.Or(code.Letter, lastLetter(pinion.Model, "B")), cmp.Or(code.Finish, "1"), cmp.Or(code.Grade, "A")
	return code
}

func (code RollerRack) check(c *checker) { c.completions = []Code{code.checkAs(c, firstHalf)} }

func (code RollerRack) checkAs(c *checker, half half) RollerRack {
	h := rollerHead{half, "rack", code.Series, code.Frame, code.Letter, code.Finish, code.Grade}
	rack, known := tablesOf(c.vendor).rack(code.Frame)
	c.rollerModel(h, rack.Model, "A")
	c.rollerOptions(h, rack.Finishes)
	if known && !rack.BottomTaps && code.Holes == "Y" {
		c.invalid(ProblemHoles, holesField, rack.Model+" is not made with bottom taps (Y), only with side holes (F)", "F")
	} else {
		c.oneOf(ProblemHoles, holesField, "mounting hole option", code.Holes, "F", "Y")
	}
	c.given(code.Pieces[0].LengthMM != 0, "length")
	if known {
		for i, piece := range code.Pieces {
			f, _ := pieceField(i)
			least, _ := rack.MinCutMM.Value()
			c.rackLength(f, "L", piece.LengthMM, rackLimits{rack.Model, rack.PitchMM, rack.Lengths, int(least)})
		}
		code.Pieces[0].LengthMM = cmp.Or(code.Pieces[0].LengthMM, rack.Lengths[0].LengthMM)
	}
	code.Letter, code.Finish, code.Grade, code.Holes = cmp.Or(code.Letter, "A"), cmp.Or(code.Finish, "1"), cmp.Or(code.Grade, "A"), cmp.Or(code.Holes, "F")
	return code
}

func (code RackSet) check(c *checker) {
	c.completions = []Code{RackSet{code.Pinion.checkAs(c, firstHalf), code.Rack.checkAs(c, secondHalf)}}
	if pinion, rack := code.Pinion.Frame, code.Rack.Frame; pinion != rack {
		c.setFrames(pinion, rack)
		code.Pinion.Frame = rack
		c.orTry(code)
	}
}

func (code RingSet) check(c *checker) {
	c.completions = []Code{RingSet{code.Ring.checkRing(c), code.Pinion.checkAs(c, secondHalf)}}
	if code.Ring.Frame != code.Pinion.Frame {
		c.setFrames(code.Ring.Frame, code.Pinion.Frame)
	}
}

func (c *checker) setFrames(first, second int) {
	c.invalid(ProblemSetFrames, secondHalf+sizeField,
		"the halves of a set must have one frame to mesh, but these are "+strconv.Itoa(first)+" and "+strconv.Itoa(second), strconv.Itoa(first))
}

func lookupRackJig(v catalog.Vendor, size int) (catalog.RackJig, bool) {
	jigs := tablesOf(v).jigs()
	if i := slices.IndexFunc(jigs, func(j catalog.RackJig) bool { return rackJigSize(j) == size }); i >= 0 {
		return jigs[i], true
	}
	return catalog.RackJig{}, false
}

func rackJigSize(j catalog.RackJig) int {
	size, _ := strconv.Atoi(strings.Trim(j.Model, "CJAB"))
	return size
}

func (code RackJig) check(c *checker) {
	jig, ok := lookupRackJig(c.vendor, code.Size)
	if !ok {
		c.unknownSize(sizeField, "CJ", code.Size, mapped(tablesOf(c.vendor).jigs(), rackJigSize))
		if _, isFrame := tablesOf(c.vendor).rack(code.Size); isFrame {
			c.orTry(RackJig{code.Size / 100, code.Letter})
		}
		return
	}
	letter := lastLetter(jig.Model, "")
	c.oneOf(ProblemLetter, letterField, "letter after the size", code.Letter, letter)
	c.completions = []Code{RackJig{code.Size, letter}}
}
