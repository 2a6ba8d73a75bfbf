package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing/selection"
)

// The steps that the summary shows, of the duty and of a part.
var (
	dutyKeys = []string{"peak_force_n", "peak_power_kw", "cam_angle_deg", "camshaft_rpm", "load_torque_nm"}
	partKeys = []string{"pinion_torque_nm", "pinion_rpm", "rack_length_mm", "usable_arc_deg", "input_torque_nm", "power_kw"}
)

func writeSummary(out *bytes.Buffer, r *selection.Result) {
	writeFigures(out, "", r.Steps(), dutyKeys)
	if len(r.Candidates) > 0 {
		table := newTable(out)
		fmt.Fprintln(table, "\nVendor\tSeries\tModel\tVerdict\tLife, h\tMargin\tGoverning check")
		for _, c := range r.Best() {
			if lacksTorqueRating(c) {
				c.Model = unratedSizes(r, c)
			}
			fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", c.Vendor.Name(), c.Series, c.Model, verdictCells(c))
		}
		table.Flush()
	}
	if miss, missed := r.NearestMiss(); missed {
		fmt.Fprintf(out, "\nNothing passes. The nearest miss is %s: %v.\n", title(miss), miss.Governing())
	}
	for _, c := range featured(r) {
		if c.Verdict != selection.Fail {
			writePart(out, c)
		}
	}
	if warnings := r.Warnings(); len(warnings) > 0 {
		fmt.Fprintf(out, "\nWarning: %s\n", strings.Join(warnings, "\nWarning: "))
	}
	fmt.Fprintln(out, "\nThis result supports the vendor's confirmation and does not replace it.")
}

// featured returns the parts worth a closer look: the best of each series, the
// nearest miss, and the indexers that the duty has figures for.
func featured(r *selection.Result) []selection.Candidate {
	var ratings []selection.IndexerRating
	switch d := r.Duty.(type) {
	case selection.IndexTable:
		ratings = d.Ratings
	case selection.IndexConveyor:
		ratings = d.Ratings
	}
	picked := map[string]bool{}
	for _, c := range r.Best() {
		picked[title(c)] = c.Verdict != selection.Fail && !lacksTorqueRating(c)
	}
	if miss, missed := r.NearestMiss(); missed {
		picked[title(miss)] = true
	}
	return slices.DeleteFunc(slices.Clone(r.Candidates), func(c selection.Candidate) bool {
		named := slices.ContainsFunc(ratings, func(x selection.IndexerRating) bool { return strings.EqualFold(x.Model, c.Model) })
		return !picked[title(c)] && !(named && c.Verdict == selection.Unrated)
	})
}

// lacksTorqueRating tells an indexer of which nothing is known. To show the
// smallest such size alone would read as a recommendation.
func lacksTorqueRating(c selection.Candidate) bool {
	return c.Verdict == selection.Unrated && c.Governing().Name == "load_torque"
}

func unratedSizes(r *selection.Result, first selection.Candidate) string {
	sizes := first.Model
	var failed []string
	from := slices.IndexFunc(r.Candidates, func(c selection.Candidate) bool { return c.Model == first.Model })
	for _, c := range r.Candidates[from+1:] {
		switch {
		case c.Series != first.Series:
		case c.Verdict == selection.Fail:
			failed = append(failed, ", not "+c.Model)
		default:
			sizes = first.Model + " to " + c.Model + strings.Join(failed, "")
		}
	}
	return sizes
}

func writePart(out *bytes.Buffer, c selection.Candidate) {
	fmt.Fprintf(out, "\n%s (%s)\n", title(c), c.Verdict)
	table := newTable(out)
	for _, line := range c.Order() {
		fmt.Fprintf(table, "  %d × %v\t%s\n", line.Quantity, line.Code, line.Item)
	}
	table.Flush()
	writeFigures(out, "  ", c.Steps(), partKeys)
	for _, note := range c.Notes() {
		fmt.Fprintf(out, "  %s\n", note)
	}
}

func writeFigures(out *bytes.Buffer, indent string, steps []selection.Step, keys []string) {
	for _, step := range steps {
		if slices.Contains(keys, step.Key) {
			fmt.Fprintf(out, "%s%v\n", indent, step)
		}
	}
}

func newTable(out *bytes.Buffer) *tabwriter.Writer { return tabwriter.NewWriter(out, 0, 0, 2, ' ', 0) }

func title(c selection.Candidate) string { return c.Vendor.Name() + " " + c.Model }

func verdictCells(c selection.Candidate) string {
	governing := c.Governing()
	return fmt.Sprintf("%s\t%s\t%s\t%v", c.Verdict, cell("%.0f", c.LifeH), marginCell(governing), governing)
}

// marginCell never rounds a failing margin up to 1.00.
func marginCell(c selection.Check) string {
	if text := cell("%.2f", c.Margin()); text != "1.00" || c.Verdict() != selection.Fail {
		return text
	}
	return "0.99"
}

func cell(format string, f catalog.Figure) string {
	switch v, known := f.Value(); {
	case !known:
		return "-"
	case v >= 1e7:
		return fmt.Sprintf("%.1e", v)
	default:
		return fmt.Sprintf(format, v)
	}
}
