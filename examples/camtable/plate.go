package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/examples/internal/chart"
)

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
	}
	return nil, fmt.Errorf("-follower is %q, want roller, swing or flat", t.follower)
}

func (t *tool) chosenPlate() (plate profile.Plate, err error) {
	plate = profile.Plate{BaseRadiusMM: t.baseMM, Clockwise: t.clockwise}
	if plate.Follower, err = t.chosenFollower(); err != nil {
		return plate, err
	}
	sized := t.given["max-pressure"] || t.given["min-radius"]
	switch {
	case !t.given["program"]:
		return plate, errors.New("-follower needs a program")
	case sized == t.given["base"]:
		return plate, errors.New("give either -base, or -max-pressure and -min-radius or one of them")
	case t.given["n"] && !t.table:
		return plate, errors.New("-n needs -table here; -tol sets the points of an outline")
	}
	if plate.Program, err = t.readProgram(); err == nil && sized {
		plate.BaseRadiusMM, err = plate.SmallestBaseMM(profile.Limits{PressureAngleDeg: t.maxPressureDeg, CurvatureRadiusMM: t.minRadiusMM})
	}
	return plate, err
}

func (t *tool) cutPlate() error {
	plate, err := t.chosenPlate()
	if err = cmp.Or(t.checkOneReport(), err); err != nil {
		return err
	}
	trace := plate.Outline
	if t.pitchCurve {
		trace = plate.PitchCurve
	}
	outline, err := trace(t.toleranceMM)
	if err != nil {
		return err
	}
	if err := t.saveOutline(outline); err != nil {
		return err
	}
	if err := t.plot(func() (chart.Picture, error) { return chart.OfPlate(plate) }); err != nil || t.outlineOnStdout() {
		return err
	}
	if t.table {
		return t.stationTable(plate)
	}
	return t.plateSummary(plate, len(outline))
}

func (t *tool) plateSummary(plate profile.Plate, points int) error {
	e, err := plate.Extremes()
	if err != nil {
		return err
	}
	if t.json {
		return t.printJSON(struct {
			BaseRadiusMM float64 `json:"base_radius_mm"`
			profile.Extremes
		}{plate.BaseRadiusMM, e})
	}
	fmt.Fprintf(t.out, "base radius              %.3f mm\n", plate.BaseRadiusMM)
	if t.follower == "flat" {
		fmt.Fprintf(t.out, "face must reach          %.3f mm left, %.3f mm right\n", e.FaceLeftMM, e.FaceRightMM)
	} else {
		fmt.Fprintf(t.out, "greatest pressure angle  %.2f° at %.1f°\n", e.PressureAngleDeg.Value, e.PressureAngleDeg.AngleDeg)
	}
	fmt.Fprintf(t.out, "least convex radius      %.3f mm at %.1f°\n", e.ConvexRadiusMM.Value, e.ConvexRadiusMM.AngleDeg)
	if c := e.ConcaveRadiusMM; c != nil {
		fmt.Fprintf(t.out, "least concave radius     %.3f mm at %.1f°\n", c.Value, c.AngleDeg)
	}
	fmt.Fprintf(t.out, "outline                  %d points within %g mm\n", points, t.toleranceMM)
	return nil
}

// stationTable asks for the stations in batches, so that a long table streams.
func (t *tool) stationTable(plate profile.Plate) error {
	const batch = 8192
	fmt.Fprintln(t.out, "angle_deg,pitch_x_mm,pitch_y_mm,x_mm,y_mm,pressure_angle_deg,curvature_radius_mm")
	points := cmp.Or(t.points, 361)
	for first := 0; first < points; first += batch {
		angles := make([]float64, min(batch, points-first))
		for i := range angles {
			angles[i] = 360 * float64(first+i) / float64(points-1)
		}
		stations, err := plate.Stations(angles...)
		if err != nil {
			return err
		}
		for _, s := range stations {
			if err := t.row(s.AngleDeg, s.Pitch.XMM, s.Pitch.YMM, s.Contact.XMM, s.Contact.YMM, s.PressureAngleDeg, s.CurvatureRadiusMM); err != nil {
				return err
			}
		}
	}
	return nil
}
