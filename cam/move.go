package cam

import (
	"cmp"
	"fmt"
	"math"
)

// A Move is a law in real units. Its results are in the unit of its stroke.
// For a move given by a cam angle and a speed, see [Segment.Move].
type Move struct {
	Law    Law
	Stroke float64 // millimetres or degrees; negative for a fall
	TimeS  float64 // how long the move takes
}

// Motion is a follower's state in real units: those of the stroke, millimetres
// or degrees, and seconds.
type Motion struct {
	Position     float64 `json:"position"`     // mm or °
	Velocity     float64 `json:"velocity"`     // per s
	Acceleration float64 `json:"acceleration"` // per s²
	Jerk         float64 `json:"jerk"`         // per s³
}

func (m Move) check() error {
	return cmp.Or(
		checkEnds(m.Law),
		check.Within("Stroke", m.Stroke, -largest, largest),
		check.Within("TimeS", m.TimeS, 1e-15, largest),
	)
}

// At returns the motion timeS seconds after the move starts:
//
//	y = h·S   v = h/T·V   a = h/T²·A   j = h/T³·J
//
// with stroke h and time T. The follower rests before and after the move.
func (m Move) At(timeS float64) (Motion, error) {
	if err := cmp.Or(m.check(), check.Finite("timeS", timeS)); err != nil {
		return Motion{}, err
	}
	s, err := scaledAt(m.Law, timeS/m.TimeS, m.Stroke, m.TimeS)
	return Motion{s.S, s.V, s.A, s.J}, err
}

// scaledAt returns the state at t of a law stretched to a stroke and a duration.
func scaledAt(law Law, t, stroke, duration float64) (State, error) {
	unit := outside(t)
	if t >= 0 && t <= 1 {
		unit = law.At(t)
	}
	s := unit.scale(stroke, duration)
	if !s.finite() {
		return State{}, notFinite(t, unit)
	}
	return s, nil
}

func (s State) scale(stroke, duration float64) State {
	v := stroke / duration
	a := v / duration
	// Adding 0 turns the −0 of a fall into 0.
	return State{stroke*s.S + 0, v*s.V + 0, a*s.A + 0, a/duration*s.J + 0}
}

// Peaks returns the peaks of the move in its real units: Vm per second, AmMax
// per second squared, and so on.
func (m Move) Peaks(dwells Dwells) (Peaks, error) {
	if err := m.check(); err != nil {
		return Peaks{}, err
	}
	p, err := PeaksOf(m.Law, dwells)
	if err != nil {
		return Peaks{}, err
	}
	if m.Stroke < 0 { // a fall swaps the greatest and the least, and 0 − x gives no −0
		p.AmMax, p.AmMin, p.JmMax, p.JmMin = 0-p.AmMin, 0-p.AmMax, 0-p.JmMin, 0-p.JmMax
	}
	k := State{1, 1, 1, 1}.scale(math.Abs(m.Stroke), m.TimeS)
	times := func(peak, factor float64) float64 {
		if factor == 0 { // no move, so no infinite peak either
			return 0
		}
		return peak * factor
	}
	return Peaks{
		times(p.Vm, k.V),
		times(p.AmMax, k.A), times(p.AmMin, k.A),
		times(p.JmMax, k.J), times(p.JmMin, k.J),
		times(p.AVmMax, k.A*k.V), times(p.AVmMin, k.A*k.V),
		times(p.VVm, k.V*k.V), times(p.SVm, k.S*k.V),
	}, nil
}

// A Segment is a part of a cam's turn: a move, or with no stroke a dwell, unless its law is [Blend].
type Segment struct {
	Law      Law     // may be nil for a dwell
	Stroke   float64 // millimetres or degrees; negative for a fall
	AngleDeg float64 // the cam angle it takes, from 1e-6 to 360
}

func (s Segment) check() error {
	err := cmp.Or(check.Within("Stroke", s.Stroke, -largest, largest), check.Within("AngleDeg", s.AngleDeg, 1e-6, 360))
	if err == nil && s.Law == nil && s.Stroke != 0 {
		return fmt.Errorf("%w: it is nil, for a stroke of %g", ErrLaw, s.Stroke)
	}
	return err
}

func (s Segment) isDwell() bool { return s.Stroke == 0 && !isBlend(s.Law) }

// Move returns the segment's move on a camshaft turning at speedRPM, which
// takes AngleDeg/(6·speedRPM) seconds. A dwell gives a move of no stroke.
func (s Segment) Move(speedRPM float64) (Move, error) {
	if err := cmp.Or(s.check(), checkSpeed(speedRPM)); err != nil {
		return Move{}, err
	}
	if s.Stroke == 0 && !s.isDwell() {
		return Move{}, fmt.Errorf("%w: a blend of no stroke has a shape only in its program", ErrLaw)
	}
	m := Move{s.Law, s.Stroke, s.AngleDeg / (6 * speedRPM)}
	if m.Law == nil {
		m.Law = &named[0] // any law stands still over no stroke
	}
	if err := m.check(); err != nil {
		return Move{}, err
	}
	return m, nil
}

const radPerDeg = math.Pi / 180
