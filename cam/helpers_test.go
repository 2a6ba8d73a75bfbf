package cam_test

import (
	"math"

	"github.com/camdrive/camdrive/cam"
)

// failer is what *testing.T, *testing.B and *rapid.T share.
type failer interface {
	Helper()
	Fatal(args ...any)
}

func near(got, want, tolerance float64) bool {
	return got == want || math.Abs(got-want) <= tolerance
}

func byName(t failer, name string) cam.Law {
	t.Helper()
	law, err := cam.ByName(name)
	if err != nil {
		t.Fatal(err)
	}
	return law
}

func peaksOf(t failer, law cam.Law, dwells cam.Dwells) cam.Peaks {
	t.Helper()
	p, err := cam.PeaksOf(law, dwells)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func program(t failer, text string) cam.Program {
	t.Helper()
	p, err := cam.ParseProgram(text)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// lawFunc is a caller's own law.
type lawFunc func(t float64) cam.State

func (f lawFunc) At(t float64) cam.State { return f(t) }

// foreign hides a law's spans, so that it is treated as a caller's own.
func foreign(law cam.Law) cam.Law { return lawFunc(law.At) }

// overshoot is a caller's law that passes 1 at t = 1/2 and comes back to it.
var overshoot = lawFunc(func(t float64) cam.State {
	return cam.State{S: t * t * (7 - 6*t), V: t * (14 - 18*t), A: 14 - 36*t, J: -36}
})

func fields(s cam.State) [4]float64 { return [4]float64{s.S, s.V, s.A, s.J} }

func peakFields(p cam.Peaks) [9]float64 {
	return [9]float64{p.Vm, p.AmMax, p.AmMin, p.JmMax, p.JmMin, p.AVmMax, p.AVmMin, p.VVm, p.SVm}
}

// sampledSize returns the greatest magnitude of S, V, A and J on a fine grid, and at least 1.
func sampledSize(law cam.Law) [4]float64 {
	size := [4]float64{1, 1, 1, 1}
	for i := range 4001 {
		for k, x := range fields(law.At(float64(i) / 4000)) {
			size[k] = max(size[k], math.Abs(x))
		}
	}
	return size
}
