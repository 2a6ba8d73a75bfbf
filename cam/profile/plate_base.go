package profile

import (
	"cmp"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// Limits are what a plate cam must keep to. A limit of 0 is not applied.
type Limits struct {
	PressureAngleDeg  float64 // greatest magnitude, in rise and fall alike
	CurvatureRadiusMM float64 // least of the working outline, or of both flanks of a groove, convex or concave

	// FallPressureAngleDeg takes the place of PressureAngleDeg while the follower
	// falls. A spring drives it then, so it cannot jam, and more is usual. In a groove it can.
	FallPressureAngleDeg float64
}

// A Limit names what keeps a base circle from being smaller.
type Limit string

// The limits that can set a base circle.
const (
	SetByPressureAngle     Limit = "pressure-angle"
	SetByFallPressureAngle Limit = "fall-pressure-angle"
	SetByCurvature         Limit = "curvature"
	SetByUndercut          Limit = "undercut" // the outline has a sharp edge, or a lobe that is almost cut off
	SetByBore              Limit = "bore"
	SetByNothing           Limit = "nothing" // it is the least that the follower can reach, perhaps a point
)

// SmallestBaseMM returns the least base radius at which the cam keeps to the
// limits and is not undercut. It ignores p.BaseRadiusMM, and knows nothing of
// the shaft: if the limits never bind, the answer is 0.001 mm. With no limit on
// curvature, the cam may come to a sharp point. [DesignPlate] tells of both, and leaves room for a bore.
//
// A swinging follower suits only a band of base circles, so there may be none.
// The error then wraps [ErrNoBase]. A program that undercuts a cam of any size
// gives an [*UndercutError].
func (p Plate) SmallestBaseMM(limits Limits) (float64, error) {
	mm, _, err := p.smallestBase(limits, 0)
	return mm, err
}

// smallestBase is no less than the radius of the hub.
func (p Plate) smallestBase(limits Limits, hubMM float64) (float64, Limit, error) {
	d, err := p.unsized()
	err = cmp.Or(err,
		check.Within("PressureAngleDeg", limits.PressureAngleDeg, 0, 90),
		check.Within("FallPressureAngleDeg", limits.FallPressureAngleDeg, 0, 90),
		check.Within("CurvatureRadiusMM", limits.CurvatureRadiusMM, 0, longestMM))
	if err != nil {
		return 0, "", err
	}
	if err := d.checkCorners(); err != nil {
		return 0, "", err
	}
	// In a corner the outline has the radius of the roller or the edge. A flat face leaves a straight piece.
	if angleDeg, found := d.anyCorner(); found && !d.flat && d.rollerMM < limits.CurvatureRadiusMM {
		return 0, "", fmt.Errorf("%w: velocity steps at %.1f°, where the outline's radius is %g mm on any base",
			ErrNoBase, angleDeg, d.rollerMM)
	}
	lo, hi := d.baseRange()
	if hubMM > hi {
		return 0, "", fmt.Errorf("%w: the bore and its wall need %.6g mm, and the follower can reach only %.6g mm",
			ErrNoBase, hubMM, hi)
	}
	mm, found := newFitting(d.withBase, limits).first(max(lo, hubMM), hi)
	var limit Limit
	switch {
	case !found:
		err = fmt.Errorf("%w, of those from %.6g to %.6g mm that the follower can reach", ErrNoBase, max(lo, hubMM), hi)
	case mm == hubMM:
		limit = SetByBore
	case mm == lo:
		limit = SetByNothing
	default:
		limit = d.on(mm).tightest(limits)
	}
	if err = cmp.Or(d.err, err); err != nil {
		return 0, "", err
	}
	return mm, limit, nil
}

// tightest returns the limit that a cam of the smallest size only just meets.
func (d disc) tightest(limits Limits) Limit {
	// A neck has no margin to measure. It is the cause if every limit has more room than a search would leave.
	tightest, least := SetByUndercut, 1e-4
	for _, alone := range []struct {
		limit  Limit
		limits Limits
	}{
		{SetByUndercut, Limits{}}, // first, as every fitting includes it and so can only tie
		{SetByCurvature, Limits{CurvatureRadiusMM: limits.CurvatureRadiusMM}},
		{SetByFallPressureAngle, Limits{FallPressureAngleDeg: limits.FallPressureAngleDeg}},
		{SetByPressureAngle, limits},
	} {
		if margin := math.Abs(newFitting(nil, alone.limits).worst(d).Value); margin < least-spare/10 {
			tightest, least = alone.limit, margin
		}
	}
	return tightest
}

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
