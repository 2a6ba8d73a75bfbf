package tablefile_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/tablefile"
)

func read(t *testing.T, file string, o tablefile.Options) cam.Reading {
	t.Helper()
	r, err := tablefile.Read(strings.NewReader(file), o)
	if err != nil {
		t.Fatalf("%.200q: %v", file, err)
	}
	return r
}

func at(t *testing.T, p cam.Program, angleDeg float64) cam.State {
	t.Helper()
	s, err := p.At(angleDeg)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// said lists the IDs of all that a reading says.
func said(r cam.Reading) string {
	var ids []string
	for _, a := range r.Assumptions {
		ids = append(ids, a.ID)
	}
	for _, note := range r.Notes {
		ids = append(ids, note.ID)
	}
	return strings.Join(ids, " ")
}

const (
	inMM     = "\n0,0\n90,12.7\n180,25.4\n270,12.7\n"
	inInches = "\n0,0\n90,.5\n180,1\n270,.5\n"
	inThou   = "\n0,0\n90,500\n180,1000\n270,500\n"
)

// oneTable has one table as people save it, with what must be said of each form.
var oneTable = map[string]string{
	inMM: "",
	"\ufeffangle,lift\r\n0,0\r\n90,12.7\r\n180,25.4\r\n270,12.7\r\n360,0\r\n,\r\n":                            "",
	"Nocke 7, Stand 2024\n\nWinkel;Hub\n0;0\n90;12,7\n180;25,4\n270;12,7\n":                                   "",
	"sep=;\n0;0,000\n90;12,700\n180;25,400\n270;12,700\n":                                                     "",
	"# angle lift\n  0   0\n 90  12.7\n# the top\n180  2.54e1\n270  12.7\n":                                   "",
	"# angle (deg) lift (0.001 in)\n0 0\n90 500 # half\n180 1000\n270 500\n":                                  "",
	"Cam angle\tLift\n(deg)\t(in)\n0°\t0\n90°\t.5\n180°\t1\n270°\t0.5\n":                                      "",
	"angle lift\n(deg) (in)\n0 0\n90 .5\n180 1\n270 .5\n":                                                     "",
	"Speed,60\n\n,\"lift in mm\",no.,\"Angle [°]\"\n,0,1,0\n,\"12,7\",2,90\n,\"25,4\",3,180\n,\"12,7\",4,270": "",
	"angle,lift,remark\n0,0,\n90,12.7\n180,25.4,top\n270,12.7,\n":                                             "",
	"Angle,Lift,Peak lift\n0,0,25.4\n90,12.7,\n180,25.4,\n270,12.7,\n":                                        "",
	"#,angle,lift\n1,0,0\n2,90,12.7\n3,180,25.4\n4,270,12.7\n":                                                "",
	"angle;lift [\"]\n0;0\n90;0,5\n180;1\n270;0,5\n":                                                          "",
	"| angle | lift |\n|---|---|\n| 0 | 0 |\n| 90 | 12.7 |\n| 180 | 25.4 |\n| 270 | 12.7 |\n":                 "",
	"angle (rad),lift\n0,0\n1.5707963267949,12.7\n3.14159265358979,25.4\n4.71238898038469,12.7\n6.283,0\n":    "",
	"angle (0.1 deg),lift\n0,0\n900,12.7\n1800,25.4\n2700,12.7\n":                                             "",

	"CYCLIC;YES;\nTABLE_BEGIN;;\n0;0;SPLINE\n90;12.7;SPLINE\n180;25.4;SPLINE\n270;12.7;SPLINE\nTABLE_END;;\n": "",
	"0 0 // start, slow\n90 12.7 // point 2\n180 25.4\n270 12.7// 4\n":                                        "",
	"0,0 0,0\n90,0 12,7\n180,0 25,4\n270,0 12,7\n":                                                            "",
	"0\t0\t3,5\n90\t12,7\t4\n180\t25,4\t0\n270\t12,7\t1\n":                                                    "column",
	"4\n0;0\n90;12,7\n180;25,4\n270;12,7\n":                                                                   "",
	"Master,Slave,SegmentType\n0,0,1\n90,12.7,1\n180,25.4,1\n270,12.7,1\n":                                    "",

	"angle_deg,s_mm,v_mm_rad,a_mm_rad2\n0,0,1,1\n90,12.7,1,1\n180,25.4,1,1\n270,12.7,1,1\n": "unused-columns",
	"angle,intake lift,exhaust lift\n0,0,1\n90,12.7,1\n180,25.4,1\n270,12.7,2\n":            "column",

	"0,0\n90,12.7\n90,12.7\n180,25.4\n270,12.7": "",
	"180,25.4\n270,12.7\n0,0\n90,12.7":          "master",
	"180,25.4\n270,12.7\n360,0\n0,0\n90,12.7":   "master",
	"0,0\n90,12.7\n180,25.4\n270,12.7\n0,0":     "master",

	"Lift table" + inMM:                            "",
	"Master position,Slave position" + inMM:        "",
	"Cam angle,Arm angle" + inMM:                   "",
	"Base circle 30 mm, roller 0.5 in\nx,y" + inMM: "",
	"Lash 0.001 in\nx,y" + inMM:                    "",
	"angle (0-360),lift (cyl 1)" + inMM:            "unit",
	"Grad,Wert" + inMM:                             "",
	"Cam,7\n" + inMM:                               "",
	"Type M\nx,y" + inMM:                           "",
	"x1,y1" + inMM:                                 "",
	"No.,Cam position,Follower position\n1,0,0\n2,90,12.7\n3,180,25.4\n4,270,12.7": "",
	"Master (%),Slave\n0,0\n25,12.7\n50,25.4\n75,12.7":                             "",
	"Lift in mm\nangle,lift" + inMM:                                                "",
	"Lift in inches\nangle,lift (mm)" + inMM:                                       "",
	"角度（°）,リフト（ｍｍ）" + inMM:                                                         "",
	"angle,lift (counts)" + inMM:                                                   "unit",
	"crank angle,lift" + inMM:                                                      "master",
	"Lift in inches\nangle,lift" + inInches:                                        "unit",
	"Units:,inch\n\nangle,lift" + inInches:                                         "unit",
	"Lift in thousandths of an inch\nx,y" + inThou:                                 "unit",
	"angle,LiftInches" + inInches:                                                  "",
	"angle,lift (thou)" + inThou:                                                   "",
	"deg,Lift (0.001 in)" + inThou:                                                 "",
	"deg,Lift x.001in" + inThou:                                                    "",
	"deg,Lift [1/1000 in]" + inThou:                                                "",
	"deg,Lift (thousandths of an inch)" + inThou:                                   "",
	"Winkel;Hub (0,01 mm)\n0;0\n90;1270\n180;2540\n270;1270":                       "",
}

func TestOneTableAsPeopleSaveIt(t *testing.T) {
	want, _ := cam.ParseProgram("point 0 0, point 90 12.7, point 180 25.4, point 270 12.7")
	for file, says := range oneTable {
		r, err := tablefile.Read(strings.NewReader(file), tablefile.Options{})
		if err != nil || said(r) != says || r.Unit != "mm" {
			t.Errorf("%q: %v, in %s, says %v %v; want %q", file, err, r.Unit, r.Assumptions, r.Notes, says)
			continue
		}
		for angleDeg := 0.0; angleDeg <= 360; angleDeg += 45 {
			if got, want := at(t, r.Program, angleDeg).S, at(t, want, angleDeg).S; math.Abs(got-want) > 1e-11 {
				t.Errorf("%q: %v at %v°, want %v", file, got, angleDeg, want)
				break
			}
		}
	}
}

func TestHeadingsOfControllers(t *testing.T) {
	for _, headings := range []string{
		"x,y,v,a", "dX,dY,dV,dA", "MasterPos,SlavePos,SlaveVelo,SlaveAcc",
		"leadingValue,followingValue,velocityRatio,accelerationRatio",
		"Master position,Slave position,Slave velocity,Slave acceleration",
		"angle,lift (mm),velocity (mm/deg),acceleration (mm/deg2)",
	} {
		r := read(t, headings+"\n0,0,0,0\n120,120,1,0\n240,240,1,0\n360,360,0,0", tablefile.Options{})
		// The ramp is 120·(6t³ − 8t⁴ + 3t⁵).
		if got := at(t, r.Program, 60).S; math.Abs(got-41.25) > 1e-12 || said(r) != "advance" {
			t.Errorf("%s: %v at 60°, and says %q", headings, got, said(r))
		}
	}
}

func TestStraightAndCubicSpans(t *testing.T) {
	for file, want := range map[string]map[float64]float64{
		// From rest to rest a cubic is 3t² − 2t³.
		"0,0,0\n90,0,1\n180,10,0\n270,10,1\n360,0,0": {45: 0, 112.5: 1.5625, 225: 10, 292.5: 8.4375},
		"0,0,0\n180,10,0": {45: 2.5, 270: 5},
		// Two cubics between dwells that lie on one cubic are that cubic.
		"0,0,0\n90,0,1\n112.5,1.5625,1\n180,10,0\n270,10,0\n360,0,": {135: 5, 157.5: 8.4375, 315: 5},
	} {
		p := read(t, "Master,Slave,SegmentType\n"+file, tablefile.Options{}).Program
		again, err := cam.ParseProgram(p.String())
		if err != nil || !slices.Equal(again.Jumps(), p.Jumps()) || p.Jumps() == nil {
			t.Fatalf("%q is stored as %v, %v", file, again, err)
		}
		for angleDeg, want := range want {
			if got := at(t, p, angleDeg).S; math.Abs(got-want) > 1e-12 {
				t.Errorf("%q: %v at %v°, want %v", file, got, angleDeg, want)
			}
		}
	}
}

func TestATablesUnitIsStoredWithIt(t *testing.T) {
	for heading, want := range map[string]string{"lift": "", "lift (in)": "mm", "lift (°)": "deg"} {
		for _, rows := range []string{inInches, "\n0,0\n90,0\n180,1"} {
			p := read(t, "angle,"+heading+rows, tablefile.Options{}).Program
			if again, err := cam.ParseProgram(p.String()); err != nil || p.Unit() != want || again.Unit() != want {
				t.Errorf("%s is stored as %v, and comes back in %q, %v", heading, p, again.Unit(), err)
			}
		}
	}
}

func TestColumnsCanBeNamed(t *testing.T) {
	const file = "no,angle,intake lift,exhaust lift (in)\n1,0,0,0\n2,180,5,1\n"
	for names, want := range map[string]float64{"Intake": 5, "4": 25.4, "angle, exhaust lift (in)": 25.4, "2,3": 5} {
		r := read(t, file, tablefile.Options{Columns: strings.Split(names, ",")})
		if got := at(t, r.Program, 180).S; math.Abs(got-want) > 1e-12 || said(r) != "" {
			t.Errorf("%s: %v, and says %q; want %v", names, got, said(r), want)
		}
	}
	// With no heading for the angle, it is the first column.
	r := read(t, "0,0,0\n180,5,1\n", tablefile.Options{Columns: []string{"3"}})
	if got := at(t, r.Program, 180).S; got != 1 || said(r) != "" {
		t.Errorf("with no headings: %v, and says %q; want 1", got, said(r))
	}
	for _, names := range []string{"lift", "5", "cam", "2,2", "1,2,3", "angle"} {
		_, err := tablefile.Read(strings.NewReader(file), tablefile.Options{Columns: strings.Split(names, ",")})
		if !errors.Is(err, tablefile.ErrTable) {
			t.Errorf("%s: %v", names, err)
		}
	}
}

var untrusted = map[string]string{
	"":                                   "no row of numbers",
	"0,0\n90,1\n180,x\n270,1":            `row 3: "x" is not a number`,
	"0,O\n90,1\n180,2\n270,1":            "row 1:",
	"angle,lift\n0,\n90,1\n180,2\n270,1": "row 2:",
	"0,0\n90,1\n180\n270,1":              "row 3:",
	"0,0\n180,2\n90,1\n270,1":            "row 3: the angle 90 does not follow 180",
	"0,0\n90,1\n90,2\n270,1":             "row 3: the angle 90 does not follow 90",
	"0,0\n240,1\n0,0\n240,2":             "row 3: the angle 0 does not follow 240",
	"240,1\n350,0\n20,0\n10,2":           "row 4: the angle 10 does not follow 20",
	"0;0\n120;1,250\n240;2":              "decimal mark or a mark between thousands",
	"0;0\n120;1,25\n240;2.5":             "another decimal mark",
	"angle,lift\n0,0,0,0\n180,0,2,5":     "4 cells under 2 headings",
	"0,0,0\n180,1,0":                     "3 columns",
	"x,y,v,a\n0,0,0,\n180,1,0,0":         "row 2:",
	"0,0\n90,1\n#REF!,2\n270,1":          `"#REF!" is not a number`,
	"0,0\n90,1\n####,2\n270,1":           `"####" is not a number`,
	"n,t,foo,bar\n0,0,0,0\n180,1,0,0":    "4 columns",
	"0,0\n3.14,2\n6.28,0":                "as the master",
	"0,0\n90,NaN\n180,2":                 "row 2:",
	"#DIV/0! 0\n90 1\n180 2":             "row 1:",
	"9\n0;0\n120;1\n240;2":               "count of rows as 9, but 3 follow",
	"angle,lift x 1000" + inThou:         "scale that cannot be read",
	"angle,lift (%)" + inThou:            "scale that cannot be read",
	"angle,lift (0.002 mm)" + inThou:     "scale that cannot be read",
	"angle,lift (0.001)" + inThou:        "scale that cannot be read",
	"In inches\nOr in mm\nx,y" + inThou:  "both in and mm",

	"time (ms),lift\n0,0\n100,1\n200,2\n300,0":            "the time of one turn",
	"x,y (mm),v (in/deg),a (in/deg2)\n0,0,0,0\n180,1,0,0": "different units",
	"Master,Slave,SegmentType\n0,0,2\n180,1,0":            "row 2: the kind of span",
}

func TestTablesThatCannotBeTrusted(t *testing.T) {
	for file, want := range untrusted {
		_, err := tablefile.Read(strings.NewReader(file), tablefile.Options{})
		if !errors.Is(err, tablefile.ErrTable) && !errors.Is(err, cam.ErrInput) ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", file, err, want)
		}
	}
	_, err := tablefile.Read(strings.NewReader(strings.Repeat("1,1\n", cam.MaxPoints+1)), tablefile.Options{})
	if err == nil || !strings.Contains(err.Error(), "more than 100000 points") {
		t.Errorf("one point too many: %v", err)
	}
}

func TestDoubtfulTablesAreNoted(t *testing.T) {
	for file, want := range map[string]string{
		"0,0\n90,5\n180,1": "leaves out the last 180°",
		// 90° at a mean of 2.5, for a lift of 5
		"0,0,0,5\n90,5,5,0\n180,10,0,-5\n270,5,-5,0": "v is about 45 times the slope",
	} {
		if r := read(t, file, tablefile.Options{}); !strings.Contains(fmt.Sprint(r.Notes), want) {
			t.Errorf("%q: %v; want %q", file, r.Notes, want)
		}
	}
}

func TestDerivativesBesideRoundedLiftsAreNotTrusted(t *testing.T) {
	const k = math.Pi / 180
	for format, want := range map[string]string{"%.2f": "noise unused-columns", "%.12f": ""} {
		file := "x,y,v,a\n"
		for x := 0.0; x <= 360; x++ {
			sin, cos := math.Sincos(x * k)
			file += fmt.Sprintf("%v,"+format+",%v,%v\n", x, 5-5*cos, 5*k*sin, 5*k*k*cos)
		}
		r := read(t, file, tablefile.Options{})
		peaks, err := r.Program.Peaks(30 / math.Pi)
		if err != nil || math.Abs(peaks.Am()-5) > 0.05 || said(r) != want {
			t.Errorf("%s: the peak is %v, %v, and it says %q", format, peaks.Am(), err, said(r))
		}
	}
}

func TestADesignersRoundNumbersKeepTheirDerivatives(t *testing.T) {
	file := "x,y,v,a\n"
	for i := range 31 {
		file += fmt.Sprintf("%d,%d,0,0\n", 12*i, i*(30-i)/4)
	}
	r := read(t, file, tablefile.Options{})
	if got := at(t, r.Program, 12); got != (cam.State{S: 7, J: got.J}) || said(r) != "" {
		t.Errorf("%+v at the second row, and it says %q", got, said(r))
	}
}

func FuzzRead(f *testing.F) {
	for _, files := range []map[string]string{oneTable, untrusted} {
		for file := range files {
			f.Add(file)
		}
	}
	f.Fuzz(func(t *testing.T, file string) {
		r, err := tablefile.Read(strings.NewReader(file), tablefile.Options{})
		if errors.Is(err, tablefile.ErrTable) || errors.Is(err, cam.ErrInput) {
			return
		}
		if err == nil {
			_, err = cam.ParseProgram(r.Program.String())
		}
		if err != nil {
			t.Fatal(err)
		}
		if s := at(t, r.Program, 77); math.IsNaN(s.S + s.V + s.A + s.J) {
			t.Fatal(s)
		}
	})
}
