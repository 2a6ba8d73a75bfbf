package partno

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog/sejin"
)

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
	series := seriesOf(name)
	return slices.DeleteFunc(sejin.Gearboxes(), func(g sejin.Gearbox) bool { return series == name || seriesOf(g.Model) != series })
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
			instead := slips(code.Shape, listed)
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
		c.invalid(ProblemShape, shapeField, code.Shape+" is neither a shape code (like B06M05018, K1431 or S1023) nor a Sejin gearbox", slips(code.Shape, listed)...)
		return
	}

	switch {
	case code.Material == "A" && kind != "B":
		c.invalid(ProblemMaterial, materialField, "a keyed or shrink-fitted pinion is made in steel (S), not aluminium (A)", "S")
	case code.Material == "S" && kind == "B":
		c.special(ProblemSteelBoltedPinion, materialField, "a bolt-clamped pinion is standard in aluminium (A), so ask Sejin for steel", "A")
	}
}

func (code SejinRing) check(c *checker) {
	known := c.sejinSize(code.Series, code.Size)
	c.oneOf(ProblemMaterial, materialField, "material of a ring", code.Material, "S")
	c.given(code.Ratio != 0, "ratio")
	c.given(code.CentreDistanceMM != 0, "centre distance")
	if !known || code.Ratio == 0 {
		return
	}
	asCode := func(r sejin.Ring) Code { return SejinRing{r.Series, r.Size, "S", r.Ratio, r.CentreDistanceMM} }
	ring, listed := sejin.LookupRing(code.Series, code.Size, code.Ratio)
	if listed {
		c.completions = []Code{asCode(ring)}
		if code.CentreDistanceMM == 0 || code.CentreDistanceMM == ring.CentreDistanceMM {
			return
		}
	}

	rings := slices.DeleteFunc(sejin.Rings(), func(r sejin.Ring) bool { return r.Series != code.Series || r.Size != code.Size })
	model := code.Series + padded(code.Size, 3)
	if listed {
		c.invalid(ProblemCentreDistance, centreField, "the centre distance of "+model+" at ratio "+strconv.Itoa(code.Ratio)+" is "+
			strconv.Itoa(ring.CentreDistanceMM)+" mm, not "+strconv.Itoa(code.CentreDistanceMM), strconv.Itoa(ring.CentreDistanceMM))
	} else {
		ratios := mapped(rings, func(r sejin.Ring) int { return r.Ratio })
		c.invalid(ProblemRatio, ratioField, model+" is made in ratio "+numberList(ratios, "or")+", not "+strconv.Itoa(code.Ratio),
			spelt("I", nearest(code.Ratio, ratios)[:1])...)
	}
	// The centre distance may be right and the ratio the slip.
	for _, r := range rings {
		if r.CentreDistanceMM == code.CentreDistanceMM {
			c.orTry(asCode(r))
		}
	}
}
