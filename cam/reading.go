package cam

import (
	"cmp"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/internal/guess"
)

// An Assumption says that input could be read in more than one way, and which way was taken. ID names
// the kind of guess, Affects names what it changes, Taken says what was taken, and Otherwise says how
// to ask for another reading.
type Assumption = guess.Assumption

// AssumedInches is the ID of the assumption that "rise 2 in 90°" lifts 2 inches.
const AssumedInches = "inches"

// A Note tells of something that a user should know, and that is no guess.
type Note struct {
	ID   string `json:"id"` // never changes, where the text may
	Text string `json:"text"`
}

// String returns the text.
func (n Note) String() string { return n.Text }

// The IDs of the notes on a motion.
const (
	NoteVelocityStep     = "velocity-step"
	NoteAccelerationStep = "acceleration-step"
	NoteReverseLaw       = "reverse-law" // a law would meet its neighbours better if it ran backwards
)

// ReadOptions are what a user may say beside a motion. The zero value says nothing.
type ReadOptions struct {
	// SpeedRPM is the camshaft's speed. If the program has a speed of its own, the two must agree to 0.01%.
	SpeedRPM float64
	// Unit is "mm" or "deg", for strokes that have no unit. It must agree with those that have one.
	Unit string
}

// A Reading is a user's motion with its speed and unit settled, and all that the user should be told of it.
type Reading struct {
	Program     Program      `json:"program"`
	SpeedRPM    float64      `json:"speed_rpm"` // 0 if neither the program nor the options give one
	Unit        string       `json:"unit"`      // "mm" or "deg"; by default mm, or deg if the motion advances
	Assumptions []Assumption `json:"assumptions,omitempty"`
	Notes       []Note       `json:"notes,omitempty"`
	Table       *Table       `json:"table,omitempty"` // nil unless the motion was read from one
}

// A Table is what a user's table of points said, for showing beside the motion.
type Table struct {
	Points     []Point `json:"points"`      // in degrees, and the unit of the reading
	TurnLength float64 `json:"turn_length"` // one turn in the table's own x: 360 for degrees
	XHeading   string  `json:"x_heading"`   // may be empty
	Residual   float64 `json:"residual"`    // the farthest that the motion is from a point
}

// ReadProgram is [ParseProgram] for a text that a user gave, perhaps with a speed or a unit beside it.
// With a speed, times need not fill the turn: a last bare dwell takes the rest.
func ReadProgram(text string, o ReadOptions) (Reading, error) {
	s, err := parseScript(text)
	if err = cmp.Or(o.check(), err); err != nil {
		return Reading{}, err
	}
	p, err := s.program(o.SpeedRPM)
	if err != nil {
		return Reading{}, err
	}
	r, err := NewReading(p, o)
	if err == nil {
		r.Assumptions = s.assumptions()
	}
	return r, err
}

// NewReading is [ReadProgram] for a program that is made already.
func NewReading(p Program, o ReadOptions) (Reading, error) {
	// A user may give back the speed as it was printed, to five digits.
	const speedTolerance = 1e-4
	switch err := o.check(); {
	case len(p.parts) == 0:
		return Reading{}, errNoSegments
	case err != nil:
		return Reading{}, err
	case o.SpeedRPM != 0 && p.speedRPM != 0 && math.Abs(o.SpeedRPM/p.speedRPM-1) > speedTolerance:
		allowed := fmt.Sprintf("none, as the program fixes its speed at %.6g rpm", p.speedRPM)
		return Reading{}, &InputError{"speedRPM", o.SpeedRPM, allowed}
	case o.Unit != "" && p.unit != "" && o.Unit != p.unit:
		return Reading{}, fmt.Errorf("%w: the unit is %s, but the strokes are in %s", ErrInput, o.Unit, p.unit)
	}
	usual := "mm"
	if p.advance != 0 {
		usual = "deg" // most followers that advance are turrets
	}
	p.unit = cmp.Or(p.unit, o.Unit)
	speedRPM := cmp.Or(p.speedRPM, o.SpeedRPM)
	return Reading{Program: p, SpeedRPM: speedRPM, Unit: cmp.Or(p.unit, usual), Notes: p.notes()}, nil
}

func (o ReadOptions) check() error {
	if o.Unit != "" && o.Unit != "mm" && o.Unit != "deg" {
		return fmt.Errorf("%w: the unit is %.30q, want mm or deg", ErrInput, o.Unit)
	}
	if o.SpeedRPM != 0 {
		return checkSpeed(o.SpeedRPM)
	}
	return nil
}

// notes tell where the motion is rough, and which laws would be smoother backwards.
func (p Program) notes() (notes []Note) {
	for _, jump := range p.Jumps() {
		id, quantity := NoteAccelerationStep, "acceleration"
		if jump.StepV != 0 {
			id, quantity = NoteVelocityStep, "velocity"
		}
		notes = append(notes, Note{id, fmt.Sprintf("The %s steps at %.6g°.", quantity, jump.AngleDeg)})
	}
	for i, s := range p.segments {
		// The ends of a caller's law are costly to find again, and a blend meets its neighbours anyway.
		law, own := p.parts[i].law.(*curve)
		if !own || law.blends || len(p.parts) == 1 {
			continue
		}
		if p.stepsBeside(i, law.reverse()) < p.stepsBeside(i, law) {
			const advice = `Segment %d has fewer steps if its law runs backwards: write "%v".`
			notes = append(notes, Note{NoteReverseLaw, fmt.Sprintf(advice, i+1, Reverse(s.Law))})
		}
	}
	return notes
}

// stepsBeside counts the steps in velocity and acceleration at the two ends of part i, if it had this law.
func (p Program) stepsBeside(i int, law *curve) (steps int) {
	n, trial := len(p.parts), p.parts[i]
	trial.law = law
	first, last := trial.ends(1 / trial.angleDeg)
	_, before := p.parts[(i+n-1)%n].ends(1 / trial.angleDeg)
	after, _ := p.parts[(i+1)%n].ends(1 / trial.angleDeg)
	pairs := [...][2]float64{{before.V, first.V}, {before.A, first.A}, {last.V, after.V}, {last.A, after.A}}
	for _, sides := range pairs {
		if stepOf(sides[0], sides[1], math.Abs(trial.gain)) != 0 {
			steps++
		}
	}
	return steps
}
