// Package dxf writes ASCII DXF files of release 12, which every CAD program reads.
// It checks nothing: its callers give it finite numbers, and layers that they have declared.
package dxf

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/units"
)

// A Point is a place in the drawing.
type Point struct{ XMM, YMM float64 }

// A Layer has a name, and a colour by its index.
type Layer struct {
	Name   string
	Colour int
}

// The colours of layers. Ink is black on a white screen, and white on a black one.
const (
	Red   = 1
	Green = 3
	Blue  = 5
	Ink   = 7
	Grey  = 8
)

// DefaultLayer needs no declaring.
const DefaultLayer = "0"

// A Writer writes one file. It keeps the first error for [Writer.End].
type Writer struct {
	out  *bufio.Writer
	unit units.Unit // of the file
}

// NewWriter begins a file in [units.MM] or [units.Inch], with its layers. Its methods always take millimetres.
func NewWriter(w io.Writer, unit units.Unit, layers ...Layer) Writer {
	f := Writer{bufio.NewWriter(w), unit}
	f.section("HEADER")
	f.group(9, "$ACADVER")
	f.group(1, "AC1009")
	f.group(9, "$INSUNITS")
	if unit == units.Inch {
		f.group(70, "1")
	} else {
		f.group(70, "4")
	}
	f.group(0, "ENDSEC")
	if len(layers) > 0 {
		f.declare(layers)
	}
	f.section("ENTITIES")
	return f
}

// End completes the file.
func (f Writer) End() error {
	f.group(0, "ENDSEC")
	f.group(0, "EOF")
	return f.out.Flush()
}

// Line draws a straight line.
func (f Writer) Line(layer string, from, to Point) {
	f.entity("LINE", layer)
	f.point(10, from)
	f.point(11, to)
}

// Circle draws a whole circle.
func (f Writer) Circle(layer string, centre Point, radiusMM float64) {
	f.entity("CIRCLE", layer)
	f.point(10, centre)
	f.length(40, radiusMM)
}

// Arc draws anticlockwise from one point to another, as all arcs of DXF run.
func (f Writer) Arc(layer string, centre, from, to Point) {
	x, y := from.XMM-centre.XMM, from.YMM-centre.YMM
	f.entity("ARC", layer)
	f.point(10, centre)
	f.length(40, math.Sqrt(x*x+y*y))
	f.bearing(50, centre, from)
	f.bearing(51, centre, to)
}

// Polygon draws a closed polyline through the points.
func (f Writer) Polygon(layer string, points []Point) {
	f.entity("POLYLINE", layer)
	f.group(66, "1") // vertices follow
	f.point(10, Point{})
	f.group(70, "1") // closed
	for _, p := range points {
		f.entity("VERTEX", layer)
		f.point(10, p)
	}
	f.entity("SEQEND", layer)
}

// Text writes one line, from the left end of its baseline.
func (f Writer) Text(layer string, at Point, heightMM float64, text string) {
	f.entity("TEXT", layer)
	f.point(10, at)
	f.length(40, heightMM)
	f.group(1, escaped(text))
}

// escaped keeps the file ASCII, and a value on one line.
func escaped(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '°':
			b.WriteString("%%d")
		case r == '±':
			b.WriteString("%%p")
		case r == 'Ø' || r == '⌀':
			b.WriteString("%%c")
		case r < ' ':
			b.WriteByte(' ')
		case r > 0xFFFF: // an escape has only four digits
			b.WriteByte('?')
		case r > '~':
			fmt.Fprintf(&b, `\U+%04X`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func (f Writer) declare(layers []Layer) {
	f.section("TABLES")
	f.table("LTYPE", 1) // each layer names a line type, which must be declared too
	f.record("LTYPE", "CONTINUOUS")
	f.group(3, "Solid line")
	f.group(72, "65")
	f.group(73, "0")
	f.group(40, "0.0")
	f.group(0, "ENDTAB")
	f.table("LAYER", len(layers))
	for _, l := range layers {
		f.record("LAYER", l.Name)
		f.group(62, strconv.Itoa(l.Colour))
		f.group(6, "CONTINUOUS")
	}
	f.group(0, "ENDTAB")
	f.group(0, "ENDSEC")
}

func (f Writer) group(code int, value string) { fmt.Fprintf(f.out, "%3d\n%s\n", code, value) }

func (f Writer) section(name string) {
	f.group(0, "SECTION")
	f.group(2, name)
}

func (f Writer) table(name string, records int) {
	f.group(0, "TABLE")
	f.group(2, name)
	f.group(70, strconv.Itoa(records))
}

func (f Writer) record(table, name string) {
	f.group(0, table)
	f.group(2, name)
	f.group(70, "0")
}

func (f Writer) entity(kind, layer string) {
	f.group(0, kind)
	f.group(8, layer)
}

func (f Writer) length(code int, mm float64) { f.group(code, Length(mm, f.unit)) }

// Length words a length in a unit as a file has it, to nine decimals.
func Length(mm float64, unit units.Unit) string {
	x := mm * units.MM.Per(unit)
	if math.Abs(x) < 5e-10 { // it would print as -0.000000000
		x = 0
	}
	return strconv.FormatFloat(x, 'f', 9, 64)
}

func (f Writer) point(code int, p Point) {
	f.length(code, p.XMM)
	f.length(code+10, p.YMM)
	f.group(code+20, "0.0")
}

// bearing has every digit, since on a flat arc a small angle is a long way.
func (f Writer) bearing(code int, centre, p Point) {
	deg := math.Atan2(p.YMM-centre.YMM, p.XMM-centre.XMM) / (math.Pi / 180)
	f.group(code, strconv.FormatFloat(math.Mod(deg+360, 360), 'f', 14, 64))
}
