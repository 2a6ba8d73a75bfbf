package sizing

// IndexDrive is the input side of an indexer of a given size.
type IndexDrive struct {
	// TurretCoefficient is Ci, from the vendor's allowable-torque table. With 0
	// the turret's own inertia is left out, and the result is a lower bound.
	TurretCoefficient float64
	FrictionTorqueNm  float64 // Tx, at the input shaft with no load
	Efficiency        float64 // η from motor to camshaft, up to 1; Otsuka takes 0.6 to 0.8
}

// IndexInput is what the motor must deliver to the camshaft.
type IndexInput struct {
	TurretTorqueNm float64 // Tt, at the output shaft
	TorqueNm       float64 // Tc
	PowerKW        float64 // at the motor
}

// Input returns the peak torque at the camshaft, and the motor's power:
//
//	Tt = (Ci/100) · (N/50)²
//	Tc = 360/(n·θh) · ((A×V)m/Am · (Ti + Tt) + Vm·(Tf + Tw)) + Tx
//	P  = Tc·N / (9550·η)
//
// l gives Ti, Tf and Tw, without the service factor. The peaks of A×V and V do
// not coincide, so their sum errs on the safe side.
//
// Source: Otsuka, equations (17) to (21). Its (19) misprints A×V as A+V.
func (d IndexDrive) Input(m IndexMotion, l IndexLoads) (IndexInput, error) {
	var c checker
	m.check(&c)
	c.nonNegative("TurretCoefficient", d.TurretCoefficient)
	c.nonNegative("IndexDrive.FrictionTorqueNm", d.FrictionTorqueNm)
	c.upTo("Efficiency", d.Efficiency, 1)
	c.nonNegative("InertiaTorqueNm", l.InertiaTorqueNm)
	c.nonNegative("IndexLoads.FrictionTorqueNm", l.FrictionTorqueNm)
	c.nonNegative("WorkTorqueNm", l.WorkTorqueNm)

	var in IndexInput
	in.TurretTorqueNm = d.TurretCoefficient / 100 * square(m.CamshaftRPM/50)
	output := m.AVm/m.Am*(l.InertiaTorqueNm+in.TurretTorqueNm) + m.Vm*(l.FrictionTorqueNm+l.WorkTorqueNm)
	in.TorqueNm = 360/(float64(m.Stops)*m.CamAngleDeg)*output + d.FrictionTorqueNm
	in.PowerKW = in.TorqueNm * m.CamshaftRPM / (9550 * d.Efficiency)
	return result(c, in)
}

// CamLoad is a follower that a cam moves in a straight line.
type CamLoad struct {
	StrokeM     float64 // yh
	TimeS       float64 // th
	CamAngleDeg float64 // θh

	MassKg        float64 // W
	DampingNSPerM float64 // c
	SpringNPerM   float64 // k, of the return spring
	ForceN        float64 // F: the spring's preload, friction and work together
}

// CamTorque is the torque at a camshaft, term by term. A negative torque drives
// the camshaft.
type CamTorque struct {
	InertiaNm, ViscousNm, SpringNm, ForceNm float64
	TotalNm                                 float64
}

// Torque returns the torque at the camshaft at one instant of the move:
//
//	q = W·yh²/(θh·th²)·A·V + c·yh²/(θh·th)·V² + k·yh²/θh·S·V + F·yh/θh·V
//
// s, v and a are the motion law's dimensionless displacement, velocity and
// acceleration; θh is in radians. The camshaft turns at constant speed.
//
// Source: Otsuka, equation (16).
func (l CamLoad) Torque(s, v, a float64) (CamTorque, error) {
	var c checker
	c.positive("StrokeM", l.StrokeM)
	c.positive("TimeS", l.TimeS)
	c.upTo("CamAngleDeg", l.CamAngleDeg, 360)
	c.nonNegative("MassKg", l.MassKg)
	c.nonNegative("DampingNSPerM", l.DampingNSPerM)
	c.nonNegative("SpringNPerM", l.SpringNPerM)
	c.signed("ForceN", l.ForceN)
	c.signed("s", s)
	c.signed("v", v)
	c.signed("a", a)

	lever := l.StrokeM * v / (l.CamAngleDeg * radPerDeg) // dy/dθ
	q := CamTorque{
		InertiaNm: lever * l.MassKg * l.StrokeM * a / square(l.TimeS),
		ViscousNm: lever * l.DampingNSPerM * l.StrokeM * v / l.TimeS,
		SpringNm:  lever * l.SpringNPerM * l.StrokeM * s,
		ForceNm:   lever * l.ForceN,
	}
	q.TotalNm = q.InertiaNm + q.ViscousNm + q.SpringNm + q.ForceNm
	return result(c, q)
}

// TripTorque returns the setting in N·m for a TGX torque limiter, where the
// machine's own limit is not known:
//
//	T = 60000·P / (2π·N) · Sf
//
// P is the motor's rated power and N the speed of the limiter's shaft. Sf is
// 1.25 for ordinary starts and stops, and 1.5 for heavy shock or reversing.
//
// Source: Otsuka, TGX selection, which prints 954.9 for 9549: ten times too low.
func TripTorque(powerKW, speedRPM, serviceFactor float64) (float64, error) {
	return factoredTorque(powerKW, speedRPM, "serviceFactor", serviceFactor)
}

// LimiterStart is a drive that starts its load through a torque limiter. All
// figures are referred to the limiter's shaft.
type LimiterStart struct {
	StartingTorqueNm float64 // Ts, of the motor
	RunningTorqueNm  float64 // TL, of the load
	DriveInertiaKgM2 float64 // Is
	LoadInertiaKgM2  float64 // IL + It: the load and the limiter itself
}

// StartLoads are the torque through a limiter while the drive gathers speed.
type StartLoads struct {
	InertiaRatio float64 // K
	TorqueNm     float64 // Tt, without a service factor
}

// Loads returns the torque that the limiter must pass without tripping:
//
//	K  = (IL + It) / Is
//	Tt = (K·Ts + TL) / (1 + K)
//
// Both sides gather speed as one stiff body: backlash and twist add shock,
// for which the service factor stands.
//
// Source: Tsubaki, Shock Guard selection, in the technical data on its web site.
func (l LimiterStart) Loads() (StartLoads, error) {
	var c checker
	c.positive("StartingTorqueNm", l.StartingTorqueNm)
	c.nonNegative("RunningTorqueNm", l.RunningTorqueNm)
	c.positive("DriveInertiaKgM2", l.DriveInertiaKgM2)
	c.nonNegative("LoadInertiaKgM2", l.LoadInertiaKgM2)
	k := l.LoadInertiaKgM2 / l.DriveInertiaKgM2
	return result(c, StartLoads{k, (k*l.StartingTorqueNm + l.RunningTorqueNm) / (1 + k)})
}
