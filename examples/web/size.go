package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/cycleplot"
	"github.com/camdrive/camdrive/examples/internal/samples"
	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/sizing/selection"
)

var partField = selection.Field{Name: "part", Meaning: "an order code to verify, in place of choosing"}

type sizeView struct {
	Kinds  []selection.Kind
	Form   dutyForm
	Part   *input
	Vendor catalog.Vendor
	Faults []fault
	Result *resultView
}

type resultView struct {
	summary.Summary
	Given     group
	Steps     []selection.Step
	Featured  []shownPart
	Every     []summary.Row
	Errata    []catalog.Erratum
	Catalogs  []catalog.Source
	ChartLink string
}

var sizeTemplate = newPage[sizeView]("size")

func sizePage(r request) (reply, error) {
	query, kind := r.query, selection.Kind(cmp.Or(r.query.Get("kind"), string(selection.Kinds()[0])))
	sample, err := samples.First(kind)
	if err != nil {
		return reply{}, blame("kind", err)
	}
	// An address with nothing but a kind asks for its sample.
	fresh := len(query) == 0 || len(query) == 1 && query.Has("kind")
	if fresh {
		if query, err = queryOf(sample); err != nil {
			return reply{}, err
		}
	}
	view := sizeView{Kinds: selection.Kinds(), Part: newInput(partField, "", query)}
	view.Vendor, _ = vendorOf(query) // judge reports a bad one
	if view.Form, err = newDutyForm(kind, query); err == nil && !fresh && !query.Has("add") && !query.Has("remove") {
		view.Result, err = newResultView(view.Form, query)
	}
	view.Faults = append(view.Form.inputs(), view.Part).mark(err)
	return sizeTemplate.render(statusOf(err), view)
}

func newResultView(form dutyForm, query url.Values) (*resultView, error) {
	duty, err := form.duty()
	if err != nil {
		return nil, err
	}
	result, err := judge(duty, query)
	if err != nil {
		return nil, err
	}
	view := &resultView{
		Summary: summary.Of(result),
		Given:   slices.DeleteFunc(form.inputs(), func(in *input) bool { return in.Value == "" }), Steps: result.Steps(), Every: summary.EveryPart(result),
	}
	cited := slices.Clone(view.Steps)
	for _, c := range result.Shortlist() {
		part := shownPart{Candidate: c, Title: c.Title(), Figures: c.Steps()}
		view.Featured, cited = append(view.Featured, part), append(cited, part.Figures...)
	}
	view.Errata, view.Catalogs = summary.References(cited)
	query = maps.Clone(query)
	maps.DeleteFunc(query, func(_ string, values []string) bool { return values[0] == "" })
	if _, err := cycleplot.Of(result, decisive(result)); err == nil {
		view.ChartLink = link("/size/chart.svg", query)
	}
	return view, nil
}

// readDuty is ParseDuty within the server's limits.
func readDuty(file []byte) (selection.Duty, error) {
	duty, err := selection.ParseDuty(file)
	steps := 0
	switch d := duty.(type) {
	case selection.LinearCycle:
		steps = len(d.Cycle)
	case selection.RotaryCycle:
		steps = len(d.Cycle)
	}
	if steps > maxCycleSteps {
		return nil, fault{"cycle", fmt.Sprintf("cycle has %d steps, and this server takes %d; the size tool takes more", steps, maxCycleSteps)}
	}
	return duty, err
}

// judge selects, or verifies the query's part, at the query's vendor.
func judge(duty selection.Duty, query url.Values) (result *selection.Result, err error) {
	vendor, err := vendorOf(query)
	if err != nil {
		return nil, err
	}
	field := "vendor"
	if part := query.Get("part"); part != "" {
		field = "part"
		result, err = selection.Verify(duty, part, vendor)
	} else if result, err = selection.Select(duty); err == nil {
		result, err = result.ForVendor(vendor)
	}
	if errors.Is(err, selection.ErrPart) {
		err = blame(field, err)
	}
	return result, err
}

func dutyOf(query url.Values) (selection.Duty, error) {
	form, err := newDutyForm(selection.Kind(query.Get("kind")), query)
	if err != nil {
		return nil, err
	}
	return form.duty()
}

func dutyFile(r request) (reply, error) {
	duty, err := dutyOf(r.query)
	if err != nil {
		return reply{}, err
	}
	file, err := selection.FormatDuty(duty)
	return reply{contentType: jsonType, saveAs: string(duty.Kind()) + ".json", body: file}, err
}

func cycleChart(r request) (reply, error) {
	duty, err := dutyOf(r.query)
	if err != nil {
		return reply{}, err
	}
	result, err := judge(duty, r.query)
	if err != nil {
		return reply{}, err
	}
	return drawn(cycleplot.Of(result, decisive(result)))
}

// loadDuty turns a file into the address of its result.
func loadDuty(r request) (reply, error) {
	if r.file.name == "" {
		return reply{}, errNoFile
	}
	duty, err := readDuty(r.file.data)
	if err != nil {
		return reply{}, err
	}
	query, err := queryOf(duty)
	if err == nil {
		_, err = newDutyForm(duty.Kind(), query)
	}
	if err == nil && len(query.Encode()) > maxAddressBytes {
		err = fmt.Errorf("the duty is too long for a form, whose address holds %d KiB", maxAddressBytes>>10)
	}
	return reply{status: http.StatusSeeOther, contentType: "text/plain", location: link("/size", query)}, err
}

type shownPart struct {
	Candidate selection.Candidate
	Title     string
	Figures   []selection.Step
}

func decisive(r *selection.Result) selection.Candidate {
	c, _ := r.Decisive()
	return c
}
