package cam_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
	"github.com/camdrive/camdrive/internal/seeded"
)

func stateAt(t failer, p cam.Program, angleDeg float64) cam.State {
	t.Helper()
	s, err := p.At(angleDeg)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestPolynomialsOfTheTextbooks(t *testing.T) {
	for name, coefficients := range map[string][]float64{
		"polynomial-23":                 {2: 3, -2},
		"polynomial-345":                {3: 10, -15, 6},
		"polynomial-4567":               {4: 35, -84, 70, -20},
		"polynomial v0=0 a0=0 v1=0":     {3: 4, -3},
		"polynomial v0=2":               {1: 2, -1},
		"polynomial v1=2 a1=2":          {2: 1},
		"polynomial v0=0 a0=0 reversed": {1: 3, -3, 1},
		"polynomial v0=0 a0=0 j0=0 p0=0 v1=0 a1=0 j1=0 p1=0": {5: 126, -420, 540, -315, 70},
	} {
		law := byName(t, name)
		for x := 0.0; x <= 1; x += 1.0 / 16 {
			var want [4]float64
			for k, c := range coefficients {
				for d := 0; d < 4 && d <= k; d++ {
					want[d] += c * math.Pow(x, float64(k-d))
					c *= float64(k - d)
				}
			}
			if got := fields(law.At(x)); !cmp.Equal(got, want, cmpopts.EquateApprox(0, 1e-9)) {
				t.Errorf("%s at %v: got %v, want %v", name, x, got, want)
			}
		}
	}
	// 7T² − 6T³ first reaches 1 at T = 1/2.
	if got, err := cam.TimeAt(byName(t, "polynomial v0=0 v1=-4"), 1); err != nil || !near(got, 0.5, 1e-12) {
		t.Errorf("an overshoot arrives at %v, %v", got, err)
	}
	if _, err := cam.Polynomial(make([]float64, 5), nil); !errors.Is(err, cam.ErrInput) {
		t.Errorf("five conditions: %v", err)
	}
}

func TestABlendLeavesNoStep(t *testing.T) {
	for _, text := range []string{
		"rise 5 40 blend, rise 20 80 constant-velocity, rise 5 40 blend, fall 30 150 blend, dwell",
		"index 100 100 constant-velocity, blend 260 260",
		"blend -20 100, rise 20 260 harmonic",
		"blend 0 60, rise 9 120 cv, blend 0 60, fall 9 120 cv",
		"blend 0 360",
	} {
		p := program(t, text)
		for _, joint := range p.JointsDeg() {
			before, after := stateAt(t, p, joint-1e-9), stateAt(t, p, joint)
			if before.J = after.J; !cmp.Equal(before, after, cmpopts.EquateApprox(0, 1e-6)) || p.Jumps() != nil {
				t.Errorf("%q at %v°: %v meets %v; jumps %v", text, joint, before, after, p.Jumps())
			}
		}
		if again, err := cam.NewAdvancing(p.Advance(), p.Segments()...); err != nil ||
			stateAt(t, again, 33) != stateAt(t, p, 33) {
			t.Errorf("%q differs when built from its segments: %v", text, err)
		}
	}
	// Out at 4.5 a unit of time and back is 4.5·(T − 2T³ + T⁴), which is 45/32 at its middle.
	p := program(t, "blend 0 60, rise 9 120 cv, blend 0 60, fall 9 120 cv")
	if got, err := p.Peaks(60); err != nil || !near(got.SMax, 9+45.0/32, 1e-12) ||
		!near(got.SMin, -45.0/32, 1e-12) || math.IsInf(got.Jm(), 0) {
		t.Errorf("overshoot: %+v, %v", got, err)
	}
	if _, err := p.Segments()[0].Move(60); !errors.Is(err, cam.ErrLaw) {
		t.Errorf("a blend of no stroke moves on its own: %v", err)
	}
}

func TestTheReverseOfABlendKeepsTheShapeThatItTook(t *testing.T) {
	if cam.Reverse(cam.Blend()) != cam.Blend() {
		t.Error("a blend with no neighbours has a reverse of its own")
	}
	// This one runs from rest to 1/3 mm per degree, which is V = 2.
	shaped := program(t, "blend 10 60, index 40 120 cv, blend 10 60, dwell").Segments()[0].Law
	back := byName(t, fmt.Sprint(cam.Reverse(shaped)))
	if !near(back.At(0).V, 2, 1e-12) || back.At(1).V != 0 {
		t.Errorf("%v runs from %+v to %+v", back, back.At(0), back.At(1))
	}
}

func TestProgramPeaks(t *testing.T) {
	const pi = math.Pi
	w := 2 * pi // 60 rpm
	for text, want := range map[string]cam.ProgramPeaks{
		"fall 20 180 harmonic, rise 20 180 harmonic": {
			Peaks: cam.Peaks{
				Vm: 10 * w, AmMax: 10 * w * w, AmMin: -10 * w * w, JmMax: 10 * w * w * w, JmMin: -10 * w * w * w,
				AVmMax: 50 * w * w * w, AVmMin: -50 * w * w * w, VVm: 100 * w * w, SVm: 75 * math.Sqrt(3) * w,
			},
			ARMS: 10 * w * w / math.Sqrt2, SMin: -20,
		},
		"index 1 180 parabolic, dwell": {
			Peaks: cam.Peaks{Vm: 4, AmMax: 16, AmMin: -16, JmMax: inf, JmMin: -inf, AVmMax: 64,
				AVmMin: -64, VVm: 16, SVm: 8 * math.Sqrt(6) / 9},
			ARMS: 16 / math.Sqrt2, SMax: 1,
		},
		"index 3 360 cv": {Peaks: cam.Peaks{Vm: 3, VVm: 9, SVm: 9}, SMax: 3},
		"index 1 180 cv, dwell": {
			Peaks: cam.Peaks{Vm: 2, AmMax: inf, AmMin: -inf, JmMax: inf, JmMin: -inf,
				AVmMax: inf, AVmMin: -inf, VVm: 4, SVm: 2},
			ARMS: inf, SMax: 1,
		},
	} {
		got, err := program(t, text).Peaks(60)
		if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-9, 1e-12)); err != nil || diff != "" {
			t.Errorf("%q: %v\n%s", text, err, diff)
		}
		var back cam.ProgramPeaks
		if data, err := json.Marshal(got); err != nil || json.Unmarshal(data, &back) != nil || back != got {
			t.Errorf("%s came back as %+v, %v", data, back, err)
		}
	}
}

// wave tabulates s = 10·sin θ + advance·θ/360° at uneven steps, with the last point a turn after the first.
func wave(fromDeg, advance float64, cells int) []cam.Point {
	const k = math.Pi / 180
	points := make([]cam.Point, cells+1)
	for i := range points {
		x := fromDeg + 360*(float64(i)+0.3*float64(i%2))/float64(cells)
		sin, cos := math.Sincos(x * k)
		points[i] = cam.Point{AngleDeg: x, Position: 10*sin + advance*x/360,
			Slope: 10*k*cos + advance/360, Curvature: -10 * k * k * sin}
	}
	return points
}

func TestTablesFollowTheCurveThatTheyWereTakenFrom(t *testing.T) {
	const h = 1.3 * 2 * math.Pi / 72
	for name, c := range map[string]struct {
		build func([]cam.Point) (cam.Program, error)
		s, a  float64 // Hall and Meyer's bounds for the spline, and Birkhoff and Priver's for the quintic
	}{
		"spline":  {cam.NewSpline, 10 * 5.0 / 384 * math.Pow(h, 4), 10 * 3.0 / 8 * h * h},
		"quintic": {cam.NewQuinticSpline, 10.0 / 46080 * math.Pow(h, 6), 10.0 / 1920 * math.Pow(h, 4)},
	} {
		for _, fromDeg := range []float64{0, -180, 1, 1e-10, -1e-10, 357} {
			for advance, points := range map[float64][]cam.Point{0: wave(fromDeg, 0, 72)[:72],
				50: wave(fromDeg, 50, 72)} {
				p, err := c.build(points)
				if err != nil || !near(p.Advance(), advance, 1e-12) || p.Jumps() != nil {
					t.Fatalf("%s from %v: advance %v, jumps %v, %v", name, fromDeg, p.Advance(), p.Jumps(), err)
				}
				for x := -400.0; x < 800; x += 0.8 {
					sin := math.Sin(x * math.Pi / 180)
					if got := stateAt(t, p, x); !near(got.S, 10*sin+advance*x/360, c.s) || !near(got.A, -10*sin, c.a) {
						t.Fatalf("%s from %v, advance %v: %+v at %v°", name, fromDeg, advance, got, x)
					}
				}
				checkProgramSample(t, p, 1001)
			}
		}
	}
}

func TestATablesSegmentsMoveAsItDoes(t *testing.T) {
	p := program(t, "point 0 0, point 40 0, point 80 0, point 170 9, point 190 9, point 300 1")
	q, err := cam.NewProgram(p.Segments()...)
	if err != nil || q.Jumps() != nil {
		t.Fatal(q.Jumps(), err)
	}
	for x := 0.5; x < 360; x++ {
		if diff := cmp.Diff(stateAt(t, p, x), stateAt(t, q, x), cmpopts.EquateApprox(0, 1e-8)); diff != "" {
			t.Fatalf("at %v°: %s", x, diff)
		}
	}
}

func TestAProgramOfQuinticsSurvivesItsTable(t *testing.T) {
	p := program(t, "rise 20 120 3-4-5, dwell 60, fall 20 120 3-4-5, dwell")
	points, _ := p.Points(7)
	q, err := cam.NewQuinticSpline(points)
	if err != nil {
		t.Fatal(err)
	}
	for x := 0.5; x < 360; x++ {
		if diff := cmp.Diff(stateAt(t, p, x), stateAt(t, q, x), cmpopts.EquateApprox(0, 1e-9)); diff != "" {
			t.Fatalf("at %v°: %s", x, diff)
		}
	}
	want := []cam.Jump{{StepV: -180 / math.Pi}}
	if got := program(t, "point 0 0 0 0, point 360 5 1 0").Jumps(); !cmp.Equal(got,
		want, cmpopts.EquateApprox(1e-12, 0)) {
		t.Errorf("the seam: got %v, want %v", got, want)
	}
}

func TestBadTables(t *testing.T) {
	for text, want := range map[string]string{
		"point 0 0":                                         "number of points is 1",
		"point 0 0, point 90 1, point 90 2":                 "beyond the 90 before it",
		"point 0 0, point 361 0":                            "at most 360",
		"point 0 0, point 3.14 1, point 6.28 0":             "a whole turn",
		"point 0 0, point 90 9, point 180 18, point 270 27": "a further point at 360",
	} {
		if _, err := cam.ParseProgram(text); !errors.Is(err, cam.ErrInput) || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
	points := wave(0, 0, cam.MaxPoints)
	if _, err := cam.NewSpline(points); !errors.Is(err, cam.ErrInput) {
		t.Errorf("one point too many: %v", err)
	}
	p, err := cam.NewSpline(points[:cam.MaxPoints])
	if got, _ := p.Peaks(30 / math.Pi); err != nil || !near(got.Vm, 10, 1e-9) || !near(got.ARMS, 10/math.Sqrt2, 1e-6) {
		t.Errorf("the longest table: %+v, %v", got, err)
	}
}

func checkProgramSample(t failer, p cam.Program, n int) {
	t.Helper()
	size := [4]float64{1, 1, 1, 1}
	for i := range 3601 {
		for k, x := range fields(stateAt(t, p, float64(i)/10)) {
			size[k] = max(size[k], math.Abs(x))
		}
	}
	dst := make([]cam.State, n)
	if err := p.Sample(dst); err != nil {
		t.Fatal(err)
	}
	for i, s := range dst {
		want := fields(stateAt(t, p, 360*float64(i)/float64(max(n-1, 1))))
		for k, got := range fields(s) {
			if !near(got, want[k], 1e-12*size[k]) {
				t.Fatal(p, ": derivative ", k, " at point ", i, " of ", n, " is ", got, ", want ", want[k])
			}
		}
	}
}

func TestProgramSampleEqualsAt(t *testing.T) {
	for text := range asWritten {
		p, dst := program(t, text), make([]cam.State, 500)
		for _, n := range []int{0, 1, 2, 361, 7201} {
			checkProgramSample(t, p, n)
		}
		if n := testing.AllocsPerRun(5, func() { _ = p.Sample(dst) }); n != 0 {
			t.Errorf("%q: %v allocations", text, n)
		}
	}
	own, _ := cam.NewAdvancing(-3, cam.Segment{AngleDeg: 60}, cam.Segment{Law: overshoot, Stroke: -3, AngleDeg: 300})
	checkProgramSample(t, own, 721)
	seeded.Check(t, func(t *rapid.T) {
		checkProgramSample(t, camtest.Program().Draw(t, "program"), rapid.IntRange(2, 5000).Draw(t, "points"))
	})
}

func BenchmarkProgramSample(b *testing.B) {
	dst := make([]cam.State, 1_000_000)
	run := func(name string, fill func()) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				fill()
			}
		})
	}
	run("Constant", func() {
		for i := range dst {
			dst[i] = cam.State{S: 1, V: 2, A: 3, J: 4}
		}
	})
	for _, law := range []string{"MS", "MT", "cycloidal", "poly5", "poly7", "double-harmonic"} {
		p := program(b, fmt.Sprintf("rise 20 120 %s, dwell 60, fall 20 120 %[1]s, dwell 60", law))
		run(law, func() { _ = p.Sample(dst) })
	}
	p := program(b, "rise 20 120 MS, dwell 60, fall 20 120 MS, dwell 60")
	run("At", func() {
		for i := range dst {
			dst[i], _ = p.At(360 * float64(i) / float64(len(dst)-1))
		}
	})
}

func BenchmarkNewSpline(b *testing.B) {
	for _, n := range []int{10_000, 100_000} {
		points := wave(0, 0, n)[:n]
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				if _, err := cam.NewSpline(points); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
