package main

import (
	"html"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/camdrive/camdrive/examples/size/duties"
	"github.com/camdrive/camdrive/sizing/selection"
)

func picker(pairs ...string) answer {
	return get(link("/size", with(must(queryOf([]byte(readFile(pickerDuty)))), pairs...)))
}

func open(file string) answer {
	return get(upload("/size/load", "a.json", file).Header().Get("Location"))
}

func TestEveryKindHasASketchAnExampleAndAnEmptyForm(t *testing.T) {
	for _, kind := range selection.Kinds() {
		w := get("/size", "kind", string(kind))
		shows(t, w, 200, `class="hero"`, "data-marks", "Examples: <a", `id="needed"`)
		lacks(t, w, "aria-invalid", `id="result"`)
		for _, f := range kind.Fields() {
			shows(t, w, 200, `id="`+f.Name+`"`)
		}
		for name, values := range typedInto(w) {
			isFigure := name != "kind" && !strings.HasSuffix(name, unitKey) && !strings.HasSuffix(name, ".as")
			if isFigure && values[0] != "" {
				t.Errorf("%s begins with %s = %s", kind, name, values[0])
			}
		}
	}
	if n := len(must(fs.Glob(duties.Files(), "*.json"))); len(dutyExamples()) != n {
		t.Errorf("%d of %d samples have a title", len(dutyExamples()), n)
	}
}

// Loading a sample leads to its result, from which it is saved unchanged, and whose first order verifies.
func TestEverySampleSurvivesTheForm(t *testing.T) {
	t.Parallel()
	fieldName := regexp.MustCompile(`\b[a-z]+_[a-z_0-9]+\b`)
	for _, name := range must(fs.Glob(duties.Files(), "*.json")) {
		file := must(fs.ReadFile(duties.Files(), name))
		w := open(string(file))
		shows(t, w, 200, `id="result"`, "Calculation sheet")
		saved, err := selection.ParseDuty(press(w, "/size/duty.json").Body.Bytes())
		if diff := cmp.Diff(must(selection.ParseDuty(file)), saved); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
		page, _, _ := strings.Cut(w.Body.String(), `id="sheet"`)
		text := regexp.MustCompile(`<[^>]*>|http://\S*`).ReplaceAllString(page, " ")
		if found := fieldName.FindAllString(text, -1); found != nil {
			t.Errorf("%s: the page has the file's names %q", name, found)
		}
		if button := regexp.MustCompile(`name="verify" value="(.+?)"`).FindStringSubmatch(page); button != nil {
			verified := press(w, "/size", "verify", html.UnescapeString(button[1]))
			shows(t, verified, 200, `id="result"`, "Compare all parts again")
			lacks(t, verified, `class="verdict fail"`)
		}
	}
}

func TestSize(t *testing.T) {
	w := picker()
	shows(t, w, 200, `class="verdict pass"`, `id="compare"`, ">CRA2010A<", ">CRP008<", "Shortest cycle",
		"Order", "/part?code=CPA2010B-1A&vendor=kamo", "1\tCPA2010B-1A\tKamo\t", "717", "Calculation sheet", "Catalogs")
	draws(t, w, "chart", "/size/chart.svg")
	shows(t, picker("part", "CRA1610A-1BF-L992", "vendor", "kamo"), 200, `class="verdict fail"`, "Fails", "CRA1610A")
	shows(t, picker("service_factor", "0.5"), 200, `id="service_factor.error"`, `class="doubt"`, `id="result"`)
	shows(t, open(readFile("../size/duties/dial.json")), 200, `class="verdict unrated"`, "Motor power", "kW",
		"ORS160-4-180-S")
	w = get("/size?kind=index-table&stops=6&index_s=0.5&dwell_s=1&inertia_kg_m2=1&mass_kg=30&friction=0.1" +
		"&friction_radius_m=0.1&service_factor=1.5")
	shows(t, w, 200, "“Allowable torque”", "nothing rules out", "Motor power", "ORS100-6-120-S", "kW")
	// 55 kW at 48 rpm is 10,942 N·m, and the motor stalls at 250% of that.
	shows(t, open(readFile("../size/duties/winch.json")), 200, `class="verdict plain"`, "must allow 27400 N·m")
	shows(t, get("/nowhere"), 404, "<nav", "no page")
	shows(t, get("/size"), 200, "Axes", "Tables", "Clutches")
	shows(t, get("/size", "kind", "rack"), 400, "rack")
}

func TestRowsAreMovesOrDwells(t *testing.T) {
	w := picker()
	shows(t, w, 200, `id="cycle[0].speed_m_s.field" hidden`, `id="cycle[1].distance_mm.field" hidden`,
		`id="cycle[1].dwell_s.field">`, `id="cycle[2].time_s.field" hidden`)
	shows(t, press(w, "/size", "add", "cycle:dwell"), 200, "the answer leaves it out", `id="cycle[4].dwell_s.field">`,
		`id="result"`)
	lacks(t, w, "the answer leaves it out")
	got := typedInto(press(w, "/size", "remove", "cycle[0]"))
	if got.Get("cycle[0].dwell_s") != "0.5" || got.Has("cycle[3].as") {
		t.Errorf("without its first row the form is %v", got)
	}

	shows(t, w, 200, "<th>Step</th>", "<tr><td>1 </td><td>modified-sine")

	// What a row held as a dwell does not count while it is a move, and comes back.
	moved := press(w, "/size", "cycle[3].as", "time", "cycle[3].distance_mm", "5", "draft", "")
	shows(t, moved, 200, `id="needed"`, "Cycle, row 4")
	if back := press(moved, "/size", "cycle[3].as", "dwell"); !strings.Contains(back.Body.String(), "4.4 s") {
		t.Error("the dwell did not come back")
	}
	// What is missing is a box that can be seen, and not one of another kind of step.
	bySpeed := press(moved, "/size", "cycle[3].as", "speed")
	shows(t, bySpeed, 400, "Cycle, row 4: Speed is missing", "Cycle, row 4: Acceleration is missing")
	lacks(t, bySpeed, "Time is missing")
	// An address that names no kind of step must not have a field passed over.
	shows(t, picker("cycle[1].distance_mm", "5"), 400, "Cycle, row 2")
}

func TestFiguresAreReadAsPeopleTypeThem(t *testing.T) {
	saved := func(pairs ...string) selection.LinearCycle {
		file := press(picker(), "/size/duty.json", pairs...).Body.Bytes()
		return must(selection.ParseDuty(file)).(selection.LinearCycle)
	}
	d := saved("drive.ratio", "10:1", "friction", "0,02", "mass_kg", "100", "mass_kg:unit", "lb",
		"cycle[0].distance_mm", "1.8 m", "cycle[2].distance_mm", "−1.8", "cycle[2].distance_mm:unit", "m")
	if d.Drive.Ratio != 10 || d.Friction != 0.02 || d.MassKg != 45.359237 ||
		d.Cycle[0].DistanceMM != 1800 || d.Cycle[2].DistanceMM != -1800 {
		t.Errorf("%+v", d)
	}
	shows(t, picker("mass_kg", "1,200"), 400, `Mass "1,200" could have a decimal mark`)
	shows(t, picker("mass_kg:unit", "stone"), 400, "unknown unit")
}

func TestAllErrorsComeAtOnceBesideTheirFields(t *testing.T) {
	wrong := map[string]string{
		"mass_kg": "-1", "friction": "low", "incline_deg": "91", "cycle[0].law": "modifed", "cycle[2].accel_m_s2": "",
		"drive.efficiency": "2", "grade": "best", "pinions": "1.5", "keyway": "yes", "life_h": "Inf", "vendor": "acme",
	}
	var pairs []string
	for path, value := range wrong {
		pairs = append(pairs, path, value)
	}
	w := picker(pairs...)
	for path := range wrong {
		shows(t, w, 400, `.error `+path+`.help" aria-invalid="true"`, `id="`+path+`.error" data-live><p class="error">`)
	}
	if n := strings.Count(w.Body.String(), "aria-invalid"); n != len(wrong) {
		t.Errorf("%d fields are marked, want %d", n, len(wrong))
	}
	shows(t, w, 400, `id="faults"`, ">Mass is -1, but it must be")
	shows(t, w, 400, `id="faults"`, ">Cycle, row 3: Acceleration is missing")
	shows(t, picker("part", "TGX35-M"), 400, `part.help" aria-invalid`)
	shows(t, picker("cycle[2].distance_mm", "-1700"), 400, "100 mm")
	// A blank row is not in the duty, and must not shift the errors after it.
	shows(t, press(picker(), "/size", "cycle[1].dwell_s", "", "cycle[3].dwell_s", "-1"), 400,
		"Cycle, row 4: Dwell time is -1")
}

func TestNoInputIsLost(t *testing.T) {
	w := press(picker(), "/size", "mass_kg", "265", "mass_kg:unit", "lb", "part", "CRA2010A-1AF-L1000X2", "vendor",
		"ras")
	same := func(after string, got answer) {
		t.Helper()
		if diff := cmp.Diff(typedInto(w), typedInto(got)); diff != "" {
			t.Errorf("after %s:\n%s", after, diff)
		}
	}
	same("saving and opening", open(press(w, "/size/duty.json").Body.String()))
	for _, kind := range []string{"linear", "rotary-cycle", "backstop-belt"} {
		same("a change to "+kind, press(press(w, "/size", "to", kind), "/size", "to", "linear-cycle"))
	}
	for _, file := range []string{"not JSON", `{"kind": "linear", "mass_kg": -1}`} {
		refused := pressWithFile(w, "/size/load", "a.json", file)
		shows(t, refused, 400, `id="file.error" data-live><p class="error">The file was not opened`)
		same("a wrong file", refused)
	}
	same("a save that failed", press(press(w, "/size/duty.json", "friction", "x"), "/size", "friction", "0.01"))
	shows(t, upload("/size/load", "a.json", `{"kind": "linear"}`), 400, "mass_kg is missing")

	// A figure keeps its unit where the other kind's field has another.
	belt := typedInto(get("/size", "kind", "linear", "speed_m_s", "2", "to", "backstop-belt"))
	if belt.Get("speed_m_min") != "2" || belt.Get("speed_m_min:unit") != "m_s" {
		t.Errorf("the belt's form is %v", belt)
	}
}

func TestALongFormIsPosted(t *testing.T) {
	t.Parallel()
	w := open(cycleOf(maxFormRows))
	shows(t, w, 200, `action="/size" class="split" method="post"`)
	shows(t, pressWithFile(w, "/size", "", ""), 200, `id="result"`)
}

func TestAReleasedAddressGivesItsResult(t *testing.T) {
	const address = "/size?kind=linear&mass_kg=300&speed_m_s=1&accel_s=0.4&steady_s=2&decel_s=0.4" +
		"&friction=0.01&service_factor=1.5"
	// 300 kg × (2.5 m/s² + 0.01 g)
	shows(t, get(address+"&vendor="), 200, "779.42 N")
	shows(t, get(strings.Replace(address, "kind=linear&", "", 1)), 200, "779.42 N")
	shows(t, picker("add", "cycle"), 200, `id="cycle[4].dwell_s"`)
}
