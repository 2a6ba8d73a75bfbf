package dutyfile

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/camdrive/camdrive/internal/doctest"
	"github.com/camdrive/camdrive/internal/units"
)

type leg struct {
	DistanceMM float64 `json:"distance_mm" signed:"true" max:"5000"`
	Gait       string  `json:"gait,omitzero" oneof:"walk trot"`
}

type pack struct {
	MassKg float64 `json:"mass_kg"`
}

type walk struct {
	SlopeDeg float64 `json:"slope_deg,omitzero" max:"90"`
	Pack     pack    `json:"pack,omitzero"`
	Legs     []leg   `json:"legs" max:"2"`
	Spare    *[]pack `json:"spare,omitzero"`
}

var kinds = []Kind{NewKind("walk", reflect.TypeFor[walk](), func(reflect.Type) []Rule { return nil })}

func read(fields string) (walk, string) {
	v, faults := Read([]byte(`{"kind": "walk", `+fields+`}`), kinds)
	if faults != nil {
		return walk{}, worded(faults)
	}
	return v.Value.Interface().(walk), ""
}

func worded(faults []*Fault) string {
	var lines []string
	for _, f := range faults {
		lines = append(lines, f.Field+" "+f.Reason+f.Allowed)
	}
	return strings.Join(lines, "; ")
}

// The factors are the usual ones of conversion tables, to seven digits.
func TestUnitsConvert(t *testing.T) {
	for names, want := range map[[2]string]float64{
		{"mass_lb", "mass_kg"}: 0.4535924, {"mass_t", "mass_kg"}: 1000, {"mass_g", "mass_kg"}: 0.001,
		{"lift_in", "lift_mm"}: 25.4, {"lift_ft", "lift_m"}: 0.3048, {"lift_cm", "lift_mm"}: 10,
		{"dwell_ms", "dwell_s"}: 0.001, {"life_min", "life_h"}: 1.0 / 60,
		{"speed_m_min", "speed_m_s"}: 1.0 / 60, {"speed_mm_s", "speed_m_min"}: 0.06,
		{"speed_ft_min", "speed_m_s"}: 0.00508,
		{"speed_in_s", "speed_m_s"}:   0.0254, {"accel_g", "accel_m_s2"}: 9.80665,
		{"accel_ft_s2", "accel_m_s2"}: 0.3048,
		{"force_lbf", "force_n"}:      4.448222, {"force_kgf", "force_n"}: 9.80665, {"force_kn", "force_n"}: 1000,
		{"torque_kgf_m", "torque_nm"}: 9.80665, {"torque_lbf_ft", "torque_nm"}: 1.355818,
		{"torque_lbf_in", "torque_nm"}: 0.1129848,
		{"power_hp", "power_kw"}:       0.7456999, {"power_ps", "power_kw"}: 0.7354988,
		{"arc_rad", "arc_deg"}: 1 / 1.745329e-2, {"arc_rev", "arc_deg"}: 360, {"error_arcmin", "error_arcsec"}: 60,
		{"speed_rad_s", "speed_rpm"}: 1 / 0.1047198, {"speed_deg_s", "speed_rpm"}: 1.0 / 6,
		{"accel_rpm_s", "accel_rad_s2"}: 0.1047198,
		{"j_lb_ft2", "j_kg_m2"}:         4.214011e-2, {"j_lb_in2", "j_kg_m2"}: 2.926397e-4,
		{"j_kg_cm2", "j_kg_m2"}:    1e-4,
		{"j_lbf_in_s2", "j_kg_m2"}: 0.1129848, {"belt_lb_ft", "belt_kg_m"}: 1.488164,
		{"density_lb_in3", "density_kg_m3"}: 2.767990e4, {"density_lb_ft3", "density_kg_m3"}: 16.01846,
		{"flow_kg_s", "flow_t_h"}: 3.6,
	} {
		one := Struct{Fields: []Field{{Spellings: spellingsOf(names[1])}}}
		_, got := one.lookup(names[0])
		if !(math.Abs(got.Factor/want-1) < 5e-7) {
			t.Errorf("1 %s is %v %s, want %v", names[0], got.Factor, names[1], want)
		}
	}
	if s := spellingsOf("strokes_per_min"); len(s) != 1 {
		t.Errorf("a rate converts as a time: %v", s)
	}
}

func TestReadAndWrite(t *testing.T) {
	got, faults := read(`"slope_deg": null, "slope_rad": 1.5707963267949, "pack": {"mass_g": 500},
		"legs": [{"distance_m": -1.1, "gait": "TROT"}], "spare": [{"mass_kg": 2}]`)
	want := walk{90, pack{0.5}, []leg{{-1100, "trot"}}, &[]pack{{2}}}
	if diff := cmp.Diff(want, got); faults != "" || diff != "" {
		t.Errorf("%s\n%s", faults, diff)
	}
	for nulls, want := range map[bool]string{
		false: `{"kind":"walk","legs":[{"distance_mm":1},{"distance_mm":2}]}`,
		true: `{"kind":"walk","slope_deg":null,"pack":null,"legs":[{"distance_mm":1,"gait":null},{"distance_mm":2,` +
			`"gait":null}],"spare":null}`,
	} {
		if text, err := kinds[0].Write(reflect.ValueOf(walk{Legs: []leg{{DistanceMM: 1}, {DistanceMM: 2}}}),
			Style{Nulls: nulls}); err != nil || string(text) != want {
			t.Errorf("got %s, %v, want %s", text, err, want)
		}
	}
	if _, err := kinds[0].Write(reflect.ValueOf(walk{SlopeDeg: math.NaN()}),
		Style{}); !strings.Contains(fmt.Sprint(err), "slope_deg") {
		t.Errorf("NaN gives %v", err)
	}
}

func TestFaultsNameWhatWasWritten(t *testing.T) {
	const legs = `"legs": [{"distance_mm": 1}], `
	for fields, want := range map[string]string{
		`"legs": []`:           "legs is empty",
		`"legs": [{}, {}, {}]`: "legs has 3 entries, want at most 2",
		`"legs": [{"distance_m": -6}, {"distance_in": 0}]`: "legs[0].distance_m a number from -5 to 5; " +
			"legs[1].distance_in a number other than 0",
		`"legs": [{"distance_mm": -1e-9}]`: "legs[0].distance_mm at least 1e-06 either way",
		`"legs": [{"distance_m": 1, "distance_in": 1}]`: "legs[0].distance_in is given twice, " +
			"once as distance_m: keep one",
		legs + `"pack": {}`: "pack.mass_kg is missing",
		legs + `"pack": {"mas_lb": 1}, "slope_rev": 1`: "pack.mas_lb is not a field of pack; " +
			"did you mean mass_lb?; slope_rev at most 0.25",
	} {
		if _, got := read(fields); got != want {
			t.Errorf("%s: got %q, want %q", fields, got, want)
		}
	}
}

func TestACodePageIsNamedAsTheCause(t *testing.T) {
	if _, got := read("\"legs\": [{\"gait\": \"\x95\\\"}]"); !strings.Contains(got, "not in UTF-8") {
		t.Error(got)
	}
}

func TestCheckReachesNestedFields(t *testing.T) {
	got := worded(kinds[0].Check(reflect.ValueOf(walk{
		Pack: pack{-1}, Legs: []leg{{1, ""}, {1, "trott"}}, Spare: &[]pack{{}},
	})))
	want := `pack.mass_kg a finite number above 0; legs[1].gait is "trott"; did you mean "trot"?; ` +
		`spare[0].mass_kg a finite number above 0`
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRules(t *testing.T) {
	kind := NewKind("walk", reflect.TypeFor[walk](), func(t reflect.Type) []Rule {
		if t != reflect.TypeFor[walk]() {
			return nil
		}
		return []Rule{AnyOf("pack", "spare"), Excludes("pack", "spare"), Needs("spare", "slope_deg").Hint("1 is flat")}
	})
	legs := []leg{{DistanceMM: 1}}
	for want, w := range map[string]walk{
		"":                                       {Legs: legs, Pack: pack{1}, Spare: &[]pack{}},
		"pack is missing or 0: give it or spare": {Legs: legs, Spare: &[]pack{}},
		"pack and spare are both given: keep one": {
			Legs: legs, SlopeDeg: 1, Pack: pack{1}, Spare: &[]pack{{1}},
		},
		"slope_deg is missing or 0, and spare needs it; 1 is flat": {Legs: legs, Spare: &[]pack{{1}}},
	} {
		if got := worded(kind.Check(reflect.ValueOf(w))); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheManualHasEveryUnit(t *testing.T) {
	table := "| Suffixes that convert |\n| --- |\n"
	for d := units.Mass; d.Units() != nil; d++ {
		var suffixes []string
		for _, u := range d.Units() {
			if u.Suffix != "" {
				suffixes = append(suffixes, "`"+u.Suffix+"`")
			}
		}
		if len(suffixes) > 1 {
			table += "| " + strings.Join(suffixes, " ") + " |\n"
		}
	}
	doctest.Block(t, "../../docs/duty-files.md", "units", table)
}
