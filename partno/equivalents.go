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

// Equivalent is another vendor's counterpart of a part. It replaces the whole
// drive or nothing: no catalog says that two makers' parts work together.
type Equivalent struct {
	Vendor catalog.Vendor `json:"vendor"`
	Code   string         `json:"code"` // ok or special at Vendor
	Fit    Fit            `json:"fit"`
	// Differences are for people: each rating, dimension and finish in which the
	// tables differ, and what else the order needs.
	Differences []string `json:"differences"`
	// From is the vendor whose part this replaces.
	From catalog.Vendor `json:"from"`
}

// String sets the equivalent out, with a line for each difference and no final newline.
func (e Equivalent) String() string {
	head := e.Vendor.Name() + " " + e.Code + " for " + e.From.Name() + "'s part: " + strings.ReplaceAll(string(e.Fit), "-", " ")
	return strings.Join(append([]string{head}, e.Differences...), "\n  ")
}

// Equivalents returns the other vendors' counterparts of a rack, pinion, ring, set or
// jig. Kamo and RAS have the same designs under codes that differ; where one lacks
// the size, and between them and Sejin, the counterpart is the nearest size that
// is at least as strong, and a [Redesign]. Sejin has no sets, so a set gets both halves.
// Other parts have none.
//
// [ForVendor] says whose code it is. Without it, a code that both Kamo and RAS
// have gets the counterparts of each one's part.
//
// The error is a [*ParseError]. It wraps [ErrNotOffered] for a well-formed code
// that is invalid or incomplete.
func Equivalents(s string, options ...Option) ([]Equivalent, error) {
	parts, err := soundAt(s, s, merged(options).vendor, func(c *checker) bool { return c.status().rank() <= Special.rank() })
	if err != nil {
		return nil, err
	}
	found := []Equivalent{}
	for _, c := range parts {
		if slices.ContainsFunc(c.findings, func(f finding) bool { return f.id == ProblemUntabulatedModel }) {
			continue
		}
		for _, v := range []catalog.Vendor{catalog.Kamo, catalog.RAS, catalog.Sejin} {
			if v != c.vendor {
				found = append(found, swap{c.vendor, v}.equivalents(c.code())...)
			}
		}
	}
	return found, nil
}

// swap is a change of vendor.
type swap struct{ from, to catalog.Vendor }

// counterpart is a part, or one half of a set, and what replaces it.
type counterpart struct {
	was, now Code
	redesign bool
}

func (s swap) equivalents(code Code) (found []Equivalent) {
	halves := s.counterparts(code)
	if len(halves) < 2 || s.to == catalog.Sejin {
		for _, c := range halves {
			found = append(found, s.equivalent(c.now, []counterpart{c}))
		}
		return found
	}
	if ring, ok := halves[0].now.(RollerRing); ok {
		return []Equivalent{s.equivalent(RingSet{ring, halves[1].now.(RollerPinion)}, halves)}
	}
	return []Equivalent{s.equivalent(RackSet{halves[0].now.(RollerPinion), halves[1].now.(RollerRack)}, halves)}
}

func (s swap) equivalent(code Code, halves []counterpart) Equivalent {
	e := Equivalent{Vendor: s.to, Code: code.String(), Fit: SameDimensions, Differences: []string{}, From: s.from}
	for _, c := range halves {
		was, now := datasheetOf(c.was, s.from), datasheetOf(c.now, s.to)
		lines, agree := s.compare(was, now, c.redesign)
		asked, got := checkAt(c.was, s.from).asked, checkAt(c.now, s.to).asked
		asked.torqueNm = 0 // the datasheets have it
		for _, line := range append(asked.changes(got), lines...) {
			e.Differences = append(e.Differences, choose(len(halves) > 1, now.kind+": ", "")+line)
		}
		if c.redesign {
			e.Fit = Redesign
		} else if !agree {
			e.Fit = DifferentDimensions
		}
	}
	for _, f := range checkAt(code, s.to).findings {
		e.Differences = append(e.Differences, f.message)
	}
	if len(halves) == 1 {
		e.Differences = append(e.Differences, "take "+datasheetOf(code, s.to).mate+" from "+s.to.Name()+" as well")
	}
	return e
}
