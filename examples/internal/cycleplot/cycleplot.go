// Package cycleplot draws the speed and load of a rack or a ring through its
// cycle, against a part's limits.
package cycleplot

import (
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/selection"
)

// Of returns the chart of one of a result's candidates. A duty that is not for a
// rack or a ring is an error.
func Of(r *selection.Result, part selection.Candidate) (chart.Lines, error) {
	trace, err := r.Trace(part)
	if err != nil {
		return chart.Lines{}, err
	}
	var times, speeds, loads []float64
	for _, p := range trace.Points {
		times, speeds, loads = append(times, p.TimeS), append(speeds, p.Speed), append(loads, p.Load)
	}
	lines := chart.Lines{XLabel: "Time (s)", Panels: []chart.Panel{{
		Label:  fmt.Sprintf("Speed\n(%s)", trace.SpeedUnit),
		Series: []chart.Series{{X: times, Y: speeds}},
		Limits: limits("top speed, %s "+trace.SpeedUnit, trace.SpeedLimit, speeds),
	}, {
		Label:  fmt.Sprintf("%s%s\n(%s)", strings.ToUpper(trace.Quantity[:1]), trace.Quantity[1:], trace.LoadUnit),
		Series: []chart.Series{{X: times, Y: loads}},
		Limits: limits("peak limit, %s "+trace.LoadUnit+"\nafter the service factor", trace.LoadLimit, loads),
	}}}
	if trace.Motor != nil {
		lines.Panels = append(lines.Panels, chart.Panel{
			Label: "Motor torque\n(N·m)", OwnXLabel: "Motor speed (rpm)",
			Series: []chart.Series{
				motorSeries("this cycle", trace.Motor), motorSeries("the motor's peak torque", trace.MotorCurve),
			},
		})
	}
	if part.Model != "" {
		// The deciding check may be one that the picture cannot show, such as life.
		lines.Title = fmt.Sprintf("%s: %s\n%s", part.Title(), part.Verdict, r.Reason(part.Governing()))
	}
	return lines, nil
}

func motorSeries(name string, points []sizing.MotorPoint) chart.Series {
	s := chart.Series{Name: name}
	for _, p := range points {
		s.X, s.Y = append(s.X, p.SpeedRPM), append(s.Y, p.TorqueNm)
	}
	return s
}

// limits gives a line on each side to which the values go.
func limits(name string, limit catalog.Figure, values []float64) (lines []chart.Limit) {
	size, known := limit.Value()
	if !known {
		return nil
	}
	name = fmt.Sprintf(name, number.Format(size, 4))
	if slices.Max(values) > 0 {
		lines = append(lines, chart.Limit{Name: name, Y: size})
	}
	if slices.Min(values) < 0 {
		lines = append(lines, chart.Limit{Name: name, Y: -size})
	}
	return lines
}
