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
func (o Outline) WriteDXF(w io.Writer) error {
	if err := o.checkWrite(w); err != nil {
		return err
	}
	f := dxf.NewWriter(w)
	o.draw(f, dxf.DefaultLayer)
	return f.End()
}

func (o Outline) draw(f dxf.Writer, layer string) {
	points := make([]dxf.Point, len(o))
	for i, p := range o {
		points[i] = dxf.Point(p)
	}
	f.Polyline(layer, points, true)
}

// WriteDXF writes an ASCII DXF file of release 12, in millimetres, with ARC,
// LINE and CIRCLE entities on the layers OUTLINE, BORE, MARK and PITCH. A layer
// with nothing on it is left out.
func (d Drawing) WriteDXF(w io.Writer) error {
	if err := cmp.Or(checkWriter(w), check.Require(len(d.Outline) > 0, "the number of arcs", 0, "1 or more")); err != nil {
		return err
	}
	contents := []struct {
		layer dxf.Layer
		arcs  []Arc
	}{
		{dxf.Layer{Name: "OUTLINE", Colour: dxf.Ink}, d.Outline},
		{dxf.Layer{Name: "BORE", Colour: dxf.Blue}, d.Bore},
		{dxf.Layer{Name: "MARK", Colour: dxf.Red}, d.Mark},
		{dxf.Layer{Name: "PITCH", Colour: dxf.Grey}, d.Pitch},
	}
	var layers []dxf.Layer
	for _, c := range contents {
		for i, a := range c.arcs {
			if err := a.check(i); err != nil {
				return err
			}
		}
		if len(c.arcs) > 0 {
			layers = append(layers, c.layer)
		}
	}
	f := dxf.NewWriter(w, layers...)
	for _, c := range contents {
		for _, a := range c.arcs {
			a.draw(f, c.layer.Name)
		}
	}
	return f.End()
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
	case a.SweepDeg < 0:
		f.Arc(layer, centre, to, from)
	default:
		f.Arc(layer, centre, from, to)
	}
}
