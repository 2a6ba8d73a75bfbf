package main

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/outfile"
)

func (t *tool) printJSON(value any) error {
	data, err := json.Marshal(value)
	if err == nil && t.inches {
		data, err = t.convertJSON(data, false)
	}
	if err == nil {
		data, err = json.MarshalIndent(json.RawMessage(data), "", "  ")
	}
	if err != nil {
		return failure{err}
	}
	fmt.Fprintf(t.out, "%s\n", data)
	return nil
}

// withFieldsOf adds a value's fields to a JSON object. Embedding cannot, for a value that marshals itself.
func withFieldsOf(object []byte, value json.Marshaler) ([]byte, error) {
	fields, err := value.MarshalJSON()
	if err != nil {
		return nil, err
	}
	return slices.Concat(object[:len(object)-1], []byte(","), fields[1:]), nil
}

// checkFileNames refuses a picture of an unknown format, and an output that would overwrite another, or the input.
func (t *tool) checkFileNames() error {
	value := func(flag string) string { return t.flags.Lookup(flag).Value.String() }
	var earlier []string
	for _, s := range t.sections {
		for _, f := range s.flags {
			name := value(f.name)
			if _, err := chart.FormatOf(name); err != nil && f.picture && t.given[f.name] {
				return fmt.Errorf("-%s: %w", f.name, err)
			}
			if !t.given[f.name] || !f.reads && !f.writes || name == "-" {
				continue
			}
			for _, other := range earlier {
				if outfile.Same(name, value(other)) {
					return fmt.Errorf("-%s and -%s both name %s", other, f.name, name)
				}
			}
			if f.writes && (t.pointsFile == "-" || t.program == "-") && outfile.IsSource(name, t.in) {
				return fmt.Errorf("-%s names %s, which is the input", f.name, name)
			}
			earlier = append(earlier, f.name)
		}
	}
	return nil
}

// stage writes a file that appears only at commit, or writes to standard output.
func (t *tool) stage(name string, write func(io.Writer) error) error {
	var w io.Writer = t.out
	if name != "-" {
		file, err := outfile.Create(name)
		if err != nil {
			return failure{err}
		}
		t.staged, w = append(t.staged, file), file
	}
	if err := write(w); err != nil {
		return failure{err}
	}
	return nil
}

// commit puts all the staged files in place, or none.
func (t *tool) commit() error {
	if err := outfile.Commit(t.staged...); err != nil {
		return failure{err}
	}
	return nil
}

func (t *tool) discard() {
	for _, file := range t.staged {
		file.Discard()
	}
}

// stagePicture draws only if the file is named.
func (t *tool) stagePicture(name string, draw func() (chart.Picture, error)) error {
	if name == "" {
		return nil
	}
	picture, err := draw()
	if err != nil {
		return err
	}
	format, _ := chart.FormatOf(name) // checked with the flags
	return t.stage(name, func(w io.Writer) error { return picture.Write(w, format) })
}

// finishFiles adds the picture of -plot to the staged files, and commits them.
func (t *tool) finishFiles(draw func() (chart.Picture, error)) error {
	if err := t.stagePicture(t.plotFile, draw); err != nil {
		return err
	}
	return t.commit()
}
