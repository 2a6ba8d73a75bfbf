package chart

import (
	"fmt"

	"github.com/camdrive/camdrive/cam/profile"
)

// OfForces charts a plate cam's contact force and torque through the turn, and
// its contact stress if the operation has a width.
func OfForces(plate profile.Plate, op profile.Operation) (Lines, error) {
	angles := make([]float64, 1441)
	for i := range angles {
		angles[i] = step(i, len(angles), 360)
	}
	forces, err := plate.ForcesAt(op, angles...)
	series := func(name string, value func(profile.Force) float64) Series {
		s := Series{Name: name, X: angles}
		for _, f := range forces {
			s.Y = append(s.Y, value(f))
		}
		return s
	}
	l := Lines{Title: "Forces on a rigid follower", XLabel: fmt.Sprintf("Cam angle (deg) at %.6g rpm", op.SpeedRPM), XStep: 30, Panels: []Panel{
		{"Contact force\n(N)", []Series{
			series("along the travel", func(f profile.Force) float64 { return f.ForceN }),
			series("normal", func(f profile.Force) float64 { return f.NormalForceN }),
		}, []Limit{{Name: "lift-off"}}},
		{"Camshaft torque\n(N·m)", []Series{series("", func(f profile.Force) float64 { return f.TorqueNm })}, nil},
	}}
	if op.WidthMM != 0 {
		l.Panels = append(l.Panels, Panel{"Contact stress\n(MPa)", []Series{series("", func(f profile.Force) float64 { return f.ContactStressMPa })}, nil})
	}
	return l, err
}
