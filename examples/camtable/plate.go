package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/camtext"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

type plateOptions struct {
	plate           profile.PlateRequest
	limits          profile.Limits
	rollerMM, armMM float64 // other jobs take these too
}

func (t *tool) declarePlates() {
	s := t.newSection("Plate cams")
	s.text(&t.plate.Follower, "follower", "make a plate cam for this `kind` of follower: roller, swing, flat or knife")
	s.length(&t.rollerMM, "roller", "roller diameter in `mm`")
	s.length(&t.plate.OffsetMM, "offset", "offset of a roller or a knife edge in `mm`")
	s.length(&t.plate.PivotDistanceMM, "pivot", "`mm` from the camshaft to a swinging follower's pivot")
	s.length(&t.armMM, "arm", "`mm` from a swinging follower's pivot, or a turret's axis, to mid-roller")
	s.toggle(&t.plate.Groove, "groove", "the roller runs between two flanks, and needs no spring")
	s.toggle(&t.plate.Clockwise, "cw", "the cam turns clockwise")
	s.length(&t.plate.BaseRadiusMM, "base", "base circle radius in `mm`")
	s.number(&t.limits.PressureAngleDeg, "max-pressure",
		"in place of -base, find the smallest for this pressure angle in `degrees`")
	s.number(&t.limits.FallPressureAngleDeg, "max-fall-pressure",
		"the same in `degrees` for the falls alone (default -max-pressure)")
	s.length(&t.limits.CurvatureRadiusMM, "min-radius",
		"in place of -base, find the smallest for this radius of curvature in `mm`")
	s.length(&t.plate.WallMM, "wall", "least metal round -bore in `mm` (default a quarter of the bore)")
}

// plateRequest turns the flags into the library's request.
func (t *tool) plateRequest() (r profile.PlateRequest, err error) {
	switch {
	case !t.hasMotion():
		return r, errors.New("-follower needs a program, or -points")
	case t.given["n"] && !t.table:
		return r, errors.New("-n needs -table here; -tol sets the points of an outline")
	}
	if err := t.readMotion(); err != nil {
		return r, err
	}
	r = t.plate
	r.Program, r.RollerDiameterMM, r.ArmLengthMM, r.BoreMM = t.motion.Program, t.rollerMM, t.armMM, t.boreMM
	if t.anyGiven("max-pressure max-fall-pressure min-radius") {
		r.Limits = &t.limits
	}
	r.Operation, err = t.chosenOperation()
	return r, err
}

func (t *tool) cutPlate() error {
	request, err := t.plateRequest()
	if err = cmp.Or(t.checkOutlineFlags(), err); err != nil {
		return err
	}
	result, err := profile.DesignPlate(request)
	plate := result.Plate
	if cannotBeMade(err) {
		return t.showFault(plate, err)
	} else if err != nil {
		return t.wordedByFlags(err)
	}
	shape, err := t.shapeOf(plate)
	if err != nil {
		return err
	}
	t.notePlate(result)
	forces := func() (chart.Picture, error) { return chart.OfForces(plate, *result.Operation) }
	if err := t.stagePicture(t.forcePlotFile, forces); err != nil {
		return err
	}
	if err := t.finishPlate(plate, shape); err != nil || t.fileOnStdout() {
		return err
	}
	switch {
	case t.table:
		return t.stationTable(plate, result.Operation)
	case t.json:
		return t.plateJSON(result)
	}
	t.printFigures(camtext.Figures(result, t.lengthUnit()))
	t.printFigures([]camtext.Figure{{Label: "outline", Text: t.describe(shape)}})
	return nil
}

func (t *tool) finishPlate(plate profile.Plate, s shape) error {
	return t.finishShape(s, func() (*chart.Drawing, error) { return chart.OfPlate(plate) })
}

// showFault writes what a cam still has if it cannot be made: a picture of the place, and a pitch curve.
func (t *tool) showFault(plate profile.Plate, fault error) (err error) {
	var s shape
	pitchOnly := t.pitchCurve && !t.arcs && plate.BaseRadiusMM != 0 && !t.anyGiven(loadFlags+"bore mark")
	if pitchOnly {
		if s.polygons.Outline, err = plate.PitchCurve(t.toleranceMM); err != nil {
			return t.wordedByFlags(err)
		}
	}
	noSummary := t.fileOnStdout() || t.table
	if err := t.finishPlate(plate, s); err != nil || !pitchOnly || !noSummary {
		return errors.Join(fault, err)
	}
	// All that was asked for exists, so the fault is only noted.
	t.note("%v", fault)
	if t.table {
		return t.stationTable(plate, nil)
	}
	return nil
}

// notePlate tells what the output itself does not.
func (t *tool) notePlate(r profile.PlateResult) {
	if t.plate.Follower != "swing" {
		t.noteBareStrokes()
	}
	if t.table || t.json || t.fileOnStdout() { // the summary has them beside their figures
		for _, a := range r.Assumptions {
			t.note("%s", a)
		}
	}
	for _, note := range r.Notes {
		t.note("%s", note)
	}
}

// plateJSON prints the result as one flat object.
func (t *tool) plateJSON(r profile.PlateResult) error {
	summary, err := json.Marshal(struct {
		BaseRadiusMM float64       `json:"base_radius_mm"`
		BaseSetBy    profile.Limit `json:"base_set_by,omitempty"`
		profile.Extremes
		Assumptions []profile.Assumption `json:"assumptions,omitempty"`
		Notes       []profile.Note       `json:"notes,omitempty"`
	}{r.Plate.BaseRadiusMM, r.BaseSetBy, r.Extremes,
		slices.Concat(t.motion.Assumptions, r.Assumptions), slices.Concat(t.motion.Notes, r.Notes)})
	if err != nil {
		return err
	}
	if r.Forces != nil {
		return t.printJSONWith(summary, r.Forces)
	}
	return t.printJSON(json.RawMessage(summary))
}
