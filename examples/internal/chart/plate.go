package chart

import (
	"errors"
	"fmt"
	"image/color"
	"math"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg/draw"

	"github.com/camdrive/camdrive/cam/profile"
)

// OfPlate shows a cam at angle 0 with its follower and the way it turns. An undercut cam is drawn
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
	// The curves are drawn from stations, since an undercut cam gives no outline.
	const steps = 2 * curveSteps
	angles := turnAngles(steps)
	if undercut != nil {
		angles[steps] = undercut.AngleDeg // the curves do not need 360°, as they are closed
	}
	stations, err := plate.Stations(angles...)
	if err != nil {
		return nil, err
	}
	d := drawCam(plate, stations[:steps], radius)
	if undercut != nil {
		at := stations[steps].Contact
		if undercut.Outer {
			at = stations[steps].Outer
		}
		d.title.after = fmt.Sprintf("\nUndercut at %.1f°: it cannot be made", undercut.AngleDeg)
		d.stroke("undercut", faultPen, circle(at.XMM, at.YMM, d.width()/16))
		// Such a cam has no extremes, but a flat face needs some width.
		extremes.FaceLeftMM, extremes.FaceRightMM = plate.BaseRadiusMM, plate.BaseRadiusMM
	}
	d.addFollower(plate, stations[0].Pitch, extremes)
	return d, nil
}

// drawCam draws all but the follower. The title gives the base radius under the name radius.
func drawCam(plate profile.Plate, stations []profile.Station, radius string) *Drawing {
	var outline, pitch, outer profile.Outline
	for _, s := range stations {
		outline, pitch, outer = append(outline, s.Contact), append(pitch, s.Pitch), append(outer, s.Outer)
	}
	sense := "anticlockwise"
	if plate.Clockwise {
		sense = "clockwise"
	}
	base := plate.BaseRadiusMM
	kind, name, reachMM := "Plate cam", "outline", farthest(outline)
	if plate.Groove {
		kind, name, reachMM = "Grooved cam", "flanks", 1.1*farthest(outer)
	}
	d := newDrawing(title{fmt.Sprintf("%s at 0°, turning %s; %s ", kind, sense, radius), base, ""})
	if plate.Groove { // on a blank of no set size
		d.fill(circle(0, 0, reachMM))
		d.paint(color.White, loop(outer))
		d.stroke("", outlinePen, loop(outer))
	}
	d.fill(loop(outline))
	d.stroke(name, outlinePen, loop(outline))
	d.addTurning(1.08*max(reachMM, farthest(pitch)), plate.Clockwise)
	d.stroke("pitch curve", pitchPen, loop(pitch))
	d.stroke("base circle", referencePen, circle(0, 0, base))
	d.stroke("", outlinePen, plotter.XYs{{X: -base / 12}, {X: base / 12}})
	d.stroke("", outlinePen, plotter.XYs{{Y: -base / 12}, {Y: base / 12}})
	return d
}

func farthest(o profile.Outline) (mm float64) {
	for _, p := range o {
		mm = max(mm, math.Hypot(p.XMM, p.YMM))
	}
	return mm
}

// addTurning draws an arrow about the shaft, at the upper left, where no follower stands.
func (d *Drawing) addTurning(radiusMM float64, clockwise bool) {
	const fromDeg, toDeg, barbDeg, barbShare = 120, 150, 4, 0.03
	polar := func(mm, deg float64) plotter.XY {
		if clockwise {
			deg = fromDeg + toDeg - deg
		}
		sin, cos := math.Sincos(deg * math.Pi / 180)
		return plotter.XY{X: mm * cos, Y: mm * sin}
	}
	var shaft plotter.XYs
	for deg := fromDeg; deg <= toDeg; deg++ {
		shaft = append(shaft, polar(radiusMM, float64(deg)))
	}
	d.stroke("rotation", draw.LineStyle{Color: green, Width: 1.4}, shaft)
	d.paint(green, plotter.XYs{
		polar(radiusMM, toDeg+1),
		polar(radiusMM*(1+barbShare), toDeg-barbDeg),
		polar(radiusMM*(1-barbShare), toDeg-barbDeg),
	})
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

func (d *Drawing) addFollower(plate profile.Plate, at profile.Point, extremes profile.Extremes) {
	x, y := at.XMM, at.YMM
	stem := plotter.XYs{{X: x, Y: y}, {X: x, Y: y + d.width()/5}}
	switch f := plate.Follower.(type) {
	case profile.TranslatingRoller:
		stem[1].Y += f.RollerDiameterMM / 2
		d.stroke("", followerPen, circle(x, y, f.RollerDiameterMM/2))
	case profile.SwingingRoller:
		stem[1] = plotter.XY{X: f.PivotDistanceMM}
		d.stroke("", followerPen, circle(f.PivotDistanceMM, 0, f.ArmLengthMM/40))
		d.stroke("", followerPen, circle(x, y, f.RollerDiameterMM/2))
	case profile.KnifeEdge:
		edge := d.width() / 50
		stem[0].Y += 3 * edge
		tip, top := plotter.XY{X: x, Y: y}, stem[0].Y
		d.stroke("", followerPen, plotter.XYs{tip, {X: x - edge, Y: top}, {X: x + edge, Y: top}, tip})
	case profile.FlatFace:
		d.stroke("", followerPen, plotter.XYs{{X: -extremes.FaceLeftMM, Y: y}, {X: extremes.FaceRightMM, Y: y}})
	}
	d.stroke("follower", followerPen, stem)
}

// OfForces charts a plate cam's contact force and torque through the turn, and
// its contact stress if the operation has a width.
func OfForces(plate profile.Plate, op profile.Operation) (Lines, error) {
	angles := turnAngles(curveSteps)
	forces, err := plate.ForcesAt(op, angles...)
	series := func(name string, value func(profile.Force) float64) Series {
		s := Series{Name: name, X: angles}
		for _, f := range forces {
			s.Y = append(s.Y, value(f))
		}
		return s
	}
	title, zero := "Forces on a rigid follower", "lift-off"
	if plate.Groove {
		title, zero = title+"\nThe inner flank bears forces above 0, and the outer flank those below", "crossover"
	} else if f, err := plate.Forces(op); err == nil && f.LiftsOff {
		title += "\nIt lifts off, so the curves do not hold from there until it has landed and settled"
	}
	l := Lines{Title: title, XLabel: fmt.Sprintf("Cam angle (deg) at %.6g rpm", op.SpeedRPM), XStep: 30}
	panel := func(label string, limits []Limit, all ...Series) {
		l.Panels = append(l.Panels, Panel{Label: label, Series: all, Limits: limits})
	}
	panel("Contact force\n(N)", []Limit{{Name: zero}},
		series("along the travel", func(f profile.Force) float64 { return f.ForceN }),
		series("normal", func(f profile.Force) float64 { return f.NormalForceN }))
	panel("Camshaft torque\n(N·m)", nil, series("", func(f profile.Force) float64 { return f.TorqueNm }))
	if op.WidthMM != 0 {
		panel("Contact stress\n(MPa)", nil, series("", func(f profile.Force) float64 { return f.ContactStressMPa }))
	}
	return l, err
}
