package cam

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
)

// closeTolerance forgives rounding: in degrees for the turn, and as a share of
// the longest stroke for the follower.
const closeTolerance = 1e-9

// A Program is one turn of a cam: dwells and moves, which start at cam angle 0
// with the follower at 0, or a table of points. A Program cannot be changed once
// made; the zero value has no segments and gives errors.
type Program struct {
	segments []Segment // what it was made from:
	points   []Point   // one or the other
	quintic  bool      // the points have their derivatives

	parts    []part
	steps    []step
	advance  float64
	speedRPM float64
	unit     string
}

// NewProgram returns the program of a follower that comes back to where it
// began. Unless the angles add up to 360° and the strokes to 0, the error is a
// [*ClosureError].
func NewProgram(segments ...Segment) (Program, error) { return NewAdvancing(0, segments...) }

// NewAdvancing returns the program of a follower that ends each turn farther on,
// as an electronic cam's often does. It may have any number of dwells, or none.
// Unless the angles add up to 360° and the strokes to advance, the error is a
// [*ClosureError].
func NewAdvancing(advance float64, segments ...Segment) (Program, error) {
	p, closure, err := layOut(segments)
	if err = cmp.Or(check.Finite("advance", advance), err); err != nil {
		return Program{}, err
	}
	closure.StrokeMiss = p.miss(p.advance - advance)
	if closure != (ClosureError{}) {
		return Program{}, &closure
	}
	p.advance = advance + 0 // not −0
	return p, nil
}

// NewIndexer returns the program of a follower that advances by step from each
// dwell to the next: 90 for a turret of four stops. There are one or two dwells
// in a turn; dwells that touch, also across 0°, count as one. If the angles do
// not add up to 360°, or an index is not the step, the error is a [*ClosureError].
// For any other motion that advances, see [NewAdvancing].
func NewIndexer(step float64, segments ...Segment) (Program, error) {
	if !(step != 0 && math.Abs(step) <= largest) {
		allowed := fmt.Sprintf("a number other than 0, from %g to %g", -largest, largest)
		return Program{}, &InputError{"step", step, allowed}
	}
	p, closure, err := layOut(segments)
	if err != nil {
		return Program{}, err
	}
	indexes := indexesOf(segments)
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

// indexesOf returns how far the follower gets from each dwell to the next.
func indexesOf(segments []Segment) (indexes []float64) {
	for i, s := range segments {
		if next := (i + 1) % len(segments); s.isDwell() && !segments[next].isDwell() {
			index := 0.0
			for k := next; !segments[k].isDwell(); k = (k + 1) % len(segments) {
				index += segments[k].Stroke
			}
			indexes = append(indexes, index)
		}
	}
	return indexes
}

// miss returns a difference of positions, or 0 if it is only rounding.
func (p Program) miss(difference float64) float64 {
	for _, s := range p.segments {
		if math.Abs(difference) <= closeTolerance*math.Abs(s.Stroke) {
			return 0
		}
	}
	return difference
}

// Segments returns the program's segments, in order. For a table they are
// polynomials and dwells with the same motion.
func (p Program) Segments() []Segment {
	if p.points != nil {
		return p.tableSegments()
	}
	return slices.Clone(p.segments)
}

// JointsDeg returns the cam angles at which the segments begin or a table's
// points stand, in order from 0 to below 360. The first is always 0.
func (p Program) JointsDeg() []float64 {
	var joints []float64
	for _, part := range p.parts {
		joints = append(joints, part.startDeg)
	}
	return joints
}

// Advance returns how far the follower gets in one turn: 0 if it comes back, and
// for an indexer its step times its number of dwells.
func (p Program) Advance() float64 { return p.advance }

// SpeedRPM returns the speed that the program's text stated, or fixed by giving
// times. It is 0 if the text did neither.
func (p Program) SpeedRPM() float64 { return p.speedRPM }

// Unit returns "mm" or "deg" if the program's text, table or [ReadOptions] gave its strokes a unit,
// and otherwise "".
func (p Program) Unit() string { return p.unit }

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
	if len(p.parts) == 0 {
		return State{}, errNoSegments
	}
	if err := check.Finite("angleDeg", angleDeg); err != nil {
		return State{}, err
	}
	reduced := inTurn(angleDeg)
	i := sort.Search(len(p.parts), func(i int) bool { return p.parts[i].startDeg > reduced }) - 1
	part := &p.parts[i]
	var state State
	if part.law != nil {
		var err error
		t := min((reduced-part.startDeg)/part.angleDeg, 1)
		if state, err = scaledAt(part.law, t, part.gain, part.angleDeg*perDeg); err != nil {
			return State{}, inSegment(err, i)
		}
	}
	state.S += part.position + math.Round((angleDeg-reduced)/360)*p.advance
	if !finite(state.S) {
		return State{}, &InputError{"angleDeg", angleDeg, "an angle at which the indexer's position does not overflow"}
	}
	return state, nil
}

// inTurn returns the same angle from 0 to 360, which only rounding reaches.
func inTurn(angleDeg float64) float64 {
	if angleDeg < 0 || angleDeg >= 360 {
		if angleDeg = math.Mod(angleDeg, 360); angleDeg < 0 {
			angleDeg += 360
		}
	}
	return angleDeg
}
