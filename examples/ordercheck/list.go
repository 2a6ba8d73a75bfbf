package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/camdrive/camdrive/examples/internal/listfile"
	"github.com/camdrive/camdrive/partno/bom"
)

func checkList(s settings, stdin io.Reader, stdout, stderr io.Writer) (passed bool, err error) {
	name, input := "stdin", stdin
	if s.file != "-" {
		file, err := os.Open(s.file)
		if err != nil {
			return false, err
		}
		defer file.Close()
		name, input = s.file, file
	}
	table, err := listfile.Open(input, s.encoding)
	if err != nil {
		return false, fmt.Errorf("%s: %w", name, err)
	}
	defer table.Close()

	var annotated *annotatedCopy
	if s.output != "" {
		if annotated, err = newAnnotatedCopy(s.output, input, table); err != nil {
			return false, err
		}
		defer annotated.discard()
	}
	meter := newProgress(stderr)
	out := bufio.NewWriter(meter.sharing(stdout))
	report := listReport{name: name, out: out}
	if s.json {
		report.json = newEncoder(out)
	}

	s.columns.Vendor = s.vendor
	passed = true
	var writeErr error
	result, err := bom.Check(table.Rows, s.columns, func(line bom.Line) error {
		meter.step()
		passed = passed && (line.Kind != bom.Part || s.accepts(line.Report.Status))
		if writeErr = report.line(line); writeErr == nil && annotated != nil {
			writeErr = annotated.line(line)
		}
		return writeErr
	})
	meter.clear()
	switch {
	case writeErr != nil:
	case errors.Is(err, bom.ErrAmbiguousColumn):
		err = fmt.Errorf("%s: %w with -code-column", name, err)
	case err != nil:
		err = fmt.Errorf("%s: %w", name, err)
	case len(result.Layouts) == 0:
		err = fmt.Errorf("%s: the list is empty", name)
	default:
		err = report.findings(result.Findings)
	}
	if err = cmp.Or(err, out.Flush()); err != nil {
		return false, err
	}

	// Every line of JSON output is a row or a finding, so the summary goes elsewhere.
	if s.json {
		report.out = bufio.NewWriter(stderr)
	}
	report.summary(result, table.Format())
	if err = report.out.Flush(); err == nil && annotated != nil {
		err = annotated.commit()
	}
	return passed, err
}
