package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/camtext"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/internal/units"
)

type trackOptions struct {
	barrelMM, shaftsMM, depthMM, blankMM, clearanceMM, inertiaKgM2 float64
	hand, stlFile                                                  string
}

func (t *tool) declareTracks() {
	s := t.newSection("Barrel and roller-gear cams, with -roller")
	s.length(&t.barrelMM, "barrel", "make a barrel cam of this outer radius in `mm`")
	s.length(&t.shaftsMM, "globoidal", "make a roller-gear cam with so many `mm` between the shafts")
	s.length(&t.depthMM, "depth", "length of a roller in `mm`")
	s.text(&t.hand, "hand", "`hand` of a roller gear's thread in a rise: left or right (default left)")
	s.length(&t.blankMM, "blank", "width of a roller gear in `mm` (default: about that of two resting rollers)")
	s.quantity(&t.inertiaKgM2, units.OfField("inertia_kg_m2"), "inertia", "`kg·m²` of the turret and its load")
	s.text(&t.stlFile, "stl", "write the solid that the rollers sweep to a `file`, or -; here -tol is 0.01")
	s.length(&t.clearanceMM, "clearance", "with -stl, `mm` to add all round the roller")
}

func (t *tool) checkTrackFlags() error {
	switch {
	case !t.hasMotion():
		return errors.New("a cam needs a program, or -points")
	case t.crowdedStdout():
		return errors.New("give only one of -json, -stl -, -dxf - and -csv -")
	case t.given["hand"] && t.hand != "left" && t.hand != "right":
		return fmt.Errorf("-hand is %q, want left or right", t.hand)
	case t.given["tol"] && !t.anyGiven("stl dxf"):
		return errors.New("-tol needs -stl or -dxf here; -n sets the points of -csv")
	}
	for _, pair := range [...][2]string{{"clearance", "stl"}, {"n", "csv"}, {"pitch-curve", "dxf"}} {
		if t.given[pair[0]] && !t.given[pair[1]] {
			return fmt.Errorf("-%s needs -%s here", pair[0], pair[1])
		}
	}
	return nil
}

func (t *tool) chosenTrack() (profile.Track, error) {
	program := t.motion.Program
	if t.given["barrel"] {
		return profile.Barrel{
			Program: program, RadiusMM: t.barrelMM, RollerDiameterMM: t.rollerMM, DepthMM: t.depthMM,
		}.Track()
	}
	return profile.RollerGear{
		Program: program, ShaftDistanceMM: t.shaftsMM, ArmLengthMM: t.armMM, Rollers: t.rollers,
		RollerDiameterMM: t.rollerMM, DepthMM: t.depthMM, RightHand: t.hand == "right", BlankWidthMM: t.blankMM,
		TurretInertiaKgM2: t.inertiaKgM2,
	}.Track()
}

// trackResult is what -json prints.
type trackResult struct {
	profile.TrackExtremes
	*profile.TrackForces
	Triangles   int              `json:"triangles,omitempty"`
	Assumptions []cam.Assumption `json:"assumptions,omitempty"`
	Notes       []cam.Note       `json:"notes,omitempty"`
}

func (t *tool) cutTrack() error {
	if err := t.checkTrackFlags(); err != nil {
		return err
	}
	if err := t.readMotion(); err != nil {
		return err
	}
	op, err := t.chosenOperation()
	if err != nil {
		return err
	}
	if t.given["barrel"] {
		t.noteBareStrokes()
	}
	track, err := t.chosenTrack()
	if err != nil {
		return t.wordedByFlags(err)
	}
	r, err := t.measureTrack(track, op)
	if err == nil {
		r.Triangles, err = t.stageTrack(track)
	}
	if err != nil {
		return t.wordedByFlags(err)
	}
	err = t.finishFiles(func() (chart.Picture, error) {
		picture, err := chart.OfTrack(track)
		if err == nil {
			picture.Inches = t.inches
		}
		return picture, err
	})
	switch {
	case err != nil || t.fileOnStdout():
		return err
	case t.json:
		return t.printJSON(r)
	}
	t.printTrack(r)
	return nil
}

func (t *tool) measureTrack(track profile.Track, op *profile.Operation) (r trackResult, err error) {
	r.Assumptions, r.Notes = t.motion.Assumptions, t.motion.Notes
	if r.TrackExtremes, err = track.Extremes(); err != nil || op == nil {
		return r, err
	}
	forces, err := track.Forces(*op)
	r.TrackForces = &forces
	return r, err
}

// solidToleranceMM is coarser than an outline's, since the triangles grow as its inverse.
func (t *tool) solidToleranceMM() float64 {
	if t.given["tol"] {
		return t.toleranceMM
	}
	return 0.01
}

// stageTrack stages the files that are asked for, and counts the solid's triangles.
func (t *tool) stageTrack(track profile.Track) (triangles int, err error) {
	var solid profile.Solid
	var drawing profile.Drawing
	if t.given["stl"] {
		solid, err = track.Solid(profile.SolidOptions{ToleranceMM: t.solidToleranceMM(), ClearanceMM: t.clearanceMM})
	}
	if t.given["dxf"] && err == nil {
		drawing, err = track.Drawing(profile.DrawingOptions{ToleranceMM: t.toleranceMM, Pitch: t.pitchCurve})
	}
	solid.Inches, drawing.Inches = t.inches, t.inches
	if t.given["stl"] && err == nil {
		err = t.stage(t.stlFile, solid.WriteSTL)
	}
	if t.given["dxf"] && err == nil {
		err = t.stage(t.dxfFile, drawing.WriteDXF)
	}
	if t.given["csv"] && err == nil {
		err = t.stage(t.csvFile, func(w io.Writer) error { return t.flankPoints(w, track) })
	}
	return len(solid.Triangles), err
}

func (t *tool) flankPoints(w io.Writer, track profile.Track) error {
	table := t.newTable(w, "angle_deg,roller,side,depth_mm,x_mm,y_mm,z_mm")
	count := cmp.Or(t.points, 361)
	for i := range count {
		points, err := track.Flanks(360 * float64(i) / float64(count-1))
		for _, p := range points {
			err = cmp.Or(err, table.Row(p.AngleDeg, float64(p.Roller), float64(p.Side), p.DepthMM, p.XMM, p.YMM, p.ZMM))
		}
		if err != nil {
			return err
		}
	}
	return table.Flush()
}

func (t *tool) printTrack(r trackResult) {
	kind := "barrel"
	if t.given["globoidal"] {
		kind = "roller gear, " + cmp.Or(t.hand, "left") + " hand"
	}
	t.printFigures([]camtext.Figure{{Label: "cam", Text: kind + "; your own design, not a vendor's part"}})
	t.printFigures(camtext.TrackFigures(r.TrackExtremes, r.TrackForces, t.lengthUnit()))
	if r.Triangles > 0 {
		text := fmt.Sprintf("%d triangles %s", r.Triangles, t.within(t.solidToleranceMM()))
		t.printFigures([]camtext.Figure{{Label: "solid", Text: text}})
	}
}
