package life_test

import (
	"errors"
	"math"
	"testing"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/life"
	"pgregory.net/rapid"
)

func TestPowerMeansFollowTheirFormula(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		p := rapid.OneOf(rapid.Float64Range(0.01, 100), rapid.SampledFrom([]float64{1, 2, 3, 10.0 / 3})).Draw(t, "p")
		// The scale takes the sums past both ends of float64.
		scale := rapid.SampledFrom([]float64{1, 1e-200, 1e200}).Draw(t, "scale")
		number := rapid.Float64Range(0.1, 10)
		var phases []life.Phase
		var byTurns, turns, byTime, time float64
		for range rapid.IntRange(1, 6).Draw(t, "phases") {
			load, speed, timeS := number.Draw(t, "load"), number.Draw(t, "speed"), number.Draw(t, "time")
			phases = append(phases, life.Phase{Load: -load * scale, Speed: speed, TimeS: timeS})
			byTurns, turns = byTurns+speed*timeS*math.Pow(load, p), turns+speed*timeS
			byTime, time = byTime+timeS*math.Pow(load, p), time+timeS
		}
		near(t, "by revolutions", must(life.PowerMean(phases, p)), scale*math.Pow(byTurns/turns, 1/p), 1e-10)
		near(t, "by time", must(life.PowerMeanByTime(phases, p)), scale*math.Pow(byTime/time, 1/p), 1e-10)
	})
}

func TestPowerOutOfRange(t *testing.T) {
	for _, p := range []float64{0, -3, 101, math.NaN(), math.Inf(1)} {
		_, err := life.PowerMean([]life.Phase{{Load: 1, Speed: 1, TimeS: 1}}, p)
		if input, ok := errors.AsType[*life.InputError](err); !ok || input.Field != "p" {
			t.Errorf("p = %v: %v", p, err)
		}
	}
}
