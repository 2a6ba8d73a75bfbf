package sizing

import "math"

// Carriage is a linear axis as it is loaded during one step of its cycle.
// Uphill is positive.
type Carriage struct {
	MassKg          float64 // all that moves on the guides, payload included
	CounterweightKg float64 // hangs on a rope that pulls the carriage uphill
	InclineDeg      float64 // 0 is level, 90 vertical
	Friction        float64 // μ: 0.005 to 0.02 for rolling guides, 0.1 to 0.2 for sliding
	BiasForceN      float64 // of a spring or cylinder; positive if it pushes uphill
	WorkForceN      float64 // opposes the motion
}

// CarriageLoads are the terms of the force along the rack.
type CarriageLoads struct {
	MassKg    float64 // M, all that is accelerated
	StaticN   float64 // S, signed: what holds the axis at rest
	FrictionN float64
	DragN     float64 // D, friction plus the work force
}

// Loads returns the terms of the force at acceleration a and velocity v:
//
//	F = M·a + S + sign(v)·D
//	M = m + c
//	S = m·g·sin θ − c·g − Fb
//	D = μ·m·g·cos θ + Fw
//
// A counterweight c takes weight off the drive and adds to its inertia, so it
// cannot be entered as a smaller mass. The rope is taken to be taut, which it is
// while the carriage accelerates uphill at less than g.
func (k Carriage) Loads() (CarriageLoads, error) {
	var c checker
	c.positive("MassKg", k.MassKg)
	c.nonNegative("CounterweightKg", k.CounterweightKg)
	c.incline("InclineDeg", k.InclineDeg)
	c.nonNegative("Friction", k.Friction)
	c.signed("BiasForceN", k.BiasForceN)
	c.nonNegative("WorkForceN", k.WorkForceN)
	weight, friction := onSlope(k.MassKg, k.Friction, k.InclineDeg)
	return result(c, CarriageLoads{
		MassKg: k.MassKg + k.CounterweightKg,
		// The conversion rounds the product, so that a true balance gives exactly 0.
		StaticN:   weight - float64(k.CounterweightKg*gravity) - k.BiasForceN,
		FrictionN: friction,
		DragN:     friction + k.WorkForceN,
	})
}

// onSlope returns the weight along a guide, and the friction on it.
func onSlope(massKg, friction, inclineDeg float64) (weightN, frictionN float64) {
	// The sine of the complement is exactly 0 on a vertical axis; the cosine is not.
	sin, cos := math.Sin(inclineDeg*radPerDeg), math.Sin((90-inclineDeg)*radPerDeg)
	return massKg * gravity * sin, friction * massKg * gravity * cos
}
