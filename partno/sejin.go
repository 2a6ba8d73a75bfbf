package partno

import (
	"cmp"
	"strconv"

	"github.com/camdrive/camdrive/catalog/sejin"
)

// SejinModel is a CRP size that does not say whether it is the rack or the
// pinion: CRP008. It is never complete.
type SejinModel struct{ Size int }

// String returns the canonical spelling.
func (c SejinModel) String() string { return "CRP" + padded(c.Size, 3) }

// SejinRack is a CRP rack: CRP008-R-S-1000.
type SejinRack struct {
	Size     int    // 8 for CRP008
	Material string // "S" for steel
	LengthMM int
}

// String returns the canonical spelling.
func (c SejinRack) String() string {
	return joined("-", SejinModel{c.Size}.String(), "R", c.Material, numbered("", c.LengthMM))
}

// MarshalText implements [encoding.TextMarshaler].
func (c SejinModel) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinModel) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// MarshalText implements [encoding.TextMarshaler].
func (c SejinRack) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinRack) UnmarshalText(text []byte) error { return unmarshal(text, c) }

func (c *checker) sejinSize(series string, size int) bool {
	if _, ok := sejin.LookupPinion(size); ok {
		return true
	}
	c.unknownSize(sizeField, series, size, mapped(sejin.Pinions(), func(p sejin.Pinion) int { return p.Size }))
	return false
}

func (code SejinModel) check(c *checker) {
	c.sejinSize("CRP", code.Size)
	c.given(false, "part (R for a rack, P for a pinion)")
	c.given(false, "material")
	c.given(false, "length or shape")
}

func (code SejinRack) check(c *checker) {
	c.sejinSize("CRP", code.Size)
	c.oneOf(ProblemMaterial, materialField, "material of a rack", code.Material, "S")
	c.given(code.LengthMM != 0, "length")
	rack, ok := sejin.LookupRack(code.Size)
	if !ok {
		return
	}
	c.rackLength(firstPieceField, "", code.LengthMM, rackLimits{rack.Model, rack.PitchMM, rack.Lengths, rack.Lengths[len(rack.Lengths)-1].LengthMM})
	for _, l := range rack.Lengths {
		if l.Standard {
			c.completions = append(c.completions, SejinRack{code.Size, "S", cmp.Or(code.LengthMM, l.LengthMM)})
		}
	}
}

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
