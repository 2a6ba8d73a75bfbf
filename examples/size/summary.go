package main

import (
	"bytes"
	"fmt"
	"text/tabwriter"

	"github.com/camdrive/camdrive/examples/internal/summary"
)

func writeSummary(out *bytes.Buffer, s summary.Summary) {
	for _, step := range s.Figures {
		fmt.Fprintln(out, step)
	}
	if len(s.Warnings) > 0 {
		fmt.Fprintln(out)
	}
	for _, warning := range s.Warnings {
		fmt.Fprintln(out, "Warning:", warning)
	}
	writeParagraph(out, s.Unchecked)
	if len(s.Rows) > 0 {
		table := newTable(out)
		fmt.Fprintf(table, "\nVendor\tSeries\tModel\t%s\n", verdictHeadings)
		for _, row := range s.Rows {
			fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", row.Vendor, row.Series, row.Model, verdictCells(row))
		}
		table.Flush()
	}
	writeParagraph(out, s.Unrated)
	writeParagraph(out, s.Outcome)
	for _, part := range s.Parts {
		writePart(out, part)
	}
	writeParagraph(out, summary.Caveat)
}

func writeParagraph(out *bytes.Buffer, text string) {
	if text != "" {
		fmt.Fprintf(out, "\n%s\n", text)
	}
}

func writePart(out *bytes.Buffer, p summary.Part) {
	fmt.Fprintf(out, "\n%s (%s)\n", p.Title, p.Candidate.Verdict)
	table := newTable(out)
	for _, line := range p.Candidate.Order() {
		fmt.Fprintf(table, "  %d × %v\t%s\n", line.Quantity, line.Code, line.Item)
	}
	table.Flush()
	for _, step := range p.Figures {
		fmt.Fprintf(out, "  %v\n", step)
	}
	for _, note := range p.Candidate.Notes() {
		fmt.Fprintf(out, "  %s\n", note)
	}
}

func newTable(out *bytes.Buffer) *tabwriter.Writer { return tabwriter.NewWriter(out, 0, 0, 2, ' ', 0) }

const verdictHeadings = "Verdict\t" + summary.LifeHeading + "\tMargin\tGoverning check"

func verdictCells(row summary.Row) string {
	return fmt.Sprintf("%s\t%s\t%s\t%s", row.Verdict, row.Life, row.Margin, row.Reason)
}
