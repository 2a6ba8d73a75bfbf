package cam_test

import (
	"math"

	"pgregory.net/rapid"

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

// drawBreaks draws valid breakpoints with many empty spans.
func drawBreaks(t *rapid.T) [6]float64 {
	width := rapid.OneOf(rapid.Just(0), rapid.IntRange(1, 140))
	var widths [7]int
	for i := range widths {
		widths[i] = width.Draw(t, "width")
	}
	widths[rapid.IntRange(0, 2).Draw(t, "speeding up")] += 10
	widths[rapid.IntRange(4, 6).Draw(t, "slowing down")] += 10
	total, sum := 0, 0
	for _, w := range widths {
		total += w
	}
	var breaks [6]float64
	for i := range breaks {
		sum += widths[i]
		breaks[i] = float64(sum) / float64(total)
	}
	return breaks
}

// drawLaw draws a universal or a named law, reversed half the time.
func drawLaw(t *rapid.T) cam.Law {
	law, err := cam.Universal(drawBreaks(t))
	if err != nil {
		t.Fatal(err)
	}
	if rapid.IntRange(0, 3).Draw(t, "kind") == 3 {
		law = byName(t, rapid.SampledFrom(cam.Names()).Draw(t, "name"))
	}
	if rapid.Bool().Draw(t, "reversed") {
		return cam.Reverse(law)
	}
	return law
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
