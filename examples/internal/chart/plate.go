package chart

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/plot/plotter"

	"github.com/camdrive/camdrive/cam/profile"
)

// OfPlate shows a cam at angle 0 with its follower. An undercut cam is drawn
// too, with the loop that would be cut away and a ring round the place. A cam
// with no base radius, as when none meets its limits, is drawn on a trial one.
func OfPlate(plate profile.Plate) (*Drawing, error) {
	radius := "base radius"
	if plate.BaseRadiusMM == 0 {
		radius, plate.BaseRadiusMM = "trial base radius", trialBaseMM(plate)
	}
	extremes, err := plate.Extremes()
	undercut, _ := errors.AsType[*profile.UndercutError](err)
	if err != nil && undercut == nil {
		return nil, err
	}
	const points = 2880
	angles := make([]float64, points, points+1)
	for i := range angles {
		angles[i] = 360 * float64(i) / points
	}
	if undercut != nil {
		angles = append(angles, undercut.AngleDeg)
	}
	stations, err := plate.Stations(angles...)
	if err != nil {
		return nil, err
	}
	var outline, pitch profile.Outline
	for _, s := range stations[:points] {
		outline, pitch = append(outline, s.Contact), append(pitch, s.Pitch)
	}

	sense := "anticlockwise"
	if plate.Clockwise {
		sense = "clockwise"
	}
	base := plate.BaseRadiusMM
	d := newDrawing(fmt.Sprintf("Plate cam at 0°, turning %s; %s %.4g mm", sense, radius, base))
	d.fill(loop(outline))
	d.stroke("outline", outlinePen, loop(outline))
	d.stroke("pitch curve", pitchPen, loop(pitch))
	d.stroke("base circle", referencePen, circle(0, 0, base))
	d.stroke("", outlinePen, plotter.XYs{{X: -base / 12}, {X: base / 12}})
	d.stroke("", outlinePen, plotter.XYs{{Y: -base / 12}, {Y: base / 12}})
	if undercut != nil {
		at := stations[points].Contact
		d.title += fmt.Sprintf("\nUndercut at %.1f°: it cannot be made", undercut.AngleDeg)
		d.stroke("undercut", faultPen, circle(at.XMM, at.YMM, d.size()/16))
		extremes.FaceLeftMM, extremes.FaceRightMM = base, base
	}
	d.addFollower(plate, pitch[0], extremes)
	return d, nil
}

// trialBaseMM returns a base radius of usual proportions that the follower can reach.
func trialBaseMM(plate profile.Plate) float64 {
	peaks, _ := plate.Program.Peaks(1) // a bad program is refused later
	travel := peaks.SMax - peaks.SMin
	baseMM := max(2*travel, 1)
	switch f := plate.Follower.(type) {
	case profile.TranslatingRoller:
		return max(baseMM, f.RollerDiameterMM, 2*math.Abs(f.OffsetMM))
	case profile.KnifeEdge:
		return max(baseMM, 2*math.Abs(f.OffsetMM))
	case profile.SwingingRoller:
		sin, cos := math.Sincos(min(30, (180-travel)/2) * math.Pi / 180) // of the arm, from the line to the shaft
		return max(math.Hypot(f.PivotDistanceMM-f.ArmLengthMM*cos, f.ArmLengthMM*sin)-f.RollerDiameterMM/2, 1)
	}
	return baseMM
}

// size returns the width of what has been drawn.
func (d *Drawing) size() float64 {
	p := newPlot("", "")
	p.Add(d.shapes...)
	return p.X.Max - p.X.Min
}

func (d *Drawing) addFollower(plate profile.Plate, at profile.Point, extremes profile.Extremes) {
	x, y := at.XMM, at.YMM
	stem := plotter.XYs{{X: x, Y: y}, {X: x, Y: y + d.size()/5}}
	switch f := plate.Follower.(type) {
	case profile.TranslatingRoller:
		stem[1].Y += f.RollerDiameterMM / 2
		d.stroke("", followerPen, circle(x, y, f.RollerDiameterMM/2))
	case profile.SwingingRoller:
		stem[1] = plotter.XY{X: f.PivotDistanceMM}
		d.stroke("", followerPen, circle(f.PivotDistanceMM, 0, f.ArmLengthMM/40))
		d.stroke("", followerPen, circle(x, y, f.RollerDiameterMM/2))
	case profile.KnifeEdge:
		edge := d.size() / 50
		stem[0].Y += 3 * edge
		d.stroke("", followerPen, plotter.XYs{{X: x, Y: y}, {X: x - edge, Y: stem[0].Y}, {X: x + edge, Y: stem[0].Y}, {X: x, Y: y}})
	case profile.FlatFace:
		d.stroke("", followerPen, plotter.XYs{{X: -extremes.FaceLeftMM, Y: y}, {X: extremes.FaceRightMM, Y: y}})
	}
	d.stroke("follower", followerPen, stem)
}
