// Package summary picks from a selection result what a person reads first, and
// words it, so that every front end shows the same. It judges nothing.
package summary

import (
	"cmp"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/sizing/selection"
)

// Caveat closes every summary.
const Caveat = "This result supports the vendor's confirmation and does not replace it."

// Summary is a result in brief, in the order in which to show it. Only Outcome is never empty.
type Summary struct {
	Verdict     selection.Verdict // empty for a kind that has no parts
	Outcome     string            // the answer, in one sentence
	Figures     []Figure          // the duty's own
	Assumptions []selection.Assumption
	Warnings    []string // but for the assumptions
	Table       Table    // what could be ordered, or the verified part
	Misses      []Row    // the nearest miss of each series that is not in the table
	Unrated     string   // a sentence on the series that lack torque ratings
	Notes       []string // of the table's parts; one that several share is said once
	Unchecked   string   // a sentence on the checks that were not made
}

// A Figure is a step, with the digits and the unit in which to show it.
type Figure struct{ Key, Name, Value string }

// The duty's steps that a summary shows, in this order.
var dutyKeys = []string{
	"backstop_torque_nm", "cycle_s", "cam_angle_deg", "camshaft_rpm", "standing_s",
	"load_inertia_kg_m2", "peak_force_n", "peak_torque_nm", "service_factor", "design_force_n", "load_torque_nm",
	"half_friction_torque_nm", "rms_force_n", "rms_torque_nm", "peak_power_kw",
}

// reducerKeys follow them only if no part is shown, since a part's note tells the same.
var reducerKeys = []string{"reducer_ratio_50hz", "camshaft_50hz_rpm", "reducer_ratio_60hz", "camshaft_60hz_rpm"}

// Of summarises a result of [selection.Judge].
func Of(r *selection.Result) Summary {
	decisive, _ := r.Decisive()
	s := Summary{Verdict: decisive.Verdict, Assumptions: r.Assumptions(), Unchecked: unchecked(r)}
	s.Outcome = cmp.Or(r.Outcome(), "The catalog rates no parts for this, so the answer is a torque.")
	s.Warnings = slices.DeleteFunc(r.Warnings(), func(warning string) bool {
		return slices.ContainsFunc(s.Assumptions, func(a selection.Assumption) bool { return a.String() == warning })
	})
	shown := slices.DeleteFunc(r.Shortlist(), func(c selection.Candidate) bool {
		return c.Verdict == selection.Fail && r.Part == ""
	})
	s.Table, s.Notes = tableOf(r, shown), notesOf(r, shown)
	steps, keys := known(r.Steps()), dutyKeys
	if len(shown) == 0 {
		keys = slices.Concat(keys, reducerKeys)
	}
	for _, key := range keys {
		if step, found := steps[key]; found {
			s.Figures = append(s.Figures, Figure{key, step.Name, r.Quantity(step.Value, step.Unit)})
		}
	}

	var unrated []string
	for _, c := range r.Best() {
		switch {
		case r.Part != "":
		case c.Verdict == selection.Fail:
			s.Misses = append(s.Misses, rowOf(r, c))
		case c.Verdict == selection.Unrated && c.Governing().Name == "load_torque":
			unrated = append(unrated, unratedSizes(r, c.Series))
		}
	}
	if unrated != nil {
		s.Unrated = "These have no torque rating, and are not ruled out: " + strings.Join(unrated, "; ") + "."
	}
	return s
}

func unchecked(r *selection.Result) string {
	var inputs []string
	for _, u := range r.Unchecked() {
		inputs = append(inputs, u.Needs)
	}
	if inputs == nil {
		return ""
	}
	return "Not checked, because these inputs are missing: " + strings.Join(inputs, ", ") + "."
}

// notesOf puts the parts' names before a note that not all of them have.
func notesOf(r *selection.Result, parts []selection.Candidate) (notes []string) {
	having := map[string][]string{}
	for _, c := range parts {
		own := c.Notes()
		if c.Verdict == selection.Unrated {
			own = slices.Insert(own, 0, "Unrated, because "+r.Reason(c.Governing())+".")
		}
		for _, note := range own {
			if having[note] == nil {
				notes = append(notes, note)
			}
			having[note] = append(having[note], shortName(c, parts))
		}
	}
	for i, note := range notes {
		if names := having[note]; len(names) < len(parts) {
			notes[i] = strings.Join(names, ", ") + ": " + note
		}
	}
	return notes
}

// shortName is the vendor, or the model where one vendor has several of the parts.
func shortName(c selection.Candidate, parts []selection.Candidate) string {
	twin := func(other selection.Candidate) bool { return other.Vendor == c.Vendor && other.Model != c.Model }
	if c.Vendor == selection.Own || slices.ContainsFunc(parts, twin) {
		return c.Model
	}
	return c.Vendor.Name()
}

// unratedSizes gives the spans of a series that do not fail, as in
// "ORS32 to ORS125, ORS200 to ORS250".
func unratedSizes(r *selection.Result, series string) string {
	var spans []string
	first := ""
	for _, c := range r.Candidates {
		switch {
		case c.Series != series || c.Verdict == selection.Fail:
			first = ""
		case first == "":
			first, spans = c.Model, append(spans, c.Model)
		default:
			spans[len(spans)-1] = first + " to " + c.Model
		}
	}
	return strings.Join(spans, ", ")
}
