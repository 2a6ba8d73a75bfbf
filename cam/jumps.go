package cam

import (
	"math"
	"slices"
)

// A Jump is a cam angle at which the follower's velocity or acceleration steps.
// A step is the value after less the value before, in the units of [Program.At],
// and 0 for a quantity that is continuous there.
type Jump struct {
	AngleDeg float64 `json:"angle_deg"` // from 0 to below 360
	StepV    float64 `json:"step_v"`    // per radian: a blow, and a corner on the cam
	StepA    float64 `json:"step_a"`    // per radian²: infinite jerk
}

// Jumps lists, by angle, the joints between segments where velocity or
// acceleration steps, and the steps inside a law, such as the one halfway
// through the parabolic. A smooth program has none.
func (p Program) Jumps() []Jump { return slices.Clone(p.jumps) }

// findJumps takes the pieces of each segment's law; a dwell has none.
func (p Program) findJumps(pieces [][]piece) []Jump {
	type stretch struct {
		angleDeg          float64
		first, last, size State
	}
	var stretches []stretch
	for i, s := range p.segments {
		angleDeg, angleRad := p.starts[i].angleDeg, s.AngleDeg*radPerDeg
		if s.Stroke == 0 {
			stretches = append(stretches, stretch{angleDeg: angleDeg})
		}
		v, a := sizeOf(pieces[i])
		for _, piece := range pieces[i] {
			from := piece.from
			if from < narrowestSpan/2 { // a caller's law may start with a lone value
				from = 0
			}
			stretches = append(stretches, stretch{
				angleDeg + from*s.AngleDeg,
				piece.first().scale(s.Stroke, angleRad),
				piece.last().scale(s.Stroke, angleRad),
				State{V: v, A: a}.scale(math.Abs(s.Stroke), angleRad),
			})
		}
	}
	var jumps []Jump
	for i, after := range stretches {
		before := stretches[(i+len(stretches)-1)%len(stretches)]
		jump := Jump{
			AngleDeg: after.angleDeg,
			StepV:    stepOf(before.last.V, after.first.V, max(before.size.V, after.size.V)),
			StepA:    stepOf(before.last.A, after.first.A, max(before.size.A, after.size.A)),
		}
		if jump.StepV != 0 || jump.StepA != 0 {
			jumps = append(jumps, jump)
		}
	}
	return jumps
}
