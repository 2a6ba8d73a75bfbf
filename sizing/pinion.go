package sizing

import "math"

// PinionLoads are what a motor and its gearbox must deliver to a pinion. The
// pinion's own inertia, the drive's, and the drive's losses come on top.
type PinionLoads struct {
	TorqueNm float64
	SpeedRPM float64
	PowerKW  float64

	TangentialN float64 // along the pitch line
	RadialN     float64 // pushes the pinion out of mesh
}

// RackDrive is a pinion on a rack.
type RackDrive struct {
	ForceN           float64 // along the rack
	SpeedMPerS       float64
	LeadMM           float64 // travel for one turn of the pinion
	PressureAngleDeg float64
}

// Pinion returns the loads at the pinion:
//
//	T  = F · lead / 2π
//	n  = 60 · v / lead
//	P  = F · v
//	Fr = F · tan α
//
// The lead gives the true pitch radius; catalogs round the pitch diameter. Fr
// is the radial force of [DesignForce] without a service factor.
func (d RackDrive) Pinion() (PinionLoads, error) {
	var c checker
	c.nonNegative("ForceN", d.ForceN)
	c.nonNegative("SpeedMPerS", d.SpeedMPerS)
	c.positive("LeadMM", d.LeadMM)
	c.pressureAngle("PressureAngleDeg", d.PressureAngleDeg)
	return result(c, PinionLoads{
		TorqueNm:    d.ForceN * d.LeadMM / (2000 * math.Pi),
		SpeedRPM:    60000 * d.SpeedMPerS / d.LeadMM,
		PowerKW:     d.ForceN * d.SpeedMPerS / 1000,
		TangentialN: d.ForceN,
		RadialN:     d.ForceN * math.Tan(d.PressureAngleDeg*radPerDeg),
	})
}

// RingDrive is a pinion on a ring gear.
type RingDrive struct {
	TorqueNm         float64 // at the ring
	SpeedRPM         float64 // of the ring
	Ratio            float64 // ring teeth over pinion rollers
	PinionDiameterMM float64 // pitch diameter
	PressureAngleDeg float64
}

// Pinion returns the loads at the pinion:
//
//	Tp = T / i
//	np = n · i
//	Ft = 2·Tp / Dp
//	Fr = Ft · sin α
//
// The sine is the vendor's: the tangent that geometry gives is 6% more at 20°.
//
// Source: Sejin, CGE and CGI selection, step 7.
func (d RingDrive) Pinion() (PinionLoads, error) {
	var c checker
	c.nonNegative("TorqueNm", d.TorqueNm)
	c.nonNegative("SpeedRPM", d.SpeedRPM)
	c.positive("Ratio", d.Ratio)
	c.positive("PinionDiameterMM", d.PinionDiameterMM)
	c.pressureAngle("PressureAngleDeg", d.PressureAngleDeg)
	l := PinionLoads{
		TorqueNm: d.TorqueNm / d.Ratio,
		SpeedRPM: d.SpeedRPM * d.Ratio,
		PowerKW:  shaftPowerKW(d.TorqueNm, d.SpeedRPM),
	}
	l.TangentialN = 2000 * l.TorqueNm / d.PinionDiameterMM
	l.RadialN = l.TangentialN * math.Sin(d.PressureAngleDeg*radPerDeg)
	return result(c, l)
}
