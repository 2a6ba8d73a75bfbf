package profile

import (
	"fmt"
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

func angleFrom(a, b Point) float64 { return math.Atan2(a.cross(b), a.dot(b)) }

func checkPoint(p Point, i int) error {
	for _, x := range [...]float64{p.XMM, p.YMM} {
		if !(math.Abs(x) <= 1e12) { // asked first, so that a good point costs no Sprintf
			return check.Within(fmt.Sprintf("a coordinate of point %d", i), x, -1e12, 1e12)
		}
	}
	return nil
}

// A Vertex is a place in space.
type Vertex struct {
	XMM float64 `json:"x_mm"`
	YMM float64 `json:"y_mm"`
	ZMM float64 `json:"z_mm"`
}

func (v Vertex) plus(k float64, u Vertex) Vertex {
	return Vertex{v.XMM + k*u.XMM, v.YMM + k*u.YMM, v.ZMM + k*u.ZMM}
}

func (v Vertex) minus(u Vertex) Vertex { return Vertex{v.XMM - u.XMM, v.YMM - u.YMM, v.ZMM - u.ZMM} }
func (v Vertex) dot(u Vertex) float64  { return v.XMM*u.XMM + v.YMM*u.YMM + v.ZMM*u.ZMM }
