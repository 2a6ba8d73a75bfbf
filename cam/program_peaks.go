package cam

import (
	"fmt"
	"math"
)

// ProgramPeaks are the extremes of a whole turn, in the unit of the strokes and
// seconds. For SVm, S is measured from the lowest position.
type ProgramPeaks struct {
	Peaks
	ARMS       float64 // root mean square of acceleration, which heats a motor; infinite if velocity steps
	SMin, SMax float64 // the lowest and the highest position, overshoot included
}

// Peaks searches the whole turn, at a steady speed, as [PeaksOf] does one law.
// At 30/π rpm, one radian a second, the results are per radian.
func (p Program) Peaks(speedRPM float64) (ProgramPeaks, error) {
	if len(p.parts) == 0 {
		return ProgramPeaks{}, errNoSegments
	}
	if err := checkSpeed(speedRPM); err != nil {
		return ProgramPeaks{}, err
	}
	pieces, meanSquare := p.piecesAt(speedRPM)
	peaks := ProgramPeaks{
		ARMS: math.Sqrt(meanSquare),
		SMin: 0 - greatest(pieces, func(s State) float64 { return -s.S }),
		SMax: greatest(pieces, func(s State) float64 { return s.S }),
	}
	peaks.Peaks = searchPeaks(pieces, peaks.SMin)
	if !peaks.finite() || !finite(peaks.ARMS) {
		return ProgramPeaks{}, fmt.Errorf("%w: its peaks are not finite", ErrLaw)
	}
	for _, s := range p.steps {
		peaks.addStep(s)
		if s.jump().StepV != 0 {
			peaks.ARMS = math.Inf(1)
		}
	}
	return peaks, nil
}

// piecesAt returns the pieces of the whole turn in real units, and the mean square of their acceleration.
func (p Program) piecesAt(speedRPM float64) (pieces []piece, meanSquare float64) {
	for _, part := range p.parts {
		r := ruler{position: part.position, gain: part.gain, duration: part.angleDeg / (6 * speedRPM)}
		for _, unit := range part.pieces() {
			scaled := piece{unit.from, unit.to, func(t float64) State { return r.scaled(unit.at(t)) }, unit.cells}
			if p.points != nil && len(p.parts) > 1000 {
				scaled.cells = 6 // cells so narrow have few humps
			}
			pieces = append(pieces, scaled)
			meanSquare += part.angleDeg / 360 * real(integrate(scaled, func(t float64) complex128 {
				a := scaled.at(t).A
				return complex(a*a, 0)
			}))
		}
	}
	return pieces, meanSquare
}
