package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/sizing/selection"
)

// sheet writes the calculation, and remembers what it cites.
type sheet struct {
	*bytes.Buffer
	shown []selection.Step
}

func writeSheet(out *bytes.Buffer, r *selection.Result) error {
	duty, err := json.MarshalIndent(r.Duty, "", "  ")
	if err != nil {
		return err
	}
	s := &sheet{Buffer: out}
	s.heading("Duty: " + string(r.Duty.Kind()))
	fmt.Fprintf(s, "%s\n", bytes.TrimSuffix(bytes.TrimPrefix(duty, []byte("{\n")), []byte("\n}")))
	s.heading("Loads")
	s.steps(r.Steps())
	for _, c := range summary.Featured(r) {
		s.heading(fmt.Sprintf("%s: %s", summary.Title(c), c.Verdict))
		s.steps(c.Steps())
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
			source := step.Source
			if source == "" {
				source = "mechanics and geometry"
			}
			fmt.Fprintf(s, "\nSource: %s\n", source)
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

func (s *sheet) checks(c selection.Candidate) {
	table := newTable(s.Buffer)
	fmt.Fprintln(table, "\n  Verdict\tMargin\tCheck")
	for _, check := range c.Checks {
		mark := ""
		if check == c.Governing() {
			mark = " (governs)"
		}
		fmt.Fprintf(table, "  %s\t%s\t%v%s\n", check.Verdict(), summary.Margin(check), check, mark)
	}
	table.Flush()
}

func (s *sheet) everyPart(rows []summary.Row) {
	if len(rows) == 0 {
		return
	}
	s.heading("Every part")
	hasInput := slices.ContainsFunc(rows, func(row summary.Row) bool { return row.InputTorque != "" })
	inputCells := func(torque, power string) string {
		if !hasInput {
			return ""
		}
		return torque + "\t" + power + "\t"
	}
	table := newTable(s.Buffer)
	fmt.Fprintf(table, "Vendor\tModel\t%s%s\n", inputCells("Input, N·m", "Input, kW"), verdictHeadings)
	for _, row := range rows {
		fmt.Fprintf(table, "%s\t%s\t%s%s\n", row.Vendor, row.Model, inputCells(row.InputTorque, row.InputPower), verdictCells(row))
	}
	table.Flush()
}

func (s *sheet) references() {
	errata, catalogs := summary.References(s.shown)
	if len(errata) > 0 {
		s.heading("Errata")
	}
	for _, e := range errata {
		fmt.Fprintf(s, "%s (%s: %s)\n  Printed: %s\n  Used:    %s\n  %s\n", e.ID, e.Vendor.Name(), e.Place, e.Printed, e.Used, e.Reason)
	}
	s.heading("Catalogs")
	for _, source := range catalogs {
		fmt.Fprintln(s, strings.TrimSuffix(source.Company+", "+source.Title+", "+source.Edition, ", "))
	}
}
