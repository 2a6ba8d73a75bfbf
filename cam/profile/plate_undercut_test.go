package profile_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

// checkCures applies each cure of an undercut, and returns the error.
func checkCures(t failer, p plate) *profile.UndercutError {
	t.Helper()
	_, err := p.Outline(0.01)
	var e *profile.UndercutError
	if !errors.As(err, &e) || !errors.Is(err, profile.ErrUndercut) {
		t.Fatalf("got %v, want an undercut", err)
	}
	if cured := p; e.BaseRadiusMM != 0 {
		cured.BaseRadiusMM = e.BaseRadiusMM
		checkSimple(t, outlineOf(t, cured, 0.05))
	}
	if cured := p; e.RollerDiameterMM != 0 {
		switch f := p.Follower.(type) {
		case profile.TranslatingRoller:
			f.RollerDiameterMM = e.RollerDiameterMM
			cured.Follower = f
		case profile.SwingingRoller:
			f.RollerDiameterMM = e.RollerDiameterMM
			cured.Follower = f
		}
		checkSimple(t, outlineOf(t, cured, 0.05))
	}
	return e
}

func TestUndercutSaysWhereAndWhatCuresIt(t *testing.T) {
	// At the top of s = 10·(1 − cos 4θ), s″ = −160. A flat face needs a base of
	// 140. The pitch curve's radius is R²/(R + 160), which is 16 at R = 59.225,
	// and with R = 30 + r it is r at r = 900/130.
	prog := program(t, "rise 20 45 harmonic, fall 20 45 harmonic, dwell 270")
	e := checkCures(t, plate{Program: prog, Follower: profile.FlatFace{}, BaseRadiusMM: 10})
	if !near(e.AngleDeg, 45, 1e-3) || !near(e.BaseRadiusMM, 140, 0.011) || e.RollerDiameterMM != 0 {
		t.Errorf("flat face: %v", e)
	}
	e = checkCures(t, plate{Program: prog, Follower: profile.TranslatingRoller{RollerDiameterMM: 32}, BaseRadiusMM: 10})
	if !near(e.AngleDeg, 45, 1e-3) || e.BaseRadiusMM != 23.23 || !near(e.RollerDiameterMM, 2*900.0/130, 0.01) ||
		!strings.Contains(e.Error(), "a base radius of 23.23 mm") {
		t.Errorf("roller: %v", e)
	}
}

func TestACornerIsAnUndercutButHasAPitchCurve(t *testing.T) {
	heart := plateOf(t, "rise 20 180 constant-velocity, fall 20 180 constant-velocity", followers[0], 50)
	if e := checkCures(t, heart); e.AngleDeg != 180 || e.BaseRadiusMM != 0 {
		t.Errorf("got %v", e)
	}
	if _, err := heart.SmallestBaseMM(profile.Limits{}); !errors.Is(err, profile.ErrUndercut) {
		t.Errorf("smallest base: %v", err)
	}
	pitch, err := heart.PitchCurve(micron)
	if err != nil || distance(pitch, -78i) > 1e-9 {
		t.Errorf("the pitch curve misses its point: %v", err)
	}
}

func TestAPulseNarrowerThanTheGridIsSeen(t *testing.T) {
	law, err := cam.Universal([6]float64{0.2, 0.2, 0.4, 0.999, 0.9995, 0.9995})
	if err != nil {
		t.Fatal(err)
	}
	prog, err := cam.NewProgram(cam.Segment{Law: law, Stroke: 20, AngleDeg: 180},
		cam.Segment{Law: cam.Reverse(law), Stroke: -20, AngleDeg: 180})
	if err != nil {
		t.Fatal(err)
	}
	e := checkCures(t, plate{Program: prog, Follower: followers[0], BaseRadiusMM: 50})
	if !near(e.AngleDeg, 179.91, 0.05) {
		t.Errorf("got %v", e)
	}
}

func TestALobeCutOffAtItsFootIsAnUndercut(t *testing.T) {
	// The tip is round enough for the roller, but the flanks pass within its diameter.
	p := plate{
		Program: program(t,
			"rise 200 12 one-dwell-cycloidal-2-3, dwell 20, fall 200 12 one-dwell-cycloidal-2-3 reversed, dwell 316"),
		Follower: profile.TranslatingRoller{RollerDiameterMM: 3.5}, BaseRadiusMM: 1,
	}
	if e := checkCures(t, p); !strings.Contains(e.Reason, "lobe") {
		t.Errorf("got %v", e)
	}
}

// The roller cam of TestUndercutSaysWhereAndWhatCuresIt, at a two-thousandth of its size.
// Its cure would round down to a roller of 0 mm.
func TestACureIsRoundedOnlyIfItStillFits(t *testing.T) {
	p := plateOf(t, "rise 0.01 45 harmonic, fall 0.01 45 harmonic, dwell",
		profile.TranslatingRoller{RollerDiameterMM: 0.016}, 0.005)
	_, err := p.Extremes()
	if e, ok := errors.AsType[*profile.UndercutError](err); !ok || !near(e.RollerDiameterMM, 0.9/130, 1e-9) {
		t.Errorf("got %v", err)
	}
}

// With an offset of 25 mm, a roller under 30 mm cannot reach a base circle of 10 mm.
func TestARollerThatCannotReachIsNoCure(t *testing.T) {
	p := plateOf(t, "rise 20 45 harmonic, fall 20 45 harmonic, dwell",
		profile.TranslatingRoller{RollerDiameterMM: 32, OffsetMM: 25}, 10)
	if e := checkCures(t, p); e.RollerDiameterMM != 0 || e.BaseRadiusMM == 0 {
		t.Errorf("got %v", e)
	}
}
