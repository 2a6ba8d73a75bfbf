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
	if d.knife() {
		return d.err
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
	case d.flat:
		e.AngleDeg = sharpest.AngleDeg
		e.Reason = fmt.Sprintf("the outline's radius of curvature would be %.4g mm", sharpest.Value)
	default:
		e.AngleDeg = sharpest.AngleDeg
		e.Reason = fmt.Sprintf("the pitch curve bends at a radius of %.4g mm, within the roller's %g mm",
			sharpest.Value+d.rollerMM, d.rollerMM)
	}

	if d.err != nil {
		return d.err
	}
	lo, hi := d.baseRange()
	byBase := newFitting(d.withBase, Limits{})
	if e.BaseRadiusMM = byBase.cure(d.baseMM, hi); e.BaseRadiusMM == 0 {
		e.BaseRadiusMM = byBase.cure(d.baseMM, lo)
	}
	if d.err != nil {
		e.BaseRadiusMM = 0
	} else if d.rollerMM > 0 {
		e.RollerDiameterMM = newFitting(func(mm float64) (disc, bool) {
			smaller := d
			smaller.rollerMM = mm / 2
			smaller, reaches := smaller.withBase(d.baseMM)
			return smaller, reaches && mm >= shortestMM
		}, Limits{}).cure(2*d.rollerMM, shortestMM)
	}
	if d.err == errIntricate { // the undercut stands, but the last cure sought is not proved
		e.RollerDiameterMM, d.err = 0, nil
	}
	if e.BaseRadiusMM == 0 && e.RollerDiameterMM == 0 {
		e.Reason += "; give the move more cam angle or less stroke"
	}
	return cmp.Or(d.err, error(e))
}

// checkCorners finds the undercut that no size of cam cures.
func (d disc) checkCorners() error {
	if angleDeg, found := d.corner(-1); found && !d.knife() {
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
		return 0, false // a flat face's cam is convex, and a knife edge takes no room
	}
	points, err := flatten(d.workingPaths(), 1e-5*max(d.baseMM+d.rollerMM, d.travel*d.mmPerUnit/100))
	if err != nil {
		d.err = cmp.Or(d.err, errIntricate)
	}
	where, found := Outline(points).crossing()
	if !found {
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
