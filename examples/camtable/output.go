package main

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/examples/internal/camtext"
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

// printJSONWith prints an object with a value's fields added. Embedding cannot add them, as the value marshals itself.
func (t *tool) printJSONWith(object []byte, value json.Marshaler) error {
	fields, err := value.MarshalJSON()
	if err != nil {
		return err
	}
	return t.printJSON(json.RawMessage(slices.Concat(object[:len(object)-1], []byte(","), fields[1:])))
}

// checkFileNames refuses a picture of an unknown format, and an output that would overwrite another, or the input.
func (t *tool) checkFileNames() error {
	value := func(flag string) string { return t.flags.Lookup(flag).Value.String() }
	readsStdin := t.pointsFile == "-" || t.program == "-"
	var earlier []string
	for _, flag := range []string{"points", "stl", "force-plot", "dxf", "csv", "plot"} {
		if !t.given[flag] {
			continue
		}
		name := value(flag)
		if _, err := chart.FormatOf(name); err != nil && strings.HasSuffix(flag, "plot") {
			return fmt.Errorf("-%s: %w", flag, err)
		}
		if name == "-" {
			continue
		}
		for _, other := range earlier {
			if outfile.Same(name, value(other)) {
				return fmt.Errorf("-%s and -%s both name %s", other, flag, name)
			}
		}
		if flag != "points" && readsStdin && outfile.IsSource(name, t.in) {
			return fmt.Errorf("-%s names %s, which is the input", flag, name)
		}
		earlier = append(earlier, flag)
	}
	return nil
}

// stage writes a file that appears only at finishFiles, or writes to standard output.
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

// finishFiles adds the picture of -plot to the staged files, and puts all of them in place, or none.
func (t *tool) finishFiles(draw func() (chart.Picture, error)) error {
	if err := t.stagePicture(t.plotFile, draw); err != nil {
		return err
	}
	if err := outfile.Commit(t.staged...); err != nil {
		return failure{err}
	}
	return nil
}

func (t *tool) printFigures(figures []camtext.Figure) {
	for _, f := range figures {
		if f.Detail {
			f.Label = "  " + f.Label
		}
		fmt.Fprintln(t.out, strings.TrimRight(fmt.Sprintf("%-24s %s", f.Label, f.Text), " "))
	}
}
