package partno

import (
	"math"
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
)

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

func (c RollerPinion) describe(r *Reading) {
	pinion, _ := tablesOf(r.Vendor).pinion(c.Frame)
	r.rollerHead(rollerHead{series: c.Series, frame: c.Frame, letter: c.Letter, finish: c.Finish, grade: c.Grade}, "roller pinion", pinion.Finishes)
	r.field("count", numbered("X", c.Count), pieces(c.Count))
	r.meshRatings(c.Series, pinion)
}

func (c RollerRack) describe(r *Reading) {
	tables := tablesOf(r.Vendor)
	rack, _ := tables.rack(c.Frame)
	r.rollerHead(rollerHead{series: c.Series, frame: c.Frame, letter: c.Letter, finish: c.Finish, grade: c.Grade}, "roller rack", rack.Finishes)
	r.field("holes", c.Holes, either(c.Holes, "F", "side holes", "side holes and bottom taps"))
	for _, p := range c.Pieces {
		r.field("length", p.text(), joined(", ", rackLengthWords(p.LengthMM, rack.PitchMM, rack.Lengths), pieces(p.Count)))
	}
	pinion, _ := tables.pinion(c.Frame)
	r.meshRatings(c.Series, pinion)
}

func rackLengthWords(mm int, pitchMM float64, listed []catalog.RackLength) string {
	kind := "cut to length"
	if slices.ContainsFunc(listed, func(l catalog.RackLength) bool { return l.LengthMM == mm && l.Standard }) {
		kind = "stock length"
	}
	return strconv.Itoa(mm) + " mm, " + decimal(float64(mm)/pitchMM) + " teeth, " + kind
}

func (c RackSet) describe(r *Reading) {
	c.Pinion.describe(r)
	c.Rack.describe(r)
	if isUntabulated(r.Vendor, c.Pinion.Series, c.Pinion.Frame) || isUntabulated(r.Vendor, c.Rack.Series, c.Rack.Frame) {
		r.Ratings = r.Ratings[:0]
	}
}

func (c RollerRing) describe(r *Reading) {
	tables := tablesOf(r.Vendor)
	rack, _ := tables.rack(c.Frame) // a ring has the finishes of its rack, and its teeth may not be given
	r.rollerHead(rollerHead{series: c.Series, frame: c.Frame, letter: c.Letter, finish: c.Finish, grade: c.Grade},
		either(c.Series, "RGD", "ring in segments", "whole ring"), rack.Finishes)
	ring, ok := tables.ring(c.Series, c.Frame, c.Teeth)
	if !ok {
		return
	}
	r.field("teeth", numbered("C", c.Teeth), strconv.Itoa(c.Teeth)+" teeth in the full circle, ratio "+decimal(ring.Ratio))
	arc := 0.0
	for _, s := range c.Segments {
		if i := segmentOf(ring, s.AngleDeg); i >= 0 {
			angle := ring.Segments[i].AngleDeg
			r.field("segments", s.text(), [...]string{"main", "end"}[i]+" segment of "+decimal(angle)+"°, "+pieces(s.Count))
			arc += angle * float64(max(1, s.Count))
		}
	}
	r.rating("rated torque", ring.RatedTorqueNm, "N·m")
	r.rating("static torque", ring.StaticTorqueNm, "N·m")
	r.rating("centre distance", ring.CentreDistanceMM, "mm")
	r.rating("outer diameter", ring.OuterDiameterMM, "mm")
	if arc > 0 {
		r.rating("arc", arc, "deg")
	}
}

func (c RingSet) describe(r *Reading) {
	c.Ring.describe(r)
	c.Pinion.describe(r)
}

func (c RackJig) describe(r *Reading) {
	jig, _ := lookupRackJig(r.Vendor, c.Size)
	r.Part = "jig for joining racks"
	r.field("series", "CJ", r.Part)
	r.field("size", strconv.Itoa(c.Size)+c.Letter, "for frame "+numberList(jig.Frames, "and"))
	r.rating("pitch", float64(c.Size), "mm")
}

func (c RingJig) describe(r *Reading) {
	r.Part = "jig for joining ring segments"
	r.field("series", "RJ", r.Part)
	r.field("frame", strconv.Itoa(c.Frame)+c.Letter, "for "+numbered("RGD", c.Frame)+"A")
	r.field("teeth", numbered("C", c.Teeth), "for the ring of "+strconv.Itoa(c.Teeth)+" teeth")
	for _, jig := range kamo.RingJigs() {
		if jig.Frame == c.Frame {
			r.rating("bolt torque", jig.BoltTorqueNm, "N·m")
			r.rating("set screw torque", jig.SetScrewTorqueNm, "N·m")
		}
	}
}
