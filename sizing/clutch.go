package sizing

// OverrunningTorque returns the torque in N·m on an engaged cam clutch:
//
//	T = 60000·P / (2π·N) · Sf
//
// P is the power through the clutch and N its speed while engaged. Sf runs
// from 1 with no shock to 6 with severe shock.
//
// Source: Tsubaki, selection for overrunning.
func OverrunningTorque(powerKW, speedRPM, serviceFactor float64) (float64, error) {
	return factoredTorque(powerKW, speedRPM, "serviceFactor", serviceFactor)
}

// OverrunningServiceFactor estimates Sf where the shock is not known:
//
//	Sf = S/100 · k
//
// S is the driver's starting torque as a percentage of its rated torque. k is
// the shock factor, at most 2.5, read from the vendor's chart against the
// ratio of driven to driving inertia.
//
// Source: Tsubaki, selection for overrunning.
func OverrunningServiceFactor(startingPercent, shockFactor float64) (float64, error) {
	var c checker
	c.positive("startingPercent", startingPercent)
	c.upTo("shockFactor", shockFactor, 2.5)
	return result(c, startingPercent/100*shockFactor)
}

func factoredTorque(powerKW, speedRPM float64, factorName string, factor float64) (float64, error) {
	var c checker
	c.positive("powerKW", powerKW)
	c.positive("speedRPM", speedRPM)
	c.positive(factorName, factor)
	return result(c, shaftTorqueNm(powerKW, speedRPM)*factor)
}

// CrankFeed is a cam clutch rocked by a crank, so that it feeds in steps. Give
// the inertia for formula A, the power and both lengths for formula B, or all.
type CrankFeed struct {
	StrokesPerMin float64 // N, equal to the crank's rpm
	FeedDeg       float64 // θ, at the clutch

	InertiaKgM2   float64 // of the load, referred to the clutch
	BrakeTorqueNm float64 // TB, referred to the clutch

	PowerKW float64
	CrankM  float64 // ℓ1
	ArmM    float64 // ℓ2, the swing arm on the clutch
}

// FeedLoads are the torque on an indexing clutch, and how hard it is worked.
type FeedLoads struct {
	ByInertiaNm float64 // formula A
	ByPowerNm   float64 // formula B
	TorqueNm    float64 // the larger

	RateDegPerMin float64 // N·θ
	// WithinGeneral reports θ ≤ 90° and N·θ ≤ 20000, the range of the ordinary
	// indexing clutches.
	WithinGeneral bool
	// WithinWideFeed reports N·θ ≤ 50000, the range for slow feeds through a
	// large angle. Only the MI-S series feeds more than 90°.
	WithinWideFeed bool
}

// Loads returns the torque on the clutch:
//
//	A: T = g·I·θ·N² / 101750 + TB
//	B: T = 60000·P / (2π·N) · ℓ2/ℓ1 · 2.5
//
// θ is in degrees. Both hold for a crank drive only.
//
// Source: Tsubaki, selection for indexing. Its formula A lacks g: as printed it
// gives kgf·m under the label N·m, 9.8 times too low.
func (f CrankFeed) Loads() (FeedLoads, error) {
	var c checker
	c.positive("StrokesPerMin", f.StrokesPerMin)
	c.upTo("FeedDeg", f.FeedDeg, 360)
	c.nonNegative("InertiaKgM2", f.InertiaKgM2)
	c.nonNegative("BrakeTorqueNm", f.BrakeTorqueNm)
	c.nonNegative("PowerKW", f.PowerKW)
	c.nonNegative("CrankM", f.CrankM)
	c.nonNegative("ArmM", f.ArmM)
	c.require(f.InertiaKgM2 > 0 || f.PowerKW > 0, "InertiaKgM2", f.InertiaKgM2,
		"a number above 0, unless PowerKW is given")

	var l FeedLoads
	l.ByInertiaNm = gravity*f.InertiaKgM2*f.FeedDeg*square(f.StrokesPerMin)/101750 + f.BrakeTorqueNm
	if f.PowerKW > 0 {
		c.positive("CrankM", f.CrankM)
		c.positive("ArmM", f.ArmM)
		l.ByPowerNm = shaftTorqueNm(f.PowerKW, f.StrokesPerMin) * f.ArmM / f.CrankM * 2.5
	}
	l.TorqueNm = max(l.ByInertiaNm, l.ByPowerNm)
	l.RateDegPerMin = f.StrokesPerMin * f.FeedDeg
	l.WithinGeneral = f.FeedDeg <= 90 && l.RateDegPerMin <= 20000
	l.WithinWideFeed = l.RateDegPerMin <= 50000
	return result(c, l)
}
