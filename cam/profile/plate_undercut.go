package profile

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
)

// checkUndercut returns an error with its cures if the cam cannot be made.
func (d disc) checkUndercut() error {
	if err := d.checkCorners(); err != nil {
		return err
	}
	for _, flank := range d.flanks() {
		if e := flank.undercut(); e != nil && d.err == nil {
			d.addCures(e)
			return cmp.Or(d.err, error(e))
		}
	}
	return d.err
}

// undercut returns nil for a flank that can be made.
func (d disc) undercut() *UndercutError {
	if d.knife() {
		return nil
	}
	sharpest := d.greatest(func(s cam.State) float64 { return d.touch(s).bend })
	switch radiusMM := d.radius(sharpest.Value); {
	case d.flat && radiusMM <= 0:
		return d.undercutAt(sharpest.AngleDeg, "the outline's radius of curvature would be %.4g mm", radiusMM)
	case sharpest.Value > 0 && radiusMM <= 0:
		const reason = "the pitch curve bends at a radius of %.4g mm, within the roller's %g mm"
		return d.undercutAt(sharpest.AngleDeg, reason, radiusMM+d.rollerMM, d.rollerMM)
	}
	if angleDeg, found := d.neck(); found {
		return d.undercutAt(angleDeg, "a lobe is narrower at its foot than the roller's path allows")
	}
	return nil
}

func (d disc) undercutAt(angleDeg float64, format string, values ...any) *UndercutError {
	if d.side == outer {
		format = "on the outer flank, " + format
	}
	return &UndercutError{AngleDeg: angleDeg, Reason: fmt.Sprintf(format, values...), Outer: d.side == outer}
}

// addCures looks for another base circle, and for a smaller roller, with which every flank can be made.
func (d disc) addCures(e *UndercutError) {
	lo, hi := d.baseRange()
	byBase, byRoller := newFitting(d.withBase, Limits{}), newFitting(d.withRoller, Limits{})
	if e.BaseRadiusMM = byBase.cure(d.baseMM, hi); e.BaseRadiusMM == 0 {
		e.BaseRadiusMM = byBase.cure(d.baseMM, lo) // an arm may work better on a smaller cam
	}
	if d.err != nil {
		e.BaseRadiusMM = 0
	} else if d.rollerMM > 0 {
		e.RollerDiameterMM = byRoller.cure(2*d.rollerMM, shortestMM)
	}
	if d.err == errIntricate { // the undercut stands, but the last cure sought is not proved
		e.RollerDiameterMM, d.err = 0, nil
	}
	if e.BaseRadiusMM == 0 && e.RollerDiameterMM == 0 {
		e.Reason += "; give the move more cam angle or less stroke"
	}
}

const cureOfAStep = "; a law that starts and ends at rest would cure it"

// checkCorners finds the undercut that no size of cam cures.
func (d disc) checkCorners() error {
	if angleDeg, found := d.corner(stepDown); found && !d.knife() {
		return d.undercutAt(angleDeg, "velocity drops in a step, which only a knife edge can follow"+cureOfAStep)
	}
	if angleDeg, found := d.corner(stepUp); found && d.groove {
		return d.flank(outer).undercutAt(angleDeg, "velocity rises in a step, which no groove can guide"+cureOfAStep)
	}
	return nil
}

// hasNeck reports whether any flank has a [disc.neck].
func (d disc) hasNeck() bool {
	return slices.ContainsFunc(d.flanks(), func(flank disc) bool {
		_, found := flank.neck()
		return found
	})
}

// facesOutwards reports whether a flank and its pitch curve everywhere face away from the shaft. Unless its curvature
// undercuts it, such a flank meets each ray from the shaft once. So it cannot cross itself, and need not be traced.
func (d disc) facesOutwards() bool {
	return d.least(func(s cam.State) float64 {
		t := d.touch(s)
		outwards := t.trace.minus(t.contact).times(d.side)
		return min(t.trace.dot(outwards), t.contact.dot(outwards))
	}).Value > 0
}

// neck looks for the undercut that curvature does not show: the roller's paths
// up and down a steep lobe overlap, and cut it off.
func (d disc) neck() (angleDeg float64, found bool) {
	// A flat face's cam is convex, and a knife edge takes no room.
	if d.rollerMM == 0 || d.facesOutwards() {
		return 0, false
	}
	points, err := flatten(d.workingPaths(), 1e-5*max(d.baseMM+d.rollerMM, d.travel*d.mmPerUnit/100))
	if err != nil {
		d.err = cmp.Or(d.err, errIntricate)
	}
	where, found := Outline(points).crossing()
	if !found {
		return 0, false
	}
	// A polygon does not know its cam angles, so take that of the nearest contact.
	nearest := math.Inf(1)
	for _, s := range d.stretches {
		for _, a := range s.anglesDeg {
			contact := d.onCam(d.touch(d.at(a)).contact, a)
			if distance := contact.minus(where).length(); distance < nearest {
				nearest, angleDeg = distance, a
			}
		}
	}
	return angleDeg, true
}
