package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

const (
	heavyArm = "-follower swing -roller 28 -pivot 250 -arm 180 -base 110 -rpm 60 -mass 83.33 -preload -490 -width 18" +
		" dwell 65, rise 22 65 MS, dwell 110, fall 22 65 MS, dwell"
	gentleCam = "-follower roller -roller 30 -max-pressure 30 rise 10 120 cycloid, dwell 60, fall 10 120 cycloid, dwell"
	undercut  = "-follower roller -roller 32 -base 10 rise 20 45 SHM, fall 20 45 SHM, dwell"
)

func TestWhatAPlateCamSays(t *testing.T) {
	for _, c := range []struct {
		line         string
		status       int
		wants, never string // parted by |
	}{
		{heavyArm + " -groove", 0, "outer flank 1516.|429.0 MPa|inner flank 567.|crosses over 4 times",
			"lifts off|note"},
		{heavyArm, 0, "lifts off near 121.9°|not known", "567|MPa|peak torque"},
		{heavyArm + " -json", 0, `"lifts_off": true|"id": "lifts-off"`, `"groove"`},
		{gentleCam, 0, "set by no limit|note: No limit sets the size", ""},
		{gentleCam + " -bore 20", 0, "base radius 15.000 mm set by the bore|assumed The wall", "note"},
		{gentleCam + " -bore 20 -dxf -", 0, "CIRCLE 8 BORE|note: The wall", ""},
		{gentleCam + " -bore 1in -wall 1/4in -json", 0, `"base_radius_mm": 19.0|"base_set_by": "bore"`, "assum"},
		{gentleCam + " -wall 5", 2, "-wall is 5, want none without a bore", ""},
		{"-follower flat -groove -base 9 dwell 360", 2, "only a roller", ""},
		{"-follower flat -base 2kg dwell 360", 2, "unknown unit", ""},
		{"-follower flat -base 200m dwell 360", 2, "-base is 200m, want", ""},
		{"-follower flat -base 2in -inches rise 1in 180 SHM, fall 1in 180 SHM", 0, "base radius 2.0000 in",
			"A length|A stroke"},
		{"-follower flat -base 254 -inches" + eccentric, 0, "10.0000 in|-base 254. For inches|A stroke with no unit",
			""},
		// The roller's cure is 13.84 mm, or 0.54488 in.
		{undercut + " -inches", 1, "23.23 mm|in inches, give -base 0.9146in or -roller 0.5448in", ""},
		{"-follower flat -base 2in -inches -json dwell 360", 0, `{ "base_radius_in": 2,|_in": null`, ""},
		{barrelCam + "-inches" + slide, 0, "A stroke with no unit", ""},
		{undercut + " -pitch-curve -csv -", 0, "x_mm,y_mm|note: profile: undercut", ""},
		{"-gear external -teeth 30 -centre 4in -inches -bore 1in -dxf -" + pinion, 0, "BORE|40 0.500000000", ""},
		{"-gear external -teeth 30 -centre 4in -inches" + pinion, 0, "centre distance 4.0000 in", ""},
	} {
		stdout, stderr, status := camtable(c.line)
		got := strings.Join(strings.Fields(stdout+stderr), " ")
		for want := range strings.SplitSeq(c.wants, "|") {
			if status != c.status || !strings.Contains(got, want) {
				t.Errorf("%s: status %d, and no %q in\n%.900s", c.line, status, want, got)
			}
		}
		for never := range strings.SplitSeq(c.never, "|") {
			if never != "" && strings.Contains(got, never) {
				t.Errorf("%s: %q in\n%.900s", c.line, never, got)
			}
		}
	}
}

// A circle of radius 2 in, under a roller of 1 in and a weight of 10 lbf.
func TestResultsInInches(t *testing.T) {
	const line = "-follower roller -groove -roller 1in -base 5.08cm -rpm 1 -mass 1lb -preload 10lbf -inches dwell 360"
	const header = "angle_deg,pitch_x_in,pitch_y_in,x_in,y_in,pressure_angle_deg,curvature_radius_in," +
		"force_n,normal_force_n,torque_nm,outer_x_in,outer_y_in"
	approx := cmpopts.EquateApprox(0, 1e-6)
	want := []float64{0, 0, 2.5, 0, 2, 0, 2, 44.482216, 44.482216, 0, 0, 3}
	if diff := cmp.Diff(want, table(t, line+" -table -n 2", header)[0], approx); diff != "" {
		t.Error(diff)
	}
	var got struct {
		Base  float64                 `json:"base_radius_in"`
		Outer struct{ Value float64 } `json:"outer_concave_radius_in"`
	}
	text := output(t, line+" -json")
	err := json.Unmarshal([]byte(text), &got)
	if err != nil || strings.Contains(text, "_mm") ||
		!cmp.Equal([]float64{got.Base, got.Outer.Value}, []float64{2, 3}, approx) {
		t.Errorf("%v: %s", err, text)
	}
}

// Whatever shape a result has, -inches must convert each length in it, and nothing else.
func TestEveryLengthInJSONIsConverted(t *testing.T) {
	for _, line := range []string{
		heavyArm + " -groove", "-follower flat -min-radius 5" + eccentric, gentleCam + " -bore 20 -wall 4",
		"-gear external -teeth 30 -centre 98" + pinion, barrelCam + slide, gearCam + "-rpm 60 -inertia 1" + index,
	} {
		want := map[string]float64{}
		for path, value := range numbersIn(t, output(t, line+" -json")) {
			if strings.HasSuffix(strings.TrimSuffix(path, ".value"), "_mm") {
				value /= 25.4
			} else if strings.Contains(path, "_mm") && !strings.HasSuffix(path, "_mm.angle_deg") {
				t.Errorf("%s: %s is a length of a new shape", line, path)
			}
			want[strings.ReplaceAll(path, "_mm", "_in")] = value
		}
		inches, _, _ := camtable(line + " -json -inches")
		if got := numbersIn(t, inches); !cmp.Equal(want, got, cmpopts.EquateApprox(1e-12, 0)) {
			t.Errorf("%s: %s", line, cmp.Diff(want, got))
		}
	}
}

// numbersIn returns each number of a JSON text by its path.
func numbersIn(t *testing.T, text string) map[string]float64 {
	numbers := map[string]float64{}
	var walk func(path string, raw json.RawMessage)
	walk = func(path string, raw json.RawMessage) {
		var fields map[string]json.RawMessage
		var items []json.RawMessage
		var number float64
		switch {
		case json.Unmarshal(raw, &fields) == nil:
			for name, field := range fields {
				walk(path+"."+name, field)
			}
		case json.Unmarshal(raw, &items) == nil:
			for i, item := range items {
				walk(fmt.Sprint(path, ".", i), item)
			}
		case json.Unmarshal(raw, &number) == nil:
			numbers[path] = number
		}
	}
	if walk("", json.RawMessage(text)); len(numbers) == 0 {
		t.Fatalf("no numbers in %s", text)
	}
	return numbers
}

func TestThePictureShowsTheHubAndTheRotation(t *testing.T) {
	file := filepath.Join(t.TempDir(), "cam.svg")
	output(t, gentleCam+" -groove -bore 20 -mark -inches -plot "+file)
	picture, _ := os.ReadFile(file)
	for _, want := range []string{"Grooved cam", ">bore<", ">timing mark<", ">rotation<", "x (in)", "0.5906 in"} {
		if !strings.Contains(string(picture), want) {
			t.Errorf("the picture has no %q", want)
		}
	}
}

// As with -csv /dev/stdout >> log.txt.
func TestAFileThatTheShellHasOpenedKeepsItsLines(t *testing.T) {
	if _, err := os.Stat("/dev/fd"); err != nil {
		t.Skip(err)
	}
	name := filepath.Join(t.TempDir(), "log.txt")
	log, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	io.WriteString(log, "earlier\n")
	args := append(strings.Fields("-follower flat -base 9 -tol 1 dwell 360 -csv"), fmt.Sprint("/dev/fd/", log.Fd()))
	statuses := run(args, nil, io.Discard, io.Discard) + run(args, nil, io.Discard, io.Discard)
	got, _ := os.ReadFile(name)
	if text := string(got); statuses != 0 || !strings.HasPrefix(text, "earlier\nx_mm") ||
		strings.Count(text, "x_mm") != 2 {
		t.Errorf("status %d, and the file has %s", statuses, got)
	}
}

// A flat face's radius of curvature is the base radius + s + s″, so noise in s″ would swell the cam.
func TestANoisyTableGivesTheCamOfItsMotion(t *testing.T) {
	cycloid := func(deg float64) (s, a float64) { // 10 mm in 90°
		u := min(max(deg/90, 0), 1)
		sin := math.Sin(2 * math.Pi * u)
		return 10 * (u - sin/(2*math.Pi)), 80 / math.Pi * sin
	}
	noise, file, want := rand.New(rand.NewPCG(1, 2)), "angle,lift\n", 0.0
	for deg := 0.0; deg < 360; deg++ {
		rise, a := cycloid(deg)
		fall, _ := cycloid(deg - 180)
		file += fmt.Sprintf("%v,%.4f\n", deg, rise-fall+0.002*noise.NormFloat64())
		want = max(want, 5-(rise+a)) // the fall mirrors the rise
	}
	stdout, stderr, _ := withInput("-follower flat -min-radius 5 -json -points -", file)
	var got struct {
		Base float64 `json:"base_radius_mm"`
	}
	if err := json.Unmarshal([]byte(stdout), &got); err != nil || math.Abs(got.Base/want-1) > 0.1 {
		t.Errorf("the base radius is %v, want %v within 10%%; %v %s", got.Base, want, err, stderr)
	}
}

func TestATableOfLengthsCannotSwingAnArm(t *testing.T) {
	const line = "-follower swing -roller 16 -pivot 100 -arm 80 -base 40 -points -"
	_, stderr, status := withInput(line, "angle,lift (in)\n0,0\n90,0.2\n180,0.4\n270,0.2\n")
	if status != 2 || !strings.Contains(stderr, "this follower moves in deg") {
		t.Errorf("status %d: %s", status, stderr)
	}
}
