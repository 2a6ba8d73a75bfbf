package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/partno/datasheet"
)

func runTool(args ...string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = run(args, &out, &errs)
	return status, out.String(), errs.String()
}

func TestCommandLines(t *testing.T) {
	for _, tt := range []struct {
		args           string
		status         int
		stdout, stderr string // empty for nothing at all
	}{
		{"-vendor kamo CRA1610A-1BF-L992", exitOK, "14 N·m in steel", ""},
		{"CRA1610A-1BF-L992", exitOK, "RAS roller rack", ""},
		{"CRP015-R-S-1025", exitOK, " 7.48 kg", ""}, // 1.025 m of 7.3 kg/m
		{"ors100", exitOK, "vent plug", ""},
		{"-holes CRA2010A-1AF-L1000X3+L500X1", exitOK, "\n3450,10,9,4,", "is our reading"},
		{"-holes -vendor kamo CRA2010A-1AY-L1000", exitOK, "\n40,-7.75,8,1,M8,16,", "which end is which"},
		{"-holes TGX50", exitOK, "\n65,0,8,1,M8,13,,,\n", "evenly spaced"}, // the catalog shows no face
		{"-holes CRA1010A-1AF-L480", exitMisuse, "", "-vendor kamo or -vendor ras"},
		{"-holes RGD1610A-1A-C400-A36X3", exitFailed, "", "first hole"},
		{"-holes CRP008-R-S-1000", exitFailed, "", "Sejin"},
		{"CRA1610A-1BF-L1000", exitFailed, "", "CRA1610A-1BF-L992"},
		{"-vendor sejin TGX35", exitFailed, "", "Otsuka"},
		{"", exitMisuse, "", "give one order code"},
		{"TGX35 TGX50", exitMisuse, "", "give one order code"},
		{"-vendor acme TGX35", exitMisuse, "", "acme"},
		{"-json -holes TGX35", exitMisuse, "", "-json"},
		{"-plot a.bmp TGX35", exitMisuse, "", ".svg"},
		{"-plot a.svg -dxf ./a.svg TGX35", exitMisuse, "", "same file"},
		{"-dxf= TGX35", exitMisuse, "", "empty"},
		{"-h", exitOK, "-holes", ""},
	} {
		status, stdout, stderr := runTool(strings.Fields(tt.args)...)
		has := func(got, want string) bool { return strings.Contains(got, want) && (got == "") == (want == "") }
		if status != tt.status || !has(stdout, tt.stdout) || !has(stderr, tt.stderr) {
			t.Errorf("%s: status %d\n%s%s", tt.args, status, stdout, stderr)
		}
	}
}

func TestJSONHasALineForEachSheet(t *testing.T) {
	_, stdout, _ := runTool("-json", "-vendor", "kamo", "CPA1610B-1B/CRA1610A-1BF-L992")
	var codes []string
	for line := range strings.Lines(stdout) {
		var s datasheet.Sheet
		err := json.Unmarshal([]byte(line), &s)
		if n, _ := s.Value("rated_force_n"); err != nil || n != 1000 {
			t.Errorf("%v N, %v", n, err)
		}
		codes = append(codes, s.Code)
	}
	if strings.Join(codes, " ") != "CPA1610B-1B CRA1610A-1BF-L992" {
		t.Errorf("got %q", codes)
	}
}

func TestPicturesHaveTheirDimensions(t *testing.T) {
	for code, want := range map[string]string{
		"CRA2010A-1AY-L1000X3+L300X1":  "holes 9 × 100|taps 2 × 100|3 × M8, 16 deep|centre 3220|far end is cut",
		"CRA1008A-1AF-L480X99":         "Pieces 1 to 99|47520|outlines are left out",
		"RGF2510A-2A-C40":              "12 × Ø9, 30° apart|bolt circle Ø220|at 193 from|counterbore Ø14",
		"RGD2510A-1A-C125-A72X2+A37X1": "181.4°|Ø980|holes are left out",
		"TGX35-M":                      "6 × M6, 7 deep|6 × M5, 8 deep|Ø107",
	} {
		dir := t.TempDir()
		svg, dxf := filepath.Join(dir, "plan.svg"), filepath.Join(dir, "plan.dxf")
		status, stdout, stderr := runTool("-plot", svg, "-dxf", dxf, code)
		drawing, _ := os.ReadFile(dxf)
		if status != exitOK || !strings.Contains(stdout, code) || !strings.HasSuffix(string(drawing), "EOF\n") {
			t.Fatalf("%s: status %d\n%s%s", code, status, stdout, stderr)
		}
		picture, _ := os.ReadFile(svg)
		for text := range strings.SplitSeq(want, "|") {
			if !strings.Contains(string(picture), text) || strings.Contains(string(picture), "NaN") {
				t.Errorf("the picture of %s lacks %q, or has a NaN", code, text)
			}
		}
	}
}

func TestAFailedRunWritesNoFile(t *testing.T) {
	dir := t.TempDir()
	dxf := filepath.Join(dir, "plan.dxf")
	for _, args := range [][]string{
		{"-dxf", dxf, "-holes", "RGD1610A-1A-C400-A36X3"},
		{"-dxf", dxf, "-plot", filepath.Join(dir, "absent", "plan.svg"), "TGX35"},
	} {
		status, stdout, _ := runTool(args...)
		if left, _ := os.ReadDir(dir); status != exitFailed || stdout != "" || len(left) > 0 {
			t.Errorf("%q: status %d, %q, and files %v", args, status, stdout, left)
		}
	}
}
