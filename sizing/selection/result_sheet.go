package selection

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/partno"
)

// Step is one line of a calculation sheet.
type Step struct {
	Key     string // stable, with the unit in it, such as "peak_force_n"
	Name    string // in words
	Formula string // such as "F2 = w + d"; only the symbol, or empty, for a figure that is looked up
	Numbers string // the formula's right side with its numbers; empty if looked up
	Value   catalog.Figure
	Unit    string
	Source  string            // vendor and place; empty for plain mechanics
	Errata  []catalog.Erratum // the corrections that bear on this step
}

// String gives the name and the value, as in "Peak force: 879.42 N".
func (s Step) String() string { return s.Name + ": " + quantity(s.Value, s.Unit) }

// Working gives the formula, its numbers and the value, as in
// "F2 = w + d = 0 + 129.42 = 129.42 N".
func (s Step) Working() string {
	parts := []string{s.Formula, s.Numbers, quantity(s.Value, s.Unit)}
	return strings.Join(slices.DeleteFunc(parts, func(p string) bool { return p == "" }), " = ")
}

// OrderLine is one line of a purchase order.
type OrderLine struct {
	Code     partno.Code
	Quantity int    // of this code; some codes hold counts of their own
	Item     string // what it is, such as "joining jig"
}

// sheet collects everything that is rendered on demand.
type sheet struct {
	steps       []Step
	notes       []string
	order       []OrderLine
	unchecked   []Unchecked
	assumptions []Assumption
	of          *Result // on the duty's sheet: the result, as [Result.ForVendor] left it
	ratio       float64 // on a part's sheet: that of its drive
	source      string  // of the steps that follow
	verifying   bool    // the order is the caller's own, so the notes on ours are left out
}

// step adds a calculated value. Each # in numbers stands for the next operand.
func (s *sheet) step(key, name string, value float64, formula, numbers string, operands ...float64) {
	for _, v := range operands {
		numbers = strings.Replace(numbers, "#", num(v), 1)
	}
	s.given(key, name, formula, value)
	s.steps[len(s.steps)-1].Numbers = numbers
}

// figure adds a value that is looked up or counted.
func (s *sheet) figure(key, name, symbol string, value catalog.Figure) {
	s.steps = append(s.steps,
		Step{Key: key, Name: name, Formula: symbol, Value: value, Unit: units.OfField(key).Symbol, Source: s.source})
}

func (s *sheet) given(key, name, symbol string, value float64) {
	s.figure(key, name, symbol, catalog.Known(value))
}

var errata = sync.OnceValue(func() []catalog.Erratum {
	return slices.Concat(kamo.Errata(), ras.Errata(), sejin.Errata(), otsuka.Errata(), tsubaki.Errata())
})

// citeIf attaches errata, by ID, to the last step.
func (s *sheet) citeIf(applies bool, ids ...string) {
	if applies {
		s.cite(ids...)
	}
}

func (s *sheet) cite(ids ...string) {
	last := &s.steps[len(s.steps)-1]
	for _, e := range errata() {
		if slices.Contains(ids, e.ID) {
			last.Errata = append(last.Errata, e)
		}
	}
}

func (s *sheet) note(format string, args ...any) {
	s.notes = append(s.notes, fmt.Sprintf(format, args...))
}

func (s *sheet) buy(quantity int, code partno.Code, item string) {
	s.order = append(s.order, OrderLine{code, quantity, item})
}

// orderNote is a note about the order as we plan it, and not about the part.
func (s *sheet) orderNote(format string, args ...any) {
	if !s.verifying {
		s.note(format, args...)
	}
}

// concerns reports whether a warning about one vendor's parts belongs on the
// duty's sheet. A kind with no candidates has only one vendor.
func (s *sheet) concerns(vendor catalog.Vendor) bool {
	all := s.of.candidates()
	return len(all) == 0 || slices.ContainsFunc(all, func(c Candidate) bool { return c.Vendor == vendor })
}

// modelCode returns a catalog's model name as a typed code, ready for its
// options. The tests order every model, so none can fail here.
func modelCode[T partno.Code](model string) T { return partno.MustParse(model).(T) }

// buyModel orders a part whose model name is its whole code.
func (s *sheet) buyModel(quantity int, model, item string) {
	s.buy(quantity, partno.MustParse(model), item)
}

// Unchecked is a check that was made of no part, because the duty does not give
// what it needs. A pass says nothing about it.
type Unchecked struct {
	Name  string `json:"name"`  // the [Check] that would be made, such as "estop_force"
	Needs string `json:"needs"` // the field to give, such as "estop_force_n", or what a verified code lacks
}

// String gives the check in words and its field, as in "life (life_h)".
func (u Unchecked) String() string { return wordingOf(u.Name).label + " (" + u.Needs + ")" }

// Unchecked returns the checks that were not made for want of input.
func (r *Result) Unchecked() []Unchecked { return r.sheet().unchecked }

// uncheckedIf records, on the duty's sheet, a check that lacks its field.
func (s *sheet) uncheckedIf(lacking bool, check, field string) {
	if lacking {
		s.unchecked = append(s.unchecked, Unchecked{check, field})
	}
}

// shaftTorque is the step that clutches, backstops and limiters share.
func (s *sheet) shaftTorque(key, name string, torque, powerKW, rpm, factor float64) {
	s.step(key, name, torque, "T = 60000·P/(2π·N)·Sf", "60000 × #/(2 × π × #) × #", powerKW, rpm, factor)
}
