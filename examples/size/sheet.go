package main

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/camdrive/camdrive/examples/internal/cli"
	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/sizing/selection"
)

// sheet writes the calculation, and remembers what it cites.
type sheet struct {
	*bytes.Buffer
	shown []selection.Step
}

func writeSheet(out *bytes.Buffer, r *selection.Result) error {
	duty, err := r.TypedDuty()
	if err != nil {
		return err
	}
	s := &sheet{Buffer: out}
	fmt.Fprintf(s, "\nCalculated by size %s\n", cli.Version())
	s.heading("Duty: " + string(r.Duty.Kind()))
	fmt.Fprintf(s, "%s\n", bytes.TrimSuffix(bytes.TrimPrefix(duty, []byte("{\n")), []byte("\n}\n")))
	s.heading("Loads")
	s.steps(r.Steps())
	shared := summary.Stretches(r, selection.Candidate{})
	s.stretches(shared)
	for _, c := range r.Shortlist() {
		s.heading(fmt.Sprintf("%s: %s", c.Title(), c.Verdict))
		s.steps(c.Steps())
		// A ring's inertia, or a motor, gives a part a table of its own.
		if own := summary.Stretches(r, c); !slices.EqualFunc(own, shared, slices.Equal) {
			s.stretches(own)
		}
		s.checks(c)
	}
	s.everyPart(summary.EveryPart(r))
	s.references()
	return nil
}

func (s *sheet) heading(text string) {
	fmt.Fprintf(s, "\n%s\n%s\n", text, strings.Repeat("=", utf8.RuneCountInString(text)))
}

func (s *sheet) steps(steps []selection.Step) {
	s.shown = append(s.shown, steps...)
	for i, step := range steps {
		if i == 0 || step.Source != steps[i-1].Source {
			fmt.Fprintf(s, "\nSource: %s\n", cmp.Or(step.Source, "mechanics and geometry"))
		}
		if step.Numbers == "" {
			fmt.Fprintf(s, "  %s: %s\n", step.Name, step.Working())
		} else {
			fmt.Fprintf(s, "  %s\n      %s\n", step.Name, wrapWorking(step))
		}
		for _, e := range step.Errata {
			fmt.Fprintf(s, "      see erratum %s\n", e.ID)
		}
	}
}

// wrapWorking moves a long formula's numbers to a line of their own.
func wrapWorking(step selection.Step) string {
	working := step.Working()
	if utf8.RuneCountInString(working) <= 90 {
		return working
	}
	return step.Formula + "\n        " + strings.TrimPrefix(working, step.Formula)
}

func (s *sheet) stretches(rows [][]string) {
	writeTable(s.Buffer, rows)
	if rows != nil {
		fmt.Fprintln(s, summary.StretchesKey)
	}
}

func (s *sheet) checks(c selection.Candidate) {
	rows := [][]string{{"  Verdict", "Margin", "Check"}}
	for _, check := range c.Checks {
		words := check.String()
		if check == c.Governing() {
			words += " (governs)"
		}
		rows = append(rows, []string{"  " + string(check.Verdict()), summary.Margin(check), words})
	}
	writeTable(s.Buffer, rows)
}

func (s *sheet) everyPart(parts []summary.Row) {
	if len(parts) == 0 {
		return
	}
	s.heading("Every part")
	rows := [][]string{
		{"Vendor", "Model", "Input torque", "Motor power", "Verdict", summary.LifeHeading, "Margin", "Governing check"},
	}
	for _, p := range parts {
		rows = append(rows,
			[]string{p.Vendor, p.Model, p.InputTorque, p.InputPower, string(p.Verdict), p.Life, p.Margin, p.Reason})
	}
	if !slices.ContainsFunc(parts, func(p summary.Row) bool { return p.InputTorque != "" }) {
		for i, row := range rows { // only indexers have the two columns of input
			rows[i] = slices.Delete(row, 2, 4)
		}
	}
	writeTable(s.Buffer, rows)
}

func (s *sheet) references() {
	errata, catalogs := summary.References(s.shown)
	if len(errata) > 0 {
		s.heading("Errata")
	}
	for _, e := range errata {
		fmt.Fprintf(s, "%s (%s: %s)\n  Printed: %s\n  Used:    %s\n  %s\n",
			e.ID, e.Vendor.Name(), e.Place, e.Printed, e.Used, e.Reason)
	}
	s.heading("Catalogs")
	for _, source := range catalogs {
		fmt.Fprintln(s, strings.TrimSuffix(source.Company+", "+source.Title+", "+source.Edition, ", "))
	}
}
