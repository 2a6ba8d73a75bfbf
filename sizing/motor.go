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
	InertiaKgM2 float64 // of rotor and brake; 0 if unknown

	// GearboxInertiaKgM2 is at the motor's shaft. In the inertia ratio it is load.
	GearboxInertiaKgM2 float64
	// ThermalTimeS is τ, the time constant of the motor's heating; 0 stands for one that is endless.
	ThermalTimeS float64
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

	// MeanSpeedRPM is for the energy, and is half the highest on a ramp from rest. 0 stands for SpeedRPM.
	MeanSpeedRPM float64
}

// MotorLoads are what a cycle asks of a motor, as magnitudes.
type MotorLoads struct {
	SpeedRPM        float64 // the highest
	PeakTorqueNm    float64
	RMSTorqueNm     float64 // over all the time, dwells included
	HoldingTorqueNm float64 // the largest in a dwell
	LoadInertiaKgM2 float64 // the largest, at the motor's shaft, with the gearbox
	InertiaRatio    float64 // that over the motor's own; +Inf if the motor has none

	ThermalTorqueNm float64 // the steady torque that heats the motor as much as the cycle does at its worst
	RegenEnergyJ    float64 // what the motor takes back in one cycle
	RegenPowerW     float64 // the most that it takes back at any instant
}

// Loads returns the motor's speed and torques over a cycle:
//
//	T    = J·α + TL
//	Tm   = Jd·i·α + T/(i·η)   while the motor drives the load
//	Tm   = Jd·i·α + T·η/i     while the load drives the motor
//	Tm   = T/i                at rest
//	Trms = √(Σ Tm²·t / Σ t)
//
// J, α and TL are each phase's; i and η are the drive's, and Jd is that of motor and gearbox.
// The losses always oppose the motion, so they help in braking and lowering. At rest they are given
// no credit. One efficiency serves both ways, which does not hold for a worm gear.
//
// The thermal torque is the greatest √θ, once the cycle has repeated for long enough:
//
//	τ·θ′ = Tm² − θ
//
// That takes the motor for one body. Its winding heats faster than its case, so give the
// winding's time constant. The energy taken back is ∫ −Tm·ω dt wherever Tm opposes ω. It has no
// credit for losses in the winding or for the amplifier's capacitors, which is safe for a resistor.
// These models are ours, and no vendor's.
func (d MotorDrive) Loads(cycle []ShaftPhase) (MotorLoads, error) {
	c := d.check(cycle)
	if c.err != nil {
		return MotorLoads{}, c.err
	}
	var l MotorLoads
	var heat, time float64
	gears := d.gearing()
	for i := range cycle {
		p := &cycle[i]
		torque, braking := gears.torque(p)
		if p.SpeedRPM == 0 && p.AccelRadPerS2 == 0 {
			l.HoldingTorqueNm = max(l.HoldingTorqueNm, torque)
		}
		heat, time = heat+torque*torque*p.TimeS, time+p.TimeS
		l.PeakTorqueNm = greater(l.PeakTorqueNm, torque)
		l.SpeedRPM = greater(l.SpeedRPM, math.Abs(p.SpeedRPM))
		l.LoadInertiaKgM2 = greater(l.LoadInertiaKgM2, p.InertiaKgM2)
		if braking > 0 {
			perRPM := braking * d.Ratio * radPerRPM
			l.RegenPowerW = greater(l.RegenPowerW, perRPM*math.Abs(p.SpeedRPM))
			l.RegenEnergyJ += perRPM * math.Abs(cmp.Or(p.MeanSpeedRPM, p.SpeedRPM)) * p.TimeS
		}
	}
	c.require(time > 0, "the sum of TimeS", 0, "at least one phase that takes time")
	l.SpeedRPM *= d.Ratio
	l.RMSTorqueNm = math.Sqrt(heat / time)
	l.ThermalTorqueNm = max(l.RMSTorqueNm, d.thermalTorque(cycle, time))
	l.LoadInertiaKgM2 = l.LoadInertiaKgM2/square(d.Ratio) + d.GearboxInertiaKgM2
	l.InertiaRatio = math.Inf(1)
	if d.InertiaKgM2 > 0 {
		l.InertiaRatio = l.LoadInertiaKgM2 / d.InertiaKgM2
	}
	return result(c, l)
}

func (d *MotorDrive) check(cycle []ShaftPhase) (c checker) {
	c.positive("Ratio", d.Ratio)
	c.upTo("Efficiency", d.Efficiency, 1)
	if d.InertiaKgM2 != 0 {
		c.positive("InertiaKgM2", d.InertiaKgM2)
	}
	c.nonNegative("GearboxInertiaKgM2", d.GearboxInertiaKgM2)
	c.nonNegative("ThermalTimeS", d.ThermalTimeS)
	for i := 0; i < len(cycle) && c.err == nil; i++ {
		if !cycle[i].valid() {
			cycle[i].blame(&c, i)
		}
	}
	return c
}

// gearing has what takes a phase from the output shaft to the motor's.
type gearing struct{ ownKgM2, driving, driven, atRest float64 }

func (d *MotorDrive) gearing() gearing {
	ownKgM2 := (d.InertiaKgM2 + d.GearboxInertiaKgM2) * d.Ratio
	return gearing{ownKgM2, 1 / (d.Ratio * d.Efficiency), d.Efficiency / d.Ratio, 1 / d.Ratio}
}

// torque returns the size of the motor's torque in a phase, and the most with which it opposes the motion.
func (g *gearing) torque(p *ShaftPhase) (size, braking float64) {
	load, own := p.InertiaKgM2*p.AccelRadPerS2+p.TorqueNm, g.ownKgM2*p.AccelRadPerS2
	switch way := cmp.Or(p.SpeedRPM, p.AccelRadPerS2); {
	case way == 0:
		return (math.Abs(load) + p.UnbalanceNm) * g.atRest, 0
	case way < 0: // from here on, a positive torque drives
		load, own = -load, -own
	}
	least, most := own+g.through(load-p.UnbalanceNm), own+g.through(load+p.UnbalanceNm)
	return greater(most, -least), -least
}

func (g *gearing) through(torque float64) float64 {
	if torque < 0 {
		return torque * g.driven
	}
	return torque * g.driving
}

// greater is max for numbers that are not NaN. The search for a ratio spends much of its time here.
func greater(a, b float64) float64 {
	if b > a {
		return b
	}
	return a
}

// thermalTorque runs the cycle from cold to find the heat at which it repeats, and then from that heat.
func (d *MotorDrive) thermalTorque(cycle []ShaftPhase, timeS float64) float64 {
	if d.ThermalTimeS == 0 {
		return 0
	}
	gears := d.gearing()
	run := func(heat float64) (end, hottest float64) {
		for i := range cycle {
			if p := &cycle[i]; p.TimeS > 0 {
				torque, _ := gears.torque(p)
				heat += (torque*torque - heat) * settled(p.TimeS/d.ThermalTimeS)
				hottest = greater(hottest, heat)
			}
		}
		return heat, hottest
	}
	// Of the heat at the start, this share is gone by the end.
	lost := settled(timeS / d.ThermalTimeS)
	if lost < 1e-15 { // the motor cannot follow the cycle, and the RMS is exact
		return 0
	}
	gained, _ := run(0)
	_, hottest := run(gained / lost)
	return math.Sqrt(hottest)
}

// settled is 1 − e⁻ˣ. Nearly all phases are short, and for them the series is as exact and much faster.
func settled(x float64) float64 {
	if x < 0.004 {
		return x * (1 - x*(1.0/2-x*(1.0/6-x*(1.0/24-x*(1.0/120)))))
	}
	return -math.Expm1(-x)
}

// valid is blame's verdict, at less cost.
func (p *ShaftPhase) valid() bool {
	return p.TimeS >= 0 && p.InertiaKgM2 >= 0 && p.UnbalanceNm >= 0 &&
		p.TimeS <= largest && p.InertiaKgM2 <= largest && p.UnbalanceNm <= largest &&
		math.Abs(p.SpeedRPM) <= largest && math.Abs(p.MeanSpeedRPM) <= largest &&
		math.Abs(p.AccelRadPerS2) <= largest && math.Abs(p.TorqueNm) <= largest
}

func (p *ShaftPhase) blame(c *checker, i int) {
	name := fmt.Sprintf("cycle[%d].", i)
	c.nonNegative(name+"TimeS", p.TimeS)
	c.signed(name+"SpeedRPM", p.SpeedRPM)
	c.signed(name+"MeanSpeedRPM", p.MeanSpeedRPM)
	c.signed(name+"AccelRadPerS2", p.AccelRadPerS2)
	c.nonNegative(name+"InertiaKgM2", p.InertiaKgM2)
	c.signed(name+"TorqueNm", p.TorqueNm)
	c.nonNegative(name+"UnbalanceNm", p.UnbalanceNm)
}
