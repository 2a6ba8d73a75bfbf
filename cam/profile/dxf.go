package profile

import (
	"cmp"
	"io"
	"math"

	"github.com/camdrive/camdrive/internal/dxf"
)

// WriteDXF writes an ASCII DXF file of release 12 that holds the outline as one
// closed polyline on layer 0, in millimetres. The header states the unit, but
// some programs ignore it in this release and ask. Some, such as OpenSCAD, read
// no polyline: for those see [Drawing].
func (o Outline) WriteDXF(w io.Writer) error { return Polygons{Outline: o}.WriteDXF(w) }

// WriteDXF is [Outline.WriteDXF] with the layers OUTER, BORE, MARK and PITCH, where they have something on them.
func (p Polygons) WriteDXF(w io.Writer) error {
	if err := p.checkWrite(w); err != nil {
		return err
	}
	return writeDXF(w, p.Inches, []layer{
		{name: dxf.DefaultLayer, colour: dxf.Ink, polygon: p.Outline},
		{name: "OUTER", colour: dxf.Ink, polygon: p.Outer},
		{name: "BORE", colour: dxf.Blue, arcs: p.Bore},
		{name: "MARK", colour: dxf.Red, arcs: p.Mark},
		{name: "PITCH", colour: dxf.Grey, polygon: p.Pitch},
	})
}

// WriteDXF writes an ASCII DXF file of release 12, with ARC, LINE and CIRCLE entities
// on the layers OUTLINE, OUTER, BORE, MARK and PITCH. A layer with nothing on it is left out.
func (d Drawing) WriteDXF(w io.Writer) error {
	err := cmp.Or(checkWriter(w), check.Require(len(d.Outline) > 0, "the number of arcs", 0, "1 or more"))
	if err != nil {
		return err
	}
	return writeDXF(w, d.Inches, []layer{
		{name: "OUTLINE", colour: dxf.Ink, arcs: d.Outline},
		{name: "OUTER", colour: dxf.Ink, arcs: d.Outer},
		{name: "BORE", colour: dxf.Blue, arcs: d.Bore},
		{name: "MARK", colour: dxf.Red, arcs: d.Mark},
		{name: "PITCH", colour: dxf.Grey, arcs: d.Pitch},
	})
}

type layer struct {
	name    string
	colour  int
	arcs    []Arc
	polygon Outline
}

func writeDXF(w io.Writer, inches bool, layers []layer) error {
	var declared []dxf.Layer
	for _, l := range layers {
		for i, a := range l.arcs {
			if err := a.check(i); err != nil {
				return err
			}
		}
		if len(l.arcs)+len(l.polygon) > 0 && l.name != dxf.DefaultLayer {
			declared = append(declared, dxf.Layer{Name: l.name, Colour: l.colour})
		}
	}
	f := dxf.NewWriter(w, fileUnit(inches), declared...)
	for _, l := range layers {
		for _, a := range l.arcs {
			a.draw(f, l.name)
		}
		if len(l.polygon) > 0 {
			l.polygon.draw(f, l.name)
		}
	}
	return f.End()
}

func (o Outline) draw(f dxf.Writer, layer string) {
	points := make([]dxf.Point, len(o))
	for i, p := range o {
		points[i] = dxf.Point(p)
	}
	f.Polygon(layer, points)
}

func (a Arc) check(i int) error {
	return cmp.Or(checkPoint(a.From, i), checkPoint(a.To, i), checkPoint(a.Centre, i),
		check.Within("SweepDeg", a.SweepDeg, -360, 360))
}

func (a Arc) draw(f dxf.Writer, layer string) {
	centre, from, to := dxf.Point(a.Centre), dxf.Point(a.From), dxf.Point(a.To)
	switch {
	case a.SweepDeg == 0:
		f.Line(layer, from, to)
	case math.Abs(a.SweepDeg) == 360:
		f.Circle(layer, centre, a.From.minus(a.Centre).length())
	case a.SweepDeg < 0: // all arcs of DXF run anticlockwise
		f.Arc(layer, centre, to, from)
	default:
		f.Arc(layer, centre, from, to)
	}
}
