package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/outfile"
)

func (t *tool) printJSON(value any) error {
	data, err := json.MarshalIndent(value, "", "  ")
	if err != nil {
		return failure{err}
	}
	text := string(data)
	if t.inches {
		text = jsonInInches(text)
	}
	fmt.Fprintln(t.out, text)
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

// stage writes a file that appears only at commit. Standard output and devices,
// which cannot wait, get their content once the whole of it is known to be good.
func (t *tool) stage(name string, write func(io.Writer) error) error {
	var content bytes.Buffer
	err := write(&content)
	if err == nil {
		err = t.send(name, &content)
	}
	if err != nil {
		return failure{err}
	}
	return nil
}

func (t *tool) send(name string, content *bytes.Buffer) error {
	// A name such as /dev/stdout may lead to a file that the shell has opened, with lines in it.
	leadsTo := func(stream io.Writer) bool {
		file, ok := stream.(*os.File)
		return ok && outfile.IsSource(name, file)
	}
	var w io.Writer
	switch {
	case name == "-" || leadsTo(t.stdout):
		w = t.out
	case leadsTo(t.notes):
		w = t.notes
	case strings.HasPrefix(name, "/dev/fd/") || strings.HasPrefix(name, "/proc/self/fd/"):
		return appendTo(name, content)
	default:
		file, err := outfile.Create(name)
		if errors.Is(err, outfile.ErrNotRegular) {
			return appendTo(name, content)
		} else if err != nil {
			return err
		}
		t.staged, w = append(t.staged, file), file
	}
	_, err := content.WriteTo(w)
	return err
}

func appendTo(name string, content *bytes.Buffer) error {
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = content.WriteTo(file)
	return errors.Join(err, file.Close())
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
