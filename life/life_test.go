package life_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/life"
	"pgregory.net/rapid"
)

type failer interface {
	Helper()
	Errorf(string, ...any)
}

func near(t failer, what string, got, want, relative float64) {
	t.Helper()
	if !(math.Abs(got-want) <= relative*math.Abs(want)) {
		t.Errorf("%s = %v, want %v within a relative %g", what, got, want, relative)
	}
}

func must(v float64, err error) float64 {
	if err != nil {
		panic(err)
	}
	return v
}

func trapezoid(loads, times [3]float64, speed float64) []life.Phase {
	return []life.Phase{{loads[0], speed / 2, times[0]}, {loads[1], speed, times[1]}, {loads[2], speed / 2, times[2]}}
}

func TestWorkedExamples(t *testing.T) {
	const tolerance = 0.0005
	for _, c := range []struct {
		name, printed      string
		phases             []life.Phase
		ratio, ratedNm     float64
		load, speed, hours float64
	}{
		{
			"Kamo rack", "21.8 N·m, 282.4 rpm, 12465 h", trapezoid([3]float64{35, 20, 35}, [3]float64{0.2, 3, 0.2},
				300), 1, 47.7, 21.841, 282.35, 12389,
		},
		{
			"RAS rack", "11.8 N·m, 294.2 rpm, 11479 h", trapezoid([3]float64{30, 10, 30}, [3]float64{0.1, 5, 0.1}, 300),
			1, 25.5, 11.816, 294.23, 11427,
		},
		{
			"ring", "64.5 N·m, 257.1 rpm, 92086 h", trapezoid([3]float64{128.6, 30, 68.6}, [3]float64{0.1, 0.5, 0.1},
				100), 3, 250, 64.473, 257.14, 92200,
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := life.Service{
				Load: must(life.MeanLoad(c.phases)), Speed: c.ratio * must(life.MeanSpeed(c.phases)), LoadFactor: 1.5,
			}
			hours := must(life.Hours(life.Rating{Load: c.ratedNm, Speed: 100, LifeH: 10000}, s))
			t.Logf("%.5g N·m, %.5g rpm, %.0f h; printed %s", s.Load, s.Speed, hours, c.printed)
			near(t, "mean load", s.Load, c.load, tolerance)
			near(t, "mean speed", s.Speed, c.speed, tolerance)
			near(t, "life", hours, c.hours, tolerance)
		})
	}
}

func TestMarginsMatchOtsukasTable(t *testing.T) {
	// As printed, but for 18000 h: the table has 1.192, and 1.8^0.3 is 1.1928.
	printed := []float64{1.000, 1.056, 1.106, 1.151, 1.193, 1.231, 1.316, 1.390, 1.456, 1.516, 1.570, 1.621}
	rows := life.Margins()
	if len(rows) != len(printed) {
		t.Fatalf("%d rows, want %d", len(rows), len(printed))
	}
	for i, row := range rows {
		near(t, "table", row.Margin, printed[i], 0.0005/printed[i])
		near(t, "Margin", must(life.Margin(row.LifeH)), math.Pow(row.LifeH/10000, 0.3), 1e-14)
	}
}

func TestTravel(t *testing.T) {
	// Kamo states both rated lives in hours and in revolutions.
	near(t, "small frames", must(life.Revolutions(15000, 300)), 270e6, 0)
	near(t, "large frames", must(life.Revolutions(10000, 100)), 60e6, 0)
	near(t, "distance", must(life.DistanceKM(10, 2)), 72, 1e-15)
	if got := must(life.DistanceKM(math.Inf(1), 2)); !math.IsInf(got, 1) {
		t.Errorf("an endless life covers %v km", got)
	}
	near(t, "endless, at rest", must(life.Revolutions(math.Inf(1), 0)), 0, 0)
}

func TestStandstill(t *testing.T) {
	phases := []life.Phase{{10, -100, 1}, {-1000, 0, 1}}
	near(t, "by revolutions", must(life.MeanLoad(phases)), 10, 0)
	near(t, "by time", must(life.MeanLoadByTime(phases)), plainMean([]life.Phase{{10, 1, 1}, {1000, 1, 1}}), 1e-14)
	near(t, "speed", must(life.MeanSpeed(phases)), 50, 0)
	near(t, "no load", must(life.MeanLoad([]life.Phase{{0, 1, 1}})), 0, 0)
	for _, s := range []life.Service{{Load: 1}, {Speed: 1}} {
		if got := must(life.Hours(life.Rating{1, 1, 1}, s)); !math.IsInf(got, 1) {
			t.Errorf("life under %+v is %v, want +Inf", s, got)
		}
	}
}

func TestErrorsNameTheField(t *testing.T) {
	errOf := func(_ float64, err error) error { return err }
	for field, err := range map[string]error{
		"phases[1].TimeS":          errOf(life.MeanLoad([]life.Phase{{1, 1, 5}, {1, 1, -1}})),
		"phases[0].Load":           errOf(life.MeanLoad([]life.Phase{{math.Inf(1), 0, 1}, {1, 1, 1}})),
		"phases[0].Speed":          errOf(life.MeanLoadByTime([]life.Phase{{1, math.NaN(), 1}})),
		"the sum of TimeS":         errOf(life.MeanSpeed(nil)),
		"the sum of Speed × TimeS": errOf(life.MeanLoad([]life.Phase{{1, 0, 1}})),
		"Rating.Load":              errOf(life.Hours(life.Rating{}, life.Service{})),
		"Service.LoadFactor":       errOf(life.Hours(life.Rating{1, 1, 1}, life.Service{LoadFactor: -1})),
		"lifeH":                    errOf(life.Margin(0)),
	} {
		input, ok := errors.AsType[*life.InputError](err)
		if !ok || input.Field != field || !errors.Is(err, life.ErrInput) ||
			!strings.HasPrefix(err.Error(), "life: "+field+" is ") {
			t.Errorf("%s: got %v", field, err)
		}
	}
}

func cycles() *rapid.Generator[[]life.Phase] {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) life.Phase {
		return life.Phase{
			Load:  rapid.Float64Range(0.01, 1e5).Draw(t, "load") * rapid.SampledFrom([]float64{1, -1}).Draw(t, "sign"),
			Speed: rapid.Float64Range(0.01, 3000).Draw(t, "speed"),
			TimeS: rapid.Float64Range(0.001, 100).Draw(t, "time"),
		}
	}), 1, 20)
}

var means = map[string]func([]life.Phase) (float64, error){
	"MeanLoad": life.MeanLoad, "MeanLoadByTime": life.MeanLoadByTime, "MeanSpeed": life.MeanSpeed,
}

func TestSplittingOrReorderingChangesNothing(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		phases := cycles().Draw(t, "phases")
		other := slices.Clone(phases)
		share := rapid.Float64Range(0, 1).Draw(t, "share")
		other = append(other, other[0])
		other[0].TimeS *= share
		other[len(other)-1].TimeS *= 1 - share
		other = rapid.Permutation(other).Draw(t, "order")
		for name, mean := range means {
			near(t, name, must(mean(other)), must(mean(phases)), 1e-12)
		}
	})
}

func TestMeanLiesBetweenTheExtremes(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		phases := cycles().Draw(t, "phases")
		low, high := math.Inf(1), 0.0
		for _, p := range phases {
			low, high = min(low, math.Abs(p.Load)), max(high, math.Abs(p.Load))
		}
		for _, mean := range []float64{must(life.MeanLoad(phases)), must(life.MeanLoadByTime(phases))} {
			if mean < low || mean > high {
				t.Errorf("mean %v lies outside [%v, %v]", mean, low, high)
			}
		}
		near(t, "against math.Pow", must(life.MeanLoad(phases)), plainMean(phases), 1e-13)
	})
}

func TestMeanHoldsAtAnyMagnitude(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		phases := cycles().Draw(t, "phases")
		scales := rapid.SampledFrom([]float64{1e-300, 1e-100, 1, 1e100, 1e300})
		load, speed, time := scales.Draw(t, "load"), scales.Draw(t, "speed"), scales.Draw(t, "time")
		var scaled []life.Phase
		for _, p := range phases {
			scaled = append(scaled, life.Phase{p.Load * load, p.Speed * speed, p.TimeS * time})
		}
		near(t, "load", must(life.MeanLoad(scaled)), load*plainMean(phases), 1e-11)
		near(t, "speed", must(life.MeanSpeed(scaled)), speed*must(life.MeanSpeed(phases)), 1e-12)
	})
}

func TestLifeAndItsInverses(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		number, factor := rapid.Float64Range(0.01, 1e5), rapid.Float64Range(1, 3)
		r := life.Rating{number.Draw(t, "rated"), number.Draw(t, "rated speed"), number.Draw(t, "rated life")}
		s := life.Service{number.Draw(t, "load"), number.Draw(t, "speed"), factor.Draw(t, "fd"), factor.Draw(t, "fset")}
		hours := must(life.Hours(r, s))
		near(t, "life", hours,
			r.LifeH*r.Speed/s.Speed*math.Pow(r.Load/(s.Load*s.LoadFactor*s.InstallationFactor), 10.0/3), 1e-13)
		near(t, "rating needed", must(life.RequiredRating(r, s, hours)), r.Load, 1e-13)
		near(t, "load allowed", must(life.AllowedLoad(r, s, hours)), s.Load, 1e-13)

		s.Load *= 2
		near(t, "life at twice the load", must(life.Hours(r, s)), hours/math.Pow(2, 10.0/3), 1e-13)
		r.Load, s.Load = r.Load*1e200, s.Load*1e200/2
		near(t, "life in other units", must(life.Hours(r, s)), hours, 1e-11)
	})
}

// Every triple of awkward numbers gives an input error or a sound result.
func TestAwkwardNumbers(t *testing.T) {
	awkward := []float64{0, -1, 1, 5e-324, 1e-200, 1e308, math.MaxFloat64, math.NaN(), math.Inf(1), math.Inf(-1)}
	for _, a := range awkward {
		for _, b := range awkward {
			for _, c := range awkward {
				sound := func(endless bool) func(float64, error) {
					return func(v float64, err error) {
						t.Helper()
						if err != nil && !errors.Is(err, life.ErrInput) || !(v >= 0) || math.IsInf(v, 1) && !endless {
							t.Errorf("%v, %v, %v gave %v, %v", a, b, c, v, err)
						}
					}
				}
				for _, mean := range means {
					sound(false)(mean([]life.Phase{{a, b, c}}))
					sound(false)(mean([]life.Phase{{a, b, c}, {c, a, b}, {1, 1, 1}}))
				}
				sound(false)(life.Hours(life.Rating{a, b, c}, life.Service{Load: 1, Speed: 1}))
				sound(a == 0 || b == 0)(life.Hours(life.Rating{1, 1, 1}, life.Service{a, b, c, c}))
				sound(false)(life.RequiredRating(life.Rating{0, c, 1}, life.Service{a, b, c, 0}, c))
				sound(b == 0)(life.AllowedLoad(life.Rating{a, c, 1}, life.Service{0, b, 0, c}, c))
				sound(false)(life.Margin(a))
				sound(math.IsInf(a, 1))(life.Revolutions(a, b))
				sound(math.IsInf(a, 1))(life.DistanceKM(a, b))
			}
		}
	}
}
