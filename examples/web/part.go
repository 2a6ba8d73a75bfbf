package main

import (
	"errors"
	"fmt"
	"html/template"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/chart"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/datasheet"
	"github.com/camdrive/camdrive/partno/drilling"
)

type partView struct {
	*form
	Code, Vendor *input
	At           catalog.Vendor
	Stamp        stamp

	Shelves []shelf         // every series, if there is no code
	Next    []partno.Choice // the ways in which the code can go on
	Invalid *codeView       // why there is no sheet
	Sheets  []datasheet.Sheet

	Plan        *drilling.Plan
	PlanPicture template.URL
	NoPlan      string
	PlanAt      []catalog.Vendor // the vendors to choose from, where their plans differ
}

// A shelf is the series of one vendor.
type shelf struct {
	Vendor catalog.Vendor
	Series []partno.Choice
}

var (
	partTemplate = newPage[*partView]("part")
	codeField    = field{
		Name: "code", Label: "Order code or model", Meaning: "such as CRA2010A-1AF-L1000, or only TGX35",
	}
)

func newPartView(r request) (v *partView, err error) {
	v = &partView{form: newForm(r.query)}
	v.Code, v.Vendor = v.input(codeField, ""), v.input(vendorField(""), "")
	v.Stamp = r.stamp("/part", v.inputs.values())
	v.At, err = vendorOf(r.query)
	return v, err
}

func partPage(r request) (reply, error) {
	v, err := newPartView(r)
	if err == nil && v.Code.Value == "" {
		v.browse()
	} else if err == nil {
		v.lookUp()
	}
	return partTemplate.render(v.mark(err), v)
}

func (v *partView) browse() {
	for _, vendor := range catalog.Vendors() {
		if series, err := partno.Choices("", partno.ForVendor(vendor)); err == nil && (v.At == "" || v.At == vendor) {
			v.Shelves = append(v.Shelves, shelf{vendor, series})
		}
	}
}

func (v *partView) lookUp() {
	code, at := v.Code.Value, partno.ForVendor(v.At)
	var err error
	v.Next, _ = partno.Choices(code, at) // a code that cannot go on has none
	if v.Sheets, err = partno.DataSheets(code, at); err != nil {
		if len(v.Next) == 0 { // else it is a series, whose sizes are to be chosen from
			v.Invalid = &codeView{Report: partno.Check(code, at), Vendor: v.At}
		}
		return
	}
	plan, err := v.plan()
	if err == nil {
		v.PlanPicture, err = inline(chart.OfDrilling(plan), nil)
	}
	switch {
	case err == nil:
		v.Plan = &plan
	case errors.Is(err, drilling.ErrVendorNeeded):
		v.NoPlan, v.PlanAt = message(err), partno.Check(code, at).Vendors
	default:
		v.NoPlan = message(err)
	}
}

func (v *partView) plan() (drilling.Plan, error) {
	plan, err := drilling.For(v.Code.Value, partno.ForVendor(v.At))
	if max(len(plan.Holes), len(plan.Pieces)) > maxHoles {
		err = fmt.Errorf("the plan has over %d holes, too many for a page; use the datasheet tool", maxHoles)
	}
	return plan, err
}

// Series leads back to the other sizes.
func (v *partView) Series() string {
	for _, sheet := range v.Sheets {
		if readings := partno.Check(sheet.Code, partno.WithoutSuggestions()).Readings; len(readings) > 0 {
			return readings[0].Fields[0].Text
		}
	}
	return ""
}

// ofPlan makes a job of a file that a drilling plan gives. If it cannot, the form comes back with the reason.
func ofPlan(give func(drilling.Plan) (reply, error)) job {
	return func(r request) (out reply, err error) {
		v, err := newPartView(r)
		var plan drilling.Plan
		if err == nil {
			if plan, err = v.plan(); err == nil {
				out, err = give(plan)
			}
			err = blame("code", err)
		}
		if err != nil {
			return partTemplate.render(v.mark(err), v)
		}
		return out, nil
	}
}

func planPicture(plan drilling.Plan) (reply, error) { return drawn(chart.OfDrilling(plan), nil) }

func planHoles(plan drilling.Plan) (reply, error) {
	return written(csvType, "holes.csv", plan.WriteCSV)
}

func planDrawing(plan drilling.Plan) (reply, error) {
	return written(dxfType, "plan.dxf", plan.WriteDXF)
}

// A vendorBlock is a block of a sheet, with the vendor that its links pass on.
type vendorBlock struct {
	datasheet.Block
	Vendor catalog.Vendor
}
