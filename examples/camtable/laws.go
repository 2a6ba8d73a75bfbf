package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/internal/number"
)

type lawOptions struct {
	list, compare, reverse bool
	law, breaks, dwells    string
	stroke, timeS, periodS float64
}

func (t *tool) declareLaws(s *section) {
	s.title = "Laws"
	s.forms = []string{
		"-list",
		"-compare [-json] [-time S -period S [-damping RATIO]]",
		"-law NAME | -breaks T1,...,T6  [-n POINTS | -peaks [-json]] [-plot FILE]",
	}
	s.examples = []string{`-law "mod sine" -peaks -json`}
	s.toggle(&t.list, "list", "print the names of the laws")
	s.toggle(&t.compare, "compare", "print the peaks of all laws side by side")
	s.text(&t.law, "law", "the law's `name`, such as modified-sine, MS, 3-4-5 or mcv20")
	s.text(&t.breaks, "breaks", "a universal curve's breakpoints `T1,...,T6`; fractions such as 1/8 will do")
	s.toggle(&t.reverse, "reverse", "run the law backwards in time")
	s.text(&t.dwells, "dwells", "for peaks, the `ends` with a dwell: both, before, after or none")
	s.length(&t.stroke, "stroke", "with -time, give the law in real units over this `stroke`")
	s.number(&t.timeS, "time", "`seconds` that the move takes")
	s.number(&t.periodS, "period", "with -compare and -time, the natural period in `seconds` for residual vibration")

	const lawFlags = "law breaks reverse stroke time unit plot "
	s.jobs = []job{
		{name: "-list", run: t.listLaws, flags: "list", asked: func() bool { return t.list }},
		{
			name: "-compare", run: t.compareLaws, flags: "compare json dwells time period damping",
			asked: func() bool { return t.compare },
		},
		{
			name: "-peaks", run: t.lawPeaks, flags: lawFlags + "peaks json dwells",
			asked: func() bool { return t.anyGiven("law breaks") && t.peaks },
		},
		{name: "a law's table", run: t.lawTable, flags: lawFlags + "n", asked: t.byFlag("law breaks")},
	}
}

func (t *tool) listLaws() error {
	fmt.Fprintln(t.out, strings.Join(cam.Names(), "\n"))
	return nil
}

func withLawHint(err error) error {
	if errors.Is(err, cam.ErrUnknownLaw) {
		return fmt.Errorf("%w; camtable -list names them", err)
	}
	return err
}

// chosenMove returns the law of -law or -breaks, with a stroke and a time of 1 unless they are given.
func (t *tool) chosenMove() (move cam.Move, err error) {
	move = cam.Move{Stroke: 1, TimeS: 1}
	if t.given["stroke"] || t.given["time"] || t.given["unit"] {
		if err := t.expect("a law in real units", "stroke time", ""); err != nil {
			return move, err
		}
		stroke := t.flags.Lookup("stroke").Value.(*quantity)
		if t.unit == "deg" && t.stroke != 0 && !stroke.isBareLength() {
			return move, fmt.Errorf("-stroke %v is a length, but -unit is deg", stroke)
		}
		move.Stroke, move.TimeS = t.stroke, t.timeS
	}
	if t.given["law"] {
		move.Law, err = cam.ByName(t.law)
		err = cmp.Or(t.expect("-law", "", "breaks"), withLawHint(err))
	} else {
		move.Law, err = parseBreaks(t.breaks)
	}
	if t.reverse {
		move.Law = cam.Reverse(move.Law)
	}
	return move, err
}

func (t *tool) motionOf(move cam.Move) (chart.Motion, error) {
	if t.given["stroke"] {
		return chart.OfMove(move, cmp.Or(t.unit, "mm"))
	}
	return chart.OfMove(move, "")
}

func (t *tool) lawTable() error {
	move, err := t.chosenMove()
	if err != nil {
		return err
	}
	return t.tabulate(t.motionOf(move))
}

func parseBreaks(text string) (cam.Law, error) {
	var breaks [6]float64
	fields := strings.Split(text, ",")
	if len(fields) != len(breaks) {
		return nil, fmt.Errorf("-breaks is %q, want six numbers parted by commas", text)
	}
	for i, field := range fields {
		var err error
		if breaks[i], err = number.Typed(field); err != nil {
			return nil, fmt.Errorf("-breaks: T%d is %q, want a number or a fraction", i+1, field)
		}
	}
	return cam.Universal(breaks)
}

func (t *tool) chosenDwells() (cam.Dwells, error) {
	dwells, ok := map[string]cam.Dwells{
		"": cam.AsDesigned, "both": cam.BothDwells,
		"before": cam.DwellBefore, "after": cam.DwellAfter, "none": cam.NoDwell,
	}[t.dwells]
	if !ok {
		return 0, fmt.Errorf("-dwells is %q, want both, before, after or none", t.dwells)
	}
	return dwells, nil
}

var peakNames = []string{"Vm", "Am+", "Am-", "Jm+", "Jm-", "AVm+", "AVm-", "VVm", "SVm", "AVm/Am"}

func peakValues(p cam.Peaks) []float64 {
	return []float64{p.Vm, p.AmMax, p.AmMin, p.JmMax, p.JmMin, p.AVmMax, p.AVmMin, p.VVm, p.SVm, p.AVmOverAm()}
}

// figure prints a peak for reading: rounding noise as 0, and an infinity as inf.
func figure(format string, x float64) string {
	text := fmt.Sprintf(format, x)
	if math.IsInf(x, 0) {
		return strings.ToLower(strings.TrimPrefix(text, "+"))
	}
	if strings.Trim(text, "-0.") == "" {
		return fmt.Sprintf(format, 0.0)
	}
	return text
}

func (t *tool) lawPeaks() error {
	move, errMove := t.chosenMove()
	dwells, errDwells := t.chosenDwells()
	if err := cmp.Or(errMove, errDwells); err != nil {
		return err
	}
	peaks, err := move.Peaks(dwells)
	if err != nil {
		return err
	}
	if err := t.finishFiles(func() (chart.Picture, error) { return t.motionOf(move) }); err != nil {
		return err
	}
	if t.json {
		return t.printJSON(peaks)
	}
	for i, x := range peakValues(peaks) {
		fmt.Fprintf(t.out, "%-7s %14s\n", peakNames[i], figure("%.6f", x))
	}
	return nil
}

// A comparison is one law's line of -compare.
type comparison struct {
	Law       string    `json:"law"`
	Peaks     cam.Peaks `json:"peaks"`
	Vibration *float64  `json:"vibration_ratio,omitempty"`
}

func (t *tool) comparisons() ([]comparison, error) {
	dwells, err := t.chosenDwells()
	vibrates := t.given["time"] || t.given["period"] || t.given["damping"]
	if vibrates {
		err = cmp.Or(err, t.expect("residual vibration", "time period", ""))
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
