// Package cycleplot draws the speed and load of a rack or a ring through its
// cycle, against a part's limits.
package cycleplot

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/sizing/selection"
)

// Chosen returns the part to draw if the user names none: the first that passes,
// else the first that is unrated, else the nearest miss. After a verification
// that failed, it is the part that failed.
func Chosen(r *selection.Result) selection.Candidate {
	if miss, missed := r.NearestMiss(); missed {
		return miss
	}
	best := r.Best()
	for _, verdict := range []selection.Verdict{selection.Pass, selection.Unrated} {
		if i := slices.IndexFunc(best, func(c selection.Candidate) bool { return c.Verdict == verdict }); i >= 0 {
			return best[i]
		}
	}
	return selection.Candidate{}
}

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
	if part.Model != "" {
		// The deciding check may be one that the picture cannot show, such as life.
		lines.Title = fmt.Sprintf("%s %s: %s\n%v", part.Vendor.Name(), part.Model, part.Verdict, part.Governing())
	}
	return lines, nil
}

// limits gives a line on each side to which the values go.
func limits(name string, limit catalog.Figure, values []float64) (lines []chart.Limit) {
	size, known := limit.Value()
	if !known {
		return nil
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(size, 'g', 4, 64), 64)
	name = fmt.Sprintf(name, fmt.Sprint(rounded))
	if slices.Max(values) > 0 {
		lines = append(lines, chart.Limit{Name: name, Y: size})
	}
	if slices.Min(values) < 0 {
		lines = append(lines, chart.Limit{Name: name, Y: -size})
	}
	return lines
}
