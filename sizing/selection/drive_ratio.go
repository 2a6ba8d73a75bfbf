package selection

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/sizing/internal/search"
)

// The ratios that are tried. The greatest is the greatest that a duty may give.
const leastRatio, mostRatio = 0.01, 10000.0

// ratioDigits is as closely as a ratio is given.
const ratioDigits = 4

// ratioDoubt is the factor within which a search has settled those digits.
const ratioDoubt = 1 + 1e-4

// usage is the largest share of any limit that the drive takes at a ratio. The brake's
// stop counts too, so that no ratio is offered at which it would break the part.
func (m *motor) usage(ratio float64) (share float64) {
	w, err := m.at(ratio)
	if err != nil {
		return math.Inf(1)
	}
	for _, l := range m.limits(&w) {
		if l.allowed > 0 {
			share = max(share, l.required/l.allowed)
		}
	}
	if rating, known := m.mesh.stopRating.Value(); known {
		share = max(share, w.stop.Load*m.mesh.stopFactor/rating)
	}
	return share
}

func (m *motor) holds(ratio float64) bool { return m.usage(ratio) <= roundOff }

// stride is the factor between the ratios of a scan. The square of every torque is convex in
// the ratio's logarithm, so the usage has one valley. Only a curve or a brake can add another.
func (m *motor) stride() float64 {
	if m.curve != nil || m.Drive.BrakeTorqueNm > 0 {
		return 1.5
	}
	return 4
}

func (m *motor) leastUsage(settled func(usage, doubt float64) bool) (ratio float64, atEnd bool) {
	most := mostRatio
	if top := m.Drive.topRPM() * radPerRPM * m.mesh.PerRad / m.TopSpeed; top > leastRatio && top < most {
		// The usage of the speed alone is ratio/top, so no ratio beyond this can be better than top.
		most = min(most, 2*top*m.usage(top))
	}
	return search.Least(m.usage, leastRatio, most, m.stride(), settled)
}

// bestRatio has the least usage. Limits that bound the ratio on one side only have
// no best, and get the ratio nearest to 1 that they allow.
func (m *motor) bestRatio() float64 {
	best, atEnd := m.leastUsage(func(_, doubt float64) bool { return doubt < ratioDoubt })
	if atEnd && m.holds(best) {
		return m.lastThatHolds(best, 1)
	}
	// In a very narrow range the rounded ratio could fail.
	if round := number.Round(best, ratioDigits); m.holds(round) || !m.holds(best) {
		return round
	}
	return best
}

// lastThatHolds goes from a ratio that holds towards another, and gives a round figure that still holds.
func (m *motor) lastThatHolds(from, to float64) float64 {
	last := search.Crossing(m.usage, from, to, m.stride())
	// Rounding may cross the edge, so the next figure back towards from is tried too.
	digit := math.Copysign(math.Pow(10, math.Floor(math.Log10(last))+1-ratioDigits), from-to)
	for _, near := range [2]float64{last, last + digit} {
		if round := number.Round(near, ratioDigits); m.holds(round) {
			return round
		}
	}
	return from
}

// ratioRange gives the ratios between which every limit holds, around the judged one if that holds.
func (m *motor) ratioRange(judged float64) (least, most float64, found bool) {
	if !m.holds(judged) {
		if m.Drive.Ratio == 0 { // it is the best already
			return 0, 0, false
		}
		// Any ratio that holds will do. No usage falls faster than with the square of the ratio.
		judged, _ = m.leastUsage(func(usage, doubt float64) bool {
			return usage <= 1 || usage > doubt*doubt || doubt < ratioDoubt
		})
		if !m.holds(judged) {
			return 0, 0, false
		}
	}
	least = m.lastThatHolds(judged, min(judged, leastRatio))
	if least <= leastRatio {
		least = 0 // nothing bounds it
	}
	return least, m.lastThatHolds(judged, mostRatio), true
}

func ratiosInWords(least, most float64) string {
	switch {
	case least == 0 && most == mostRatio:
		return "any ratio"
	case least == 0:
		return "a ratio of " + num(most) + " at most"
	case most == mostRatio:
		return "a ratio of " + num(least) + " at least"
	}
	return "a ratio from " + num(least) + " to " + num(most)
}

// warnOfSmallerParts names, in each series, the smallest part that only the drive rules out.
func (j *rollerJob) warnOfSmallerParts(s *sheet) {
	if j.Drive.Ratio == 0 || j.named.given {
		return
	}
	var ranges []string
	var settled []Candidate
	parts := map[string][]string{}
	for _, c := range j.judged {
		if !s.concerns(c.Vendor) || slices.ContainsFunc(settled, c.inSeriesOf) || c.failsBesides(driveChecks) {
			continue
		}
		if c.Verdict == Fail {
			steps := c.Steps()
			if stepValue(steps, keyRatioMax) == 0 {
				continue
			}
			words := ratiosInWords(stepValue(steps, keyRatioMin), stepValue(steps, keyRatioMax))
			if parts[words] == nil {
				ranges = append(ranges, words)
			}
			parts[words] = append(parts[words], c.Title())
		}
		settled = append(settled, c)
	}
	for _, words := range ranges {
		s.note("%s would carry the load, at %s. drive.ratio is %s.", inWords(parts[words]), words, num(j.Drive.Ratio))
	}
}

var driveChecks = []string{
	checkMotorSpeed, checkMotorPeak, checkMotorCurve, checkMotorRMS, checkMotorHeat,
	checkMotorBrake, checkBrakeStop, checkInertiaRatio,
}

func (c Candidate) failsBesides(checks []string) bool {
	return slices.ContainsFunc(c.Checks, func(k Check) bool {
		return k.Verdict() == Fail && !slices.Contains(checks, k.Name)
	})
}
