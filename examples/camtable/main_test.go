package main

import (
	"encoding/csv"
	"encoding/json"
	"flag"
	"io"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/camdrive/camdrive/cam"
)

const (
	riseAndFall = " rise 20 120 MS, dwell 60, fall 20 120 MS, dwell 60"
	eccentric   = " rise 20 180 harmonic, fall 20 180 harmonic"
	pinion      = " -rollers 10 -circle 23.75 -roller 8 -tip 7"
)

// camtable runs a command line whose words hold no spaces.
func camtable(line string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	status = run(strings.Fields(line), strings.NewReader("index 90 270 MS\ndwell 90\n"), &out, &errs)
	return out.String(), errs.String(), status
}

func output(t *testing.T, line string) string {
	t.Helper()
	stdout, stderr, status := camtable(line)
	if status != 0 {
		t.Fatalf("%s: status %d: %s", line, status, stderr)
	}
	return stdout
}

func table(t *testing.T, line, header string) (rows [][]float64) {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(output(t, line))).ReadAll()
	if err != nil || strings.Join(records[0], ",") != header {
		t.Fatalf("%s: header %v, %v, want %s", line, records[:min(1, len(records))], err, header)
	}
	for _, record := range records[1:] {
		var row []float64
		for _, field := range record {
			x, err := strconv.ParseFloat(field, 64)
			if err != nil || field == "-0" {
				t.Fatalf("%s: field %q", line, field)
			}
			row = append(row, x)
		}
		rows = append(rows, row)
	}
	return rows
}

func TestTables(t *testing.T) {
	const pi = math.Pi
	for _, c := range []struct {
		line, header string
		rows, index  int
		want         []float64
	}{
		{"-law cycloidal", "t,s,v,a,j", 101, 25, []float64{0.25, 0.25 - 0.5/pi, 1, 2 * pi, 0}},
		{"-breaks 1/4,0.25,1/2,.5,3/4,3/4 -n 5", "t,s,v,a,j", 5, 2, []float64{0.5, 0.5, 2, 0, -4 * pi * pi}},
		{"-law double-harmonic -reverse -n 2", "t,s,v,a,j", 2, 0, []float64{0, 0, 0, pi * pi, 0}},
		{"-law parabolic -stroke 90 -unit deg -time 0.1 -n 4", "time_s,s_deg,v_deg_s,a_deg_s2,j_deg_s3", 4, 3, []float64{0.1, 90, 0, -36000, 0}},
		{eccentric + " -rpm 30", "angle_deg,time_s,s_mm,v_mm_s,a_mm_s2,j_mm_s3", 361, 270, []float64{270, 1.5, 10, -10 * pi, 0, 10 * pi * pi * pi}},
		{"-n 5" + eccentric, "angle_deg,s_mm,v_mm_rad,a_mm_rad2,j_mm_rad3", 5, 2, []float64{180, 20, 0, -10, 0}},
		{"-rpm 60 -program -", "angle_deg,time_s,s_deg,v_deg_s,a_deg_s2,j_deg_s3", 361, 315, []float64{315, 0.875, 90, 0, 0, 0}},
		{
			"-follower flat -base 30 -table -n 9001" + eccentric, "angle_deg,pitch_x_mm,pitch_y_mm,x_mm,y_mm,pressure_angle_deg,curvature_radius_mm",
			9001, 2250, []float64{90, 40, 0, 40, -10, 0, 40},
		},
		{
			"-follower flat -base 30 -rpm 9 -mass 0 -preload 40 -table -n 5" + eccentric,
			"angle_deg,pitch_x_mm,pitch_y_mm,x_mm,y_mm,pressure_angle_deg,curvature_radius_mm,force_n,normal_force_n,torque_nm",
			5, 1, []float64{90, 40, 0, 40, -10, 0, 40, 40, 40, 0.4},
		},
		{
			"-gear rack -teeth 2 -pitch 16 -table" + pinion, "pinion_angle_deg,x_mm,y_mm,height_mm,pressure_angle_deg",
			101, 0, []float64{0, 0, 80/pi - 27.75, 80/pi - 27.75, 90},
		},
	} {
		rows := table(t, c.line, c.header)
		if len(rows) != c.rows || !cmp.Equal(rows[c.index], c.want, cmpopts.EquateApprox(0, 1e-10)) {
			t.Errorf("%s: %d rows, and row %d is %v; want %d and %v", c.line, len(rows), c.index, rows[c.index], c.rows, c.want)
		}
	}
}

func TestATableLosesNoDigit(t *testing.T) {
	law, _ := cam.ByName("MT")
	for i, row := range table(t, "-law mt -n 8", "t,s,v,a,j") {
		if s := law.At(float64(i) / 7); !slices.Equal(row, []float64{float64(i) / 7, s.S, s.V, s.A, s.J}) {
			t.Errorf("row %d is %v, want %v", i, row, s)
		}
	}
}

func TestPeaksJSON(t *testing.T) {
	var got map[string]*float64
	if err := json.Unmarshal([]byte(output(t, "-law parabolic -peaks -json")), &got); err != nil {
		t.Fatal(err)
	}
	want := map[string]*float64{
		"vm": new(2.0), "am_max": new(4.0), "am_min": new(-4.0), "jm_max": nil, "jm_min": nil,
		"avm_max": new(8.0), "avm_min": new(-8.0), "vvm": new(4.0), "svm": new(4 * math.Sqrt(6) / 9),
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-9, 0)); diff != "" {
		t.Error(diff)
	}
}

func TestReports(t *testing.T) {
	for line, wants := range map[string][]string{
		"-h":                                {"Usage:", "-follower kind"},
		"-list":                             {"constant-velocity parabolic", "polynomial-4567"},
		"-compare":                          {"modified-sine 1.76 5.53 -5.53 69.47 -23.16 5.46 -5.46 3.10 1.13 0.99", "harmonic 1.57 4.93 -4.93 inf -15.50"},
		"-compare -time 1.5 -period 1":      {"cycloidal 2.00 6.28 -6.28 39.48 -39.48 8.16 -8.16 4.00 1.26 1.30 16.9765"}, // 1/(1.5π·1.25)
		"-compare -json":                    {`{ "law": "constant-velocity", "peaks": { "vm": 1, "am_max": null,`},
		"-law harmonic -peaks -dwells none": {"Jm+ 0.000000 Jm- -15.503138"},

		"-version": {"camtable "},
		"-peaks rise 2 1.2s cycloidal, dwell 0.3s, fall 2 0.9s cycloidal, dwell 0.6s": {"speed 20 rpm position 0 to 2 mm peak velocity 4.44444 mm/s"},
		"-peaks -json -rpm 60 index 360 360 constant-velocity":                        {`"unit": "deg", "per": "s", "speed_rpm": 60, "vm": 360,`, `"a_rms": 0,`},
		"-peaks" + eccentric: {"RMS acceleration 7.07107 mm/rad²"},
		"-peaks -rpm 60 rise 1 0.25s parabolic, fall 1 0.25s parabolic, dwell":                                                                     {"acceleration -64 to 64 mm/s²", "jerk -inf to inf"},
		"-xyva -n 3 -master 10 index 5 360 cv":                                                                                                     {"x,y,v,a 0,0,0.5,0 5,2.5,0.5,0 10,5,0.5,0"},
		"-gear rack -teeth 010 -pitch 16 -back 10 -csv -" + pinion:                                                                                 {"160.000000000,-12.285209105"},
		"-gear external -teeth 30 -pitch 16 -arcs -bore 40 -mark -pitch-curve -dxf -" + pinion:                                                     {"0 ARC 8 OUTLINE", "0 CIRCLE 8 BORE", "0 CIRCLE 8 MARK", "0 CIRCLE 8 PITCH"},
		"-follower knife -max-pressure 45 -arcs rise 20 180 cv, fall 20 180 cv":                                                                    {"base radius 6.366 mm", "arcs and lines"},
		"-follower roller -roller 20 -max-pressure 30 -max-fall-pressure 50 rise 50 120 harmonic, dwell 30, fall 50 60 harmonic, dwell 150":        {"base radius 34.597 mm", "in rises and dwells 30.00°"},
		"-follower flat -base 40 -rpm 95.493 -mass 7.5 -damping 2.74 -spring 0.1 -preload 10 rise 10 90 poly5, dwell 45, fall 10 180 poly5, dwell": {"least force -6.47 N at 71."},
		"-follower flat -base 30 -rpm 600 -mass 2 -spring 3 -preload 40 -width 10 -json" + eccentric: {
			`"least_force_n": { "value": 21.043`, `"contact_stress_mpa": { "value": 103.51`, `"liftoff_rpm": 675.237`,
		},

		"-follower flat -min-radius 40" + eccentric:                              {"base radius 30.000 mm", "10.000 mm left"},
		"-follower roller -roller 16 -base 30 -json dwell 360":                   {`"base_radius_mm": 30,`, `"concave_radius_mm": null`},
		"-follower roller -roller 16 -offset 19 -base 30 dwell 360":              {"pressure angle 30.00°"},
		"-follower swing -roller 20 -pivot 50 -arm 40 -base 20 dwell 360":        {"pressure angle 0.00°"}, // a 3-4-5 triangle
		"-follower roller -roller 16 -base 30 -pitch-curve -csv -" + riseAndFall: {"x_mm,y_mm 0.000000000,38.000000000"},
		"-follower roller -roller 16 -base 30 -cw -dxf -" + riseAndFall:          {"0 VERTEX 8 0 10 0.000000000 20 30.000000000"},
		"-gear external -teeth 30 -centre 98" + pinion:                           {"centre distance 98.000 mm", "tooth depth 10.250 mm", "not a vendor's"},
		"-gear internal -teeth 20 -centre 25 -json" + pinion:                     {`"pinion_pitch_radius_mm": 25,`},
		"-gear rack -teeth 3 -pitch 16 -back 10 -csv -" + pinion:                 {"48.000000000,-12.285209105"},
	} {
		got := strings.Join(strings.Fields(output(t, line)), " ")
		for _, want := range wants {
			if !strings.Contains(got, want) {
				t.Errorf("%s: no %q in\n%.600s", line, want, got)
			}
		}
	}
}

func TestComplaints(t *testing.T) {
	for _, c := range []struct {
		line   string
		status int
		want   string
	}{
		{"", 2, "camtable -h"},
		{"-nonsense", 2, "not defined"},
		{"-law sine", 2, `unknown law "sine": it could mean harmonic, cycloidal or modified-sine; camtable -list`},
		{"-law MS -n 1", 2, "from 2 to"},
		{"-law MS -n 10000001", 2, "10000000 points"},
		{"-law MS -rpm 60", 2, "-rpm does not go with"},
		{"-law MS -json", 2, "-json does not go with"},
		{"-law MS extra", 2, `"extra" does not go with`},
		{"-law MS -breaks 0,0,.5,.5,1,1", 2, "-breaks does not go with -law"},
		{"-law MS -stroke 5", 2, "needs -time"},
		{"-law MS -stroke 5 -time NaN", 2, "TimeS is NaN"},
		{"-law MS -stroke 5 -time 1 -unit inch", 2, "mm or deg"},
		{"-law MS -peaks -dwells few", 2, "both, before"},
		{"-law MS -plot law.gif", 2, ".svg, .png or .pdf"},
		{"-breaks 0,1", 2, "six numbers"},
		{"-breaks 0,0,x,.5,1,1", 2, "T3"},
		{"-breaks 0,0,.5,.4,1,1", 2, "T4 is 0.4"},
		{"-compare -period 1", 2, "needs -time"},
		{"-rpm 0" + riseAndFall, 2, "speedRPM is 0"},
		{"-rpm 60 rise 2 180 MS, fall 1 180 MS", 2, "ends 1 too high"},
		{"-follower spoon -base 9 dwell 360", 2, "roller, swing, flat or knife"},
		{"-n 0x10 dwell 360", 2, "a whole number"},
		{"rise 12,5 180 MS", 2, "a decimal point"},
		{"-rpm 30 dwell 3s", 2, "fixes its speed at 20 rpm"},
		{"-unit mm index 9° 360 cv", 2, "strokes are in deg"},
		{"-points - dwell 360", 2, "either -points or a program"},
		{"-points no.csv", 2, "no.csv"},
		{"-master 5 dwell 360", 2, "-master with -points or -xyva"},
		{"-xyva -n 100001 dwell 360", 2, "100000"},
		{"-xyva -n 5" + riseAndFall, 0, "strays from the motion"},
		{"-mass 1 dwell 360", 2, "without -follower"},
		{"-follower flat -base 9 -rpm 9 dwell 360", 2, "needs -mass"},
		{"-follower flat -base 9 -mass 9 dwell 360", 2, "needs -rpm"},
		{"-gear rack -teeth 2 -pitch 16 -pitch-curve" + pinion, 2, "add -arcs"},
		{"-follower flat -base 9 -arcs -bore 18 dwell 360", 2, "break through"},
		{"-follower flat -base 9 -dxf a.svg -plot ./a.svg dwell 360", 2, "-dxf and -plot both name"},
		{"-follower flat -base 9 -points a.csv -csv a.csv", 2, "-points and -csv both name"},
		{"-follower flat -base 30 -rpm 900 -mass 2 -preload 9" + eccentric, 0, "lifts off near 180.0°"},
		{"-follower flat -base 9", 2, "needs a program"},
		{"-follower flat dwell 360", 2, "-base is missing, want either a base radius, or limits"},
		{"-follower flat -base 9 -table -json dwell 360", 2, "only one of"},
		{"-follower swing -roller 9 -base 9 dwell 360", 2, "-pivot is missing, want a number from 0.001 to 100000\ncamtable: -arm is missing"},
		{"-follower flat -roller 9 -base 9 dwell 360", 2, "-roller is 9, want none"},
		{"-follower flat -base 9 -rpm 9 -mass 1 -poisson 0.2 dwell 360", 2, "needs -width"},
		{"-follower flat -base 9 -rpm 9 -mass 1 -width 0 dwell 360", 2, "must be above 0"},
		{"-follower flat -base 9 -n 5 dwell 360", 2, "-n needs -table"},
		{"-program dwell dwell 360", 2, "give the program once"},
		{"-xyva -master 0 dwell 360", 2, "-master is 0"},
		{"-barrel 50", 2, "needs a program"},
		{"-barrel 50 -json -csv - dwell 360", 2, "only one of"},
		{"-barrel 50 -tol 1 dwell 360", 2, "-tol needs -stl or -dxf"},
		{"-gear worm", 2, "rack, external or internal"},
		{"-gear external -teeth 30" + pinion, 2, "-pitch or -centre"},
		{"-gear internal -teeth 10 -centre 20" + pinion, 2, "gives no pitch"},
		{"-follower flat -base 5 -dxf -" + riseAndFall, 1, "would cure it"},
		{"-follower swing -roller 9 -pivot 90 -arm 70 -max-pressure 1" + riseAndFall, 1, "no base circle"},
		{"-law MS -plot no/such/folder/law.svg", 1, "law.svg"},
		{"-n 2 rise 1 90 harmonic, fall 1 270 MS", 0, "acceleration steps at 90°"},
		{"-gear rack -teeth 2 -pitch 16" + pinion + " -tip 2", 0, "Raise -tip"},
	} {
		stdout, stderr, status := camtable(c.line)
		if status != c.status || !strings.Contains(stderr, c.want) || status != 0 && stdout != "" {
			t.Errorf("%s: status %d, stderr %q, stdout %.40q; want %d and %q", c.line, status, stderr, stdout, c.status, c.want)
		}
	}
}

// closedPipe fails every write, and counts them.
type closedPipe struct{ writes int }

func (p *closedPipe) Write([]byte) (int, error) {
	p.writes++
	return 0, io.ErrClosedPipe
}

func TestOutputStreamsAndStopsAtAWriteError(t *testing.T) {
	for _, line := range []string{"-list", "-law MS -n 10000000", "-compare -json", "-follower flat -base 30 -dxf - dwell 360"} {
		var pipe closedPipe
		var stderr strings.Builder
		if status := run(strings.Fields(line), nil, &pipe, &stderr); status != 1 || pipe.writes != 1 || !strings.Contains(stderr.String(), "closed pipe") {
			t.Errorf("%s: status %d after %d writes: %s", line, status, pipe.writes, stderr.String())
		}
	}
}

func TestFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, wants := range map[string][]string{
		"-law harmonic -plot law.svg":                   {"Displacement S", "Velocity V", "Acceleration A", "Jerk J", "Time T", "has steps"},
		"-law MS -peaks -plot law.PNG":                  {"\x89PNG"},
		"-rpm 60" + riseAndFall + " -plot program.pdf":  {"%PDF"},
		"-rpm 60" + riseAndFall + " -plot program.svg":  {"(mm/s²)", "at 60 rpm"},
		"dwell 360 -plot still.svg":                     {"Cam angle"},
		"-law MS -stroke 5e-324 -time 1 -plot tiny.svg": {"Time (s)"},

		"-follower flat -base 30" + riseAndFall + " -plot flat.svg":                                {"base circle", "follower"},
		"-follower swing -roller 16 -pivot 90 -arm 75 -base 30" + riseAndFall + " -plot swing.svg": {"pitch curve", "anticlockwise"},
		"-follower roller -roller 16 -base 30" + riseAndFall + " -dxf cam.dxf":                     {"POLYLINE"},
		"-gear rack -teeth 4 -pitch 16" + pinion + " -plot rack.svg":                               {"Rack, 4 teeth"},
		"-gear internal -teeth 30 -pitch 16" + pinion + " -plot ring.svg":                          {"Internal ring", "rollers"},
		"-gear external -teeth 30 -pitch 16" + pinion + " -csv ring.csv":                           {"x_mm,y_mm"},
	} {
		output(t, line)
		content, err := os.ReadFile(line[strings.LastIndex(line, " ")+1:])
		for _, want := range wants {
			if err != nil || !strings.Contains(string(content), want) {
				t.Errorf("%s: the file has no %q; %v", line, want, err)
			}
		}
	}
}

func TestAProgramSavedOnWindows(t *testing.T) {
	want := output(t, "-n 2 dwell 360")
	for _, file := range []string{"\ufeffdwell 360\r\n", "\xff\xfed\x00w\x00e\x00l\x00l\x00 \x003\x006\x000\x00"} {
		var got strings.Builder
		if run([]string{"-n", "2", "-"}, strings.NewReader(file), &got, &got); got.String() != want {
			t.Errorf("%q gave %q, want %q", file, &got, want)
		}
	}
}

func TestHelpHasEveryFlagOnce(t *testing.T) {
	var o tool
	o.declare()
	help := output(t, "-h")
	o.flags.VisitAll(func(f *flag.Flag) {
		if n := strings.Count(help, "\n  -"+f.Name+" "); n != 1 {
			t.Errorf("-%s is listed %d times", f.Name, n)
		}
	})
}

func TestFilesAppearAllOrNone(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("cam.dxf", []byte("good"), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{"-plot no/such.svg", "-csv ."} {
		_, stderr, status := camtable("-follower flat -base 30 -dxf cam.dxf " + line + riseAndFall)
		left, _ := os.ReadDir(".")
		if old, _ := os.ReadFile("cam.dxf"); status != 1 || string(old) != "good" || len(left) != 1 {
			t.Errorf("%s: status %d, %s; the old file has %.20q, among %v", line, status, stderr, old, left)
		}
	}
	_, _, status := camtable("-follower flat -base 5 -dxf cam.dxf -plot undercut.svg" + riseAndFall)
	old, _ := os.ReadFile("cam.dxf")
	if picture, _ := os.ReadFile("undercut.svg"); status != 1 || string(old) != "good" || !strings.Contains(string(picture), "Undercut at") {
		t.Errorf("an undercut cam: status %d, DXF %.20q, a picture of %d bytes", status, old, len(picture))
	}
}

func TestACamThatNoBaseCuresIsDrawn(t *testing.T) {
	for _, follower := range []string{"roller -roller 10 -offset 50", "flat", "swing -roller 16 -pivot 90 -arm 75"} {
		file := t.TempDir() + "/cam.svg"
		_, stderr, status := withInput("-max-pressure 30 -plot "+file+" -follower "+follower+" -", "rise 20 100 cv, dwell 80, fall 20 100 MS, dwell")
		picture, _ := os.ReadFile(file)
		if status != 1 || !strings.Contains(string(picture), "Undercut at 100.0°") || !strings.Contains(string(picture), "trial base radius") {
			t.Errorf("%s: status %d, %s, a picture of %d bytes", follower, status, stderr, len(picture))
		}
	}
}
