// Package chart draws the tools' pictures: stacked line charts, and cams and
// gears to scale. It also tabulates the motions that it charts, so that table
// and chart agree on names and units.
//
// Start at the functions named Of, each of which makes the [Picture] of one thing.
// Everything goes to an [io.Writer], and is safe for concurrent use.
package chart

import (
	"fmt"
	"image/color"
	"io"
	"math"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A Format is a kind of picture file, named as its extension is.
type Format string

// The formats that a picture can be written in.
const (
	SVG Format = "svg"
	PNG Format = "png"
	PDF Format = "pdf"
)

func (f Format) known() bool { return f == SVG || f == PNG || f == PDF }

// FormatOf returns the format that a file's name asks for.
func FormatOf(name string) (Format, error) {
	f := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(name), ".")))
	if !f.known() {
		return "", fmt.Errorf("%q names no picture, want a file name that ends in .svg, .png or .pdf", name)
	}
	return f, nil
}

// A Picture is a [Lines], a [Motion], a [Drawing] or a drilling plan.
type Picture interface {
	Write(w io.Writer, format Format) error
}

// curveSteps is how finely a curve is drawn: in quarters of a degree, if it is a turn.
const curveSteps = 1440

var (
	blue   = color.RGBA{0x1f, 0x5f, 0xa8, 0xff}
	orange = color.RGBA{0xc8, 0x55, 0x12, 0xff}
	green  = color.RGBA{0x2b, 0x7d, 0x4b, 0xff}
	purple = color.RGBA{0x7a, 0x44, 0x9c, 0xff}
	red    = color.RGBA{0xc0, 0x1c, 0x28, 0xff}
	grey   = color.Gray{0x70}
	faint  = color.Gray{0xcc}
)

// printable cuts each line of a text to fit a picture, and blanks the characters
// that XML cannot hold. The SVG canvas escapes the rest.
func printable(text string) string {
	const mostRunes, mostLines = 90, 4
	lines := strings.SplitN(text, "\n", mostLines+1)
	lines = lines[:min(len(lines), mostLines)]
	for i, line := range lines {
		if runes := []rune(line); len(runes) > mostRunes {
			line = string(runes[:mostRunes-3]) + "..."
		}
		lines[i] = strings.Map(func(r rune) rune {
			if unicode.IsPrint(r) {
				return r
			}
			return ' '
		}, line)
	}
	return strings.Join(lines, "\n")
}

func wrapWords(text string, width int) (lines []string) {
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// sans is the one typeface. It is set style by style, as the plot package's default is shared.
func sans(size font.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func newPlot(xLabel, yLabel string) *plot.Plot {
	p := plot.New()
	p.X.Label.Text, p.Y.Label.Text = printable(xLabel), printable(yLabel)
	p.X.Tick.Marker, p.Y.Tick.Marker = roundTicks(10), roundTicks(10)
	p.Title.TextStyle.Font, p.X.Label.TextStyle.Font, p.Y.Label.TextStyle.Font = sans(10), sans(9), sans(9)
	p.X.Tick.Label.Font, p.Y.Tick.Label.Font = sans(9), sans(9)
	p.Title.Padding, p.Y.Label.Padding = 4, 4
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = faint, faint
	p.Add(grid)
	return p
}

func newKey() plot.Legend {
	key := plot.NewLegend()
	key.Top, key.Left, key.Padding, key.TextStyle.Font = true, true, 4, sans(9)
	return key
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
		x := (first+float64(i))*step + 0 // +0 turns −0 into 0
		ticks = append(ticks, plot.Tick{Value: min(x, hi), Label: strconv.FormatFloat(x, 'g', 6, 64)})
	}
	return ticks
}

// render paints inside a margin.
func render(w io.Writer, format Format, width, height vg.Length, paint func(draw.Canvas)) error {
	if !format.known() {
		return fmt.Errorf("the picture's format is %q, want svg, png or pdf", format)
	}
	picture, err := draw.NewFormattedCanvas(width, height, string(format))
	if err != nil {
		return err
	}
	c := draw.New(picture)
	if format == PDF {
		c.Canvas = latin1Canvas{picture}
	}
	c.SetColor(color.White)
	c.Fill(c.Rectangle.Path())
	paint(draw.Crop(c, 8, -10, 8, -8))
	if format != SVG {
		_, err = picture.WriteTo(w)
		return err
	}
	// An SVG only names its font, which few readers have. Arial and Helvetica have
	// the same widths. A user's text cannot match, as its quotes are escaped.
	const family = `style="font-family:Liberation Sans`
	var svg strings.Builder
	if _, err = picture.WriteTo(&svg); err == nil {
		_, err = io.WriteString(w, strings.ReplaceAll(svg.String(), family, family+",Arial,Helvetica,sans-serif"))
	}
	return err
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
