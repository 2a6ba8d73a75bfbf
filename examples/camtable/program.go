package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

type programOptions struct {
	program, pointsFile, encoding, unit string
	columns, fit, format                string
	master, speedRPM                    float64
	xyva                                bool

	motion cam.Reading // once readMotion has run
}

func (t *tool) declarePrograms() {
	s := t.newSection("Programs and tables of points")
	s.text(&t.program, "program", "the `program`, if it is not given as an argument")
	s.text(&t.pointsFile, "points", "read the motion from a CSV `file`, or -: angle and lift, or x, y, v and a")
	s.text(&t.columns, "columns", "the `headings` or numbers of the columns to read: Y, or X,Y, or X,Y,V,A")
	s.text(&t.fit, "fit", "smooth -points within this `tolerance`; auto estimates it, none gives a plain spline")
	s.number(&t.master, "master", "`length` of a turn in x, for -points, -export and -xyva (default 360)")
	s.text(&t.encoding, "encoding", "the `name` of the encoding of -points, if it is guessed wrongly")
	s.number(&t.speedRPM, "rpm", "camshaft `speed`; without it a program's derivatives are per radian")
	s.text(&t.unit, "unit", "`unit` of strokes: mm or deg (default mm, or deg if the motion advances)")
	s.text(&t.format, "export", "print a drive's table in this `format`: "+formatNames())
	s.toggle(&t.xyva, "xyva", "print x, y, v and a at even steps, with v and a per unit of x")
}

func (t *tool) hasMotion() bool { return t.anyGiven("program points") }

// readMotion sets t.motion from the text or the table of points, and prints what the library says of it.
func (t *tool) readMotion() (err error) {
	switch options := (cam.ReadOptions{SpeedRPM: t.speedRPM, Unit: t.unit}); {
	case t.given["rpm"] && t.speedRPM == 0: // the library would take it for no speed
		err = &cam.InputError{Field: "speedRPM", Allowed: "a speed above 0"}
	case t.given["points"] && t.given["program"]:
		err = errors.New("give either -points or a program")
	case t.given["points"]:
		t.motion, err = t.readPoints(options)
	case t.anyGiven("encoding columns fit"), t.given["master"] && !t.xyva && !t.given["export"]:
		err = errors.New("-encoding, -columns and -fit go with -points, and -master with -points or -xyva or -export")
	default:
		t.motion, err = t.readText(options)
	}
	if err != nil {
		return err
	}
	for _, assumption := range t.motion.Assumptions {
		t.note("%s", withFlags.Replace(assumption.String()))
	}
	for _, note := range t.motion.Notes {
		t.note("%v", note)
	}
	return nil
}

func (t *tool) readText(options cam.ReadOptions) (cam.Reading, error) {
	const longest = 1 << 20
	if t.program == "-" {
		// Windows editors begin a file with a byte-order mark, or write UTF-16.
		decoded := transform.NewReader(t.in, unicode.BOMOverride(transform.Nop))
		text, err := io.ReadAll(io.LimitReader(decoded, longest+1))
		if err != nil {
			return cam.Reading{}, failure{err}
		}
		if len(text) > longest {
			return cam.Reading{}, errors.New("the program is longer than 1 MiB")
		}
		t.program = string(text)
	}
	reading, err := cam.ReadProgram(t.program, options)
	return reading, withLawHint(err)
}

// tabulate draws the motion if -plot asks for it, and prints its table.
func (t *tool) tabulate(m chart.Motion, err error) error {
	if err != nil {
		return err
	}
	if err := t.finishFiles(func() (chart.Picture, error) { return m, nil }); err != nil {
		return err
	}
	return m.WriteCSV(t.out, t.points)
}

func (t *tool) programTable() error {
	if err := t.readMotion(); err != nil {
		return err
	}
	return t.tabulate(chart.OfReading(t.motion))
}

func (t *tool) programPeaks() error {
	if err := t.readMotion(); err != nil {
		return err
	}
	const radianASecond = 30 / math.Pi // in rpm; at this speed a peak per second is one per radian
	p, err := t.motion.Program.Peaks(cmp.Or(t.motion.SpeedRPM, radianASecond))
	if err != nil {
		return err
	}
	if err := t.finishFiles(func() (chart.Picture, error) { return chart.OfReading(t.motion) }); err != nil {
		return err
	}
	per, speed := "rad", "null"
	if t.motion.SpeedRPM != 0 {
		per, speed = "s", fmt.Sprint(t.motion.SpeedRPM)
	}
	if t.json {
		return t.printJSONWith(fmt.Appendf(nil, `{"unit":%q,"per":%q,"speed_rpm":%s}`, t.motion.Unit, per, speed), p)
	}
	t.printProgramPeaks(p, t.motion.Unit, per)
	return nil
}

func (t *tool) printProgramPeaks(p cam.ProgramPeaks, unit, per string) {
	if t.motion.SpeedRPM != 0 {
		fmt.Fprintf(t.out, "speed             %.6g rpm\n", t.motion.SpeedRPM)
	}
	shown := func(x, other float64) string {
		if math.Abs(x) < 1e-12*min(math.Abs(other), 1e12) { // only rounding, beside the other end of its range
			x = 0
		}
		return figure("%.6g", x)
	}
	between := func(least, greatest float64) string { return shown(least, greatest) + " to " + shown(greatest, least) }
	fmt.Fprintf(t.out, "position          %s %s\n", between(p.SMin, p.SMax), unit)
	fmt.Fprintf(t.out, "peak velocity     %.6g %s/%s\n", p.Vm, unit, per)
	fmt.Fprintf(t.out, "acceleration      %s %s/%s²\n", between(p.AmMin, p.AmMax), unit, per)
	fmt.Fprintf(t.out, "RMS acceleration  %s %s/%s²\n", shown(p.ARMS, 0), unit, per)
	fmt.Fprintf(t.out, "jerk              %s %s/%s³\n", between(p.JmMin, p.JmMax), unit, per)
}
