package selection

import (
	"errors"
	"fmt"
	"slices"

	"github.com/camdrive/camdrive/internal/dutyfile"
	"github.com/camdrive/camdrive/internal/input"
)

// ErrInput is wrapped by every error about a duty's numbers.
var ErrInput = errors.New("selection: bad input")

// InputError reports a number outside its range.
type InputError struct {
	Field   string // the JSON name, such as "mass_kg" or "ratings[0].turret_coefficient"
	Value   float64
	Allowed string // the range, in words
}

// Error names the field, its value and its range.
func (e *InputError) Error() string {
	return input.Message("selection", e.Field, e.Value, e.Allowed)
}

// Unwrap returns [ErrInput].
func (e *InputError) Unwrap() error { return ErrInput }

// ErrDuty is wrapped by every error about a duty's form: bad JSON, a field that
// is unknown, missing, repeated or of the wrong type, or fields that conflict.
var ErrDuty = errors.New("selection: malformed duty")

// DutyError reports a fault in a duty's form.
type DutyError struct {
	Field  string // the JSON name; empty if the fault is in no one field
	Line   int    // in the file, from 1; 0 if there is none
	Reason string // continues a sentence that begins with the field
}

// Error gives the line, the field and the reason.
func (e *DutyError) Error() string {
	text := "selection: "
	if e.Line > 0 {
		text += fmt.Sprintf("line %d: ", e.Line)
	}
	if e.Field != "" {
		text += e.Field + " "
	}
	return text + e.Reason
}

// Unwrap returns [ErrDuty].
func (e *DutyError) Unwrap() error { return ErrDuty }

// The rules between fields keep to the limits of the reader.
const (
	smallest  = dutyfile.Smallest
	largest   = dutyfile.Largest
	maxFaults = dutyfile.MaxFaults
)

func joinFaults(faults []*dutyfile.Fault) error {
	errs := make([]error, len(faults))
	for i, f := range faults {
		switch form := (&DutyError{f.Field, f.Line, f.Reason}); {
		case f.Allowed != "":
			errs[i] = &InputError{f.Field, f.Value, f.Allowed}
		case slices.Contains(f.Instead, "bodies"):
			errs[i] = absentError{form, &InputError{f.Field, 0, "a finite number above 0"}}
		default:
			errs[i] = form
		}
	}
	return errors.Join(errs...)
}

// absentError is a load's inertia or mass, which a file leaves out or a program
// leaves at 0. The two look alike here, so it answers to both kinds of error.
type absentError struct {
	missing *DutyError
	zero    *InputError
}

func (e absentError) Error() string   { return e.missing.Error() }
func (e absentError) Unwrap() []error { return []error{e.missing, e.zero} }

func badChoice(field, got string, choices []string) *DutyError {
	return &DutyError{Field: field, Reason: dutyfile.BadChoice(got, choices)}
}
