package chart

import (
	"fmt"

	"github.com/camdrive/camdrive/cam/profile"
)

// OfForces charts a plate cam's contact force and torque through the turn, and
// its contact stress if the operation has a width.
func OfForces(plate profile.Plate, op profile.Operation) (Lines, error) {
	angles := turnAngles(curveSteps)
	forces, err := plate.ForcesAt(op, angles...)
	series := func(name string, value func(profile.Force) float64) Series {
		s := Series{Name: name, X: angles}
		for _, f := range forces {
			s.Y = append(s.Y, value(f))
		}
		return s
	}
	title, zero := "Forces on a rigid follower", "lift-off"
	if plate.Groove {
		title, zero = title+"\nThe inner flank bears forces above 0, and the outer flank those below", "crossover"
	} else if f, err := plate.Forces(op); err == nil && f.LiftsOff {
		title += "\nIt lifts off, so the curves do not hold from there until it has landed and settled"
	}
	l := Lines{Title: title, XLabel: fmt.Sprintf("Cam angle (deg) at %.6g rpm", op.SpeedRPM), XStep: 30}
	panel := func(label string, limits []Limit, all ...Series) {
		l.Panels = append(l.Panels, Panel{Label: label, Series: all, Limits: limits})
	}
	panel("Contact force\n(N)", []Limit{{Name: zero}},
		series("along the travel", func(f profile.Force) float64 { return f.ForceN }),
		series("normal", func(f profile.Force) float64 { return f.NormalForceN }))
	panel("Camshaft torque\n(N·m)", nil, series("", func(f profile.Force) float64 { return f.TorqueNm }))
	if op.WidthMM != 0 {
		panel("Contact stress\n(MPa)", nil, series("", func(f profile.Force) float64 { return f.ContactStressMPa }))
	}
	return l, err
}
