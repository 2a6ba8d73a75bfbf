package profile

import (
	"cmp"
	"fmt"
	"math"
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
