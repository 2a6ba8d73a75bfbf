package cycleplot_test

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/cycleplot"
	"github.com/camdrive/camdrive/sizing/selection"
)

func TestTheChosenPartIsDrawnWithItsLimits(t *testing.T) {
	for _, c := range []struct {
		massKg, speedMPerS float64
		title              string
		limitN             float64
	}{
		{300, 1, "Kamo CRA2010A: pass", 1500 / 1.5},
		{9000, 1, "Kamo CRC4014A: fail", 14000 / 1.5},
		{30, 9, "Kamo CRA2010A: unrated", 1500 / 1.5},
		{30, 3.5, "Sejin CRP015: pass", 3158 / 1.5 * math.Cos(27*math.Pi/180)},
	} {
		r, err := selection.Select(selection.Linear{
			MassKg: c.massKg, SpeedMPerS: c.speedMPerS, AccelS: 0.4, SteadyS: 1, DecelS: 0.4, ServiceFactor: 1.5,
		})
		if err != nil {
			t.Fatal(err)
		}
		part, _ := r.Decisive()
		lines, err := cycleplot.Of(r, part)
		if err != nil {
			t.Fatal(err)
		}
		limits := lines.Panels[1].Limits
		if !strings.HasPrefix(lines.Title, c.title) || len(limits) != 2 || math.Abs(limits[0].Y-c.limitN) > 1e-6 ||
			limits[1].Y != -limits[0].Y {
			t.Errorf("%q with %v, want %q with ±%v", lines.Title, limits, c.title, c.limitN)
		}
		var svg bytes.Buffer
		if err := lines.Write(&svg, chart.SVG); err != nil || !strings.Contains(svg.String(), c.title) {
			t.Errorf("%s is not drawn: %v", c.title, err)
		}
	}
}
