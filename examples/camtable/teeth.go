package main

import (
	"cmp"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/camtext"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

type teethOptions struct {
	gear                                             string
	rollers, teeth                                   int
	circleMM, pitchMM, centreMM, tipHeightMM, backMM float64
}

func (t *tool) declareTeeth() {
	s := t.newSection("Racks and rings, with -roller")
	s.text(&t.gear, "gear", "make this `kind` of mate for a roller pinion: rack, external or internal")
	s.whole(&t.rollers, "rollers", "`number` of rollers on the pinion, or on a turret")
	s.length(&t.circleMM, "circle", "radius of the circle through the rollers' centres in `mm`")
	s.length(&t.pitchMM, "pitch", "tooth pitch in `mm`")
	s.length(&t.centreMM, "centre", "in place of -pitch, a ring's centre distance in `mm`")
	s.whole(&t.teeth, "teeth", "`number` of teeth")
	s.length(&t.tipHeightMM, "tip", "tip height above the pitch line in `mm`")
	s.length(&t.backMM, "back", "`mm` of metal under a rack's roots (default one pitch)")
}

// toothed is a rack or a ring.
type toothed interface {
	Outline(toleranceMM float64) (profile.Outline, error)
	Drawing(profile.DrawingOptions) (profile.Drawing, error)
	Mesh() (profile.Mesh, error)
}

// toothedPart gives teeth the polygons that a plate cam has.
type toothedPart struct{ toothed }

func (p toothedPart) Polygons(o profile.DrawingOptions) (profile.Polygons, error) {
	outline, errOutline := p.Outline(o.ToleranceMM)
	if o.BoreMM == 0 && !o.Mark {
		return profile.Polygons{Outline: outline}, errOutline
	}
	o.ToleranceMM = 1 // only the hub is wanted
	hub, err := p.Drawing(o)
	return profile.Polygons{Outline: outline, Bore: hub.Bore, Mark: hub.Mark}, cmp.Or(errOutline, err)
}

func (t *tool) chosenGear() (toothed, error) {
	const needed = "rollers circle roller teeth tip"
	job := "-gear " + t.gear
	pinion := profile.Pinion{
		Rollers: t.rollers, RollerCircleRadiusMM: t.circleMM, RollerDiameterMM: t.rollerMM, PitchMM: t.pitchMM,
	}
	if t.gear == "rack" {
		rack := profile.Rack{Pinion: pinion, Teeth: t.teeth, TipHeightMM: t.tipHeightMM, BackMM: t.backMM}
		return rack, cmp.Or(t.need(job, needed+" pitch"), t.refuse(job, "centre"))
	}
	if t.gear != "external" && t.gear != "internal" {
		return nil, fmt.Errorf("-gear is %q, want rack, external or internal", t.gear)
	}
	ring := profile.Ring{Pinion: pinion, Teeth: t.teeth, TipHeightMM: t.tipHeightMM, Internal: t.gear == "internal"}
	if err := cmp.Or(t.need(job, needed), t.refuse(job, "back")); err != nil {
		return nil, err
	}
	if t.given["pitch"] == t.given["centre"] {
		return nil, fmt.Errorf("%s needs either -pitch or -centre", job)
	}
	if t.given["centre"] {
		count := float64(t.teeth) + float64(t.rollers)
		if ring.Internal {
			count = float64(t.teeth) - float64(t.rollers)
		}
		if !(t.centreMM > 0) || count <= 0 {
			return nil, fmt.Errorf("-centre is %g mm with %d teeth and %d rollers, which gives no pitch",
				t.centreMM, t.teeth, t.rollers)
		}
		ring.Pinion.PitchMM = 2 * math.Pi * t.centreMM / count
	}
	return ring, nil
}

func (t *tool) cutTeeth() error {
	gear, err := t.chosenGear()
	if err = cmp.Or(t.checkOutlineFlags(), err); err != nil {
		return err
	}
	mesh, err := gear.Mesh()
	if err != nil {
		return t.wordedByFlags(err)
	}
	shape, err := t.shapeOf(toothedPart{gear})
	if err != nil {
		return err
	}
	if mesh.ContactRatio < 1 {
		t.note("The contact ratio is %.3f, so at times no roller drives. Raise -tip.", mesh.ContactRatio)
	}
	err = t.finishShape(shape, func() (*chart.Drawing, error) { return pictureOf(gear) })
	if err != nil || t.fileOnStdout() {
		return err
	}
	switch {
	case t.json:
		return t.printJSON(mesh)
	case t.table:
		return t.flankTable(mesh)
	}
	unit := t.lengthUnit()
	fmt.Fprintf(t.out, "centre distance       %s\n", camtext.Length(mesh.CentreDistanceMM, unit))
	fmt.Fprintf(t.out, "tooth depth           %s\n", camtext.Length(t.tipHeightMM-mesh.RootHeightMM, unit))
	fmt.Fprintf(t.out, "tip width             %s\n", camtext.Length(mesh.TipWidthMM, unit))
	fmt.Fprintf(t.out, "least pressure angle  %.2f°\n", mesh.LeastPressureAngleDeg)
	fmt.Fprintf(t.out, "contact ratio         %.3f each way\n", mesh.ContactRatio)
	fmt.Fprintf(t.out, "rollers in contact    %d to %d\n", mesh.FewestRollers, mesh.MostRollers)
	fmt.Fprintf(t.out, "outline               %s; theoretical, not a vendor's drawing\n", t.describe(shape))
	return nil
}

func (t *tool) flankTable(mesh profile.Mesh) error {
	table := t.newTable(t.out, "pinion_angle_deg,x_mm,y_mm,height_mm,pressure_angle_deg")
	for _, f := range mesh.Flank {
		err := table.Row(f.PinionAngleDeg, f.Contact.XMM, f.Contact.YMM, f.HeightMM, f.PressureAngleDeg)
		if err != nil {
			return err
		}
	}
	return table.Flush()
}

func pictureOf(gear toothed) (*chart.Drawing, error) {
	if rack, ok := gear.(profile.Rack); ok {
		return chart.OfRack(rack)
	}
	return chart.OfRing(gear.(profile.Ring))
}
