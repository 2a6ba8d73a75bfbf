package drilling

import (
	"io"

	"github.com/camdrive/camdrive/internal/dxf"
	"github.com/camdrive/camdrive/internal/units"
)

// The layers of a DXF file that no line or arc is on.
const (
	holesLayer        = "HOLES"
	tapsLayer         = "TAPS"
	counterboresLayer = "COUNTERBORES"
	notesLayer        = "NOTES"
)

var layers = [...]dxf.Layer{
	{Name: string(Outline), Colour: dxf.Ink}, {Name: holesLayer, Colour: dxf.Red},
	{Name: tapsLayer, Colour: dxf.Red}, {Name: counterboresLayer, Colour: dxf.Grey},
	{Name: string(Joints), Colour: dxf.Green}, {Name: string(Pitch), Colour: dxf.Grey},
	{Name: string(BoltCircle), Colour: dxf.Grey}, {Name: string(Pinion), Colour: dxf.Blue},
	{Name: notesLayer, Colour: dxf.Ink},
}

// WriteDXF writes an ASCII DXF file of release 12, in millimetres and to scale. Each line and arc is on
// its [Layer]. The holes are circles at the places that [Plan.WriteCSV] gives: plain ones on the layer
// HOLES, tapped ones on TAPS, and counterbores on COUNTERBORES. The title and the cautions are on NOTES.
func (p Plan) WriteDXF(w io.Writer) error {
	if err := p.checkWrite(w); err != nil {
		return err
	}
	f := dxf.NewWriter(w, units.MM, layers[:]...)
	for _, l := range p.Lines {
		f.Line(string(l.Layer), dxf.Point(l.From), dxf.Point(l.To))
	}
	for _, a := range p.Arcs {
		if a.SweepDeg == 360 {
			f.Circle(string(a.Layer), dxf.Point(a.Centre), a.RadiusMM)
		} else {
			f.Arc(string(a.Layer), dxf.Point(a.Centre), dxf.Point(a.At(0)), dxf.Point(a.At(1)))
		}
	}
	for _, h := range p.Holes {
		layer := holesLayer
		if h.ThreadMM != 0 {
			layer = tapsLayer
		}
		f.Circle(layer, dxf.Point(h.Point), h.DiameterMM/2)
		if h.CounterboreMM != 0 {
			f.Circle(counterboresLayer, dxf.Point(h.Point), h.CounterboreMM/2)
		}
	}
	const textMM = 3.5
	at := p.lowerLeft() // the notes go under the drawing
	for _, text := range append([]string{p.Title()}, p.Cautions()...) {
		at.YMM -= 3 * textMM
		f.Text(notesLayer, at, textMM, text)
	}
	return f.End()
}

func (p Plan) lowerLeft() (corner dxf.Point) {
	for _, l := range p.Lines {
		corner.YMM = min(corner.YMM, l.From.YMM, l.To.YMM)
	}
	for _, a := range p.Arcs {
		if a.FromDeg+a.SweepDeg > 180 { // up to there, it stays above its centre
			corner.XMM, corner.YMM = min(corner.XMM, a.Centre.XMM-a.RadiusMM), min(corner.YMM, a.Centre.YMM-a.RadiusMM)
		}
	}
	return corner
}
