package cam

import "math"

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
func (p Program) Jumps() []Jump {
	var jumps []Jump
	for _, s := range p.steps {
		jumps = append(jumps, s.jump())
	}
	return jumps
}

// A step has the states on both sides of an angle, and the size to judge their difference by.
type step struct {
	angleDeg            float64
	before, after, size State
}

func (s step) jump() Jump {
	return Jump{s.angleDeg, stepOf(s.before.V, s.after.V, s.size.V), stepOf(s.before.A, s.after.A, s.size.A)}
}

// noteStep keeps a step that is more than rounding.
func (p *Program) noteStep(s step) {
	if j := s.jump(); j.StepV != 0 || j.StepA != 0 {
		p.steps = append(p.steps, s)
	}
}

func (p *Program) findSteps() {
	type stretch struct {
		angleDeg          float64
		first, last, size State
	}
	var stretches []stretch
	for _, part := range p.parts {
		pieces, angleRad := part.pieces(), part.angleDeg*radPerDeg
		size := sizeOf(pieces).scale(math.Abs(part.gain), angleRad)
		for _, piece := range pieces {
			from := piece.from
			if from < narrowestSpan/2 { // a caller's law may start with a lone value
				from = 0
			}
			stretches = append(stretches, stretch{
				part.startDeg + from*part.angleDeg,
				piece.first().scale(part.gain, angleRad),
				piece.last().scale(part.gain, angleRad),
				size,
			})
		}
	}
	for i, after := range stretches {
		before := stretches[(i+len(stretches)-1)%len(stretches)]
		size := State{V: max(before.size.V, after.size.V), A: max(before.size.A, after.size.A)}
		p.noteStep(step{after.angleDeg, before.last, after.first, size})
	}
}
