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

	"github.com/camdrive/camdrive/examples/internal/checkjson"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// listReport prints the check of a list. Write errors stay in out until it is flushed.
type listReport struct {
	name  string
	out   *bufio.Writer
	json  *json.Encoder // nil for text
	codes int           // seen so far
}

func (r *listReport) line(line bom.Line) error {
	r.codes += len(line.Codes)
	if r.json != nil {
		for _, row := range checkjson.Rows(line) {
			if err := r.json.Encode(row); err != nil {
				return err
			}
		}
		return nil
	}
	for _, code := range line.Codes {
		if code.Report.Status == partno.OK {
			continue
		}
		where := " in column " + bom.ColumnLetter(code.Column)
		switch {
		case code.Mention:
			where = " mentioned" + where
		case code.Struck:
			where = " struck out" + where
		case len(line.Cells) == 1:
			where = ""
		}
		diagnostic := strings.ReplaceAll(code.Report.Diagnostic(), "\n", "\n    ")
		if _, err := fmt.Fprintf(r.out, "%s%s code%s\n    %s\n", r.prefix(line.Place), code.Report.Status, where, diagnostic); err != nil {
			return err
		}
	}
	return nil
}

func (r *listReport) prefix(p bom.Place) string {
	prefix := r.name + ":" + strconv.Itoa(p.RowNumber) + ": "
	if p.Sheet != "" {
		prefix += "sheet " + strconv.QuoteToGraphic(p.Sheet) + ": "
	}
	return prefix
}

func (r *listReport) findings(findings []bom.Finding) error {
	for _, f := range findings {
		if r.json == nil {
			r.finding("warning", f)
			continue
		}
		if err := r.json.Encode(checkjson.FindingOf(f)); err != nil {
			return err
		}
	}
	return nil
}

func (r *listReport) finding(severity string, f bom.Finding) {
	const shown = 12
	var rows []string
	for _, p := range f.Places[:min(len(f.Places), shown)] {
		row := strconv.Itoa(p.RowNumber)
		if p.Sheet != f.Places[0].Sheet {
			row += " of " + strconv.QuoteToGraphic(p.Sheet)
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

func (r *listReport) summary(result bom.Result, format string) {
	for _, note := range result.Notes {
		r.finding("note", note)
	}
	if r.json == nil {
		r.totals(result.Totals)
	}
	fmt.Fprintln(r.out, "\nRead as", format)
	for i, l := range result.Layouts {
		where := ""
		if last := result.Layouts[max(0, i-1)]; i > 0 && last.Sheet == l.Sheet {
			if where = "from row " + strconv.Itoa(l.HeaderRow) + ": "; last.HeaderRow == l.HeaderRow {
				where = "beside it: "
			}
		}
		fmt.Fprintln(r.out, " ", layoutWords(l, where))
	}
	if parts := result.Kinds[bom.Part]; r.codes > parts {
		fmt.Fprintf(r.out, "%d codes stand in %s; a row counts below as its own part, or as invalid if any of its codes is\n", r.codes, plural(parts, "row"))
	}
	if result.Unchecked > 0 {
		fmt.Fprintf(r.out, "%s could not be checked in full: see the notes\n", plural(result.Unchecked, "row"))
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

func (r *listReport) totals(totals []bom.Total) {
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

func layoutWords(l bom.Layout, where string) string {
	column := func(name string, n int, otherwise string) string {
		if n == 0 {
			return otherwise
		}
		return name + " in column " + bom.ColumnLetter(n)
	}
	words := where + column("codes", l.CodeColumn, "no code column") + ", " + column("quantities", l.QuantityColumn, "no quantity column") + ", " + column("makers", l.MakerColumn, "no makers")
	if l.LevelColumn > 0 {
		words += "; quantities multiplied out by the levels in column " + bom.ColumnLetter(l.LevelColumn)
	}
	if l.Sheet != "" {
		words = "sheet " + strconv.QuoteToGraphic(l.Sheet) + ": " + words
	}
	return words
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
