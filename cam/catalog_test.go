package cam_test

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
)

// Otsuka's table 4-1 as printed: Vm, Am, Jm, (A×V)m, (V×V)m, (S×V)m. A lone
// figure is a magnitude; "a/b" is the greatest and the least value.
var table41 = []struct {
	law     string
	dwells  cam.Dwells
	printed string
}{
	{"constant-velocity", cam.AsDesigned, "1.00 Inf Inf Inf 1.00 1.00"},
	{"parabolic", cam.AsDesigned, "2.00 4.00 Inf 8.00 4.00 1.09"},
	{"harmonic", cam.AsDesigned, "1.57 4.93 Inf 3.88 2.47 1.02"},
	{"constant-jerk", cam.AsDesigned, "2.00 8.00 32.0 8.71 4.00 1.29"},
	{"cycloidal", cam.AsDesigned, "2.00 6.28 39.5 8.16 4.00 1.26"},
	{"modified-trapezoid", cam.AsDesigned, "2.00 4.89 61.4 8.09 4.00 1.20"},
	{"modified-sine", cam.AsDesigned, "1.76 5.53 69.5/-23.2 5.46 3.10 1.13"},
	{"mcv50", cam.AsDesigned, "1.28 8.01 201.4/-67.1 5.73 1.63 1.07"},
	// Jm is printed 67.1; see TestAsymmetricCycloidJerkIsMisprinted.
	{"asymmetric-cycloidal", cam.AsDesigned, "2.00 7.85/-5.24 61.7 10.20/-6.80 4.00 1.17"},
	{"asymmetric-modified-trapezoid", cam.AsDesigned, "2.00 6.11/-4.07 96.0 10.11/-6.74 4.00 1.09"},
	{"trapecloid", cam.AsDesigned, "2.18 6.17 77.5 10.84 4.76 1.28"},
	{"double-harmonic", cam.AsDesigned, "2.04 5.55/-9.87 20.6/-42.4 7.75/-9.89 4.16 1.39"},
	{"one-dwell-cycloidal", cam.AsDesigned, "1.76 5.53 34.7 6.32/-4.86 3.10 1.10"},
	{"one-dwell-cycloidal-2-3", cam.AsDesigned, "1.72 6.75/-4.50 53.0 7.53/-3.86 2.95 1.01"},
	{"one-dwell-modified-trapezoid", cam.AsDesigned, "1.92 4.44 55.8 7.11 3.67 1.14"},
	{"one-dwell-ferguson", cam.AsDesigned, "1.92 4.68/-4.22 58.9 7.43/-6.81 3.67 1.12"},
	{"one-dwell-modified-trapezoid-2-3", cam.AsDesigned, "1.94 5.53/-3.68 69.4 8.63/-6.48 3.77 1.04"},
	{"one-dwell-modified-sine", cam.AsDesigned, "1.66 5.21 65.5/-21.8 4.86/-4.33 2.76 1.06"},
	{"one-dwell-trapecloid", cam.AsDesigned, "1.74 4.91 61.7 6.86/-4.26 3.02 1.05"},
	{"harmonic", cam.NoDwell, "1.57 4.93 15.5 3.88 2.47 1.02"},
	{"no-dwell-modified-trapezoid", cam.AsDesigned, "1.72 4.20 26.4 5.07 2.95 1.08"},
	{"no-dwell-mcv", cam.AsDesigned, "1.22 7.68 48.2 4.69 1.49 1.01"},
}

// Table 4-2 as printed: Vm, Am, Jm, Qm, (A×V)m/Am, (S×V)m.
var table42 = []struct{ law, printed string }{
	{"MT", "2.00 4.89 61.43 8.09 1.65 1.20"},
	{"MS", "1.76 5.53 69.47/-23.16 5.46 0.99 1.13"},
	{"MCV", "1.28 8.01 201.38/-67.13 5.73 0.72 1.07"},
	{"MCV25", "1.48 6.19 103.79/-34.6 5.13 0.83 1.10"},
	{"trapecloid", "2.18 6.17 77.54 10.84 1.76 1.28"},
}

// checkPrinted holds each greatest/least pair to its printed cell, within one
// unit of the cell's last digit.
func checkPrinted(t *testing.T, law, printed string, got [6][2]float64) {
	t.Helper()
	for column, cell := range strings.Fields(printed) {
		figures, values := strings.Split(cell, "/"), got[column]
		if len(figures) == 1 {
			values[0] = max(values[0], -values[1])
		}
		for i, figure := range figures {
			want, err := strconv.ParseFloat(figure, 64)
			if err != nil {
				t.Fatal(err)
			}
			_, decimals, _ := strings.Cut(figure, ".")
			if !near(values[i], want, math.Pow10(-len(decimals))) {
				t.Errorf("%s, column %d: got %v, printed %s", law, column+1, values[i], figure)
			}
		}
	}
}

func TestTable41(t *testing.T) {
	for _, row := range table41 {
		p := peaksOf(t, byName(t, row.law), row.dwells)
		checkPrinted(t, row.law, row.printed, [6][2]float64{
			{p.Vm}, {p.AmMax, p.AmMin}, {p.JmMax, p.JmMin}, {p.AVmMax, p.AVmMin}, {p.VVm}, {p.SVm},
		})
	}
}

func TestTable42(t *testing.T) {
	for _, row := range table42 {
		p := peaksOf(t, byName(t, row.law), cam.BothDwells)
		checkPrinted(t, row.law, row.printed, [6][2]float64{
			{p.Vm}, {p.Am()}, {p.JmMax, p.JmMin}, {p.AVm()}, {p.AVmOverAm()}, {p.SVm},
		})
	}
}

// The row's own Am of 7.85 = 2.5π is a half sine over 0.4 of the time, whose
// steepest slope is 2.5π·π/0.4 = 61.69. The printed 67.1 has two digits swapped.
func TestAsymmetricCycloidJerkIsMisprinted(t *testing.T) {
	got := peaksOf(t, byName(t, "asymmetric-cycloidal"), cam.BothDwells).Jm()
	if want := 2.5 * math.Pi * math.Pi / 0.4; !near(got, want, 1e-9) {
		t.Errorf("Jm = %v, want %v", got, want)
	}
}
