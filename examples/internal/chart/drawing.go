package chart

import (
	"image/color"
	"io"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
)

var (
	metalColour  = color.RGBA{0xd9, 0xe6, 0xf4, 0xff}
	outlinePen   = draw.LineStyle{Color: blue, Width: 1.2}
	followerPen  = draw.LineStyle{Color: orange, Width: 1.2}
	faultPen     = draw.LineStyle{Color: red, Width: 1.6}
	pitchPen     = draw.LineStyle{Color: grey, Width: 0.7, Dashes: []vg.Length{5, 3}}
	referencePen = draw.LineStyle{Color: color.Black, Width: 0.7, Dashes: []vg.Length{1.5, 2}}
)

// A Drawing is a picture in millimetres, to one scale in x and y.
type Drawing struct {
	Inches bool // on the axes and in the title; the shapes stay in millimetres

	title  title
	shapes []plot.Plotter
	key    plot.Legend
}

// A title has a length in it, which is worded once the unit is known.
type title struct {
	before   string
	lengthMM float64
	after    string
}

func (t title) in(unit units.Unit) string {
	return t.before + number.Format(units.MM.Convert(t.lengthMM, unit), 4) + " " + unit.Symbol + t.after
}

func newDrawing(t title) *Drawing { return &Drawing{title: t, key: newKey()} }

// stroke draws a line through the points, and lists it in the key if it has a name.
func (d *Drawing) stroke(name string, pen draw.LineStyle, points plotter.XYs) {
	line := &plotter.Line{XYs: points, LineStyle: pen}
	d.shapes = append(d.shapes, line)
	if name != "" {
		d.key.Add(name, line)
	}
}

// fill shades the inside of one loop, or the band between two.
func (d *Drawing) fill(loops ...plotter.XYs) { d.paint(metalColour, loops...) }

func (d *Drawing) paint(colour color.Color, loops ...plotter.XYs) {
	noLine := draw.LineStyle{Color: color.Transparent}
	d.shapes = append(d.shapes, &plotter.Polygon{XYs: loops, Color: colour, LineStyle: noLine})
}

// width returns that of what has been drawn.
func (d *Drawing) width() float64 {
	p := newPlot("", "")
	p.Add(d.shapes...)
	return p.X.Max - p.X.Min
}

// AddHub draws the circles of a part's bore and timing mark, either of which may be nil.
func (d *Drawing) AddHub(bore, mark []profile.Arc) {
	hole := func(name string, colour color.Color, circles []profile.Arc) {
		for _, c := range circles {
			edge := circle(c.Centre.XMM, c.Centre.YMM, math.Hypot(c.From.XMM-c.Centre.XMM, c.From.YMM-c.Centre.YMM))
			d.paint(color.White, edge)
			d.stroke(name, draw.LineStyle{Color: colour, Width: 1.2}, edge)
		}
	}
	hole("bore", color.Black, bore)
	hole("timing mark", purple, mark)
}

func loop(o profile.Outline) plotter.XYs {
	var points plotter.XYs
	for i := range len(o) + 1 {
		points = append(points, plotter.XY{X: o[i%len(o)].XMM, Y: o[i%len(o)].YMM})
	}
	return points
}

func circle(x, y, radius float64) plotter.XYs {
	points := make(plotter.XYs, 181)
	for i := range points {
		sin, cos := math.Sincos(float64(i) * math.Pi / 90)
		points[i] = plotter.XY{X: x + radius*cos, Y: y + radius*sin}
	}
	return points
}

// ticksIn marks an axis of millimetres at round numbers of a unit.
func ticksIn(unit units.Unit, most float64) plot.Ticker {
	mm := unit.Per(units.MM)
	return plot.TickerFunc(func(lo, hi float64) []plot.Tick {
		ticks := roundTicks(most).Ticks(lo/mm, hi/mm)
		for i := range ticks {
			ticks[i].Value *= mm
		}
		return ticks
	})
}

// Write draws the shapes, with their key beside them.
func (d *Drawing) Write(w io.Writer, format Format) error {
	unit := units.MM
	if d.Inches {
		unit = units.Inch
	}
	p := newPlot("x ("+unit.Symbol+")", "y ("+unit.Symbol+")")
	p.Title.Text, p.X.Tick.Marker = d.title.in(unit), ticksIn(unit, 10)
	p.Add(d.shapes...)
	const width, keyWidth, frame = 17 * vg.Centimeter, 3.2 * vg.Centimeter, 2.5 * vg.Centimeter
	spanX, spanY := p.X.Max-p.X.Min, p.Y.Max-p.Y.Min
	midX, midY := p.X.Min+spanX/2, p.Y.Min+spanY/2
	height := frame + (width-keyWidth-frame)*vg.Length(min(max(spanY/spanX, 0.3), 1.2))
	return render(w, format, width, height, func(c draw.Canvas) {
		d.key.Draw(draw.Crop(c, c.Size().X-keyWidth+8, 0, 0, -20))
		c = draw.Crop(c, 0, -keyWidth, 0, 0)
		// New ranges bring new tick labels, which move the frame a little.
		for range 3 {
			size := p.DataCanvas(c).Size()
			mmPerPoint := 1.06 * max(spanX/float64(size.X), spanY/float64(size.Y))
			halfX, halfY := mmPerPoint*float64(size.X)/2, mmPerPoint*float64(size.Y)/2
			p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = midX-halfX, midX+halfX, midY-halfY, midY+halfY
			p.Y.Tick.Marker = ticksIn(unit, max(3, 10*halfY/halfX))
		}
		p.Draw(c)
	})
}
