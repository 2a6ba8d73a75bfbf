package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/outfile"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/drilling"
)

// drill prints the plan and writes its files. If any of them fails, it does none.
func (s settings) drill(code string, stdout, stderr io.Writer) error {
	plan, err := drilling.For(code, partno.ForVendor(s.vendor))
	if err != nil {
		return err
	}
	var text bytes.Buffer // held back until the files are written
	switch {
	case s.holes:
		err = plan.WriteCSV(&text)
	case s.json:
		err = json.NewEncoder(&text).Encode(plan)
	default:
		fmt.Fprintln(&text, plan)
	}
	if err == nil {
		err = s.writeFiles(plan)
	}
	if err != nil {
		return err
	}
	if s.holes { // standard output stays plain CSV
		for _, caution := range plan.Cautions() {
			fmt.Fprintln(stderr, "datasheet: note:", caution)
		}
	}
	_, err = text.WriteTo(stdout)
	return err
}

func (s settings) writeFiles(plan drilling.Plan) error {
	var files []*outfile.File
	for _, out := range []struct {
		name  string
		write func(io.Writer) error
	}{
		{s.dxf, plan.WriteDXF},
		{s.plot, func(w io.Writer) error { return chart.OfDrilling(plan).Write(w, s.format) }},
	} {
		if out.name == "" {
			continue
		}
		file, err := outfile.Create(out.name)
		if err != nil {
			return err
		}
		defer file.Discard()
		if err := out.write(file); err != nil {
			return err
		}
		files = append(files, file)
	}
	return outfile.Commit(files...)
}
