package sizing

import "math"

// A MotorPoint is a speed and a torque at a motor's shaft, as magnitudes.
type MotorPoint struct {
	SpeedRPM float64 `json:"speed_rpm"`
	TorqueNm float64 `json:"torque_nm"`
}

// Points returns the motor's speed and torque in each phase, by the formulas of [MotorDrive.Loads].
func (d MotorDrive) Points(cycle []ShaftPhase) ([]MotorPoint, error) {
	if c := d.check(cycle); c.err != nil {
		return nil, c.err
	}
	points, gears := make([]MotorPoint, len(cycle)), d.gearing()
	for i := range cycle {
		points[i] = gears.point(&cycle[i], d.Ratio)
	}
	return points, nil
}

func (g *gearing) point(p *ShaftPhase, ratio float64) MotorPoint {
	torque, _ := g.torque(p)
	return MotorPoint{math.Abs(p.SpeedRPM) * ratio, torque}
}

// CurveLoads are the point of a cycle that comes nearest to a motor's curve, or goes farthest over it.
type CurveLoads struct {
	Point     MotorPoint
	AllowedNm float64 // at that speed
}

// Against compares every phase with the motor's curve of peak torque against speed.
//
// The curve has rising speeds, and straight lines join its points. Below its first point and
// above its last it is level, so check the top speed apart. A motor passes through every lower
// speed on its way, so where the curve rises again, its lowest torque so far counts.
func (d MotorDrive) Against(curve []MotorPoint, cycle []ShaftPhase) (CurveLoads, error) {
	c := d.check(cycle)
	c.count("len(curve)", len(curve), 1)
	for i, p := range curve {
		c.nonNegative("curve.SpeedRPM", p.SpeedRPM)
		c.positive("curve.TorqueNm", p.TorqueNm)
		c.require(i == 0 || p.SpeedRPM > curve[i-1].SpeedRPM, "curve.SpeedRPM", p.SpeedRPM,
			"more than the speed before it")
	}
	if c.err != nil {
		return CurveLoads{}, c.err
	}
	worst, gears := CurveLoads{AllowedNm: curve[0].TorqueNm}, d.gearing()
	for i := range cycle {
		p := gears.point(&cycle[i], d.Ratio)
		if allowed := allowedAt(curve, p.SpeedRPM); p.TorqueNm*worst.AllowedNm > worst.Point.TorqueNm*allowed {
			worst = CurveLoads{p, allowed}
		}
	}
	return worst, nil
}

func allowedAt(curve []MotorPoint, rpm float64) float64 {
	allowed := curve[0].TorqueNm
	for i := 1; i < len(curve) && rpm > curve[i-1].SpeedRPM; i++ {
		from, to := curve[i-1], curve[i]
		share := min(1, (rpm-from.SpeedRPM)/(to.SpeedRPM-from.SpeedRPM))
		allowed = min(allowed, from.TorqueNm*(1-share)+to.TorqueNm*share)
	}
	return allowed
}
