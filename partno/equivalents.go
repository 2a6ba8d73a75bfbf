package partno

import (
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

// Fit says whether an [Equivalent] goes where the part that it replaces did.
type Fit string

// The fits, best first.
const (
	// SameDimensions means that every dimension that we hold of both parts agrees.
	// Our tables are not whole drawings, so compare those before you order.
	SameDimensions      Fit = "same-dimensions"
	DifferentDimensions Fit = "different-dimensions" // the same design, but some dimension differs
	Redesign            Fit = "redesign"             // another size of tooth, at least as strong
)

// Aspect is one way in which an [Equivalent] can do the job worse. Later releases may add to them.
type Aspect string

// The aspects. For ratio, bore and fixing any change is for the worse, since the machine must change too.
const (
	AspectStrength Aspect = "strength"
	AspectSpeed    Aspect = "speed"
	AspectAccuracy Aspect = "accuracy"
	AspectLength   Aspect = "length"
	AspectRatio    Aspect = "ratio" // of a ring, or a pinion's travel for one turn
	AspectBore     Aspect = "bore"
	AspectFixing   Aspect = "fixing" // the holes, the hold on a shaft, and where the pinion's axis stands
)

// Loss is one aspect in which an [Equivalent] is worse than the part that it replaces.
type Loss struct {
	Aspect Aspect `json:"aspect"`
	// Detail is for people. It gives the first figure that shows the loss, the old part's value first.
	Detail string `json:"detail"`
}

// Equivalent is another vendor's counterpart of a part. It replaces the whole
// drive or nothing: no catalog says that two makers' parts work together.
type Equivalent struct {
	Vendor catalog.Vendor `json:"vendor"`
	Code   string         `json:"code"` // ok or special at Vendor
	Fit    Fit            `json:"fit"`
	Worse  []Loss         `json:"worse"`
	// NotCompared are the aspects that only one of the two catalogs has figures for. They may be worse too.
	NotCompared []Aspect `json:"not_compared"`
	// Differences are for people: each rating, dimension and finish in which the
	// data sheets differ, the old part's value first, and what else the order needs.
	Differences []string `json:"differences"`
	// From is the vendor whose part this replaces.
	From catalog.Vendor `json:"from"`
}

// Summary names in one line what gets worse, and what could not be compared.
func (e Equivalent) Summary() string {
	worse := mapped(e.Worse, func(l Loss) string { return string(l.Aspect) })
	line := "Worse: " + choose(len(worse) == 0, "nothing that both catalogs give", list(worse, "and")) + "."
	if len(e.NotCompared) > 0 {
		line += " Not compared: " + list(mapped(e.NotCompared, func(a Aspect) string { return string(a) }), "and") + "."
	}
	return line
}

// String sets the equivalent out: its summary, then a line for each loss and for
// each other difference. It has no final newline.
func (e Equivalent) String() string {
	fit := strings.ReplaceAll(string(e.Fit), "-", " ")
	head := e.Vendor.Name() + " " + e.Code + " for " + e.From.Name() + "'s part: " + fit
	losses := mapped(e.Worse, func(l Loss) string { return "  " + string(l.Aspect) + ": " + l.Detail })
	others := slices.DeleteFunc(slices.Clone(e.Differences), func(line string) bool {
		// A loss is worded as its difference is, but for the colon after the figure's name.
		asDetail := strings.Replace(line, ": ", " ", 1)
		return slices.ContainsFunc(e.Worse, func(l Loss) bool { return l.Detail == asDetail })
	})
	return strings.Join(slices.Concat([]string{head, e.Summary()}, losses, others), "\n  ")
}

// Equivalents returns the other vendors' counterparts of a rack, pinion, ring, set or
// jig. Kamo and RAS have the same designs under codes that differ. Where one lacks
// the size, and between them and Sejin, the counterpart is the nearest size that is at
// least as strong, and a [Redesign]. For a ring its ratio must also be within a factor of 1.5,
// and its centre distance within a factor of 2, so there may be none. Sejin has no sets,
// so a set gets both halves. Other parts have none.
//
// [ForVendor] says whose code it is. Without it, a code that both Kamo and RAS
// have gets the counterparts of each one's part.
//
// The error is a [*ParseError]. It wraps [ErrNotOffered] for a well-formed code
// that is invalid or incomplete.
func Equivalents(s string, options ...Option) ([]Equivalent, error) {
	r, err := checkUpTo(Special, s, options)
	if err != nil {
		return nil, err
	}
	found := []Equivalent{}
	for _, from := range r.Vendors {
		// With no ratings, nothing can be shown to be as strong.
		unrated := func(p Problem) bool { return p.ID == ProblemUntabulatedModel }
		if slices.ContainsFunc(quickCheck(r.Code, from).Problems, unrated) {
			continue
		}
		for _, to := range []catalog.Vendor{catalog.Kamo, catalog.RAS, catalog.Sejin} {
			if to != from {
				found = append(found, swap{old: r.Code, from: from, to: to}.equivalents()...)
			}
		}
	}
	return found, nil
}

// A swap is the change of one code to another vendor.
type swap struct {
	old      Code
	from, to catalog.Vendor
	redesign bool // to another size of tooth; it is set once the size is chosen
}

func (s swap) equivalents() []Equivalent {
	if _, isJig := s.old.(RackJig); isJig && quickCheck(s.old, s.to).Status == OK {
		return []Equivalent{s.equivalent(s.old, s.old)}
	}
	// The first half settles the size, so that both halves of a set get the same.
	halves := partsOf(s.old)
	was, ok := designOf(halves[0], s.from)
	if !ok {
		return nil
	}
	now, ok := s.sameDesign(was)
	if !ok {
		s.redesign = true
		if now, ok = s.nearestDesign(was); !ok {
			return nil
		}
	}
	if len(halves) == 1 || s.to == catalog.Sejin { // Sejin has no sets
		return mapped(halves, func(half Code) Equivalent { return s.equivalent(half, s.build(half, now)) })
	}
	return []Equivalent{s.equivalent(s.old, setOf(s.build(halves[0], now), s.build(halves[1], now)))}
}

// setOf joins the halves of a set, in the order of [partsOf].
func setOf(first, second Code) Code {
	if ring, ok := first.(RollerRing); ok {
		return RingSet{Ring: ring, Pinion: second.(RollerPinion)}
	}
	return RackSet{Pinion: first.(RollerPinion), Rack: second.(RollerRack)}
}

// equivalent compares two parts, or two sets half by half.
func (s swap) equivalent(was, now Code) Equivalent {
	e := Equivalent{Vendor: s.to, Code: now.String(), Fit: SameDimensions, From: s.from, Differences: []string{}}
	pairs := s.sheetPairs(was, now)
	for _, p := range pairs {
		lines, agree := p.differences()
		for _, line := range lines {
			e.Differences = append(e.Differences, choose(len(pairs) > 1, p.now.Part+": ", "")+line)
		}
		if !agree {
			e.Fit = DifferentDimensions
		}
	}
	if s.redesign {
		e.Fit = Redesign
	}
	e.Worse, e.NotCompared = weigh(pairs)
	if s.from == catalog.Sejin && hasLoss(e.Worse, AspectAccuracy) { // Sejin has no grades, so we chose one
		e.Differences = append(e.Differences, "this code has the standard grade A; grade B is more accurate")
	}
	for _, p := range quickCheck(now, s.to).Problems {
		e.Differences = append(e.Differences, p.Message)
	}
	if len(pairs) == 1 {
		e.Differences = append(e.Differences, "take "+mateOf(now)+" from "+s.to.Name()+" as well")
	}
	return e
}

func mateOf(code Code) string {
	switch code.(type) {
	case RollerPinion, SejinPinion:
		return "the rack or ring"
	case RackJig:
		return "the racks"
	}
	return "the pinion"
}
