package tablefile_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/tablefile"
)

func write(t *testing.T, text string, o tablefile.WriteOptions) (cam.Program, string, tablefile.Report) {
	t.Helper()
	var file strings.Builder
	p, err := cam.ParseProgram(text)
	report, errWrite := tablefile.Write(&file, p, o)
	if err = errors.Join(err, errWrite); err != nil {
		t.Fatalf("%s as %+v: %v", text, o, err)
	}
	return p, file.String(), report
}

const quintics = "rise 20 120 poly5, dwell 60, fall 20 120 poly5, dwell"

func TestTheFormsOfTheManuals(t *testing.T) {
	const ramp = "blend 10 90, index 40 180 cv, blend 10 90" // at 2/9 a degree, which is 20 in a quarter turn
	for _, c := range []struct {
		o     tablefile.WriteOptions
		wants []string
	}{
		{tablefile.WriteOptions{Format: "codesys"}, []string{
			"ARRAY[1..4] OF SMC_CAMXYVA := [\n", "(dX := 1.0, dY := 10.0, dV := 20.0, dA := 0.0),\n",
			"dA := 0.0)\n    ];", "byType := 3;", "xEnd := 4.0;", "nElements := 4;", "pce := ADR(aCamPoints);",
		}},
		{tablefile.WriteOptions{Format: "TwinCAT"}, []string{
			"(PointIndex := 1, FunctionType := MOTIONFUNCTYPE_POLYNOM5_MM, PointType := MOTIONPOINTTYPE_MOTION",
			"Point := 1,\n         MasterPos := 3.0,",
			"SlavePos := 50.0, SlaveVelo := 20.0, SlaveAcc := 0.0, SlaveJerk := 0.0),",
			"Point := 0,\n         MasterPos := 4.0,",
		}},
		{tablefile.WriteOptions{Format: "kollmorgen", Rows: 5}, []string{
			"CYCLIC;YES;\nTABLE_BEGIN;;\n0;0;SPLINE\n1;10;SPLINE\n2;30;SPLINE\n3;50;SPLINE\n4;60;SPLINE\nTABLE_END;;\n",
			"master scale to 4 and the slave scale to 60",
		}},
		{tablefile.WriteOptions{Format: "lenze", Rows: 3}, []string{"0\t0\n2\t30\n4\t60\n"}},
		{tablefile.WriteOptions{Format: "sew", Rows: 3}, []string{"3\n0;0\n2;30\n4;60\n"}},
	} {
		c.o.Master = 4
		_, file, report := write(t, ramp, c.o)
		for _, want := range c.wants {
			if !strings.Contains(file+fmt.Sprint(report.Notes), want) {
				t.Errorf("%s has no %q:\n%s%v", c.o.Format, want, file, report.Notes)
			}
		}
	}
}

func TestQuinticsNeedOnlyTheirJoints(t *testing.T) {
	for _, format := range []string{"codesys", "twincat", "xyva"} {
		_, _, r := write(t, quintics, tablefile.WriteOptions{Format: format})
		if r.Rows != 5 || r.PositionError > 1e-12 || r.AccelerationError > 1e-11 ||
			!strings.Contains(r.Notes[0].Text, "exactly") {
			t.Errorf("%s: %+v", format, r)
		}
	}
}

func TestEachFileOfNumbersReadsBack(t *testing.T) {
	for _, text := range []string{
		"dwell 17, rise 20 100 MS, dwell 33, fall 20 130 cycloid, dwell",
		"index 45 200 MT, dwell",
		"rise 8 70 harmonic, fall 8 70 parabolic, dwell",
	} {
		for _, format := range []string{"kollmorgen", "lenze", "sew", "xyva"} {
			p, file, report := write(t, text, tablefile.WriteOptions{Format: format, Master: 1000, Tolerance: 0.005})
			back := read(t, file, tablefile.Options{Master: 1000})
			worst := 0.0
			for angleDeg := 0.0; angleDeg <= 360; angleDeg += 0.25 {
				worst = max(worst, math.Abs(at(t, back.Program, angleDeg).S-at(t, p, angleDeg).S))
			}
			if worst > 0.005 || report.PositionError > 0.005 || back.Assumptions != nil ||
				len(back.Table.Points) != report.Rows {
				t.Errorf("%s as %s: back within %v, %v, %+v", text, format, worst, back.Assumptions, report)
			}
		}
	}
}

func TestTheReportedErrorsAreTheTrueOnes(t *testing.T) {
	// Two rows make a straight line of the harmonic, so all of its acceleration is missing.
	_, _, r := write(t, "index 10 360 harmonic", tablefile.WriteOptions{Format: "sew", Rows: 2})
	if want := 10 * 0.105256831; math.Abs(r.PositionError-want) > 1e-4 { // max |t − (1 − cos πt)/2|
		t.Errorf("a straight line for a harmonic: %+v, want %v", r, want)
	}
	if math.Abs(r.AccelerationError-1.25) > 1e-4 || math.Abs(r.PeakAcceleration-1.25) > 1e-4 { // 10·(π²/2)/(2π)²
		t.Errorf("a straight line for a harmonic: %+v", r)
	}
	// A chord of h radians misses 10·(1 − cos θ) by 10·h²/8, so 0.001 needs steps under 1.62°.
	_, _, r = write(t, "rise 20 180 harmonic, fall 20 180 harmonic", tablefile.WriteOptions{Format: "lenze"})
	if h := 1.5 * math.Pi / 180; r.Rows != 241 || math.Abs(r.PositionError-10*h*h/8) > 1e-6 {
		t.Errorf("chords of an eccentric: %+v", r)
	}
}

func TestLimitsOfTheFormats(t *testing.T) {
	_, _, r := write(t, quintics, tablefile.WriteOptions{Format: "sew", Tolerance: 1e-9})
	if r.Rows != 16383 || r.Notes[len(r.Notes)-1].ID != tablefile.NoteTolerance {
		t.Errorf("a tolerance out of reach: %+v", r)
	}
	p, _ := cam.ParseProgram("fall 5 180 MS, rise 5 180 MS")
	for _, o := range []tablefile.WriteOptions{
		{}, {Format: "sew", Rows: 16384}, {Format: "kollmorgen", Rows: 4}, {Format: "kollmorgen"},
		{Format: "lenze", Master: -1}, {Format: "lenze", Tolerance: math.NaN()},
	} {
		var file strings.Builder
		if _, err := tablefile.Write(&file, p, o); !errors.Is(err, cam.ErrInput) || file.Len() > 0 {
			t.Errorf("%+v: %v, after %d bytes", o, err, file.Len())
		}
	}
}
