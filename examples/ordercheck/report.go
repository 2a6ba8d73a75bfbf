package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// listReport prints the check of a list. Write errors stay in out until it is flushed.
type listReport struct {
	name string
	out  *bufio.Writer
	json *json.Encoder // nil for text
}

const skipped = partno.Status(bom.Skipped)

type rowJSON struct {
	Row   int    `json:"row"`
	Sheet string `json:"sheet,omitempty"`
	partno.Report
	Quantity catalog.Figure `json:"quantity"`
}

type findingJSON struct {
	Finding bom.FindingID `json:"finding"`
	Rows    []int         `json:"rows"`
	Sheets  []string      `json:"sheets,omitempty"` // of each row
	Message string        `json:"message"`
}

func (r listReport) line(line bom.Line) error {
	report := line.Report
	switch {
	case r.json != nil && line.Kind == bom.Skipped:
		report = partno.Report{Input: report.Input, Status: skipped, Vendors: []catalog.Vendor{}, Problems: []partno.Problem{}, Readings: []partno.Reading{}}
	case line.Kind != bom.Part:
		return nil
	case r.json == nil && report.Status == partno.OK:
		return nil
	case r.json == nil:
		_, err := fmt.Fprintf(r.out, "%s%s code\n    %s\n", r.prefix(line.Place), report.Status, strings.ReplaceAll(report.Diagnostic(), "\n", "\n    "))
		return err
	}
	return r.json.Encode(rowJSON{line.RowNumber, line.Sheet, report, line.Quantity})
}

func (r listReport) prefix(p bom.Place) string {
	prefix := r.name + ":" + strconv.Itoa(p.RowNumber) + ": "
	if p.Sheet != "" {
		prefix += "sheet " + strconv.Quote(p.Sheet) + ": "
	}
	return prefix
}

func (r listReport) findings(findings []bom.Finding) error {
	for _, f := range findings {
		if r.json == nil {
			r.finding("warning", f)
			continue
		}
		line := findingJSON{Finding: f.ID, Message: f.Message}
		for _, p := range f.Places {
			if line.Rows = append(line.Rows, p.RowNumber); p.Sheet != "" {
				line.Sheets = append(line.Sheets, p.Sheet)
			}
		}
		if err := r.json.Encode(line); err != nil {
			return err
		}
	}
	return nil
}

func (r listReport) finding(severity string, f bom.Finding) {
	const shown = 12
	var rows []string
	for _, p := range f.Places[:min(len(f.Places), shown)] {
		row := strconv.Itoa(p.RowNumber)
		if p.Sheet != f.Places[0].Sheet {
			row += " of " + strconv.Quote(p.Sheet)
		}
		rows = append(rows, row)
	}
	where := ""
	if len(f.Places) > shown {
		rows = append(rows, "…")
	}
	if len(rows) > 1 {
		where = " (rows " + strings.Join(rows, ", ") + ")"
	}
	fmt.Fprintf(r.out, "%s%s: %s%s\n", r.prefix(f.Places[0]), severity, f.Message, where)
}

func (r listReport) summary(result bom.Result, format string) {
	for _, note := range result.Notes {
		r.finding("note", note)
	}
	if r.json == nil {
		r.totals(result.Totals)
	}
	fmt.Fprintln(r.out, "\nRead as", format)
	for _, l := range result.Layouts {
		fmt.Fprintln(r.out, " ", layoutWords(l))
	}

	total := 0
	for _, n := range result.Kinds {
		total += n
	}
	var counts []string
	for _, status := range []partno.Status{partno.OK, partno.Special, partno.Incomplete, partno.Invalid} {
		counts = append(counts, fmt.Sprintf("%d %s", result.Statuses[status], status))
	}
	for _, kind := range []bom.Kind{bom.Skipped, bom.Header, bom.Title, bom.Blank} {
		if n := result.Kinds[kind]; n > 0 || kind == bom.Skipped {
			counts = append(counts, fmt.Sprintf("%d %s", n, kind))
		}
	}
	fmt.Fprintf(r.out, "%s: %s; %s\n", plural(total, "row"), strings.Join(counts, ", "), plural(len(result.Findings), "warning"))
	if result.Kinds[bom.Part] == 0 {
		fmt.Fprintln(r.out, "No Kamo, RAS, Sejin, Otsuka or Tsubaki code was found.")
	}
}

func (r listReport) totals(totals []bom.Total) {
	if len(totals) == 0 {
		return
	}
	fmt.Fprintln(r.out, "\nTotals")
	digits := len(strconv.FormatInt(slices.MaxFunc(totals, func(a, b bom.Total) int { return cmp.Compare(a.Quantity, b.Quantity) }).Quantity, 10))
	table := tabwriter.NewWriter(r.out, 0, 0, 2, ' ', 0)
	for _, t := range totals {
		remark := t.Vendors[0].Name()
		if len(t.Vendors) > 1 {
			remark += " or " + t.Vendors[1].Name() + ": name the maker"
		}
		if t.UnknownRows > 0 {
			remark += "; and " + plural(t.UnknownRows, "row") + " of unknown quantity"
		}
		fmt.Fprintf(table, "  %*d\t%s\t%s\n", digits, t.Quantity, t.Code, remark)
	}
	table.Flush()
}

func layoutWords(l bom.Layout) string {
	column := func(name string, n int, otherwise string) string {
		if n == 0 {
			return otherwise
		}
		return name + " in column " + bom.ColumnLetter(n)
	}
	words := column("codes", l.CodeColumn, "no code column") + ", " + column("quantities", l.QuantityColumn, "no quantities") + ", " + column("makers", l.MakerColumn, "no makers")
	if l.Sheet != "" {
		words = "sheet " + strconv.Quote(l.Sheet) + ": " + words
	}
	return words
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
