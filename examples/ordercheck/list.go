package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/camdrive/camdrive/examples/internal/checkjson"
	"github.com/camdrive/camdrive/examples/internal/outfile"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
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
	list, err := listfile.Open(input, listfile.Options{Encoding: s.encoding})
	if err != nil {
		return false, fmt.Errorf("%s: %w", name, err)
	}

	var (
		output    *outfile.File
		annotated *listfile.Copy
	)
	if s.output != "" {
		if output, err = createOutput(s.output, input); err != nil {
			return false, err
		}
		defer output.Discard()
		annotated = listfile.NewCopy(output, list)
	}
	meter := newProgress(stderr)
	out := bufio.NewWriter(meter.sharing(stdout))
	report := &listReport{name: name, out: out}
	if s.json {
		report.json = checkjson.NewEncoder(out)
	}

	s.columns.Vendor = s.vendor
	passed = true
	var writeErr error
	result, err := bom.Check(list.Rows, s.columns, func(line bom.Line) error {
		meter.step()
		for _, code := range line.Codes {
			passed = passed && s.accepts(code.Report.Status)
		}
		if writeErr = report.line(line); writeErr == nil && annotated != nil {
			writeErr = annotated.Line(line)
		}
		return writeErr
	})
	meter.clear()
	switch {
	case writeErr != nil:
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
	report.summary(result, list.Format())
	if err = report.out.Flush(); err == nil && annotated != nil {
		if err = annotated.Flush(); err == nil {
			err = output.Commit()
		}
	}
	return passed && (!s.strict || result.Unchecked == 0), err
}

func createOutput(name string, input io.Reader) (*outfile.File, error) {
	switch {
	case !strings.EqualFold(filepath.Ext(name), ".csv"):
		return nil, fmt.Errorf("-o writes CSV, so %s must end in .csv", name)
	case outfile.IsSource(name, input):
		return nil, fmt.Errorf("-o %s would overwrite the list being checked; choose another name", name)
	}
	return outfile.Create(name)
}
