package selection

import (
	"math"
	"strings"
)

// showTimes gives what the cycle adds up to. A rack's and a ring's speeds are
// left to each, for their units.
func (c *cycle) showTimes(s *sheet) {
	s.source = ""
	s.given("cycle_s", "Cycle time", "tc", c.timeS)
	s.given("motion_s", "Time in motion", "tm", c.motionS)
}

// showPeak works out the load where it is largest. The terms are shown by size,
// with their signs between them.
func (c *cycle) showPeak(s *sheet, key, name, formula string, own ownLoad) {
	peak, in := c.peak(own)
	inertia, rest := c.terms(in, own)
	accel := in.accel * in.aMax
	if other := in.accel * in.aMin; math.Abs(inertia*other+rest) > math.Abs(inertia*accel+rest) {
		accel = other
	}
	numbers, operands := "|# × #", []float64{inertia, math.Abs(accel)}
	for _, term := range []float64{in.static, rest - in.static} {
		sign := " + #"
		if term*math.Copysign(1, accel) < 0 {
			sign = " − #"
		}
		numbers, operands = numbers+sign, append(operands, math.Abs(term))
	}
	if numbers += "|"; c.unbalance > 0 {
		formula, numbers, operands = formula+" + U", numbers+" + #", append(operands, c.unbalance)
	}
	s.step(key, name, peak, formula, numbers, operands...)
}

// showMean gives a mean for wear of one share of the load, written with a symbol
// such as F. The three phases of a trapezoid can be shown in full.
func (c *cycle) showMean(s *sheet, key, name, symbol string, mean float64, w weighting, own ownLoad, shares float64) {
	formula := "Xm = (∫|X|^(10/3)·|v| dt / ∫|v| dt)^0.3"
	switch {
	case c.oneMove && w == byRevolutions:
		formula = "Xm = ((t1/2·X1^(10/3) + t2·X2^(10/3) + t3/2·X3^(10/3)) / (t1/2 + t2 + t3/2))^0.3"
	case c.oneMove:
		formula = "Xm = ((t1·X1^(10/3) + t2·X2^(10/3) + t3·X3^(10/3)) / (t1 + t2 + t3))^0.3"
	case w == byTimeInMotion:
		formula = "Xm = (∫|X|^(10/3) dt / tm)^0.3"
	}
	if formula = strings.ReplaceAll(formula, "X", symbol); !c.oneMove {
		if shares > 1 {
			name += ", for one pinion"
		}
		s.given(key, name, formula, mean)
		return
	}
	var operands []float64
	var total float64
	for i := range c.segments {
		phase := &c.segments[i]
		inertia, rest := c.terms(phase, own)
		weight := phase.timeS
		if w == byRevolutions {
			weight *= phase.meanV
		}
		operands, total = append(operands, weight, math.Abs(inertia*phase.accel*phase.aMax+rest)+c.unbalance), total+weight
	}
	s.step(key, name, mean, formula, "((# × #^(10/3) + # × #^(10/3) + # × #^(10/3)) / #)^0.3", append(operands, total)...)
}
