package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

type plateOptions struct {
	plate           profile.PlateRequest
	limits          profile.Limits
	rollerMM, armMM float64 // other jobs take these too
}

func (t *tool) declarePlates(s *section) {
	s.title = "Plate cams"
	s.forms = []string{"-follower roller|swing|flat|knife SIZES [LOAD] [OUTPUTS] MOTION"}
	s.examples = []string{
		"-follower roller -roller 16 -max-pressure 30 -arcs -dxf cam.dxf -points lift.csv",
		`-follower flat -base 30 -rpm 600 -mass 2 -spring 3 -preload 40 "rise 20 180 SHM, fall 20 180 SHM"`,
	}
	s.text(&t.plate.Follower, "follower", "make a plate cam for this `kind` of follower: roller, swing, flat or knife")
	s.length(&t.rollerMM, "roller", "roller diameter in `mm`")
	s.length(&t.plate.OffsetMM, "offset", "offset of a roller or a knife edge in `mm`")
	s.length(&t.plate.PivotDistanceMM, "pivot", "`mm` from the camshaft to a swinging follower's pivot")
	s.length(&t.armMM, "arm", "length of a swinging follower's arm in `mm`")
	s.toggle(&t.plate.Clockwise, "cw", "the cam turns clockwise")
	s.length(&t.plate.BaseRadiusMM, "base", "base circle radius in `mm`")
	s.number(&t.limits.PressureAngleDeg, "max-pressure",
		"in place of -base, find the smallest for this pressure angle in `degrees`")
	s.number(&t.limits.FallPressureAngleDeg, "max-fall-pressure",
		"the same in `degrees` for the falls alone (default -max-pressure)")
	s.length(&t.limits.CurvatureRadiusMM, "min-radius", "in place of -base, find the smallest for this radius of curvature in `mm`")
	s.jobs = []job{{
		name: "-follower", run: t.cutPlate, asked: t.byFlag("follower"),
		flags: motionFlags + loadFlags + outlineFlags +
			"follower roller offset pivot arm base max-pressure max-fall-pressure min-radius cw n",
	}}
}

// plateRequest turns the flags into the library's request.
func (t *tool) plateRequest() (r profile.PlateRequest, err error) {
	switch {
	case !t.hasMotion():
		return r, errors.New("-follower needs a program, or -points")
	case t.given["n"] && !t.table:
		return r, errors.New("-n needs -table here; -tol sets the points of an outline")
	}
	if r = t.plate; t.anyGiven("max-pressure max-fall-pressure min-radius") {
		r.Limits = &t.limits
	}
	r.RollerDiameterMM, r.ArmLengthMM = t.rollerMM, t.armMM
	if r.Program, err = t.readProgram(); err == nil {
		r.Operation, err = t.chosenOperation()
	}
	return r, err
}

func (t *tool) cutPlate() error {
	request, err := t.plateRequest()
	if err = cmp.Or(t.checkOutlineFlags(), err); err != nil {
		return err
	}
	result, err := profile.DesignPlate(request)
	plate := result.Plate
	picture := func() (chart.Picture, error) { return chart.OfPlate(plate) }
	if cannotBeMade(err) {
		return t.showFault(plate, err)
	} else if err != nil {
		return t.byFlags(err)
	}
	polygon := plate.Outline
	if t.pitchCurve {
		polygon = plate.PitchCurve
	}
	shape, err := t.shapeOf(polygon, plate.Drawing)
	if err != nil {
		return t.byFlags(err)
	}
	for _, note := range result.Notes {
		t.note("%s", note)
	}
	forces := func() (chart.Picture, error) { return chart.OfForces(plate, *result.Operation) }
	if err := cmp.Or(t.stageShape(shape), t.stagePicture(t.forcePlotFile, forces)); err != nil {
		return err
	}
	if err := t.finishFiles(picture); err != nil || t.outlineOnStdout() {
		return err
	}
	if t.table {
		return t.stationTable(plate, result.Operation)
	}
	return t.plateSummary(plate, result.Extremes, shape, result.Forces)
}

// showFault writes what a cam still has if it cannot be made: a picture of the place, and a pitch curve.
func (t *tool) showFault(plate profile.Plate, fault error) error {
	pitchOnly := t.pitchCurve && !t.arcs && plate.BaseRadiusMM != 0 && !t.anyGiven(loadFlags)
	if pitchOnly {
		pitch, err := t.shapeOf(plate.PitchCurve, nil)
		if err != nil {
			return t.byFlags(err)
		}
		if err := t.stageShape(pitch); err != nil {
			return err
		}
	}
	err := t.finishFiles(func() (chart.Picture, error) { return chart.OfPlate(plate) })
	if err != nil || !pitchOnly || !t.outlineOnStdout() && !t.table {
		return errors.Join(fault, err)
	}
	// All that was asked for exists, so the fault is only noted.
	if t.note("%v", fault); t.table {
		return t.stationTable(plate, nil)
	}
	return nil
}

func (t *tool) plateSummary(plate profile.Plate, e profile.Extremes, shape shape, forces *profile.Forces) error {
	if t.json {
		summary, err := json.Marshal(struct {
			BaseRadiusMM float64 `json:"base_radius_mm"`
			profile.Extremes
		}{plate.BaseRadiusMM, e})
		if err == nil && forces != nil {
			summary, err = withFieldsOf(summary, forces)
		}
		if err != nil {
			return err
		}
		return t.printJSON(json.RawMessage(summary))
	}
	fmt.Fprintf(t.out, "base radius              %.3f mm\n", plate.BaseRadiusMM)
	if t.plate.Follower == "flat" {
		fmt.Fprintf(t.out, "face must reach          %.3f mm left, %.3f mm right\n", e.FaceLeftMM, e.FaceRightMM)
	} else {
		fmt.Fprintf(t.out, "greatest pressure angle  %.2f° at %.1f°\n", e.PressureAngleDeg.Value, e.PressureAngleDeg.AngleDeg)
	}
	if rise, fall := e.RisePressureAngleDeg, e.FallPressureAngleDeg; t.given["max-fall-pressure"] && t.plate.Follower != "flat" {
		fmt.Fprintf(t.out, "  in rises and dwells    %.2f° at %.1f°\n", rise.Value, rise.AngleDeg)
		fmt.Fprintf(t.out, "  in falls               %.2f° at %.1f°\n", fall.Value, fall.AngleDeg)
	}
	fmt.Fprintf(t.out, "least convex radius      %.3f mm at %.1f°\n", e.ConvexRadiusMM.Value, e.ConvexRadiusMM.AngleDeg)
	if c := e.ConcaveRadiusMM; c != nil {
		fmt.Fprintf(t.out, "least concave radius     %.3f mm at %.1f°\n", c.Value, c.AngleDeg)
	}
	fmt.Fprintf(t.out, "outline                  %s\n", t.describe(shape))
	if forces != nil {
		t.printForces(*forces)
	}
	return nil
}

// stationTable asks for the stations in batches, so that a long table streams.
func (t *tool) stationTable(plate profile.Plate, op *profile.Operation) error {
	const batch = 1 << 15
	header := "angle_deg,pitch_x_mm,pitch_y_mm,x_mm,y_mm,pressure_angle_deg,curvature_radius_mm"
	if op != nil {
		header += ",force_n,normal_force_n,torque_nm"
	}
	if t.given["width"] {
		header += ",contact_stress_mpa"
	}
	table, columns := chart.NewTable(t.out, header), 1+strings.Count(header, ",")
	points := cmp.Or(t.points, 361)
	for first := 0; first < points; first += batch {
		angles := make([]float64, min(batch, points-first))
		for i := range angles {
			angles[i] = 360 * float64(first+i) / float64(points-1)
		}
		stations, err := plate.Stations(angles...)
		forces := make([]profile.Force, len(angles))
		if err == nil && op != nil {
			forces, err = plate.ForcesAt(*op, angles...)
		}
		if err != nil {
			return err
		}
		for i, s := range stations {
			f := forces[i]
			row := [...]float64{
				s.AngleDeg, s.Pitch.XMM, s.Pitch.YMM, s.Contact.XMM, s.Contact.YMM, s.PressureAngleDeg, s.CurvatureRadiusMM,
				f.ForceN, f.NormalForceN, f.TorqueNm, f.ContactStressMPa,
			}
			if err := table.Row(row[:columns]...); err != nil {
				return err
			}
		}
	}
	return table.Flush()
}
