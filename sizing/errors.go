package sizing

import (
	"errors"
	"fmt"
	"math"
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
	return fmt.Sprintf("sizing: %s is %v, want %s", e.Field, e.Value, e.Allowed)
}

// Unwrap returns [ErrInput].
func (e *InputError) Unwrap() error { return ErrInput }

// No formula here multiplies more than ten inputs, so within these bounds none
// can overflow.
const (
	largest  = 1e30
	smallest = 1e-30
)

// checker keeps the first input found out of range.
type checker struct{ err error }

func (c *checker) require(ok bool, field string, v float64, allowed string) {
	if !ok && c.err == nil {
		c.err = &InputError{field, v, allowed}
	}
}

func (c *checker) positive(field string, v float64) {
	if !(v >= smallest && v <= largest) {
		c.require(v > 0 && !math.IsInf(v, 1), field, v, "a finite number above 0")
		c.require(false, field, v, "a number from 1e-30 to 1e30")
	}
}

func (c *checker) nonNegative(field string, v float64) {
	if !(v >= 0 && v <= largest) {
		c.require(v >= 0 && !math.IsInf(v, 1), field, v, "a finite number, 0 or above")
		c.require(false, field, v, "a number from 0 to 1e30")
	}
}

func (c *checker) signed(field string, v float64) {
	c.require(math.Abs(v) <= largest, field, v, "a number from -1e30 to 1e30")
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

// result returns v, or nothing and the error if an input was bad.
func result[T any](c checker, v T) (T, error) {
	if c.err != nil {
		var zero T
		return zero, c.err
	}
	return v, nil
}
