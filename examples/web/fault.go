package main

import (
	"errors"
	"regexp"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/sizing/selection"
)

// A fault is one thing wrong with the input.
type fault struct {
	Field   string `json:"field"` // empty if it is in no one field
	Message string `json:"message"`
}

func (f fault) Error() string { return f.Message }

var packageName = regexp.MustCompile(`^(selection|cam|profile|partno|catalog|bom|listfile|tablefile|drilling): `)

func message(err error) string { return packageName.ReplaceAllString(err.Error(), "") }

// blame names the field of an error, if there is an error.
func blame(field string, err error) error {
	if err == nil {
		return nil
	}
	return fault{field, message(err)}
}

// faultsOf takes a joined error apart. Where two in a row name one field, the first stands for both.
func faultsOf(err error) (faults []fault) {
	// One sentence may wrap several errors too, and must stay whole.
	if joined, ok := err.(interface{ Unwrap() []error }); ok && errors.Join(joined.Unwrap()...).Error() == err.Error() {
		for _, inner := range joined.Unwrap() {
			for _, f := range faultsOf(inner) {
				if f.Field == "" || len(faults) == 0 || faults[len(faults)-1].Field != f.Field {
					faults = append(faults, f)
				}
			}
		}
		return faults
	}
	if err == nil {
		return nil
	}
	f := fault{Message: message(err)}
	if e, ok := errors.AsType[fault](err); ok {
		f.Field = e.Field
	} else if e, ok := errors.AsType[*selection.InputError](err); ok {
		f.Field = e.Field
	} else if e, ok := errors.AsType[*selection.DutyError](err); ok {
		f.Field = e.Field
	} else if e, ok := errors.AsType[*profile.InputError](err); ok {
		f.Field = e.Field
	} else if e, ok := errors.AsType[*cam.InputError](err); ok {
		f.Field = e.Field
	}
	return []fault{f}
}
