package main

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func withInput(line, input string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	status = run(strings.Fields(line), strings.NewReader(input), &out, &errs)
	return out.String(), errs.String(), status
}

func TestPointsAsPeopleSaveThem(t *testing.T) {
	want := output(t, "-n 9 point 0 0, point 90 12.7, point 180 25.4, point 270 12.7")
	for _, file := range []string{
		"0,0\n90,12.7\n180,25.4\n270,12.7",
		"\ufeffangle,lift\r\n0,0\r\n90,12.7\r\n180,25.4\r\n270,12.7\r\n360,0\r\n,\r\n",
		"Nocke 7, Stand 2024\n\nWinkel;Hub\n0;0\n90;12,7\n180;25,4\n270;12,7\n",
		"sep=;\n0;0,000\n90;12,700\n180;25,400\n270;12,700\n",
		"# angle lift\n  0   0\n 90  12.7\n# the top\n180  2.54e1\n270  12.7\n",
		"Cam angle\tLift\n(deg)\t(in)\n0°\t0\n90°\t.5\n180°\t1\n270°\t0.5\n",
		"Speed,60\n\n,\"lift in mm\",no.,\"Angle [°]\"\n,0,1,0\n,\"12,7\",2,90\n,\"25,4\",3,180\n,\"12,7\",4,270\n",
		"angle,lift,remark\n0,0,\n90,12.7\n180,25.4,top\n270,12.7,\n",
		"angle,lift (thou)\n0,0\n90,500\n180,1000\n270,500\n",
		"angle;lift [\"]\n0;0\n90;0,5\n180;1\n270;0,5\n",
		"Lift table\n0,0\n90,12.7\n180,25.4\n270,12.7\n",
		"Master position,Slave position\n0,0\n90,12.7\n180,25.4\n270,12.7\n",
		"angle_deg,s_mm,v_mm_rad,a_mm_rad2\n0,0,1,1\n90,12.7,1,1\n180,25.4,1,1\n270,12.7,1,1\n",
	} {
		if got, stderr, _ := withInput("-n 9 -points -", file); got != want {
			t.Errorf("%q gave %q, %s", file, got, stderr)
		}
	}
}

func TestAWorkbookGivesItsNumbersUnrounded(t *testing.T) {
	book := excelize.NewFile()
	twoDecimals, errStyle := book.NewStyle(&excelize.Style{NumFmt: 2})
	_, errSheet := book.NewSheet("Notes")
	var file strings.Builder
	if err := errors.Join(errStyle, errSheet,
		book.SetSheetRow("Sheet1", "B2", &[]string{"Angle", "Lift"}),
		book.SetSheetRow("Sheet1", "B3", &[]float64{0, 0}),
		book.SetSheetRow("Sheet1", "B4", &[]float64{180, 1.23456}),
		book.SetCellStyle("Sheet1", "C3", "C4", twoDecimals),
		book.SetSheetRow("Notes", "A1", &[]float64{270, 9}),
		book.Write(&file),
	); err != nil {
		t.Fatal(err)
	}
	want := output(t, "-n 9 point 0 0, point 180 1.23456")
	if got, stderr, _ := withInput("-n 9 -points -", file.String()); got != want || !strings.Contains(stderr, `only sheet "Sheet1"`) {
		t.Errorf("got %s%s, want %s", got, stderr, want)
	}
}

func TestPointsThatCannotBeTrusted(t *testing.T) {
	for file, want := range map[string]string{
		"":                                                    "no row of numbers",
		"0,0\n90,1\n180,x\n270,1":                             `row 3: "x" is not a number`,
		"0,O\n90,1\n180,2\n270,1":                             "row 1:",
		"angle,lift\n0,\n90,1\n180,2\n270,1":                  "row 2:",
		"0,0\n90,1\n180\n270,1":                               "row 3:",
		"0,0\n180,2\n90,1\n270,1":                             "row 3: the angle 90 does not follow 180",
		"0;0\n120;1,250\n240;2":                               "decimal comma or a mark between thousands",
		"0;0\n120;1,25\n240;2.5":                              "one or the other",
		"angle,lift\n0,0,0,0\n180,0,2,5":                      "4 cells under 2 headings",
		"0,0,0\n180,1,0":                                      "3 columns",
		"x,y,v,a\n0,0,0,\n":                                   "row 2:",
		"0,0\n90,1\n#REF!,2\n270,1":                           `"#REF!" is not a number`,
		"n,t,foo,bar\n0,0,0,0\n180,1,0,0":                     "4 columns",
		"0,0\n3.14,2\n6.28,0":                                 "-master",
		"time (ms),lift\n0,0\n100,1\n200,2\n300,0":            "the time of one turn",
		"x,y (mm),v (in/deg),a (in/deg2)\n0,0,0,0\n180,1,0,0": "different units",
		"0,0\n90,NaN\n180,2":                                  "row 2:",
		strings.Repeat("1,1\n", 100_001) + "\n":               "more than 100000 points",
	} {
		if stdout, stderr, status := withInput("-points -", file); status != 2 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%.60q: status %d, %s; want %q", file, status, stderr, want)
		}
	}
}

func TestDoubtfulPointsAreNoted(t *testing.T) {
	for file, want := range map[string]string{
		"0,0\n90,5\n180,0":                           "leaves out the last 180°",
		"0,0,0,5\n90,5,5,0\n180,10,0,-5\n270,5,-5,0": "v is about 45 times the slope", // 90° at a mean of 2.5, for a lift of 5
	} {
		if _, stderr, status := withInput("-points -", file); status != 0 || !strings.Contains(stderr, want) {
			t.Errorf("%q: status %d, %s; want %q", file, status, stderr, want)
		}
	}
	if _, stderr, status := withInput("-unit deg -points -", "angle,lift (in)\n0,0\n180,1"); status != 2 {
		t.Errorf("inches were labelled as degrees: %s", stderr)
	}
}

func TestADrivesTableReadsBack(t *testing.T) {
	const program = " index 10 60 blend, index 40 120 cv, index 10 60 blend, dwell"
	want := output(t, "-peaks -rpm 60"+program)
	for _, master := range []float64{360, 1, 2500} {
		flags := fmt.Sprint(" -master ", master)
		if got, stderr, _ := withInput("-peaks -rpm 60 -points -"+flags, output(t, "-xyva -n 7"+flags+program)); got != want {
			t.Errorf("%s: got\n%s%s, want\n%s", flags, got, stderr, want)
		}
	}
}

func FuzzPoints(f *testing.F) {
	f.Add("angle;lift\n0;0\n180;2,5\n")
	f.Add("# x y v a\n0 0 1 0\n360 360 1 0\n")
	f.Add(",x,y\n,0,0\n,120,1\n,240,1\n")
	f.Fuzz(func(t *testing.T, file string) {
		stdout, stderr, status := withInput("-n 5 -points -", file)
		if status == 0 && (strings.Count(stdout, "\n") != 6 || strings.Contains(stdout, "NaN")) || status != 0 && (status != 2 || stdout != "") {
			t.Fatalf("status %d: %s%s", status, stdout, stderr)
		}
	})
}
