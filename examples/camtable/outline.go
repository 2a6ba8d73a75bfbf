package main

import (
	"errors"
	"fmt"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

type outlineOptions struct {
	dxfFile, csvFile              string
	boreMM, toleranceMM           float64
	arcs, mark, pitchCurve, table bool
}

func (t *tool) declareOutlines() {
	s := t.newSection("Outlines for CAD")
	t.toleranceMM = 0.001
	s.text(&t.dxfFile, "dxf", "write the outline as DXF to a `file`, or - for standard output")
	s.toggle(&t.arcs, "arcs", "make the DXF of tangent arcs and lines, not a polyline; OpenSCAD needs this")
	s.length(&t.boreMM, "bore", "add a bore of this diameter in `mm`; the smallest base leaves room for it")
	s.toggle(&t.mark, "mark", "add a timing mark on the +y axis")
	s.toggle(&t.pitchCurve, "pitch-curve",
		"with -arcs, add the pitch curve; in a polyline or -csv, it replaces the outline")
	s.text(&t.csvFile, "csv", "write the outline's points to a `file`, or - for standard output")
	s.length(&t.toleranceMM, "tol", "tolerance of the outline in `mm` (default 0.001)")
	s.toggle(&t.table, "table", "print geometry and forces along the turn or the flank in place of the summary")
}

// fileOnStdout reports whether a file takes the place of the summary.
func (t *tool) fileOnStdout() bool { return t.dxfFile == "-" || t.csvFile == "-" || t.stlFile == "-" }

// crowdedStdout reports whether more than one thing is to take the place of the summary.
func (t *tool) crowdedStdout() bool {
	reports := 0
	for _, asked := range []bool{t.dxfFile == "-", t.csvFile == "-", t.stlFile == "-", t.table, t.json} {
		if asked {
			reports++
		}
	}
	return reports > 1
}

func (t *tool) checkOutlineFlags() error {
	switch {
	case t.crowdedStdout():
		return errors.New("give only one of -table, -json, -dxf - and -csv -")
	case !t.arcs && t.pitchCurve && t.given["gear"]:
		return errors.New("a gear's -pitch-curve is a layer of the DXF that -arcs writes; add -arcs")
	}
	return nil
}

// A part is a plate cam, a rack or a ring.
type part interface {
	Polygons(profile.DrawingOptions) (profile.Polygons, error)
	Drawing(profile.DrawingOptions) (profile.Drawing, error)
}

// A shape is a part as the flags ask for it.
type shape struct {
	polygons profile.Polygons // for -csv, and for -dxf without -arcs
	drawing  profile.Drawing
}

func (t *tool) shapeOf(p part) (s shape, err error) {
	o := profile.DrawingOptions{ToleranceMM: t.toleranceMM, BoreMM: t.boreMM, Mark: t.mark, Pitch: t.pitchCurve}
	if t.arcs {
		s.drawing, err = p.Drawing(o)
	}
	if err == nil && (!t.arcs || t.given["csv"]) {
		s.polygons, err = p.Polygons(o)
	}
	if all := s.polygons; all.Pitch != nil { // a reader of points takes only one curve
		s.polygons = profile.Polygons{Outline: all.Pitch, Bore: all.Bore, Mark: all.Mark}
	}
	return s, t.wordedByFlags(err)
}

// within words a tolerance.
func (t *tool) within(mm float64) string {
	unit := t.lengthUnit()
	return fmt.Sprintf("within %s %s", number.Format(units.MM.Convert(mm, unit), 3), unit.Symbol)
}

func (t *tool) describe(s shape) string {
	within := t.within(t.toleranceMM)
	if t.arcs {
		return fmt.Sprintf("%d arcs and lines %s", len(s.drawing.Outline)+len(s.drawing.Outer), within)
	}
	return fmt.Sprintf("%d points %s", len(s.polygons.Outline)+len(s.polygons.Outer), within)
}

// finishShape stages the shape's files and the picture of -plot, and commits all that is staged.
func (t *tool) finishShape(s shape, draw func() (*chart.Drawing, error)) (err error) {
	s.drawing.Inches, s.polygons.Inches = t.inches, t.inches
	writeDXF, bore, mark := s.polygons.WriteDXF, s.polygons.Bore, s.polygons.Mark
	if t.arcs {
		writeDXF, bore, mark = s.drawing.WriteDXF, s.drawing.Bore, s.drawing.Mark
	}
	if made := s.polygons.Outline != nil || s.drawing.Outline != nil; made {
		if t.given["dxf"] {
			err = t.stage(t.dxfFile, writeDXF)
		}
		if t.given["csv"] && err == nil {
			err = t.stage(t.csvFile, s.polygons.WriteCSV)
		}
	}
	if err != nil {
		return err
	}
	return t.finishFiles(func() (chart.Picture, error) {
		picture, err := draw()
		if err == nil {
			picture.AddHub(bore, mark)
			picture.Inches = t.inches
		}
		return picture, err
	})
}
