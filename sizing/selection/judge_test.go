package selection_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing/selection"
)

func ExampleAnyDuty() {
	var axis struct {
		Name string
		Duty selection.AnyDuty
	}
	err := json.Unmarshal([]byte(`{"Name": "X", "Duty": {"kind": "linear", "mass_kg": 300, "speed_m_s": 1,
		"accel_s": 0.4,
		"steady_s": 3, "decel_s": 0.4, "friction": 0.01, "service_factor": 1.5, "external_force_kn": 5}}`), &axis)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(axis.Duty.Duty.(selection.Linear).ExternalForceN)
	// Output: 5000
}

func ExampleResult_Phases() {
	r, err := selection.Select(picker)
	if err != nil {
		log.Fatal(err)
	}
	meanN, err := life.MeanLoad(r.Phases())
	fmt.Printf("%.1f N, %v\n", meanN, err)
	// Output: 481.5 N, <nil>
}

func TestAnyDutyIsStrict(t *testing.T) {
	held := selection.AnyDuty{Duty: fan}
	if err := json.Unmarshal([]byte(`{"kind": "overrunning", "powr_kw": 4}`), &held); !errors.Is(err,
		selection.ErrDuty) || held.Duty != fan {
		t.Errorf("%v, %v", held, err)
	}
	if _, err := json.Marshal(selection.AnyDuty{Duty: selection.Linear{}}); !errors.Is(err, selection.ErrInput) {
		t.Errorf("a duty that cannot be read back: %v", err)
	}
	var none selection.AnyDuty
	if text, err := json.Marshal(none); string(text) != "null" ||
		errors.Join(err, json.Unmarshal(text, &none)) != nil || none.Duty != nil {
		t.Errorf("%s, %v", text, err)
	}
}

func TestPhasesOfARingAreInRPM(t *testing.T) {
	speed, err := life.MeanSpeed(selected(t, station).Phases())
	if near(t, "a quarter turn in 4 s", catalog.Known(speed), 60.0/16, 1e-6); err != nil ||
		selected(t, fan).Phases() != nil {
		t.Error(err)
	}
}

func TestAllFaultsComeTogether(t *testing.T) {
	_, err := selection.ParseDuty([]byte(`{"kind": "linear-cycle", "mass_kg": -1, "friction": 0,
		"drive": {"ratio": 3, "max_inertia_ratio": 5},
		"cycle": [{"distance_mm": 5}, {"distance_mm": 5, "time_s": 1, "law": "wobble"}, {"distance_mm": 5,
		"time_s": -1}]}`))
	var fields []string
	for fault := range strings.Lines(fmt.Sprint(err)) {
		fields = append(fields, strings.Fields(fault)[1])
	}
	if got, want := strings.Join(fields, " "),
		"mass_kg drive.inertia_kg_m2 cycle[0].time_s cycle[2].time_s service_factor cycle[1].law"; got != want {
		t.Errorf("got %s, want %s\n%v", got, want, err)
	}
}

func TestAFileMayNameItsPart(t *testing.T) {
	text, _ := json.Marshal(gantry)
	text = append([]byte(`{"part": "CRA1610A", "vendor": "RAS",`), text[1:]...)
	for want, o := range map[string]selection.Options{
		"RAS CRA1610A": {}, "RAS CRA2010A": {Part: "CRA2010A"}, "Kamo CRA1610A": {Vendor: catalog.Kamo},
	} {
		if all := judgedFile(t, text, o).Candidates; len(all) != 1 || all[0].Title() != want {
			t.Errorf("%+v gives %v, want %s", o, all, want)
		}
	}
	_, err := selection.JudgeFile(bytes.Replace(text, []byte("RAS"), []byte("acme"), 1), selection.Options{})
	says(t, []string{fmt.Sprint(err)}, `vendor is "acme"`)
}

func TestTheVerdictsLineSaysHowManyRacks(t *testing.T) {
	r := verified(t, lift, "CRA2510A-1AF-L1000", "")
	if got := r.Outcome(); !strings.HasSuffix(got, "but the stroke takes 2 such racks.") ||
		order(r.Candidates[0]) != "2 CRA2510A-1AF-L1000" {
		t.Errorf("%s %s", got, order(r.Candidates[0]))
	}
	says(t, verified(t, gantry, "CRA2010A-1AF-L900", catalog.Kamo).Candidates[0].Notes(), "This length is cut")
}

func TestBestOnlyKeepsTheOutcome(t *testing.T) {
	for _, d := range append(slices.Clip(samples), ratedDial(100)) {
		all := selected(t, d)
		best, err := selection.Judge(d, selection.Options{BestOnly: true})
		if err != nil || best.Outcome() != all.Outcome() || len(best.Candidates) > len(all.Best())+1 {
			t.Errorf("%s: %q, want %q: %v", d.Kind(), best.Outcome(), all.Outcome(), err)
		}
	}
}

func TestFiguresAreEchoedAsTyped(t *testing.T) {
	r := judgedFile(t,
		[]byte(`{"kind": "linear", "mass_lb": 660, "speed_ft_min": 200, "accel_ms": 400, "steady_s": 3, "decel_s": 0.4,
		"friction": 0.01, "service_factor": 1.5, "stroke_in": 40, "estop_force_lbf": 100}`), selection.Options{})
	says(t, r.Warnings(), "covers 136 in, more than the stroke_in of 40")
	says(t, r.Warnings(), "estop_force_lbf of 100 is below the 178 lbf")
	says(t, []string{r.Reason(checkOf(r.Best()[0], "estop_force"))}, "force 100 lbf is within")
	typed, err := r.TypedDuty()
	again, errRead := selection.ParseDuty(typed)
	if says(t, []string{string(typed)}, `"mass_lb": 660,`); err != nil || errRead != nil || again != r.Duty {
		t.Errorf("%s: %v, %v", typed, err, errRead)
	}
	if got := r.Quantity(catalog.Known(2), "s"); got != "2 s" {
		t.Errorf("the times are in two units, and 2 s is %s", got)
	}
}

func TestAnOpenCycleIsToldInItsOwnUnit(t *testing.T) {
	_, err := selection.ParseDuty([]byte(`{"kind": "linear-cycle", "mass_kg": 9, "friction": 0, "service_factor": 2,
		"cycle": [{"distance_in": 40, "time_s": 1, "law": "MS"}, {"distance_in": -38.5, "time_s": 1, "law": "MS"}]}`))
	if fault, _ := errors.AsType[*selection.DutyError](err); fault == nil || fault.Field != "cycle" {
		t.Fatal(err)
	}
	says(t, []string{err.Error()}, "ends 1.5 in from where it began, so add a move of -1.5 in")
}

func TestNoMoreDigitsThanAreKnown(t *testing.T) {
	var r *selection.Result
	for v, want := range map[float64]string{
		0.87942: "0.879", 717.28: "717", 1075.9: "1076", 30582.3: "30600", 12480: "12480", 37963710: "38 million",
		9.98e8: "1 billion", 1.43e12: "1.4e+12",
	} {
		if got := r.Quantity(catalog.Known(v), ""); got != want {
			t.Errorf("%v is %s, want %s", v, got, want)
		}
	}
	miss := selection.Check{Name: "peak_force", Required: catalog.Known(1000.04), Allowed: catalog.Known(1000)}
	says(t, []string{r.Reason(miss)}, "1000.04 N is over the 1000 N")
}

func TestAFailureNamesEveryCheckThatFails(t *testing.T) {
	// 1.5 × 1114 N is over this frame's 1500 N too, so a larger brake alone would not mend it.
	data := file(t, "testdata/duties/brake-reserve")
	for _, o := range []selection.Options{{Vendor: catalog.Kamo}, {Vendor: catalog.Kamo, Part: "CRA2010A"}} {
		says(t, []string{judgedFile(t, data, o).Outcome()}, "3.95 N·m allowed. It also fails on design force.")
	}
}

func TestARatioHasNoUnit(t *testing.T) {
	steps := part(t, hardCase(t, "brake-stop"), catalog.Kamo, "CRA2010A").Steps()
	for _, s := range steps {
		if strings.Contains(s.Key, "ratio") && s.Unit != "" {
			t.Errorf("%s is in %s", s.Key, s.Unit)
		}
	}
}
