package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/camdrive/camdrive/examples/internal/outfile"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
)

// listJob is the check of one list, with the files that it writes.
type listJob struct {
	settings
	name        string
	source      *listfile.List
	copy, order *outfile.File // nil if not asked for
	annotated   *listfile.Copy
}

func checkList(s settings, stdin io.Reader, stdout, stderr io.Writer) (passed bool, err error) {
	j, input := listJob{settings: s, name: "stdin"}, stdin
	if s.file != "-" {
		file, err := os.Open(s.file)
		if err != nil {
			return false, err
		}
		defer file.Close()
		j.name, input = s.file, file
	}
	j.source, err = listfile.Read(context.Background(), input, listfile.Options{Encoding: s.list.encoding})
	if err != nil {
		return false, fmt.Errorf("%s: %w", j.name, err)
	}
	// The files are begun first, so that a name that cannot be written fails before a long check.
	if s.list.copy != "" {
		if j.copy, err = createOutput("-o", s.list.copy, input); err != nil {
			return false, err
		}
		defer j.copy.Discard()
		j.annotated = listfile.NewCopy(j.copy, j.source)
	}
	if s.list.order != "" {
		if j.order, err = createOutput("-order", s.list.order, input); err != nil {
			return false, err
		}
		defer j.order.Discard()
	}

	result, err := j.check(stdout, stderr)
	if err != nil {
		return false, err
	}
	return j.finish(result, stderr)
}

func createOutput(flag, name string, input io.Reader) (*outfile.File, error) {
	if outfile.IsSource(name, input) {
		return nil, fmt.Errorf("%s %s would overwrite the list being checked; choose another name", flag, name)
	}
	return outfile.Create(name)
}

// check prints each line as it is checked, and then what the list comes to.
func (j *listJob) check(stdout, stderr io.Writer) (bom.Result, error) {
	meter := newProgress(stderr)
	out := bufio.NewWriter(meter.sharing(stdout))
	report := &listReport{name: j.name, out: out}
	if j.json {
		report.json = newEncoder(out)
	}
	options := j.list.options
	options.Vendor = j.vendor
	var writeErr error
	result, err := j.source.Check(options, func(line bom.Line) error {
		meter.step()
		if writeErr = report.line(&line); writeErr == nil && j.annotated != nil {
			writeErr = j.annotated.Line(line)
		}
		return writeErr
	})
	meter.clear()
	if err == nil {
		err = report.conclusions(result)
	} else if writeErr == nil {
		err = fmt.Errorf("%s: %w", j.name, err)
	}
	if err = cmp.Or(err, out.Flush()); err != nil {
		return result, err
	}

	// Every line of JSON output is an object, so the summary goes elsewhere.
	if j.json {
		report.out = bufio.NewWriter(stderr)
	}
	report.summary(result, j.source.Format())
	return result, report.out.Flush()
}

// finish puts the files in place. A list that cannot be ordered yet still gets its copy.
func (j *listJob) finish(result bom.Result, stderr io.Writer) (passed bool, err error) {
	var files []*outfile.File
	if j.copy != nil {
		j.annotated.Warn(result.Findings)
		if err := j.annotated.Flush(); err != nil {
			return false, err
		}
		files = append(files, j.copy)
	}
	passed = result.Passed(j.strict)
	if j.order != nil {
		order, err := result.Order(cmp.Or(j.list.sets, 1))
		if err == nil && !passed {
			err = fmt.Errorf("%w: it does not pass -strict", bom.ErrNoOrder)
		}
		if errors.Is(err, bom.ErrNoOrder) {
			printRefusal(stderr, j.list.order, err)
			return false, outfile.Commit(files...)
		}
		if err = cmp.Or(err, listfile.WriteOrder(j.order, j.source, order)); err != nil {
			return false, err
		}
		files = append(files, j.order)
	}
	return passed, outfile.Commit(files...)
}
