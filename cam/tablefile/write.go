package tablefile

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/number"
)

// The IDs of the notes on a written table.
const (
	NoteAccuracy  = "accuracy"  // how closely a drive that runs the table follows the motion
	NoteTolerance = "tolerance" // the format has too few rows for the tolerance
	NoteScales    = "scales"    // what the drive must be told beside the table
)

// WriteOptions say which table to write.
type WriteOptions struct {
	Format string  // the name of one of the [Formats]
	Master float64 // the length of one turn in x; 0 stands for 360
	// Tolerance is how far a drive may stray from the motion between rows, in the unit of the strokes.
	// 0 stands for 0.001.
	Tolerance float64
	// Rows asks for so many rows at even steps, in place of a tolerance.
	Rows int
}

// A Report says how closely a drive that runs a table follows the motion. Accelerations are per radian², as
// those of [cam.Program.At] are.
type Report struct {
	Rows              int        `json:"rows"`
	PositionError     float64    `json:"position_error"`
	AccelerationError float64    `json:"acceleration_error"`
	PeakAcceleration  float64    `json:"peak_acceleration"` // of the motion itself, without its steps in velocity
	Notes             []cam.Note `json:"notes"`
}

// Write gives one turn of the motion as a drive's table, with both ends included.
//
// A format with derivatives gets the rows of [cam.Program.PointsWithin]. Any other gets even rows, at the
// widest round step that keeps the tolerance. A drive of Lenze or SEW may join its rows by straight lines
// or by a spline: the error in position holds for both, and that in acceleration for the spline.
func Write(w io.Writer, program cam.Program, o WriteOptions) (Report, error) {
	f, err := formatNamed(o.Format)
	if err = cmp.Or(err, checkMaster(o.Master), check.NonNegative("Tolerance", o.Tolerance)); err != nil {
		return Report{}, err
	}
	tolerance, master := cmp.Or(o.Tolerance, 0.001), cmp.Or(o.Master, 360)
	points, err := f.choosePoints(program, o.Rows, tolerance)
	if err != nil {
		return Report{}, err
	}
	report, err := f.measure(program, points)
	if err != nil {
		return Report{}, err
	}
	note := func(id, format string, values ...any) {
		report.Notes = append(report.Notes, cam.Note{ID: id, Text: fmt.Sprintf(format, values...)})
	}
	note(NoteAccuracy, "%s", f.describe(report))
	if o.Rows == 0 && report.PositionError > 1.02*tolerance {
		note(NoteTolerance, "The table cannot have enough rows to keep the tolerance of %g.", tolerance)
	}
	if f.normalises {
		byPosition := func(a, b cam.Point) int { return cmp.Compare(a.Position, b.Position) }
		highest := slices.MaxFunc(points, byPosition).Position
		if err := check.Require(highest > 0, "the highest position", highest, "one above 0 to scale by"); err != nil {
			return Report{}, err
		}
		const text = "The importer divides x and y by their greatest values. Set the master scale to %.12g " +
			"and the slave scale to %.12g."
		note(NoteScales, text, master, highest)
	}
	return report, f.print(w, points, master)
}

// roundCells are the numbers of even steps in a turn that give round angles.
var roundCells = []int{
	4, 6, 12, 18, 24, 36, 60, 72, 120, 180, 240, 360, 480, 720, 1440, 1800, 3600, 7200, 14400, 36000, 72000,
}

func (f format) choosePoints(program cam.Program, rows int, tolerance float64) ([]cam.Point, error) {
	most := cmp.Or(f.mostRows, cam.MaxPoints)
	switch {
	case rows != 0:
		if err := check.Within("Rows", float64(rows), float64(max(f.fewestRows, 2)), float64(most)); err != nil {
			return nil, err
		}
		return program.Points(rows)
	case f.interpolation == quintics:
		return program.PointsWithin(tolerance)
	}
	for _, cells := range roundCells {
		if cells >= most {
			break
		}
		points, err := program.Points(cells + 1)
		if err != nil {
			return nil, err
		}
		if r, err := f.measure(program, points); err != nil || r.PositionError <= tolerance {
			return points, err
		}
	}
	return program.Points(most)
}

// measure runs the table as a drive would, beside the motion.
func (f format) measure(program cam.Program, points []cam.Point) (Report, error) {
	build := cam.NewSpline
	if f.interpolation == quintics {
		build = cam.NewQuinticSpline
	}
	asRun, err := build(points)
	if err != nil {
		return Report{}, err
	}
	r := Report{Rows: len(points)}
	probes := 8 * (1 + 900/len(points)) // to a row, so that a short table too gets thousands in all
	for i, to := range points[1:] {
		from := points[i]
		for k := range probes {
			// The first probe is just past the row, where a step in acceleration does most harm.
			share := max(float64(k), 1e-3) / float64(probes)
			angleDeg := from.AngleDeg + share*(to.AngleDeg-from.AngleDeg)
			want, errWant := program.At(angleDeg)
			got, errGot := asRun.At(angleDeg)
			if err := cmp.Or(errWant, errGot); err != nil {
				return Report{}, err
			}
			r.PositionError = max(r.PositionError, math.Abs(got.S-want.S))
			if f.interpolation == straightLines {
				r.PositionError = max(r.PositionError, math.Abs(from.Position+share*(to.Position-from.Position)-want.S))
			}
			r.AccelerationError = max(r.AccelerationError, math.Abs(got.A-want.A))
			r.PeakAcceleration = max(r.PeakAcceleration, math.Abs(want.A))
		}
	}
	return r, nil
}

func (f format) describe(r Report) string {
	if r.AccelerationError <= 1e-7*r.PeakAcceleration+1e-9 && r.PositionError < 1e-9 {
		return fmt.Sprintf("The table has %d rows, which give the position and the acceleration exactly.", r.Rows)
	}
	acceleration := number.Format(r.AccelerationError, 2) + " per rad²"
	if r.PeakAcceleration > 0 {
		acceleration = number.Format(100*r.AccelerationError/r.PeakAcceleration, 2) + "% of the peak"
	}
	text := fmt.Sprintf("The table has %d rows. Between them it strays from the motion by up to %s in position, "+
		"and by %s in acceleration.", r.Rows, number.Format(r.PositionError, 2), acceleration)
	if f.interpolation == straightLines {
		text += " The acceleration is that of a spline: with straight lines, the velocity steps at each row."
	}
	return text
}
