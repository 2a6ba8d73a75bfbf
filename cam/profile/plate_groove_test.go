package profile_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/seeded"
)

func polygonsOf(t failer, p plate, toleranceMM float64) profile.Polygons {
	t.Helper()
	all, err := p.Polygons(profile.DrawingOptions{ToleranceMM: toleranceMM})
	if err != nil {
		t.Fatal(err)
	}
	return all
}

// rollerOnCam places the roller's centre by the program alone, in the cam's frame.
func rollerOnCam(p plate, lowest, angleDeg float64) complex128 {
	_, radius, _ := rollerAt(p.Follower, 0)
	prime, start := p.BaseRadiusMM+radius, 0.0
	switch f := p.Follower.(type) {
	case profile.TranslatingRoller:
		start = math.Sqrt(prime*prime - f.OffsetMM*f.OffsetMM)
	case profile.SwingingRoller:
		pivot, arm := f.PivotDistanceMM, f.ArmLengthMM
		start = math.Acos((pivot*pivot+arm*arm-prime*prime)/(2*pivot*arm)) / degree
	}
	s, _ := p.Program.At(angleDeg)
	centre, _, _ := rollerAt(p.Follower, start+s.S-lowest)
	if p.Clockwise {
		return centre * spin(angleDeg*degree)
	}
	return centre * spin(-angleDeg*degree)
}

func TestARollerTouchesBothFlanksAndCutsNeither(t *testing.T) {
	const tolerance = 0.01
	made := 0
	seeded.Check(t, func(t *rapid.T) {
		p := drawPlate(t, followers[:3])
		p.Groove = true
		if _, err := p.Extremes(); err != nil {
			checkRefused(t, p)
			return
		}
		made++
		peaks, _ := p.Program.Peaks(1)
		all, arcs := polygonsOf(t, p, tolerance), drawingOf(t, p, tolerance)
		for angle := 0.0; angle < 360; angle += 2.9 {
			centre := rollerOnCam(p, peaks.SMin, angle)
			for _, gap := range []float64{
				distance(all.Outline, centre), distance(all.Outer, centre),
				distanceToArcs(arcs.Outline, centre), distanceToArcs(arcs.Outer, centre),
			} {
				if !near(gap, 8, tolerance) {
					t.Fatalf("at %v° a flank is %v mm from the centre of a roller of radius 8", angle, gap)
				}
			}
			if encloses(all.Outline, centre) || !encloses(all.Outer, centre) {
				t.Fatalf("at %v° the roller is not between the flanks", angle)
			}
		}
	})
	if made < 25 {
		t.Errorf("only %d grooves could be made", made)
	}
}

// At the foot of s = 10·(1 − cos 4θ), s″ = 160, and the pitch curve is hollow with the radius R²/(160 − R).
// That is the roller's 10 at R = √1625 − 5. The falls are gentle, and the inner flank is sound.
func TestOnlyTheOuterFlankIsUndercut(t *testing.T) {
	p := plate{
		Program:  program(t, "rise 20 45 harmonic, fall 20 180 harmonic, dwell"),
		Follower: profile.TranslatingRoller{RollerDiameterMM: 20}, BaseRadiusMM: 24,
	}
	outlineOf(t, p, 0.1)
	p.Groove = true
	e, smallest := checkCures(t, p), math.Sqrt(1625)-5-10
	if !e.Outer || !near(e.AngleDeg, 0, 1e-3) || !near(e.BaseRadiusMM, smallest, 0.01) ||
		!strings.Contains(e.Reason, "outer flank") {
		t.Errorf("got %+v", *e)
	}
	if got, err := p.SmallestBaseMM(profile.Limits{}); err != nil || !near(got, smallest, 1e-6) {
		t.Errorf("the smallest base is %v, %v, want %v", got, err, smallest)
	}
	p.BaseRadiusMM = 30
	got, err := p.Extremes()
	if want := 40*40/120.0 - 10; err != nil || !near(got.OuterConvexRadiusMM.Value, want, 1e-6) {
		t.Errorf("the outer flank's crest is %+v, %v, want %v", got.OuterConvexRadiusMM, err, want)
	}
}

func TestWhatNoGrooveCanGuide(t *testing.T) {
	for _, f := range followers[3:] {
		p := plate{Program: program(t, riseAndFall), Follower: f, BaseRadiusMM: 40, Groove: true}
		if _, err := p.Extremes(); !errors.Is(err, profile.ErrInput) {
			t.Errorf("%T: got %v", f, err)
		}
	}
	// Velocity steps up at 0°, and nowhere else.
	p := plateOf(t, "rise 6 100 cv, blend -6 200, dwell", followers[0], 50)
	outlineOf(t, p, 0.1)
	p.Groove = true
	if e := checkCures(t, p); !e.Outer || e.AngleDeg != 0 || e.BaseRadiusMM != 0 {
		t.Errorf("got %+v", *e)
	}
}

// The forces are worked out again from the roller's places alone: its acceleration and the pitch
// curve's tangent and curvature by differences, and then the balance along its travel.
func TestTheLoadOnEachFlank(t *testing.T) {
	const mass, preload, width, radius, omega, h = 83.33, -490, 18, 14, 2 * math.Pi, 0.01
	p := plate{
		Program:  program(t, "dwell 65, rise 22 65 MS, dwell 110, fall 22 65 MS, dwell"),
		Follower: profile.SwingingRoller{RollerDiameterMM: 2 * radius, PivotDistanceMM: 250, ArmLengthMM: 180},

		BaseRadiusMM: 110, Groove: true,
	}
	op := profile.Operation{SpeedRPM: 60, WidthMM: width, Load: cam.LinearLoad{MassKg: mass, PreloadN: preload}}
	for _, p.Clockwise = range []bool{true, false} {
		sense := map[bool]float64{true: -1, false: 1}[p.Clockwise]
		var force, stress [2]float64 // inner, outer
		var crossovers []profile.Crossover
		onOuter := true
		for angle := h; angle < 360; angle += h {
			travelM := func(deg float64) float64 { s, _ := p.Program.At(deg); return s.S * degree * 0.180 }
			along := preload + mass*omega*omega*(travelM(angle+h)-2*travelM(angle)+travelM(angle-h))/(h*degree*h*degree)
			a, b, c := rollerOnCam(p, 0, angle-h), rollerOnCam(p, 0, angle), rollerOnCam(p, 0, angle+h)
			arm := b - 250*spin(-sense*angle*degree)
			cosine := math.Abs(cross(c-a, arm*1i)) / abs(c-a) / abs(arm)
			flank, flankMM := 0, -sense*circleThrough(a, b, c)-radius
			if along < 0 {
				flank, flankMM = 1, sense*circleThrough(a, b, c)-radius
			}
			normal := math.Abs(along) / cosine
			force[flank] = max(force[flank], normal)
			stress[flank] = max(stress[flank], math.Sqrt(normal*(1.0/radius+1/flankMM)*206e3/(2*0.91*math.Pi*width)))
			if along < 0 != onOuter {
				onOuter = !onOuter
				crossovers = append(crossovers, profile.Crossover{AngleDeg: angle, ToOuter: onOuter})
			}
		}
		f := forcesOf(t, p, op)
		for i, load := range []*profile.FlankLoad{f.Groove.Inner, f.Groove.Outer} {
			if !near(load.NormalForceN.Value, force[i], 0.01) || !near(load.ContactStressMPa.Value, stress[i], 0.01) {
				t.Errorf("flank %d bears %v and %v, want %v N and %v MPa",
					i, load.NormalForceN, load.ContactStressMPa, force[i], stress[i])
			}
		}
		if diff := cmp.Diff(crossovers, f.Groove.Crossovers, cmpopts.EquateApprox(0, h)); diff != "" {
			t.Error(diff)
		}
		if f.LiftsOff || !math.IsInf(f.LiftoffRPM, 1) || !near(f.GreatestNormalForceN.Value, force[1], 0.01) ||
			!near(f.ContactStressMPa.Value, stress[1], 0.01) {
			t.Errorf("got %+v", f)
		}
		if !p.Clockwise && (!near(force[1], 1516, 0.5) || !near(stress[1], 429, 0.5)) {
			t.Errorf("the outer flank bears %v N and %v MPa, want 1516 and 429", force[1], stress[1])
		}
	}
}

func TestWhereTheRollerCrossesOver(t *testing.T) {
	type crossover = profile.Crossover
	const cycloids = "rise 10 120 cycloid, dwell 60, fall 10 120 cycloid, dwell"
	for name, c := range map[string]struct {
		program string
		load    cam.LinearLoad
		want    []crossover
	}{
		"a dwell under no load is no crossing": {cycloids, cam.LinearLoad{MassKg: 1},
			[]crossover{{60, true}, {240, false}}},
		"friction turns with the travel": {riseAndFall, cam.LinearLoad{FrictionN: 5},
			[]crossover{{0, false}, {180, true}}},
		"a step in acceleration": {
			"rise 9 180 parabolic, fall 9 180 parabolic", cam.LinearLoad{MassKg: 1},
			[]crossover{{90, true}, {270, false}},
		},
		"a spring holds it": {cycloids, cam.LinearLoad{MassKg: 1, PreloadN: 50}, nil},
		"no load":           {cycloids, cam.LinearLoad{}, nil},
		// F = F₀ + cos θ, in newtons.
		"half the inertia": {eccentric, cam.LinearLoad{MassKg: 1, PreloadN: 0.5},
			[]crossover{{120, true}, {240, false}}},
		// F = F₀ + cos θ + sin θ/2 is least at 206.565°, between two points of the grid.
		"barely": {
			eccentric, cam.LinearLoad{MassKg: 1, DampingNSPerM: 5, PreloadN: math.Sqrt(1.25) * math.Cos(0.05*degree)},
			[]crossover{{206.515, true}, {206.615, false}},
		},
	} {
		p := plate{Program: program(t, c.program), Follower: followers[0], BaseRadiusMM: 40, Groove: true}
		g := forcesOf(t, p, profile.Operation{SpeedRPM: 10 / rpm, Load: c.load}).Groove
		if diff := cmp.Diff(c.want, g.Crossovers, cmpopts.EquateApprox(0, 0.002), cmpopts.EquateEmpty()); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
		if (g.Outer == nil) != (c.want == nil) || (g.Inner == nil) != (c.load == cam.LinearLoad{}) {
			t.Errorf("%s: the flanks bear %+v and %+v", name, g.Inner, g.Outer)
		}
	}
}

func TestAGrooveInFiles(t *testing.T) {
	p := plate{Program: program(t, "dwell 360"), Follower: profile.TranslatingRoller{RollerDiameterMM: 25.4}}
	p.BaseRadiusMM, p.Groove = 25.4, true
	o := profile.DrawingOptions{ToleranceMM: 1, BoreMM: 25.4}
	all, errPolygons := p.Polygons(o)
	arcs, errArcs := p.Drawing(o)
	all.Inches, arcs.Inches = true, true
	var csv, polylines, drawing strings.Builder
	err := errors.Join(errPolygons, errArcs, all.WriteCSV(&csv), all.WriteDXF(&polylines), arcs.WriteDXF(&drawing))
	if err != nil {
		t.Fatal(err)
	}
	for file, wants := range map[*strings.Builder][]string{
		&csv: {"x_in,y_in,flank 0.000000000,1.000000000,inner", "1.000000000,inner 0.000000000,2.000000000,outer"},
		&polylines: {
			"$INSUNITS 70 1", "VERTEX 8 0 10 0.000000000 20 1.000000000",
			"VERTEX 8 OUTER 10 0.000000000 20 2.000000000",
			"CIRCLE 8 BORE 10 0.000000000 20 0.000000000 30 0.0 40 0.500000000",
		},
		&drawing: {"$INSUNITS 70 1", "ARC 8 OUTER 10 0.000000000 20 0.000000000 30 0.0 40 2.000000000"},
	} {
		for _, want := range wants {
			if got := strings.Join(strings.Fields(file.String()), " "); !strings.Contains(got, want) {
				t.Errorf("no %q in %.300s", want, got)
			}
		}
	}
}

func TestFrictionAloneCrossesOverTwiceWithAnyLaw(t *testing.T) {
	for _, law := range cam.Names()[1:] { // all but constant velocity
		prog := program(t, "rise 7 110 "+law+", dwell 70, fall 7 130 "+law+", dwell")
		p := plate{Program: prog, Follower: followers[0], BaseRadiusMM: 40, Groove: true}
		got := forcesOf(t, p, profile.Operation{SpeedRPM: 1, Load: cam.LinearLoad{FrictionN: 5}}).Groove.Crossovers
		want := []profile.Crossover{{AngleDeg: 0}, {AngleDeg: 180, ToOuter: true}}
		if !cmp.Equal(got, want, cmpopts.EquateApprox(0, 0.1)) {
			t.Errorf("%s: got %v", law, got)
		}
	}
}
