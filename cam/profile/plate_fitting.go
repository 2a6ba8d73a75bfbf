package profile

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// A fitting varies one length of a cam until it can be made and meets the limits.
type fitting struct {
	with                 func(mm float64) (disc, bool)
	leastRadiusMM        float64
	riseSlope, fallSlope float64 // the greatest allowed
}

// withBase returns the cam on another base circle, and reports whether the follower can reach it.
func (d disc) withBase(mm float64) (disc, bool) {
	if lo, hi := d.baseRange(); mm < lo || mm > hi {
		return disc{}, false
	}
	return d.on(mm), true
}

// withRoller is withBase for another roller diameter. With an offset or an arm, a smaller roller may not reach.
func (d disc) withRoller(mm float64) (disc, bool) {
	d.rollerMM = mm / 2
	d, reaches := d.withBase(d.baseMM)
	return d, reaches && mm >= shortestMM
}

func newFitting(with func(mm float64) (disc, bool), limits Limits) fitting {
	slope := func(deg float64) float64 {
		if deg == 0 {
			return math.Inf(1)
		}
		return max(math.Tan(deg*radPerDeg), 1e-300) // marginAt divides by it
	}
	fallDeg := cmp.Or(limits.FallPressureAngleDeg, limits.PressureAngleDeg)
	return fitting{with, limits.CurvatureRadiusMM, slope(limits.PressureAngleDeg), slope(fallDeg)}
}

// spare keeps a result inside its limits by more than the rounding of a search.
const spare = 1e-11

// marginAt is above 0 if the cam is good at one state, and the lower the farther it is from that.
func (f fitting) marginAt(d disc, s cam.State) float64 {
	t := d.touch(s)
	if d.flat {
		return (-t.bend-f.leastRadiusMM)/max(f.leastRadiusMM, 1) - spare
	}
	steepest := f.riseSlope
	if s.V < 0 {
		steepest = f.fallSlope
	}
	margin := min(1-math.Abs(t.slope)/steepest, 1-t.bend*(f.leastRadiusMM+d.rollerMM))
	switch {
	case d.groove: // a hollow of one flank faces a tighter crest on the other
		margin = min(margin, 1+t.bend*(f.leastRadiusMM+d.rollerMM))
	case f.leastRadiusMM > d.rollerMM: // a hollow is never tighter than the roller
		margin = min(margin, 1+t.bend*(f.leastRadiusMM-d.rollerMM))
	}
	return margin - spare
}

// worst returns the least margin of the turn.
func (f fitting) worst(d disc) Extreme {
	return d.least(func(s cam.State) float64 { return f.marginAt(d, s) })
}

// margin judges the whole cam.
func (f fitting) margin(mm float64) float64 {
	d, ok := f.with(mm)
	if !ok {
		return math.Inf(-1)
	}
	margin := f.worst(d).Value
	if d.err != nil {
		return math.Inf(-1)
	}
	if margin > 0 && d.hasNeck() {
		return 0
	}
	return margin
}

// first is [firstFit] of the margin, but searches the whole turn only a few
// times. It fits the cam to the states that have been the worst so far, and then
// looks for a worse one; a length that fails at those states fails anyway.
// A neck shows at no single state, so the search for one traces the cam at every step.
func (f fitting) first(fromMM, toMM float64) (mm float64, found bool) {
	const mostRounds = 64
	var worstStates []cam.State
	atWorstStates := func(mm float64) float64 {
		d, ok := f.with(mm)
		if !ok {
			return math.Inf(-1)
		}
		margin := math.Inf(1)
		for _, s := range worstStates {
			margin = min(margin, f.marginAt(d, s)-spare)
		}
		return margin
	}
	for range mostRounds {
		if fromMM, found = firstFit(fromMM, toMM, toRounding, atWorstStates); !found {
			return 0, false
		}
		d, _ := f.with(fromMM)
		worst := f.worst(d)
		if d.err != nil {
			return 0, false
		}
		if worst.Value > 0 {
			if d.hasNeck() {
				break
			}
			return fromMM, true
		}
		worstStates = append(worstStates, d.at(worst.AngleDeg))
	}
	return firstFit(fromMM, toMM, 1e-6, f.margin) // a neck is found no closer
}

// cure is the function [cure], with the quicker search of [fitting.first].
func (f fitting) cure(fromMM, toMM float64) float64 {
	mm, found := f.first(fromMM, toMM)
	if !found {
		return 0
	}
	return roundedOnwards(mm, toMM < fromMM, f.margin)
}
