package sizing

import "math"

// RotaryAxis is a load on a ring gear, making a trapezoidal move.
type RotaryAxis struct {
	InertiaKgM2 float64 // of the load, without the ring
	SpeedRPM    float64 // top speed of the ring
	AccelS      float64
	DecelS      float64

	MassKg           float64
	LoadDiameterM    float64
	Friction         float64 // μ: 0.02 to 0.05 for open bearings, 0.1 to 0.2 for sealed
	ExternalTorqueNm float64 // opposes the motion in every phase
	UnbalanceNm      float64 // the largest moment that may drive the load as well as oppose it
	ServiceFactor    float64

	// Both are 0 in the first pass. The second pass, for a chosen ring, adds
	// its inertia; Sejin adds its mass too.
	RingInertiaKgM2 float64
	RingMassKg      float64
}

// RotaryLoads are the torques at the ring, as magnitudes.
type RotaryLoads struct {
	SpeedRadPerS                 float64 // ω
	AccelRadPerS2, DecelRadPerS2 float64 // α1, α3

	InertiaKgM2      float64 // J, load and ring
	FrictionTorqueNm float64

	AccelTorqueNm, SteadyTorqueNm, DecelTorqueNm float64 // T1, T2, T3

	PeakTorqueNm  float64 // the largest of the three
	TotalTorqueNm float64 // the peak times the service factor
}

// Loads returns the torque in each phase of the move:
//
//	Tf = μ·m·g·D
//	T1 = J·α1 + Tf + Te + U
//	T2 = Tf + Te + U
//	T3 = |J·α3 − Tf − Te| + U
//	T  = Sf · max(T1, T2, T3)
//
// with α1 = ω/t1 and α3 = ω/t3; J and m include the ring. Friction acts at the
// diameter D, not the radius, which errs on the safe side. So does the
// unbalance U, which is taken at its worst in every phase.
//
// Source: the ring selection of Kamo, RAS and Sejin, which has no U; Tf is Sejin's.
func (a RotaryAxis) Loads() (RotaryLoads, error) {
	var c checker
	c.positive("InertiaKgM2", a.InertiaKgM2)
	c.positive("SpeedRPM", a.SpeedRPM)
	c.positive("AccelS", a.AccelS)
	c.positive("DecelS", a.DecelS)
	c.nonNegative("MassKg", a.MassKg)
	c.nonNegative("LoadDiameterM", a.LoadDiameterM)
	c.nonNegative("Friction", a.Friction)
	c.nonNegative("ExternalTorqueNm", a.ExternalTorqueNm)
	c.nonNegative("UnbalanceNm", a.UnbalanceNm)
	c.positive("ServiceFactor", a.ServiceFactor)
	c.nonNegative("RingInertiaKgM2", a.RingInertiaKgM2)
	c.nonNegative("RingMassKg", a.RingMassKg)

	var l RotaryLoads
	l.SpeedRadPerS = a.SpeedRPM * radPerRPM
	l.AccelRadPerS2, l.DecelRadPerS2 = l.SpeedRadPerS/a.AccelS, l.SpeedRadPerS/a.DecelS
	l.InertiaKgM2 = a.InertiaKgM2 + a.RingInertiaKgM2
	l.FrictionTorqueNm = a.Friction * (a.MassKg + a.RingMassKg) * gravity * a.LoadDiameterM
	drag := l.FrictionTorqueNm + a.ExternalTorqueNm
	l.SteadyTorqueNm = drag + a.UnbalanceNm
	l.AccelTorqueNm = l.InertiaKgM2*l.AccelRadPerS2 + l.SteadyTorqueNm
	l.DecelTorqueNm = math.Abs(l.InertiaKgM2*l.DecelRadPerS2-drag) + a.UnbalanceNm
	l.PeakTorqueNm = max(l.AccelTorqueNm, l.DecelTorqueNm)
	l.TotalTorqueNm = a.ServiceFactor * l.PeakTorqueNm
	return result(c, l)
}
