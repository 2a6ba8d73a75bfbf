package selection_test

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/camdrive/camdrive/sizing/selection"
)

const fanFile = `{
  "kind": "overrunning",
  "power_kw": 400,
  "engaged_rpm": 1450,
  "overrun_rpm": 1750,
  "service_factor": 2
}
`

const dialFile = `{"kind": "index-table", "stops": 4, "index_s": 0.25, "dwell_s": 0.25, "inertia_kg_m2": 0.9104,
		"mass_kg": 35.6,
"friction": 0.15, "friction_radius_m": 0.18, "service_factor": 1.5, "ratings": [{"model": "ORS160",
		"turret_coefficient": 71.412}]}`

func inUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestParseDutyAccepts(t *testing.T) {
	noted := strings.Replace(fanFile, "{", `{"note": "送風機 𝄞",`, 1)
	for text, want := range map[string]selection.Duty{
		strings.Replace(fanFile, "overrunning", " Overrunning ", 1): fan,
		`{"kind": "rotary", "inertia_kg_m2": 0.9, "mass_kg": 20, "speed_rpm": 100, "accel_s": 0.1, "steady_s": 0.5,
		"decel_s": 0.1,
		"external_torque_nm": 30, "service_factor": 1.5, "grade": "PREMIUM"}`: with(disc,
			func(d *selection.Rotary) { d.Grade = "premium" }),
		strings.Replace(fanFile, "{", `{"$schema": "duty.schema.json",`, 1): fan,
		fanFile:            fan,
		"\ufeff" + fanFile: fan,
		strings.ReplaceAll(fanFile, "\n", "\r\n"):      fan,
		inUTF16(binary.LittleEndian, "\ufeff"+fanFile): fan,
		inUTF16(binary.LittleEndian, fanFile):          fan,
		inUTF16(binary.BigEndian, fanFile):             fan,
		inUTF16(binary.BigEndian, "\ufeff"+noted): with(fan,
			func(d *selection.Overrunning) { d.Note = "送風機 𝄞" }),
		strings.Replace(dialFile, `4,`, `4.0e0, "life_h": null,`, 1): dial,
	} {
		got, err := selection.ParseDuty([]byte(text))
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%q: %v\n%s", text, err, diff)
		}
	}
}

// badFiles maps a message to a file that must give it.
var badFiles = func() map[string]string {
	fan := func(old, new string) string { return strings.Replace(fanFile, old, new, 1) }
	dial := func(old, new string) string { return strings.Replace(dialFile, old, new, 1) }
	return map[string]string{
		`line 3: powr_kw is not a field of kind "overrunning"; did you mean power_kw?`: fan("power_kw", "powr_kw"),
		`powr_hp is not a field of kind "overrunning"; did you mean power_hp?`:         fan("power_kw", "powr_hp"),
		`did you mean power_kw? In other units it is power_w, power_hp, power_ps`:      fan("power_kw", "power_btu"),
		`power_kw is given twice, once as power_hp`:                                    fan("{", `{"power_hp": 1,`),
		`power_hp is -400, want a finite number above 0`: fan(`power_kw": `,
			`power_hp": -`),
		`$schema is 1, want text`: fan("{", `{"$schema": 1,`),
		`a list has at most 10000 entries`: "[" + strings.Repeat("0,",
			200_000) + "0]",
		`Power_kW is not a field of kind "overrunning"; did you mean power_kw?`: fan("power_kw", "Power_kW"),
		`"power_kw " is not a field`: fan("power_kw", "power_kw "),
		`colour is not a field of kind "overrunning"; its fields are note, power_kw`: fan("{", `{"colour": 1,`),

		"friction is 0, which would stand for the default": `{"kind": "backstop-belt", "friction": 0,
		"belt_width_mm": 900, "speed_m_min": 120,
			"capacity_t_h": 600, "lift_m": 6, "length_m": 150, "shaft_rpm": 48, "service_factor": 1.5}`,
		"travel_cam_deg is 200, want at most 180": `{"kind": "pick-place", "cycle_s": 1, "travel_mm": ` +
			`50, "travel_cam_deg": 200, "lift_mm": 9, "lift_cam_deg": 40}`,
		"power_kw is missing or 0, and arm_m needs it": `{"kind": "clutch-index", "strokes_per_min": 60, "feed_deg": ` +
			`9, "inertia_kg_m2": 1, "arm_m": 1}`,
		"friction_mass_kg is 900, want at most mass_kg": `{"kind": "index-conveyor", "stops": 3, "index_s": 1,
		"dwell_s": 1, "pitch_m": 1,
			"mass_kg": 90, "friction_mass_kg": 900, "friction": 0.2, "service_factor": 2}`,

		"power_kw is missing":                               fan(`"power_kw": 400,`, ""),
		"line 3: power_kw is given twice":                   fan("{", `{"power_kw": 1,`),
		"kind is given twice":                               fan("{", `{"kind": "overrunning",`),
		"power_kw is -400, want a finite number above 0":    fan("400", "-400"),
		"power_kw is 0, want":                               fan("400", "0"),
		"power_kw is +Inf":                                  fan("400", "1e999"),
		"power_kw is 1e+300, want at most":                  fan("400", "1e300"),
		`line 3: power_kw has no valid value at "NaN,"`:     fan("400", "NaN"),
		`power_kw has no valid value at "-Infinity,"`:       fan("400", "-Infinity"),
		`power_kw is the text "400 kW", want a number`:      fan("400", `"400 kW"`),
		"power_kw is null, want a number":                   fan("400", "null"),
		"power_kw is a list":                                fan("400", "[400]"),
		`bad JSON after power_kw, at "5,"`:                  fan("400", "400,5"),
		"bad JSON after service_factor":                     fan(": 2", ": 2,"),
		`line 8: "{}" follows the end`:                      fanFile + "{}",
		"ends too soon":                                     fan("}", ""),
		"kind is missing":                                   fan(`"kind": "overrunning",`, ""),
		"did you mean kind?":                                fan("kind", "Kind"),
		`kind is "overunning"; did you mean "overrunning"?`: fan("overrunning", "overunning"),
		"kind is 3, want one of linear, rotary":             fan(`"overrunning"`, "3"),

		"stops is 4.5, want a small whole number":                dial("4,", "4.5,"),
		"ratings[0].turret_coefficient is -71.412":               dial("71", "-71"),
		"ratings[0].model is missing":                            dial(`"model": "ORS160",`, ""),
		"ratings[0].modle is not a field of an entry of ratings": dial("model", "modle"),
		`ratings[0].model is "ORS161", want one of`:              dial("160", "161"),
		"ratings[1].model repeats ORS160":                        dial("[", `[{"model": "ORS160"},`),
		"ratings[0] is 5, want an object":                        dial("[", "[5,"),
		`did you mean "modified-sine"?`:                          dial("{", `{"law": "modifed-sine",`),
		"acceleration has no bound":                              dial("{", `{"law": "constant-velocity",`),
		"own_bearing is 1, want true or false":                   dial("{", `{"own_bearing": 1,`),
		"efficiency is 70, want at most 1":                       dial("{", `{"efficiency": 70,`),
		"work_radius_m is missing or 0":                          dial("{", `{"work_force_n": 10,`),

		"the duty is empty":  "\ufeff \n",
		"the duty is a list": "[]",
		"a duty begins":      "kind: linear",
		"nested too deeply":  strings.Repeat("[", 1000),
		"half a character":   "\xff\xfe{",
		"UTF-32":             "\xff\xfe\x00\x00{\x00\x00\x00",
		"are both given": `{"kind": "torque-limiter", "speed_rpm": 1, "power_kw": 1, "service_factor": ` +
			`1, "trip_torque_nm": 1}`,
		"give it or power_kw": `{"kind": "clutch-index", "strokes_per_min": 1, "feed_deg": 1}`,
	}
}()

func TestParseDutyRejects(t *testing.T) {
	for want, text := range badFiles {
		d, err := selection.ParseDuty([]byte(text))
		if d != nil || err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("got %v, want one fault with %q", err, want)
		}
	}
	if _, err := selection.ParseDuty([]byte(fanFile + strings.Repeat(" ", 8<<20))); !errors.Is(err, selection.ErrDuty) {
		t.Errorf("a huge file gives %v", err)
	}
}

func TestEveryFaultIsReported(t *testing.T) {
	_, err := selection.Select(with(gantry,
		func(d *selection.Linear) { d.MassKg, d.InclineDeg, d.Grade = -3, 91, "premum" }))
	want := "selection: mass_kg is -3, want a finite number above 0\n" +
		"selection: incline_deg is 91, want at most 90\n" +
		`selection: grade is "premum"; did you mean "premium"?`
	if err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestEveryKindSurvivesAFile(t *testing.T) {
	var kinds []selection.Kind
	for _, d := range variants {
		kinds = append(kinds, d.Kind())
		checkRoundTrip(t, d)
	}
	for _, kind := range selection.Kinds() {
		if !slices.Contains(kinds, kind) {
			t.Errorf("no test duty of kind %s", kind)
		}
	}
}

func checkRoundTrip(t *testing.T, d selection.Duty) {
	t.Helper()
	for _, write := range []func(selection.Duty) ([]byte, error){
		selection.FormatDuty, func(d selection.Duty) ([]byte, error) { return json.Marshal(d) },
	} {
		text, errWrite := write(d)
		back, errParse := selection.ParseDuty(text)
		if diff := cmp.Diff(d, back, cmpopts.EquateEmpty()); errWrite != nil || errParse != nil || diff != "" {
			t.Errorf("%s: %v, %v\n%s", text, errWrite, errParse, diff)
		}
	}
}

func FuzzParseDuty(f *testing.F) {
	for _, text := range badFiles {
		f.Add([]byte(text))
	}
	for _, d := range variants {
		text, _ := selection.FormatDuty(d)
		f.Add(text)
	}
	f.Add([]byte(inUTF16(binary.LittleEndian, "\ufeff"+fanFile)))
	f.Fuzz(func(t *testing.T, data []byte) {
		d, err := selection.ParseDuty(data)
		if err != nil {
			if !errors.Is(err, selection.ErrDuty) && !errors.Is(err, selection.ErrInput) {
				t.Fatalf("an error of no known kind: %v", err)
			}
			return
		}
		checkRoundTrip(t, d)
		checkSound(t, selected(t, d), len(data))
	})
}
