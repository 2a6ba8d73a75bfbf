package main

import (
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

type buildView struct {
	Vendor catalog.Vendor
	Menus  []menu
	Code   string
	Done   []codeView // the code, once it can be ordered
}

// A menu is the drop-down list of one field.
type menu struct {
	Choices []partno.Choice
	Taken   string // empty in the last menu, if a choice is still to be made
}

var buildTemplate = newPage[buildView]("build")

// buildPage follows the picks for as long as each is on offer, so that changing an
// early one drops the later ones that no longer fit.
func buildPage(r request) (reply, error) {
	vendor, err := vendorOf(r.query)
	if err != nil {
		return reply{}, err
	}
	view, picks, at := buildView{Vendor: vendor}, r.query["pick"], partno.ForVendor(vendor)
	for {
		choices, err := partno.Choices(view.Code, at)
		if err != nil {
			return reply{}, err
		}
		report := partno.Check(view.Code, at, partno.WithoutSuggestions())
		taken := slices.IndexFunc(choices, func(c partno.Choice) bool { return len(picks) > 0 && c.Text == picks[0] })
		if len(choices) == 1 && report.Status != partno.OK {
			taken = 0
		}
		if taken < 0 {
			if len(choices) > 0 {
				view.Menus = append(view.Menus, menu{Choices: choices})
			}
			if report.Status == partno.OK {
				view.Done = []codeView{newCodeView(report, vendor, false)}
			}
			return buildTemplate.render(0, view)
		}
		view.Menus = append(view.Menus, menu{choices, choices[taken].Text})
		view.Code, picks = choices[taken].Code, picks[min(1, len(picks)):]
	}
}
