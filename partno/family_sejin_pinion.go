package partno

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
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
	allDigits := func(s string) bool { return strings.Trim(s, digits) == "" }
	switch n := len(shape); {
	case n == 9 && shape[0] == 'B' && allDigits(shape[1:3]) && shape[3] == 'M' && allDigits(shape[4:]),
		n >= 5 && n <= 7 && (shape[0] == 'K' || shape[0] == 'S') && allDigits(shape[1:]):
		return shape[:1]
	}
	return ""
}

func (c SejinPinion) form(catalog.Vendor) form {
	return (&crp{size: c.Size, part: "P", material: c.Material, shape: c.Shape}).form()
}

// fixingOf reads the bore or the bolt circle from a shape code. The other is zero.
func fixingOf(shape string) (boreMM, boltCircleMM int) {
	switch shapeKind(shape) {
	case "":
		return 0, 0
	case "B":
		return 0, atoi(shape[6:])
	}
	// Two numbers follow the letter, and the bore is never the longer.
	return atoi(shape[1 : 1+(len(shape)-1)/2]), 0
}

func shapeWords(shape string) string {
	switch bore, circle := fixingOf(shape); shapeKind(shape) {
	case "B":
		return fmt.Sprintf("bolt-clamped: %d M%d bolts on a %d mm circle", atoi(shape[1:3]), atoi(shape[4:6]), circle)
	case "K":
		return "feather key, " + strconv.Itoa(bore) + " mm bore"
	case "S":
		return "shrink fitting, " + strconv.Itoa(bore) + " mm bore"
	}
	return "made to fit the gearbox " + shape
}

func materialFor(shape string) string { return choose(shape[0] == 'B', "A", "S") }

// shapes lists those of the size. Whether one goes with the material is a rule of its own.
func (c *crp) shapes(accept func(sejin.Shape) bool) []string {
	return column(tables().shapes, func(s sejin.Shape) (string, bool) {
		return s.Code, s.Size == c.size && (accept == nil || accept(s))
	})
}

func (c *crp) shapeField() field {
	return field{key: "shape", name: "shape", called: "shape code", place: shapePlace, slot: textIn(&c.shape),
		applies: func() bool { return c.part == "P" },
		offered: func() []string { return c.shapes(nil) },
		usual: func([]string) []string {
			return c.shapes(func(s sejin.Shape) bool { return s.Standard && materialFor(s.Code) == c.material })
		},
		meaning: func() string { return shapeWords(c.shape) },
		refuse:  c.refuseShape}
}

// gearboxesLike returns the pairings whose gearbox is of the same series as name.
func gearboxesLike(name string) []sejin.Gearbox {
	series := spelling.SeriesOf(name)
	return column(tables().gearboxes, func(g sejin.Gearbox) (sejin.Gearbox, bool) {
		return g, series != name && spelling.SeriesOf(g.Model) == series
	})
}

func (c *crp) refuseShape(k *checker, f *field) {
	listed := f.values()
	if shapeKind(c.shape) != "" {
		if len(listed) > 0 {
			message := c.shape + " is not a shape that Sejin lists for this size, so ask Sejin"
			k.special(ProblemUnlistedShape, f, message, shapesLike(c.shape, listed)...)
		}
	} else if gearboxes := gearboxesLike(c.shape); len(gearboxes) > 0 {
		k.special(ProblemGearboxPinion, f, "Sejin must confirm a pinion made to fit the gearbox "+c.shape,
			column(gearboxes, func(g sejin.Gearbox) (string, bool) {
				return g.Shape, g.Size == c.size && g.Model == c.shape && g.Shape != ""
			})...)
	} else {
		k.invalid(ProblemShape, f,
			c.shape+" is neither a shape code (like B06M05018, K1431 or S1023) nor a Sejin gearbox")
	}
}

// shapesLike returns the shapes for the same shaft or bolt circle, its own kind
// first. If there are none, it returns those of its kind on either side.
func shapesLike(shape string, listed []string) []string {
	seat := func(shape string) float64 {
		bore, circle := fixingOf(shape)
		return float64(bore + circle)
	}
	var kind, same, other []string
	for _, s := range listed {
		switch fits := seat(s) == seat(shape) && materialFor(s) == materialFor(shape); {
		case fits && s[0] == shape[0]:
			same = append(same, s)
		case fits:
			other = append(other, s)
		case s[0] == shape[0]:
			kind = append(kind, s)
		}
	}
	if len(same) > 0 {
		return append(same, other...)
	}
	return append(other, neighbours(seat(shape), kind, seat)...)
}

// checkMaterial holds a pinion's material against the way it is fixed.
func (c *crp) checkMaterial(k *checker) {
	kind := shapeKind(c.shape)
	if kind == "" && c.shape != "" {
		if gearboxes := gearboxesLike(c.shape); len(gearboxes) > 0 {
			kind = gearboxes[0].Kind
		}
	}
	switch f := k.fieldAt(materialPlace); {
	case c.material == "A" && kind != "B" && kind != "":
		k.invalid(ProblemMaterial, f, "a keyed or shrink-fitted pinion is made in steel (S), not aluminium (A)", "S")
	case c.material == "S" && kind == "B":
		message := "a bolt-clamped pinion is standard in aluminium (A), so ask Sejin for steel"
		k.special(ProblemSteelBoltedPinion, f, message, "A")
	}
}
