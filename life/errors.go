package life

import (
	"errors"
	"math"

	"github.com/camdrive/camdrive/internal/input"
)

// ErrInput is wrapped by every error of this package.
var ErrInput = errors.New("life: bad input")

// InputError reports a number outside its range.
type InputError struct {
	Field   string // such as "Rating.Load" or "phases[2].TimeS"
	Value   float64
	Allowed string // the range, in words
}

// Error names the field, its value and its range.
func (e *InputError) Error() string {
	return input.Message("life", e.Field, e.Value, e.Allowed)
}

// Unwrap returns [ErrInput].
func (e *InputError) Unwrap() error { return ErrInput }

var check input.Checks[InputError, *InputError]

// representable returns result, or blames the field if the result overflowed.
func representable(result float64, field string, v float64) (float64, error) {
	if result <= math.MaxFloat64 {
		return result, nil
	}
	return 0, &InputError{field, v, "a number that, with the other inputs, gives a result below 1.8e308"}
}
