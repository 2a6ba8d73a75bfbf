package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/camdrive/camdrive/cam/profile"
)

type outlineOptions struct {
	dxfFile, csvFile              string
	boreMM, toleranceMM           float64
	arcs, mark, pitchCurve, table bool
}

const outlineFlags = " dxf csv tol arcs bore mark pitch-curve plot table json "

func (t *tool) declareOutlines(s *section) {
	s.title = "Outlines for CAD"
	t.toleranceMM = 0.001
	s.outputFile(&t.dxfFile, "dxf", "write the outline as DXF to a `file`, or - for standard output")
	s.toggle(&t.arcs, "arcs", "make the DXF of tangent arcs and lines, not a polyline; OpenSCAD needs this")
	s.length(&t.boreMM, "bore", "with -arcs, add a bore of this diameter in `mm`")
	s.toggle(&t.mark, "mark", "with -arcs, add a timing mark on the +y axis")
	s.toggle(&t.pitchCurve, "pitch-curve",
		"with -arcs, add the pitch curve; in a polyline or -csv, it replaces the outline")
	s.outputFile(&t.csvFile, "csv", "write the outline's points to a `file`, or - for standard output")
	s.length(&t.toleranceMM, "tol", "tolerance of the outline in `mm` (default 0.001)")
	s.toggle(&t.table, "table", "print geometry and forces along the turn or the flank in place of the summary")
}

// outlineOnStdout reports whether an outline takes the place of the summary.
func (t *tool) outlineOnStdout() bool { return t.dxfFile == "-" || t.csvFile == "-" }

func (t *tool) checkOutlineFlags() error {
	reports := 0
	for _, asked := range []bool{t.dxfFile == "-", t.csvFile == "-", t.table, t.json} {
		if asked {
			reports++
		}
	}
	switch {
	case reports > 1:
		return errors.New("give only one of -table, -json, -dxf - and -csv -")
	case !t.arcs && (t.given["bore"] || t.mark || t.pitchCurve && t.given["gear"]):
		return errors.New("-bore, -mark and a gear's -pitch-curve are layers of the DXF that -arcs writes; add -arcs")
	}
	return nil
}

// A shape is a part as the flags ask for it.
type shape struct {
	polygon profile.Outline // for -csv, and for -dxf without -arcs
	drawing profile.Drawing
}

func (t *tool) shapeOf(polygon func(toleranceMM float64) (profile.Outline, error), draw func(profile.DrawingOptions) (profile.Drawing, error)) (s shape, err error) {
	if t.arcs {
		s.drawing, err = draw(profile.DrawingOptions{ToleranceMM: t.toleranceMM, BoreMM: t.boreMM, Mark: t.mark, Pitch: t.pitchCurve})
	}
	if err == nil && (!t.arcs || t.given["csv"]) {
		s.polygon, err = polygon(t.toleranceMM)
	}
	return s, err
}

func (t *tool) describe(s shape) string {
	if t.arcs {
		return fmt.Sprintf("%d arcs and lines within %g mm", len(s.drawing.Outline), t.toleranceMM)
	}
	return fmt.Sprintf("%d points within %g mm", len(s.polygon), t.toleranceMM)
}

func (t *tool) stageShape(s shape) (err error) {
	if write := s.polygon.WriteDXF; t.given["dxf"] {
		if t.arcs {
			write = s.drawing.WriteDXF
		}
		err = t.stage(t.dxfFile, write)
	}
	if t.given["csv"] {
		err = cmp.Or(err, t.stage(t.csvFile, s.polygon.WriteCSV))
	}
	return err
}
