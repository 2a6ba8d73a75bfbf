package main

import (
	"cmp"
	"fmt"

	"github.com/camdrive/camdrive/cam"
)

// A comparison is one law's line of -compare.
type comparison struct {
	Law       string    `json:"law"`
	Peaks     cam.Peaks `json:"peaks"`
	Vibration *float64  `json:"vibration_ratio,omitempty"`
}

func (t *tool) comparisons() ([]comparison, error) {
	dwells, err := t.chosenDwells()
	vibrates := t.anyGiven("time period damping")
	if vibrates {
		err = cmp.Or(err, t.need("residual vibration", "time period"))
	}
	if err != nil {
		return nil, err
	}
	var rows []comparison
	for _, name := range cam.Names() {
		law, err := cam.ByName(name)
		if err != nil {
			return nil, err
		}
		row := comparison{Law: name}
		if row.Peaks, err = cam.PeaksOf(law, dwells); err != nil {
			return nil, err
		}
		if vibrates {
			v, err := cam.Move{Law: law, Stroke: 1, TimeS: t.timeS}.ResidualVibration(t.periodS, t.damping)
			if err != nil {
				return nil, err
			}
			row.Vibration = &v.Ratio
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func (t *tool) compareLaws() error {
	rows, err := t.comparisons()
	if err != nil {
		return err
	}
	if t.json {
		return t.printJSON(rows)
	}
	line := func(name string, cells []string, vibration string) {
		fmt.Fprintf(t.out, "%-32s", name)
		for _, cell := range cells {
			fmt.Fprintf(t.out, " %7s", cell)
		}
		if t.given["period"] {
			fmt.Fprintf(t.out, " %11s", vibration)
		}
		fmt.Fprintln(t.out)
	}
	line("law", peakNames, "vibration%")
	for _, row := range rows {
		var cells []string
		for _, x := range peakValues(row.Peaks) {
			cells = append(cells, figure("%.2f", x))
		}
		vibration := ""
		if row.Vibration != nil {
			vibration = figure("%.4f", 100**row.Vibration)
		}
		line(row.Law, cells, vibration)
	}
	return nil
}
