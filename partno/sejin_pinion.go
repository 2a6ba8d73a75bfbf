package partno

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno/internal/near"
	"github.com/camdrive/camdrive/partno/internal/spelling"
)

// SejinPinion is a CRP pinion: CRP004-P-A-B06M05018, CRP002-P-A-MM065.
type SejinPinion struct {
	Size     int    // 8 for CRP008
	Material string // "A" for aluminium, "S" for steel
	Shape    string // a shape code, or the gearbox that it is to fit
}

// String returns the canonical spelling.
func (c SejinPinion) String() string {
	return joined("-", SejinModel{c.Size}.String(), "P", c.Material, c.Shape)
}

// MarshalText implements [encoding.TextMarshaler].
func (c SejinPinion) MarshalText() ([]byte, error) { return marshal(c) }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (c *SejinPinion) UnmarshalText(text []byte) error { return unmarshal(text, c) }

// shapeKind returns "B", "K" or "S" for a well-formed shape code, and "" for anything else.
func shapeKind(shape string) string {
	allDigits := func(s string) bool { return strings.Trim(s, "0123456789") == "" }
	switch n := len(shape); {
	case n == 9 && shape[0] == 'B' && allDigits(shape[1:3]) && shape[3] == 'M' && allDigits(shape[4:]),
		n >= 5 && n <= 7 && (shape[0] == 'K' || shape[0] == 'S') && allDigits(shape[1:]):
		return shape[:1]
	}
	return ""
}

// gearboxesLike returns the pairings whose gearbox is of the same series as name.
func gearboxesLike(name string) []sejin.Gearbox {
	series := spelling.SeriesOf(name)
	return slices.DeleteFunc(sejin.Gearboxes(), func(g sejin.Gearbox) bool { return series == name || spelling.SeriesOf(g.Model) != series })
}

func materialFor(shapeKind string) string { return either(shapeKind, "B", "A", "S") }

func (code SejinPinion) check(c *checker) {
	known := c.sejinSize("CRP", code.Size)
	c.oneOf(ProblemMaterial, materialField, "material of a pinion", code.Material, "A", "S")
	shapes := slices.DeleteFunc(sejin.Shapes(), func(s sejin.Shape) bool { return s.Size != code.Size })
	listed := mapped(shapes, func(s sejin.Shape) string { return s.Code })
	if !c.given(code.Shape != "", "shape code") {
		for _, s := range shapes {
			if material := materialFor(s.Code[:1]); s.Standard && material == cmp.Or(code.Material, material) {
				c.completions = append(c.completions, SejinPinion{code.Size, material, s.Code})
			}
		}
		return
	}

	kind := shapeKind(code.Shape)
	if kind != "" {
		if known && !slices.Contains(listed, code.Shape) {
			instead := near.Slips(code.Shape, listed)
			if len(instead) == 0 {
				instead = column(shapes, func(s sejin.Shape) (string, bool) { return s.Code, s.Standard && s.Code[:1] == kind })
			}
			c.special(ProblemUnlistedShape, shapeField, code.Shape+" is not a shape that Sejin lists for this size, so ask for it", instead...)
		}
	} else if gearboxes := gearboxesLike(code.Shape); len(gearboxes) > 0 {
		kind = gearboxes[0].Kind
		c.special(ProblemGearboxPinion, shapeField, "Sejin must confirm a pinion made to fit the gearbox "+code.Shape,
			column(gearboxes, func(g sejin.Gearbox) (string, bool) {
				return g.Shape, g.Size == code.Size && g.Model == code.Shape && g.Shape != ""
			})...)
	} else {
		c.invalid(ProblemShape, shapeField, code.Shape+" is neither a shape code (like B06M05018, K1431 or S1023) nor a Sejin gearbox", near.Slips(code.Shape, listed)...)
		return
	}

	switch {
	case code.Material == "A" && kind != "B":
		c.invalid(ProblemMaterial, materialField, "a keyed or shrink-fitted pinion is made in steel (S), not aluminium (A)", "S")
	case code.Material == "S" && kind == "B":
		c.special(ProblemSteelBoltedPinion, materialField, "a bolt-clamped pinion is standard in aluminium (A), so ask Sejin for steel", "A")
	}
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
