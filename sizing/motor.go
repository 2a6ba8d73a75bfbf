package sizing

import (
	"cmp"
	"fmt"
	"math"
)

// MotorDrive is a motor with its gearbox.
type MotorDrive struct {
	Ratio       float64 // motor turns for one turn of the output shaft; 1 with no gearbox
	Efficiency  float64 // of all between motor and load, up to 1
	InertiaKgM2 float64 // of rotor, brake and gearbox, at the motor's shaft; 0 if unknown
}

// ShaftPhase is a stretch of a cycle at the gearbox's output shaft. Speed,
// acceleration and torque are signed alike. A phase that takes no time counts
// for the peaks alone.
type ShaftPhase struct {
	TimeS         float64
	SpeedRPM      float64 // the highest in the phase; 0 in a dwell
	AccelRadPerS2 float64
	InertiaKgM2   float64 // of the load and the pinion, at this shaft
	TorqueNm      float64 // what the load needs at steady speed, or to be held
	UnbalanceNm   float64 // a further torque of either sign, taken at its worst
}

// MotorLoads are what a cycle asks of a motor, as magnitudes.
type MotorLoads struct {
	SpeedRPM        float64 // the highest
	PeakTorqueNm    float64
	RMSTorqueNm     float64 // over all the time, dwells included
	HoldingTorqueNm float64 // the largest in a dwell
	LoadInertiaKgM2 float64 // the largest, at the motor's shaft
	InertiaRatio    float64 // that over the drive's own; +Inf if the drive has none
}

// Loads returns the motor's speed and torques over a cycle:
//
//	T    = J·α + TL
//	Tm   = Jd·i·α + T/(i·η)   while the motor drives the load
//	Tm   = Jd·i·α + T·η/i     while the load drives the motor
//	Tm   = T/i                at rest
//	Trms = √(Σ Tm²·t / Σ t)
//
// J, α and TL are each phase's; i, η and Jd are the drive's. The losses always
// oppose the motion, so they help in braking and lowering. At rest they are given
// no credit. One efficiency serves both ways, which does not hold for a worm gear.
func (d MotorDrive) Loads(cycle []ShaftPhase) (MotorLoads, error) {
	var c checker
	c.positive("Ratio", d.Ratio)
	c.upTo("Efficiency", d.Efficiency, 1)
	if d.InertiaKgM2 != 0 {
		c.positive("InertiaKgM2", d.InertiaKgM2)
	}
	driving, driven := 1/(d.Ratio*d.Efficiency), d.Efficiency/d.Ratio

	var l MotorLoads
	var heat, time float64
	for i := range cycle {
		p := &cycle[i]
		if !p.valid() {
			p.blame(&c, i)
			break
		}
		load := p.InertiaKgM2*p.AccelRadPerS2 + p.TorqueNm
		var torque float64
		if way := cmp.Or(p.SpeedRPM, p.AccelRadPerS2); way == 0 {
			torque = (math.Abs(load) + p.UnbalanceNm) / d.Ratio
			l.HoldingTorqueNm = max(l.HoldingTorqueNm, torque)
		} else {
			own := d.InertiaKgM2 * d.Ratio * p.AccelRadPerS2
			for _, t := range [2]float64{load + p.UnbalanceNm, load - p.UnbalanceNm} {
				gain := driving
				if (t < 0) != (way < 0) {
					gain = driven
				}
				torque = max(torque, math.Abs(own+t*gain))
			}
		}
		heat, time = heat+torque*torque*p.TimeS, time+p.TimeS
		l.PeakTorqueNm = max(l.PeakTorqueNm, torque)
		l.SpeedRPM = max(l.SpeedRPM, math.Abs(p.SpeedRPM))
		l.LoadInertiaKgM2 = max(l.LoadInertiaKgM2, p.InertiaKgM2)
	}
	c.require(time > 0, "the sum of TimeS", 0, "at least one phase that takes time")
	l.SpeedRPM *= d.Ratio
	l.RMSTorqueNm = math.Sqrt(heat / time)
	l.LoadInertiaKgM2 /= square(d.Ratio)
	l.InertiaRatio = math.Inf(1)
	if d.InertiaKgM2 > 0 {
		l.InertiaRatio = l.LoadInertiaKgM2 / d.InertiaKgM2
	}
	return result(c, l)
}

// valid is blame's verdict, at less cost.
func (p *ShaftPhase) valid() bool {
	return p.TimeS >= 0 && p.InertiaKgM2 >= 0 && p.UnbalanceNm >= 0 &&
		p.TimeS <= largest && p.InertiaKgM2 <= largest && p.UnbalanceNm <= largest &&
		math.Abs(p.SpeedRPM) <= largest && math.Abs(p.AccelRadPerS2) <= largest && math.Abs(p.TorqueNm) <= largest
}

func (p *ShaftPhase) blame(c *checker, i int) {
	name := fmt.Sprintf("cycle[%d].", i)
	c.nonNegative(name+"TimeS", p.TimeS)
	c.signed(name+"SpeedRPM", p.SpeedRPM)
	c.signed(name+"AccelRadPerS2", p.AccelRadPerS2)
	c.nonNegative(name+"InertiaKgM2", p.InertiaKgM2)
	c.signed(name+"TorqueNm", p.TorqueNm)
	c.nonNegative(name+"UnbalanceNm", p.UnbalanceNm)
}
