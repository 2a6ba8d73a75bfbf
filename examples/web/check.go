package main

import (
	"net/url"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

type checkView struct {
	*form
	Text    string
	Vendor  *input
	Found   []piece // the text with its codes marked, if it is more than a code
	Codes   []codeView
	Omitted int
}

// A codeView is a report, with what the pages show beside it.
type codeView struct {
	partno.Report
	Vendor      catalog.Vendor // the one asked for, which links pass on
	Doubtful    bool
	Equivalents []partno.Equivalent
}

// A piece is some text, marked or not. A marked one with no text is where something is missing.
type piece struct {
	Text   string
	Marked bool
}

var checkTemplate = newPage[checkView]("check")

var homeTemplate = newPage[struct{}]("home")

// homePage also checks a code, as its released address did.
func homePage(r request) (reply, error) {
	if r.query.Has("code") || r.query.Has("vendor") {
		return checkPage(r)
	}
	return homeTemplate.render(0, struct{}{})
}

func checkPage(r request) (reply, error) {
	view := checkView{form: newForm(r.query), Text: r.query.Get("code")}
	view.Vendor = view.input(vendorField(""), "")
	vendor, err := vendorOf(r.query)
	if err == nil && strings.TrimSpace(view.Text) != "" {
		view.find(vendor)
	}
	return checkTemplate.render(view.mark(err), view)
}

func (v *checkView) find(vendor catalog.Vendor) {
	at := partno.ForVendor(vendor)
	matches := partno.Find(v.Text, at)
	if len(matches) == 0 && len(v.Text) <= partno.MaxInputBytes && len(strings.Fields(v.Text)) == 1 {
		// A lone word was meant as a code, and its report says why it is none.
		matches = []partno.Match{{End: len(v.Text), Report: partno.Check(v.Text, at)}}
	}
	var spans [][2]int
	for _, m := range matches {
		spans = append(spans, [2]int{m.Start, m.End})
	}
	if len(matches) > 0 && strings.TrimSpace(matches[0].Report.Input) != strings.TrimSpace(v.Text) {
		v.Found = marked(v.Text, spans)
	}
	// The worst come first, or a green code at the top would hide a wrong one further down.
	slices.SortStableFunc(matches, func(a, b partno.Match) int { return b.Report.Status.Compare(a.Report.Status) })
	v.Omitted = max(0, len(matches)-maxShown)
	for _, m := range matches[:len(matches)-v.Omitted] {
		v.Codes = append(v.Codes, newCodeView(m.Report, vendor, m.Doubtful))
	}
}

func newCodeView(report partno.Report, vendor catalog.Vendor, doubtful bool) codeView {
	view := codeView{Report: report, Vendor: vendor, Doubtful: doubtful}
	if len(report.Vendors) == 1 {
		vendor = report.Vendors[0]
	}
	view.Equivalents, _ = partno.Equivalents(report.Input, partno.ForVendor(vendor)) // a bad code has none
	return view
}

// Marks returns the code as it was given, with the faulty characters marked.
func (c codeView) Marks() []piece {
	var spans [][2]int
	for _, p := range c.Problems {
		if p.ID == partno.ProblemMissingFields { // what stands is right
			p.Start = p.End
		}
		spans = append(spans, [2]int{p.Start, p.End})
	}
	slices.SortFunc(spans, func(a, b [2]int) int { return a[0] - b[0] })
	return marked(c.Input, spans)
}

// marked cuts a text at spans of bytes, which are in order and may overlap.
func marked(text string, spans [][2]int) (pieces []piece) {
	at := 0
	for _, span := range spans {
		if start, end := max(span[0], at), span[1]; start < end || span[0] == end && end >= at {
			pieces, at = append(pieces, piece{text[at:start], false}, piece{text[start:end], true}), end
		}
	}
	return append(pieces, piece{text[at:], false})
}

// A suggestion is a code to try, with what it gives up.
type suggestion struct{ Code, Caveat string }

// Advice is the report's one list of suggestions, which each of its problems repeats.
func (c codeView) Advice() (advice []suggestion) {
	for _, p := range c.Problems[:min(1, len(c.Problems))] {
		for _, code := range p.Suggestions {
			advice = append(advice, suggestion{code, p.Caveats[code]})
		}
	}
	return advice
}

func checkLink(code string, vendor catalog.Vendor) string { return codeLink("/check", code, vendor) }

func partLink(code string, vendor catalog.Vendor) string { return codeLink("/part", code, vendor) }

func codeLink(path, code string, vendor catalog.Vendor) string {
	query := url.Values{"code": {code}}
	if vendor != "" {
		query.Set("vendor", string(vendor))
	}
	return link(path, query)
}
