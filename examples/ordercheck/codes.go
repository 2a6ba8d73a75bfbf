package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/camdrive/camdrive/partno"
)

// answer is all that is said of one code.
type answer struct {
	codeObject
	noChoices, noEquivalents error // why there are none
}

func (s settings) answer(text string) answer {
	vendor := partno.ForVendor(s.vendor)
	a := answer{codeObject: codeObject{Report: partno.Check(text, vendor)}}
	// A list that was asked for is never nil, so that JSON shows it even if it is empty.
	if s.choices {
		a.Choices, a.noChoices = partno.Choices(text, vendor)
		a.Choices = append([]partno.Choice{}, a.Choices...)
	}
	if s.equivalents {
		a.Equivalents, a.noEquivalents = partno.Equivalents(text, vendor)
		a.Equivalents = append([]partno.Equivalent{}, a.Equivalents...)
	}
	return a
}

func checkCodes(s settings, codes []string, stdout io.Writer) (passed bool, err error) {
	out := bufio.NewWriter(stdout)
	encoder := newEncoder(out)
	passed = true
	for i, text := range codes {
		a := s.answer(text)
		// The beginning of a code is no code, but it is what -choices is for.
		passed = passed && (s.accepts(a.Status) || len(a.Choices) > 0 && !s.strict)
		if s.json {
			err = errors.Join(err, encoder.Encode(a.codeObject))
			continue
		}
		if i > 0 {
			fmt.Fprintln(out)
		}
		a.print(out)
	}
	return passed, errors.Join(err, out.Flush())
}

func (a answer) print(out io.Writer) {
	switch {
	case len(a.Choices) > 0:
		a.printChoices(out)
	case a.Equivalents != nil && a.Status == partno.OK:
		fmt.Fprintf(out, "%s\n%s\n", a.Canonical, a.Status)
	case a.Equivalents != nil:
		fmt.Fprintln(out, a.Diagnostic())
	default:
		fmt.Fprintln(out, a.Report)
	}
	if a.Choices != nil && len(a.Choices) == 0 && a.Status != partno.Invalid {
		fmt.Fprintln(out, "no choices:", reason(a.noChoices, "the code is whole"))
	}
	a.printEquivalents(out)
}

func reason(err error, otherwise string) string {
	if e, ok := errors.AsType[*partno.ParseError](err); ok {
		return e.Reason
	} else if err != nil {
		return err.Error()
	}
	return otherwise
}

func (a answer) printChoices(out io.Writer) {
	if a.Status == partno.OK {
		fmt.Fprintf(out, "%s\nok, and it may go on\n", a.Canonical)
	}
	table, field := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0), ""
	for _, c := range a.Choices {
		if c.Field != field {
			field = c.Field
			fmt.Fprintf(table, "%s:\n", field)
		}
		fmt.Fprintf(table, "  %s\t%s\t%s\n", c.Text, c.Code, c.Meaning)
	}
	table.Flush()
}

// printEquivalents prints nothing unless -equivalents was given.
func (a answer) printEquivalents(out io.Writer) {
	if a.Equivalents != nil && len(a.Equivalents) == 0 && a.Status != partno.Invalid {
		fmt.Fprintln(out, "no equivalents:", reason(a.noEquivalents, "no other vendor's catalog has a counterpart"))
	}
	for _, e := range a.Equivalents {
		fmt.Fprintf(out, "\n%s\n", e)
	}
}
