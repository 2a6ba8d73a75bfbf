package sizing

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/internal/input"
)

// ErrInput is wrapped by every error of this package.
var ErrInput = errors.New("sizing: bad input")

// InputError reports a number outside its range.
type InputError struct {
	Field   string // the struct field or parameter
	Value   float64
	Allowed string // the range, in words
}

// Error names the field, its value and its range.
func (e *InputError) Error() string {
	return input.Message("sizing", e.Field, e.Value, e.Allowed)
}

// Unwrap returns [ErrInput].
func (e *InputError) Unwrap() error { return ErrInput }

// No formula here multiplies more than ten inputs, so within these bounds none
// can overflow.
const (
	largest  = 1e30
	smallest = 1e-30
)

var ranges input.Checks[InputError, *InputError]

// checker keeps the first input found out of range.
type checker struct{ err error }

func (c *checker) require(ok bool, field string, v float64, allowed string) {
	if !ok {
		c.err = cmp.Or(c.err, ranges.Require(ok, field, v, allowed))
	}
}

func (c *checker) positive(field string, v float64) {
	if !(v >= smallest && v <= largest) {
		c.err = cmp.Or(c.err, ranges.Positive(field, v), ranges.Within(field, v, smallest, largest))
	}
}

func (c *checker) nonNegative(field string, v float64) {
	if !(v >= 0 && v <= largest) {
		c.err = cmp.Or(c.err, ranges.NonNegative(field, v), ranges.Within(field, v, 0, largest))
	}
}

func (c *checker) signed(field string, v float64) {
	if !(math.Abs(v) <= largest) {
		c.err = cmp.Or(c.err, ranges.Within(field, v, -largest, largest))
	}
}

func (c *checker) count(field string, n, least int) {
	if n < least {
		c.require(false, field, float64(n), fmt.Sprintf("a whole number, %d or above", least))
	}
}

func (c *checker) upTo(field string, v, most float64) {
	if !(v > 0 && v <= most) {
		c.require(false, field, v, fmt.Sprintf("a number above 0, up to %v", most))
	}
	c.positive(field, v)
}

func (c *checker) pressureAngle(field string, deg float64) {
	c.require(deg >= 0 && deg < 90, field, deg, "an angle from 0 to under 90")
}

func (c *checker) incline(field string, deg float64) {
	c.require(deg >= 0 && deg <= 90, field, deg, "an angle from 0 to 90")
}

// result returns v, or nothing and the error if an input was bad.
func result[T any](c checker, v T) (T, error) {
	if c.err != nil {
		var zero T
		return zero, c.err
	}
	return v, nil
}
