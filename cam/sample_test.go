package cam_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/camtest"
	"github.com/camdrive/camdrive/internal/seeded"
)

// plainModifiedSine is the textbook's three formulas, with one Sincos a point.
func plainModifiedSine(t float64) cam.State {
	const (
		pi = math.Pi
		k  = 1 / (4 + pi)
	)
	if t >= 1.0/8 && t < 7.0/8 {
		sin, cos := math.Sincos(4*pi/3*t + pi/3)
		return cam.State{S: k * (2 + pi*t - 9.0/4*sin), V: k * pi * (1 - 3*cos),
			A: 4 * k * pi * pi * sin, J: 16.0 / 3 * k * pi * pi * pi * cos}
	}
	offset := 0.0
	if t >= 7.0/8 {
		offset = 4
	}
	sin, cos := math.Sincos(4 * pi * t)
	return cam.State{S: k * (offset + pi*t - sin/4), V: k * pi * (1 - cos),
		A: 4 * k * pi * pi * sin, J: 16 * k * pi * pi * pi * cos}
}

func checkSample(t failer, law cam.Law, n int) {
	t.Helper()
	dst, size := make([]cam.State, n), sampledSize(law)
	cam.Sample(law, dst)
	for i, s := range dst {
		want := fields(law.At(float64(i) / float64(max(n-1, 1))))
		for k, got := range fields(s) {
			if !near(got, want[k], 1e-12*size[k]) {
				t.Fatal(law, ": derivative ", k, " at point ", i, " of ", n, " is ", got, ", want ", want[k])
			}
		}
	}
}

func TestSampleEqualsAt(t *testing.T) {
	for _, name := range cam.Names() {
		for _, n := range []int{0, 1, 2, 3, 9, 11, 361, 20001} {
			checkSample(t, byName(t, name), n)
		}
	}
	narrow, err := cam.Universal([6]float64{1e-9, 0.3, 0.3001, 0.5, 0.504, 0.996})
	if err != nil {
		t.Fatal(err)
	}
	checkSample(t, narrow, 1_000_001)
	checkSample(t, overshoot, 101)
	for _, name := range []string{
		"MS", "MT", "cycloidal", "harmonic", "poly3", "poly5", "poly7", "double-harmonic",
		"double-harmonic reversed", "polynomial v0=3 a0=-90 v1=3 a1=90",
		// the last is Chebyshev's
		"polynomial v0=0 a0=0 j0=0 p0=0 v1=0 a1=0 j1=0 p1=0",
		"polynomial v0=49 a0=-1568 j0=37632 v1=49 a1=1568 j1=37632",
	} {
		for _, n := range []int{400, 50_001, 400_000} {
			checkSample(t, byName(t, name), n)
		}
	}
	seeded.Check(t, func(t *rapid.T) {
		checkSample(t, camtest.Law().Draw(t, "law"), rapid.IntRange(2, 5000).Draw(t, "points"))
	})
}

func TestSampleAndAtAllocateNothing(t *testing.T) {
	dst := make([]cam.State, 100)
	for _, name := range cam.Names() {
		law := cam.Reverse(byName(t, name))
		if n := testing.AllocsPerRun(5, func() { cam.Sample(law, dst); dst[0] = law.At(0.3) }); n != 0 {
			t.Errorf("%s: %v allocations", name, n)
		}
	}
}

func BenchmarkSample(b *testing.B) {
	law, dst := byName(b, "modified-sine"), make([]cam.State, 1000)
	run := func(name string, fill func()) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				fill()
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/float64(len(dst)), "ns/point")
		})
	}
	step := 1 / float64(len(dst)-1)
	run("Sample", func() { cam.Sample(law, dst) })
	run("PlainSincos", func() {
		for i := range dst {
			dst[i] = plainModifiedSine(float64(i) * step)
		}
	})
	run("At", func() {
		for i := range dst {
			dst[i] = law.At(float64(i) * step)
		}
	})
}
