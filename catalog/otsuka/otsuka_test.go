package otsuka_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/relation"
	"github.com/camdrive/camdrive/catalog/otsuka"
)

func described(series string) []otsuka.Indexer {
	return slices.DeleteFunc(otsuka.Indexers(), func(x otsuka.Indexer) bool {
		return x.Series != series || x.MassKg.Equal(catalog.Figure{})
	})
}

func TestIndexers(t *testing.T) {
	for series, sizes := range map[string]int{"ORS": 12, "ORF": 10, "ORO": 2, "OPS": 7, "OPF": 6, "OB": 0} {
		rows := described(series)
		relation.Count(t, series+" data pages", len(rows), sizes)
		for name, pick := range map[string]func(otsuka.Indexer) catalog.Figure{
			"output thrust": func(x otsuka.Indexer) catalog.Figure { return x.OutputThrustN },
			"output radial": func(x otsuka.Indexer) catalog.Figure { return x.OutputRadialN },
			"input thrust":  func(x otsuka.Indexer) catalog.Figure { return x.InputThrustN },
			"input radial":  func(x otsuka.Indexer) catalog.Figure { return x.InputRadialN },
		} {
			relation.Rising(t, series+" "+name, rows, func(x otsuka.Indexer) float64 {
				return relation.Must(t, pick(x))
			})
			// The loads were whole kgf before they were converted, which a wrong digit would spoil.
			for _, x := range rows {
				newtons := relation.Must(t, pick(x))
				relation.Within(t, x.Model+" "+name, newtons, math.Round(newtons/relation.Gravity)*relation.Gravity,
					0.51)
			}
		}
		relation.Rising(t, series+" moment", rows, func(x otsuka.Indexer) float64 {
			return relation.Must(t, x.OutputMomentNm)
		})
		relation.Rising(t, series+" mass", rows, func(x otsuka.Indexer) float64 { return relation.Must(t, x.MassKg) })
		relation.Rising(t, series+" −accuracy", rows, func(x otsuka.Indexer) float64 {
			return -relation.Must(t, x.OneDwellAccuracyArcsec)
		})
	}
	for flange, shaft := range map[string]string{"ORF": "ORS", "OPF": "OPS"} {
		for _, f := range described(flange) {
			s, _ := otsuka.LookupIndexer(shaft, f.Size)
			if f.InputThrustN != s.InputThrustN || f.InputRadialN != s.InputRadialN || f.OilL != s.OilL ||
				f.TwoDwellAccuracyArcsec != s.TwoDwellAccuracyArcsec {
				t.Errorf("%s does not share its input side with %s", f.Model, s.Model)
			}
		}
	}
	if x, ok := otsuka.LookupIndexer("OPS", 63); !ok || x != (otsuka.Indexer{Model: "OPS63", Series: "OPS", Size: 63}) {
		t.Errorf("OPS63 = %+v, %v; want it listed with no figures", x, ok)
	}
}

func TestTimings(t *testing.T) {
	for _, s := range otsuka.AllSeries() {
		for _, timing := range s.Timings {
			two := s.Mechanism == otsuka.RollerGear && timing.Stops >= 16 ||
				s.Mechanism == otsuka.Parallel && timing.Stops >= 6
			if two != (timing.Dwells == 2) {
				t.Errorf("%s %+v: wrong dwells", s.Name, timing)
			}
			// The marks in a row have no gaps: the columns step by 10° to 90°, then by 30°.
			for i, angle := range timing.AnglesDeg[1:] {
				if before := timing.AnglesDeg[i]; angle-before != map[bool]int{true: 10, false: 30}[before < 90] {
					t.Errorf("%s %+v: gap after %d°", s.Name, timing, before)
				}
			}
		}
	}
}

func TestPickPlaces(t *testing.T) {
	for _, p := range append(otsuka.PickPlaces(), otsuka.UnnamedPickPlaces()...) {
		for _, strokes := range [][]otsuka.Stroke{p.Travels, p.Lifts} {
			relation.Rising(t, p.Model+" −stroke", strokes, func(s otsuka.Stroke) float64 { return -s.StrokeMM })
			relation.Rising(t, p.Model+" −cam angle", strokes, func(s otsuka.Stroke) float64 {
				return -s.MinCamAngleDeg
			})
		}
		relation.Rising(t, p.Model+" −cam angle", p.Swings, func(s otsuka.Swing) float64 { return -s.MinCamAngleDeg })
		if p.Series == "OPL" {
			relation.Within(t, p.Model+" travel", p.Travels[0].StrokeMM, float64(p.Size), 0)
			relation.Within(t, p.Model+" lift", p.Lifts[0].StrokeMM, float64(p.Size)/2, 0)
		}
	}
}

func TestLimiters(t *testing.T) {
	// The table prints each range in kgf·m too, to two digits.
	kgfm := [][2]float64{
		{0.17, 0.65}, {0.55, 1.5}, {1.1, 3.0}, {0.66, 2.4}, {1.3, 3.5}, {2.6, 6.9}, {2.3, 6.9}, {4.4, 10},
		{8.9, 20}, {4.6, 12}, {9.2, 20}, {18, 40}, {13, 37}, {27, 52}, {40, 80},
	}
	gd2 := map[int]float64{10: 0.117, 20: 0.535, 35: 1.33, 50: 7.32, 70: 19.5}
	limiters := otsuka.TorqueLimiters()
	relation.Count(t, "limiters", len(limiters), len(kgfm))
	for i, l := range limiters {
		relation.Near(t, l.Model+" least torque", l.TripTorqueNm.Min/relation.Gravity, kgfm[i][0], 0.025)
		relation.Near(t, l.Model+" greatest torque", l.TripTorqueNm.Max/relation.Gravity, kgfm[i][1], 0.025)
		relation.Near(t, l.Model+" GD²", 4*l.InertiaKgM2, gd2[l.Size]*1e-2, 0.002)
	}
	relation.Rising(t, "−speed", limiters, func(l otsuka.TorqueLimiter) float64 { return -l.MaxSpeedRPM })
	if l, _ := otsuka.LookupTorqueLimiter(50, "M"); !l.Fits("ORF", 80) || l.Fits("OPS", 80) || l.Fits("ORO", 80) {
		t.Errorf("TGX50 fits size 80 of ORS and ORF only")
	}
}

func TestReducers(t *testing.T) {
	for _, r := range otsuka.Reducers() {
		// A clutch's size is its torque in kgf·m.
		size, err := strconv.ParseFloat(r.Clutch, 64)
		if err != nil || r.Model != "NHP-"+r.Clutch+"-"+r.Frame {
			t.Errorf("%+v: name and fields disagree", r)
		}
		relation.Near(t, r.Model+" clutch torque", r.ClutchTorqueNm, size*relation.Gravity, 0.02)
		brake, err := strconv.ParseFloat(strings.TrimSuffix(strings.TrimPrefix(r.BrakeModel, "NB-"), "-D"), 64)
		relation.Near(t, r.Model+" brake torque", r.BrakeTorqueNm, brake*relation.Gravity, 0.02)
		if err != nil || r.ClutchModel != "NC-"+r.Clutch+"-H" ||
			(r.Varistor == "C-5A-2") != (r.PowerSupply == "DMP-20/24") {
			t.Errorf("%+v: its parts disagree", r)
		}
		if r.ClutchGapMM+otsuka.GapToleranceMM >= r.MaxClutchGapMM ||
			r.BrakeGapMM+otsuka.GapToleranceMM >= r.MaxBrakeGapMM {
			t.Errorf("%s: a gap just set leaves no room for wear", r.Model)
		}
	}
	relation.Rising(t, "mass", otsuka.Reducers(), func(r otsuka.Reducer) float64 { return r.MassKg })
	relation.Count(t, "tool changers", len(otsuka.ToolChangers()), 12)
}

func TestStandardStopsAreWithinTheMechanismsRange(t *testing.T) {
	for _, s := range otsuka.AllSeries() {
		possible, _ := s.Mechanism.StopsRange()
		for _, timing := range s.Timings {
			if stops := float64(timing.Stops) / float64(max(1, timing.StopsDivisor)); !possible.Contains(stops) {
				t.Errorf("%s has %v stops, outside %v", s.Name, stops, possible)
			}
		}
	}
}

func TestUnnamedUnitsLieBetweenTheNamed(t *testing.T) {
	first, _ := otsuka.LookupPickPlace("OPO", 55)
	last, _ := otsuka.LookupPickPlace("OPO", 125)
	units := slices.Concat([]otsuka.PickPlace{first}, otsuka.UnnamedPickPlaces(), []otsuka.PickPlace{last})
	relation.Count(t, "OPO tables", len(units), 4)
	relation.Rising(t, "mass", units, func(p otsuka.PickPlace) float64 { return p.MassKg })
	relation.Rising(t, "oil", units, func(p otsuka.PickPlace) float64 { return p.OilL })
	relation.Rising(t, "lift", units, func(p otsuka.PickPlace) float64 { return p.Lifts[0].StrokeMM })
	for i, kgfm := range []float64{0.75, 2, 2.5, 3.5} {
		relation.Within(t, "friction torque", units[i].FrictionTorqueNm, kgfm*relation.Gravity, 0.0051)
	}
	if p, ok := otsuka.LookupPickPlace("OPO", 0); ok {
		t.Errorf("a unit with no code is looked up: %+v", p)
	}
}

func TestLimiterHolesAndSprings(t *testing.T) {
	limiters := otsuka.TorqueLimiters()
	for i, l := range limiters {
		dims, _ := otsuka.LookupDimensions("TGX" + strconv.Itoa(l.Size))
		outer, inner := l.OuterHoles, l.InnerHoles
		if outer.CircleMM != dims["H"] || inner.CircleMM != dims["J"] || (inner.Count == 0) != (inner.CircleMM == 0) {
			t.Errorf("%s: holes %v and %v are not on H and J of %v", l.Model, outer, inner, dims)
		}
		// Dimension I parts the two circles, and the outer one stays in the metal.
		thread := float64(outer.ThreadMM)
		if outer.CircleMM+thread >= l.OuterDiameterMM || outer.CircleMM-thread <= dims["I"] ||
			inner.CircleMM >= dims["I"] {
			t.Errorf("%s: holes %v and %v do not fit %v", l.Model, outer, inner, dims)
		}
		for letter, mm := range dims {
			if mm > l.OuterDiameterMM {
				t.Errorf("%s: %s is wider than the outer diameter", l.Model, letter)
			}
		}
		// More springs of one colour give torque in proportion.
		if i > 0 && limiters[i-1].Size == l.Size && limiters[i-1].SpringColour == l.SpringColour {
			weaker := limiters[i-1]
			relation.Near(t, l.Model+" torque a spring", l.TripTorqueNm.Max/float64(l.SpringCount),
				weaker.TripTorqueNm.Max/float64(weaker.SpringCount), 0.04)
		}
	}
}

func TestHarderWorkTakesThickerOil(t *testing.T) {
	oils := otsuka.ReducerOils()
	relation.Count(t, "rows", len(oils), 4)
	for i, o := range oils {
		if !slices.IsSorted([]int{o.LightGrade, o.MediumGrade, o.HeavyGrade, o.SlowHeavyGrade}) {
			t.Errorf("%+v: a heavier load takes thinner oil", o)
		}
		cool := oils[i%2]
		if i >= 2 && (o.AboveDegC != cool.UpToDegC || o.LightGrade <= cool.LightGrade ||
			o.MediumGrade <= cool.MediumGrade || o.HeavyGrade <= cool.HeavyGrade) {
			t.Errorf("%+v is no thicker than %+v", o, cool)
		}
	}
}
