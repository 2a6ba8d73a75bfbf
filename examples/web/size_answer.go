package main

import (
	"cmp"
	"errors"
	"fmt"
	"html/template"
	"net/url"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/examples/internal/cycleplot"
	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/sizing/selection"
)

type sizeAnswer struct {
	summary.Summary
	Given   []givenLine
	Stamp   stamp
	Chart   template.URL
	Orders  []order
	Open    []openSeries
	Missing []missingInput
	Sheet   calculation
}

// An order is what to buy of one part.
type order struct {
	summary.Column
	Text string // for the clipboard
}

// A missingInput is one without which a check was not made. Path is empty if it is no box of the form.
type missingInput struct{ Path, Text string }

// An openSeries has the indexers that nothing rules out. With no ratings none of them can be
// advised, so each is shown with its power and its code.
type openSeries struct {
	Name  string
	Sizes []openSize
}

type openSize struct {
	summary.Row
	Maker catalog.Vendor
	Code  string
}

// judge selects, or verifies the query's part, at the query's vendor.
func judge(file []byte, query url.Values, o selection.Options) (result *selection.Result, err error) {
	if o.Vendor, err = vendorOf(query); err != nil {
		return nil, err
	}
	o.Part = query.Get("part")
	if result, err = selection.JudgeFile(file, o); errors.Is(err, selection.ErrPart) && o.Part == "" && o.Vendor != "" {
		return nil, blame("vendor", err)
	} else if errors.Is(err, selection.ErrPart) {
		return nil, blame("part", err)
	}
	return result, err
}

func (f *dutyForm) judge(o selection.Options) (*selection.Result, error) {
	if err := f.check(); err != nil {
		return nil, err
	}
	return judge(f.file(nil), group{f.Part, f.Vendor}.values(), o)
}

func newSizeAnswer(r request, f *dutyForm) (*sizeAnswer, error) {
	all, err := f.judge(selection.Options{})
	if err = cmp.Or(err, r.Err()); err != nil { // a user who types on has no more use for this answer
		return nil, err
	}
	result := all
	if f.Machine.isAxis() { // the headroom of all 176 rings would take seconds
		if result, err = f.judge(selection.Options{BestOnly: true, Headroom: true}); err != nil {
			return nil, err
		}
	}
	query := f.inputs.values()
	query.Set("kind", string(f.Machine.Kind))
	a := &sizeAnswer{
		Summary: summary.Of(result), Given: f.inputs.lines(), Stamp: r.stamp("/size", query),
		Sheet: f.calculationOf(result, summary.EveryPart(all)),
	}
	noteBlankRows(f.Sections)
	if a.Table.Columns == nil {
		a.Open = openSeriesOf(all, a.Sheet.Every)
	}
	for _, assumed := range a.Assumptions {
		if in := f.find(assumed.Affects); in != nil {
			in.Doubt = strings.TrimSpace(in.Doubt + " " + capital(f.reword(assumed.String(), assumed.Affects)))
		}
	}
	for _, column := range a.Table.Columns {
		if len(column.Order) > 0 {
			a.Orders = append(a.Orders, orderOf(column))
		}
	}
	for _, u := range result.Unchecked() {
		missing := missingInput{Text: u.Needs}
		if in := f.find(u.Needs); in != nil {
			missing = missingInput{in.Path, strings.ToLower(strings.TrimPrefix(in.Where+": "+in.Label, ": "))}
		}
		a.Missing = append(a.Missing, missing)
	}
	if picture, errNoCycle := plotOf(result); errNoCycle == nil {
		a.Chart, err = inline(picture, nil)
	}
	return a, err
}

func orderOf(column summary.Column) order {
	var text strings.Builder
	for _, line := range column.Order {
		fmt.Fprintf(&text, orderLineFormat, line.Quantity, line.Code, column.Candidate.Vendor.Name(), line.Item)
	}
	return order{column, text.String()}
}

// Headline is the verdict in a few words.
func (a *sizeAnswer) Headline() string {
	switch a.Verdict {
	case selection.Pass:
		return "Passes"
	case selection.Fail:
		return "Fails"
	case selection.Unrated:
		return "Unrated: not a pass"
	}
	// A kind with no parts has only a torque to ask for.
	for _, key := range []string{"backstop_torque_nm", "load_torque_nm"} {
		if at := slices.IndexFunc(a.Figures, func(f summary.Figure) bool { return f.Key == key }); at >= 0 {
			return "The part must allow " + a.Figures[at].Value
		}
	}
	return "The torque needed"
}

func openSeriesOf(r *selection.Result, rows []summary.Row) (open []openSeries) {
	for _, c := range r.Candidates {
		at := slices.IndexFunc(rows, func(row summary.Row) bool { return row.Model == c.Model })
		if c.Verdict != selection.Unrated || at < 0 || len(c.Order()) == 0 {
			continue
		}
		if len(open) == 0 || open[len(open)-1].Name != c.Series {
			open = append(open, openSeries{Name: c.Series})
		}
		last := &open[len(open)-1]
		last.Sizes = append(last.Sizes, openSize{rows[at], c.Vendor, c.Order()[0].Code.String()})
	}
	return open
}

func plotOf(r *selection.Result) (chart.Picture, error) {
	part, _ := r.Decisive() // with none, it draws the load alone
	return cycleplot.Of(r, part)
}

func cycleChart(f *dutyForm) (reply, error) {
	result, err := f.judge(selection.Options{})
	if err != nil {
		return reply{}, err
	}
	return drawn(plotOf(result))
}
