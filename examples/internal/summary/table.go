package summary

import (
	"cmp"
	"math"
	"slices"
	"strings"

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
	Key, Name string // the key of a step, or else a word such as "margin"
	Cells     []string
	Shared    bool // there are several cells, and all are alike
}

// The lines of a table, in order. The steps' own names are too long for it.
var lines = []struct {
	key, name string
	// cell is empty for a figure that the part lacks, or that is not worth a line.
	cell func(p part, key string) string
}{
	{"margin", "Margin", func(p part, _ string) string { return Margin(p.Governing()) }},
	{"governing", "Governing check", func(p part, _ string) string { return p.Governing().Label() }},
	{"loading", "Required of allowed", part.loading},
	{"life_h", "Life in motion", part.value},
	{"life_running_h", "Life in running time", part.runningLife},
	{"life_cycles", "Life in cycles", part.value},
	{"shortest_cycle_s", "Shortest cycle", limit(math.Ceil)},
	{"cycle_limit", "Cycle limited by", limitedBy(func(h *selection.Headroom) selection.Check { return h.CycleLimit })},
	{"most_added_mass_kg", "Most mass to add", limit(math.Floor)},
	{"most_added_inertia_kg_m2", "Most inertia to add", limit(math.Floor)},
	{"load_limit", "Load limited by", limitedBy(func(h *selection.Headroom) selection.Check { return h.LoadLimit })},

	{"ring_diameter_mm", "Pitch diameter", part.value},
	{"outer_diameter_mm", "Outer diameter", part.value},
	{"usable_arc_deg", "Usable arc", part.value},
	{"rack_length_mm", "Rack ordered", part.value},
	{"accuracy_um", "Accuracy", part.accuracy},
	{"accuracy_arcsec", "Accuracy as an angle", part.accuracy},
	{"repeatability_mm", "Repeatability", part.value},

	{"pinion_torque_nm", "Pinion, peak torque", part.unlessDriven},
	{"pinion_rpm", "Pinion, top speed", part.unlessDriven},
	{"drive_ratio", "Ratio", part.ratio},
	{"ratio_max", "Ratios that hold", part.ratios},
	{"motor_rpm", "Motor, top speed", part.value},
	{"motor_peak_torque_nm", "Motor, peak torque", part.value},
	{"motor_rms_torque_nm", "Motor, RMS torque", part.value},
	{"motor_thermal_torque_nm", "Motor, thermal torque", part.value},
	{"motor_holding_torque_nm", "Motor, holding torque", part.value},
	{"inertia_ratio", "Inertia ratio", part.value},
	{"regen_energy_j", "Braking energy", with(", %s peak", "regen_peak_power_w")},
	{"brake_stop_force_n", "Brake's stop", with(", in %s", "brake_stop_distance_mm")},
	{"brake_stop_torque_nm", "Brake's stop", with(", in %s", "brake_stop_angle_deg")},

	{"input_torque_nm", "Input torque", part.input},
	{"power_kw", "Motor power", part.input},
	{"input_torque_with_limiter_nm", "Input torque with limiter", part.input},
	{"power_with_limiter_kw", "Motor power with limiter", part.input},
	{"start_torque_nm", "Torque at the start", part.value},
}

func tableOf(r *selection.Result, shown []selection.Candidate) (t Table) {
	var parts []part
	for _, c := range shown {
		order := c.Order()
		t.Columns = append(t.Columns, Column{c, c.Title(), c.Verdict, order, codeOf(c, order)})
		parts = append(parts, partOf(r, c))
	}
	for _, l := range lines {
		var cells []string
		for _, p := range parts {
			cells = append(cells, cmp.Or(l.cell(p, l.key), "-"))
		}
		if slices.ContainsFunc(cells, func(cell string) bool { return cell != "-" }) {
			shared := len(cells) > 1 && slices.Min(cells) == slices.Max(cells)
			t.Lines = append(t.Lines, Line{l.key, l.name, cells, shared})
		}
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
