package partno

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog/sejin"
)

func (r *Reading) sejinHead(series string, size int, part string) sejin.Pinion {
	pinion, _ := sejin.LookupPinion(size)
	r.Part = part
	r.field("series", series, either(series, "CRP", "rack and pinion", part))
	r.field("size", padded(size, 3), decimal(pinion.LeadMM/float64(pinion.Rollers))+" mm pitch, pinion of "+strconv.Itoa(pinion.Rollers)+" rollers")
	return pinion
}

func (r *Reading) sejinMaterial(material string) {
	r.field("material", material, either(material, "A", "aluminium", "steel"))
}

func (r *Reading) sejinForces(p sejin.Pinion) {
	r.rating("rated force at 360 rpm", p.Rated.ForceN, "N")
	r.rating("accelerating force", p.AccelForceN, "N")
	r.rating("emergency-stop force", p.StopForceN, "N")
	r.rating("lead", p.LeadMM, "mm")
}

func (c SejinModel) describe(r *Reading) { r.sejinForces(r.sejinHead("CRP", c.Size, "rack or pinion")) }

func (c SejinRack) describe(r *Reading) {
	pinion := r.sejinHead("CRP", c.Size, "rack")
	rack, _ := sejin.LookupRack(c.Size)
	r.field("part", "R", "rack")
	r.sejinMaterial(c.Material)
	r.field("length", numbered("", c.LengthMM), rackLengthWords(c.LengthMM, rack.PitchMM, rack.Lengths))
	r.sejinForces(pinion)
}

func (c SejinPinion) describe(r *Reading) {
	pinion := r.sejinHead("CRP", c.Size, "roller pinion")
	r.field("part", "P", "pinion")
	r.sejinMaterial(c.Material)
	r.field("shape", c.Shape, shapeWords(c.Shape))
	r.rating("rated torque at 360 rpm", pinion.Rated.TorqueNm, "N·m")
	r.rating("accelerating torque", pinion.AccelTorqueNm, "N·m")
	r.rating("emergency-stop torque", pinion.StopTorqueNm, "N·m")
	r.rating("top speed", pinion.Ratings[len(pinion.Ratings)-1].SpeedRPM, "rpm")
	r.rating("lead", pinion.LeadMM, "mm")
}

func shapeWords(shape string) string {
	number := func(digits string) string {
		return strings.TrimLeft(digits[:len(digits)-1], "0") + digits[len(digits)-1:]
	}
	switch kind := shapeKind(shape); kind {
	case "B":
		return "bolt-clamped: " + number(shape[1:3]) + " M" + number(shape[4:6]) + " bolts on a " + number(shape[6:]) + " mm circle"
	case "K", "S":
		// Two numbers follow the letter, and the bore is never the longer.
		bore := number(shape[1 : 1+(len(shape)-1)/2])
		return either(kind, "K", "feather key", "shrink fitting") + ", " + bore + " mm bore"
	}
	return "made to fit the gearbox " + shape
}

func (c SejinRing) describe(r *Reading) {
	r.sejinHead(c.Series, c.Size, either(c.Series, "CGE", "external ring", "internal ring"))
	r.sejinMaterial(c.Material)
	r.field("ratio", numbered("i", c.Ratio), strconv.Itoa(c.Ratio)+" turns of the pinion for one of the ring")
	r.field("centre distance", numbered("", c.CentreDistanceMM), strconv.Itoa(c.CentreDistanceMM)+" mm")
	if ring, ok := sejin.LookupRing(c.Series, c.Size, c.Ratio); ok {
		r.rating("rated torque", ring.RatedTorqueNm, "N·m")
		r.rating("rated speed", ring.RatedSpeedRPM, "rpm")
		r.rating("accelerating torque", ring.AccelTorqueNm, "N·m")
		r.rating("emergency-stop torque", ring.StopTorqueNm, "N·m")
		r.rating("mass", ring.MassKg, "kg")
	}
}
