package summary

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/sizing/selection"
)

// A Table has parts side by side.
type Table struct {
	Columns []Column
	Lines   []Line
}

// A Column is one part.
type Column struct {
	Candidate selection.Candidate
	Title     string
	Verdict   selection.Verdict
	Order     []selection.OrderLine
	Code      string // what to verify of that order: the rack or ring, and not its pinion
}

// A Line is one figure of every part. A part that lacks it has "-".
type Line struct {
	Key, Name string // the key of a step, or else "margin", "governing" or "loading"
	Cells     []string
	Shared    bool // there are several cells, and all are alike
}

// The parts' steps that a table shows, in this order. Their own names are too long for it.
var partLines = []struct{ key, name string }{
	{"life_h", "Life in motion"}, {"life_running_h", "Life in running time"}, {"life_cycles", "Life in cycles"},
	{"shortest_cycle_s", "Shortest cycle"}, {"most_added_mass_kg", "Most mass to add"},
	{"most_added_inertia_kg_m2", "Most inertia to add"},

	{"ring_diameter_mm", "Pitch diameter"}, {"outer_diameter_mm", "Outer diameter"}, {"usable_arc_deg", "Usable arc"},
	{"rack_length_mm", "Rack ordered"}, {"accuracy_um", "Accuracy"}, {"accuracy_arcsec", "Accuracy as an angle"},
	{"repeatability_mm", "Repeatability"},

	{"pinion_torque_nm", "Pinion, peak torque"}, {"pinion_rpm", "Pinion, top speed"},
	{"drive_ratio", "Ratio"}, {"ratio_max", "Ratios that hold"}, {"motor_rpm", "Motor, top speed"},
	{"motor_peak_torque_nm", "Motor, peak torque"}, {"motor_rms_torque_nm", "Motor, RMS torque"},
	{"motor_thermal_torque_nm", "Motor, thermal torque"}, {"motor_holding_torque_nm", "Motor, holding torque"},
	{"inertia_ratio", "Inertia ratio"}, {"regen_energy_j", "Braking energy"},
	{"brake_stop_force_n", "Brake's stop"}, {"brake_stop_torque_nm", "Brake's stop"},

	{"input_torque_nm", "Input torque"}, {"power_kw", "Motor power"},
	{"input_torque_with_limiter_nm", "Input torque with limiter"}, {"power_with_limiter_kw", "Motor power with limiter"},
	{"start_torque_nm", "Torque at the start"},
}

func tableOf(r *selection.Result, parts []selection.Candidate) (t Table) {
	sheets := make([]partSheet, len(parts))
	for i, c := range parts {
		order := c.Order()
		t.Columns = append(t.Columns, Column{c, c.Title(), c.Verdict, order, codeOf(c, order)})
		sheets[i] = partSheet{r, c, c.Steps()}
	}
	add := func(key, name string) {
		line := Line{Key: key, Name: name}
		for _, sheet := range sheets {
			line.Cells = append(line.Cells, cmp.Or(sheet.cell(key), "-"))
		}
		if distinct := slices.Compact(slices.Clone(line.Cells)); len(distinct) > 1 || len(distinct) == 1 && distinct[0] != "-" {
			line.Shared = len(distinct) == 1 && len(parts) > 1
			t.Lines = append(t.Lines, line)
		}
	}
	add("margin", "Margin")
	add("governing", "Governing check")
	add("loading", "Required of allowed")
	for _, line := range partLines {
		add(line.key, line.name)
	}
	return t
}

func codeOf(c selection.Candidate, order []selection.OrderLine) string {
	for _, line := range order {
		if !strings.HasPrefix(line.Item, "pinion") {
			return line.Code.String()
		}
	}
	return c.Model
}

type partSheet struct {
	result *selection.Result
	part   selection.Candidate
	steps  []selection.Step
}

func (p partSheet) has(key string) bool {
	_, found := stepOf(p.steps, key)
	return found
}

func (p partSheet) value(key string) string {
	step, _ := stepOf(p.steps, key)
	return p.result.Quantity(step.Value, step.Unit)
}

// cell is empty for a figure that the part lacks, or that is not worth a line.
func (p partSheet) cell(key string) string {
	switch check := p.part.Governing(); {
	case key == "margin":
		return Margin(check)
	case key == "governing":
		return check.Label()
	case key == "loading" && check.Verdict() != selection.Unrated && check.Margin() != catalog.Known(0):
		return p.result.Quantity(check.Required, check.Unit()) + " of " + p.result.Quantity(check.Allowed, check.Unit())
	}
	step, found := stepOf(p.steps, key)
	v, _ := step.Value.Value()
	switch {
	case !found:
		return ""
	case strings.HasPrefix(key, "pinion_") && p.has("motor_rpm"), key == "drive_ratio" && !p.has("ratio_max"):
		return ""
	case key == "life_running_h" && !slices.ContainsFunc(p.part.Checks, func(c selection.Check) bool { return c.Name == "life_running" }):
		return ""
	case key == "shortest_cycle_s":
		return p.outward(step, math.Ceil) + limitOf(step)
	case strings.HasPrefix(key, "most_added_"):
		return p.outward(step, math.Floor) + limitOf(step)
	case v == 0:
		return ""
	}
	return p.qualified(step)
}

// qualified adds what the step's own name says, and the table's leaves out.
func (p partSheet) qualified(step selection.Step) string {
	text := p.value(step.Key)
	switch _, length, over := strings.Cut(step.Name, " error over "); {
	case over:
		return text + " over " + length
	case strings.HasSuffix(step.Name, "±"):
		return "±" + text
	case step.Key == "drive_ratio":
		return step.Value.String()
	case step.Key == "ratio_max":
		least, _ := stepOf(p.steps, "ratio_min")
		return least.Value.String() + " to " + step.Value.String()
	case step.Key == "regen_energy_j":
		return text + ", " + p.value("regen_peak_power_w") + " peak"
	case step.Key == "brake_stop_force_n" && p.has("brake_stop_distance_mm"):
		return text + ", in " + p.value("brake_stop_distance_mm")
	case step.Key == "brake_stop_torque_nm" && p.has("brake_stop_angle_deg"):
		return text + ", in " + p.value("brake_stop_angle_deg")
	case (strings.HasPrefix(step.Key, "input_torque") || strings.HasPrefix(step.Key, "power_")) && !p.has("turret_torque_nm"):
		return "≥ " + text
	}
	return text
}

// outward rounds a limit to its safe side, in whatever unit it is shown, so that the figure shown still passes.
func (p partSheet) outward(step selection.Step, round func(float64) float64) string {
	v, _ := step.Value.Value()
	_, symbol, _ := strings.Cut(p.result.Quantity(catalog.Known(0), step.Unit), " ")
	own := units.OfField(step.Key)
	shown, found := units.Named(symbol, own.Dimension)
	if !found || v == 0 {
		return p.value(step.Key)
	}
	v = own.Convert(v, shown)
	digit := math.Pow(10, math.Floor(math.Log10(v))-3)
	return number.Format(round(v/digit)*digit, 4) + " " + symbol
}

func limitOf(step selection.Step) string {
	_, check, _ := strings.Cut(step.Name, ", set by ")
	return " (" + check + ")"
}
