package life

import (
	"cmp"
	"fmt"
	"math"
)

// Phase is a stretch of a duty cycle at one load and one speed. The signs of
// Load and Speed are ignored, so a trace from a drive can be used as recorded.
type Phase struct {
	Load  float64 // force or torque
	Speed float64 // mean over the phase: half the top speed on a ramp from rest
	TimeS float64
}

// MeanLoad returns the constant load that wears a roller as much as the duty
// cycle does:
//
//	Tm = (Σ nᵢ·tᵢ·|Tᵢ|^(10/3) / Σ nᵢ·tᵢ)^(3/10)
//
// Tᵢ, nᵢ and tᵢ are each phase's Load, Speed and TimeS. Phases are weighted by
// revolutions, so a load held at standstill does not count: check it against
// the static rating. At least one phase must move. The time taken is linear in
// the number of phases, and nothing is allocated.
//
// This is Kamo's and RAS's method; Sejin uses [MeanLoadByTime].
func MeanLoad(phases []Phase) (float64, error) { return meanLoad(phases, exponent, true) }

// MeanLoadByTime returns the mean load with phases weighted by time alone:
//
//	Fm = (Σ tᵢ·|Fᵢ|^(10/3) / Σ tᵢ)^(3/10)
//
// Fᵢ and tᵢ are each phase's Load and TimeS. Ramps weigh twice as much as in
// [MeanLoad], and an idle phase lowers the mean, so leave idle phases out.
//
// This is Sejin's method. Its catalog prints the exponent as 10 and as 3; only
// 10/3 gives the result of its worked example.
func MeanLoadByTime(phases []Phase) (float64, error) { return meanLoad(phases, exponent, false) }

// PowerMean is [MeanLoad] for a part whose life falls with another power p of
// the load, such as 3 for a ball bearing or a ball screw:
//
//	Fm = (Σ nᵢ·tᵢ·|Fᵢ|^p / Σ nᵢ·tᵢ)^(1/p)
//
// p is from 0.01 to 100.
func PowerMean(phases []Phase, p float64) (float64, error) { return powerMean(phases, p, true) }

// PowerMeanByTime is [MeanLoadByTime] for any power p from 0.01 to 100:
//
//	Fm = (Σ tᵢ·|Fᵢ|^p / Σ tᵢ)^(1/p)
//
// With p = 2, and the idle phases left in, it is the root mean square that
// heats a motor.
func PowerMeanByTime(phases []Phase, p float64) (float64, error) { return powerMean(phases, p, false) }

func powerMean(phases []Phase, p float64, byRevolutions bool) (float64, error) {
	if err := check.Within("p", p, 0.01, 100); err != nil {
		return 0, err
	}
	return meanLoad(phases, p, byRevolutions)
}

// MeanSpeed returns the speed that covers the cycle's travel in the cycle's
// time:
//
//	Nm = Σ tᵢ·|nᵢ| / Σ tᵢ
//
// nᵢ and tᵢ are each phase's Speed and TimeS. With idle phases in the cycle, a
// life computed from it is in hours of machine time, not of motion.
//
// Kamo, RAS and Sejin all use it.
func MeanSpeed(phases []Phase) (float64, error) {
	if err := validate(phases, false); err != nil {
		return 0, err
	}
	var longest, fastest float64
	for _, p := range phases {
		if p.TimeS > 0 {
			longest, fastest = max(longest, p.TimeS), max(fastest, math.Abs(p.Speed))
		}
	}
	if fastest == 0 {
		return 0, nil
	}
	// Scaled by the largest values, the sums cannot overflow.
	var travel, time float64
	for _, p := range phases {
		if t := p.TimeS / longest; t > 0 {
			travel += t * (math.Abs(p.Speed) / fastest)
			time += t
		}
	}
	return travel / time * fastest, nil
}

// meanLoad sums in one pass and judges the input by the sums. Anything odd,
// whether bad input or a magnitude near the ends of float64, takes the slow path.
func meanLoad(phases []Phase, power float64, byRevolutions bool) (float64, error) {
	var wear, total, speeds float64
	low, high := math.Inf(1), 0.0
	for _, p := range phases {
		if p.TimeS < 0 {
			return meanLoadInLogs(phases, power, byRevolutions)
		}
		load, speed, weight := math.Abs(p.Load), math.Abs(p.Speed), p.TimeS
		if byRevolutions {
			weight *= speed
		}
		if power == exponent { // the usual case, kept inline for speed
			wear += weight * pow10over3(load)
		} else {
			wear += weight * pow(load, power)
		}
		total += weight
		speeds += speed
		if load < low && weight > 0 {
			low = load
		}
		if load > high && weight > 0 {
			high = load
		}
	}
	if !(ordinary(wear) && ordinary(total) && high < 1e30 && speeds <= math.MaxFloat64) {
		return meanLoadInLogs(phases, power, byRevolutions)
	}
	// Rounding must not carry the mean outside the loads it is made of.
	return min(max(math.Exp(ln(wear/total)/power), low), high), nil
}

// meanLoadInLogs is meanLoad for any finite input.
func meanLoadInLogs(phases []Phase, power float64, byRevolutions bool) (float64, error) {
	if err := validate(phases, byRevolutions); err != nil {
		return 0, err
	}
	var wear, total logSum
	low, high := math.Inf(1), 0.0
	for _, p := range phases {
		if p.TimeS == 0 || byRevolutions && p.Speed == 0 {
			continue
		}
		load, weight := math.Abs(p.Load), ln(p.TimeS)
		if byRevolutions {
			weight += ln(math.Abs(p.Speed))
		}
		total.add(weight)
		if load > 0 {
			wear.add(weight + power*ln(load))
		}
		low, high = min(low, load), max(high, load)
	}
	return min(max(math.Exp((wear.log()-total.log())/power), low), high), nil
}

func validate(phases []Phase, mustMove bool) error {
	var lasts, moves bool
	for i, p := range phases {
		if !(p.TimeS >= 0 && max(p.TimeS, math.Abs(p.Load), math.Abs(p.Speed)) <= math.MaxFloat64) {
			name := fmt.Sprintf("phases[%d].", i)
			return cmp.Or(check.Finite(name+"Load", p.Load), check.Finite(name+"Speed", p.Speed),
				check.NonNegative(name+"TimeS", p.TimeS))
		}
		lasts = lasts || p.TimeS > 0
		moves = moves || p.TimeS > 0 && p.Speed != 0
	}
	switch {
	case !lasts:
		return &InputError{"the sum of TimeS", 0, "at least one phase that takes time"}
	case mustMove && !moves:
		return &InputError{"the sum of Speed × TimeS", 0, "at least one phase that moves"}
	}
	return nil
}
