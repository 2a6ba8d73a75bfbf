package life_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/camdrive/camdrive/life"
)

// plainMean is the catalog's formula as anyone would first write it.
func plainMean(phases []life.Phase) float64 {
	var wear, turns float64
	for _, p := range phases {
		weight := math.Abs(p.Speed) * p.TimeS
		wear += weight * math.Pow(math.Abs(p.Load), 10.0/3)
		turns += weight
	}
	return math.Pow(wear/turns, 0.3)
}

// trace is a noisy reciprocating move, sampled every millisecond.
func trace() []life.Phase {
	noise := rand.New(rand.NewPCG(1, 2))
	phases := make([]life.Phase, 1_000_000)
	for i := range phases {
		sin, cos := math.Sincos(float64(i) / 500)
		phases[i] = life.Phase{Load: 30*cos + noise.NormFloat64(), Speed: 300 * sin, TimeS: 0.001}
	}
	return phases
}

func TestMillionPhases(t *testing.T) {
	phases := trace()
	near(t, "mean", must(life.MeanLoad(phases)), plainMean(phases), 1e-11)
	for name, mean := range means {
		if n := testing.AllocsPerRun(1, func() { must(mean(phases)) }); n != 0 {
			t.Errorf("%s allocates %v times", name, n)
		}
	}
}

func BenchmarkMeanLoad(b *testing.B) {
	phases := trace()
	b.Run("math.Pow", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			plainMean(phases)
		}
	})
	b.Run("MeanLoad", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			must(life.MeanLoad(phases))
		}
	})
}
