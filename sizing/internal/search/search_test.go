package search

import (
	"math"
	"testing"
)

func TestEdge(t *testing.T) {
	between := func(x float64) bool { return x >= 0.3 && x <= 70 }
	for to, want := range map[float64]float64{1e6: 70, 1e-6: 0.3} {
		if inside, outside := Edge(between, 1, to, 4, 1e-6); !between(inside) || between(outside) ||
			math.Abs(inside/want-1) > 1e-6 {
			t.Errorf("towards %v: %v and %v", to, inside, outside)
		}
	}
	if inside, outside := Edge(between, 1, 50, 4, 1e-6); inside != 50 || outside != 50 {
		t.Errorf("with no edge: %v and %v", inside, outside)
	}
}

func TestLeast(t *testing.T) {
	for _, valley := range []float64{1e-3, 0.011, 1, 37, 9000, 1e6} {
		at, atEnd := Least(func(x float64) float64 { return max(x/valley, valley/x) }, 0.01, 1e4, 4,
			func(_, doubt float64) bool { return doubt < 1+1e-4 })
		if want := min(max(valley, 0.01), 1e4); math.Abs(at/want-1) > 1e-4 || atEnd != (want != valley) {
			t.Errorf("a valley at %v is found at %v, %v", valley, at, atEnd)
		}
	}
}

func TestCrossingTakesFewTrials(t *testing.T) {
	trials := 0
	f := func(x float64) float64 {
		trials++
		return max(0.3/x, 0.2, math.Hypot(x/140, x*x/4900*math.Sqrt(0.75)))
	}
	for to, want := range map[float64]float64{1e6: 70, 1e-6: 0.3, 50: 50} {
		trials = 0
		if got := Crossing(f, 1, to, 4); math.Abs(got/want-1) > 1e-6 || trials > 16 {
			t.Errorf("towards %v: %v after %d trials", to, got, trials)
		}
	}
}

func TestLeastTriesEveryValley(t *testing.T) {
	// The scan lands in the shallow valley at 4, and steps over the deep one at 128.
	f := func(x float64) float64 { return min(max(x/4, 4/x), 0.9*max(x/128, 128/x)) }
	at, _ := Least(f, 1, 1e4, 4, func(_, doubt float64) bool { return doubt < 1+1e-4 })
	if math.Abs(at/128-1) > 1e-4 {
		t.Errorf("got %v", at)
	}
}
