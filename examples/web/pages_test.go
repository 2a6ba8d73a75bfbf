package main

import (
	"encoding/json"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/selection"
)

func TestCheck(t *testing.T) {
	shows(t, get("/"), 200, `name="code"`, "Axes", "Tables", "Clutches")
	shows(t, get("/", "code", "TGX35-M"), 200, ">ok<")
	shows(t, get("/check", "code", "CRA2010A-1AF-L10O0"), 200, "L10<mark>O</mark>0", ">invalid<",
		`href="/check?code=CRA2010A-1AF-L1000"`)
	shows(t, get("/check", "code", "CRA1610A-1BF-L992", "vendor", "kamo"), 200, ">ok<", "no surface treatment",
		"code=CRA1610A-0BF-L992&vendor=ras")
	shows(t, get("/check", "code", "CPC4012B-1A"), 200, `class="caveat"`)
	shows(t, get("/check", "code", "ORS100"), 200, `<mark class="missing"`, ">incomplete<")
	shows(t, get("/check", "code", "納期: TGX35-M 2個, and\nob150-sn; no RJ45"), 200, "納期: <mark>TGX35-M</mark> 2個",
		"<mark>ob150-sn</mark>; no RJ45", "Write it as", "OB150-SN")
	shows(t, get("/check", "code", "TGX35-M, TGX35-Q"), 200, ">invalid<", ">ok<")
	shows(t, get("/check", "code", "nothing of ours"), 200, "No Kamo")
	shows(t, get("/check", "code", "6204-2RS"), 200, ">invalid<")
	shows(t, get("/check", "code", strings.Repeat("TGX35-M, ", maxShown+2)+"TGX35-Q"), 200, "3 more codes",
		"TGX35-<mark>Q</mark>")
	shows(t, get("/check", "code", "TGX35-M", "vendor", "acme"), 400, "acme")
}

func TestBuild(t *testing.T) {
	build := func(picks string, pairs ...string) answer {
		return get(link("/build", with(url.Values{"pick": strings.Fields(picks)}, pairs...)))
	}
	shows(t, build(""), 200, `value="CRA"`, `value="TGX"`)
	shows(t, build("TGX 35"), 200, `value="M"`, "So far", "TGX35")
	shows(t, build("TGX 35 M"), 200, `id="run" hidden`, "TGX35-M", ">ok<")
	lacks(t, build("OB 35 M"), `class="report"`)

	const rack, second = "CRA 2010A 1 A F L1000", "CRA2010A-1AF-L500"
	shows(t, build(rack), 200, `value="`+second+`"`, `value="CPA2010B-1A"`, `data-copy="CRA2010A-1AF-L1000"`)
	shows(t, build(rack, "count", "3"), 200, `data-copy="CRA2010A-1AF-L1000X3"`)
	shows(t, build(rack, "count", "3", "second", second), 200, `data-copy="CRA2010A-1AF-L1000X3+L500X1"`)
	shows(t, build(rack, "count", "2", "pinion", "CPA2010B-1A"), 200, `data-copy="CPA2010B-1A/CRA2010A-1AF-L1000X2"`)
	shows(t, build(rack, "pinion", "CPA1610B-1A", "second", "TGX35-M"), 200, `data-copy="CRA2010A-1AF-L1000"`)
	shows(t, build(rack, "count", "1.5"), 400, "How many is 1.5")
	shows(t, build("RGD 1610A 1 A C400 A36X10", "pinion", "CPA1610B-1A"), 200,
		`data-copy="RGD1610A-1A-C400-A36X10/CPA1610B-1A"`)
	shows(t, build("CPA 2010B 1 A", "count", "2"), 200, `data-copy="CPA2010B-1AX2"`)
}

func TestPart(t *testing.T) {
	shows(t, get("/part"), 200, "Kamo", "code=CRA&vendor=kamo", "Tsubaki", "code=TGX&vendor=tsubaki")
	shows(t, get("/part", "code", "TGX"), 200, "Choose the size", "code=TGX35")
	shows(t, get("/part", "code", "TGX35"), 200, "All sizes of TGX", "code=TGX35-M", "Ratings")
	shows(t, get("/part", "code", "CRA2010A-1AF-L10O0"), 200, ">invalid<", "CRA2010A-1AF-L1000")
	shows(t, get("/part", "code", "CRP008-R-S-1000"), 200, `id="no-plan"`, "Sejin")
	shows(t, get("/part", "code", "CRA2010A-1AF-L1000X9999", "vendor", "kamo"), 200, "2000 holes", "Ratings")
	shows(t, get("/part", "vendor", "acme"), 400, "acme")

	// The catalog has ten holes in a rack of 1000 mm, and five in one of 500.
	run := []string{"code", "CRA2010A-1AF-L1000X3+L500X1", "vendor", "kamo"}
	w := get("/part", run...)
	shows(t, w, 200, "Drilling plan", "Rated force", "1500 N", "code=CJ20B&vendor=kamo")
	draws(t, w, "plan-picture", "/part/plan.svg")
	if holes := get("/part/holes.csv", run...).Body.String(); strings.Count(holes, "\n") != 1+35 {
		t.Errorf("the holes are %s", holes)
	}
	shows(t, get("/part/plan.dxf", run...), 200, "CIRCLE", "EOF")
	shows(t, get("/part/holes.csv", "code", "CRP008-R-S-1000"), 400, `value="CRP008-R-S-1000"`, `id="faults"`)
}

func TestTheAPIGivesTheToolsJSON(t *testing.T) {
	same := func(w answer, want []byte) {
		t.Helper()
		if w.Code != 200 || w.Header().Get("Content-Type") != jsonType || w.Body.String() != string(want)+"\n" {
			t.Errorf("status %d: %.300s", w.Code, w.Body)
		}
	}
	file := readFile(pickerDuty)
	duty := must(selection.ParseDuty([]byte(file)))
	same(post("/api/size", strings.Replace(file, "{", `{"vendor": "ras",`, 1)),
		must(json.Marshal(must(must(selection.Select(duty)).ForVendor("ras")))))
	same(get("/api/check", "code", "CRA1610A-1BF-L1000"), must(json.Marshal(partno.Check("CRA1610A-1BF-L1000"))))
	same(post("/api/size", file), must(json.Marshal(must(selection.Select(duty)))))
	same(post("/api/size?part=CRP008-R-S-1000", file),
		must(json.Marshal(must(selection.Verify(duty, "CRP008-R-S-1000", "")))))
	shows(t, get("/api/schema"), 200, "json-schema.org")

	for field, w := range map[string]answer{
		"code":            get("/api/check"),
		"vendor":          get("/api/check", "code", "TGX35-M", "vendor", "acme"),
		"part":            post("/api/size?part=TGX35-M", file),
		"mass_kg":         post("/api/size", strings.Replace(file, "120", "-120", 1)),
		"cycle[0].time_s": post("/api/size", strings.Replace(file, "1.6", `"soon"`, 1)),
		"kind":            post("/api/size", "{}"),
		"":                post("/api/size", "duty"),
	} {
		var got struct{ Error, Field string }
		err := json.Unmarshal(w.Body.Bytes(), &got)
		if err != nil || w.Code != 400 || got.Field != field || got.Error == "" {
			t.Errorf("status %d, %s; want 400 for the field %q", w.Code, w.Body, field)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	withComment := []string{
		"program", "rise 9 180 MS, fall 9 180 MS # " + attack, "follower", "flat", "base_radius_mm", "30",
	}
	for i, w := range []answer{
		get("/check", "code", "TGX35-M "+attack), get("/check", "code", "TGX35-"+attack),
		get("/check", "vendor", attack),
		get("/part", "code", attack), get("/part/plan.dxf", "code", attack), picker(attack, attack),
		picker("cycle[0].name", attack), picker("mass_kg:unit", attack),
		get("/cam", "motion", "table", "table", attack),
		get("/build", "pick", attack), get("/size", "kind", attack), get("/api/check", "code", attack),
		picker("note", attack), picker("mass_kg", attack), picker("grade", attack), picker("part", attack),
		picker("cycle[0].law", attack),
		upload("/list", attack+".csv", "code\nTGX35-Q "+attack, "encoding", ""),
		upload("/list", "a.csv", "x", "encoding", attack),
		upload("/size/load", attack, `{"kind": "linear", "<script>": 1}`),
		get("/cam", "program", attack), get("/cam", withComment...), get("/cam/chart.svg", withComment...),
		get("/cam/outline.svg", withComment...), get("/cam/table.csv", withComment...),
		get("/nowhere/" + url.PathEscape(attack)),
	} {
		if all := fmt.Sprint(w.Header(), w.Body); strings.Contains(all, "<script>") {
			t.Errorf("reply %d has a user's markup", i)
		}
		h := w.Header()
		isStrict := strings.HasPrefix(h.Get("Content-Security-Policy"), "default-src 'none'")
		if !isStrict || h.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("reply %d has the headers %v", i, h)
		}
	}
}
