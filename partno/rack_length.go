package partno

import (
	"math"
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/near"
)

// rackLimits is what decides whether a length of rack can be had.
type rackLimits struct {
	model   string
	pitchMM float64
	lengths []catalog.RackLength // longest first
	leastMM int
}

// rackLength checks a length, if the code gives it. Its field is spelt with the prefix.
func (c *checker) rackLength(f field, prefix string, mm int, rack rackLimits) {
	if mm == 0 || slices.ContainsFunc(rack.lengths, func(l catalog.RackLength) bool { return l.LengthMM == mm }) {
		return
	}
	listed := mapped(rack.lengths, func(l catalog.RackLength) int { return l.LengthMM })
	instead := spelt(prefix, near.Numbers(mm, listed))
	length := strconv.Itoa(mm) + " mm"

	var teeth, limit string
	if math.Mod(float64(mm), rack.pitchMM) != 0 {
		teeth = length + " is not a whole number of " + decimal(rack.pitchMM) + " mm teeth"
	}
	switch {
	case mm > listed[0]:
		limit = "the longest " + rack.model + " is " + strconv.Itoa(listed[0]) + " mm"
	case mm < rack.leastMM:
		limit = "the shortest " + rack.model + " is " + strconv.Itoa(rack.leastMM) + " mm"
	}
	switch {
	case teeth != "":
		c.invalid(ProblemLength, f, joined(", and ", teeth, limit), instead...)
	case limit != "":
		c.invalid(ProblemLength, f, length+" is not made: "+limit, instead...)
	default:
		c.special(ProblemUnlistedLength, f,
			length+" is a whole number of teeth but not a length that "+c.vendor.Name()+" lists, so ask for it", instead...)
	}
}

func rackLengthWords(mm int, pitchMM float64, listed []catalog.RackLength) string {
	kind := "cut to length"
	if slices.ContainsFunc(listed, func(l catalog.RackLength) bool { return l.LengthMM == mm && l.Standard }) {
		kind = "stock length"
	}
	return strconv.Itoa(mm) + " mm, " + decimal(float64(mm)/pitchMM) + " teeth, " + kind
}
