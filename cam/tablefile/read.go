// Package tablefile reads the tables of points that people and motion controllers keep, and writes tables
// that a controller can load. It works on streams, and opens no file.
//
// [Read] gives the motion of a table, with all that it had to assume. [Write] gives a motion in one of the
// [Formats], and reports how closely a drive will follow it.
package tablefile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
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
	if err != nil {
		return cam.Reading{}, t.withMasterHint(err)
	}
	t.noteDoubts(program)
	reading, err := cam.NewReading(program, t.ReadOptions)
	if err != nil {
		return cam.Reading{}, err
	}
	reading.Table, reading.Assumptions, reading.Notes = &t.Table, t.assumptions, append(t.notes, reading.Notes...)
	return reading, nil
}

// withMasterHint adds the likeliest cure to an error in the angles.
func (t *table) withMasterHint(err error) error {
	fault, outOfRange := errors.AsType[*cam.InputError](err)
	if outOfRange && strings.HasSuffix(fault.Field, "AngleDeg") && t.Master == 0 {
		return fmt.Errorf("%w; if x is not in degrees, give the length of a turn as the master", err)
	}
	return err
}

// A table is a sheet on its way to a motion. Each step of [Read] fills in what the next one needs.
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
