package profile_test

import (
	"encoding/json"
	"errors"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
)

const (
	eccentric = "rise 20 180 harmonic, fall 20 180 harmonic"
	rpm       = math.Pi / 30
)

func forcesOf(t *testing.T, p plate, op profile.Operation) profile.Forces {
	t.Helper()
	f, err := p.Forces(op)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// A circle of radius 40, e = 10 off centre, under a flat face gives
// F = mean + b·cos θ + d·sin θ, with mean = F₀ + k·e, b = (mω² − k)·e and d = c·ω·e.
func TestForcesOnAnEccentric(t *testing.T) {
	const m, k, preload, e, omega = 2, 3000, 40, 0.01, 60
	p := plateOf(t, eccentric, profile.FlatFace{}, 30)
	for _, c := range []float64{0, 25} {
		got := forcesOf(t, p, profile.Operation{
			SpeedRPM: omega / rpm, WidthMM: 10,
			Load: cam.LinearLoad{MassKg: m, DampingNSPerM: c, SpringNPerMM: k / 1000, PreloadN: preload},
		})
		mean, b, d := preload+k*e, (m*omega*omega-k)*e, c*omega*e
		swing, phase := math.Hypot(b, d), math.Atan2(d, b)/degree
		// At lift-off the swing is the mean: a quadratic in ω².
		linear := c*c - 2*m*k
		squared := (-linear + math.Sqrt(linear*linear-4*m*m*(k*k-mean*mean/(e*e)))) / (2 * m * m)
		greatest := profile.Extreme{Value: mean + swing, AngleDeg: phase}
		want := profile.Forces{
			LeastForceN:    profile.Extreme{Value: mean - swing, AngleDeg: 180 + phase},
			GreatestForceN: greatest, GreatestNormalForceN: greatest,
			LiftoffRPM: math.Sqrt(squared) / rpm, LeastPreloadN: swing - k*e,
			RMSTorqueNm: e * math.Sqrt(mean*mean/2+b*b/8+3*d*d/8), MeanTorqueNm: e * d / 2,
			PeakTorqueNm: got.PeakTorqueNm,
			ContactStressMPa: &profile.Extreme{
				Value: math.Sqrt((mean + swing) * 206000 / (2 * 0.91) / (math.Pi * 10 * 40)), AngleDeg: phase,
			},
		}
		if c == 0 {
			cos := (math.Sqrt(mean*mean+8*b*b) - mean) / (4 * b)
			want.PeakTorqueNm = profile.Extreme{
				Value: e * (mean + b*cos) * math.Sqrt(1-cos*cos), AngleDeg: math.Acos(cos) / degree,
			}
		}
		angles := cmp.Comparer(func(a, b profile.Extreme) bool {
			return near(a.Value, b.Value, 1e-9) && near(a.AngleDeg, b.AngleDeg, 1e-4)
		})
		if diff := cmp.Diff(want, got, angles, cmpopts.EquateApprox(1e-10, 1e-12)); diff != "" {
			t.Errorf("damping %v: %s", c, diff)
		}
	}
}

// The rigid body's own balance: the normal force has the torque as its moment
// about the shaft, and the stress follows from the two radii.
func TestForcesAgreeWithTheGeometry(t *testing.T) {
	op := profile.Operation{
		SpeedRPM: 200, Load: cam.LinearLoad{MassKg: 3, DampingNSPerM: 40, SpringNPerMM: 2, PreloadN: 300, FrictionN: 9},
		WidthMM: 12, Cam: profile.Material{ModulusGPa: 170, PoissonRatio: 0.25},
	}
	angles := make([]float64, 7200)
	for i := range angles {
		angles[i] = (float64(i) + 0.5) / 20
	}
	for _, f := range followers[:3] {
		p := plateOf(t, "fall 12 70 MT, dwell 40, rise 12 130 cycloidal, dwell", f, 35)
		forces, err := p.ForcesAt(op, angles...)
		stations, _ := p.Stations(angles...)
		if err != nil {
			t.Fatal(err)
		}
		work := 0.0
		for i, s := range stations {
			normal := (z(s.Pitch) - z(s.Contact)) / 8
			stress := math.Sqrt(forces[i].NormalForceN * (1.0/8 + 1/s.CurvatureRadiusMM) /
				(math.Pi * 12 * (0.9375/170e3 + 0.91/206e3)))
			moment := forces[i].NormalForceN * cross(z(s.Contact), normal) / 1e3
			if !near(forces[i].TorqueNm, moment, 1e-9) || !near(forces[i].ContactStressMPa, stress, 1e-9) {
				t.Fatalf("%+v: %+v, want a torque of %v and a stress of %v", f, forces[i], moment, stress)
			}
			work += forces[i].TorqueNm * degree / 20
		}
		// Over a turn the shaft's work all goes to damping and friction. ∫V² is 3/2 for the cycloid.
		_, _, mmPerUnit := rollerAt(f, 0)
		stroke, squares := 12*mmPerUnit/1e3, 0.0
		trapezoid, _ := cam.ByName("MT")
		for i := range 1000 {
			squares += math.Pow(trapezoid.At((float64(i)+0.5)/1000).V, 2) / 1000
		}
		lost := 40*200*rpm*stroke*stroke*(1.5/130+squares/70)/degree + 9*2*stroke
		if mean := forcesOf(t, p, op).MeanTorqueNm; !near(work, lost, 1e-7) || !near(2*math.Pi*mean, lost, 1e-7) {
			t.Errorf("%+v: the shaft does %v J, the mean torque %v J, and %v J are lost", f, work, 2*math.Pi*mean, lost)
		}
	}
}

func TestAFollowerThatLiftsOff(t *testing.T) {
	for _, f := range []profile.Follower{followers[0], followers[3], followers[4]} {
		p := plateOf(t, "rise 10 90 polynomial-345, dwell 45, fall 10 180 polynomial-345, dwell 45", f, 40)
		op := profile.Operation{
			SpeedRPM: 10 / rpm, Load: cam.LinearLoad{MassKg: 7.5, DampingNSPerM: 2.74, SpringNPerMM: 0.1, PreloadN: 10},
		}
		got := forcesOf(t, p, op)
		if !near(got.LeastForceN.Value, -6.47, 0.005) || !near(got.LeastForceN.AngleDeg, 71, 0.5) ||
			got.ContactStressMPa != nil {
			t.Errorf("%+v: got %+v", f, got)
		}
		slower, tighter := op, op
		slower.SpeedRPM, tighter.Load.PreloadN = got.LiftoffRPM, got.LeastPreloadN
		for _, cured := range []profile.Operation{slower, tighter} {
			if least := forcesOf(t, p, cured).LeastForceN.Value; !near(least, 0, 1e-9) {
				t.Errorf("%+v: the least force is %v, want 0", cured, least)
			}
		}
	}
}

func TestLiftoffAtItsLimits(t *testing.T) {
	p := plateOf(t, eccentric, profile.FlatFace{}, 30)
	for load, want := range map[cam.LinearLoad]float64{
		{PreloadN: 5}:                       math.Inf(1),
		{MassKg: 1}:                         0,
		{MassKg: 1, PreloadN: -1}:           0,
		{PreloadN: 5, FrictionN: 6}:         0,
		{MassKg: 1, SpringNPerMM: 5}:        100 / rpm,
		{DampingNSPerM: 100, PreloadN: 100}: 100 / rpm,
	} {
		if got := forcesOf(t, p, profile.Operation{SpeedRPM: 1, Load: load}).LiftoffRPM; got != want &&
			!near(got, want, 1e-6) {
			t.Errorf("%+v: lifts off at %v rpm, want %v", load, got, want)
		}
	}
}

func TestForcesThatHaveNoBound(t *testing.T) {
	knife := plateOf(t, "rise 9 180 cv, fall 9 180 cv", profile.KnifeEdge{}, 30)
	for _, op := range []profile.Operation{
		{}, {SpeedRPM: 1, WidthMM: 5}, {SpeedRPM: 1, Load: cam.LinearLoad{MassKg: 1}},
		{SpeedRPM: 1, Cam: profile.Material{PoissonRatio: 0.3}},
	} {
		if _, err := knife.Forces(op); !errors.Is(err, profile.ErrInput) {
			t.Errorf("%+v: got %v", op, err)
		}
	}
	undercut := plateOf(t, riseAndFall, profile.FlatFace{}, 1)
	if _, err := undercut.Forces(profile.Operation{SpeedRPM: 1}); !errors.Is(err, profile.ErrUndercut) {
		t.Errorf("undercut: got %v", err)
	}
}

// For a harmonic of stroke h over β, tan φ peaks at (πh/2β)/√(R² + R·h) on a prime radius R.
func TestAFallMayBeSteeper(t *testing.T) {
	p := plate{
		Program:  program(t, "rise 50 120 harmonic, dwell 30, fall 50 60 harmonic, dwell 150"),
		Follower: profile.TranslatingRoller{RollerDiameterMM: 20},
	}
	base := func(angleDeg, limitDeg float64) float64 {
		return math.Hypot(25, 25*180/angleDeg/math.Tan(limitDeg*degree)) - 25 - 10
	}
	for limits, want := range map[profile.Limits]float64{
		{PressureAngleDeg: 30}:                           base(60, 30),
		{PressureAngleDeg: 30, FallPressureAngleDeg: 50}: base(120, 30),
		{PressureAngleDeg: 30, FallPressureAngleDeg: 40}: base(60, 40),
		{FallPressureAngleDeg: 50}:                       base(60, 50),
	} {
		if got, err := p.SmallestBaseMM(limits); err != nil || !near(got, want, 1e-8) {
			t.Errorf("%+v: got %v, %v, want %v", limits, got, err, want)
		}
	}
	p.BaseRadiusMM = base(120, 30)
	if e, err := p.Extremes(); err != nil || !near(e.RisePressureAngleDeg.Value, 30, 1e-9) ||
		e.FallPressureAngleDeg != e.PressureAngleDeg {
		t.Errorf("got %+v, %v", e, err)
	}
}

func checkComesBack[T any](t *testing.T, value T, err error) {
	t.Helper()
	var back T
	data, errMarshal := json.Marshal(value)
	sameText := cmp.Comparer(func(a, b cam.Program) bool { return a.String() == b.String() })
	if err = errors.Join(err, errMarshal, json.Unmarshal(data, &back)); err != nil ||
		!cmp.Equal(value, back, sameText) {
		t.Errorf("%.300s: %v\n%s", data, err, cmp.Diff(value, back, sameText))
	}
}

func TestResultsComeBackFromJSON(t *testing.T) {
	checkComesBack(t, plate{}, nil)
	checkComesBack(t, []profile.Station{{}, {AngleDeg: 3, CurvatureRadiusMM: math.Inf(1)}}, nil)
	checkComesBack(t, []profile.Forces{{}, {LiftoffRPM: math.Inf(1), ContactStressMPa: &profile.Extreme{Value: 1}}},
		nil)
	for _, f := range followers {
		p := plate{Program: program(t, riseAndFall), Follower: f, BaseRadiusMM: 40, Clockwise: true}
		checkComesBack(t, p, nil)
		extremes, err := p.Extremes()
		checkComesBack(t, extremes, err)
		checkComesBack(t, outlineOf(t, p, 0.1), nil)
		checkComesBack(t, drawingOf(t, p, 0.1), nil)
	}
	mesh, err := mate(rasPinions[1], 1, 30, 7).Mesh()
	checkComesBack(t, mesh, err)
}

// A parabolic rise brakes at 4h/β² from its middle to its very end, and friction helps all the way.
func TestFrictionActsUntilAMoveStops(t *testing.T) {
	p := plate{Program: program(t, "rise 10 45 parabolic, dwell 15, fall 10 300 cycloid"), Follower: followers[4]}
	p.BaseRadiusMM = 40
	op := profile.Operation{SpeedRPM: 30 / rpm, Load: cam.LinearLoad{MassKg: 1, PreloadN: 100, FrictionN: 20}}
	want := 100 + 20 - 4*0.010*900/(math.Pi*math.Pi/16)
	if got := forcesOf(t, p, op).LeastForceN.Value; !near(got, want, 1e-9) {
		t.Errorf("the least force is %v, want %v", got, want)
	}
}

func TestAPlateInJSONNeedsAKnownFollower(t *testing.T) {
	p := plate{BaseRadiusMM: 40}
	if err := json.Unmarshal([]byte(`{"FollowerKind":"wheel"}`), &p); !errors.Is(err, profile.ErrInput) {
		t.Errorf("got %v", err)
	}
	if err := json.Unmarshal([]byte("null"), &p); err != nil || p.BaseRadiusMM != 40 {
		t.Errorf("null gives %+v, %v", p, err)
	}
}
