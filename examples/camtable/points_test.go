package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func withInput(line, input string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	status = run(strings.Fields(line), strings.NewReader(input), &out, &errs)
	return out.String(), errs.String(), status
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
	if got, stderr, _ := withInput("-n 9 -points -", file.String()); got != want ||
		!strings.Contains(stderr, `only sheet "Sheet1"`) {
		t.Errorf("got %s%s, want %s", got, stderr, want)
	}
}

func TestTheFlagsOfPointsReachTheLibrary(t *testing.T) {
	const peak, twoLobes = "0,0\n60,10\n120,0\n360,0", "angle,intake,exhaust\n0,0,0\n180,5,7\n360,0,0"
	for _, c := range []struct {
		flags, file    string
		status         int
		stdout, stderr string
	}{
		{"", peak, 0, "0 to 10 mm", "held flat in dwells"},
		{"-fit auto", peak, 0, "0 to 10 mm", "held flat in dwells"},
		{"-fit none", peak, 0, "position          -", ""},
		{"-fit 0.01in", peak, 0, "0 to 9.7", "The tolerance is 0.254"},
		{"-fit 0", peak, 2, "", "want a tolerance above 0, auto or none"},
		{"", twoLobes, 0, "0 to 5 mm", "with -columns"},
		{"-columns exhaust", twoLobes, 0, "0 to 7 mm", ""},
		{"-columns 1,3", twoLobes, 0, "0 to 7 mm", ""},
		{"", "0,0\n3.14,2\n6.28,0", 2, "", "with -master"},
		{"-master 6.28", "0,0\n3.14,2\n6.28,0", 0, "0 to 2 mm", ""},
		{"-unit deg", "angle,lift (in)\n0,0\n180,1", 2, "", `its lift the unit "in"`},
		{"-encoding euc-kr", "\xb0\xa2\xb5\xb5,lift\n0,0\n180,1", 0, "0 to 1 mm", ""},
		{"-encoding nonsense", peak, 2, "", "nonsense"},
	} {
		stdout, stderr, status := withInput("-peaks -points - "+c.flags, c.file)
		if status != c.status || !strings.Contains(stdout, c.stdout) || !strings.Contains(stderr, c.stderr) ||
			c.stderr == "" && stderr != "" {
			t.Errorf("%s on %q: status %d\n%s%s", c.flags, c.file, status, stdout, stderr)
		}
	}
}

func TestAPlotShowsTheTablesOwnPoints(t *testing.T) {
	file := t.TempDir() + "/motion.svg"
	draw := func(line string) string {
		_, stderr, status := withInput(line+" -n 2 -plot "+file, "Belt (mm),lift\n0,0\n250,4\n500,9\n750,4\n1000,0")
		picture, err := os.ReadFile(file)
		if status != 0 || err != nil {
			t.Fatal(stderr, err)
		}
		return string(picture)
	}
	arcs := regexp.MustCompile(`<path d="M[^"]*A`)
	table, program := draw("-points - -master 1000"), draw("point 0 0, point 180 9")
	dots := len(arcs.FindAllString(table, -1)) - len(arcs.FindAllString(program, -1))
	if dots != 5 || !strings.Contains(table, "Belt (mm), 1000 to a turn") || !strings.Contains(table, ">900<") {
		t.Errorf("%d dots in\n%.300s", dots, table)
	}
}

func TestExport(t *testing.T) {
	const program = " rise 20 120 poly5, dwell 60, fall 20 120 poly5, dwell"
	for flags, want := range map[string]string{
		"-export codesys":               "ARRAY[1..5] OF SMC_CAMXYVA",
		"-export sew -n 5 -master 1":    "5\n0;0\n0.25;17.9296875\n",
		"-export kollmorgen -tol 0.1in": "slave scale to 20",
		"-export lenze -tol 0.1 -n 5":   "either -n, or a -tol",
		"-export fanuc":                 "codesys, twincat, kollmorgen, lenze, sew",
		"-export sew -xyva":             "-xyva does not go with -export",
		"-xyva":                         "The table has 361 rows",
		"-peaks -fit 0.1":               "go with -points",
	} {
		if stdout, stderr, _ := withInput(flags+program, ""); !strings.Contains(stdout+stderr, want) {
			t.Errorf("%s: no %q in\n%.600s%s", flags, want, stdout, stderr)
		}
	}
}

func TestALawsStrokeTakesAUnit(t *testing.T) {
	if got := output(t, "-law cv -n 2 -time 1 -stroke 1in"); !strings.Contains(got, "1,25.4,25.4,0,0") {
		t.Error(got)
	}
	if _, stderr, status := withInput("-law cv -time 1 -stroke 1in -unit deg", ""); status != 2 {
		t.Errorf("inches were labelled as degrees: %s", stderr)
	}
}

func TestADrivesTableReadsBack(t *testing.T) {
	const program = " index 10 60 blend, index 40 120 cv, index 10 60 blend, dwell"
	want := output(t, "-peaks -rpm 60"+program)
	for _, master := range []float64{360, 1, 2500} {
		flags := fmt.Sprint(" -master ", master)
		if got, stderr, _ := withInput("-peaks -rpm 60 -points -"+flags,
			output(t, "-xyva -n 7"+flags+program)); got != want {
			t.Errorf("%s: got\n%s%s, want\n%s", flags, got, stderr, want)
		}
	}
}
