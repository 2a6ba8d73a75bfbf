package selection

import (
	"fmt"
	"slices"
)

// Title gives the vendor and the model, as in "Kamo CRA2010A".
func (c Candidate) Title() string { return c.Vendor.Name() + " " + c.Model }

// Outcome gives the verdict of [Result.Decisive] as a sentence. It is empty if there are no candidates.
func (r *Result) Outcome() string {
	c, found := r.Decisive()
	switch {
	case !found:
		return ""
	case r.Part != "":
		return r.verifiedOutcome(c)
	case c.Verdict == Fail:
		reason := r.Reason(c.Governing())
		return fmt.Sprintf("Nothing passes. The nearest miss is %s: %s.%s", c.Title(), reason, c.alsoFails())
	case c.lacksTorqueRating():
		return "No size passes yet, because the catalog has no torque ratings."
	case c.Verdict == Unrated:
		return fmt.Sprintf("Nothing passes for certain. %s is unrated: %s.", c.Title(), r.Reason(c.Governing()))
	}
	var passing []string
	for _, best := range r.Best() {
		if best.Verdict == Pass {
			passing = append(passing, best.Title())
		}
	}
	if len(passing) == 1 {
		return passing[0] + " passes."
	}
	return inWords(passing) + " pass."
}

func (r *Result) verifiedOutcome(c Candidate) string {
	reason := r.Reason(c.Governing())
	switch {
	case c.Verdict != Fail && r.leavesRingOpen():
		return r.Part + " is judged with each ring that fits the code; the first that serves in each series is shown."
	case c.Verdict == Fail && slices.ContainsFunc(r.Best(), func(b Candidate) bool { return b.Verdict != Fail }):
		return fmt.Sprintf("%s fails if it is %s's: %s. Name the vendor to settle it.", r.Part, c.Vendor.Name(), reason)
	case c.Verdict == Fail:
		return fmt.Sprintf("%s fails: %s.%s", r.Part, reason, c.alsoFails())
	case c.Verdict == Unrated:
		return fmt.Sprintf("%s is unrated at %s, which is no pass: %s.", r.Part, c.Vendor.Name(), reason)
	}
	if pieces := stepValue(c.Steps(), keyRacksNeeded); pieces > 1 {
		return fmt.Sprintf("%s passes for its load, but the stroke takes %v such racks.", r.Part, pieces)
	}
	return r.Part + " passes."
}

// alsoFails keeps a reader from mending the governing check alone, and failing again.
func (c Candidate) alsoFails() string {
	var labels []string
	governing := c.Governing()
	for _, k := range c.Checks {
		if k.Verdict() == Fail && k.Label() != governing.Label() && !slices.Contains(labels, k.Label()) {
			labels = append(labels, k.Label())
		}
	}
	if labels == nil {
		return ""
	}
	return " It also fails on " + inWords(labels) + "."
}
