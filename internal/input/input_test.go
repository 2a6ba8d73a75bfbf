package input_test

import (
	"math"
	"testing"

	"github.com/camdrive/camdrive/internal/input"
)

type inputError struct {
	Field   string
	Value   float64
	Allowed string
}

func (e *inputError) Error() string { return input.Message("p", e.Field, e.Value, e.Allowed) }

var check input.Checks[inputError, *inputError]

func TestChecks(t *testing.T) {
	for want, err := range map[string]error{
		"p: x is NaN, want a finite number":            check.Finite("x", math.NaN()),
		"p: x is 0, want a finite number above 0":      check.Positive("x", 0),
		"p: x is +Inf, want a finite number above 0":   check.Positive("x", math.Inf(1)),
		"p: x is -1, want a finite number, 0 or above": check.NonNegative("x", -1),
		"p: x is NaN, want a number from -1 to 2.5":    check.Within("x", math.NaN(), -1, 2.5),
		"p: x is 2.6, want a number from -1 to 2.5":    check.Within("x", 2.6, -1, 2.5),
	} {
		if _, own := err.(*inputError); !own || err.Error() != want {
			t.Errorf("got %#v, want %s", err, want)
		}
	}
	for i, err := range []error{check.Finite("x", -1), check.Positive("x", 5e-324), check.NonNegative("x", 0), check.Within("x", 2.5, -1, 2.5)} {
		if err != nil {
			t.Errorf("good value %d: %v", i, err)
		}
	}
}
