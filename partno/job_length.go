package partno

import (
	"math"
	"slices"
	"strconv"

	"github.com/camdrive/camdrive/catalog"
)

// maxCount is the greatest count that a code can give.
const maxCount = 9999

// rackLimits is what decides whether a length of rack can be had. It is zero for an unknown rack.
type rackLimits struct {
	model   string
	pitchMM float64
	leastMM int
	lengths []int    // longest first
	stock   []int    // those of them that can be joined at both ends
	listed  []string // the lengths as a code spells them
}

func newRackLimits(model string, pitchMM float64, leastMM int, rows []catalog.RackLength) rackLimits {
	lengths := mapped(rows, func(l catalog.RackLength) int { return l.LengthMM })
	stock := column(rows, func(l catalog.RackLength) (int, bool) { return l.LengthMM, l.Standard })
	return rackLimits{model, pitchMM, leastMM, lengths, stock, spelt("", lengths)}
}

func (r rackLimits) words(mm int) string {
	return padded(mm, 0) + " mm, " + decimal(float64(mm)/r.pitchMM) + " teeth, " +
		choose(slices.Contains(r.stock, mm), "stock length", "cut to length")
}

// refuse reports a length that is not listed, if the rack is known.
func (r rackLimits) refuse(c *checker, f *field, mm int) (reported bool) {
	if len(r.lengths) == 0 {
		return false
	}
	length := strconv.Itoa(mm) + " mm"
	var teeth, limit string
	if math.Mod(float64(mm), r.pitchMM) != 0 {
		teeth = length + " is not a whole number of " + decimal(r.pitchMM) + " mm teeth"
	}
	switch longest := r.lengths[0]; {
	case mm > longest:
		limit = "the longest " + r.model + " is " + strconv.Itoa(longest) + " mm"
	case mm < r.leastMM:
		limit = "the shortest " + r.model + " is " + strconv.Itoa(r.leastMM) + " mm"
	}
	switch {
	case teeth != "":
		c.invalid(ProblemLength, f, joined(", and ", teeth, limit))
	case limit != "":
		c.invalid(ProblemLength, f, length+" is not made: "+limit)
	default:
		c.special(ProblemUnlistedLength, f, length+" is a whole number of teeth but not a length that "+
			c.vendor.Name()+" lists, so ask "+c.vendor.Name())
	}
	return true
}

func totalMM(run [2]Piece) float64 {
	return float64(run[0].LengthMM*max(1, run[0].Count) + run[1].LengthMM*max(1, run[1].Count))
}

// runsFor returns what could stand in for a run whose i-th length is not listed, best first.
func (r rackLimits) runsFor(asked job, run [2]Piece, i int) [][2]Piece {
	var same, longer, shorter [][2]Piece
	for _, mm := range neighbours(float64(run[i].LengthMM), r.lengths, func(mm int) float64 { return float64(mm) }) {
		changed := run
		changed[i].LengthMM = mm
		count := max(1, run[0].Count) + max(1, run[1].Count)
		if changed[0].LengthMM == changed[1].LengthMM && count <= maxCount {
			changed = [2]Piece{{mm, count}}
		}
		switch gap := totalMM(changed) - asked.lengthMM; {
		case math.Abs(gap) <= r.pitchMM:
			same = append(same, changed)
		case gap > 0:
			longer = append(longer, changed)
		default:
			shorter = append(shorter, changed)
		}
	}
	if len(same) > 0 {
		return same
	}
	if len(longer) == 0 && !asked.onePiece {
		longer = r.lay(asked)
	}
	// Beside a run that does the job, one that is far too short is only a trap.
	return append(longer, slices.DeleteFunc(shorter, func(run [2]Piece) bool {
		return len(longer) > 0 && totalMM(run) < 0.9*asked.lengthMM
	})...)
}

// lay makes up a run from the long stock length and a tail, in which only a stock
// length may come twice: a cut one joins at one end only. It returns the nearest, if any.
func (r rackLimits) lay(asked job) (best [][2]Piece) {
	long := r.stock[0]
	tails := []Piece{{}}
	for _, mm := range r.lengths {
		if mm != long {
			tails = append(tails, Piece{mm, 1})
		}
	}
	for _, short := range r.stock[1:] {
		tails = append(tails, Piece{short, 2})
	}
	least, n := math.Inf(1), int(asked.lengthMM)/long
	for _, tail := range tails {
		for count := max(1, n-1); count <= min(n+1, maxCount); count++ {
			run := [2]Piece{{long, count}, tail}
			gap := math.Abs(totalMM(run) - asked.lengthMM)
			if asked.keepsLength(totalMM(run), r.pitchMM) && gap < least {
				best, least = [][2]Piece{run}, gap
			}
		}
	}
	return best
}
