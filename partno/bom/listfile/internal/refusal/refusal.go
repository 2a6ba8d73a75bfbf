// Package refusal has the reasons for which a file is not read.
package refusal

import (
	"errors"
	"fmt"
)

// The reasons. Package listfile exports and describes them.
var (
	ErrFormat  = errors.New("the format is not read")
	ErrDamaged = errors.New("the file is damaged")
	ErrTooBig  = errors.New("the file is too big")
)

// Format returns an error that is [ErrFormat], and that says what the file is and what to do with it.
func Format(what, advice string) error {
	return formatError(fmt.Sprintf("this is %s; %s", what, advice))
}

// TooBig returns an error that is [ErrTooBig], and that says which bound the file is over.
func TooBig(format string, a ...any) error {
	return fmt.Errorf("%w: %s", ErrTooBig, fmt.Sprintf(format, a...))
}

// SaveAs is the advice for most formats.
const SaveAs = "save the list as .xlsx or CSV"

// Refusals that several containers lead to.
var (
	Password = Format("a workbook with a password", "save it without one")
	Word     = Format("a Word document", "paste its table into a spreadsheet")
)

type formatError string

func (e formatError) Error() string { return string(e) }
func (formatError) Unwrap() error   { return ErrFormat }
