package main

import (
	"io"

	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/cycleplot"
	"github.com/camdrive/camdrive/examples/internal/outfile"
	"github.com/camdrive/camdrive/sizing/selection"
)

// writePlot draws the cycle against the chosen part, in the format that the name ends in.
func writePlot(name string, r *selection.Result) error {
	format, err := chart.FormatOf(name)
	if err != nil {
		return err
	}
	part, _ := r.Decisive()
	lines, err := cycleplot.Of(r, part)
	if err != nil {
		return err
	}
	return outfile.Write(name, func(w io.Writer) error { return lines.Write(w, format) })
}
