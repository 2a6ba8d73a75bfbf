package selection

import (
	"math"
	"strings"

	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// showTimes gives what the cycle adds up to. A rack's and a ring's speeds are
// left to each, for their units.
func (j *rollerJob) showTimes(s *sheet) {
	s.source = ""
	s.given("cycle_s", "Cycle time", "tc", j.TimeS)
	s.given("motion_s", "Time in motion", "tm", j.MotionS)
}

// showPeak works out the load where it is largest. The terms are shown by size,
// with their signs between them.
func (j *rollerJob) showPeak(s *sheet, key, name, formula string, own cycle.Own) {
	peak := j.Peak(own)
	numbers, operands := "|# × #", []float64{peak.Inertia, math.Abs(peak.Accel)}
	for _, term := range []float64{peak.Static, peak.Drag} {
		sign := " + #"
		if term*math.Copysign(1, peak.Accel) < 0 {
			sign = " − #"
		}
		numbers, operands = numbers+sign, append(operands, math.Abs(term))
	}
	numbers += "|"
	if peak.EitherWay > 0 {
		formula, numbers, operands = formula+" + U", numbers+" + #", append(operands, peak.EitherWay)
	}
	s.step(key, name, peak.Size(), formula, numbers, operands...)
}

// showMean gives a mean for wear of one share of the load, written with a symbol
// such as F. The three phases of a trapezoid can be shown in full.
func (j *rollerJob) showMean(s *sheet, key, name, symbol string, mean float64, w cycle.Weighting, own cycle.Own) {
	formula := "Xm = (∫|X|^(10/3)·|v| dt / ∫|v| dt)^0.3"
	switch {
	case j.OneMove && w == cycle.ByRevolutions:
		formula = "Xm = ((t1/2·X1^(10/3) + t2·X2^(10/3) + t3/2·X3^(10/3)) / (t1/2 + t2 + t3/2))^0.3"
	case j.OneMove:
		formula = "Xm = ((t1·X1^(10/3) + t2·X2^(10/3) + t3·X3^(10/3)) / (t1 + t2 + t3))^0.3"
	case w == cycle.ByTimeInMotion:
		formula = "Xm = (∫|X|^(10/3) dt / tm)^0.3"
	}
	formula = strings.ReplaceAll(formula, "X", symbol)
	if !j.OneMove {
		if j.pinions > 1 {
			name += ", for one pinion"
		}
		s.given(key, name, formula, mean)
		return
	}
	var operands []float64
	var total float64
	for _, phase := range j.Split() {
		weight := phase.TimeS
		if w.ByTravel {
			weight = phase.Travel / j.TopSpeed
		}
		operands, total = append(operands, weight, phase.Peak(own).Size()), total+weight
	}
	s.step(key, name, mean, formula, "((# × #^(10/3) + # × #^(10/3) + # × #^(10/3)) / #)^0.3",
		append(operands, total)...)
}
