package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/camdrive/camdrive/cam"
)

// A motion is a law or a program, ready to be tabulated or charted.
type motion struct {
	title   string
	header  string    // of the table
	labels  [5]string // of the charts: the abscissa, then S, V, A and J
	end     float64   // of the abscissa, which starts at 0
	points  int       // in the table, unless -n is given
	stepped bool      // velocity or acceleration has a step
	// at appends a row of the table: the abscissa first, and S, V, A and J last.
	at func(row []float64, x float64) ([]float64, error)
}

// inUnits names the columns and charts of a stroke in unit, derived per second or per radian.
func (m *motion) inUnits(unit, per string) {
	m.header += fmt.Sprintf(",s_%[1]s,v_%[1]s_%[2]s,a_%[1]s_%[2]s2,j_%[1]s_%[2]s3", unit, per)
	m.labels[1] = fmt.Sprintf("Position\n(%s)", unit)
	m.labels[2] = fmt.Sprintf("Velocity\n(%s/%s)", unit, per)
	m.labels[3] = fmt.Sprintf("Acceleration\n(%s/%s²)", unit, per)
	m.labels[4] = fmt.Sprintf("Jerk\n(%s/%s³)", unit, per)
}

// each calls visit with the rows at even steps, both ends included.
func (m motion) each(points int, visit func(row ...float64) error) (err error) {
	var row []float64
	for i := 0; i < points && err == nil; i++ {
		x := m.end
		if i < points-1 {
			x = m.end * float64(i) / float64(points-1)
		}
		if row, err = m.at(row[:0], x); err == nil {
			err = visit(row...)
		}
	}
	return err
}

func (t *tool) tabulate(m motion) error {
	if _, err := m.at(nil, 0); err != nil { // before any output
		return err
	}
	if err := t.chart(m); err != nil {
		return err
	}
	fmt.Fprintln(t.out, m.header)
	return m.each(cmp.Or(t.points, m.points), t.row)
}

func (t *tool) lawTable() error {
	move, err := t.chosenMove()
	if err != nil {
		return err
	}
	return t.tabulate(t.motionOf(move))
}

func (t *tool) motionOf(move cam.Move) motion {
	m := motion{
		title:  fmt.Sprint(move.Law),
		header: "t,s,v,a,j",
		labels: [5]string{"Time T", "Displacement S", "Velocity V", "Acceleration A", "Jerk J"},
		end:    move.TimeS,
		points: 101,
		at: func(row []float64, timeS float64) ([]float64, error) {
			y, err := move.At(timeS)
			return append(row, timeS, y.Position, y.Velocity, y.Acceleration, y.Jerk), err
		},
	}
	if peaks, err := move.Peaks(cam.AsDesigned); err == nil {
		m.stepped = math.IsInf(peaks.Jm(), 0)
	}
	if t.given["stroke"] {
		m.header, m.labels[0] = "time_s", "Time (s)"
		m.inUnits(cmp.Or(t.unit, "mm"), "s")
	}
	return m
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
	unit := "mm"
	if program.Advance() != 0 {
		unit = "deg"
	}
	m := motion{title: strings.Join(strings.Fields(t.program), " "), header: "angle_deg", end: 360, points: 361}
	m.labels[0], m.stepped = "Cam angle (deg)", len(program.Jumps()) > 0
	if !t.given["rpm"] {
		m.inUnits(cmp.Or(t.unit, unit), "rad")
		m.at = func(row []float64, angleDeg float64) ([]float64, error) {
			s, err := program.At(angleDeg)
			return append(row, angleDeg, s.S, s.V, s.A, s.J), err
		}
		return t.tabulate(m)
	}
	m.header += ",time_s"
	m.labels[0] += fmt.Sprintf(" at %g rpm", t.speedRPM)
	m.inUnits(cmp.Or(t.unit, unit), "s")
	m.at = func(row []float64, angleDeg float64) ([]float64, error) {
		y, err := program.Motion(t.speedRPM, angleDeg)
		return append(row, angleDeg, angleDeg/(6*t.speedRPM), y.Position, y.Velocity, y.Acceleration, y.Jerk), err
	}
	return t.tabulate(m)
}
