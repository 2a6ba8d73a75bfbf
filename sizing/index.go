package sizing

import "math"

// CamTiming is an indexing cycle as the camshaft sees it.
type CamTiming struct {
	CamAngleDeg   float64 // θh, the camshaft's turn during one index
	TotalAngleDeg float64 // of all indexes in a turn: the angle in an order code
	CamshaftRPM   float64
}

// IndexTiming returns the cam angle and speed for a cycle of one index and one
// rest:
//
//	θh = 360 · th / (th + td) / z
//	N  = 60 / (th + td) / z
//
// th is indexS and td is dwellS. z is the cam's number of dwells, 1 or 2: a
// two-dwell cam indexes twice a turn, so it turns at half the cycle rate.
//
// Source: Otsuka, equation (2)-1 and the selection examples.
func IndexTiming(indexS, dwellS float64, dwells int) (CamTiming, error) {
	var c checker
	c.positive("indexS", indexS)
	c.nonNegative("dwellS", dwellS)
	z, cycle := float64(dwells), indexS+dwellS
	c.require(dwells == 1 || dwells == 2, "dwells", z, "1 or 2")
	total := 360 * (indexS / cycle)
	return result(c, CamTiming{total / z, total, 60 / cycle / z})
}

// IndexTimingForAngle returns the timing of a camshaft that stops in the dwell,
// whose speed comes from the cam's own angle and not from the cycle:
//
//	θh = θ / z
//	N  = θh / (6·th)
//
// θ is totalAngleDeg, the angle in an order code; th and z are as for
// [IndexTiming]. The camshaft must be back at full speed when the index begins.
//
// Source: Otsuka, equation (2)-1, solved for N.
func IndexTimingForAngle(indexS, totalAngleDeg float64, dwells int) (CamTiming, error) {
	var c checker
	c.positive("indexS", indexS)
	c.upTo("totalAngleDeg", totalAngleDeg, 360)
	z := float64(dwells)
	c.require(dwells == 1 || dwells == 2, "dwells", z, "1 or 2")
	return result(c, CamTiming{totalAngleDeg / z, totalAngleDeg, totalAngleDeg / z / (6 * indexS)})
}

// IndexMotion is the motion of an indexer's output shaft.
type IndexMotion struct {
	Stops       int     // n, in one turn of the output shaft
	CamAngleDeg float64 // θh, for one index
	CamshaftRPM float64 // N

	// The motion law's dimensionless peaks, as magnitudes: velocity,
	// acceleration, and their product (A×V)m. The modified sine has 1.76, 5.53
	// and 5.46.
	Vm, Am, AVm float64
}

func (m IndexMotion) check(c *checker) {
	c.count("Stops", m.Stops, 1)
	c.upTo("CamAngleDeg", m.CamAngleDeg, 360)
	c.positive("CamshaftRPM", m.CamshaftRPM)
	c.positive("Vm", m.Vm)
	c.positive("Am", m.Am)
	c.positive("AVm", m.AVm)
}

// IndexLoads are the loads on an indexer, all referred to its output shaft.
type IndexLoads struct {
	IndexS        float64 // th
	StepRad       float64 // τh
	AccelRadPerS2 float64 // the peak

	InertiaKgM2      float64
	InertiaTorqueNm  float64 // Ti
	FrictionTorqueNm float64 // Tf
	WorkTorqueNm     float64 // Tw
	LoadTorqueNm     float64 // To, with the service factor

	// UsualServiceFactor is Otsuka's for this drive: 1.5 for a table and 2 for
	// a conveyor, and 0.5 more for either through gears.
	UsualServiceFactor float64
}

// complete adds equations (2) to (4) and (7) to a load already referred to the
// output shaft.
func (l IndexLoads) complete(m IndexMotion, serviceFactor float64, geared bool) IndexLoads {
	l.IndexS = 60 / m.CamshaftRPM * m.CamAngleDeg / 360
	l.StepRad = 2 * math.Pi / float64(m.Stops)
	l.AccelRadPerS2 = l.StepRad / square(l.IndexS) * m.Am
	l.InertiaTorqueNm = l.InertiaKgM2 * l.AccelRadPerS2
	l.LoadTorqueNm = (l.InertiaTorqueNm + l.FrictionTorqueNm + l.WorkTorqueNm) * serviceFactor
	if geared {
		l.UsualServiceFactor += 0.5
	}
	return l
}

// IndexTable is a turntable, on the indexer's output shaft or geared to it.
type IndexTable struct {
	InertiaKgM2     float64 // about the table's own axis
	MassKg          float64
	Friction        float64 // μ
	FrictionRadiusM float64
	WorkForceN      float64 // opposes the table while it moves
	WorkRadiusM     float64
	ServiceFactor   float64

	// TableStops is ne, the stops in one turn of a geared table. It is 0 for a
	// table on the output shaft.
	TableStops int
	// TableStepDeg is a geared table's turn at each index, in place of TableStops.
	TableStepDeg float64
	// ShaftInertiaKgM2 is whatever else turns with the output shaft, such as a gear.
	ShaftInertiaKgM2 float64
}

// Loads returns the torque at the output shaft:
//
//	a  = (72π/n) · (N/θh)² · Am
//	Ti = I · (n/ne)² · a
//	Tf = μ·g·W·Rf · (n/ne)
//	Tw = Fw·Rw · (n/ne)
//	To = (Ti + Tf + Tw) · Sf
//
// n/ne is 1 for a direct drive, and ne is 360° ÷ TableStepDeg if that is given.
// The drive is taken to be stiff and free of
// backlash; the service factor stands for the rest.
//
// Source: Otsuka, equations (1) to (10) and table 1-2.
func (t IndexTable) Loads(m IndexMotion) (IndexLoads, error) {
	var c checker
	m.check(&c)
	c.positive("InertiaKgM2", t.InertiaKgM2)
	c.nonNegative("MassKg", t.MassKg)
	c.nonNegative("Friction", t.Friction)
	c.nonNegative("FrictionRadiusM", t.FrictionRadiusM)
	c.nonNegative("WorkForceN", t.WorkForceN)
	c.nonNegative("WorkRadiusM", t.WorkRadiusM)
	c.positive("ServiceFactor", t.ServiceFactor)
	c.count("TableStops", t.TableStops, 0)
	c.nonNegative("ShaftInertiaKgM2", t.ShaftInertiaKgM2)
	c.nonNegative("TableStepDeg", t.TableStepDeg)

	gearing, geared := 1.0, t.TableStops > 0 || t.TableStepDeg > 0
	if t.TableStepDeg > 0 {
		gearing = float64(m.Stops) * t.TableStepDeg / 360
	} else if geared {
		gearing = float64(m.Stops) / float64(t.TableStops)
	}
	l := IndexLoads{
		InertiaKgM2:        t.InertiaKgM2*square(gearing) + t.ShaftInertiaKgM2,
		FrictionTorqueNm:   t.Friction * gravity * t.MassKg * t.FrictionRadiusM * gearing,
		WorkTorqueNm:       t.WorkForceN * t.WorkRadiusM * gearing,
		UsualServiceFactor: 1.5,
	}.complete(m, t.ServiceFactor, geared)
	return result(c, l)
}

// IndexConveyor is a level conveyor that advances one pitch at each index.
type IndexConveyor struct {
	PitchM         float64
	MassKg         float64 // all that moves: chain, fixtures and work
	FrictionMassKg float64 // the part of it that slides on the guides
	Friction       float64 // μ
	WorkForceN     float64 // opposes the conveyor while it moves
	ServiceFactor  float64

	// Geared is set if gears or a chain stand between indexer and drive wheel.
	// Their ratio does not change the torque.
	Geared bool
	// ShaftInertiaKgM2 is that of wheels and gears, referred to the output shaft.
	ShaftInertiaKgM2 float64
}

// Loads returns the torque at the output shaft:
//
//	R  = n·Pc / 2π
//	Ti = W·R²·a = (18·W·n/π) · (Pc·N/θh)² · Am
//	Tf = μ·g·Wf·R
//	Tw = Fw·R
//	To = (Ti + Tf + Tw) · Sf
//
// R is the radius at which the conveyor acts on the output shaft, and a is as
// for [IndexTable.Loads]. Slack and stretch of the chain are not modelled.
//
// Source: Otsuka, equations (11) to (15) and table 1-2.
func (v IndexConveyor) Loads(m IndexMotion) (IndexLoads, error) {
	var c checker
	m.check(&c)
	c.positive("PitchM", v.PitchM)
	c.positive("MassKg", v.MassKg)
	c.nonNegative("FrictionMassKg", v.FrictionMassKg)
	c.nonNegative("Friction", v.Friction)
	c.nonNegative("WorkForceN", v.WorkForceN)
	c.positive("ServiceFactor", v.ServiceFactor)
	c.nonNegative("ShaftInertiaKgM2", v.ShaftInertiaKgM2)

	radius := float64(m.Stops) * v.PitchM / (2 * math.Pi)
	return result(c, IndexLoads{
		InertiaKgM2:        v.MassKg*square(radius) + v.ShaftInertiaKgM2,
		FrictionTorqueNm:   v.Friction * gravity * v.FrictionMassKg * radius,
		WorkTorqueNm:       v.WorkForceN * radius,
		UsualServiceFactor: 2,
	}.complete(m, v.ServiceFactor, v.Geared))
}
