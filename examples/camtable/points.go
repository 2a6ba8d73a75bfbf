package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"strings"

	"github.com/camdrive/camdrive/cam"
)

// readPoints makes the program of -points.
func (t *tool) readPoints(options cam.ReadOptions) (cam.Reading, error) {
	name, input := "standard input", t.in
	if t.pointsFile != "-" {
		file, err := os.Open(t.pointsFile)
		if err != nil {
			return cam.Reading{}, err
		}
		defer file.Close()
		name, input = t.pointsFile, file
	}
	program, err := t.programOfTable(input)
	if err != nil {
		return cam.Reading{}, fmt.Errorf("%s: %w", name, err)
	}
	if advance := program.Advance(); advance != 0 {
		t.note("the table ends %.6g from where it began, so it advances by that in each turn", advance)
	}
	options.Unit = t.unit
	return cam.NewReading(program, options)
}

func (t *tool) programOfTable(input io.Reader) (cam.Program, error) {
	s, err := readSheet(input, t.encoding)
	if err != nil {
		return cam.Program{}, err
	}
	if s.hasMore {
		t.note("only sheet %q is read", s.name)
	}
	c, err := columnsOf(s.headings, s.width())
	if err != nil {
		return cam.Program{}, err
	}
	if c.timed && !t.given["master"] {
		return cam.Program{}, errors.New("x is a time, not an angle; give the time of one turn with -master")
	}
	if c.unit != "" && t.given["unit"] && c.unit != t.unit {
		return cam.Program{}, fmt.Errorf("-unit is %s, but the table's heading gives its lift in %s", t.unit, c.unit)
	}
	if len(c.unused) > 0 {
		t.note("the table's columns %q are not used: a slope and a curvature count only together, and per unit of x", c.unused)
	}
	values, err := s.numbers(c.used)
	if err != nil {
		return cam.Program{}, err
	}
	t.unit = cmp.Or(t.unit, c.unit)
	points, degPerX := make([]cam.Point, len(values)), 360/t.master
	for i, row := range values {
		if i > 0 && row[0] <= values[i-1][0] {
			return cam.Program{}, fmt.Errorf("row %d: the angle %g does not follow %g; each must be above the last", s.rows[i].number, row[0], values[i-1][0])
		}
		points[i] = cam.Point{
			AngleDeg: row[0] * degPerX, Position: row[1] * c.scale,
			Slope: row[2] * c.scale / degPerX, Curvature: row[3] * c.scale / (degPerX * degPerX),
		}
	}
	build := cam.NewSpline
	if len(c.used) == 4 {
		build = cam.NewQuinticSpline
	}
	program, err := build(points)
	if fault, ok := errors.AsType[*cam.InputError](err); ok && strings.HasSuffix(fault.Field, "AngleDeg") && !t.given["master"] {
		err = fmt.Errorf("%w; if x is not in degrees, give the length of a turn with -master", err)
	}
	if err == nil {
		t.noteDoubts(points)
	}
	return program, err
}

// noteDoubts tells of a table that can be read, but perhaps not as it was meant.
func (t *tool) noteDoubts(points []cam.Point) {
	var widest, travel, bySlopes float64
	for i, p := range points[1:] {
		width := p.AngleDeg - points[i].AngleDeg
		widest, travel = max(widest, width), travel+math.Abs(p.Position-points[i].Position)
		bySlopes += width * math.Abs(p.Slope+points[i].Slope) / 2
	}
	if gap := points[0].AngleDeg + 360 - points[len(points)-1].AngleDeg; gap > 1.5*widest {
		t.note("the table leaves out the last %.6g° of the turn, in which the follower goes back to the first row", gap)
	}
	if travel > 0 && bySlopes > 5*travel {
		t.note("v is about %.0f times the slope of y; it must be per unit of x, not per radian or second", bySlopes/travel)
	}
}
