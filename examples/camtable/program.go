package main

import (
	"cmp"
	"encoding/json"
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

	motion cam.Reading // once readProgram has run
}

// motionFlags are those of every job that calls readProgram.
const motionFlags = " program points master encoding columns fit "

func (t *tool) declarePrograms(s *section) {
	s.title = "Programs and tables of points"
	s.forms = []string{
		"[-rpm SPEED] [-n POINTS | -peaks [-json]] [-plot FILE] MOTION",
		"-export FORMAT [-tol MM | -n POINTS] | -xyva [-n POINTS]  [-master LENGTH] MOTION",
	}
	s.about = `A MOTION is one turn of the cam: -points FILE, or a program of "dwell ANGLE",
"rise|fall|index STROKE ANGLE LAW" and "blend STROKE ANGLE", parted by commas.
Strokes take mm, in or deg; an ANGLE may be a range, 0-120, or a time, 1.2s; a
last bare "dwell" fills the turn. "-" reads standard input. Tables are CSV.`
	s.examples = []string{
		`-rpm 60 -peaks "rise 20mm 120° MS, dwell 60°, return 20mm 120° cycloid, dwell"`,
		"-export codesys -points lift.csv",
	}
	s.text(&t.program, "program", "the `program`, if it is not given as an argument")
	s.inputFile(&t.pointsFile, "points", "read the motion from a CSV `file`, or -: angle and lift, or x, y, v and a")
	s.text(&t.columns, "columns", "the `headings` or numbers of the columns to read: Y, or X,Y, or X,Y,V,A")
	s.text(&t.fit, "fit", "smooth -points within this `tolerance`; auto estimates it, none gives a plain spline")
	s.number(&t.master, "master", "`length` of a turn in x, for -points, -export and -xyva (default 360)")
	s.text(&t.encoding, "encoding", "the `name` of the encoding of -points, if it is guessed wrongly")
	s.number(&t.speedRPM, "rpm", "camshaft `speed`; without it a program's derivatives are per radian")
	s.text(&t.unit, "unit", "`unit` of strokes: mm or deg (default mm, or deg if the motion advances)")
	s.text(&t.format, "export", "print a drive's table in this `format`: "+formatNames())
	s.toggle(&t.xyva, "xyva", "print x, y, v and a at even steps, with v and a per unit of x")

	// These give way to a job that makes a cam of the motion.
	s.jobs = []job{
		{
			name: "a program's -peaks", run: t.programPeaks, flags: motionFlags + "peaks json rpm unit plot",
			asked: func() bool { return t.hasMotion() && t.peaks }, fallback: true,
		},
		{
			name: "-export", run: t.export, flags: motionFlags + "export n tol",
			asked: func() bool { return t.hasMotion() && t.given["export"] }, fallback: true,
		},
		{
			name: "-xyva", run: t.export, flags: motionFlags + "xyva n",
			asked: func() bool { return t.hasMotion() && t.xyva }, fallback: true,
		},
		{
			name: "a program without -follower", run: t.programTable, flags: motionFlags + "rpm n unit plot",
			asked: t.hasMotion, fallback: true,
		},
	}
}

func (t *tool) hasMotion() bool { return t.anyGiven("program points") }

// checkMotionFlags runs before every job.
func (t *tool) checkMotionFlags() error {
	switch {
	case t.given["unit"] && t.unit != "mm" && t.unit != "deg":
		return fmt.Errorf("-unit is %q, want mm or deg", t.unit)
	case t.given["master"] && !(t.master >= 1e-6 && t.master <= 1e12):
		return fmt.Errorf("-master is %g, want a length from 1e-06 to 1e+12", t.master)
	}
	return nil
}

// readProgram takes the text or the table of points, and prints what the library says of it.
func (t *tool) readProgram() (_ cam.Program, err error) {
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
		return cam.Program{}, err
	}
	t.speedRPM, t.unit = t.motion.SpeedRPM, t.motion.Unit
	for _, assumption := range t.motion.Assumptions {
		t.note("%s", withFlags.Replace(assumption.String()))
	}
	for _, note := range t.motion.Notes {
		t.note("%v", note)
	}
	return t.motion.Program, nil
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
	if err = cmp.Or(err, t.finishFiles(func() (chart.Picture, error) { return m, err })); err != nil {
		return err
	}
	return m.WriteCSV(t.out, t.points)
}

func (t *tool) programTable() error {
	if _, err := t.readProgram(); err != nil {
		return err
	}
	return t.tabulate(chart.OfReading(t.motion))
}

func (t *tool) programPeaks() error {
	program, err := t.readProgram()
	if err != nil {
		return err
	}
	const radianASecond = 30 / math.Pi
	p, err := program.Peaks(cmp.Or(t.speedRPM, radianASecond))
	if err != nil {
		return err
	}
	if err := t.finishFiles(func() (chart.Picture, error) { return chart.OfReading(t.motion) }); err != nil {
		return err
	}
	per, speed := "rad", "null"
	if t.speedRPM != 0 {
		per, speed = "s", fmt.Sprint(t.speedRPM)
	}
	if t.json {
		object, err := withFieldsOf(fmt.Appendf(nil, `{"unit":%q,"per":%q,"speed_rpm":%s}`, t.unit, per, speed), p)
		if err != nil {
			return err
		}
		return t.printJSON(json.RawMessage(object))
	}
	if t.speedRPM != 0 {
		fmt.Fprintf(t.out, "speed             %.6g rpm\n", t.speedRPM)
	}
	shown := func(x, other float64) string {
		if math.Abs(x) < 1e-12*min(math.Abs(other), 1e12) { // rounding
			x = 0
		}
		return figure("%.6g", x)
	}
	between := func(least, greatest float64) string { return shown(least, greatest) + " to " + shown(greatest, least) }
	fmt.Fprintf(t.out, "position          %s %s\n", between(p.SMin, p.SMax), t.unit)
	fmt.Fprintf(t.out, "peak velocity     %.6g %s/%s\n", p.Vm, t.unit, per)
	fmt.Fprintf(t.out, "acceleration      %s %s/%s²\n", between(p.AmMin, p.AmMax), t.unit, per)
	fmt.Fprintf(t.out, "RMS acceleration  %s %s/%s²\n", shown(p.ARMS, 0), t.unit, per)
	fmt.Fprintf(t.out, "jerk              %s %s/%s³\n", between(p.JmMin, p.JmMax), t.unit, per)
	return nil
}
