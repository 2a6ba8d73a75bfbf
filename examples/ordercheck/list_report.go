package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// listReport prints the check of a list. Write errors stay in out until it is flushed.
type listReport struct {
	name string
	out  *bufio.Writer
	json *json.Encoder // nil for text
}

func (r *listReport) line(line *bom.Line) error {
	if r.json != nil {
		for _, row := range rowObjects(line) {
			if err := r.json.Encode(row); err != nil {
				return err
			}
		}
		return nil
	}
	for _, code := range line.Codes {
		if readings := code.Report.Readings; len(readings) > 0 { // Kamo and RAS have the same notes
			for _, note := range readings[0].Notes {
				fmt.Fprintf(r.out, "%snote: %s: %s\n", r.prefix(line.Place), code.Report.Canonical, note)
			}
		}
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
		head := r.prefix(line.Place) + string(code.Report.Status) + " code" + where
		if _, err := fmt.Fprintf(r.out, "%s\n    %s\n", head, diagnostic); err != nil {
			return err
		}
	}
	return nil
}

func (r *listReport) prefix(p bom.Place) string {
	return r.name + ":" + strconv.Itoa(p.RowNumber) + ": " + sheetPrefix(p.Sheet)
}

func sheetPrefix(sheet string) string {
	if sheet == "" {
		return ""
	}
	return "sheet " + strconv.QuoteToGraphic(sheet) + ": "
}

// conclusions prints the warnings, and in JSON the assumptions, which text has under the totals.
func (r *listReport) conclusions(result bom.Result) (err error) {
	if r.json == nil {
		for _, f := range result.Findings {
			r.finding("warning", f)
		}
		return nil
	}
	for _, f := range result.Findings {
		err = cmp.Or(err, r.json.Encode(warningObjectOf(f)))
	}
	for _, a := range result.Assumptions {
		err = cmp.Or(err, r.json.Encode(assumptionObject{a.ID, a.Affects, a.Taken, a.Otherwise}))
	}
	return err
}

func (r *listReport) finding(severity string, f bom.Finding) {
	where := ""
	if len(f.Places) > 1 {
		where = " (" + f.Rows() + ")"
	}
	fmt.Fprintf(r.out, "%s%s: %s%s\n", r.prefix(f.Places[0]), severity, f.Message, where)
}

func (r *listReport) summary(result bom.Result, format string) {
	for _, note := range result.Notes {
		if !note.Assumed {
			r.finding("note", note)
		}
	}
	if r.json == nil {
		r.totals(result.Totals)
	}
	r.assumptions(result.Assumptions)
	fmt.Fprintln(r.out, "\nRead as", format)
	r.layouts(result.Layouts)
	for _, sheet := range result.SheetsLeftOut {
		fmt.Fprintf(r.out, "  sheet %s: not read\n", strconv.QuoteToGraphic(sheet))
	}
	r.counts(result)
}

func (r *listReport) assumptions(assumptions []bom.Assumption) {
	if len(assumptions) > 0 {
		fmt.Fprintln(r.out, "\nAssumed")
	}
	for _, a := range assumptions {
		fmt.Fprintf(r.out, "  %s\n    %s", a.Taken, a.Otherwise)
		if flag := overrulingFlags[a.Affects]; flag != "" {
			fmt.Fprintf(r.out, " (%s)", flag)
		}
		fmt.Fprintln(r.out)
	}
}

func (r *listReport) layouts(layouts []bom.Layout) {
	for i, l := range layouts {
		where := sheetPrefix(l.Sheet)
		switch last := layouts[max(0, i-1)]; {
		case i == 0 || last.Sheet != l.Sheet:
		case last.HeaderRow == l.HeaderRow:
			where += "beside it: "
		default:
			where += "from row " + strconv.Itoa(l.HeaderRow) + ": "
		}
		fmt.Fprintf(r.out, "  %s%s\n", where, l)
	}
}

// counts accounts for every row.
func (r *listReport) counts(result bom.Result) {
	if codes, parts := sum(result.Codes), result.Kinds[bom.Part]; codes > parts {
		fmt.Fprintf(r.out, "%d codes stand in %s. Below, a row counts once, and as invalid if any of its codes is.\n",
			codes, plural(parts, "row"))
	}
	if result.Unchecked > 0 {
		fmt.Fprintf(r.out, "%s could not be checked in full: see above\n", plural(result.Unchecked, "row"))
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
	rows, warnings := plural(sum(result.Kinds), "row"), plural(len(result.Findings), "warning")
	fmt.Fprintf(r.out, "%s: %s; %s\n", rows, strings.Join(counts, ", "), warnings)
	if result.Kinds[bom.Part] == 0 {
		fmt.Fprintln(r.out, "No Kamo, RAS, Sejin, Otsuka or Tsubaki code was found.")
	}
}

func (r *listReport) totals(totals []bom.Total) {
	if len(totals) == 0 {
		return
	}
	fmt.Fprintln(r.out, "\nTotals")
	greatest := slices.MaxFunc(totals, func(a, b bom.Total) int { return cmp.Compare(a.Quantity, b.Quantity) })
	digits := len(strconv.FormatInt(greatest.Quantity, 10))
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

// printRefusal says why there is no order. An older file of that name is left as it was, so it must not be sent.
func printRefusal(w io.Writer, name string, err error) {
	reasons := strings.ReplaceAll(strings.TrimPrefix(err.Error(), "bom: "), "\n", "\n  ")
	fmt.Fprintf(w, "ordercheck: %s is not written, because %s\n", name, reasons)
	if _, err := os.Stat(name); err == nil {
		fmt.Fprintf(w, "ordercheck: the %s that is there now is from an earlier run\n", name)
	}
}

func sum[K comparable](counts map[K]int) (total int) {
	for _, n := range counts {
		total += n
	}
	return total
}

func plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
