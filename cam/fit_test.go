package cam_test

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
	"github.com/camdrive/camdrive/internal/seeded"
)

// A gauge makes a table of a motion, with the errors of a measurement.
type gauge struct {
	stepDeg, rounding, noise float64
	uneven                   float64 // the share of a step by which the points wander
	angleNoiseDeg            float64
}

func (g gauge) read(t failer, p cam.Program) []cam.Point {
	random, cells := rand.New(rand.NewPCG(1005, 1)), int(math.Round(360/g.stepDeg))
	points := make([]cam.Point, cells+1)
	for i := range points {
		x := 360 * float64(i) / float64(cells)
		if i%cells != 0 {
			x += g.uneven * g.stepDeg * (2*random.Float64() - 1)
		}
		y := stateAt(t, p, x+g.angleNoiseDeg*random.NormFloat64()).S + g.noise*random.NormFloat64()
		if g.rounding > 0 {
			y = math.Round(y/g.rounding) * g.rounding
		}
		points[i] = cam.Point{AngleDeg: x, Position: y}
	}
	return points
}

func fitOf(t failer, points []cam.Point, tolerance float64) cam.Fit {
	t.Helper()
	f, err := cam.FitPoints(points, cam.FitOptions{Tolerance: tolerance, Unit: "mm"})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func pairs(xy ...float64) (points []cam.Point) {
	for pair := range slices.Chunk(xy, 2) {
		points = append(points, cam.Point{AngleDeg: pair[0], Position: pair[1]})
	}
	return points
}

// rangeAndPeak returns the range of positions and the greatest |A| per radian², on a grid of half degrees.
func rangeAndPeak(t failer, p cam.Program) (low, high, peakA float64) {
	states := make([]cam.State, 721)
	if err := p.Sample(states); err != nil {
		t.Fatal(err)
	}
	low, high = states[0].S, states[0].S
	for _, s := range states {
		low, high, peakA = min(low, s.S), max(high, s.S), max(peakA, math.Abs(s.A))
	}
	return low, high, peakA
}

func saidOf(f cam.Fit) string {
	var ids []string
	for _, a := range f.Assumptions {
		ids = append(ids, a.ID)
	}
	for _, note := range f.Notes {
		ids = append(ids, note.ID)
	}
	return strings.Join(ids, " ")
}

const cycloids = "rise 10 90 cycloid, dwell 90, fall 10 90 cycloid, dwell"

func TestAFitRecoversTheAcceleration(t *testing.T) {
	const quarter = math.Pi * math.Pi / 4 // the square of 90° in radians
	for text, c := range map[string]struct {
		peakA    float64 // the stroke times the law's Am, over the square of its angle
		dwellDeg float64
	}{
		cycloids: {10 * 2 * math.Pi / quarter, 135},
		"dwell 33.3, rise 25 90 poly5, dwell 50, fall 25 140 MS, dwell": {25 * 10 / math.Sqrt(3) / quarter, 148},
		"index 90 270 MS, dwell":                     {90 * 5.528 / (9 * quarter), 315},
		"rise 10 180 harmonic, fall 10 180 harmonic": {5, -1},
	} {
		p := program(t, text)
		for _, g := range []gauge{
			{stepDeg: 1, rounding: 0.01},
			{stepDeg: 1, rounding: 0.0254},
			{stepDeg: 1, rounding: 1e-4, noise: 0.002},
			{stepDeg: 3, rounding: 0.01, noise: 0.004},
			{stepDeg: 5, rounding: 0.01},
			{stepDeg: 0.1, rounding: 0.01},
			{stepDeg: 1, noise: 0.002, uneven: 0.45},
			{stepDeg: 1, rounding: 1e-4, angleNoiseDeg: 0.02},
		} {
			f := fitOf(t, g.read(t, p), 0)
			_, _, peakA := rangeAndPeak(t, f.Program)
			if !near(peakA, c.peakA, 0.05*c.peakA) || !f.Smoothed || !strings.Contains(saidOf(f), cam.AssumedNoise) {
				t.Errorf("%s by %+v: the peak is %v, want %v; it says %q", text, g, peakA, c.peakA, saidOf(f))
			}
			if !near(f.Program.Advance(), p.Advance(), g.rounding/2) || f.Program.Jumps() != nil {
				t.Errorf("%s by %+v: advance %v, jumps %v", text, g, f.Program.Advance(), f.Program.Jumps())
			}
			if g.noise+g.angleNoiseDeg == 0 && (f.Residual >= g.rounding || !near(f.Rounding, g.rounding, 1e-15)) {
				t.Errorf("%s by %+v: rounding %v, residual %v", text, g, f.Rounding, f.Residual)
			}
			for x := c.dwellDeg - 12; c.dwellDeg > 0 && x <= c.dwellDeg+12; x++ {
				if s := stateAt(t, f.Program, x); s != (cam.State{S: s.S}) {
					t.Fatalf("%s by %+v: the dwell has %+v at %v°", text, g, s, x)
				}
			}
		}
	}
}

func TestAFitSaysWhatItFound(t *testing.T) {
	points := gauge{stepDeg: 1, rounding: 1e-4, noise: 0.002}.read(t, program(t, cycloids))[:360]
	f := fitOf(t, points, 0)
	worst := 0.0
	for _, p := range points {
		worst = max(worst, math.Abs(stateAt(t, f.Program, p.AngleDeg).S-p.Position))
	}
	if !near(f.NoiseRMS, 0.002, 0.0003) || f.Residual != worst || !strings.Contains(f.Assumptions[0].Taken, "mm RMS") {
		t.Errorf("noise %v, residual %v of %v: %v", f.NoiseRMS, f.Residual, worst, f.Assumptions)
	}
	// A flat follower's cam has the radius base + s + s″, which is least where cos 2πt = −1/15.
	const least = 0.75 - 0.0106 // t
	want, got := 10*(least+15*math.Sin(2*math.Pi*least)/(2*math.Pi)), 0.0
	for x := 0.0; x < 360; x += 0.5 {
		s := stateAt(t, f.Program, x)
		got = min(got, s.S+s.A)
	}
	if !near(got, want, 0.05*-want) {
		t.Errorf("s + s″ is %v at least, want %v", got, want)
	}
	checkStored(t, f.Program)
}

func TestAFitSaysWhatItDoubts(t *testing.T) {
	const harmonics = "dwell 13, rise 10 85 harmonic, dwell 40, fall 10 75 harmonic, dwell"
	dial := gauge{stepDeg: 1, rounding: 0.01}
	for _, c := range []struct {
		text string
		gauge
		slips      []int
		says, near string
	}{
		{cycloids, dial, nil, "noise", ""},
		{cycloids, gauge{stepDeg: 10}, nil, "shape-kept", ""},
		{cycloids, dial, []int{47, 220}, "noise stray-point stray-point unsure-peak", "220°"},
		{cycloids, dial, []int{47, 48}, "noise unsure-peak", "at 4"},
		{harmonics, gauge{stepDeg: 12}, nil, "shape-kept unsure-peak", ""},
	} {
		points := c.read(t, program(t, c.text))
		for _, i := range c.slips {
			points[i].Position += 0.5
		}
		if f := fitOf(t, points, 0); saidOf(f) != c.says || !strings.Contains(fmt.Sprint(f.Notes), c.near) {
			t.Errorf("%+v: says %q, %v", c, saidOf(f), f.Notes)
		}
	}
}

func TestAFitFindsStepsBetweenPoints(t *testing.T) {
	for _, text := range []string{
		"dwell 13.4, rise 10 85 harmonic, dwell 40.3, fall 10 110 harmonic, dwell",
		"dwell 13.4, rise 10 85 parabolic, dwell 40.3, fall 10 110 parabolic, dwell",
		"dwell 16, rise 15 111 harmonic, fall 15 65 harmonic, dwell",
		"dwell 13.4, rise 10 85 MS, dwell 40.3, fall 10 110 cycloid, dwell", // which has none
	} {
		p := program(t, text)
		_, _, want := rangeAndPeak(t, p)
		for _, g := range []gauge{{stepDeg: 2}, {stepDeg: 2, rounding: 1e-4}, {stepDeg: 0.5, rounding: 1e-4}} {
			f := fitOf(t, g.read(t, p), 0)
			_, _, peakA := rangeAndPeak(t, f.Program)
			together := func(a, b cam.Jump) bool { return near(a.AngleDeg, b.AngleDeg, 0.2) }
			if !near(peakA, want, 0.03*want) || !slices.EqualFunc(f.Program.Jumps(), p.Jumps(), together) {
				t.Errorf("%s by %+v: peak %v, want %v; jumps %v", text, g, peakA, want, f.Program.Jumps())
			}
		}
	}
}

func TestAFitTakesNoSteepStartForAStep(t *testing.T) {
	for text, rounding := range map[string]float64{
		"dwell 10, rise 17 63 MS, dwell 40, fall 17 74 MS, dwell":                                   0.01,
		"dwell 10, rise 17 63 one-dwell-cycloidal, dwell 40, fall 17 74 one-dwell-cycloidal, dwell": 0.001,
	} {
		p := program(t, text)
		got := fitOf(t, gauge{stepDeg: 1, rounding: rounding}.read(t, p), 0).Program.Jumps()
		if len(got) != len(p.Jumps()) {
			t.Errorf("%s: jumps %v, want %v", text, got, p.Jumps())
		}
	}
}

func TestReadingsInInchesKeepTheirRoundingInMillimetres(t *testing.T) {
	points := gauge{stepDeg: 4, rounding: 0.0254}.read(t, program(t, cycloids))
	for i, p := range points {
		points[i].Position = math.Round(p.Position*1000) / 1000
	}
	f := fitOf(t, points, 0)
	if _, _, peakA := rangeAndPeak(t, f.Program); f.Rounding != 0.0254 || !near(peakA, 80/math.Pi, 0.05*80/math.Pi) {
		t.Errorf("rounding %v, peak %v", f.Rounding, peakA)
	}
	// Each of these few levels is a whole number of thousandths of an inch, by chance.
	points = points[:24]
	for i := range points {
		points[i] = cam.Point{AngleDeg: 15 * float64(i), Position: []float64{0, 0.025, 0.051, 0.025}[i%4]}
	}
	if f := fitOf(t, points, 0); f.Rounding > 0.001 {
		t.Errorf("three levels: rounding %v", f.Rounding)
	}
}

func TestAFitKeepsItsTolerance(t *testing.T) {
	points := gauge{stepDeg: 2, rounding: 0.01}.read(t, program(t, cycloids))
	jerkBefore := math.Inf(1)
	for _, tolerance := range []float64{0.001, 0.004, 0.02, 0.2} {
		f := fitOf(t, points, tolerance)
		peaks, err := f.Program.Peaks(60)
		if err != nil || f.Residual > tolerance || f.Residual < tolerance/2 || peaks.Jm() > jerkBefore {
			t.Errorf("within %v: residual %v, jerk %v after %v, %v", tolerance, f.Residual, peaks.Jm(), jerkBefore, err)
		}
		jerkBefore = peaks.Jm()
	}
}

func TestAnExactTableLosesNothing(t *testing.T) {
	const lobe = "rise 8 70 double harmonic, fall 8 70 double harmonic reversed, dwell"
	for _, c := range []struct {
		text            string
		stepDeg, shareA float64 // the error allowed in A, as a share of its peak
	}{
		{cycloids, 1, 1e-5},
		{cycloids, 10, 0.01},
		{"rise 10 90 mcv50, dwell 90, fall 10 90 MT, dwell", 5, 0.35},
		{"rise 8 70 harmonic, fall 8 70 harmonic, dwell", 10, 0.02}, // with its steps
		{"rise 10 60 poly5, fall 10 90 poly5, dwell", 2, 0.2},       // a step in jerk is none in acceleration
		{"rise 9 90 cv, dwell 90, fall 9 90 cv, dwell", 1, 0},       // round numbers, but not rounded
		{"dwell 5, " + lobe, 2, 1e-3},                               // two points beside the peak
		{"dwell 3, " + lobe, 4, 0.02},                               // the peak is on none
		{"rise 10 90 parabolic, dwell 90, fall 10 90 parabolic, dwell", 1, 1e-6},
		{"rise 10 60 harmonic, fall 10 120 harmonic, dwell", 5, 0.01},
		{"rise 10 90 one-dwell-cycloidal, dwell 90, fall 10 90 MS, dwell", 2, 0.01}, // a step at only one end
		{"index 60 200 poly5, dwell", 5, 1e-9},
	} {
		p := program(t, c.text)
		f := fitOf(t, gauge{stepDeg: c.stepDeg}.read(t, p), 0)
		if f.Residual != 0 || f.Assumptions != nil || len(f.Program.Jumps()) != len(p.Jumps()) {
			t.Errorf("%s at %v°: residual %v, jumps %v, says %v", c.text, c.stepDeg,
				f.Residual, f.Program.Jumps(), f.Assumptions)
		}
		_, _, peakA := rangeAndPeak(t, p)
		for x := 0.25; x < 360; x += 0.5 {
			if got, want := stateAt(t, f.Program, x), stateAt(t, p, x); !near(got.A, want.A, c.shareA*peakA+1e-6) {
				t.Errorf("%s at %v°: %+v at %v°, want %+v", c.text, c.stepDeg, got, x, want)
				break
			}
		}
		checkStored(t, f.Program)
	}
	// With no dwell and no overshoot there is nothing to mend.
	points := wave(7, 0, 36)
	spline, _ := cam.NewSpline(points)
	if f := fitOf(t, points, 0); f.Program.String() != spline.String() || saidOf(f) != "" {
		t.Errorf("a sine became %v, and it says %q", f.Program, saidOf(f))
	}
}

func TestKeyPointsAreNotOvershot(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		angles := rapid.SliceOfNDistinct(rapid.IntRange(1, 71), 1, 11, rapid.ID).Draw(t, "angles")
		slices.Sort(angles)
		points := []cam.Point{{}}
		for _, a := range append(angles, 72) {
			points = append(points,
				cam.Point{AngleDeg: 5 * float64(a), Position: float64(rapid.IntRange(0, 9).Draw(t, "lift"))})
		}
		p := fitOf(t, points, 0).Program
		for i, to := range points[1:] {
			from := points[i]
			for k := range 21 {
				got := stateAt(t, p, from.AngleDeg+(to.AngleDeg-from.AngleDeg)*float64(k)/20).S
				low, high := min(from.Position, to.Position), max(from.Position, to.Position)
				if got < low-1e-6 || got > high+1e-6 || k == 0 && !near(got, from.Position, 1e-12) {
					t.Fatalf("%v between %+v and %+v", got, from, to)
				}
			}
		}
	})
}

func TestHowATableEnds(t *testing.T) {
	lobe := gauge{stepDeg: 10, rounding: 1e-4}.read(t, program(t, "rise 8 70 harmonic, fall 8 70 harmonic, dwell"))[:15]
	nearly := gauge{stepDeg: 10, rounding: 1e-4}.read(t, program(t, cycloids))
	nearly[36].Position = 0.002
	drifting := gauge{stepDeg: 1, rounding: 0.01}.read(t, program(t, cycloids))
	for i := 300; i <= 360; i++ {
		drifting[i].Position = 0.02
	}
	for name, c := range map[string]struct {
		points      []cam.Point
		says        string
		high, peakA float64
	}{
		"a lobe and both ends of its base": {
			append(lobe[:15:15], pairs(360, 0)...), "shape-kept", 8, 4 * 18 * 18 / 49.0,
		},
		"a lobe alone":        {lobe, "base-circle shape-kept", 8, 4 * 18 * 18 / 49.0},
		"a lobe about 0°":     {pairs(-45, 0, 0, 5, 45, 0), "base-circle shape-kept", 5, 0},
		"a gap of 2 µm":       {nearly, "closed shape-kept", 10, 80 / math.Pi},
		"a gauge that drifts": {drifting, "closed noise", 10, 80 / math.Pi},
	} {
		f := fitOf(t, c.points, 0)
		low, high, peakA := rangeAndPeak(t, f.Program)
		slack := 1e-12 + f.Residual
		if saidOf(f) != c.says || !near(low, 0, slack) || !near(high, c.high, slack) || f.Program.Advance() != 0 ||
			!near(peakA, cmp.Or(c.peakA, peakA), 0.05*peakA) {
			t.Errorf("%s: from %v to %v, peak %v, advance %v; says %q", name, low,
				high, peakA, f.Program.Advance(), saidOf(f))
		}
	}
	for _, points := range [][]cam.Point{nil, pairs(0, 0, 3.14, 2, 6.28, 0),
		pairs(0, 0, 30, 4, 60, 8), pairs(0, 0, 0, 1)} {
		if _, err := cam.FitPoints(points, cam.FitOptions{}); !errors.Is(err, cam.ErrInput) {
			t.Errorf("%v: %v", points, err)
		}
	}
}

func TestAnyTableIsFittedWithinItsTolerance(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		g := gauge{
			stepDeg:  rapid.SampledFrom([]float64{90, 30, 15, 10, 6}).Draw(t, "step"),
			rounding: rapid.SampledFrom([]float64{0, 0.01, 1}).Draw(t, "rounding"),
			noise:    rapid.SampledFrom([]float64{0, 0.01}).Draw(t, "noise"),
		}
		tolerance := rapid.SampledFrom([]float64{0, 0.02, 3}).Draw(t, "tolerance")
		f := fitOf(t, g.read(t, camtest.Program().Draw(t, "program")), tolerance)
		if tolerance > 0 && f.Residual > tolerance*(1+1e-9) {
			t.Fatalf("the residual is %v", f.Residual)
		}
		if again := program(t, f.Program.String()); stateAt(t, again, 77) != stateAt(t, f.Program, 77) {
			t.Fatalf("%v comes back as %v", f.Program, again)
		}
	})
}

func TestPointsWithinKeepTheTolerance(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		p := camtest.Program().Draw(t, "program")
		points, err := p.PointsWithin(0.01)
		table, errTable := cam.NewQuinticSpline(points)
		if err = errors.Join(err, errTable); err != nil {
			t.Fatal(err)
		}
		for x := 0.1; x < 360; x += 0.7 {
			if got, want := stateAt(t, table, x).S, stateAt(t, p, x).S; !near(got, want, 0.01) {
				t.Fatalf("%v at %v°, want %v", got, x, want)
			}
		}
	})
	// The acceleration steps at both ends of these dwells, and the knots of a fit are no joints.
	fitted := fitOf(t, gauge{stepDeg: 1, rounding: 0.01}.read(t, program(t, cycloids)), 0).Program
	for _, p := range []cam.Program{program(t, "rise 10 90 harmonic, dwell 90, fall 10 90 parabolic, dwell"), fitted} {
		points, err := p.PointsWithin(0.001)
		table, _ := cam.NewQuinticSpline(points)
		if err != nil || len(points) > 40 || stateAt(t, table, 110) != (cam.State{S: 10}) {
			t.Errorf("%d points, %v; the dwell has %+v", len(points), err, stateAt(t, table, 110))
		}
	}
}

func TestPointsWithinLeaveOutAJointTooCloseForATable(t *testing.T) {
	points, err := program(t, "rise 1 180 poly5, dwell 0.000002, fall 1 90 poly5, dwell").PointsWithin(0.001)
	_, errTable := cam.NewQuinticSpline(points)
	if err = errors.Join(err, errTable); err != nil || len(points) != 4 {
		t.Errorf("%v, %v; want points at 0°, 180°, 270° and 360°", points, err)
	}
}

func TestNoiseThatOutrunsTheMotionSplitsNoDwell(t *testing.T) {
	// From one point to the next the follower moves by 0.02 at most.
	dwells := 0
	for _, s := range fitOf(t, gauge{stepDeg: 0.1, noise: 0.05}.read(t, program(t, cycloids)), 0).Program.Segments() {
		if s.Stroke == 0 {
			dwells++
		}
	}
	if dwells != 2 {
		t.Errorf("%d dwells, want 2", dwells)
	}
}

func BenchmarkFitPoints(b *testing.B) {
	for _, g := range []gauge{{noise: 0.002, rounding: 1e-4}, {}} {
		for _, n := range []int{10_000, 100_000} {
			g.stepDeg = 360 / float64(n)
			points := g.read(b, program(b, cycloids))[:n]
			b.Run(fmt.Sprintf("noise=%v/%d", g.noise, n), func(b *testing.B) {
				for b.Loop() {
					fitOf(b, points, 0)
				}
			})
		}
	}
}
