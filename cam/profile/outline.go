package profile

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/camdrive/camdrive/internal/dxf"
)

// An Outline is a closed polygon: its last point joins its first, which is not
// repeated. In an outline from this package every point lies on the true curve,
// and no two sides cross.
type Outline []Point

// Polygons are a [Drawing] whose curves are chords, for programs that want points. Each field is a layer.
type Polygons struct {
	Outline Outline `json:"outline"`
	Outer   Outline `json:"outer,omitempty"` // a groove's outer flank
	Pitch   Outline `json:"pitch,omitempty"`
	Bore    []Arc   `json:"bore,omitempty"`
	Mark    []Arc   `json:"mark,omitempty"`

	Inches bool `json:"inches,omitempty"` // as in [Drawing]
}

// WriteCSV writes the header x_mm,y_mm and a line for each point, to nine
// decimals. The first point is written again at the end, so that a spreadsheet
// chart or a CAD curve through the points closes.
func (o Outline) WriteCSV(w io.Writer) error { return Polygons{Outline: o}.WriteCSV(w) }

// WriteCSV writes the outline as [Outline.WriteCSV] does. For a groove the outer flank
// follows it, and a third column, flank, says inner or outer. The other layers are left out.
func (p Polygons) WriteCSV(w io.Writer) error {
	if err := p.checkWrite(w); err != nil {
		return err
	}
	unit := fileUnit(p.Inches)
	b := bufio.NewWriter(w) // it keeps the first error for Flush
	rows := func(o Outline, last string) {
		for i := range len(o) + 1 {
			point := o[i%len(o)]
			fmt.Fprintf(b, "%s,%s%s\n", dxf.Length(point.XMM, unit), dxf.Length(point.YMM, unit), last)
		}
	}
	if len(p.Outer) == 0 {
		fmt.Fprintf(b, "x_%s,y_%[1]s\n", unit.Suffix)
		rows(p.Outline, "")
	} else {
		fmt.Fprintf(b, "x_%s,y_%[1]s,flank\n", unit.Suffix)
		rows(p.Outline, ",inner")
		rows(p.Outer, ",outer")
	}
	return b.Flush()
}

func (o Outline) checkWrite(w io.Writer) error {
	err := cmp.Or(checkWriter(w), check.Require(len(o) >= 3, "the number of points", float64(len(o)), "3 or more"))
	for i := 0; i < len(o) && err == nil; i++ {
		err = checkPoint(o[i], i)
	}
	return err
}

func (p Polygons) checkWrite(w io.Writer) error {
	err := p.Outline.checkWrite(w)
	for _, o := range [...]Outline{p.Outer, p.Pitch} {
		if len(o) > 0 {
			err = cmp.Or(err, o.checkWrite(w))
		}
	}
	return err
}

// crossing returns a corner of a side that crosses another, if there is one.
func (o Outline) crossing() (Point, bool) {
	type side struct{ a, b Point } // a is the left end
	sides := make([]side, len(o))
	for i, a := range o {
		b := o[(i+1)%len(o)]
		if b.XMM < a.XMM {
			a, b = b, a
		}
		sides[i] = side{a, b}
	}
	// In order of their left ends, a side need be tried only against the few that begin before it ends.
	slices.SortFunc(sides, func(s, t side) int { return cmp.Compare(s.a.XMM, t.a.XMM) })
	straddles := func(s, t side) bool {
		along := s.b.minus(s.a)
		return along.cross(t.a.minus(s.a))*along.cross(t.b.minus(s.a)) < 0
	}
	for i, s := range sides {
		low, high := min(s.a.YMM, s.b.YMM), max(s.a.YMM, s.b.YMM)
		for k := i + 1; k < len(sides) && sides[k].a.XMM <= s.b.XMM; k++ {
			t := &sides[k]
			if t.a.YMM > high && t.b.YMM > high || t.a.YMM < low && t.b.YMM < low {
				continue
			}
			neighbours := s.a == t.a || s.a == t.b || s.b == t.a || s.b == t.b
			if !neighbours && straddles(s, *t) && straddles(*t, s) {
				return s.a, true
			}
		}
	}
	return Point{}, false
}
