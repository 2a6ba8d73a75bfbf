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

func (t *tool) declareLaws() {
	s := t.newSection("Laws")
	s.toggle(&t.list, "list", "print the names of the laws")
	s.toggle(&t.compare, "compare", "print the peaks of all laws side by side")
	s.text(&t.law, "law", "the law's `name`, such as modified-sine, MS, 3-4-5 or mcv20")
	s.text(&t.breaks, "breaks", "a universal curve's breakpoints `T1,...,T6`; fractions such as 1/8 will do")
	s.toggle(&t.reverse, "reverse", "run the law backwards in time")
	s.text(&t.dwells, "dwells", "for peaks, the `ends` with a dwell: both, before, after or none")
	s.length(&t.stroke, "stroke", "with -time, give the law in real units over this `stroke`")
	s.number(&t.timeS, "time", "`seconds` that the move takes")
	s.number(&t.periodS, "period", "with -compare and -time, the natural period in `seconds` for residual vibration")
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
	if t.anyGiven("stroke time unit") {
		if err := t.need("a law in real units", "stroke time"); err != nil {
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
		err = cmp.Or(t.refuse("-law", "breaks"), withLawHint(err))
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
