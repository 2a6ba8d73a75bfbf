package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/camdrive/camdrive/examples/internal/summary"
)

func writeSummary(out *bytes.Buffer, s summary.Summary) {
	fmt.Fprintf(out, "%s\n\n", s.Outcome)
	for _, f := range s.Figures {
		fmt.Fprintf(out, "%s: %s\n", f.Name, f.Value)
	}
	var warnings []string
	for _, a := range s.Assumptions {
		warnings = append(warnings, "Warning: "+a.String())
	}
	for _, warning := range s.Warnings {
		warnings = append(warnings, "Warning: "+warning)
	}
	writeParagraph(out, warnings...)

	writeSideBySide(out, s.Table)
	var orders, misses [][]string
	for _, c := range s.Table.Columns {
		title := c.Title
		for _, line := range c.Order {
			orders = append(orders, []string{title, fmt.Sprintf("%d × %v", line.Quantity, line.Code), line.Item})
			title = ""
		}
	}
	for _, row := range s.Misses {
		misses = append(misses, []string{row.Vendor + " " + row.Model, "fails: " + row.Reason})
	}
	writeTable(out, orders)
	writeTable(out, misses)
	writeParagraph(out, slices.Concat([]string{s.Unrated}, s.Notes, []string{s.Unchecked, summary.Caveat})...)
}

// mostColumns keeps the table about as wide as a terminal. More parts go into a table below.
const mostColumns = 5

func writeSideBySide(out *bytes.Buffer, t summary.Table) {
	for from := 0; from < len(t.Columns); from += mostColumns {
		to := min(from+mostColumns, len(t.Columns))
		titles, verdicts := []string{""}, []string{"Verdict"}
		for _, c := range t.Columns[from:to] {
			titles, verdicts = append(titles, c.Title), append(verdicts, string(c.Verdict))
		}
		rows := [][]string{titles, verdicts}
		for _, line := range t.Lines {
			cells := slices.Clone(line.Cells[from:to])
			for i := 1; line.Shared && i < len(cells); i++ {
				cells[i] = "same"
			}
			rows = append(rows, append([]string{line.Name}, cells...))
		}
		writeTable(out, rows)
	}
}

// writeParagraph leaves out the empty lines.
func writeParagraph(out *bytes.Buffer, lines ...string) {
	if lines = slices.DeleteFunc(lines, func(line string) bool { return line == "" }); len(lines) > 0 {
		fmt.Fprintf(out, "\n%s\n", strings.Join(lines, "\n"))
	}
}

func writeTable(out *bytes.Buffer, rows [][]string) {
	if len(rows) > 0 {
		fmt.Fprintln(out)
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(table, strings.Join(row, "\t"))
	}
	table.Flush()
}
