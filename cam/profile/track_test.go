package profile_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/seeded"
)

func trackExtremes(t failer, r rig) profile.TrackExtremes {
	t.Helper()
	track, errTrack := r.track()
	e, err := track.Extremes()
	if err = errors.Join(errTrack, err); err != nil {
		t.Fatal(err)
	}
	return e
}

// At the middle of the move, tan α = s′/ρ for a barrel, and ρ·φ′/(C − ρ) for a roller gear.
func TestPressureAnglesOfTracks(t *testing.T) {
	outerBarrel, innerGear := usualBarrel(t), usualGear(t)
	outerBarrel.RadiusMM, innerGear.ArmLengthMM, innerGear.RightHand = 72, 72, true
	for _, c := range []struct {
		rig         rig
		tip, middle float64
	}{
		{rig{barrel: new(usualBarrel(t))}, 35.274, 32.482}, // ρ = 54 and 60
		{rig{barrel: &outerBarrel}, 32.482, 30.060},        // 60 and 66
		{rig{gear: new(usualGear(t))}, 37.021, 30.001},     // 96 and 84
		{rig{gear: &innerGear}, 30.001, 23.745},            // 84 and 72
	} {
		e := trackExtremes(t, c.rig)
		if tip, middle := e.PressureAngleDeg, e.MiddlePressureAngleDeg; !near(tip.Value, c.tip, 5e-4) ||
			!near(middle.Value, c.middle, 5e-4) || !near(tip.AngleDeg, 60, 1e-3) {
			t.Errorf("got %v and %v, want %g and %g at 60°", tip, middle, c.tip, c.middle)
		}
	}
}

func TestARollerTouchesBothFlanksOfATrackAndCutsNeither(t *testing.T) {
	t.Parallel()
	seeded.Check(t, func(t *rapid.T) {
		r, track := drawRig(t)
		angleDeg := rapid.Float64Range(-360, 720).Draw(t, "cam angle")
		points, err := track.Flanks(angleDeg)
		if err != nil || len(points) < 10 {
			t.Fatal(len(points), err)
		}
		r.extension, r.clearance = 1, 0
		for i, p := range points {
			if touch, cut := r.gapAt(p.Vertex, angleDeg), r.gap(p.Vertex); !near(touch, 0, 1e-9) || cut < -1e-9 {
				t.Fatalf("%+v is %g mm from its roller, and is cut by %g mm", p, touch, -cut)
			}
			if p.Side < 0 { // five points before it stands the other end of that diameter
				other := points[i-5]
				across := math.Hypot(math.Hypot(p.XMM-other.XMM, p.YMM-other.YMM), p.ZMM-other.ZMM)
				if other.Side != 1 || other.ZMM <= p.ZMM && r.barrel != nil || !near(across, r.rollerMM(), 1e-9) {
					t.Fatalf("%+v and %+v are not on opposite flanks", p, other)
				}
			}
		}
	})
}

func (r rig) rollerMM() float64 {
	if r.gear != nil {
		return r.gear.RollerDiameterMM
	}
	return r.barrel.RollerDiameterMM
}

// As seen from outside, a right-hand thread climbs anticlockwise.
func TestTheHandOfARollerGear(t *testing.T) {
	for _, right := range []bool{false, true} {
		gear := usualGear(t)
		gear.RightHand = right
		track, _ := gear.Track()
		points, _ := track.Flanks(59.9, 60.1)
		a, b := points[2], points[len(points)/2+2]
		turning, climbing := a.XMM*b.YMM-a.YMM*b.XMM, b.ZMM-a.ZMM
		if a.Roller != b.Roller || (turning*climbing > 0) != right {
			t.Errorf("with RightHand %t, the flank runs from %+v to %+v", right, a, b)
		}
	}
}

// The verdict on undercut agrees with real cylinders: a little over the largest roller, they cut their flank.
func TestUndercutBeginsWhereRollersCutTheirFlank(t *testing.T) {
	barrel, gear := usualBarrel(t), usualGear(t)
	barrel.Program = program(t, "rise 40 50 cycloid, dwell 130, fall 40 120 cycloid, dwell")
	gear.Program, gear.RollerDiameterMM = program(t, "index 45 40 MS, dwell"), 10
	for _, r := range []rig{{barrel: &barrel}, {gear: &gear}} {
		largest := trackExtremes(t, r).LargestRollerMM
		track, _ := r.track()
		points, _ := track.Flanks(largest.AngleDeg)
		for share, wantCut := range map[float64]bool{0.98: false, 1.03: true} {
			// The normal does not depend on the roller's size, so the flanks of another lie along the same line.
			deepest, grown := 0.0, r
			grown.clearance = (share*largest.Value - r.rollerMM()) / 2
			for i, p := range points {
				other, k := points[i+5*p.Side], grown.clearance/r.rollerMM()
				out := func(a, b float64) float64 { return a + k*(a-b) }
				at := profile.Vertex{XMM: out(p.XMM, other.XMM), YMM: out(p.YMM, other.YMM), ZMM: out(p.ZMM, other.ZMM)}
				grown.extension = 10
				for step := -200; step <= 200; step++ {
					deepest = min(deepest, grown.gapAt(at, largest.AngleDeg+float64(step)/200))
				}
			}
			if cut := deepest < -1e-9; cut != wantCut {
				t.Errorf("%g times the largest roller, %v, cuts by %g mm", share, largest, -deepest)
			}
		}
	}
}

func TestEachCureOfATrackWorksAndIsNear(t *testing.T) {
	barrel, folded, ribless := usualBarrel(t), usualGear(t), usualGear(t)
	barrel.Program = program(t, "rise 40 30 cycloid, dwell 150, fall 40 120 cycloid, dwell")
	folded.Program = program(t, "index 45 35 MS, dwell")
	ribless.RollerDiameterMM = 56
	for _, c := range []struct {
		rig    rig
		reason string
	}{{rig{barrel: &barrel}, "own flank"}, {rig{gear: &folded}, "own flank"}, {rig{gear: &ribless}, "no rib"}} {
		_, err := c.rig.track()
		e, ok := errors.AsType[*profile.UndercutError](err)
		if !ok || !strings.Contains(e.Reason, c.reason) {
			t.Fatalf("got %v, want %q", err, c.reason)
		}
		try := func(size *float64, cureMM, towardsFault float64) {
			was := *size
			for mm, cured := range map[float64]bool{cureMM: true, cureMM + towardsFault: false} {
				*size = mm
				if _, err := c.rig.track(); (err == nil) != cured {
					t.Errorf("after %v, a size of %g mm gives %v", e, mm, err)
				}
			}
			*size = was
		}
		if g := c.rig.gear; g != nil {
			try(&g.RollerDiameterMM, e.RollerDiameterMM, 0.02)
			try(&g.ShaftDistanceMM, e.ShaftDistanceMM, -0.02)
		} else {
			try(&barrel.RollerDiameterMM, e.RollerDiameterMM, 0.02)
			try(&barrel.RadiusMM, e.BarrelRadiusMM, -0.02)
		}
	}
}

func TestTheThinnestRib(t *testing.T) {
	// At rest it is the gap between the roots of two rollers.
	still := usualGear(t)
	still.Program = program(t, "dwell 360")
	want := 2 * (72*math.Sin(math.Pi/8) - 15*math.Cos(math.Pi/8))
	if got := trackExtremes(t, rig{gear: &still}).ThinnestRibMM.Value; !near(got, want, 1e-9) {
		t.Errorf("at rest it is %g mm, want %g", got, want)
	}

	// In the index it is the least distance between the edges of two grooves, here tried pair by pair.
	track, _ := usualGear(t).Track()
	var angles []float64
	for deg := -20.0; deg < 140; deg += 0.25 {
		angles = append(angles, deg)
	}
	points, _ := track.Flanks(angles...)
	var edges []profile.TrackPoint
	for _, p := range points {
		if p.DepthMM == 0 {
			edges = append(edges, p)
		}
	}
	want = math.Inf(1)
	for _, p := range edges {
		for _, q := range edges {
			if p.Side == 1 && q.Side == -1 && q.Roller == p.Roller%8+1 {
				want = min(want, math.Hypot(math.Hypot(p.XMM-q.XMM, p.YMM-q.YMM), p.ZMM-q.ZMM))
			}
		}
	}
	if got := trackExtremes(t, rig{gear: new(usualGear(t))}).ThinnestRibMM.Value; !near(got, want, 0.02) {
		t.Errorf("in the index it is %g mm, want %g", got, want)
	}
}

func TestForcesOnTracks(t *testing.T) {
	// A cycloid has Am = 2π, Vm = 2 and (A·V)m = 3√3·π/2. At 300 rpm, 120° takes 1/15 s.
	const timeS, omega, strokeM = 1.0 / 15, 10 * math.Pi, 0.04
	barrel, _ := usualBarrel(t).Track()
	f, err := barrel.Forces(profile.Operation{SpeedRPM: 300, Load: cam.LinearLoad{MassKg: 5}})
	steady, errSteady := barrel.Forces(profile.Operation{SpeedRPM: 300, Load: cam.LinearLoad{PreloadN: -100}})

	turning := usualGear(t)
	turning.Program, turning.TurretInertiaKgM2 = program(t, "index 45 120 cycloid, dwell"), 0.5
	gear, _ := turning.Track()
	g, errGear := gear.Forces(profile.Operation{SpeedRPM: 300})
	if err = errors.Join(err, errSteady, errGear); err != nil {
		t.Fatal(err)
	}
	avm, slope := 1.5*math.Sqrt(3)*math.Pi, 2*40/(2*math.Pi/3)
	for name, c := range map[string][2]float64{
		"force":         {f.ForceN.Value, 5 * strokeM * 2 * math.Pi / (timeS * timeS)},
		"torque":        {f.PeakTorqueNm.Value, 5 * strokeM * strokeM * avm / (timeS * timeS * timeS * omega)},
		"roller speed":  {f.RollerSpeedRPM.Value, 300 * math.Hypot(60, slope) / 10},
		"normal force":  {steady.RollerForceN.Value, 100 * math.Hypot(60, slope) / 60},
		"RMS torque":    {steady.RMSTorqueNm, 100 * slope / 2e3 * math.Sqrt(1.5*2/3)}, // the mean of V² is 1.5
		"turret force":  {g.ForceN.Value, 0.5 * math.Pi / 4 * 2 * math.Pi / (timeS * timeS) / 0.084},
		"turret torque": {g.PeakTorqueNm.Value, 0.5 * math.Pi * math.Pi / 16 * avm / (timeS * timeS * timeS * omega)},
	} {
		if !near(c[0], c[1], 1e-8*c[1]) {
			t.Errorf("the %s is %g, want %g", name, c[0], c[1])
		}
	}
	spring := profile.Operation{SpeedRPM: 60, Load: cam.LinearLoad{SpringNPerMM: 1}}
	if _, err := gear.Forces(spring); !errors.Is(err, profile.ErrInput) {
		t.Errorf("a spring on an indexer gives %v", err)
	}
}

func TestOnlyAFlankThatTouchesSpinsItsRoller(t *testing.T) {
	sin, cos := math.Sincos(math.Pi / 8)
	for text, want := range map[string]float64{
		"dwell 360": 60 * ((180-84*cos)/15 - sin), // only the rib between the two rollers touches them
		gearProgram: 505.46,                       // from the velocities of both bodies at the contacts, in NumPy
	} {
		gear := usualGear(t)
		gear.Program = program(t, text)
		track, _ := gear.Track()
		f, err := track.Forces(profile.Operation{SpeedRPM: 60})
		if err != nil || !near(f.RollerSpeedRPM.Value, want, 0.05) {
			t.Errorf("%s gives %v, %v, want %g rpm", text, f.RollerSpeedRPM, err, want)
		}
	}
}

// Wrapped back round the barrel, the unrolled edges are where the rollers just reach.
func TestAnUnrolledTrack(t *testing.T) {
	r := rig{barrel: new(usualBarrel(t)), extension: 10}
	r.barrel.Program = program(t, "rise 40 100 cycloid, dwell 30, fall 40 150 MS, dwell") // not its own mirror image
	track, _ := r.track()
	d, err := track.Drawing(profile.DrawingOptions{ToleranceMM: 0.001, Pitch: true})
	if err != nil || len(d.Pitch) == 0 {
		t.Fatal(d, err)
	}
	for i, a := range d.Outline {
		if next := d.Outline[(i+1)%len(d.Outline)]; abs(z(a.To)-z(next.From)) > 1e-9 {
			t.Errorf("there is a gap after %+v", a)
		}
		middle := z(a.Centre) + (z(a.From)-z(a.Centre))*spin(a.SweepDeg*math.Pi/360)
		if a.SweepDeg == 0 {
			middle = z(a.From)
		}
		wrapped := 66 * spin(real(middle)/66)
		gap := r.gap(profile.Vertex{XMM: real(wrapped), YMM: imag(wrapped), ZMM: imag(middle)})
		if !near(gap, 0, 0.001) {
			t.Errorf("%+v is %g mm from the rollers", a, gap)
		}
	}
}

func TestTracksThatAreRefused(t *testing.T) {
	barrel := func(change func(*profile.Barrel)) rig {
		b := usualBarrel(t)
		change(&b)
		return rig{barrel: &b}
	}
	gear := func(change func(*profile.RollerGear)) rig {
		g := usualGear(t)
		change(&g)
		return rig{gear: &g}
	}
	const cornered, swinging = "rise 9 90 constant-velocity, fall 9 90 MS, dwell", "rise 9° 180 MS, fall 9° 180 MS"
	for want, r := range map[string]rig{
		"must end the turn":  barrel(func(b *profile.Barrel) { b.Program = program(t, gearProgram) }),
		"strokes are in deg": barrel(func(b *profile.Barrel) { b.Program = program(t, swinging) }),
		"DepthMM is 66":      barrel(func(b *profile.Barrel) { b.DepthMM = 66 }),
		"changes in a step":  barrel(func(b *profile.Barrel) { b.Program = program(t, cornered) }),
		"too intricate":      barrel(func(b *profile.Barrel) { b.MaxWork = 1 }),
		"no segments":        gear(func(g *profile.RollerGear) { g.Program = cam.Program{} }),
		"multiple of 360/6":  gear(func(g *profile.RollerGear) { g.Rollers = 6 }),
		"more than 96 mm":    gear(func(g *profile.RollerGear) { g.ShaftDistanceMM = 96 }),
		"less than 144 mm":   gear(func(g *profile.RollerGear) { g.BlankWidthMM = 150 }),
		// 2·√(72² + 15²)·sin 22.5°
		"56.29 mm or more":        gear(func(g *profile.RollerGear) { g.BlankWidthMM = 56 }),
		"RollerDiameterMM is NaN": gear(func(g *profile.RollerGear) { g.RollerDiameterMM = math.NaN() }),
	} {
		if _, err := r.track(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestACureThatTheWorkCannotProveIsLeftOut(t *testing.T) {
	barrel := usualBarrel(t)
	barrel.Program, barrel.MaxWork = program(t, "rise 40 20 cycloid, fall 40 20 cycloid, dwell"), 2000
	_, err := barrel.Track()
	if e, ok := errors.AsType[*profile.UndercutError](err); !ok || e.RollerDiameterMM != 0 || e.BarrelRadiusMM != 0 {
		t.Errorf("got %v", err)
	}
}
