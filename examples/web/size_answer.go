package main

import (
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
	Result  *selection.Result
	Given   group
	Stamp   stamp
	Chart   template.URL
	Orders  []order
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

// A calculation is the sheet from which a reviewer can do the sums again.
type calculation struct {
	Loads    workings
	Parts    []workings
	Every    []summary.Row
	Errata   []catalog.Erratum
	Catalogs []catalog.Source
}

type workings struct {
	Part      selection.Candidate
	Steps     []selection.Step
	Stretches [][]string // headings first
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
	result, err := f.judge(selection.Options{Headroom: f.Machine.isAxis()})
	if err != nil {
		return nil, err
	}
	query := f.inputs.values()
	query.Set("kind", string(f.Machine.Kind))
	a := &sizeAnswer{
		Summary: summary.Of(result), Result: result, Given: f.inputs.Given(), Stamp: r.stamp("/size", query),
		Sheet: calculationOf(result),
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
		a.Chart, err = pictureAt("/size/chart.svg", query, func() (chart.Picture, error) { return picture, nil })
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
	headlines := map[selection.Verdict]string{
		selection.Pass: "Passes", selection.Fail: "Fails", selection.Unrated: "Unrated: not a pass", "": "The torque needed",
	}
	return headlines[a.Verdict]
}

func calculationOf(r *selection.Result) calculation {
	c := calculation{Every: summary.EveryPart(r)}
	c.Loads = workings{Steps: r.Steps(), Stretches: summary.Stretches(r, selection.Candidate{})}
	cited := slices.Clone(c.Loads.Steps)
	for _, part := range r.Shortlist() {
		w := workings{part, part.Steps(), summary.Stretches(r, part)}
		if slices.EqualFunc(w.Stretches, c.Loads.Stretches, slices.Equal) {
			w.Stretches = nil
		}
		c.Parts, cited = append(c.Parts, w), append(cited, w.Steps...)
	}
	c.Errata, c.Catalogs = summary.References(cited)
	return c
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
