package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"os"
	"strconv"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

// row writes one line of CSV, each number in the fewest digits that read back exactly.
func (t *tool) row(values ...float64) error {
	line := t.out.AvailableBuffer()
	for _, x := range values {
		line = append(strconv.AppendFloat(line, x+0, 'g', -1, 64), ',') // +0 turns −0 into 0
	}
	line[len(line)-1] = '\n'
	if _, err := t.out.Write(line); err != nil {
		return failure{err}
	}
	return nil
}

func (t *tool) printJSON(value any) error {
	encoder := json.NewEncoder(t.out)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		return failure{err}
	}
	return nil
}

// save touches the file only once its whole content is known to be good.
func (t *tool) save(path string, write func(io.Writer) error) error {
	var content bytes.Buffer
	err := write(&content)
	if err == nil && path == "-" {
		_, err = content.WriteTo(t.out)
	} else if err == nil {
		err = os.WriteFile(path, content.Bytes(), 0o666)
	}
	if err != nil {
		return failure{err}
	}
	return nil
}

// outlineOnStdout reports whether an outline takes the place of the summary.
func (t *tool) outlineOnStdout() bool { return t.dxfFile == "-" || t.csvFile == "-" }

func (t *tool) checkOneReport() error {
	reports := 0
	for _, asked := range []bool{t.dxfFile == "-", t.csvFile == "-", t.table, t.json} {
		if asked {
			reports++
		}
	}
	if reports > 1 {
		return errors.New("give only one of -table, -json, -dxf - and -csv -")
	}
	return nil
}

func (t *tool) saveOutline(o profile.Outline) error {
	if t.given["dxf"] {
		if err := t.save(t.dxfFile, o.WriteDXF); err != nil {
			return err
		}
	}
	if t.given["csv"] {
		return t.save(t.csvFile, o.WriteCSV)
	}
	return nil
}

// plot draws the picture, if -plot asks for it.
func (t *tool) plot(draw func() (chart.Picture, error)) error {
	if !t.given["plot"] {
		return nil
	}
	picture, err := draw()
	if err != nil {
		return err
	}
	return t.save(t.plotFile, func(w io.Writer) error { return picture.Write(w, chart.Format(t.plotFormat())) })
}
