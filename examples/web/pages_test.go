package main

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io/fs"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"github.com/camdrive/camdrive/examples/size/duties"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
)

func TestCheck(t *testing.T) {
	shows(t, get("/"), 200, "<textarea")
	shows(t, get("/check", "code", "CRA2010A-1AF-L10O0"), 200, "L10<mark>O</mark>0", ">invalid<", `href="/check?code=CRA2010A-1AF-L1000"`)
	shows(t, get("/check", "code", "CRA1610A-1BF-L992", "vendor", "kamo"), 200, ">ok<", "no surface treatment", "code=CRA1610A-0BF-L992&vendor=ras")
	shows(t, get("/check", "code", "CPC4012B-1A"), 200, `class="caveat"`)
	shows(t, get("/check", "code", "ORS100"), 200, `<mark class="missing"`, ">incomplete<")
	shows(t, get("/check", "code", "納期: TGX35-M 2個, and\nob150-sn; no RJ45"), 200, "納期: <mark>TGX35-M</mark> 2個", "<mark>ob150-sn</mark>; no RJ45", "Write it as", "OB150-SN")
	shows(t, get("/check", "code", "nothing of ours"), 200, "No Kamo")
	shows(t, get("/check", "code", "6204-2RS"), 200, ">invalid<")
	shows(t, get("/check", "code", strings.Repeat("TGX35-M, ", maxShown+2)+"TGX35-Q"), 200, "3 more codes", "TGX35-<mark>Q</mark>")
	shows(t, get("/check", "code", "TGX35-M", "vendor", "acme"), 400, "acme")
}

func TestBuild(t *testing.T) {
	build := func(picks string) *httptest.ResponseRecorder {
		return get(link("/build", url.Values{"pick": strings.Fields(picks)}))
	}
	shows(t, build(""), 200, `value="CRA"`, `value="TGX"`)
	shows(t, build("TGX 35"), 200, `value="M"`, "So far", "TGX35")
	shows(t, build("TGX 35 M"), 200, "TGX35-M", ">ok<")
	if w := build("OB 35 M"); w.Code != 200 || strings.Contains(w.Body.String(), `class="report"`) {
		t.Errorf("picks left over from another series gave a code, status %d", w.Code)
	}
}

func TestList(t *testing.T) {
	w := upload("/list", "部品.csv", "code,qty\nORS100,1\nTGX35-M,2\nTGX35-Q,1\nTGX35-M,3\n")
	shows(t, w, 200, "部品.csv", "row 4", "TGX35-<mark>Q</mark>", "row 2", ">incomplete<", "Totals", ">5<", "TGX35-M")
	const prefix = "data:text/csv;base64,"
	if annotated := string(must(base64.StdEncoding.DecodeString(attribute(t, w, prefix)[len(prefix):]))); !strings.Contains(annotated, "TGX35-Q,1,invalid") {
		t.Errorf("the copy is %s", annotated)
	}

	book := excelize.NewFile()
	if err := book.SetSheetRow("Sheet1", "A1", &[]string{"bracket for TGX36-M"}); err != nil {
		t.Fatal(err)
	}
	shows(t, upload("/list", "a.xlsx", must(book.WriteToBuffer()).String()), 200, "Sheet1, row 1, column A, mentioned", ">invalid<")
	shows(t, upload("/list", "a.csv", "a,b\n7,TGX35-M\n", "quantity_column", "A"), 200, "Totals", ">7<")
	shows(t, upload("/list", "a.csv", strings.Repeat("ORS100\n", maxShown)+"TGX35-Q\n"), 200, "TGX35-<mark>Q</mark>", "1 more")
	shows(t, upload("/list", "a.csv", ""), 400, "empty")
	shows(t, upload("/list", "a.csv", "TGX35-M", "code_column", "nowhere"), 400, "nowhere")
	shows(t, post("/list", "TGX35-M"), 400, "multipart")
}

// Loading a sample leads to its result, from which it is saved unchanged.
func TestEverySampleSurvivesTheForm(t *testing.T) {
	for _, name := range must(fs.Glob(duties.Files(), "*.json")) {
		file := must(fs.ReadFile(duties.Files(), name))
		address := upload("/size/load", name, string(file)).Header().Get("Location")
		shows(t, get(address), 200, `id="result"`, "Calculation sheet")
		saved, err := selection.ParseDuty(get(strings.Replace(address, "/size", "/size/duty.json", 1)).Body.Bytes())
		if diff := cmp.Diff(must(selection.ParseDuty(file)), saved); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
	for _, kind := range selection.Kinds() {
		w := get("/size", "kind", string(kind))
		for _, f := range kind.Fields() {
			shows(t, w, 200, `id="`+f.Name+`"`)
		}
	}
}

func picker(pairs ...string) *httptest.ResponseRecorder {
	query := must(queryOf(must(selection.ParseDuty([]byte(readFile(pickerDuty))))))
	for i := 0; i < len(pairs); i += 2 {
		query.Set(pairs[i], pairs[i+1])
	}
	return get(link("/size", query))
}

func TestSize(t *testing.T) {
	w := picker()
	shows(t, w, 200, "717.28 N", "393.2 N", "CRA2010A", ">pass<", "/size/chart.svg", "Calculation sheet", "Catalogs")
	shows(t, get(attribute(t, w, "/size/chart.svg")), 200, "<svg")
	shows(t, picker("service_factor", "0.5"), 200, "Warnings", "service_factor", "Governing check")
	shows(t, picker("part", "CRA1610A-1BF-L992", "vendor", "kamo"), 200, `id="result"`, "CRA1610A", ">fail<")
	shows(t, picker("add", "cycle"), 200, `id="cycle[4].dwell_s"`)
	shows(t, picker("remove", "cycle[0]"), 200, `name="cycle[0].dwell_s"`, `value="0.5"`)
	shows(t, picker("mass_kg", " .12e3 ", "cycle[2].distance_mm", "−1800"), 200, "717.28 N")
}

func TestAnErrorStandsBesideItsField(t *testing.T) {
	for path, value := range map[string]string{
		"mass_kg": "-1", "friction": "0,01", "incline_deg": "91", "cycle[0].law": "modifed", "cycle[2].accel_m_s2": "",
		"drive.ratio": "", "grade": "best", "pinions": "1.5", "part": "TGX35-M", "keyway": "yes", "life_h": "Inf",
	} {
		w := picker(path, value)
		shows(t, w, 400, `href="#`+strings.NewReplacer("[", "%5b", "]", "%5d").Replace(path)+`"`, `aria-describedby="`+path+`.help" aria-invalid="true"`, `id="`+path+`.help"`, `class="error"`)
		if n := strings.Count(w.Body.String(), "aria-invalid"); n != 1 {
			t.Errorf("%s = %q marks %d fields", path, value, n)
		}
	}
	shows(t, picker("cycle[2].distance_mm", "-1700"), 400, "100 mm")
	shows(t, get("/size", "kind", "rack"), 400, "rack")
	shows(t, upload("/size/load", "a.json", `{"kind": "linear"}`), 400, "mass_kg is missing")
}

func TestCam(t *testing.T) {
	w := get("/cam")
	shows(t, w, 200, "Base radius", "30°")
	shows(t, get(attribute(t, w, "/cam/chart.svg")), 200, "<svg")
	shows(t, get(attribute(t, w, "/cam/outline.svg")), 200, "<svg")
	shows(t, get(attribute(t, w, "/cam/table.csv")), 200, "angle_deg", "\n60,")
	shows(t, get(attribute(t, w, "/cam/outline.dxf")), 200, "\nARC", "OUTLINE", "EOF")

	// An eccentric circle: the acceleration is e·ω², and the follower lifts off where m·e·ω² = F₀.
	const eccentric = "rise 20 180 harmonic, fall 20 180 harmonic"
	shows(t, get("/cam", "program", eccentric, "speed_rpm", "60", "follower", "flat", "base_radius_mm", "40", "mass_kg", "1", "preload_n", "100"),
		200, "-394.78 to 394.78 mm/s²", "Least convex radius", "50 mm", "954.93 rpm")
	shows(t, get("/cam", "program", "rise 20 40 MS, fall 20 40 MS, dwell", "follower", "flat", "base_radius_mm", "5"), 200, "undercut", "/cam/outline.svg")
	w = get("/cam", "program", "rise 20 180 constant-velocity, fall 20 180 constant-velocity", "follower", "flat", "curvature_radius_mm", "5")
	shows(t, w, 200, ">fail<", "undercut")
	shows(t, get(attribute(t, w, "/cam/outline.svg")), 200, "trial base")
	shows(t, get("/cam", "program", "index 90 270 MS, dwell"), 200, "/cam/chart.svg")
	for field, query := range map[string][]string{
		"program":            {"program", "rise 12,5 180 MS"},
		"points":             {"program", eccentric, "points", fmt.Sprint(maxTablePoints + 1)},
		"speed_rpm":          {"program", eccentric, "speed_rpm", "-1"},
		"roller_diameter_mm": {"program", eccentric, "follower", "roller", "base_radius_mm", "40"},
		"base_radius_mm":     {"program", eccentric, "follower", "flat"},
		"bore_mm":            {"program", eccentric, "follower", "flat", "base_radius_mm", "40", "bore_mm", "100"},
		"offset_mm":          {"program", eccentric, "follower", "flat", "base_radius_mm", "40", "offset_mm", "5"},
		"mass_kg":            {"program", eccentric, "follower", "flat", "base_radius_mm", "40", "speed_rpm", "1", "mass_kg", "-1"},
	} {
		t.Run(field, func(t *testing.T) {
			shows(t, get("/cam", query...), 400, `aria-describedby="`+field+`.help" aria-invalid`)
		})
	}
}

func TestTheAPIGivesTheToolsJSON(t *testing.T) {
	same := func(w *httptest.ResponseRecorder, want []byte) {
		t.Helper()
		if w.Code != 200 || w.Header().Get("Content-Type") != jsonType || w.Body.String() != string(want)+"\n" {
			t.Errorf("status %d: %.300s", w.Code, w.Body)
		}
	}
	file := readFile(pickerDuty)
	duty := must(selection.ParseDuty([]byte(file)))
	same(get("/api/check", "code", "CRA1610A-1BF-L1000"), must(json.Marshal(partno.Check("CRA1610A-1BF-L1000"))))
	same(post("/api/size", file), must(json.Marshal(must(selection.Select(duty)))))
	same(post("/api/size?part=CRP008-R-S-1000", file), must(json.Marshal(must(selection.Verify(duty, "CRP008-R-S-1000", "")))))
	shows(t, get("/api/schema"), 200, "json-schema.org")

	for field, w := range map[string]*httptest.ResponseRecorder{
		"code":            get("/api/check"),
		"vendor":          get("/api/check", "code", "TGX35-M", "vendor", "acme"),
		"part":            post("/api/size?part=TGX35-M", file),
		"mass_kg":         post("/api/size", strings.Replace(file, "120", "-120", 1)),
		"cycle[0].time_s": post("/api/size", strings.Replace(file, "1.6", `"soon"`, 1)),
		"kind":            post("/api/size", "{}"),
		"":                post("/api/size", "duty"),
	} {
		var got struct{ Error, Field string }
		if err := json.Unmarshal(w.Body.Bytes(), &got); err != nil || w.Code != 400 || got.Field != field || got.Error == "" {
			t.Errorf("status %d, %s; want 400 for the field %q", w.Code, w.Body, field)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	withComment := []string{"program", "rise 9 180 MS, fall 9 180 MS # " + attack, "follower", "flat", "base_radius_mm", "30"}
	for i, w := range []*httptest.ResponseRecorder{
		get("/check", "code", "TGX35-M "+attack), get("/check", "code", "TGX35-"+attack), get("/check", "vendor", attack),
		get("/build", "pick", attack), get("/size", "kind", attack), get("/api/check", "code", attack),
		picker("note", attack), picker("mass_kg", attack), picker("grade", attack), picker("part", attack), picker("cycle[0].law", attack),
		upload("/list", attack+".csv", "code\nTGX35-Q "+attack, "encoding", ""), upload("/list", "a.csv", "x", "encoding", attack),
		upload("/size/load", attack, `{"kind": "linear", "<script>": 1}`),
		get("/cam", "program", attack), get("/cam", withComment...), get("/cam/chart.svg", withComment...),
		get("/cam/outline.svg", withComment...), get("/cam/table.csv", withComment...), get("/nowhere/" + url.PathEscape(attack)),
	} {
		if all := fmt.Sprint(w.Header(), w.Body); strings.Contains(all, "<script>") {
			t.Errorf("reply %d has a user's markup", i)
		}
		if h := w.Header(); !strings.HasPrefix(h.Get("Content-Security-Policy"), "default-src 'none'") || h.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("reply %d has the headers %v", i, h)
		}
	}
}
