package main

import (
	"fmt"
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/camdrive/camdrive/cam/profile"
)

var (
	metalColour  = color.RGBA{0xd9, 0xe6, 0xf4, 0xff}
	outlinePen   = draw.LineStyle{Color: blue, Width: 1.2}
	followerPen  = draw.LineStyle{Color: orange, Width: 1.2}
	pitchPen     = draw.LineStyle{Color: grey, Width: 0.7, Dashes: []vg.Length{5, 3}}
	referencePen = draw.LineStyle{Color: color.Black, Width: 0.7, Dashes: []vg.Length{1.5, 2}}
)

// A drawing is a plot in millimetres, to one scale in x and y.
type drawing struct {
	*plot.Plot
	key plot.Legend
}

func newDrawing(title string) *drawing {
	d := &drawing{newPlot("x (mm)", "y (mm)"), plot.NewLegend()}
	d.Title.Text = title
	d.key.Top, d.key.Left, d.key.Padding, d.key.TextStyle = true, true, 4, d.Legend.TextStyle
	return d
}

// stroke draws a line through the points, and lists it in the key if it has a name.
func (d *drawing) stroke(name string, pen draw.LineStyle, points plotter.XYs) {
	line := &plotter.Line{XYs: points, LineStyle: pen}
	d.Add(line)
	if name != "" {
		d.key.Add(name, line)
	}
}

// fill shades the inside of one loop, or the band between two.
func (d *drawing) fill(loops ...plotter.XYs) {
	d.Add(&plotter.Polygon{XYs: loops, Color: metalColour, LineStyle: draw.LineStyle{Color: color.Transparent}})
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

func (t *tool) saveDrawing(d *drawing) error {
	const width, keyWidth, frame = 17 * vg.Centimeter, 3.2 * vg.Centimeter, 2.5 * vg.Centimeter
	spanX, spanY := d.X.Max-d.X.Min, d.Y.Max-d.Y.Min
	midX, midY := d.X.Min+spanX/2, d.Y.Min+spanY/2
	height := frame + (width-keyWidth-frame)*vg.Length(min(max(spanY/spanX, 0.3), 1.2))
	return t.savePicture(width, height, func(c draw.Canvas) {
		d.key.Draw(draw.Crop(c, c.Size().X-keyWidth+8, 0, 0, -20))
		c = draw.Crop(c, 0, -keyWidth, 0, 0)
		// New ranges bring new tick labels, which move the frame a little.
		for range 3 {
			size := d.DataCanvas(c).Size()
			mmPerPoint := 1.06 * max(spanX/float64(size.X), spanY/float64(size.Y))
			halfX, halfY := mmPerPoint*float64(size.X)/2, mmPerPoint*float64(size.Y)/2
			d.X.Min, d.X.Max, d.Y.Min, d.Y.Max = midX-halfX, midX+halfX, midY-halfY, midY+halfY
			d.Y.Tick.Marker = roundTicks(max(3, 10*halfY/halfX))
		}
		d.Draw(c)
	})
}

// drawPlate shows the cam at angle 0 with its follower, if -plot asks for it.
func (t *tool) drawPlate(plate profile.Plate) error {
	if !t.given["plot"] {
		return nil
	}
	outline, err := plate.Outline(t.toleranceMM)
	if err != nil {
		return err
	}
	pitch, err := plate.PitchCurve(t.toleranceMM)
	if err != nil {
		return err
	}
	stations, err := plate.Stations(0)
	if err != nil {
		return err
	}
	extremes, err := plate.Extremes()
	if err != nil {
		return err
	}
	sense := "anticlockwise"
	if plate.Clockwise {
		sense = "clockwise"
	}
	base, x, y := plate.BaseRadiusMM, stations[0].Pitch.XMM, stations[0].Pitch.YMM
	d := newDrawing(fmt.Sprintf("Plate cam at 0°, turning %s; base radius %.4g mm", sense, base))
	d.fill(loop(outline))
	d.stroke("outline", outlinePen, loop(outline))
	d.stroke("pitch curve", pitchPen, loop(pitch))
	d.stroke("base circle", referencePen, circle(0, 0, base))
	d.stroke("", outlinePen, plotter.XYs{{X: -base / 12}, {X: base / 12}})
	d.stroke("", outlinePen, plotter.XYs{{Y: -base / 12}, {Y: base / 12}})
	stem := plotter.XYs{{X: x, Y: y}, {X: x, Y: y + t.rollerMM/2 + base/2}}
	if t.follower == "swing" {
		stem[1] = plotter.XY{X: t.pivotMM}
		d.stroke("", followerPen, circle(t.pivotMM, 0, t.armMM/40))
	}
	d.stroke("follower", followerPen, stem)
	if t.follower == "flat" {
		d.stroke("", followerPen, plotter.XYs{{X: -extremes.FaceLeftMM, Y: y}, {X: extremes.FaceRightMM, Y: y}})
	} else {
		d.stroke("", followerPen, circle(x, y, t.rollerMM/2))
	}
	return t.saveDrawing(d)
}

// drawTeeth shows the rack or ring with its pinion in full mesh, if -plot asks for it.
func (t *tool) drawTeeth(outline profile.Outline, mesh profile.Mesh) error {
	if !t.given["plot"] {
		return nil
	}
	pitchMM := 2 * math.Pi * mesh.PinionPitchRadiusMM / float64(t.rollers)
	ringMM := mesh.PinionPitchRadiusMM * float64(t.teeth) / float64(t.rollers)
	x, y, towardsMesh := 0.0, mesh.CentreDistanceMM, -1.0
	name, metal, pitch := "External ring", []plotter.XYs{loop(outline)}, circle(0, 0, ringMM)
	switch t.gear {
	case "rack":
		name, x, pitch = "Rack", float64(t.teeth/2)*pitchMM, plotter.XYs{{}, {X: float64(t.teeth) * pitchMM}}
	case "internal":
		name, towardsMesh, metal = "Internal ring", 1, append(metal, circle(0, 0, ringMM+pitchMM))
	}
	d := newDrawing(fmt.Sprintf("%s, %d teeth of pitch %.4g mm: theoretical outline", name, t.teeth, pitchMM))
	d.fill(metal...)
	d.stroke("outline", outlinePen, loop(outline))
	d.stroke("pitch lines", pitchPen, pitch)
	d.stroke("", pitchPen, circle(x, y, mesh.PinionPitchRadiusMM))
	label := "rollers"
	for k := range t.rollers {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(t.rollers))
		d.stroke(label, followerPen, circle(x+t.circleMM*sin, y+towardsMesh*t.circleMM*cos, t.rollerMM/2))
		label = ""
	}
	return t.saveDrawing(d)
}
