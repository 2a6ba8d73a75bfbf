package cam

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/camdrive/camdrive/internal/input"
)

var (
	// ErrInput is wrapped by every [InputError].
	ErrInput = errors.New("cam: bad input")
	// ErrUnknownLaw reports a name that [ByName] does not know.
	ErrUnknownLaw = errors.New("cam: unknown law")
	// ErrLaw reports a law that is nil or breaks the rules of [Law].
	ErrLaw = errors.New("cam: bad law")
)

// An InputError reports a number outside its range.
type InputError struct {
	Field   string  // the field or parameter
	Value   float64 // what it was
	Allowed string  // what it may be
}

// Error names the field, its value and what is allowed.
func (e *InputError) Error() string {
	return input.Message("cam", e.Field, e.Value, e.Allowed)
}

// Unwrap returns [ErrInput].
func (e *InputError) Unwrap() error { return ErrInput }

// largest bounds strokes and loads, so that no product of them overflows.
const largest = 1e12

var check input.Checks[InputError, *InputError]

func checkSpeed(speedRPM float64) error { return check.Within("speedRPM", speedRPM, 1e-6, 1e6) }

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
		const text = "the angles add up to %.12g°, %.6g° %s a turn"
		misses = append(misses, fmt.Sprintf(text, 360+miss, math.Abs(miss), side))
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

// ErrSyntax is wrapped by every [SyntaxError].
var ErrSyntax = errors.New("cam: bad program syntax")

// A SyntaxError reports text that [ParseProgram] cannot read.
type SyntaxError struct {
	Offset int    // in bytes, of the word at fault or of where one is missing
	Found  string // that word; empty if it is missing
	Want   string // what belongs there
}

// Error gives the place, what stands there and what belongs there.
func (e *SyntaxError) Error() string {
	found := "nothing"
	if e.Found != "" {
		found = fmt.Sprintf("%.60q", e.Found)
	}
	return fmt.Sprintf("%v at offset %d: found %s, want %s", ErrSyntax, e.Offset, found, e.Want)
}

// Unwrap returns [ErrSyntax].
func (e *SyntaxError) Unwrap() error { return ErrSyntax }

var errNoSegments = fmt.Errorf("%w: the program has no segments", ErrInput)

func inSegment(err error, i int) error { return fmt.Errorf("%w (segment %d)", err, i+1) }

func notFinite(t float64, s State) error {
	return fmt.Errorf("%w: At(%g) is %+v, want finite values", ErrLaw, t, s)
}
