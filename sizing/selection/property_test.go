package selection_test

import (
	"encoding/json"
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
	"github.com/camdrive/camdrive/sizing/selection/selectiontest"
	"pgregory.net/rapid"
)

// reports has the check of each code by its vendor, since the same codes are ordered again and again.
var reports = map[[2]string]partno.Report{}

func checked(code string, vendor catalog.Vendor) partno.Report {
	key := [2]string{string(vendor), code}
	if _, found := reports[key]; !found {
		reports[key] = partno.Check(code, partno.ForVendor(vendor))
	}
	return reports[key]
}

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
		if report := checked(line.Code.String(), c.Vendor); report.Status != want || line.Quantity < 1 {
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
}

func TestRealMachinesGetSoundAnswersAndValidCodes(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		kind := rapid.SampledFrom(selection.Kinds()).Draw(t, "kind")
		r := selected(t, selectiontest.Duty(kind).Draw(t, "duty"))
		checkSound(t, r, anyPart(t))
		for _, c := range r.Shortlist() {
			if c.Vendor != selection.Own {
				checkCodes(t, c)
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
				if bad == -1 && f.Tag.Get("signed") == "true" {
					continue
				}
				v, _ := numberFields(d)
				if field := v.FieldByIndex(f.Index); field.CanFloat() {
					field.SetFloat(bad)
				} else {
					field.SetInt(-1)
				}
				_, err := selection.Select(v.Interface().(selection.Duty))
				if input, ok := errors.AsType[*selection.InputError](err); !ok || input.Field != name ||
					!errors.Is(err, selection.ErrInput) {
					t.Errorf("%s with %s = %v: %v", d.Kind(), name, bad, err)
				}
			}
		}
	}
}

// checkSound fails on any figure that is not finite: in every check, and in the sheets of the duty and of one part.
func checkSound(t failer, r *selection.Result, part int) {
	t.Helper()
	infinite := func(f catalog.Figure) bool {
		v, _ := f.Value()
		return math.IsInf(v, 0)
	}
	for _, c := range r.Candidates {
		for _, k := range c.Checks {
			if infinite(k.Required) || infinite(k.Allowed) || infinite(c.LifeH) {
				t.Fatalf("%+v gives %s %v, and a life of %v", r.Duty, c.Model, k, c.LifeH)
			}
		}
	}
	steps := r.Steps()
	if parts := len(r.Candidates); parts > 0 {
		steps = append(steps, r.Candidates[part%parts].Steps()...)
	}
	for _, s := range steps {
		if infinite(s.Value) || strings.Contains(s.Numbers, "NaN") || s.Numbers != "" && s.Value == (catalog.Figure{}) {
			t.Fatalf("%+v gives %+v", r.Duty, s)
		}
	}
}

func anyPart(t *rapid.T) int { return int(rapid.Uint16().Draw(t, "part")) * 17 }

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
			if r, err := selection.Select(duty); err == nil {
				checkSound(t, r, anyPart(t))
			} else if _, invalid := selection.FormatDuty(duty); invalid == nil {
				t.Fatalf("%+v: %v", duty, err)
			}
		})
	}
}

func TestNilAndZeroValues(t *testing.T) {
	type foreign struct{ selection.Duty }
	for _, d := range []selection.Duty{
		nil, (*selection.Linear)(nil), foreign{}, selection.Linear{}, selection.IndexTable{}, selection.PickPlace{},
	} {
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
	if _, found := r.NearestMiss(); found ||
		len(r.Best())+len(r.Steps())+len(r.Warnings())+len(c.Steps())+len(c.Order())+len(c.Notes()) > 0 {
		t.Error("a zero value has contents")
	}
	if _, err := json.Marshal(selection.Result{
		Candidates: []selection.Candidate{{Checks: []selection.Check{{}}}},
	}); err != nil {
		t.Error(err)
	}
}
