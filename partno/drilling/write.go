package drilling

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/dxf"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/partno/datasheet"
)

// Title names the vendors and the code.
func (p Plan) Title() string {
	var names []string
	for _, v := range p.Vendors {
		names = append(names, v.Name())
	}
	return "Drilling plan of " + p.Code + " at " + strings.Join(names, " or ")
}

// Cautions returns all that a reader of the holes must be told: what is left out, the assumptions and the notes.
func (p Plan) Cautions() []string {
	cautions := slices.Clone(p.LeftOut)
	for _, a := range p.Assumptions {
		cautions = append(cautions, a.String())
	}
	return append(cautions, p.Notes...)
}

// Blocks words the plan for people, but for the list of its holes.
func (p Plan) Blocks() []datasheet.Block {
	sheet := datasheet.Sheet{Notes: p.Cautions(), Figures: slices.Clone(p.Figures)}
	for i := range sheet.Figures {
		sheet.Figures[i].Section = datasheet.Dimensions
	}
	if fromMM, known := p.TravelFromMM.Value(); known {
		toMM, _ := p.TravelToMM.Value()
		sheet.Figures = append(sheet.Figures, datasheet.Figure{
			Section: datasheet.Dimensions, Name: "x of the pinion's centre",
			Text: "from " + number.Format(fromMM, 9) + " to " + number.Format(toMM, 9) + " mm",
		})
	}
	return sheet.Blocks()
}

// String sets the title and the blocks out for a terminal, with no final newline.
func (p Plan) String() string {
	parts := []string{p.Title()}
	for _, b := range p.Blocks() {
		parts = append(parts, b.String())
	}
	return strings.Join(parts, "\n\n")
}

// WriteCSV writes a heading and a line for each hole. A cell is empty where the hole has no such figure,
// and only a rack's holes have a face. The file has no room for [Plan.Cautions], so show them beside it.
// A plan with no holes is an [ErrNoFigures].
func (p Plan) WriteCSV(w io.Writer) error {
	if err := p.checkWrite(w); err != nil {
		return err
	}
	if len(p.Holes) == 0 {
		return fmt.Errorf("%w: no holes to list for %s. %s", ErrNoFigures, p.Code, strings.Join(p.LeftOut, " "))
	}
	exact := func(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
	optional := func(prefix string, x float64) string {
		if x == 0 {
			return ""
		}
		return prefix + exact(x)
	}
	out := csv.NewWriter(w) // it keeps the first error
	out.Write(strings.Fields("x_mm y_mm diameter_mm piece thread depth_mm counterbore_mm counterbore_depth_mm face"))
	for _, h := range p.Holes {
		face := ""
		if h.Underside {
			face = "underside"
		} else if len(p.Pieces) > 0 {
			face = "side"
		}
		out.Write([]string{
			exact(h.XMM), exact(h.YMM), exact(h.DiameterMM), strconv.Itoa(h.Piece),
			optional("M", float64(h.ThreadMM)), optional("", h.DepthMM),
			optional("", h.CounterboreMM), optional("", h.CounterboreDepthMM), face,
		})
	}
	out.Flush()
	return out.Error()
}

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
	var corner dxf.Point // the lower left one, which the notes go under
	for _, l := range p.Lines {
		f.Line(string(l.Layer), dxf.Point(l.From), dxf.Point(l.To))
		corner.YMM = min(corner.YMM, l.From.YMM, l.To.YMM)
	}
	for _, a := range p.Arcs {
		if a.SweepDeg == 360 {
			f.Circle(string(a.Layer), dxf.Point(a.Centre), a.RadiusMM)
		} else {
			f.Arc(string(a.Layer), dxf.Point(a.Centre), dxf.Point(a.At(0)), dxf.Point(a.At(1)))
		}
		if a.FromDeg+a.SweepDeg > 180 {
			corner.XMM, corner.YMM = min(corner.XMM, a.Centre.XMM-a.RadiusMM), min(corner.YMM, a.Centre.YMM-a.RadiusMM)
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
	for _, text := range append([]string{p.Title()}, p.Cautions()...) {
		corner.YMM -= 3 * textMM
		f.Text(notesLayer, corner, textMM, text)
	}
	return f.End()
}

// At returns the point at a share of the way along the arc, from 0 at its start to 1 at its end.
func (a Arc) At(share float64) Point {
	sin, cos := math.Sincos(math.Mod(a.FromDeg, 360)*math.Pi/180 + min(max(share, 0), 1)*(a.SweepDeg/180)*math.Pi)
	return Point{a.Centre.XMM + a.RadiusMM*cos, a.Centre.YMM + a.RadiusMM*sin}
}

// checkWrite refuses a plan that a caller has changed into one that no file can hold.
func (p Plan) checkWrite(w io.Writer) error {
	if w == nil {
		return errors.New("drilling: the writer is nil")
	}
	var sum float64 // it is not finite if any term is not
	used := map[Layer]bool{}
	for _, h := range p.Holes {
		sum += h.XMM + h.YMM + h.DiameterMM + h.DepthMM + h.CounterboreMM + h.CounterboreDepthMM
	}
	for _, l := range p.Lines {
		sum, used[l.Layer] = sum+l.From.XMM+l.From.YMM+l.To.XMM+l.To.YMM, true
	}
	for _, a := range p.Arcs {
		sum, used[a.Layer] = sum+a.Centre.XMM+a.Centre.YMM+a.RadiusMM+a.FromDeg+a.SweepDeg, true
	}
	if math.IsNaN(sum) || math.IsInf(sum, 0) {
		return errors.New("drilling: the plan has a number that is not finite")
	}
	for layer := range used {
		if !slices.ContainsFunc(layers[:], func(l dxf.Layer) bool { return l.Name == string(layer) }) {
			return fmt.Errorf("drilling: the plan has the unknown layer %.40q", layer)
		}
	}
	return nil
}
