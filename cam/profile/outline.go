package profile

import (
	"cmp"
	"fmt"
	"io"
	"math"
)

// A Point is a place in the plane of a drawing.
type Point struct {
	XMM float64 `json:"x_mm"`
	YMM float64 `json:"y_mm"`
}

func (p Point) plus(q Point) Point    { return Point{p.XMM + q.XMM, p.YMM + q.YMM} }
func (p Point) minus(q Point) Point   { return Point{p.XMM - q.XMM, p.YMM - q.YMM} }
func (p Point) times(k float64) Point { return Point{k * p.XMM, k * p.YMM} }
func (p Point) dot(q Point) float64   { return p.XMM*q.XMM + p.YMM*q.YMM }
func (p Point) cross(q Point) float64 { return p.XMM*q.YMM - p.YMM*q.XMM }
func (p Point) length() float64       { return math.Sqrt(p.dot(p)) }

// left returns p turned a right angle anticlockwise.
func (p Point) left() Point { return Point{-p.YMM, p.XMM} }

// turned returns p turned anticlockwise about the origin.
func (p Point) turned(angleRad float64) Point {
	sin, cos := math.Sincos(angleRad)
	return p.times(cos).plus(p.left().times(sin))
}

// An Outline is a closed polygon: its last point joins its first, which is not
// repeated. In an outline from this package every point lies on the true curve,
// and no two sides cross.
type Outline []Point

func checkWriter(w io.Writer) error {
	if w == nil {
		return fmt.Errorf("%w: the writer is nil", ErrInput)
	}
	return nil
}

func checkPoint(p Point, i int) error {
	for _, x := range [...]float64{p.XMM, p.YMM} {
		if !(math.Abs(x) <= 1e12) {
			return check.Within(fmt.Sprintf("a coordinate of point %d", i), x, -1e12, 1e12)
		}
	}
	return nil
}

func (o Outline) checkWrite(w io.Writer) error {
	err := cmp.Or(checkWriter(w), check.Require(len(o) >= 3, "the number of points", float64(len(o)), "3 or more"))
	for i := 0; i < len(o) && err == nil; i++ {
		err = checkPoint(o[i], i)
	}
	return err
}

// WriteCSV writes the header x_mm,y_mm and a line for each point, to nine
// decimals. The first point is written again at the end, so that a spreadsheet
// chart or a CAD curve through the points closes.
func (o Outline) WriteCSV(w io.Writer) error { return Polygons{Outline: o}.WriteCSV(w) }
