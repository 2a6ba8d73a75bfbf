// Package rollermesh has the rules for a roller pinion in mesh that sizing and the data sheets must agree on.
package rollermesh

import "math"

// BacklashPerGap is the backlash that opens for each unit by which a roller
// pinion stands off its teeth. It is Kamo's and RAS's estimate.
const BacklashPerGap = 0.8

// SpareTeeth is the teeth that must lie beyond the pinion's centre at each end of its
// travel. Every roller in mesh is within a pitch radius of that centre. No catalog gives a rule.
func SpareTeeth(pitchMM, leadMM float64) float64 { return math.Ceil(leadMM / (2 * math.Pi) / pitchMM) }
