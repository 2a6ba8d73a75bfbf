package cam_test

import (
	"encoding/json"
	"errors"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
	"github.com/camdrive/camdrive/internal/seeded"
)

var inf = math.Inf(1)

func checkPeaks(t failer, label any, got cam.Peaks, want [9]float64) {
	t.Helper()
	for i, x := range peakFields(got) {
		if !math.IsNaN(want[i]) &&
			(math.IsInf(want[i], 0) && x != want[i] || !near(x, want[i], 1e-9*max(1, math.Abs(want[i])))) {
			t.Fatal(label, ": peak ", i, " is ", x, ", want ", want[i])
		}
	}
}

func TestPeaksMatchClosedForms(t *testing.T) {
	const pi = math.Pi
	root3, none := math.Sqrt(3), math.NaN() // none: no closed form
	msA, mtA := 4*pi*pi/(pi+4), 8*pi/(pi+2)
	for name, want := range map[string][9]float64{
		"constant-velocity": {1, inf, -inf, inf, -inf, inf, -inf, 1, 1},
		"parabolic":         {2, 4, -4, inf, -inf, 8, -8, 4, 4 * math.Sqrt(6) / 9},
		"harmonic": {
			pi / 2, pi * pi / 2, -pi * pi / 2, inf, -pi * pi * pi / 2, pi * pi * pi / 8,
			-pi * pi * pi / 8, pi * pi / 4, 3 * root3 * pi / 16,
		},
		"cycloidal": {
			2, 2 * pi, -2 * pi, 4 * pi * pi, -4 * pi * pi, 1.5 * root3 * pi, -1.5 * root3 * pi, 4, none,
		},
		"constant-jerk": {2, 8, -8, 32, -32, 32 * math.Sqrt(6) / 9, -32 * math.Sqrt(6) / 9, 4, none},
		"modified-sine": {
			msA / pi, msA, -msA, 4 * pi * msA, -4 * pi * msA / 3, none, none, msA * msA / pi / pi, none,
		},
		"modified-trapezoid": {2, mtA, -mtA, 4 * pi * mtA, -4 * pi * mtA, none, none, 4, none},
		"polynomial-345":     {1.875, 10 / root3, -10 / root3, 60, -30, none, none, 1.875 * 1.875, none},
		"polynomial-4567": {
			2.1875, 16.8 / math.Sqrt(5), -16.8 / math.Sqrt(5), 42, -52.5, none, none, 2.1875 * 2.1875, none,
		},
	} {
		checkPeaks(t, name, peaksOf(t, byName(t, name), cam.BothDwells), want)
	}
}

func TestJerkDependsOnTheDwells(t *testing.T) {
	oneDwell := byName(t, "one-dwell-cycloidal")
	for _, c := range []struct {
		law      cam.Law
		infinite [5]bool // by Dwells value
	}{
		{byName(t, "MS"), [5]bool{}},
		{byName(t, "harmonic"), [5]bool{true, true, true, true, false}},
		{byName(t, "parabolic"), [5]bool{true, true, true, true, true}},
		{byName(t, "constant-velocity"), [5]bool{true, true, true, true, true}},
		{byName(t, "no-dwell-mcv"), [5]bool{false, true, true, true, false}},
		{oneDwell, [5]bool{false, true, false, true, false}},
		{cam.Reverse(oneDwell), [5]bool{false, true, true, false, false}},
		{foreign(oneDwell), [5]bool{true, true, false, true, false}},
	} {
		for dwells, want := range c.infinite {
			if jm := peaksOf(t, c.law, cam.Dwells(dwells)).Jm(); math.IsInf(jm, 1) != want {
				t.Errorf("%v with dwells %d: Jm = %v", c.law, dwells, jm)
			}
		}
	}
}

func TestBalancedLawsBrakeByTheirRatio(t *testing.T) {
	for name, m := range map[string]float64{"trapecloid": 1, "one-dwell-modified-trapezoid": 1,
		"one-dwell-modified-trapezoid-2-3": 2.0 / 3} {
		if p := peaksOf(t, byName(t, name), cam.AsDesigned); !near(-p.AmMin/p.AmMax, m, 1e-12) {
			t.Errorf("%s: accelerations %v and %v, want a ratio of %v", name, p.AmMax, p.AmMin, m)
		}
	}
}

func TestNoSampleExceedsAPeak(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		law := camtest.Law().Draw(t, "law")
		p := peaksOf(t, law, cam.AsDesigned)
		for i := range 3001 {
			s := law.At(float64(i) / 3000)
			for k, c := range [][3]float64{
				{s.V, 0, p.Vm}, {s.A, p.AmMin, p.AmMax}, {s.J, p.JmMin, p.JmMax},
				{s.A * s.V, p.AVmMin, p.AVmMax}, {s.V * s.V, 0, p.VVm}, {s.S * s.V, 0, p.SVm},
			} {
				if slack := 1e-12 * max(1, math.Abs(c[0])); c[0] < c[1]-slack || c[0] > c[2]+slack {
					t.Fatalf("quantity %d is %v at point %d, outside [%v, %v]", k, c[0], i, c[1], c[2])
				}
			}
		}
	})
}

func TestACallersLawHasTheSamePeaks(t *testing.T) {
	for _, name := range cam.Names() {
		law := byName(t, name)
		checkPeaks(t, name, peaksOf(t, foreign(law), cam.NoDwell), peakFields(peaksOf(t, law, cam.NoDwell)))
	}
	seeded.Check(t, func(t *rapid.T) {
		law, dwells := camtest.Law().Draw(t, "law"), cam.Dwells(rapid.IntRange(1, 4).Draw(t, "dwells"))
		checkPeaks(t, law, peaksOf(t, foreign(law), dwells), peakFields(peaksOf(t, law, dwells)))
	})
}

func TestBadLawsAreRefused(t *testing.T) {
	ms := byName(t, "MS")
	spoilt := func(from, to float64, spoil func(*cam.State)) cam.Law {
		return lawFunc(func(t float64) cam.State {
			s := ms.At(t)
			if t >= from && t <= to {
				spoil(&s)
			}
			return s
		})
	}
	for name, law := range map[string]cam.Law{
		"nil":                 nil,
		"reversed nil":        cam.Reverse(nil),
		"ends at 2":           spoilt(0, 1, func(s *cam.State) { s.S *= 2 }),
		"jumps at mid-stroke": spoilt(0.5, 0.9, func(s *cam.State) { s.S += 1e-3 }),
		"no velocity":         spoilt(0, 1, func(s *cam.State) { s.V = 0 }),
		"A of the wrong sign": spoilt(0.5, 0.7, func(s *cam.State) { s.A = -s.A }),
		"NaN inside":          spoilt(0.3, 0.4, func(s *cam.State) { s.V = math.NaN() }),
	} {
		_, peaks := cam.PeaksOf(law, cam.BothDwells)
		_, vibration := cam.Move{Law: law, Stroke: 1, TimeS: 1}.ResidualVibration(0.1, 0)
		_, program := cam.NewProgram(cam.Segment{Law: law, Stroke: 1, AngleDeg: 180},
			cam.Segment{Law: ms, Stroke: -1, AngleDeg: 180})
		for _, err := range []error{peaks, vibration, program} {
			if !errors.Is(err, cam.ErrLaw) {
				t.Errorf("%s: got %v, want ErrLaw", name, err)
			}
		}
	}
}

func TestPeaksJSON(t *testing.T) {
	p := cam.Peaks{Vm: 2, AmMax: 4, AmMin: -4, JmMax: inf, JmMin: -inf, AVmMax: 8, AVmMin: -8, VVm: 4, SVm: 1.5}
	const want = `{"vm":2,"am_max":4,"am_min":-4,"jm_max":null,"jm_min":null,` +
		`"avm_max":8,"avm_min":-8,"vvm":4,"svm":1.5}`
	text, err := json.Marshal(p)
	if err != nil || string(text) != want {
		t.Fatalf("got %s, %v", text, err)
	}
	var back cam.Peaks
	if err := json.Unmarshal(text, &back); err != nil || back != p {
		t.Errorf("read back %+v, %v", back, err)
	}
}
