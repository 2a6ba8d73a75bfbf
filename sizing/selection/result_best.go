package selection

import (
	"cmp"
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// Best returns one candidate for each series of each vendor: the first that
// passes, or else the first that is unrated (one with a torque rating before one
// without), or else the nearest miss. Read the verdict:
// an unrated part is only the smallest that nothing rules out.
func (r *Result) Best() []Candidate {
	var best []Candidate
	for _, c := range r.candidates() {
		i := slices.IndexFunc(best, c.inSeriesOf)
		switch {
		case i < 0:
			best = append(best, c)
		case c.beats(best[i]):
			best[i] = c
		}
	}
	return best
}

func (c Candidate) beats(earlier Candidate) bool {
	switch {
	case earlier.Verdict == Pass:
		return false
	case earlier.Verdict == Unrated:
		return c.Verdict == Pass || c.Verdict == Unrated && earlier.lacksTorqueRating() && !c.lacksTorqueRating()
	}
	return c.Verdict != Fail || c.nearness() > earlier.nearness()
}

// nearness multiplies the margins of the failed checks, so that one miss is
// nearer than the same miss and another.
func (c Candidate) nearness() float64 {
	const notOffered = 1e-3 // in place of an option's margin of 0, which would hide the others
	product := 1.0
	for _, k := range c.Checks {
		if k.Verdict() == Fail {
			product *= cmp.Or(k.margin(), notOffered)
		}
	}
	return product
}

// NearestMiss returns the failing part that came closest, if the duty cannot be
// met: every part fails, but for indexers that have no torque rating. It is
// false if a part passes or is unrated for another reason, and if no indexer
// with a rating has failed while others might serve.
//
// After [Verify] it is true if the part fails at any vendor that has its code.
func (r *Result) NearestMiss() (Candidate, bool) {
	if r == nil || r.Part == "" {
		return nearestMiss(r.candidates())
	}
	for _, vendor := range append(catalog.Vendors(), Own) {
		if narrowed, err := r.ForVendor(vendor); err == nil {
			if miss, found := nearestMiss(narrowed.Candidates); found {
				return miss, true
			}
		}
	}
	return Candidate{}, false
}

func nearestMiss(all []Candidate) (miss Candidate, found bool) {
	allFail := !slices.ContainsFunc(all, func(c Candidate) bool { return c.Verdict != Fail })
	for _, c := range all {
		switch rated := !c.lacksTorqueRating(); {
		case c.Verdict != Fail && rated:
			return Candidate{}, false
		case !rated && !allFail: // with no rating, its failure says nothing of the sizes that may serve
		case !found || c.beats(miss):
			miss, found = c, true
		}
	}
	return miss, found
}

func (c Candidate) lacksTorqueRating() bool {
	return slices.ContainsFunc(c.Checks, func(k Check) bool {
		return k.Name == checkLoadTorque && k.Verdict() == Unrated
	})
}

// Shortlist returns the parts worth a closer look: the best of each series unless it fails,
// and the nearest miss. Of the indexers that have no torque rating it has only those that the
// duty names, since to show the smallest would read as advice. After [Verify] it is [Result.Best].
func (r *Result) Shortlist() []Candidate {
	best := r.Best()
	if r == nil || r.Part != "" {
		return best
	}
	miss, missed := r.NearestMiss()
	var ratings []IndexerRating
	switch d := r.Duty.(type) {
	case IndexTable:
		ratings = d.Ratings
	case IndexConveyor:
		ratings = d.Ratings
	}
	return slices.DeleteFunc(slices.Clone(r.Candidates), func(c Candidate) bool {
		switch {
		case c.Verdict == Fail:
			return !missed || !c.is(miss)
		case c.Verdict == Unrated && ratingFor(ratings, c.Model).Model != "":
			return false
		}
		return c.lacksTorqueRating() || !slices.ContainsFunc(best, c.is)
	})
}

func (c Candidate) is(other Candidate) bool {
	return c.Vendor == other.Vendor && c.Model == other.Model
}

func (c Candidate) inSeriesOf(other Candidate) bool {
	return c.Vendor == other.Vendor && c.Series == other.Series
}

// Decisive returns the one part that stands for the whole result, so that its verdict is the
// result's: the nearest miss, or else the first that passes, or else the first that is unrated.
// A verified code that is unrated at any vendor is unrated. It is false if there are no candidates.
func (r *Result) Decisive() (Candidate, bool) {
	if miss, missed := r.NearestMiss(); missed {
		return miss, true
	}
	order := []Verdict{Pass, Unrated}
	if r != nil && r.Part != "" && !r.leavesRingOpen() { // the code may be either vendor's, so the worse counts
		slices.Reverse(order)
	}
	parts := append(r.Shortlist(), r.Best()...)
	for _, verdict := range order {
		if i := slices.IndexFunc(parts, func(c Candidate) bool { return c.Verdict == verdict }); i >= 0 {
			return parts[i], true
		}
	}
	return Candidate{}, false
}

// leavesRingOpen reports whether a verified code, such as a lone pinion's, stands
// for several parts of one vendor.
func (r *Result) leavesRingOpen() bool {
	all := r.Candidates
	return len(all) > 1 && all[0].Vendor == all[1].Vendor
}
