package chart

import (
	"cmp"
	"fmt"
	"math"

	"gonum.org/v1/plot/plotter"

	"github.com/camdrive/camdrive/cam/profile"
)

// OfRack shows a rack with its pinion in full mesh.
func OfRack(rack profile.Rack) (*Drawing, error) {
	outline, errOutline := rack.Outline(drawnTolerance(rack.Pinion))
	mesh, err := rack.Mesh()
	if err = cmp.Or(err, errOutline); err != nil {
		return nil, err
	}
	pitchMM := rack.Pinion.PitchMM
	d := newTeeth("Rack", rack.Teeth, pitchMM, plotter.XYs{{}, {X: float64(rack.Teeth) * pitchMM}}, loop(outline))
	d.addPinion(rack.Pinion, mesh, float64(rack.Teeth/2)*pitchMM, -1)
	return d, nil
}

// OfRing shows a ring with its pinion in full mesh.
func OfRing(ring profile.Ring) (*Drawing, error) {
	outline, errOutline := ring.Outline(drawnTolerance(ring.Pinion))
	mesh, err := ring.Mesh()
	if err = cmp.Or(err, errOutline); err != nil {
		return nil, err
	}
	pitchMM := ring.Pinion.PitchMM
	radiusMM := float64(ring.Teeth) * pitchMM / (2 * math.Pi)
	name, towardsMesh, metal := "External ring", -1.0, []plotter.XYs{loop(outline)}
	if ring.Internal {
		name, towardsMesh, metal = "Internal ring", 1, append(metal, circle(0, 0, radiusMM+pitchMM))
	}
	d := newTeeth(name, ring.Teeth, pitchMM, circle(0, 0, radiusMM), metal...)
	d.addPinion(ring.Pinion, mesh, 0, towardsMesh)
	return d, nil
}

// drawnTolerance is finer than the eye can tell.
func drawnTolerance(p profile.Pinion) float64 { return min(max(p.PitchMM/2000, 1e-6), 1) }

// newTeeth takes the toothed edge first in metal.
func newTeeth(name string, teeth int, pitchMM float64, pitch plotter.XYs, metal ...plotter.XYs) *Drawing {
	d := newDrawing(title{fmt.Sprintf("%s, %d teeth of pitch ", name, teeth), pitchMM, ": theoretical outline"})
	d.fill(metal...)
	d.stroke("outline", outlinePen, metal[0])
	d.stroke("pitch lines", pitchPen, pitch)
	return d
}

func (d *Drawing) addPinion(p profile.Pinion, mesh profile.Mesh, x, towardsMesh float64) {
	y, label := mesh.CentreDistanceMM, "rollers"
	d.stroke("", pitchPen, circle(x, y, mesh.PinionPitchRadiusMM))
	for k := range p.Rollers {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(p.Rollers))
		armMM := p.RollerCircleRadiusMM
		d.stroke(label, followerPen, circle(x+armMM*sin, y+towardsMesh*armMM*cos, p.RollerDiameterMM/2))
		label = ""
	}
}
