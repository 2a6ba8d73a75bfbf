package selection_test

import (
	"encoding/json"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

func stored[T any](t *testing.T, v T) (back T) {
	t.Helper()
	data, err := json.Marshal(v)
	if err == nil {
		err = json.Unmarshal(data, &back)
	}
	if err != nil {
		t.Fatal(err)
	}
	return back
}

// wholeCandidate and wholeResult hold all that a caller can get from each.
type wholeCandidate struct {
	Name      [4]string
	LifeH     catalog.Figure
	Checks    []selection.Check
	Governing selection.Check
	Steps     []selection.Step
	Notes     []string
	Order     []selection.OrderLine
}

type wholeResult struct {
	Duty       selection.Duty
	Part       string
	Steps      []selection.Step
	Warnings   []string
	Unchecked  []selection.Unchecked
	Candidates []wholeCandidate // then the best, then any miss
}

func wholeOf(r *selection.Result) wholeResult {
	w := wholeResult{Duty: r.Duty, Part: r.Part, Steps: r.Steps(), Warnings: r.Warnings(), Unchecked: r.Unchecked()}
	miss, _ := r.NearestMiss()
	for _, c := range append(slices.Concat(r.Candidates, r.Best()), miss) {
		name := [4]string{string(c.Vendor), c.Series, c.Model, string(c.Verdict)}
		w.Candidates = append(w.Candidates,
			wholeCandidate{name, c.LifeH, c.Checks, c.Governing(), c.Steps(), c.Notes(), c.Order()})
	}
	return w
}

func TestAResultComesBackWhole(t *testing.T) {
	results := []*selection.Result{{}, verified(t, ratedDial(100), "ORS160-4-180-S", "")}
	seen := map[selection.Kind]bool{}
	for _, d := range variants { // every part for the first duty of a kind, and then the best
		r, err := selection.Judge(d, selection.Options{BestOnly: seen[d.Kind()]})
		if err != nil {
			t.Fatal(err)
		}
		results, seen[d.Kind()] = append(results, r), true
	}
	for _, r := range results {
		if want, got := wholeOf(r), wholeOf(stored(t, r)); !reflect.DeepEqual(want, got) {
			t.Errorf("(-stored +read):\n%s", cmp.Diff(want, got))
		}
	}
}

func TestAStoredResultIsNotJudgedAgain(t *testing.T) {
	data, err := json.Marshal(selected(t, guard))
	if err != nil {
		t.Fatal(err)
	}
	var r selection.Result
	if err := json.Unmarshal([]byte(strings.Replace(string(data), `"power_kw":0.75`, `"power_kw":7.5`, 1)),
		&r); err != nil {
		t.Fatal(err)
	}
	r.Steps()[0].Name, r.Warnings()[0] = "", ""
	if r.Duty.(selection.TorqueLimiter).PowerKW != 7.5 || r.Best()[0].Model != "TGX35-M" || r.Steps()[0].Name == "" ||
		r.Warnings()[0] == "" {
		t.Errorf("%+v", wholeOf(&r))
	}
}

func TestInfiniteFiguresComeBack(t *testing.T) {
	infinite := catalog.Known(math.Inf(1))
	check := selection.Check{Name: "life", Required: catalog.Known(math.Inf(-1)), Allowed: infinite}
	c := selection.Candidate{LifeH: infinite, Checks: []selection.Check{check}}
	if back := stored(t, c); back.LifeH != infinite || back.Checks[0] != check {
		t.Errorf("got %+v", back)
	}
	if data, _ := json.Marshal(c); !strings.Contains(string(data), `"life_h":null`) ||
		!strings.Contains(string(data), `"allowed":null`) {
		t.Errorf("an infinite figure is not null in %s", data)
	}
	if step := (selection.Step{Key: "life_h", Value: infinite}); !cmp.Equal(stored(t, step), step) {
		t.Errorf("got %+v", stored(t, step))
	}

	var r selection.Result
	if err := json.Unmarshal([]byte(`{"steps": [{"key": "life_h", "value": null, "infinite": {"value": "+Inf"}}]}`),
		&r); err != nil {
		t.Fatal(err)
	}
	if back := stored(t, &r); value(back.Steps(), "life_h") != infinite {
		t.Errorf("got %+v", back.Steps())
	}
}

func TestStepsAndOrderLinesComeBack(t *testing.T) {
	c := ors160(t, dial)
	lines := append(c.Order(), selection.OrderLine{})
	if diff := cmp.Diff(c.Steps(), stored(t, c.Steps())) + cmp.Diff(lines, stored(t, lines)); diff != "" {
		t.Error(diff)
	}
}

// The file is what the first release wrote for the loader.
func TestAResultWithoutStepsIsRead(t *testing.T) {
	data, err := os.ReadFile("testdata/result-without-steps.json")
	if err != nil {
		t.Fatal(err)
	}
	var r selection.Result
	if err := json.Unmarshal(data, &r); err != nil {
		t.Fatal(err)
	}
	best := r.Best()[0]
	if r.Duty != nil || order(best) != "1 OPL100" || best.Verdict != selection.Pass ||
		best.Governing().Name != "min_lift_cam_angle" {
		t.Errorf("%+v", wholeOf(&r))
	}
	near(t, "speed", value(r.Steps(), "camshaft_rpm"), 40, 0)
	near(t, "mass", value(best.Steps(), "mass_kg"), 25, 0)
	says(t, r.Warnings(), "no payloads")
	says(t, best.Notes(), "cut to order")
	if again, _ := json.Marshal(r); !strings.HasPrefix(string(again), `{"kind":"pick-place"`) {
		t.Errorf("written again, it begins %.40s", again)
	}

	var endless selection.Check
	if err := json.Unmarshal([]byte(`{"name": "life", "required": 5, "allowed": null, "verdict": "pass"}`),
		&endless); err != nil || endless.Verdict() != selection.Pass {
		t.Errorf("got %+v, %v", endless, err)
	}
}

func TestABadStoredResultIsRefused(t *testing.T) {
	for _, text := range []string{
		`[]`, `{"duty": {"kind": "linear"}}`, `{"candidates": [{"order": [{"code": "?"}]}]}`,
		`{"steps": [{"value": true}]}`,
	} {
		r := selected(t, guard)
		if err := json.Unmarshal([]byte(text), r); err == nil || r.Duty != selection.Duty(guard) {
			t.Errorf("%s gives %v, and leaves the duty %v", text, err, r.Duty)
		}
	}
}

func FuzzResultJSON(f *testing.F) {
	for _, code := range []string{"TGX35-M", "TGX10-L"} {
		data, _ := json.Marshal(verified(f, guard, code, ""))
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var r selection.Result
		if json.Unmarshal(data, &r) != nil {
			return
		}
		if diff := cmp.Diff(wholeOf(&r), wholeOf(stored(t, &r))); diff != "" {
			t.Error(diff)
		}
	})
}
