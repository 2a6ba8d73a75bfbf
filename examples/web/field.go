package main

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/sizing/selection"
)

// A field describes a box of a form. A duty's come from the library, and the other pages list their own.
type field struct {
	Name, Label, Meaning string
	Type                 string // as in [selection.Field]
	Symbol               string // of its own unit
	Required             bool
	Choices              []choice
	Blank                string   // what it means to make no choice
	For                  []string // the variants of its row or form that use it; empty for all
	NeededFor            []string // those that require it
}

// A choice is an entry of a drop-down list.
type choice struct{ Value, Text string }

func choicesOf(values ...string) (choices []choice) {
	for _, v := range values {
		choices = append(choices, choice{v, words(v)})
	}
	return choices
}

var words = strings.NewReplacer("_", " ", "-", " ").Replace

// capital begins a sentence. It leaves a symbol such as μ or x as it is, since its capital is another symbol.
func capital(text string) string {
	first, _, _ := strings.Cut(text, " ")
	if len(first) < 2 && first != "a" || text[0] >= utf8.RuneSelf {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

func dutyField(f selection.Field) field {
	described := field{
		Name: f.Name, Meaning: cmp.Or(meanings[f.Name], f.Meaning), Type: f.Type, Symbol: f.Unit, Required: f.Required,
		Choices: choicesOf(f.Choices...), For: f.For, NeededFor: f.NeededFor,
	}
	described.Label = labelOf(described)
	return described
}

func vendorField(meaning string) field {
	f := field{Name: "vendor", Label: "Vendor", Meaning: meaning, Blank: "any vendor"}
	for _, v := range catalog.Vendors() {
		f.Choices = append(f.Choices, choice{string(v), v.Name()})
	}
	return f
}

// IsNumber reports whether the box is for a number.
func (f field) IsNumber() bool { return f.Type == "number" || f.Type == "integer" }

// unit is the zero Unit unless the figure converts to others.
func (f field) unit() units.Unit {
	if u := units.OfField(f.Name); f.Type == "number" && u.Symbol == f.Symbol {
		return u
	}
	return units.Unit{}
}

// Units has those that the name of a field may end in.
func (f field) Units() (all []units.Unit) {
	for _, u := range f.unit().Dimension.Units() {
		if u.Suffix != "" {
			all = append(all, u)
		}
	}
	return all
}

// OwnSuffix names the unit that an address need not state.
func (f field) OwnSuffix() string { return f.unit().Suffix }

// nameIn spells the field's name in a unit, as a duty file does.
func (f field) nameIn(u units.Unit) string {
	return strings.TrimSuffix(f.Name, f.unit().Suffix) + u.Suffix
}

// labels has the names that do not read well word by word.
var labels = map[string]string{
	"accel_s": "Acceleration time", "steady_s": "Time at top speed", "decel_s": "Stopping time",
	"ramp_s": "Ramp time", "index_s": "Index time", "dwell_s": "Dwell time", "cycle_s": "Cycle time",
	"law": "Motion law", "mains_hz": "Mains frequency", "motor_kw": "Motor power", "stall_percent": "Stall torque",
	"engaged_rpm": "Engaged speed", "overrun_rpm": "Overrunning speed", "shaft_rpm": "Shaft speed",
	"life_h": "Life in motion", "life_cycles": "Life in cycles", "life_running_h": "Life in running time",
	"travel_cam_deg": "Cam angle of travel", "lift_cam_deg": "Cam angle of lift", "feed_deg": "Feed angle",
	"radial_n": "Radial load", "input_radial_n": "Input radial load", "crank_m": "Crank radius", "arm_m": "Arm length",
	"thermal_time_s": "Thermal time constant", "drive": "Motor and gearbox", "own_racks": "Racks of your own",
	"ratings": "Ratings from Otsuka",
}

// meanings has those of a file's fields that speak of choices which the form has made already.
var meanings = map[string]string{
	"time_s": "of the whole move", "ramp_s": "for a trapezoid, in place of a law or an acceleration",
	"accel_m_s2": "or give a ramp time", "accel_rad_s2": "or give a ramp time",
	"ratings": "a size with no allowable torque is unrated",
	"drive":   "behind one pinion", "own_racks": "from other makers, to judge as well",
	"incline_deg": "by default 0°, which is level; 90° is vertical",
}

var abbreviations = strings.NewReplacer(
	"_", " ", "accel", "acceleration", "decel", "deceleration", "estop", "emergency-stop", "max_", "greatest ",
)

// labelOf leaves out the unit, which stands beside the box.
func labelOf(f field) string {
	if label, ok := labels[f.Name]; ok {
		return label
	}
	return capital(strings.TrimSpace(abbreviations.Replace(f.nameIn(units.Unit{}))))
}
