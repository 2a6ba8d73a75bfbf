package sizing

import "math"

// LinearAxis is a carriage that makes a trapezoidal move, there and back.
type LinearAxis struct {
	MassKg     float64 // all that moves
	SpeedMPerS float64 // top speed
	AccelS     float64
	SteadyS    float64 // 0 for a triangular move
	DecelS     float64

	Friction       float64 // μ: 0.005 to 0.02 for rolling guides, 0.1 to 0.2 for sliding
	ExternalForceN float64 // opposes the motion in every phase
	InclineDeg     float64 // 0 is level, 90 vertical
	ServiceFactor  float64 // Kamo's and RAS's fw
}

// LinearLoads are the forces along the rack, as magnitudes.
type LinearLoads struct {
	AccelMPerS2, DecelMPerS2 float64 // a1, a3

	WeightN   float64 // w, the part of the weight along the axis
	FrictionN float64
	DragN     float64 // d, friction plus the external force

	AccelForceN, SteadyForceN, DecelForceN float64 // F1, F2, F3

	PeakForceN  float64 // the largest of the three
	TotalForceN float64 // the peak times the service factor

	TravelM        float64
	MeanSpeedMPerS float64
}

// Loads returns the force in each phase of the move:
//
//	w  = m·g·sin θ
//	d  = μ·m·g·cos θ + Fe
//	F1 = m·a1 + w + d
//	F2 = w + d
//	F3 = max(|m·a3 + w − d|, |w − m·a3 + d|)
//	F  = fw · max(F1, F2, F3)
//
// with a1 = v/t1 and a3 = v/t3. Each phase takes the worse of going up and
// going down. The ramps are at constant acceleration; an S-curve of the same
// duration peaks higher, so enter the time that gives its peak.
//
// Source: the rack selection of Kamo, RAS and Sejin, which this equals on the
// level. Kamo and RAS leave out the weight, and Sejin drops it from F2.
func (a LinearAxis) Loads() (LinearLoads, error) {
	var c checker
	c.positive("MassKg", a.MassKg)
	c.positive("SpeedMPerS", a.SpeedMPerS)
	c.positive("AccelS", a.AccelS)
	c.nonNegative("SteadyS", a.SteadyS)
	c.positive("DecelS", a.DecelS)
	c.nonNegative("Friction", a.Friction)
	c.nonNegative("ExternalForceN", a.ExternalForceN)
	c.incline("InclineDeg", a.InclineDeg)
	c.positive("ServiceFactor", a.ServiceFactor)

	var l LinearLoads
	l.AccelMPerS2, l.DecelMPerS2 = a.SpeedMPerS/a.AccelS, a.SpeedMPerS/a.DecelS
	l.WeightN, l.FrictionN = onSlope(a.MassKg, a.Friction, a.InclineDeg)
	l.DragN = l.FrictionN + a.ExternalForceN

	braking := a.MassKg*l.DecelMPerS2 - l.DragN
	l.SteadyForceN = l.WeightN + l.DragN
	l.AccelForceN = a.MassKg*l.AccelMPerS2 + l.SteadyForceN
	l.DecelForceN = max(math.Abs(l.WeightN+braking), math.Abs(l.WeightN-braking))
	l.PeakForceN = max(l.AccelForceN, l.DecelForceN)
	l.TotalForceN = a.ServiceFactor * l.PeakForceN

	l.TravelM = a.SpeedMPerS * (a.AccelS/2 + a.SteadyS + a.DecelS/2)
	l.MeanSpeedMPerS = l.TravelM / (a.AccelS + a.SteadyS + a.DecelS)
	return result(c, l)
}

// MeshForces are the forces between a pinion and its rack.
type MeshForces struct {
	DesignN float64 // normal to the tooth; Sejin rates its racks against this
	RadialN float64 // pushes the pinion out of mesh; the guides must carry it
}

// DesignForce returns Sejin's design and radial forces:
//
//	Fd = Sf · F / cos α
//	Fr = Fd · sin α
//
// forceN is the force along the rack, the peak or the mean; α is the largest
// pressure angle, under 90°.
//
// Source: Sejin, CRP selection.
func DesignForce(forceN, serviceFactor, pressureAngleDeg float64) (MeshForces, error) {
	var c checker
	c.nonNegative("forceN", forceN)
	c.positive("serviceFactor", serviceFactor)
	c.pressureAngle("pressureAngleDeg", pressureAngleDeg)
	sin, cos := math.Sincos(pressureAngleDeg * radPerDeg)
	design := serviceFactor * forceN / cos
	return result(c, MeshForces{design, design * sin})
}
