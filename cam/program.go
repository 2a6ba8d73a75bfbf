package cam

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// closeTolerance forgives rounding: in degrees for the turn, and as a share of
// the longest stroke for the follower.
const closeTolerance = 1e-9

// ErrNotClosed is wrapped by every [ClosureError].
var ErrNotClosed = errors.New("cam: program does not close")

// A ClosureError says by how much a program misses. A field is 0 where it closes.
type ClosureError struct {
	AngleMissDeg float64 // the sum of the angles, less 360
	StrokeMiss   float64 // where the follower ends, less where it should
}

// Error gives each miss with its direction.
func (e *ClosureError) Error() string {
	var misses []string
	if miss := e.AngleMissDeg; miss != 0 {
		side := "over"
		if miss < 0 {
			side = "short of"
		}
		misses = append(misses, fmt.Sprintf("the angles add up to %.12g°, %.6g° %s a turn", 360+miss, math.Abs(miss), side))
	}
	if miss := e.StrokeMiss; miss != 0 {
		side := "high"
		if miss < 0 {
			side = "low"
		}
		misses = append(misses, fmt.Sprintf("the follower ends %.6g too %s", math.Abs(miss), side))
	}
	return ErrNotClosed.Error() + ": " + strings.Join(misses, ", and ")
}

// Unwrap returns [ErrNotClosed].
func (e *ClosureError) Unwrap() error { return ErrNotClosed }

// A Program is one turn of a cam, as dwells and moves. It starts at cam angle 0
// with the follower at 0. A Program cannot be changed once made; the zero value
// has no segments and gives errors.
type Program struct {
	segments []Segment
	starts   []start
	advance  float64
	jumps    []Jump
}

// start is where a segment begins.
type start struct{ angleDeg, position float64 }

var errNoSegments = fmt.Errorf("%w: the program has no segments", ErrInput)

// NewProgram returns the program of a follower that comes back to where it
// began. Unless the angles add up to 360° and the strokes to 0, the error is a
// [*ClosureError].
func NewProgram(segments ...Segment) (Program, error) {
	p, closure, err := layOut(segments)
	if err != nil {
		return Program{}, err
	}
	closure.StrokeMiss = p.miss(p.advance)
	if closure != (ClosureError{}) {
		return Program{}, &closure
	}
	p.advance = 0
	return p, nil
}

// NewIndexer returns the program of a follower that advances by step from each
// dwell to the next: 90 for a turret of four stops. There are one or two dwells
// in a turn; dwells that touch, also across 0°, count as one. If the angles do
// not add up to 360°, or an index is not the step, the error is a [*ClosureError].
func NewIndexer(step float64, segments ...Segment) (Program, error) {
	if !(step != 0 && math.Abs(step) <= largest) {
		return Program{}, &InputError{"step", step, fmt.Sprintf("a number other than 0, from %g to %g", -largest, largest)}
	}
	p, closure, err := layOut(segments)
	if err != nil {
		return Program{}, err
	}
	var indexes []float64
	for i, s := range segments {
		if next := (i + 1) % len(segments); s.Stroke == 0 && segments[next].Stroke != 0 {
			index := 0.0
			for k := next; segments[k].Stroke != 0; k = (k + 1) % len(segments) {
				index += segments[k].Stroke
			}
			indexes = append(indexes, index)
		}
	}
	if n := len(indexes); n != 1 && n != 2 {
		return Program{}, &InputError{"the number of dwells between indexes", float64(n), "1 or 2"}
	}
	for _, index := range indexes {
		closure.StrokeMiss = cmp.Or(closure.StrokeMiss, p.miss(index-step))
	}
	if closure != (ClosureError{}) {
		return Program{}, &closure
	}
	p.advance = step * float64(len(indexes))
	return p, nil
}

// layOut checks the segments and sets them end to end.
func layOut(segments []Segment) (Program, ClosureError, error) {
	if len(segments) == 0 {
		return Program{}, ClosureError{}, errNoSegments
	}
	p := Program{segments: slices.Clone(segments)}
	pieces := make([][]piece, len(segments))
	var next start
	for i, s := range segments {
		err := s.check()
		if err == nil && s.Stroke != 0 {
			pieces[i], err = piecesOf(s.Law)
		}
		if err != nil {
			return Program{}, ClosureError{}, inSegment(err, i)
		}
		p.starts = append(p.starts, next)
		next = start{next.angleDeg + s.AngleDeg, next.position + s.Stroke}
	}
	p.advance, p.jumps = next.position, p.findJumps(pieces)
	var closure ClosureError
	if math.Abs(next.angleDeg-360) > closeTolerance {
		closure.AngleMissDeg = next.angleDeg - 360
	}
	return p, closure, nil
}

func inSegment(err error, i int) error { return fmt.Errorf("%w (segment %d)", err, i+1) }

// miss returns a difference of positions, or 0 if it is only rounding.
func (p Program) miss(difference float64) float64 {
	for _, s := range p.segments {
		if math.Abs(difference) <= closeTolerance*math.Abs(s.Stroke) {
			return 0
		}
	}
	return difference
}

// Segments returns the program's segments, in order.
func (p Program) Segments() []Segment { return slices.Clone(p.segments) }

// Advance returns how far the follower gets in one turn: 0, or for an indexer
// its step times its number of dwells.
func (p Program) Advance() float64 { return p.advance }

// At returns the follower's state at any cam angle, negative or beyond 360° too.
// S is in the unit of the strokes, and V, A and J are its derivatives per radian
// of cam angle, which is what cam geometry needs. At a joint it gives the segment
// that begins there.
func (p Program) At(angleDeg float64) (State, error) { return p.at(angleDeg, radPerDeg) }

// Motion is [Program.At] in real units, for a camshaft turning at speedRPM.
func (p Program) Motion(speedRPM, angleDeg float64) (Motion, error) {
	if err := checkSpeed(speedRPM); err != nil {
		return Motion{}, err
	}
	s, err := p.at(angleDeg, 1/(6*speedRPM))
	return Motion{s.S, s.V, s.A, s.J}, err
}

// at takes derivatives by a variable that grows by perDeg in a degree.
func (p Program) at(angleDeg, perDeg float64) (State, error) {
	if len(p.segments) == 0 {
		return State{}, errNoSegments
	}
	if err := check.Finite("angleDeg", angleDeg); err != nil {
		return State{}, err
	}
	inTurn := angleDeg
	if inTurn < 0 || inTurn >= 360 {
		if inTurn = math.Mod(angleDeg, 360); inTurn < 0 {
			inTurn += 360
		}
	}
	i, exact := slices.BinarySearchFunc(p.starts, inTurn, func(s start, angle float64) int {
		return cmp.Compare(s.angleDeg, angle)
	})
	if !exact {
		i--
	}
	var state State
	if s := p.segments[i]; s.Stroke != 0 {
		var err error
		t := min((inTurn-p.starts[i].angleDeg)/s.AngleDeg, 1)
		if state, err = scaledAt(s.Law, t, s.Stroke, s.AngleDeg*perDeg); err != nil {
			return State{}, inSegment(err, i)
		}
	}
	state.S += p.starts[i].position + math.Round((angleDeg-inTurn)/360)*p.advance
	if !finite(state.S) {
		return State{}, &InputError{"angleDeg", angleDeg, "an angle at which the indexer's position does not overflow"}
	}
	return state, nil
}
