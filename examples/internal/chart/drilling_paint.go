package chart

import (
	"cmp"
	"image/color"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/camdrive/camdrive/partno/drilling"
)

const (
	drillingWidth = 25 * vg.Centimeter
	calloutsWidth = 6.2 * vg.Centimeter
	rowHeight     = vg.Length(14) // of a line of text, or of dimensions
)

var (
	holePen      = draw.LineStyle{Color: red, Width: 0.8}
	dimensionPen = draw.LineStyle{Color: color.Black, Width: 0.4}
	layerPens    = map[drilling.Layer]draw.LineStyle{
		drilling.Outline:    {Color: blue, Width: 0.9},
		drilling.Joints:     {Color: green, Width: 1.6},
		drilling.Pitch:      pitchPen,
		drilling.BoltCircle: referencePen,
		drilling.Pinion:     {Color: orange, Width: 0.7},
	}
)

func (s drillingSheet) Write(w io.Writer, format Format) error {
	views := []planView{s.roundView()}
	if len(s.Pieces) > 0 {
		views = s.runViews()
	}
	var notes []string
	for _, caution := range s.Cautions() {
		notes = append(notes, wrapWords(caution, 150)...)
	}
	height := vg.Length(3+len(notes)) * rowHeight
	for _, v := range views {
		height += v.height()
	}
	return render(w, format, drillingWidth, height, func(c draw.Canvas) {
		top := c.Max.Y - rowHeight
		writeText(c, vg.Point{X: c.Min.X, Y: top}, draw.XLeft, s.Title()+". Dimensions in mm; outlines only.")
		for _, v := range views {
			v.paint(c, top)
			top -= v.height()
		}
		for _, note := range notes {
			top -= rowHeight
			writeText(c, vg.Point{X: c.Min.X, Y: top}, draw.XLeft, note)
		}
	})
}

// A stroke is a line through points of a plan.
type stroke struct {
	pen    draw.LineStyle
	points []drilling.Point
}

func (v planView) strokes() (strokes []stroke) {
	arc := func(pen draw.LineStyle, a drilling.Arc, chords int) {
		s := stroke{pen: pen}
		for i := range chords + 1 {
			s.points = append(s.points, a.At(float64(i)/float64(chords)))
		}
		strokes = append(strokes, s)
	}
	for _, a := range v.arcs {
		arc(layerPens[a.Layer], a, 120)
	}
	for _, l := range v.lines {
		strokes = append(strokes, stroke{layerPens[l.Layer], []drilling.Point{l.From, l.To}})
	}
	for _, h := range v.holes {
		arc(holePen, drilling.Arc{Centre: h.Point, RadiusMM: h.DiameterMM / 2, SweepDeg: 360}, 24)
		if h.CounterboreMM > 0 {
			arc(dimensionPen, drilling.Arc{Centre: h.Point, RadiusMM: h.CounterboreMM / 2, SweepDeg: 360}, 24)
		}
	}
	return strokes
}

// frame returns the corners of the shapes, and the length on the page of one millimetre.
func (v planView) frame() (low, high drilling.Point, scale vg.Length) {
	low.XMM, low.YMM, high.XMM, high.YMM = math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)
	for _, s := range v.strokes() {
		for _, p := range s.points {
			low.XMM, low.YMM = min(low.XMM, p.XMM), min(low.YMM, p.YMM)
			high.XMM, high.YMM = max(high.XMM, p.XMM), max(high.YMM, p.YMM)
		}
	}
	const width, height = drillingWidth - calloutsWidth - 1.6*vg.Centimeter, 13 * vg.Centimeter
	return low, high, min(width/vg.Length(high.XMM-low.XMM), height/vg.Length(high.YMM-low.YMM))
}

// shapesHeight leaves a row for each callout.
func (v planView) shapesHeight() vg.Length {
	low, high, scale := v.frame()
	return max(scale*vg.Length(high.YMM-low.YMM), vg.Length(len(v.callouts))*rowHeight)
}

func (v planView) height() vg.Length {
	return v.shapesHeight() + vg.Length(3+len(v.dimensions))*rowHeight
}

func (v planView) paint(c draw.Canvas, top vg.Length) {
	writeText(c, vg.Point{X: c.Min.X, Y: top - 1.7*rowHeight}, draw.XLeft, v.title)
	low, high, scale := v.frame()
	bottom := top - 2.2*rowHeight - v.shapesHeight()
	place := func(p drilling.Point) vg.Point {
		return vg.Point{X: c.Min.X + 12 + scale*vg.Length(p.XMM-low.XMM), Y: bottom + scale*vg.Length(p.YMM-low.YMM)}
	}
	for _, s := range v.strokes() {
		line := make([]vg.Point, len(s.points))
		for i, p := range s.points {
			line[i] = place(p)
		}
		c.StrokeLines(s.pen, line)
	}
	for i, row := range v.dimensions {
		y := bottom - vg.Length(i+1)*rowHeight - 3
		for _, d := range row {
			from, to := place(drilling.Point{XMM: d.fromMM}).X, place(drilling.Point{XMM: d.toMM}).X
			c.StrokeLine2(dimensionPen, from, y, to, y)
			c.StrokeLine2(dimensionPen, from, y-3, from, y+2)
			c.StrokeLine2(dimensionPen, to, y-3, to, y+2)
			writeText(c, vg.Point{X: (from + to) / 2, Y: y + 2}, draw.XCenter, d.text)
		}
	}
	// From the lowest up, each text stands level with its point, or else just above the one before.
	lowest := func(a, b callout) int { return cmp.Compare(a.at.YMM, b.at.YMM) }
	x, y := place(high).X+18, bottom-rowHeight
	for _, call := range slices.SortedStableFunc(slices.Values(v.callouts), lowest) {
		at := place(call.at)
		y = max(at.Y, y+rowHeight)
		c.StrokeLine2(dimensionPen, at.X, at.Y, x, y)
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: color.Black, Radius: 1.2, Shape: draw.CircleGlyph{}}, at)
		writeText(c, vg.Point{X: x + 3, Y: y - 5}, draw.XLeft, call.text)
	}
}

func writeText(c draw.Canvas, at vg.Point, align draw.XAlignment, text string) {
	style := draw.TextStyle{Color: color.Black, Font: sans(9), XAlign: align, Handler: plot.DefaultTextHandler}
	c.FillText(style, at, text)
}
