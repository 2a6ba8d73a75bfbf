package main

import (
	"fmt"
	"io"

	"github.com/camdrive/camdrive/partno"
)

// printEquivalents prints nothing unless -equivalents was given.
func (a answer) printEquivalents(out io.Writer) {
	if a.Equivalents != nil && len(a.Equivalents) == 0 && a.Status != partno.Invalid {
		fmt.Fprintln(out, "no equivalents:", reason(a.noEquivalents, "no other vendor's catalog has a counterpart"))
	}
	for _, e := range a.Equivalents {
		fmt.Fprintf(out, "\n%s\n", e)
	}
}
