package profile

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
)

// WriteDXF writes an ASCII DXF file of release 12 that holds the outline as one
// closed polyline on layer 0, in millimetres. The header states the unit, but
// some programs ignore it in this release and ask. Some, such as OpenSCAD, read
// no polyline: for those see [Drawing].
func (o Outline) WriteDXF(w io.Writer) error {
	if err := o.checkWrite(w); err != nil {
		return err
	}
	f := newDXF(w)
	f.section("ENTITIES")
	f.entity("POLYLINE", "0")
	f.group(66, "1") // vertices follow
	f.point(10, Point{})
	f.group(70, "1") // closed
	for _, p := range o {
		f.entity("VERTEX", "0")
		f.point(10, p)
	}
	f.entity("SEQEND", "0")
	return f.end()
}

// WriteDXF writes an ASCII DXF file of release 12, in millimetres, with ARC,
// LINE and CIRCLE entities on the layers OUTLINE, BORE, MARK and PITCH. A layer
// with nothing on it is left out.
func (d Drawing) WriteDXF(w io.Writer) error {
	type layer struct {
		name, colour string
		arcs         []Arc
	}
	layers := slices.DeleteFunc([]layer{{"OUTLINE", "7", d.Outline}, {"BORE", "5", d.Bore}, {"MARK", "1", d.Mark}, {"PITCH", "8", d.Pitch}},
		func(l layer) bool { return len(l.arcs) == 0 })
	err := cmp.Or(checkWriter(w), check.Require(len(d.Outline) > 0, "the number of arcs", 0, "1 or more"))
	for _, l := range layers {
		for i, a := range l.arcs {
			err = cmp.Or(err, checkPoint(a.From, i), checkPoint(a.To, i), checkPoint(a.Centre, i), check.Within("SweepDeg", a.SweepDeg, -360, 360))
		}
	}
	if err != nil {
		return err
	}
	f := newDXF(w)
	f.section("TABLES")
	f.table("LTYPE", 1)
	f.record("LTYPE", "CONTINUOUS")
	f.group(3, "Solid line")
	f.group(72, "65")
	f.group(73, "0")
	f.group(40, "0.0")
	f.group(0, "ENDTAB")
	f.table("LAYER", len(layers))
	for _, l := range layers {
		f.record("LAYER", l.name)
		f.group(62, l.colour)
		f.group(6, "CONTINUOUS")
	}
	f.group(0, "ENDTAB")
	f.group(0, "ENDSEC")
	f.section("ENTITIES")
	for _, l := range layers {
		for _, a := range l.arcs {
			f.arc(a, l.name)
		}
	}
	return f.end()
}

// dxf writes groups. Its writer keeps the first error for end.
type dxf struct{ *bufio.Writer }

func newDXF(w io.Writer) dxf {
	f := dxf{bufio.NewWriter(w)}
	f.section("HEADER")
	f.group(9, "$ACADVER")
	f.group(1, "AC1009")
	f.group(9, "$INSUNITS")
	f.group(70, "4") // millimetres
	f.group(0, "ENDSEC")
	return f
}

func (f dxf) group(code int, value string) { fmt.Fprintf(f, "%3d\n%s\n", code, value) }

func (f dxf) section(name string) {
	f.group(0, "SECTION")
	f.group(2, name)
}

func (f dxf) table(name string, records int) {
	f.group(0, "TABLE")
	f.group(2, name)
	f.group(70, strconv.Itoa(records))
}

func (f dxf) record(table, name string) {
	f.group(0, table)
	f.group(2, name)
	f.group(70, "0")
}

func (f dxf) entity(kind, layer string) {
	f.group(0, kind)
	f.group(8, layer)
}

func (f dxf) length(code int, mm float64) {
	f.group(code, strconv.FormatFloat(unsignedZero(mm), 'f', 9, 64))
}

func (f dxf) point(code int, p Point) {
	f.length(code, p.XMM)
	f.length(code+10, p.YMM)
	f.group(code+20, "0.0")
}

// bearing has every digit, since on a flat arc a small angle is a long way.
func (f dxf) bearing(code int, arm Point) {
	f.group(code, strconv.FormatFloat(math.Mod(math.Atan2(arm.YMM, arm.XMM)/radPerDeg+360, 360), 'f', 14, 64))
}

func (f dxf) arc(a Arc, layer string) {
	from, to := a.From.minus(a.Centre), a.To.minus(a.Centre)
	switch math.Abs(a.SweepDeg) {
	case 0:
		f.entity("LINE", layer)
		f.point(10, a.From)
		f.point(11, a.To)
	case 360:
		f.entity("CIRCLE", layer)
		f.point(10, a.Centre)
		f.length(40, from.length())
	default:
		if a.SweepDeg < 0 { // DXF's arcs all run anticlockwise
			from, to = to, from
		}
		f.entity("ARC", layer)
		f.point(10, a.Centre)
		f.length(40, from.length())
		f.bearing(50, from)
		f.bearing(51, to)
	}
}

func (f dxf) end() error {
	f.group(0, "ENDSEC")
	f.group(0, "EOF")
	return f.Flush()
}
