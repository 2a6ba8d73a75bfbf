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
	follower                                        string
	rollerMM, offsetMM, pivotMM, armMM, baseMM      float64
	maxPressureDeg, maxFallPressureDeg, minRadiusMM float64
	clockwise                                       bool
}

func (t *tool) declarePlates(s *section) {
	s.title = "Plate cams"
	s.forms = []string{"-follower roller|swing|flat|knife SIZES [LOAD] [OUTPUTS] MOTION"}
	s.examples = []string{
		"-follower roller -roller 16 -max-pressure 30 -arcs -dxf cam.dxf -points lift.csv",
		`-follower flat -base 30 -rpm 600 -mass 2 -spring 3 -preload 40 "rise 20 180 SHM, fall 20 180 SHM"`,
	}
	s.text(&t.follower, "follower", "make a plate cam for this `kind` of follower: roller, swing, flat or knife")
	s.length(&t.rollerMM, "roller", "roller diameter in `mm`")
	s.length(&t.offsetMM, "offset", "offset of a roller or a knife edge in `mm`")
	s.length(&t.pivotMM, "pivot", "`mm` from the camshaft to a swinging follower's pivot")
	s.length(&t.armMM, "arm", "length of a swinging follower's arm in `mm`")
	s.toggle(&t.clockwise, "cw", "the cam turns clockwise")
	s.length(&t.baseMM, "base", "base circle radius in `mm`")
	s.number(&t.maxPressureDeg, "max-pressure",
		"in place of -base, find the smallest for this pressure angle in `degrees`")
	s.number(&t.maxFallPressureDeg, "max-fall-pressure",
		"the same in `degrees` for the falls alone (default -max-pressure)")
	s.length(&t.minRadiusMM, "min-radius", "in place of -base, find the smallest for this radius of curvature in `mm`")
	s.jobs = []job{{
		name: "-follower", run: t.cutPlate, asked: t.byFlag("follower"),
		flags: motionFlags + loadFlags + outlineFlags +
			"follower roller offset pivot arm base max-pressure max-fall-pressure min-radius cw n",
	}}
}

func (t *tool) chosenFollower() (profile.Follower, error) {
	job := "-follower " + t.follower
	switch t.follower {
	case "roller":
		return profile.TranslatingRoller{RollerDiameterMM: t.rollerMM, OffsetMM: t.offsetMM}, t.expect(job, "roller", "pivot arm")
	case "swing":
		return profile.SwingingRoller{RollerDiameterMM: t.rollerMM, PivotDistanceMM: t.pivotMM, ArmLengthMM: t.armMM},
			t.expect(job, "roller pivot arm", "offset")
	case "flat":
		return profile.FlatFace{}, t.expect(job, "", "roller offset pivot arm")
	case "knife":
		return profile.KnifeEdge{OffsetMM: t.offsetMM}, t.expect(job, "", "roller pivot arm")
	}
	return nil, fmt.Errorf("-follower is %q, want roller, swing, flat or knife", t.follower)
}

func (t *tool) chosenPlate() (plate profile.Plate, err error) {
	plate = profile.Plate{BaseRadiusMM: t.baseMM, Clockwise: t.clockwise}
	if plate.Follower, err = t.chosenFollower(); err != nil {
		return plate, err
	}
	sized := t.given["max-pressure"] || t.given["max-fall-pressure"] || t.given["min-radius"]
	switch {
	case !t.hasMotion():
		return plate, errors.New("-follower needs a program, or -points")
	case sized == t.given["base"]:
		return plate, errors.New("give either -base, or any of -max-pressure, -max-fall-pressure and -min-radius")
	case t.given["n"] && !t.table:
		return plate, errors.New("-n needs -table here; -tol sets the points of an outline")
	}
	if plate.Program, err = t.readProgram(); err == nil && sized {
		plate.BaseRadiusMM, err = plate.SmallestBaseMM(profile.Limits{
			PressureAngleDeg: t.maxPressureDeg, FallPressureAngleDeg: t.maxFallPressureDeg, CurvatureRadiusMM: t.minRadiusMM,
		})
	}
	return plate, err
}

func (t *tool) cutPlate() error {
	plate, err := t.chosenPlate()
	if err = cmp.Or(t.checkOutlineFlags(), err); errors.Is(err, profile.ErrUndercut) || errors.Is(err, profile.ErrNoBase) {
		return errors.Join(err, t.finishFiles(func() (chart.Picture, error) { return chart.OfPlate(plate) }))
	} else if err != nil {
		return err
	}
	op, err := t.chosenOperation()
	if err != nil {
		return err
	}
	polygon, picture := plate.Outline, func() (chart.Picture, error) { return chart.OfPlate(plate) }
	if t.pitchCurve {
		polygon = plate.PitchCurve
	}
	shape, err := t.shapeOf(polygon, plate.Drawing)
	var forces *profile.Forces
	if err == nil && op != nil {
		forces, err = t.forcesOn(plate, *op)
	}
	if errors.Is(err, profile.ErrUndercut) {
		return errors.Join(err, t.finishFiles(picture)) // the picture shows the place
	} else if err != nil {
		return err
	}
	if err := t.stageShape(shape); err != nil {
		return err
	}
	if err := t.finishFiles(picture); err != nil {
		return err
	}
	switch {
	case t.outlineOnStdout():
		return nil
	case t.table:
		return t.stationTable(plate, op)
	}
	return t.plateSummary(plate, shape, forces)
}

func (t *tool) plateSummary(plate profile.Plate, shape shape, forces *profile.Forces) error {
	e, err := plate.Extremes()
	if err != nil {
		return err
	}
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
	if t.follower == "flat" {
		fmt.Fprintf(t.out, "face must reach          %.3f mm left, %.3f mm right\n", e.FaceLeftMM, e.FaceRightMM)
	} else {
		fmt.Fprintf(t.out, "greatest pressure angle  %.2f° at %.1f°\n", e.PressureAngleDeg.Value, e.PressureAngleDeg.AngleDeg)
	}
	if rise, fall := e.RisePressureAngleDeg, e.FallPressureAngleDeg; t.given["max-fall-pressure"] && t.follower != "flat" {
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
