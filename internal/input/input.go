// Package input has the range checks behind each package's InputError.
package input

import (
	"fmt"
	"math"
)

// fault is the shape of every InputError.
type fault = struct {
	Field   string
	Value   float64
	Allowed string
}

// Checks reports faults as a package's own error type E. Its zero value is ready:
//
//	var check input.Checks[InputError, *InputError]
type Checks[E ~fault, P interface {
	*E
	error
}] struct{}

// Message words a fault of the named package.
func Message(pkg, field string, v float64, allowed string) string {
	return fmt.Sprintf("%s: %s is %v, want %s", pkg, field, v, allowed)
}

// Require reports the field unless ok. Write ok so that NaN makes it false.
func (Checks[E, P]) Require(ok bool, field string, v float64, allowed string) error {
	if ok {
		return nil
	}
	return P(&E{field, v, allowed})
}

// Finite refuses NaN and the infinities.
func (c Checks[E, P]) Finite(field string, v float64) error {
	return c.Require(math.Abs(v) <= math.MaxFloat64, field, v, "a finite number")
}

// Positive wants a finite number above 0.
func (c Checks[E, P]) Positive(field string, v float64) error {
	return c.Require(v > 0 && v <= math.MaxFloat64, field, v, "a finite number above 0")
}

// NonNegative wants a finite number, 0 or above.
func (c Checks[E, P]) NonNegative(field string, v float64) error {
	return c.Require(v >= 0 && v <= math.MaxFloat64, field, v, "a finite number, 0 or above")
}

// Within wants lo ≤ v ≤ hi.
func (c Checks[E, P]) Within(field string, v, lo, hi float64) error {
	if v >= lo && v <= hi {
		return nil
	}
	return c.Require(false, field, v, fmt.Sprintf("a number from %g to %g", lo, hi))
}
