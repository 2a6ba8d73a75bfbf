// Package summary picks from a selection result what a person reads first, and
// words it, so that every front end shows the same.
package summary

import (
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/sizing/selection"
)

// Caveat closes every summary.
const Caveat = "This result supports the vendor's confirmation and does not replace it."

// Summary is a result in brief, in the order in which to show it. Any field may be empty.
type Summary struct {
	Figures   []selection.Step // the duty's headline figures
	Warnings  []string
	Unchecked string // a sentence on the checks that were not made
	Rows      []Row  // the best of each series, but for those in Unrated
	Unrated   string // a sentence on the series that lack torque ratings
	Outcome   string // a sentence on a verified part, or on the nearest miss
	Parts     []Part // what could be ordered, or the verified part
}

// Part is a candidate with its headline figures.
type Part struct {
	Candidate selection.Candidate
	Title     string
	Figures   []selection.Step
}

// The steps that a summary shows, in this order.
var (
	dutyKeys = []string{
		"backstop_torque_nm",
		"cycle_s", "cam_angle_deg", "camshaft_rpm", "standing_s", "reducer_ratio_50hz", "camshaft_50hz_rpm", "reducer_ratio_60hz", "camshaft_60hz_rpm",
		"load_inertia_kg_m2", "peak_force_n", "peak_torque_nm", "service_factor", "design_force_n", "load_torque_nm",
		"half_friction_torque_nm", "rms_force_n", "rms_torque_nm", "peak_power_kw",
	}
	partKeys = []string{
		"ring_diameter_mm", "outer_diameter_mm", "rack_length_mm", "usable_arc_deg", "accuracy_um", "accuracy_arcsec", "repeatability_mm",
		"life_cycles", "life_running_h", "pinion_torque_nm", "pinion_rpm",
		"motor_rpm", "motor_peak_torque_nm", "motor_rms_torque_nm", "motor_holding_torque_nm", "inertia_ratio",
		"input_torque_nm", "power_kw", "input_torque_with_limiter_nm", "power_with_limiter_kw", "start_torque_nm",
	}
)

// Of summarises a result of [selection.Select] or [selection.Verify].
func Of(r *selection.Result) Summary {
	s := Summary{Figures: pick(r.Steps(), dutyKeys), Warnings: r.Warnings(), Unchecked: unchecked(r), Outcome: outcome(r)}
	var unrated []string
	for _, c := range r.Best() {
		if lacksTorqueRating(c) && r.Part == "" {
			unrated = append(unrated, unratedSizes(r, c.Series))
		} else {
			s.Rows = append(s.Rows, rowOf(c))
		}
	}
	if unrated != nil {
		s.Unrated = "Unrated for want of a torque rating, and not ruled out: " + strings.Join(unrated, "; ") + "."
	}
	for _, c := range Featured(r) {
		if c.Verdict != selection.Fail || r.Part != "" {
			s.Parts = append(s.Parts, Part{c, Title(c), pick(c.Steps(), partKeys)})
		}
	}
	return s
}

// Title gives a part's vendor and model.
func Title(c selection.Candidate) string { return c.Vendor.Name() + " " + c.Model }

func pick(steps []selection.Step, keys []string) (picked []selection.Step) {
	for _, key := range keys {
		if i := slices.IndexFunc(steps, func(s selection.Step) bool { return s.Key == key }); i >= 0 {
			picked = append(picked, steps[i])
		}
	}
	return picked
}

func unchecked(r *selection.Result) string {
	var names []string
	for _, u := range r.Unchecked() {
		names = append(names, u.String())
	}
	if names == nil {
		return ""
	}
	return "Not checked, for want of input: " + strings.Join(names, ", ") + "."
}

func outcome(r *selection.Result) string {
	miss, missed := r.NearestMiss()
	best := r.Best()
	some := func(v selection.Verdict) int {
		return slices.IndexFunc(best, func(c selection.Candidate) bool { return c.Verdict == v })
	}
	switch unrated := some(selection.Unrated); {
	case r.Part == "" && missed:
		return fmt.Sprintf("Nothing passes. The nearest miss is %s: %v.", Title(miss), miss.Governing())
	case r.Part == "":
		return ""
	case leavesRingOpen(r) && !missed:
		return r.Part + " is judged with each ring that fits the code; the first that serves in each series is shown."
	case missed && (some(selection.Pass) >= 0 || unrated >= 0):
		return fmt.Sprintf("%s fails if it is %s's: %v. Name the vendor to settle it.", r.Part, miss.Vendor.Name(), miss.Governing())
	case missed:
		return fmt.Sprintf("%s fails: %v.", r.Part, miss.Governing())
	case unrated >= 0:
		return fmt.Sprintf("%s is unrated at %s, which is no pass: %v.", r.Part, best[unrated].Vendor.Name(), best[unrated].Governing())
	}
	return r.Part + " passes."
}

// leavesRingOpen reports whether a verified code, such as a lone pinion's, stands
// for several parts of one vendor.
func leavesRingOpen(r *selection.Result) bool {
	all := r.Candidates
	return len(all) > 1 && all[0].Vendor == all[1].Vendor
}

// Featured returns the parts worth a closer look: the best of each series, the
// nearest miss, and the indexers that the duty has figures for.
func Featured(r *selection.Result) []selection.Candidate {
	if r.Part != "" {
		return r.Best()
	}
	var ratings []selection.IndexerRating
	switch d := r.Duty.(type) {
	case selection.IndexTable:
		ratings = d.Ratings
	case selection.IndexConveyor:
		ratings = d.Ratings
	}
	picked := map[string]bool{}
	for _, c := range r.Best() {
		picked[Title(c)] = c.Verdict != selection.Fail && !lacksTorqueRating(c)
	}
	if miss, missed := r.NearestMiss(); missed {
		picked[Title(miss)] = true
	}
	return slices.DeleteFunc(slices.Clone(r.Candidates), func(c selection.Candidate) bool {
		named := slices.ContainsFunc(ratings, func(x selection.IndexerRating) bool { return strings.EqualFold(x.Model, c.Model) })
		return !picked[Title(c)] && !(named && c.Verdict == selection.Unrated)
	})
}

// lacksTorqueRating tells an indexer of which nothing is known. To show the
// smallest such size alone would read as a recommendation.
func lacksTorqueRating(c selection.Candidate) bool {
	return c.Verdict == selection.Unrated && c.Governing().Name == "load_torque"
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
