// Package tablefile reads the tables of points that people and motion controllers keep, and writes tables
// that a controller can load. It works on streams, and opens no file.
package tablefile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/input"
)

// ErrTable is wrapped by the error for a text that cannot be read as a table. Numbers that make no motion
// give the errors of package cam.
var ErrTable = errors.New("bad table")

func refuse(format string, values ...any) error {
	return fmt.Errorf("%w: %w", ErrTable, fmt.Errorf(format, values...))
}

var check input.Checks[cam.InputError, *cam.InputError]

// checkMaster lets 0 stand for the default.
func checkMaster(master float64) error {
	return check.Within("Master", cmp.Or(master, 360), 1e-6, 1e12)
}

// The IDs of the assumptions and notes that reading adds to those of [cam.FitPoints].
const (
	AssumedColumn = "column" // several columns could be the angle or the lift
	AssumedUnit   = "unit"   // the lift's unit comes from a title, or is not known
	AssumedMaster = "master" // the angle begins again, or is a crankshaft's, which may turn twice

	NoteAdvance       = "advance"        // the table ends elsewhere than it began
	NoteGap           = "gap"            // the table leaves out the end of the turn
	NoteUnusedColumns = "unused-columns" // derivatives that are not read
	NoteSlopeScale    = "slope-scale"    // the slopes do not suit the positions
)

// Options say how to read a table. The zero value suits most.
type Options struct {
	cam.ReadOptions
	// Encoding is the WHATWG name of the text's encoding. It is guessed if empty.
	Encoding string
	// Columns names the lift; or the angle and the lift; or x, y, v and a. Each name is a heading, a part of
	// only one heading, or a column's number from 1.
	Columns []string
	// Master is the length of one turn in x. With 0 it follows from the unit in x's heading, or is 360.
	Master float64
	// Tolerance is that of [cam.FitPoints], in mm or degrees. With 0 the table's errors are estimated.
	Tolerance float64
	// NoFit asks for the plain spline through every point.
	NoFit bool
}

// Read returns the motion of a table with an angle and a lift in each row, or x, y, v and a with the
// derivatives per unit of x.
//
// Cells are parted by tabs, semicolons, commas, bars or spaces, and have either decimal mark. Titles and
// comments are passed over. Headings pick the columns and give their units, as "Lift (0.001 in)" does;
// lengths become millimetres. The layouts of Kollmorgen, Lenze and SEW are read, and the headings of CODESYS,
// TwinCAT, Siemens and Rockwell. The angles must rise, but a row may be repeated, and they may pass 360° and
// begin again at 0°.
//
// Positions go through [cam.FitPoints]. A table that says how to run between its rows, by derivatives or by
// kinds of span, is run so, unless it is too coarsely rounded for that or there is a tolerance.
func Read(r io.Reader, o Options) (cam.Reading, error) {
	if err := cmp.Or(checkMaster(o.Master), check.NonNegative("Tolerance", o.Tolerance)); err != nil {
		return cam.Reading{}, err
	}
	if o.NoFit && o.Tolerance != 0 {
		return cam.Reading{}, &cam.InputError{Field: "Tolerance", Value: o.Tolerance, Allowed: "none without the fit"}
	}
	s, err := readSheet(r, o.Encoding)
	if err != nil {
		return cam.Reading{}, err
	}
	t := &table{sheet: s, Options: o}
	for _, step := range []func() error{t.chooseColumns, t.settleUnits, t.readPoints} {
		if err := step(); err != nil {
			return cam.Reading{}, err
		}
	}
	program, err := t.program()
	fault, outOfRange := errors.AsType[*cam.InputError](err)
	if outOfRange && strings.HasSuffix(fault.Field, "AngleDeg") && o.Master == 0 {
		err = fmt.Errorf("%w; if x is not in degrees, give the length of a turn as the master", err)
	}
	if err != nil {
		return cam.Reading{}, err
	}
	t.noteDoubts(program)
	reading, err := cam.NewReading(program, t.ReadOptions)
	if err != nil {
		return cam.Reading{}, err
	}
	reading.Table, reading.Assumptions, reading.Notes = &t.Table, t.assumptions, append(t.notes, reading.Notes...)
	return reading, nil
}

// A table is a sheet on its way to a motion.
type table struct {
	sheet
	Options
	cam.Table
	used     []int   // the columns of x and y, and perhaps of v and a
	scale    float64 // of y, to millimetres or degrees
	straight []bool  // for each point, whether a straight span begins there; nil if the table does not say

	assumptions []cam.Assumption
	notes       []cam.Note
}

func (t *table) assume(id, taken, otherwise string) {
	assumption := cam.Assumption{ID: id, Affects: "program", Taken: taken, Otherwise: otherwise}
	t.assumptions = append(t.assumptions, assumption)
}

func (t *table) note(id, format string, values ...any) {
	t.notes = append(t.notes, cam.Note{ID: id, Text: fmt.Sprintf(format, values...)})
}

func (t *table) readPoints() error {
	values, err := t.numbers(t.used)
	if err != nil {
		return err
	}
	if values, err = t.inOrder(values); err != nil {
		return err
	}
	degPerX := 360 / t.TurnLength
	for _, row := range values {
		t.Points = append(t.Points, cam.Point{
			AngleDeg: row[0] * degPerX, Position: row[1] * t.scale,
			Slope: row[2] * t.scale / degPerX, Curvature: row[3] * t.scale / (degPerX * degPerX),
		})
	}
	// A turn of 2π or 1/3 s cannot be written exactly. Its last row is the end if it is far nearer than a step.
	if n := len(t.Points); n > 2 && t.TurnLength != 360 {
		last, end := &t.Points[n-1], t.Points[0].AngleDeg+360
		if math.Abs(last.AngleDeg-end) < min(0.2, (last.AngleDeg-t.Points[n-2].AngleDeg)/20) {
			last.AngleDeg = end
		}
	}
	return t.readSpans()
}

// inOrder makes x rise from row to row. A row that is given twice counts once, as where two segments were pasted
// together. An x that passes the end of the turn and begins again goes on into the next turn.
func (t *table) inOrder(values [][4]float64) (rising [][4]float64, _ error) {
	var rows []row
	wrap := 0.0
	for i, v := range values {
		if i+1 < len(values) && v == values[i+1] {
			continue // the later row has the kind of the span that follows
		}
		if n := len(rising); n > 0 && v[0]+wrap <= rising[n-1][0] {
			before, last := rising[n-1], values[len(values)-1]
			switch {
			case wrap != 0, before[0]-v[0] <= t.TurnLength/2, last[0] > values[0][0]:
				const message = "row %d: the angle %g does not follow %g; each must be above the last"
				return nil, refuse(message, t.rows[i].number, v[0], before[0]-wrap)
			case v[0]+t.TurnLength == before[0] && slices.Equal(v[1:], before[1:]): // 360, and then 0
				rising, rows = rising[:n-1], rows[:n-1]
			}
			wrap = t.TurnLength
			const taken = "The angle goes back to %g in row %d. That is read as %g, in the next turn."
			t.assume(AssumedMaster, fmt.Sprintf(taken, v[0], t.rows[i].number, v[0]+wrap),
				"If it is a mistake, correct that row.")
		}
		v[0] += wrap
		rising, rows = append(rising, v), append(rows, t.rows[i])
	}
	t.rows = rows
	return rising, nil
}

func (t *table) program() (cam.Program, error) {
	switch {
	case t.Tolerance > 0:
	case len(t.used) == 4:
		return t.programWithDerivatives()
	case slices.Contains(t.straight, true):
		return splineWithStraightSpans(t.Points, t.straight)
	case t.NoFit, t.straight != nil:
		return cam.NewSpline(t.Points)
	}
	fit, err := cam.FitPoints(t.Points, cam.FitOptions{Tolerance: t.Tolerance, Unit: t.Unit})
	return t.take(fit), err
}

// programWithDerivatives falls back on a fit if the rounding of y makes the quintics ring, and the fit
// bears out the table's own accelerations.
func (t *table) programWithDerivatives() (cam.Program, error) {
	program, err := cam.NewQuinticSpline(t.Points)
	if err != nil || t.NoFit || t.keepsAcceleration(program) {
		return program, err
	}
	fit, err := cam.FitPoints(t.Points, cam.FitOptions{Unit: t.Unit})
	if err != nil || !fit.Smoothed || fit.Rounding == 0 || !t.keepsAcceleration(fit.Program) {
		return program, nil
	}
	t.note(NoteUnusedColumns, "The columns v and a are not used, because y has too few digits to agree with them.")
	return t.take(fit), nil
}

func (t *table) take(fit cam.Fit) cam.Program {
	t.assumptions, t.notes = append(t.assumptions, fit.Assumptions...), append(t.notes, fit.Notes...)
	t.Residual = fit.Residual
	return fit.Program
}

// keepsAcceleration reports whether the acceleration between the rows stays near the greatest that they give.
func (t *table) keepsAcceleration(program cam.Program) bool {
	const degreeASecond = 1.0 / 6 // rpm
	var stated, between float64
	for i, p := range t.Points[1:] {
		// An error in y shows most a fifth of the way along a quintic.
		m, _ := program.Motion(degreeASecond, 0.8*t.Points[i].AngleDeg+0.2*p.AngleDeg)
		stated, between = max(stated, math.Abs(p.Curvature)), max(between, math.Abs(m.Acceleration))
	}
	return between <= 1.15*stated
}

// noteDoubts tells of a table that can be read, but perhaps not as it was meant.
func (t *table) noteDoubts(program cam.Program) {
	var widest, travel, bySlopes float64
	for i, p := range t.Points[1:] {
		before := t.Points[i]
		width := p.AngleDeg - before.AngleDeg
		widest, travel = max(widest, width), travel+math.Abs(p.Position-before.Position)
		bySlopes += width * math.Abs(p.Slope+before.Slope) / 2
	}
	if advance := program.Advance(); advance != 0 {
		t.note(NoteAdvance, "The table ends %.6g from where it began, so it advances by that in each turn.", advance)
	}
	gap := t.Points[0].AngleDeg + 360 - t.Points[len(t.Points)-1].AngleDeg
	isLobe := func(a cam.Assumption) bool { return a.ID == cam.AssumedBaseCircle }
	if gap > 1.5*widest && !slices.ContainsFunc(t.assumptions, isLobe) {
		t.note(NoteGap, "The table leaves out the last %.6g°. There the follower goes back to the first row.", gap)
	}
	if travel > 0 && bySlopes > 5*travel {
		const text = "Column v is about %.0f times the slope of y. It must be per unit of x, not per radian or second."
		t.note(NoteSlopeScale, text, bySlopes/travel)
	}
}
