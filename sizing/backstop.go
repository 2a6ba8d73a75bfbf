package sizing

import "cmp"

// BeltConveyor is a loaded, rising belt that a backstop must hold.
type BeltConveyor struct {
	MovingMassKgPerM float64 // W: belt and idlers, without the material
	SpeedMPerMin     float64 // V
	CapacityTPerH    float64 // Qt: the most it can carry, not its usual load
	LiftM            float64 // h
	LengthM          float64 // ℓ: horizontal, from head pulley to tail pulley
	ShaftRPM         float64 // N, of the backstop's shaft
	ServiceFactor    float64 // 1.5 for a few stops a day, 2 for more

	RollerFriction    float64 // f; 0 stands for the usual 0.03
	LengthCorrectionM float64 // ℓ0; 0 stands for the usual 49
}

// BeltLoads are the powers that drive and resist a belt running backwards.
type BeltLoads struct {
	RollerFriction    float64 // as used
	LengthCorrectionM float64 // as used

	EmptyKW      float64 // P1
	HorizontalKW float64 // P2
	LiftKW       float64 // P3
	ReverseKW    float64 // Pr; 0 or less if friction holds the belt

	RunsBack bool    // whether Pr is above 0
	TorqueNm float64 // 0 if the belt cannot run back
}

// Backstop returns the torque that holds the belt:
//
//	P1 = 0.06·f·W·V·(ℓ + ℓ0) / 367
//	P2 = f·Qt·(ℓ + ℓ0) / 367
//	P3 = h·Qt / 367
//	Pr = P3 − 0.7·(P1 + P2)
//	T  = 60000·Pr / (2π·N) · Sf
//
// It holds for a belt loaded evenly along its length. A belt loaded only on
// its rising part has less friction to hold it: enter that part alone.
//
// Source: Tsubaki, selection for backstops, whose P2 prints r for ℓ.
func (b BeltConveyor) Backstop() (BeltLoads, error) {
	var c checker
	c.positive("MovingMassKgPerM", b.MovingMassKgPerM)
	c.positive("SpeedMPerMin", b.SpeedMPerMin)
	c.positive("CapacityTPerH", b.CapacityTPerH)
	c.nonNegative("LiftM", b.LiftM)
	c.positive("LengthM", b.LengthM)
	c.positive("ShaftRPM", b.ShaftRPM)
	c.positive("ServiceFactor", b.ServiceFactor)
	c.nonNegative("RollerFriction", b.RollerFriction)
	c.nonNegative("LengthCorrectionM", b.LengthCorrectionM)

	l := BeltLoads{RollerFriction: cmp.Or(b.RollerFriction, 0.03), LengthCorrectionM: cmp.Or(b.LengthCorrectionM, 49)}
	kWPerTPerH := l.RollerFriction * (b.LengthM + l.LengthCorrectionM) / 367
	l.EmptyKW = 0.06 * b.MovingMassKgPerM * b.SpeedMPerMin * kWPerTPerH
	l.HorizontalKW = b.CapacityTPerH * kWPerTPerH
	l.LiftKW = b.LiftM * b.CapacityTPerH / 367
	l.ReverseKW = l.LiftKW - 0.7*(l.EmptyKW+l.HorizontalKW)
	l.RunsBack = l.ReverseKW > 0
	l.TorqueNm = shaftTorqueNm(max(l.ReverseKW, 0), b.ShaftRPM) * b.ServiceFactor
	return result(c, l)
}

// BucketElevator is a loaded elevator that a backstop on its head shaft must hold.
type BucketElevator struct {
	LiftM             float64 // L
	SprocketDiameterM float64 // D, the head sprocket's pitch diameter
	CapacityTPerH     float64 // Qt: the most it can carry
	SpeedMPerMin      float64 // V
	ServiceFactor     float64 // 1.5 for a few stops a day, 2 for more
}

// BucketLoads are the load on the rising side of an elevator, and its torque.
type BucketLoads struct {
	MaterialKg float64
	ShaftRPM   float64 // of the head shaft
	TorqueNm   float64
}

// Backstop returns the torque that holds the elevator:
//
//	T = (L + D)·Qt·D·1000·g / (120·V) · Sf
//
// That is the weight of the material in the rising buckets, at the sprocket's
// radius. Friction is ignored, on the safe side.
//
// Source: Tsubaki, selection for backstops, which rounds 1000·g to 9800 and
// labels the result kW.
func (b BucketElevator) Backstop() (BucketLoads, error) {
	var c checker
	c.positive("LiftM", b.LiftM)
	c.positive("SprocketDiameterM", b.SprocketDiameterM)
	c.positive("CapacityTPerH", b.CapacityTPerH)
	c.positive("SpeedMPerMin", b.SpeedMPerMin)
	c.positive("ServiceFactor", b.ServiceFactor)

	radius := b.SprocketDiameterM / 2
	material := (b.LiftM + b.SprocketDiameterM) * 1000 * b.CapacityTPerH / (60 * b.SpeedMPerMin)
	return result(c, BucketLoads{
		MaterialKg: material,
		ShaftRPM:   b.SpeedMPerMin / 60 / radius / radPerRPM,
		TorqueNm:   material * gravity * radius * b.ServiceFactor,
	})
}

// StallTorque returns the torque in N·m on a backstop when its motor stalls
// against a jam or is wired backwards:
//
//	T = 60000·P / (2π·N) · S/100
//
// P is the motor's rated power, N the backstop's running speed, and S the
// motor's stall torque as a percentage of its rated torque. The vendor gives it
// for the BS series only.
//
// Source: Tsubaki, selection for backstops.
func StallTorque(powerKW, speedRPM, stallPercent float64) (float64, error) {
	torque, err := factoredTorque(powerKW, speedRPM, "stallPercent", stallPercent)
	return torque / 100, err
}

// RepeatedShockTorque returns the torque in N·m on a backstop that holds a
// spring over and over, as in a ball-throwing machine:
//
//	T = 3·F·ℓ
//
// F is the spring's largest force and ℓ the eccentricity at which it acts.
//
// Source: Tsubaki, selection for backstops.
func RepeatedShockTorque(springForceN, eccentricityM float64) (float64, error) {
	var c checker
	c.positive("springForceN", springForceN)
	c.positive("eccentricityM", eccentricityM)
	return result(c, 3*springForceN*eccentricityM)
}
