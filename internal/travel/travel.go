// Package travel has the one rule for how near a pinion may come to the end of its rack.
package travel

import "math"

// SpareTeeth is the teeth that must lie beyond the pinion's centre at each end of its
// travel. Every roller in mesh is within a pitch radius of that centre. No catalog gives a rule.
func SpareTeeth(pitchMM, leadMM float64) float64 { return math.Ceil(leadMM / (2 * math.Pi) / pitchMM) }
