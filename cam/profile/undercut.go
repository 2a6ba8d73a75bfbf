package profile

import (
	"cmp"
	"fmt"
	"math"
)

// checkUndercut returns an error with its cures if the cam cannot be made.
func (d disc) checkUndercut() error {
	if err := d.checkCorners(); err != nil {
		return err
	}
	e := &UndercutError{}
	sharpest := d.convexRadius()
	switch {
	case sharpest.Value > 0:
		angleDeg, found := d.neck()
		if !found {
			return d.err
		}
		e.AngleDeg, e.Reason = angleDeg, "a lobe is narrower at its foot than the roller's path allows"
	case d.rollerMM == 0:
		e.AngleDeg = sharpest.AngleDeg
		e.Reason = fmt.Sprintf("the outline's radius of curvature would be %.4g mm", sharpest.Value)
	default:
		e.AngleDeg = sharpest.AngleDeg
		e.Reason = fmt.Sprintf("the pitch curve bends at a radius of %.4g mm, within the roller's %g mm",
			sharpest.Value+d.rollerMM, d.rollerMM)
	}

	lo, hi := d.baseRange()
	byBase := func(mm float64) float64 { return d.marginOn(mm, Limits{}) }
	if e.BaseRadiusMM = cure(d.baseMM, hi, byBase); e.BaseRadiusMM == 0 {
		e.BaseRadiusMM = cure(d.baseMM, lo, byBase)
	}
	if d.rollerMM > 0 {
		e.RollerDiameterMM = cure(2*d.rollerMM, shortestMM, func(mm float64) float64 {
			smaller := d
			if smaller.rollerMM = mm / 2; mm < shortestMM {
				return math.Inf(-1)
			}
			return smaller.marginOn(d.baseMM, Limits{})
		})
	}
	if e.BaseRadiusMM == 0 && e.RollerDiameterMM == 0 {
		e.Reason += "; give the move more cam angle or less stroke"
	}
	return cmp.Or(d.err, error(e))
}

// checkCorners finds the undercut that no size of cam cures.
func (t *turn) checkCorners() error {
	if angleDeg, found := t.corner(-1); found {
		return &UndercutError{
			AngleDeg: angleDeg,
			Reason:   "velocity drops in a step, which only a knife edge can follow; a law that starts and ends at rest would cure it",
		}
	}
	return nil
}

// neck looks for the undercut that curvature does not show: the roller's paths
// up and down a steep lobe overlap, and cut it off.
func (d disc) neck() (angleDeg float64, found bool) {
	if d.rollerMM == 0 {
		return 0, false // a flat face's cam is convex
	}
	points, err := flatten(d.workingPaths(), 1e-5*(d.baseMM+d.rollerMM))
	where, found := Outline(points).crossing()
	if err != nil || !found {
		return 0, false
	}
	nearest := math.Inf(1)
	for _, s := range d.stretches {
		for _, a := range s.anglesDeg {
			if distance := d.contactAt(a).minus(where).length(); distance < nearest {
				nearest, angleDeg = distance, a
			}
		}
	}
	return angleDeg, true
}

// marginOn is above 0 if the cam on that base circle can be made and meets the
// limits. Otherwise it is the lower, the farther the cam is from doing so.
func (d disc) marginOn(baseMM float64, limits Limits) float64 {
	if d.checkBase(baseMM) != nil {
		return math.Inf(-1)
	}
	d = d.on(baseMM)
	least := limits.CurvatureRadiusMM
	margin := (d.convexRadius().Value - least) / max(least, 1)
	if least > d.rollerMM { // a hollow is never tighter than the roller
		if concave := d.concaveRadius(); concave != nil {
			margin = min(margin, (concave.Value-least)/max(least, 1))
		}
	}
	if limits.PressureAngleDeg > 0 {
		margin = min(margin, 1-d.steepest().Value/limits.PressureAngleDeg)
	}
	if margin > 0 {
		if _, found := d.neck(); found {
			return 0
		}
	}
	return margin
}
