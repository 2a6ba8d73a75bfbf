package cam

import (
	"errors"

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
