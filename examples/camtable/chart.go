package main

import (
	"image/color"
	"io"
	"math"
	"strconv"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

var (
	blue   = color.RGBA{0x1f, 0x5f, 0xa8, 0xff}
	orange = color.RGBA{0xc8, 0x55, 0x12, 0xff}
	grey   = color.Gray{0x70}
	faint  = color.Gray{0xcc}
)

// chart draws S, V, A and J one above another, if -plot asks for it.
func (t *tool) chart(m motion) error {
	if !t.given["plot"] {
		return nil
	}
	var series [4]plotter.XYs
	if err := m.each(1441, func(row ...float64) error {
		for i, y := range row[len(row)-len(series):] {
			series[i] = append(series[i], plotter.XY{X: row[0], Y: y})
		}
		return nil
	}); err != nil {
		return err
	}
	var rows [][]*plot.Plot
	for i, points := range series {
		p := newPlot("", m.labels[i+1])
		p.Add(&plotter.Line{XYs: points, LineStyle: draw.LineStyle{Color: blue, Width: 1.3}})
		margin := 0.08 * (p.Y.Max - p.Y.Min)
		p.Y.Min, p.Y.Max = p.Y.Min-margin, p.Y.Max+margin
		if margin < 1e-100 { // a constant
			p.Y.Min, p.Y.Max = p.Y.Min-max(1, math.Abs(p.Y.Min)), p.Y.Max+max(1, math.Abs(p.Y.Max))
		}
		p.Y.Tick.Marker = roundTicks(6)
		if m.end == 360 {
			p.X.Tick.Marker = ticksEvery(30, 0, 360)
		}
		rows = append(rows, []*plot.Plot{p})
	}
	rows[0][0].Title.Text, rows[3][0].X.Label.Text = shortened(m.title, 80), m.labels[0]
	if m.stepped {
		rows[3][0].X.Label.Text += "\nThe motion has steps. Jerk is infinite there, which is not drawn."
	}
	return t.savePicture(16*vg.Centimeter, 17*vg.Centimeter, func(c draw.Canvas) {
		for i, cell := range plot.Align(rows, draw.Tiles{Rows: len(rows), Cols: 1, PadY: 6}, c) {
			rows[i][0].Draw(cell[0])
		}
	})
}

func shortened(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-3]) + "..."
	}
	return text
}

func newPlot(xLabel, yLabel string) *plot.Plot {
	p := plot.New()
	p.X.Label.Text, p.Y.Label.Text = xLabel, yLabel
	p.X.Tick.Marker, p.Y.Tick.Marker = roundTicks(10), roundTicks(10)
	p.X.Label.TextStyle.Font.Size, p.Y.Label.TextStyle.Font.Size, p.Legend.TextStyle.Font.Size = 10, 10, 10
	p.Title.Padding, p.Y.Label.Padding = 4, 4
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = faint, faint
	p.Add(grid)
	return p
}

// roundTicks marks an axis in steps of 1, 2 or 5 times a power of ten, at most so many.
func roundTicks(most float64) plot.Ticker {
	return plot.TickerFunc(func(lo, hi float64) []plot.Tick {
		step := math.Pow(10, math.Floor(math.Log10((hi-lo)/most)))
		for _, k := range []float64{1, 2, 5, 10} {
			if (hi-lo)/(k*step) <= most {
				return ticksEvery(k*step, lo, hi)
			}
		}
		return nil
	})
}

func ticksEvery(step, lo, hi float64) (ticks plot.ConstantTicks) {
	first := math.Ceil(lo / step)
	for i := range int(math.Floor(hi/step+1e-9)-first) + 1 {
		x := (first+float64(i))*step + 0
		ticks = append(ticks, plot.Tick{Value: min(x, hi), Label: strconv.FormatFloat(x, 'g', 6, 64)})
	}
	return ticks
}

// savePicture paints inside a margin, in the format that the name of -plot asks for.
func (t *tool) savePicture(width, height vg.Length, paint func(draw.Canvas)) error {
	return t.save(t.plotFile, func(w io.Writer) error {
		picture, err := draw.NewFormattedCanvas(width, height, t.plotFormat())
		if err != nil {
			return err
		}
		c := draw.New(picture)
		if t.plotFormat() == "pdf" {
			c.Canvas = latin1Canvas{picture}
		}
		c.SetColor(color.White)
		c.Fill(c.Rectangle.Path())
		paint(draw.Crop(c, 8, -10, 8, -8))
		_, err = picture.WriteTo(w)
		return err
	})
}

// latin1Canvas recodes text for the PDF canvas, whose fonts take one byte a
// character and would show ° as Â°.
type latin1Canvas struct{ vg.Canvas }

func (c latin1Canvas) FillString(face font.Face, at vg.Point, text string) {
	if recoded, err := encoding.ReplaceUnsupported(charmap.ISO8859_1.NewEncoder()).String(text); err == nil {
		text = recoded
	}
	c.Canvas.FillString(face, at, text)
}
