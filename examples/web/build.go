package main

import (
	"errors"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

type buildView struct {
	*form
	Vendor *input
	Menus  []menu
	Run    group
	Code   string
	Done   []codeView // the code, once it is whole
}

// A menu is the drop-down list of one field.
type menu struct {
	Choices []partno.Choice
	Taken   string // empty in the last menu, if a choice is still to be made
}

var buildTemplate = newPage[buildView]("build")

func buildPage(r request) (reply, error) {
	view := buildView{form: newForm(r.query)}
	view.Vendor = view.input(vendorField(""), "")
	vendor, errVendor := vendorOf(r.query)
	piece, err := view.follow(r.query["pick"], vendor)
	whole, errRun := view.extend(piece, partno.ForVendor(vendor))
	if err = errors.Join(errVendor, err, errRun); err == nil && whole != nil {
		view.Done = []codeView{newCodeView(partno.Check(whole.String(), partno.ForVendor(vendor)), vendor, false)}
	}
	return buildTemplate.render(view.mark(err), view)
}

// follow takes the picks for as long as each is on offer, so that changing an early one drops
// the later ones that no longer fit. It returns the code, or nil if it cannot be ordered yet.
func (v *buildView) follow(picks []string, vendor catalog.Vendor) (partno.Code, error) {
	at := partno.ForVendor(vendor)
	for {
		choices, err := partno.Choices(v.Code, at)
		if err != nil {
			return nil, err
		}
		var code partno.Code
		if report := partno.Check(v.Code, at, partno.WithoutSuggestions()); report.Status == partno.OK {
			code = report.Code
		}
		taken := slices.IndexFunc(choices, func(c partno.Choice) bool { return len(picks) > 0 && c.Text == picks[0] })
		if len(choices) == 1 && code == nil {
			taken = 0
		}
		if taken < 0 {
			if len(choices) > 0 {
				v.Menus = append(v.Menus, menu{Choices: choices})
			}
			return code, nil
		}
		v.Menus = append(v.Menus, menu{choices, choices[taken].Text})
		v.Code, picks = choices[taken].Code, picks[min(1, len(picks)):]
	}
}

// lastChoices has the codes that differ from the one built in its last field, such as a rack's length.
func (v *buildView) lastChoices() (choices []choice) {
	for _, c := range v.Menus[len(v.Menus)-1].Choices {
		choices = append(choices, choice{c.Code, c.Text + " – " + c.Meaning})
	}
	return choices
}
