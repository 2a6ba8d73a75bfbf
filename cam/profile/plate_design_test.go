package profile_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

type (
	request = profile.PlateRequest
	limits  = profile.Limits
)

// said returns the IDs of a result's assumptions and notes.
func said(r profile.PlateResult) (ids []string) {
	for _, a := range r.Assumptions {
		ids = append(ids, a.ID)
	}
	for _, n := range r.Notes {
		ids = append(ids, n.ID)
	}
	return ids
}

// The closed forms are those of TestSmallestBaseMatchesClosedForms and TestAFallMayBeSteeper.
func TestWhatSetsTheBaseIsSaid(t *testing.T) {
	lobes := program(t, "rise 20 90 harmonic, fall 20 90 harmonic, rise 20 90 harmonic, fall 20 90 harmonic")
	gentle := program(t, "rise 10 120 cycloid, dwell 60, fall 10 120 cycloid, dwell")
	quickFall := program(t, "rise 50 120 harmonic, dwell 30, fall 50 60 harmonic, dwell 150")
	roller := func(p cam.Program, diameterMM float64, l limits) request {
		return request{Program: p, Follower: "roller", RollerDiameterMM: diameterMM, Limits: &l}
	}
	with := func(r request, change func(*request)) request { change(&r); return r }
	point := roller(gentle, 30, limits{PressureAngleDeg: 30})
	steepFall := roller(quickFall, 20, limits{PressureAngleDeg: 30, FallPressureAngleDeg: 40})
	steepFallMM := math.Hypot(25, 75/math.Tan(40*degree)) - 35
	for name, c := range map[string]struct {
		request request
		baseMM  float64
		setBy   profile.Limit
		said    string
	}{
		"pressure angle": {
			roller(lobes, 16, limits{PressureAngleDeg: 30, CurvatureRadiusMM: 1}),
			math.Sqrt(1300) - 18, profile.SetByPressureAngle, "",
		},
		"falls": {steepFall, steepFallMM, profile.SetByFallPressureAngle, ""},
		"rises": {
			roller(quickFall, 20, limits{PressureAngleDeg: 30, FallPressureAngleDeg: 50}),
			math.Hypot(25, 37.5/math.Tan(30*degree)) - 35, profile.SetByPressureAngle, "",
		},
		"falls in a groove": {
			with(steepFall, func(r *request) { r.Groove = true }),
			steepFallMM, profile.SetByFallPressureAngle, profile.NoteSteepFall,
		},
		"a sharp edge that was asked for": {
			request{Program: lobes, Follower: "flat", Limits: &limits{CurvatureRadiusMM: 0.5}},
			20.5, profile.SetByCurvature, "",
		},
		"undercut": {
			request{Program: lobes, Follower: "flat", Limits: &limits{PressureAngleDeg: 30}},
			20, profile.SetByUndercut, profile.NoteSharpEdge,
		},
		"a point": {point, 0.001, profile.SetByNothing, profile.NoteTinyBase},
		"almost a point": {
			roller(program(t, eccentric), 19.8, limits{PressureAngleDeg: 30}), // the prime radius is 10
			0.1, profile.SetByPressureAngle, profile.NoteTinyBase,
		},
		"bore": {with(point, func(r *request) { r.BoreMM = 20 }), 15, profile.SetByBore, profile.AssumedWall},
		"wall": {with(point, func(r *request) { r.BoreMM, r.WallMM = 20, 2 }), 12, profile.SetByBore, ""},
		"a bore that fits": {
			with(steepFall, func(r *request) { r.BoreMM = 20 }), steepFallMM, profile.SetByFallPressureAngle, "",
		},
		"given": {request{Program: lobes, Follower: "flat", BaseRadiusMM: 30, BoreMM: 40}, 30, "", ""},
		"given, and sharp": {
			request{Program: lobes, Follower: "flat", BaseRadiusMM: 21}, 21, "", profile.NoteSharpEdge,
		},
		"given, and thin": {
			request{Program: lobes, Follower: "flat", BaseRadiusMM: 30, BoreMM: 58}, 30, "", profile.NoteThinWall,
		},
	} {
		got, err := profile.DesignPlate(c.request)
		want := slices.DeleteFunc([]string{c.said}, func(id string) bool { return id == "" })
		if err != nil || !near(got.Plate.BaseRadiusMM, c.baseMM, 1e-7) || got.BaseSetBy != c.setBy ||
			!slices.Equal(said(got), want) {
			t.Errorf("%s: %v mm by %q with %v, %v; want %v mm by %q with %v",
				name, got.Plate.BaseRadiusMM, got.BaseSetBy, got.Notes, err, c.baseMM, c.setBy, want)
		}
	}
}

// The eccentric's force is least at the top: F₀ − m·ω²·e, and m·ω²·e is 10 N at 0.2 s a turn if m is 10/π² kg.
func TestLiftOffIsJudgedAtTheProgramsSpeed(t *testing.T) {
	for _, c := range []struct {
		preloadN         float64
		groove, liftsOff bool
	}{{10.001, false, false}, {9.999, false, true}, {0, true, false}} {
		op := profile.Operation{Load: cam.LinearLoad{MassKg: 10 / (math.Pi * math.Pi), PreloadN: c.preloadN}}
		got, err := profile.DesignPlate(request{
			Program:  program(t, "rise 20 0.1s harmonic, fall 20 0.1s harmonic"),
			Follower: "roller", RollerDiameterMM: 16, BaseRadiusMM: 30, Groove: c.groove, Operation: &op,
		})
		if err != nil || got.Forces.LiftsOff != c.liftsOff ||
			slices.Contains(said(got), profile.NoteLiftsOff) != c.liftsOff ||
			!near(got.Operation.SpeedRPM, 300, 1e-9) || op.SpeedRPM != 0 {
			t.Errorf("%+v: got %+v, %v", c, got.Forces, err)
		}
		checkComesBack(t, got, nil)
	}
}

func TestEveryFaultOfARequestIsNamed(t *testing.T) {
	var fieldsOf func(error) []string
	fieldsOf = func(err error) (fields []string) {
		if joined, ok := err.(interface{ Unwrap() []error }); ok {
			for _, each := range joined.Unwrap() {
				fields = append(fields, fieldsOf(each)...)
			}
		} else if e, ok := errors.AsType[*profile.InputError](err); ok {
			fields = []string{e.Field}
		}
		return fields
	}
	untimed, timed := program(t, "dwell 360"), program(t, "dwell 2s")
	for _, c := range []struct {
		request request
		want    []string
	}{
		{request{Program: untimed, Follower: "spoon", BaseRadiusMM: 9}, nil},
		{
			request{Program: untimed, Follower: "swing", OffsetMM: 1, ArmLengthMM: 9, Operation: &profile.Operation{}},
			[]string{"RollerDiameterMM", "OffsetMM", "PivotDistanceMM", "BaseRadiusMM", "SpeedRPM"},
		},
		{
			request{Program: untimed, Follower: "flat", BaseRadiusMM: 9, Limits: &limits{}, WallMM: 1},
			[]string{"BaseRadiusMM", "WallMM"},
		},
		{request{Program: untimed, Follower: "flat", BaseRadiusMM: 9, BoreMM: 18}, []string{"BoreMM"}},
		{request{Program: untimed, Follower: "flat", Limits: &limits{}, BoreMM: math.NaN()}, []string{"BoreMM"}},
		{
			request{Program: timed, Follower: "flat", BaseRadiusMM: 9, Operation: &profile.Operation{SpeedRPM: 60}},
			[]string{"SpeedRPM"},
		},
	} {
		if _, err := profile.DesignPlate(c.request); !errors.Is(err, profile.ErrInput) ||
			!slices.Equal(fieldsOf(err), c.want) {
			t.Errorf("got %v, want %v", err, c.want)
		}
	}
}

func TestABoreThatTheArmCannotClear(t *testing.T) {
	got, err := profile.DesignPlate(request{
		Program: program(t, riseAndFall), Follower: "swing",
		RollerDiameterMM: 16, PivotDistanceMM: 100, ArmLengthMM: 80,
		Limits: &limits{PressureAngleDeg: 40}, BoreMM: 300,
	})
	if !errors.Is(err, profile.ErrNoBase) || got.Plate.Follower != followers[2] || got.Plate.BaseRadiusMM != 0 {
		t.Errorf("got %+v, %v", got.Plate, err)
	}
}

// The lobe is that of TestALobeCutOffAtItsFootIsAnUndercut.
func TestALobeThatIsAlmostCutOffIsSaid(t *testing.T) {
	t.Parallel()
	const law = "one-dwell-cycloidal-2-3"
	got, err := profile.DesignPlate(request{
		Program:  program(t, "rise 200 12 "+law+", dwell 20, fall 200 12 "+law+" reversed, dwell"),
		Follower: "roller", RollerDiameterMM: 3.5, Limits: &limits{CurvatureRadiusMM: 0.001}, BoreMM: 0.1,
	})
	if err != nil || got.BaseSetBy != profile.SetByUndercut ||
		!slices.ContainsFunc(got.Notes, func(n profile.Note) bool { return strings.Contains(n.Text, "its foot") }) {
		t.Errorf("set by %q with %v, %v", got.BaseSetBy, got.Notes, err)
	}
}

func BenchmarkDesignPlate(b *testing.B) {
	r := request{
		Program: program(b, riseAndFall), Follower: "roller", RollerDiameterMM: 16,
		Limits:    &limits{PressureAngleDeg: 30},
		Operation: &profile.Operation{SpeedRPM: 300, WidthMM: 10, Load: cam.LinearLoad{MassKg: 2}},
	}
	for _, name := range []string{"Open", "Groove"} {
		r.Groove = name == "Groove"
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := profile.DesignPlate(r); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
