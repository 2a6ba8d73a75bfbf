package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/sizing/selection"
)

func runSize(stdin string, args ...string) (status int, stdout, stderr string) {
	var out, errs bytes.Buffer
	status = run(args, strings.NewReader(stdin), &out, &errs)
	return status, out.String(), errs.String()
}

func sample(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("duties/" + name + ".json")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestEverySampleAndTemplateRuns(t *testing.T) {
	files, _ := filepath.Glob("duties/*.json")
	if len(files) < len(selection.Kinds()) {
		t.Fatalf("only %d samples", len(files))
	}
	for _, file := range files {
		for _, args := range [][]string{{file}, {"-explain", file}, {file, "-json"}} {
			status, stdout, stderr := runSize("", args...)
			if status != exitOK || stdout == "" || stderr != "" || strings.Contains(stdout, "%!") ||
				strings.Contains(stdout, "#") {
				t.Errorf("size %v: exit %d\n%s%s", args, status, stderr, stdout)
			}
		}
	}
	for _, kind := range selection.Kinds() {
		_, template, _ := runSize("", "-template", string(kind))
		if status, stdout, stderr := runSize(template, "-json", "-"); status != exitOK ||
			!strings.Contains(stdout, `"kind": "`+string(kind)) {
			t.Errorf("the template of %s: exit %d, %s", kind, status, stderr)
		}
	}
}

type report struct {
	Results     map[string]*float64
	Warnings    []string
	NearestMiss *candidate `json:"nearest_miss"`
	Candidates  []candidate
}

type candidate struct {
	Vendor, Series, Model, Verdict, Governing string

	LifeH  *float64 `json:"life_h"`
	Codes  []string
	Checks []struct{ Required, Allowed, Margin *float64 }
}

func readReport(t *testing.T, duty string) (r report, status int) {
	t.Helper()
	status, stdout, _ := runSize(duty, "-json", "-")
	if err := json.Unmarshal([]byte(stdout), &r); err != nil || r.Warnings == nil || r.Candidates == nil {
		t.Fatalf("%v in %s", err, stdout)
	}
	return r, status
}

func near(got *float64, want float64) bool { return got != nil && math.Abs(*got/want-1) <= 0.0005 }

func TestJSON(t *testing.T) {
	for name, want := range map[string]map[string]float64{
		"dial":     {"load_torque_nm": 203.87, "cam_angle_deg": 180, "camshaft_rpm": 120},
		"conveyor": {"load_torque_nm": 169.54, "cam_angle_deg": 180, "camshaft_rpm": 100},
		"fan":      {"load_torque_nm": 5268.6},
		"belt":     {"load_torque_nm": 8616.7},
	} {
		r, _ := readReport(t, sample(t, name))
		for key, value := range want {
			if !near(r.Results[key], value) {
				t.Errorf("%s: %s is not %v within 0.05%%", name, key, value)
			}
		}
	}

	r, _ := readReport(t, sample(t, "gantry"))
	if c := r.Candidates[4]; c.Vendor != "kamo" || c.Series != "CRA" || c.Model != "CRA2010A" || c.Verdict != "pass" ||
		c.Governing != "peak_force" ||
		!near(c.LifeH, 72402) || len(c.Codes) != 3 || !near(c.Checks[0].Margin, 1500/1319.13) ||
		r.Candidates[3].Verdict != "fail" {
		t.Errorf("gantry: %+v", c)
	}
	r, _ = readReport(t, sample(t, "dial"))
	if c := r.Candidates[0]; c.Verdict != "unrated" || c.LifeH != nil || c.Checks[0].Allowed != nil ||
		c.Checks[0].Margin != nil {
		t.Errorf("what is unknown is not null: %+v", c)
	}
}

func TestText(t *testing.T) {
	heavy := strings.Replace(sample(t, "gantry"), "300", "4000", 1)
	inPounds := strings.Replace(sample(t, "gantry"), "mass_kg", "mass_lb", 1)
	rated := strings.Replace(sample(t, "dial"), `"turret`, `"allowable_torque_nm": 300, "turret`, 1)
	for _, c := range []struct {
		stdin, args string
		status      int
		want        string
	}{
		{
			heavy, "-", exitNothingPasses,
			"The nearest miss is Kamo CRC4014A: design force 15700 N is over the 14000 N allowed.",
		},
		{heavy, "-explain -", exitNothingPasses, "Kamo CRC4014A: fail"},
		{heavy, "-json -", exitNothingPasses, `"nearest_miss": {`},
		{sample(t, "dial"), "-", exitOK, "not ruled out: ORS32 to ORS250; ORF45 to ORF250; ORO80 to ORO140;"},
		{
			strings.Replace(sample(t, "dial"), `"turret_coefficient"`, `"allowable_torque_nm"`, 1), "-",
			exitNothingPasses, "ORS32 to ORS125, ORS200 to ORS250;",
		},
		{rated, "-", exitOK, "Otsuka ORS160 passes."},
		{
			sample(t, "lift"), "-explain -", exitOK,
			"F2 = w + d = 784.53 + 0 = 784.53 N\n      see erratum sejin-steady-force",
		},
		{sample(t, "guard"), "-explain -", exitOK, "Printed: 954.9"},
		{"\ufeff" + sample(t, "fan"), "-", exitOK, "10 L/min"},
		{heavy, "-vendor RAS -", exitNothingPasses, "The nearest miss is RAS"},
		{sample(t, "gantry"), "-", exitOK, "Peak force: 879 N\nService factor: 1.5\n"},
		{sample(t, "gantry"), "-", exitOK, "Not checked, because these inputs are missing: estop_force_n"},
		{sample(t, "disc"), "-explain -", exitOK, "far misses, by "},
		{sample(t, "disc"), "-", exitOK, "diameter"},
		{sample(t, "gantry"), "-part CRA2010A-1AF-L1000X4 -", exitOK, "CRA2010A-1AF-L1000X4 passes."},
		{
			sample(t, "gantry"), "-part CRA2010A-1AF-L1000X3 -explain -", exitNothingPasses,
			"CRA2010A-1AF-L1000X3 fails: ",
		},
		{sample(t, "gantry"), "-part CRA1610A -vendor ras -json -", exitNothingPasses, `"part": "CRA1610A"`},
		{
			strings.Replace(sample(t, "gantry"), "1.5", "1.7045", 1), "-part CRA2010A -", exitNothingPasses,
			"fails if it is RAS's",
		},
		{sample(t, "dial"), "-part ORS100 -", exitOK, "ORS100 is unrated at Otsuka, which is no pass"},
		{sample(t, "disc"), "-part CPA2510B-1A -", exitOK, "Warning: The code names no ring"},
		{sample(t, "disc"), "-part CPA2510B-1A -", exitOK, "CPA2510B-1A is judged with each ring"},
		{sample(t, "hoist"), "-", exitOK, "RMS force: 1330 N"},
		{sample(t, "picker"), "-", exitOK, "Inertia ratio"},
		{sample(t, "picker"), "-", exitOK, "Life in cycles       38 million"},
		{sample(t, "picker"), "-headroom -vendor kamo -", exitOK, "3.948 s\nCycle limited by     design force"},
		{sample(t, "picker"), "-headroom -json -best -", exitOK, `"most_added_mass_kg": 70.9`},
		{inPounds, "-headroom -vendor kamo -", exitOK, " lb\nLoad limited by"},
		{inPounds, "-explain -", exitOK, `"mass_lb": 300`},
		{sample(t, "servo"), "-vendor own -", exitOK, "own R25 passes."},
		{sample(t, "servo"), "-explain -", exitOK, "\n0 lift    speeding up"},
		{sample(t, "servo"), "-explain -", exitOK, "Calculated by size "},
		{sample(t, "lift"), "-part CRA2510A-1AF-L1000 -", exitOK, "the stroke takes 2 such racks."},
		{"", "-schema", exitOK, `"$schema"`},
		{"", "-version", exitOK, "size "},
		{"", "-h", exitOK, "Kinds: linear, rotary"},

		{
			strings.Replace(heavy, "mass_kg", "mas_kg", 1), "-", exitMisuse,
			"size: standard input: line 3: mas_kg is not a field",
		},
		{strings.Replace(heavy, "4000", "-1", 1), "-json -", exitMisuse, "size: standard input: mass_kg is -1"},
		{"", "", exitMisuse, "want one duty file, got 0"},
		{"", "a.json b.json", exitMisuse, "want one duty file, got 2"},
		{"", "absent.json", exitMisuse, "absent.json"},
		{"", "-jsn -", exitMisuse, "-jsn"},
		{"", "-best -", exitMisuse, "-best goes with -json"},
		{sample(t, "fan"), "-headroom -", exitMisuse, "only the duty of a rack or a ring"},
		{"", "-json -explain -", exitMisuse, "not both"},
		{sample(t, "dial"), "-part TGX35-M -", exitMisuse, "wrong kind of part"},
		{sample(t, "gantry"), "-vendor otsuka -", exitMisuse, "size: Otsuka has no part for a duty of kind linear"},
		{"", "-vendor acme -", exitMisuse, "acme"},
		{"", "-part= -", exitMisuse, "want an order code"},
		{"", "-part CRP004 -part CRP008 -", exitMisuse, "one part"},
		{"", "-schema a.json", exitMisuse, "nothing else"},
		{"", "-template rack", exitMisuse, `no kind "rack"; the kinds are linear`},
		{"", "-template linear a.json", exitMisuse, "nothing else"},
	} {
		status, text, other := runSize(c.stdin, strings.Fields(c.args)...)
		if c.status == exitMisuse {
			text, other = other, text
		}
		if status != c.status || !strings.Contains(text, c.want) || other != "" {
			t.Errorf("size %s: exit %d, want %d and %q in\n%s%s", c.args, status, c.status, c.want, text, other)
		}
	}
}

func TestWarningsStandAboveTheTable(t *testing.T) {
	_, stdout, _ := runSize("", "duties/lift.json")
	if warning := strings.LastIndex(stdout, "Warning: "); warning < 0 || warning > strings.Index(stdout, "Verdict ") {
		t.Error(stdout)
	}
}

func TestThePlotFlag(t *testing.T) {
	dir := t.TempDir()
	plot, duty := filepath.Join(dir, "plot.svg"), filepath.Join(dir, "duty.svg")
	status, _, stderr := runSize(sample(t, "hoist"), "-plot", plot, "-part", "CRP020", "-")
	if drawn, _ := os.ReadFile(plot); status == exitMisuse || !bytes.Contains(drawn, []byte("CRP020")) {
		t.Errorf("exit %d, %s", status, stderr)
	}
	runSize(sample(t, "servo"), "-plot", plot, "-")
	if drawn, _ := os.ReadFile(plot); !bytes.Contains(drawn, []byte("Motor speed")) {
		t.Error("the motor's curve is not drawn")
	}
	if status, stdout, _ := runSize(sample(t, "fan"), "-plot", plot, "-"); status != exitMisuse || stdout != "" {
		t.Errorf("a duty with no cycle: exit %d, %s", status, stdout)
	}
	if err := os.WriteFile(duty, []byte(sample(t, "hoist")), 0o644); err != nil {
		t.Fatal(err)
	}
	if status, _, stderr := runSize("", "-plot", duty, duty); status != exitMisuse ||
		!strings.Contains(stderr, "overwrite") {
		t.Errorf("over the duty: exit %d, %s", status, stderr)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("disk full") }

func TestWriteErrorIsReported(t *testing.T) {
	var stderr bytes.Buffer
	if status := run([]string{"duties/fan.json"}, nil, fullDisk{}, &stderr); status != exitMisuse ||
		!strings.Contains(stderr.String(), "disk full") {
		t.Errorf("exit %d, %q", status, &stderr)
	}
}

func TestManual(t *testing.T) {
	var manual []byte
	pages, _ := filepath.Glob("../../docs/*.md")
	for _, name := range pages {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		manual = append(manual, text...)
	}
	for _, kind := range selection.Kinds() {
		_, template, _ := runSize("", "-template", string(kind))
		var fields map[string]json.RawMessage
		if err := json.Unmarshal([]byte(template), &fields); err != nil {
			t.Fatal(err)
		}
		for name := range fields {
			if !bytes.Contains(manual, []byte("`"+name+"`")) {
				t.Errorf("the manual lacks %s of %s", name, kind)
			}
		}
	}
}

// The sheet leaves out the outer braces only, even where the last field is an object.
func TestTheSheetHoldsTheWholeDuty(t *testing.T) {
	for _, name := range []string{"gantry", "picker", "station"} {
		_, stdout, _ := runSize(sample(t, name), "-explain", "-")
		_, fields, _ := strings.Cut(stdout, "=\n")
		fields, _, _ = strings.Cut(fields, "\n\n")
		if _, err := selection.ParseDuty([]byte("{" + fields + "}")); err != nil {
			t.Errorf("%s: %v in\n%s", name, err, fields)
		}
	}
}

func TestTheAnswerIsShort(t *testing.T) {
	_, text, _ := runSize("", "duties/picker.json")
	if lines := strings.Count(text, "\n"); lines > 42 || strings.Count(text, "cover the move") != 1 {
		t.Errorf("%d lines:\n%s", lines, text)
	}
	_, text, _ = runSize("", "-json", "-best", "duties/station.json")
	var r report
	if err := json.Unmarshal([]byte(text), &r); err != nil || len(r.Candidates) != 5 {
		t.Errorf("%d candidates: %v", len(r.Candidates), err)
	}
}
