package profile_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

var extremes = []float64{0, -1, 5e-324, 1e-3, 1e5, 1e308, -1e308, math.NaN(), math.Inf(1), math.Inf(-1)}

// judge returns a check that a call gave a typed error or only finite numbers,
// and always the error if x is not finite.
func judge(t *testing.T, name string, x float64) func(result any, err error) {
	return func(result any, err error) {
		t.Helper()
		text := fmt.Sprint(result)
		switch {
		case errors.Is(err, profile.ErrInput):
		case x-x != 0:
			t.Errorf("%s = %v: got %.200s, %v, want ErrInput", name, x, text, err)
		case errors.Is(err, profile.ErrUndercut), errors.Is(err, profile.ErrNoBase):
			if strings.Contains(err.Error(), "NaN") {
				t.Errorf("%s = %v: %v", name, x, err)
			}
		case err != nil, strings.Contains(text, "NaN"), strings.Contains(text, "Inf"):
			t.Errorf("%s = %v: got %.200s, %v", name, x, text, err)
		}
	}
}

func TestExtremePlates(t *testing.T) {
	prog := program(t, riseAndFall)
	good := plate{Program: prog, Follower: followers[0], BaseRadiusMM: 40}
	for _, x := range extremes {
		for name, f := range map[string]profile.Follower{
			"roller":       profile.TranslatingRoller{RollerDiameterMM: x},
			"offset":       profile.TranslatingRoller{RollerDiameterMM: 16, OffsetMM: x},
			"swing roller": profile.SwingingRoller{RollerDiameterMM: x, PivotDistanceMM: 100, ArmLengthMM: 80},
			"pivot":        profile.SwingingRoller{RollerDiameterMM: 16, PivotDistanceMM: x, ArmLengthMM: 80},
			"arm":          profile.SwingingRoller{RollerDiameterMM: 16, PivotDistanceMM: 100, ArmLengthMM: x},
			"both":         profile.SwingingRoller{RollerDiameterMM: 16, PivotDistanceMM: x, ArmLengthMM: x},
		} {
			p, check := plate{Program: prog, Follower: f, BaseRadiusMM: 40}, judge(t, name, x)
			check(p.Outline(0.1))
			check(p.Drawing(profile.DrawingOptions{ToleranceMM: 0.1}))
			check(p.Stations(10))
			check(p.SmallestBaseMM(profile.Limits{PressureAngleDeg: 40}))
		}
		for _, f := range followers {
			p, check := plate{Program: prog, Follower: f, BaseRadiusMM: x}, judge(t, "base", x)
			check(p.Extremes())
			check(p.PitchCurve(0.1))
		}
		check := judge(t, "argument", x)
		check(good.Outline(x))
		check(good.PitchCurve(x))
		check(good.Drawing(profile.DrawingOptions{ToleranceMM: 0.1, BoreMM: x}))
		check(good.SmallestBaseMM(profile.Limits{FallPressureAngleDeg: x}))
		check(good.ForcesAt(profile.Operation{SpeedRPM: 1e6, Load: cam.LinearLoad{MassKg: x, PreloadN: x}, WidthMM: x},
			0, 30))
		check(good.Stations(x))
		check(good.SmallestBaseMM(profile.Limits{PressureAngleDeg: x}))
		check(good.SmallestBaseMM(profile.Limits{CurvatureRadiusMM: x}))
	}
	for _, text := range []string{
		"dwell 360", "rise 1e12 180 MS, fall 1e12 180 MS", "rise 5e-324 180 MS, fall 5e-324 180 MS",
		"rise 100 1e-6 MS, fall 100 359.999999 MS",
	} {
		for _, f := range followers {
			// The search for a cure of the steepest would go on for seconds.
			p := plate{Program: program(t, text), Follower: f, BaseRadiusMM: 40, MaxWork: 300_000}
			judge(t, text, 0)(p.Outline(0.1))
			judge(t, text, 0)(p.Drawing(profile.DrawingOptions{ToleranceMM: 0.1}))
		}
	}
}

func TestExtremeTeeth(t *testing.T) {
	try := func(name string, x float64, gear toothed) {
		judge(t, name, x)(gear.Outline(0.1))
		judge(t, name, x)(gear.Mesh())
		judge(t, name, x)(gear.Drawing(profile.DrawingOptions{ToleranceMM: 0.1}))
	}
	good := rasPinions[1]
	for side := -1; side <= 1; side++ {
		for _, x := range extremes {
			circle, diameter, pitch := good, good, good
			circle.RollerCircleRadiusMM, diameter.RollerDiameterMM, pitch.PitchMM = x, x, x
			try("circle", x, mate(circle, side, 30, 6))
			try("diameter", x, mate(diameter, side, 30, 6))
			try("pitch", x, mate(pitch, side, 30, 6))
			try("tip", x, mate(good, side, 30, x))
			try("back", x, profile.Rack{Pinion: good, Teeth: 2, TipHeightMM: 6, BackMM: x})
			judge(t, "tolerance", x)(mate(good, side, 30, 6).Outline(x))
		}
		for _, n := range []int{math.MinInt, -1, 0, 1, 3, 10, 11, math.MaxInt} {
			rollers := good
			rollers.Rollers = n
			try("rollers", float64(n), mate(rollers, side, 30, 6))
			try("teeth", float64(n), mate(good, side, n, 6))
			try("rack teeth", float64(n), profile.Rack{Pinion: good, Teeth: n, TipHeightMM: 6})
		}
	}
	endless := profile.Rack{Pinion: good, Teeth: 100_000, TipHeightMM: 6}
	if _, err := endless.Outline(1e-6); !errors.Is(err, profile.ErrInput) {
		t.Errorf("hundreds of millions of points: got %v", err)
	}
}

func TestMissingParts(t *testing.T) {
	prog := program(t, riseAndFall)
	for name, shape := range map[string]interface {
		Outline(float64) (profile.Outline, error)
	}{
		"zero plate":  plate{},
		"no program":  plate{Program: cam.Program{}, Follower: followers[0], BaseRadiusMM: 40},
		"indexer":     plateOf(t, "index 90 270 MS, dwell 90", followers[0], 40),
		"no follower": plate{Program: prog, BaseRadiusMM: 40},
		"nil pointer": plate{Program: prog, Follower: (*profile.FlatFace)(nil), BaseRadiusMM: 40},
		"zero rack":   profile.Rack{},
		"zero ring":   profile.Ring{},
	} {
		if _, err := shape.Outline(0.01); !errors.Is(err, profile.ErrInput) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestWorkOnAnIntricateCamIsBounded(t *testing.T) {
	spikes := program(t, strings.Repeat("rise 90000 2 mcv99.9999, fall 90000 2 mcv99.9999, ", 76)+"dwell")
	p := plate{Program: spikes, Follower: profile.KnifeEdge{}, BaseRadiusMM: 0.001, MaxWork: 1_000_000}
	_, err := p.Drawing(profile.DrawingOptions{ToleranceMM: 0.001})
	if !errors.Is(err, profile.ErrInput) || !strings.Contains(err.Error(), "too intricate") {
		t.Errorf("got %v", err)
	}
}

func TestACamOfManyLobesStillGetsItsCures(t *testing.T) {
	p := plate{
		Program:  program(t, strings.Repeat("rise 50 15 MS, fall 50 15 MS, ", 12)),
		Follower: profile.TranslatingRoller{RollerDiameterMM: 4}, BaseRadiusMM: 2,
	}
	_, err := p.Extremes()
	undercut, _ := errors.AsType[*profile.UndercutError](err)
	if undercut == nil || undercut.BaseRadiusMM == 0 || undercut.RollerDiameterMM == 0 {
		t.Fatalf("got %v", err)
	}
	p.Follower = profile.TranslatingRoller{RollerDiameterMM: undercut.RollerDiameterMM}
	if _, err := p.Extremes(); err != nil {
		t.Errorf("the cure gives %v", err)
	}
}
