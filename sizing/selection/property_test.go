package selection_test

import (
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
	"pgregory.net/rapid"
)

func checkCodes(t failer, c selection.Candidate) {
	t.Helper()
	lines := c.Order()
	if len(lines) == 0 {
		t.Errorf("%s has no codes", c.Model)
	}
	for _, line := range lines {
		want := partno.OK
		if _, isIndexer := line.Code.(partno.Indexer); isIndexer {
			want = partno.Incomplete
		}
		if report := partno.Check(line.Code.String(), partno.ForVendor(c.Vendor)); report.Status != want || line.Quantity < 1 {
			t.Errorf("%s %s: %d × %v, want %s", c.Vendor, c.Model, line.Quantity, report, want)
		}
	}
}

func TestEveryCodeChecks(t *testing.T) {
	for _, d := range variants {
		for _, c := range selected(t, d).Candidates {
			checkCodes(t, c)
		}
	}
	seeded.Check(t, func(t *rapid.T) {
		arc := draw(t, "arc", 1, 360)
		for _, c := range selected(t, with(disc, func(d *selection.Rotary) { d.ArcDeg = arc })).Candidates {
			if c.Series != "RGD" {
				continue
			}
			checkCodes(t, c)
			if usable, _ := value(c.Steps(), "usable_arc_deg").Value(); usable < arc*(1-algebra) {
				t.Errorf("%s serves %v° of %v°", c.Model, usable, arc)
			}
		}
	})
}

func TestRackPlans(t *testing.T) {
	type rack struct {
		longestMM  int
		diameterMM float64
	}
	racks := map[string]rack{}
	for _, r := range slices.Concat(kamo.Racks(), ras.Racks()) {
		p, _ := kamo.LookupPinion(r.Frame)
		racks[r.Model] = rack{r.Lengths[0].LengthMM, p.LeadMM / math.Pi}
	}
	for _, r := range sejin.Racks() {
		p, _ := sejin.LookupPinion(r.Size)
		racks[r.Model] = rack{r.Lengths[0].LengthMM, p.LeadMM / math.Pi}
	}
	seeded.Check(t, func(t *rapid.T) {
		stroke := rapid.OneOf(rapid.Float64Range(1, 5000), rapid.Float64Range(5000, 400000), rapid.Just(400000.0)).Draw(t, "stroke")
		for _, c := range selected(t, with(gantry, func(d *selection.Linear) { d.StrokeMM = stroke })).Candidates {
			checkCodes(t, c)
			var pieces []partno.Piece
			for _, line := range c.Order() {
				switch code := line.Code.(type) {
				case partno.RollerRack:
					pieces = append(pieces, code.Pieces[:]...)
				case partno.SejinRack:
					pieces = append(pieces, partno.Piece{LengthMM: code.LengthMM, Count: line.Quantity})
				}
			}
			r, total, count, short := racks[c.Model], 0, 0, 0
			for _, p := range slices.DeleteFunc(pieces, func(p partno.Piece) bool { return p.LengthMM == 0 }) {
				if short > 0 {
					t.Errorf("%s: a short piece is not last in %v", c.Model, pieces)
				}
				n := max(p.Count, 1)
				if total, count = total+n*p.LengthMM, count+n; p.LengthMM < r.longestMM {
					short += n
				}
			}
			// One piece fewer must be too short, even with whole teeth at the ends.
			if float64(total) < stroke+r.diameterMM || short > 1 || float64((count-1)*r.longestMM) > stroke+1.6*r.diameterMM {
				t.Errorf("%s: %v for a stroke of %v", c.Model, pieces, stroke)
			}
		}
	})
}

func TestAHeavierLoadNeverGetsASmallerFrame(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		more, options := draw(t, "more", 1, 3), selection.RollerOptions{LifeH: draw(t, "life", 1, 50000)}
		t1, t2, t3 := draw(t, "t1", 0.05, 2), draw(t, "t2", 0.01, 5), draw(t, "t3", 0.05, 2)
		axis := selection.Linear{
			MassKg: draw(t, "mass", 1, 2000), SpeedMPerS: draw(t, "v", 0.05, 4), AccelS: t1, SteadyS: t2, DecelS: t3,
			Friction: draw(t, "μ", 0.001, 0.2), InclineDeg: draw(t, "θ", 0.001, 90), ServiceFactor: 1.5, RollerOptions: options,
		}
		table := selection.Rotary{
			InertiaKgM2: draw(t, "J", 0.01, 200), MassKg: axis.MassKg / 10, SpeedRPM: draw(t, "n", 1, 200), AccelS: t1, SteadyS: t2, DecelS: t1,
			Friction: axis.Friction, LoadDiameterM: 0.5, ServiceFactor: 1.5, RollerOptions: options,
		}
		for _, pair := range [][2]selection.Duty{
			{axis, with(axis, func(d *selection.Linear) { d.MassKg *= more })},
			{table, with(table, func(d *selection.Rotary) { d.MassKg, d.InertiaKgM2 = d.MassKg*more, d.InertiaKgM2*more })},
		} {
			// No part passes the heavier load but not the lighter, so no first pass moves down.
			light, heavy := selected(t, pair[0]), selected(t, pair[1])
			for i, c := range heavy.Candidates {
				if c.Verdict == selection.Pass && light.Candidates[i].Verdict != selection.Pass {
					t.Errorf("%s passes only the heavier load", c.Model)
				}
			}
		}
	})
}

func TestEveryNumberIsChecked(t *testing.T) {
	for _, d := range samples {
		_, fields := numberFields(d)
		for _, f := range fields {
			name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
			for _, bad := range []float64{-1, 5e-324, 1e308, math.NaN(), math.Inf(1), math.Inf(-1)} {
				v, _ := numberFields(d)
				if field := v.FieldByIndex(f.Index); field.CanFloat() {
					field.SetFloat(bad)
				} else {
					field.SetInt(-1)
				}
				_, err := selection.Select(v.Interface().(selection.Duty))
				if input, ok := errors.AsType[*selection.InputError](err); !ok || input.Field != name || !errors.Is(err, selection.ErrInput) {
					t.Errorf("%s with %s = %v: %v", d.Kind(), name, bad, err)
				}
			}
		}
	}
}

// checkSound fails on any figure that is not finite, in a spread of candidates.
func checkSound(t failer, r *selection.Result) {
	t.Helper()
	steps := r.Steps()
	for i, c := range r.Candidates {
		if i%17 == 0 {
			steps = append(steps, c.Steps()...)
		}
		for _, k := range c.Checks {
			steps = append(steps, selection.Step{Key: k.Name, Value: k.Required}, selection.Step{Key: k.Name, Value: k.Allowed})
		}
		steps = append(steps, selection.Step{Key: "life", Value: c.LifeH})
	}
	for _, s := range steps {
		if v, _ := s.Value.Value(); math.IsInf(v, 0) || strings.Contains(s.Numbers, "NaN") || s.Numbers != "" && s.Value == (catalog.Figure{}) {
			t.Fatalf("%+v gives %+v", r.Duty, s)
		}
	}
}

// Whatever the reader accepts can be judged, even at the ends of every range.
func TestNoValidDutyGivesNaN(t *testing.T) {
	for _, d := range variants {
		seeded.Check(t, func(t *rapid.T) {
			v, fields := numberFields(d)
			for _, f := range fields {
				most, err := strconv.ParseFloat(f.Tag.Get("max"), 64)
				if err != nil {
					most = 1e9
				}
				switch field := v.FieldByIndex(f.Index); {
				case field.IsZero():
				case field.CanFloat():
					field.SetFloat(rapid.SampledFrom([]float64{1e-6, most, field.Float()}).Draw(t, f.Name))
				default:
					field.SetInt(rapid.SampledFrom([]int64{1, int64(most)}).Draw(t, f.Name))
				}
			}
			duty := v.Interface().(selection.Duty)
			if _, err := selection.FormatDuty(duty); err == nil {
				checkSound(t, selected(t, duty))
			}
		})
	}
}

func TestNilAndZeroValues(t *testing.T) {
	type foreign struct{ selection.Duty }
	for _, d := range []selection.Duty{nil, (*selection.Linear)(nil), foreign{}, selection.Linear{}, selection.IndexTable{}, selection.PickPlace{}} {
		_, errSelect := selection.Select(d)
		_, errFormat := selection.FormatDuty(d)
		if errSelect == nil || errFormat == nil {
			t.Errorf("%#v gives %v and %v", d, errSelect, errFormat)
		}
	}
	if r := selected(t, &gantry); r.Duty != selection.Duty(gantry) {
		t.Errorf("a duty given by pointer comes back as %#v", r.Duty)
	}
	var r *selection.Result
	var c selection.Candidate
	if _, found := r.NearestMiss(); found || len(r.Best())+len(r.Steps())+len(r.Warnings())+len(c.Steps())+len(c.Order())+len(c.Notes()) > 0 {
		t.Error("a zero value has contents")
	}
	if _, err := json.Marshal(selection.Result{Candidates: []selection.Candidate{{Checks: []selection.Check{{}}}}}); err != nil {
		t.Error(err)
	}
}
