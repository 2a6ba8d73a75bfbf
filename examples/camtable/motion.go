package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

func (t *tool) tabulate(m chart.Motion, err error) error {
	if err = cmp.Or(err, t.plot(func() (chart.Picture, error) { return m, err })); err != nil {
		return err
	}
	return m.WriteCSV(t.out, t.points)
}

func (t *tool) lawTable() error {
	move, err := t.chosenMove()
	if err != nil {
		return err
	}
	return t.tabulate(t.motionOf(move))
}

func (t *tool) motionOf(move cam.Move) (chart.Motion, error) {
	if t.given["stroke"] {
		return chart.OfMove(move, cmp.Or(t.unit, "mm"))
	}
	return chart.OfMove(move, "")
}

// readProgram parses the program, and notes where it is rough.
func (t *tool) readProgram() (cam.Program, error) {
	const longest = 1 << 20
	if t.program == "-" {
		// Windows editors begin a file with a byte-order mark, or write UTF-16.
		decoded := transform.NewReader(t.in, unicode.BOMOverride(transform.Nop))
		text, err := io.ReadAll(io.LimitReader(decoded, longest+1))
		if err != nil {
			return cam.Program{}, failure{err}
		}
		if len(text) > longest {
			return cam.Program{}, errors.New("the program is longer than 1 MiB")
		}
		t.program = string(text)
	}
	program, err := cam.ParseProgram(t.program)
	for _, jump := range program.Jumps() {
		quantity := "acceleration"
		if jump.StepV != 0 {
			quantity = "velocity"
		}
		fmt.Fprintf(t.notes, "camtable: note: %s steps at %.6g°\n", quantity, jump.AngleDeg)
	}
	return program, withLawHint(err)
}

func (t *tool) programTable() error {
	program, err := t.readProgram()
	if err != nil {
		return err
	}
	if t.given["rpm"] {
		if _, err := program.Motion(t.speedRPM, 0); err != nil {
			return err
		}
	}
	return t.tabulate(chart.OfProgram(program, t.unit, t.speedRPM))
}
