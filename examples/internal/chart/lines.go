package chart

import (
	"errors"
	"fmt"
	"image/color"
	"io"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Lines is a line chart of panels, one above another, that share an x axis.
// Its texts may have line breaks, and may come from a user.
type Lines struct {
	Title  string
	XLabel string
	XStep  float64 // between ticks; 0 chooses a round step
	Panels []Panel
}

// A Panel is one quantity. Its y axis takes in every series and every limit.
type Panel struct {
	Label  string
	Series []Series
	Limits []Limit
	// OwnXLabel gives the panel an x axis of its own. Such panels come last.
	OwnXLabel string
}

// A Series is a line through points. Two points with one X draw a step.
type Series struct {
	Name string // for the key; may be empty
	X, Y []float64
	Dots bool // marks the points, and draws no line
}

// A Limit is a dashed level line. Limits of one name, such as the two of a ±,
// share a colour and an entry in the key.
type Limit struct {
	Name string
	Y    float64
}

// Write draws the chart. A value that is not finite is an error.
func (l Lines) Write(w io.Writer, format Format) error {
	if len(l.Panels) == 0 {
		return errors.New("the chart has no panels")
	}
	rows := make([][]*plot.Plot, len(l.Panels))
	var shared []*plot.Plot
	for i, panel := range l.Panels {
		p, err := panel.plot()
		if err != nil {
			return err
		}
		rows[i] = []*plot.Plot{p}
		if panel.OwnXLabel == "" {
			shared = append(shared, p)
		}
	}
	l.shareXAxis(shared)
	rows[0][0].Title.Text = printable(l.Title)

	// A limit runs across the x axis, so that must be settled first.
	keys, keyWidth := make([]plot.Legend, len(rows)), vg.Length(0)
	for i, panel := range l.Panels {
		p := rows[i][0]
		var width vg.Length
		keys[i], width = panel.addLimits(p)
		keyWidth = max(keyWidth, width)
		p.Y.Min, p.Y.Max = padded(p.Y.Min, p.Y.Max)
	}
	height := vg.Length(max(1+4*len(rows), 3+5*min(len(rows), 2))) * vg.Centimeter
	return render(w, format, 16*vg.Centimeter+keyWidth, height, func(c draw.Canvas) {
		tiles := draw.Tiles{Rows: len(rows), Cols: 1, PadY: 6}
		for i, cell := range plot.Align(rows, tiles, draw.Crop(c, 0, -keyWidth, 0, 0)) {
			rows[i][0].Draw(cell[0])
			beside := rows[i][0].DataCanvas(cell[0])
			beside.Min.X, beside.Max.X = c.Max.X-keyWidth+10, c.Max.X
			keys[i].Draw(beside)
		}
	})
}

// shareXAxis gives the plots one range, and the last of them the label.
func (l Lines) shareXAxis(plots []*plot.Plot) {
	const mostTicks = 40
	left, right := math.Inf(1), math.Inf(-1)
	for _, p := range plots {
		left, right = min(left, p.X.Min), max(right, p.X.Max)
	}
	if flat(left, right) {
		left, right = padded(left, right)
	}
	for i, p := range plots {
		p.X.Min, p.X.Max = left, right
		if l.XStep > 0 && (right-left)/l.XStep <= mostTicks {
			p.X.Tick.Marker = ticksEvery(l.XStep, left, right)
		}
		if i == len(plots)-1 {
			p.X.Label.Text = printable(l.XLabel)
		}
	}
}

func seriesPen(i int) draw.LineStyle {
	colours := [...]color.Color{blue, green, purple, grey}
	return draw.LineStyle{Color: colours[i%len(colours)], Width: 1.3}
}

// A mark draws itself in the plot and in the key.
type mark interface {
	plot.Plotter
	plot.Thumbnailer
}

func (s Series) mark(i int, points plotter.XYs) mark {
	if s.Dots {
		dot := draw.GlyphStyle{Color: seriesPen(i).Color, Radius: 1.5, Shape: draw.CircleGlyph{}}
		return &plotter.Scatter{XYs: points, GlyphStyle: dot}
	}
	return &plotter.Line{XYs: points, LineStyle: seriesPen(i)}
}

func limitPen(i int) draw.LineStyle {
	colours := [...]color.Color{red, orange, color.Black}
	return draw.LineStyle{Color: colours[i%len(colours)], Width: 1, Dashes: []vg.Length{vg.Length(6 - 2*(i%3)), 3}}
}

// plot checks the panel, and draws its series.
func (panel Panel) plot() (*plot.Plot, error) {
	drawable := func(x float64) bool { return math.Abs(x) <= 1e300 }
	p := newPlot(panel.OwnXLabel, panel.Label)
	p.Y.Tick.Marker = roundTicks(6)
	if len(panel.Series) == 0 {
		return nil, fmt.Errorf("the chart of %q has no series", panel.Label)
	}
	for i, s := range panel.Series {
		if len(s.X) != len(s.Y) || len(s.X) == 0 {
			return nil, fmt.Errorf("the chart of %q has %d x and %d y, want as many of each",
				panel.Label, len(s.X), len(s.Y))
		}
		points := make(plotter.XYs, len(s.X))
		for k, x := range s.X {
			if points[k] = (plotter.XY{X: x, Y: s.Y[k]}); !drawable(x) || !drawable(s.Y[k]) {
				return nil, fmt.Errorf("the chart of %q has the point %v, want finite numbers", panel.Label, points[k])
			}
		}
		p.Add(s.mark(i, points))
	}
	for _, limit := range panel.Limits {
		if !drawable(limit.Y) {
			return nil, fmt.Errorf("the chart of %q has a limit of %g, want a finite number", panel.Label, limit.Y)
		}
	}
	return p, nil
}

// addLimits draws the limits across the plot, and returns the panel's key with the room it needs.
func (panel Panel) addLimits(p *plot.Plot) (key plot.Legend, width vg.Length) {
	key = newKey()
	list := func(name string, sample mark) {
		if name = printable(name); name != "" {
			key.Add(name, sample)
			width = max(width, key.TextStyle.Width(name)+key.ThumbnailWidth+16)
		}
	}
	for i, s := range panel.Series {
		list(s.Name, s.mark(i, nil))
	}
	pens := map[string]draw.LineStyle{}
	for _, limit := range panel.Limits {
		if _, listed := pens[limit.Name]; !listed {
			pens[limit.Name] = limitPen(len(pens))
			list(limit.Name, &plotter.Line{LineStyle: pens[limit.Name]})
		}
		p.Add(&plotter.Line{
			XYs: plotter.XYs{{X: p.X.Min, Y: limit.Y}, {X: p.X.Max, Y: limit.Y}}, LineStyle: pens[limit.Name],
		})
	}
	return key, width
}

// flat reports whether a range is no more than rounding.
func flat(lo, hi float64) bool { return hi-lo <= 1e-100+1e-11*math.Abs(hi) }

// padded returns an axis that shows the range with a margin.
func padded(lo, hi float64) (float64, float64) {
	margin := 0.08 * (hi - lo)
	if flat(lo, hi) {
		margin = max(1, math.Abs(hi))
	}
	return lo - margin, hi + margin
}
