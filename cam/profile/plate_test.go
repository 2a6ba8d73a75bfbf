package profile_test

import (
	"errors"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/seeded"
)

const riseAndFall = "rise 20 120 MS, dwell 60, fall 20 120 MS, dwell 60"

var followers = []profile.Follower{
	profile.TranslatingRoller{RollerDiameterMM: 16},
	profile.TranslatingRoller{RollerDiameterMM: 16, OffsetMM: -12},
	profile.SwingingRoller{RollerDiameterMM: 16, PivotDistanceMM: 100, ArmLengthMM: 80},
	profile.FlatFace{},
	profile.KnifeEdge{OffsetMM: 7},
}

func plateOf(t failer, text string, f profile.Follower, baseMM float64) plate {
	t.Helper()
	return plate{Program: program(t, text), Follower: f, BaseRadiusMM: baseMM}
}

type lawFunc func(t float64) cam.State

func (f lawFunc) At(t float64) cam.State { return f(t) }

func outlineOf(t failer, p plate, toleranceMM float64) profile.Outline {
	t.Helper()
	o, err := p.Outline(toleranceMM)
	if err != nil {
		t.Fatal(err)
	}
	return o
}

type plate = profile.Plate

// rollerAt returns where a roller's centre is at a position of its guide: a
// height in mm, or an angle of the arm in degrees. mmPerUnit is how far it moves
// for one of those.
func rollerAt(f profile.Follower, position float64) (centre complex128, radius, mmPerUnit float64) {
	if f, ok := f.(profile.SwingingRoller); ok {
		return complex(f.PivotDistanceMM, 0) - complex(f.ArmLengthMM, 0)*spin(-position*degree),
			f.RollerDiameterMM / 2, f.ArmLengthMM * degree
	}
	if f, ok := f.(profile.KnifeEdge); ok {
		return complex(f.OffsetMM, position), 0, 1
	}
	r := f.(profile.TranslatingRoller)
	return complex(r.OffsetMM, position), r.RollerDiameterMM / 2, 1
}

// lower brings the follower down from afar until it touches the outline, and
// returns its position in millimetres of travel.
func lower(p plate, o profile.Outline, angleDeg float64) (mm, mmPerUnit float64) {
	turn := spin(angleDeg * degree)
	if p.Clockwise {
		turn = cmplx.Conj(turn)
	}
	if p.Follower == (profile.FlatFace{}) {
		top := 0.0
		for _, corner := range o {
			top = max(top, imag(z(corner)*turn))
		}
		return top, 1
	}
	for position := 180.0; ; {
		centre, radius, mmPerUnit := rollerAt(p.Follower, position)
		gap := distance(o, centre/turn) - radius
		if gap < 1e-6 {
			return position * mmPerUnit, mmPerUnit
		}
		position -= gap / mmPerUnit // it can always move by the gap
	}
}

func checkFollows(t failer, p plate) {
	t.Helper()
	checkRecovers(t, p, outlineOf(t, p, 2e-4))
	checkRecovers(t, p, traced(t, drawingOf(t, p, 1e-4).Outline, 1e-4))
}

func checkRecovers(t failer, p plate, o profile.Outline) {
	t.Helper()
	zero, mmPerUnit := lower(p, o, 0)
	for angle := 0.0; angle < 360; angle += 4.3 {
		want, _ := p.Program.At(angle)
		if got, _ := lower(p, o, angle); !near(got-zero, want.S*mmPerUnit, micron) {
			t.Fatalf("%+v, clockwise %v: at %v° the follower has moved %v mm, want %v", p.Follower,
				p.Clockwise, angle, got-zero, want.S*mmPerUnit)
		}
	}
	if got := distance(o, 0); !near(got, p.BaseRadiusMM, micron) {
		t.Fatalf("%+v: least radius %v, want %v", p.Follower, got, p.BaseRadiusMM)
	}
}

func TestAFollowerOnTheOutlineRecoversTheProgram(t *testing.T) {
	// A caller's law, which overshoots and whose velocity only ever steps up.
	kick := lawFunc(func(t float64) cam.State {
		return cam.State{S: 1 - (1-t)*(1-t)*(1-3*t), V: (1 - t) * (5 - 9*t), A: 18*t - 14, J: 18}
	})
	own, err := cam.NewProgram(cam.Segment{AngleDeg: 40}, cam.Segment{Law: kick, Stroke: 5, AngleDeg: 170},
		cam.Segment{Law: cam.Reverse(kick), Stroke: -5, AngleDeg: 150})
	if err != nil {
		t.Fatal(err)
	}
	for _, prog := range []cam.Program{
		program(t, riseAndFall),
		program(t, "fall 8 80 parabolic, dwell 30, rise 15 130 one-dwell-ferguson, fall 7 120 harmonic"),
		program(t, "rise 6 100 constant-velocity, blend 0 110, blend -6 150"),
		own,
	} {
		for _, f := range followers {
			for _, clockwise := range []bool{false, true} {
				checkFollows(t, plate{Program: prog, Follower: f, BaseRadiusMM: 50, Clockwise: clockwise})
			}
		}
	}
}

func TestAnEccentricComesOutACircle(t *testing.T) {
	// Under a flat face, a circle 10 off centre gives s = 10·(1 − cos θ).
	flat := plateOf(t, "rise 20 180 harmonic, fall 20 180 harmonic", profile.FlatFace{}, 30)

	// Under a roller it is a slider-crank, of crank 10 and rod 40 + 8.
	crank := lawFunc(func(t float64) cam.State {
		sin, cos := math.Sincos(math.Pi * t)
		rod := math.Sqrt(48*48 - 100*sin*sin)
		slope := -100 * sin * cos / rod
		return cam.State{
			S: (rod - 10*cos - 38) / 20,
			V: (slope + 10*sin) * math.Pi / 20,
			A: ((100*(sin*sin-cos*cos)-slope*slope)/rod + 10*cos) * math.Pi * math.Pi / 20,
		}
	})
	prog, err := cam.NewProgram(cam.Segment{Law: crank, Stroke: 20, AngleDeg: 180},
		cam.Segment{Law: cam.Reverse(crank), Stroke: -20, AngleDeg: 180})
	if err != nil {
		t.Fatal(err)
	}
	roller := plate{Program: prog, Follower: followers[0], BaseRadiusMM: 30}

	for _, c := range []struct {
		plate             plate
		pressureDeg, face float64
	}{{flat, 0, 10}, {roller, math.Asin(10.0/48) / degree, 0}} {
		for _, tolerance := range []float64{1, 0.01, 1e-6} {
			o := outlineOf(t, c.plate, tolerance)
			for i, p := range o {
				middle := (z(p) + z(o[(i+1)%len(o)])) / 2
				if !near(abs(z(p)+10i), 40, 1e-9) || !near(abs(middle+10i), 40, tolerance) {
					t.Fatalf("point %d is %v from the centre and its chord %v, want 40", i,
						abs(z(p)+10i), abs(middle+10i))
				}
			}
			if fewest := math.Pi / math.Acos(1-tolerance/40); float64(len(o)) > 2.5*fewest {
				t.Errorf("%d points where %.0f would do", len(o), fewest)
			}
		}
		e, err := c.plate.Extremes()
		if err != nil || !near(e.ConvexRadiusMM.Value, 40, 1e-9) || e.ConcaveRadiusMM != nil ||
			!near(e.PressureAngleDeg.Value, c.pressureDeg, 1e-9) || !near(e.FaceLeftMM, c.face, 1e-9) ||
			!near(e.FaceRightMM, c.face, 1e-9) {
			t.Errorf("got %+v, %v", e, err)
		}
	}
}

func TestStationsAndExtremesAgreeWithTheDrawnCurve(t *testing.T) {
	const step = 0.02
	angles := make([]float64, 360/step)
	for i := range angles {
		angles[i] = float64(i) * step
	}
	for _, f := range followers {
		for _, sense := range []float64{1, -1} {
			p := plate{
				Program:  program(t, "rise 14 100 polynomial-4567, dwell 30, fall 14 230 polynomial-4567"),
				Follower: f, BaseRadiusMM: 26, Clockwise: sense < 0,
			}
			s, err := p.Stations(angles...)
			if err != nil {
				t.Fatal(err)
			}
			pitch, err := p.PitchCurve(micron)
			if err != nil {
				t.Fatal(err)
			}
			var steepest, convex, concave profile.Extreme // the last two as curvatures
			keep := func(e *profile.Extreme, value, angle float64) {
				if value > e.Value {
					*e = profile.Extreme{Value: value, AngleDeg: angle}
				}
			}
			for i := 1; i+1 < len(s); i++ {
				a, b, c := z(s[i-1].Contact), z(s[i].Contact), z(s[i+1].Contact)
				curvature := -sense / circleThrough(a, b, c)
				travel := 1i * spin(-sense*angles[i]*degree)
				if f, ok := f.(profile.SwingingRoller); ok {
					travel = (z(s[i].Pitch) - complex(f.PivotDistanceMM, 0)*spin(-sense*angles[i]*degree)) * -1i
				}
				pressure := sense * cmplx.Phase((c-a)*complex(0, sense)/travel) / degree
				if !near(1/s[i].CurvatureRadiusMM, curvature, 1e-3*max(math.Abs(curvature), 0.03)) ||
					!near(s[i].PressureAngleDeg, pressure, 1e-3) {
					t.Fatalf("%+v: %+v, want curvature %v and pressure angle %v", f, s[i], curvature, pressure)
				}
				if i%97 == 0 && distance(pitch, z(s[i].Pitch)) > micron {
					t.Fatalf("%+v: the pitch curve misses %+v", f, s[i])
				}
				keep(&steepest, math.Abs(s[i].PressureAngleDeg), angles[i])
				keep(&convex, 1/s[i].CurvatureRadiusMM, angles[i])
				keep(&concave, -1/s[i].CurvatureRadiusMM, angles[i])
			}
			same := func(got profile.Extreme, value, angle float64) bool {
				return near(got.Value, value, 1e-4*value) && near(got.AngleDeg, angle, step)
			}
			e, err := p.Extremes()
			if err != nil || !same(e.PressureAngleDeg, steepest.Value, steepest.AngleDeg) ||
				!same(e.ConvexRadiusMM, 1/convex.Value, convex.AngleDeg) ||
				(e.ConcaveRadiusMM == nil) != (concave.Value == 0) ||
				concave.Value != 0 && !same(*e.ConcaveRadiusMM, 1/concave.Value, concave.AngleDeg) {
				t.Errorf("%+v: got %+v, %v; sampled %v, %v, %v", f, e, err, steepest, convex, concave)
			}
		}
	}
}

func TestSmallestBaseMatchesClosedForms(t *testing.T) {
	// With s = 10·(1 − cos 2θ), tan φ = 20·sin 2θ/(R + 10 − 10·cos 2θ) peaks at
	// 20/√(R² + 20R), and a flat face's radius Rb + s + s″ is least at Rb − 20.
	prog := program(t, "rise 20 90 harmonic, fall 20 90 harmonic, rise 20 90 harmonic, fall 20 90 harmonic")
	got, err := plate{Program: prog, Follower: followers[0]}.SmallestBaseMM(profile.Limits{PressureAngleDeg: 30})
	if want := math.Sqrt(1300) - 10 - 8; err != nil || !near(got, want, 1e-8) {
		t.Errorf("roller: got %v, %v, want %v", got, err, want)
	}
	got, err = plate{
		Program: prog, Follower: profile.FlatFace{},
	}.SmallestBaseMM(profile.Limits{PressureAngleDeg: 30, CurvatureRadiusMM: 6})
	if err != nil || !near(got, 26, 1e-8) {
		t.Errorf("flat face: got %v, %v, want 26", got, err)
	}
}

func TestSmallestBaseJustMeetsTheLimits(t *testing.T) {
	for _, f := range followers {
		for _, limits := range []profile.Limits{
			{PressureAngleDeg: 30, CurvatureRadiusMM: 2}, {PressureAngleDeg: 45, CurvatureRadiusMM: 25},
		} {
			p := plate{Program: program(t, riseAndFall), Follower: f}
			base, err := p.SmallestBaseMM(limits)
			if err != nil {
				t.Fatal(err)
			}
			for _, p.BaseRadiusMM = range []float64{base, base - micron} {
				e, err := p.Extremes()
				meets := err == nil && e.PressureAngleDeg.Value <= limits.PressureAngleDeg &&
					e.ConvexRadiusMM.Value >= limits.CurvatureRadiusMM &&
					(e.ConcaveRadiusMM == nil || e.ConcaveRadiusMM.Value >= limits.CurvatureRadiusMM)
				if meets != (p.BaseRadiusMM == base) {
					t.Errorf("%+v, %+v: base %v of smallest %v gives %+v, %v", f, limits, p.BaseRadiusMM, base, e, err)
				}
			}
		}
	}
	swinging := plateOf(t, riseAndFall, followers[2], 0)
	if _, err := swinging.SmallestBaseMM(profile.Limits{PressureAngleDeg: 5}); !errors.Is(err, profile.ErrNoBase) {
		t.Errorf("a swing of 20° within 5°: got %v", err)
	}
}

// drawPlate draws a cam that closes, and of which about half can be made.
func drawPlate(t *rapid.T, among []profile.Follower) plate {
	closes := func(p cam.Program) bool { return p.Advance() == 0 && len(p.JointsDeg()) > 1 }
	prog := camtest.Program().Filter(closes).Draw(t, "program")
	return plate{
		Program:      prog,
		Follower:     rapid.SampledFrom(among).Draw(t, "follower"),
		BaseRadiusMM: float64(rapid.IntRange(15, 100).Draw(t, "base")),
		Clockwise:    rapid.Bool().Draw(t, "clockwise"),
	}
}

// checkRefused wants an undercut whose cures work, or a swing that the arm cannot make.
func checkRefused(t failer, p plate) {
	t.Helper()
	_, swings := p.Follower.(profile.SwingingRoller)
	if _, err := p.Stations(0); !swings || !errors.Is(err, profile.ErrInput) {
		checkCures(t, p)
	}
}

func TestPlatesAreClosedAndNeverCrossThemselves(t *testing.T) {
	made := 0
	seeded.Check(t, func(t *rapid.T) {
		p := drawPlate(t, followers)
		tolerance := rapid.SampledFrom([]float64{0.005, 0.1, 1}).Draw(t, "tolerance")
		o, err := p.Outline(tolerance)
		if err != nil {
			checkRefused(t, p)
			return
		}
		made++
		checkSimple(t, o)
		if !encloses(o, 0) {
			t.Fatal("the outline does not go round the shaft")
		}
		angles := []float64{359.999}
		for angle := 0.0; angle < 360; angle += 0.7 {
			angles = append(angles, angle)
		}
		stations, _ := p.Stations(angles...)
		arcs := drawingOf(t, p, tolerance).Outline
		checkSimple(t, traced(t, arcs, tolerance/10))
		if !slices.ContainsFunc(p.Program.Jumps(), func(j cam.Jump) bool { return j.StepV != 0 }) {
			checkCornerCount(t, arcs, 0)
		}
		for _, s := range stations {
			if d := max(distance(o, z(s.Contact)), distanceToArcs(arcs, z(s.Contact))); d > tolerance {
				t.Fatalf("the outline strays %v mm at %v°", d, s.AngleDeg)
			}
		}
	})
	if made < 50 {
		t.Errorf("only %d cams could be made", made)
	}
}

func BenchmarkPlate(b *testing.B) {
	p := plate{Program: program(b, riseAndFall), Follower: followers[0], BaseRadiusMM: 40}
	b.Run("Outline", func(b *testing.B) {
		for b.Loop() {
			outlineOf(b, p, micron)
		}
	})
	b.Run("Drawing", func(b *testing.B) {
		for b.Loop() {
			drawingOf(b, p, micron)
		}
	})
	b.Run("SmallestBaseMM", func(b *testing.B) {
		for b.Loop() {
			if _, err := p.SmallestBaseMM(profile.Limits{PressureAngleDeg: 30}); err != nil {
				b.Fatal(err)
			}
		}
	})
}
