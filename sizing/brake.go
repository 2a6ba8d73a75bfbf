package sizing

import "math"

// BrakeStop is a motor's brake that closes at speed, as it does when the power fails.
// The load's figures are at the gearbox's output shaft.
type BrakeStop struct {
	BrakeTorqueNm    float64 // Tb, at the motor's shaft
	Ratio            float64 // i
	Efficiency       float64 // η, up to 1
	DriveInertiaKgM2 float64 // Jd: rotor, brake and gearbox, at the motor's shaft; 0 if unknown

	LoadInertiaKgM2 float64 // J; for a rack, the moving mass × r²
	DrivingTorqueNm float64 // W, with which the load drives itself on; for a rack, the net weight × r
	SpeedRPM        float64
}

// BrakeLoads are what a stop does at the gearbox's output shaft. For a rack, divide
// the torque by the pinion's radius, and multiply the angle by it.
type BrakeLoads struct {
	BrakingNm        float64 // Tb′
	DriveInertiaKgM2 float64 // Jd′
	DecelRadPerS2    float64 // α
	TorqueNm         float64 // T, through the teeth
	Stops            bool    // whether α is above 0
	AngleRad         float64 // φ; 0 if it never stops
}

// Loads returns the torque on the teeth while the brake stops the load:
//
//	Tb′ = Tb·i/η
//	Jd′ = Jd·i²/η
//	α   = (Tb′ − W) / (J + Jd′)
//	T   = Tb′ − Jd′·α
//	φ   = ω² / 2α
//
// The load drives the gearbox, so its losses add to the braking. Part of the brake's
// torque goes to stop the rotor. The brake is taken to give its whole torque at once: add the
// travel during its delay to φ. Friction in the guides, and shock from backlash, are left out.
//
// This is plain mechanics, and no vendor's method.
func (b BrakeStop) Loads() (BrakeLoads, error) {
	var c checker
	c.positive("BrakeTorqueNm", b.BrakeTorqueNm)
	c.positive("Ratio", b.Ratio)
	c.upTo("Efficiency", b.Efficiency, 1)
	c.nonNegative("DriveInertiaKgM2", b.DriveInertiaKgM2)
	c.positive("LoadInertiaKgM2", b.LoadInertiaKgM2)
	c.signed("DrivingTorqueNm", b.DrivingTorqueNm)
	c.nonNegative("SpeedRPM", b.SpeedRPM)

	gain := b.Ratio / b.Efficiency
	l := BrakeLoads{BrakingNm: b.BrakeTorqueNm * gain, DriveInertiaKgM2: b.DriveInertiaKgM2 * b.Ratio * gain}
	inertia := b.LoadInertiaKgM2 + l.DriveInertiaKgM2
	l.DecelRadPerS2 = (l.BrakingNm - b.DrivingTorqueNm) / inertia
	// This form of T does not lose its digits under a heavy rotor.
	l.TorqueNm = math.Abs(b.LoadInertiaKgM2*l.BrakingNm+l.DriveInertiaKgM2*b.DrivingTorqueNm) / inertia
	l.Stops = l.DecelRadPerS2 > 0
	if l.Stops {
		l.AngleRad = square(b.SpeedRPM*radPerRPM) / (2 * l.DecelRadPerS2)
	}
	return result(c, l)
}

// leastHoldingFactor allows for a lining that is worn or oily.
const leastHoldingFactor = 1.5

// HoldingBrakeTorque returns the torque in N·m that a brake needs to hold a load at rest:
//
//	Tb = max(Sf, 1.5) · Th
//
// Th is the load's torque at the brake. The least factor of 1.5 is our rule, and no vendor's.
// A safety standard for the machine may ask for more.
func HoldingBrakeTorque(holdingNm, serviceFactor float64) (float64, error) {
	var c checker
	c.nonNegative("holdingNm", holdingNm)
	c.positive("serviceFactor", serviceFactor)
	return result(c, max(serviceFactor, leastHoldingFactor)*holdingNm)
}
