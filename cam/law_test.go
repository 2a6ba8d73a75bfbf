package cam_test

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
	"github.com/camdrive/camdrive/internal/seeded"
)

func TestLawsMatchTheirTextbookForms(t *testing.T) {
	const pi = math.Pi
	for name, s := range map[string]func(t float64) float64{
		"constant-velocity": func(t float64) float64 { return t },
		"harmonic":          func(t float64) float64 { return (1 - math.Cos(pi*t)) / 2 },
		"cycloidal":         func(t float64) float64 { return t - math.Sin(2*pi*t)/(2*pi) },
		"double-harmonic":   func(t float64) float64 { return ((1 - math.Cos(pi*t)) - (1-math.Cos(2*pi*t))/4) / 2 },
		"modified-sine":     func(t float64) float64 { return plainModifiedSine(t).S },
		"polynomial-345": func(t float64) float64 {
			return 10*math.Pow(t, 3) - 15*math.Pow(t, 4) + 6*math.Pow(t, 5)
		},
		"polynomial-4567": func(t float64) float64 {
			return 35*math.Pow(t, 4) - 84*math.Pow(t, 5) + 70*math.Pow(t, 6) - 20*math.Pow(t, 7)
		},
		"parabolic": func(t float64) float64 {
			if t < 0.5 {
				return 2 * t * t
			}
			return 1 - 2*(1-t)*(1-t)
		},
	} {
		law := byName(t, name)
		for i := range 1001 {
			x := float64(i) / 1000
			if got := law.At(x).S; !near(got, s(x), 1e-13) {
				t.Fatalf("%s: S(%v) = %v, want %v", name, x, got, s(x))
			}
		}
	}
}

func TestNames(t *testing.T) {
	for alias, want := range map[string]string{
		"MS": "modified-sine", "ms": "modified-sine", " Modified  Sine ": "modified-sine", "Mt": "modified-trapezoid",
		"MCV": "mcv50", "MCV25": "mcv25", "MCV12.5": "mcv12.5", "Ferguson IV": "asymmetric-modified-trapezoid",
	} {
		if got := fmt.Sprint(byName(t, alias)); got != want {
			t.Errorf("ByName(%q) is %s, want %s", alias, got, want)
		}
	}
	for _, name := range cam.Names() {
		if got := fmt.Sprint(byName(t, strings.ToUpper(name))); got != name {
			t.Errorf("ByName(%q) is %s", name, got)
		}
	}
	for _, name := range []string{"", "sine", "ms2", "\xff"} {
		if law, err := cam.ByName(name); law != nil || !errors.Is(err, cam.ErrUnknownLaw) {
			t.Errorf("ByName(%q) = %v, %v", name, law, err)
		}
	}
}

func TestEndsAndOutside(t *testing.T) {
	for _, name := range cam.Names() {
		for _, law := range []cam.Law{byName(t, name), cam.Reverse(byName(t, name)),
			cam.Reverse(foreign(byName(t, name)))} {
			first, last := law.At(0), law.At(1)
			if first.S != 0 || last.S != 1 || name != "constant-velocity" && (first.V != 0 || last.V != 0) {
				t.Errorf("%s goes from %+v to %+v, want exact rest at 0 and 1", name, first, last)
			}
			for _, d := range []float64{1e-15, 1, 1e308, math.Inf(1)} {
				if law.At(-d) != (cam.State{}) || law.At(1+d) != (cam.State{S: 1}) {
					t.Errorf("%s moves %v outside [0, 1]", name, d)
				}
			}
			if s := law.At(math.NaN()); !math.IsNaN(s.S) {
				t.Errorf("%s at NaN is %+v", name, s)
			}
		}
	}
}

func TestABreakpointBelongsToTheSpanItBegins(t *testing.T) {
	parabolic := byName(t, "parabolic")
	for _, law := range []cam.Law{parabolic, cam.Reverse(parabolic)} {
		for x, want := range map[float64]float64{0: 4, math.Nextafter(0.5, 0): 4, 0.5: -4, 1: -4} {
			if got := law.At(x).A; got != want {
				t.Errorf("%v: A(%v) = %v, want %v", law, x, got, want)
			}
		}
	}
}

func TestUniversalRefusesBadBreakpoints(t *testing.T) {
	for _, c := range []struct {
		breaks [6]float64
		field  string
	}{
		{[6]float64{-0.1, 0.2, 0.5, 0.5, 0.8, 0.9}, "T1"},
		{[6]float64{0.3, 0.2, 0.5, 0.5, 0.8, 0.9}, "T2"},
		{[6]float64{0.1, 0.2, 0.5, 0.5, math.NaN(), 0.9}, "T5"},
		{[6]float64{0.1, 0.2, 0.5, 0.5, 0.8, 1.1}, "T6"},
		{[6]float64{}, "T3"},
		{[6]float64{0, 0, 5e-324, 0.5, 1, 1}, "T3"},
		{[6]float64{0.1, 0.2, 0.5, 1, 1, 1}, "T4"},
	} {
		var input *cam.InputError
		if _, err := cam.Universal(c.breaks); !errors.As(err, &input) || input.Field != c.field {
			t.Errorf("Universal(%v): %v, want an error about %s", c.breaks, err, c.field)
		}
	}
}

func TestUniversalForgivesRounding(t *testing.T) {
	law, err := cam.Universal([6]float64{0.1, math.Nextafter(0.3, 1), 0.3, 0.3, 0.7, 0.7})
	exact, _ := cam.Universal([6]float64{0.1, 0.3, 0.3, 0.3, 0.7, 0.7})
	if err != nil {
		t.Fatal(err)
	}
	checkPeaks(t, law, peaksOf(t, law, cam.BothDwells), peakFields(peaksOf(t, exact, cam.BothDwells)))
}

// A modified sine averages (π+4)/4π of its peak velocity, and the rest of the
// time runs at the peak.
func TestModifiedConstantVelocity(t *testing.T) {
	for _, share := range []float64{0, 0.125, 0.3, 0.5, 0.9, 0.999999} {
		law, err := cam.ModifiedConstantVelocity(share)
		if err != nil {
			t.Fatal(err)
		}
		want := 1 / (share + (1-share)*(math.Pi+4)/(4*math.Pi))
		for _, x := range []float64{0.5 - share/2, 0.5, 0.5 + share/2} {
			if got := law.At(x).V; !near(got, want, 1e-9) {
				t.Errorf("share %v: V(%v) = %v, want %v", share, x, got, want)
			}
		}
	}
}

func TestLawsRiseFromRestToRest(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		law := camtest.Law().Draw(t, "law")
		first, last := law.At(0), law.At(1)
		steady := strings.HasPrefix(fmt.Sprint(law), "constant-velocity")
		if first.S != 0 || last.S != 1 || !steady && (first.V != 0 || last.V != 0) {
			t.Fatalf("goes from %+v to %+v", first, last)
		}
		for i := range 1000 {
			if a, b := law.At(float64(i)/1000), law.At(float64(i+1)/1000); b.S <= a.S {
				t.Fatalf("S falls from %v to %v at step %d", a.S, b.S, i)
			}
		}
	})
}

func isUniversal(law cam.Law) bool { return strings.HasSuffix(fmt.Sprint(law), "]") }

func TestUniversalIsContinuousAtItsBreakpoints(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		law := camtest.Law().Filter(isUniversal).Draw(t, "law")
		for word := range strings.FieldsSeq(strings.Trim(fmt.Sprint(law), "universal[] ")) {
			x, err := strconv.ParseFloat(word, 64)
			if err != nil {
				t.Fatal(err)
			}
			if a, b := law.At(math.Nextafter(x, -1)), law.At(x); !near(a.S, b.S, 1e-14) || !near(a.V, b.V, 1e-13) {
				t.Fatalf("at %v: %+v then %+v", x, a, b)
			}
		}
	})
}

func TestEachOfVAJIsTheDerivativeOfTheOneBefore(t *testing.T) {
	for _, name := range cam.Names() {
		if err := camtest.TestLaw(byName(t, name)); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
	seeded.Check(t, func(t *rapid.T) {
		if err := camtest.TestLaw(camtest.Law().Draw(t, "law")); err != nil {
			t.Fatal(err)
		}
	})
}

func TestReverseMirrorsTime(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		law := camtest.Law().Draw(t, "law")
		x := (float64(rapid.IntRange(0, 999).Draw(t, "cell")) + 1/math.Pi) / 1000 // on no breakpoint
		s, size := law.At(1-x), sampledSize(law)
		want := [4]float64{1 - s.S, s.V, -s.A, s.J}
		for _, r := range []cam.Law{cam.Reverse(law), cam.Reverse(foreign(law))} {
			twice := fields(cam.Reverse(r).At(1 - x))
			for k, got := range fields(r.At(x)) {
				if !near(got, want[k], 1e-12*size[k]) || !near(twice[k], fields(s)[k], 1e-12*size[k]) {
					t.Fatalf("derivative %d: reversed %v, want %v; twice %v, want %v",
						k, got, want[k], twice[k], fields(s)[k])
				}
			}
		}
	})
}

func TestTimeAtInverts(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		law := camtest.Law().Draw(t, "law")
		s, x := rapid.Float64Range(0, 1).Draw(t, "s"), rapid.Float64Range(0.02, 0.98).Draw(t, "t")
		for _, law := range []cam.Law{law, foreign(law)} {
			if got, err := cam.TimeAt(law, s); err != nil || !near(law.At(got).S, s, 1e-13) {
				t.Fatalf("TimeAt(%v) = %v, %v, where S is %v", s, got, err, law.At(got).S)
			}
			if got, err := cam.TimeAt(law, law.At(x).S); err != nil || !near(got, x, 1e-10) {
				t.Fatalf("TimeAt(S(%v)) = %v, %v", x, got, err)
			}
		}
	})
}

func TestTimeAt(t *testing.T) {
	for _, c := range []struct {
		law     cam.Law
		s, want float64
	}{
		{byName(t, "harmonic"), 0.25, 1.0 / 3},
		{byName(t, "parabolic"), 0.125, 0.25},
		{byName(t, "polynomial-4567"), 0, 0},
		{byName(t, "polynomial-4567"), 1, 1},
		{foreign(byName(t, "polynomial-4567")), 1, 1},
		{overshoot, 1, 0.5},
	} {
		if got, err := cam.TimeAt(c.law, c.s); err != nil || !near(got, c.want, 1e-14) {
			t.Errorf("TimeAt(%v, %v) = %v, %v, want %v", c.law, c.s, got, err, c.want)
		}
	}
}
