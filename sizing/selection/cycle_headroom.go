package selection

import (
	"cmp"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
	"github.com/camdrive/camdrive/sizing/internal/search"
)

// Headroom is how much more a rack or a ring that passes could do. Each figure is for that
// one change alone. It passes, and is within 0.1% of the first that does not.
type Headroom struct {
	// ShortestCycleS has all moves sped up alike, and the dwells as they are.
	ShortestCycleS float64 `json:"shortest_cycle_s"`
	// SpeedFactor is by how much the moves are then faster. Accelerations grow by its square.
	SpeedFactor float64 `json:"speed_factor"`
	// CycleLimit is the check that fails, or is unrated, in a shorter cycle.
	CycleLimit Check `json:"cycle_limit"`

	// A rack has the mass, which is added in every step. A ring has the inertia, which adds no friction.
	MostAddedMassKg      catalog.Figure `json:"most_added_mass_kg"`
	MostAddedInertiaKgM2 catalog.Figure `json:"most_added_inertia_kg_m2"`
	// LoadLimit is the check that fails, or is unrated, with more.
	LoadLimit Check `json:"load_limit"`
}

// Headroom works out how much faster, or how much heavier, the duty could be before one of the
// result's candidates no longer passes. Every check counts, the drive's too. A drive with no
// ratio is given the best one for each change.
//
// A part that does not pass is a [*PartError]. A duty that is not for a rack or a ring is a [*DutyError].
func (r *Result) Headroom(part Candidate) (h Headroom, err error) {
	a, duty, err := r.axis()
	if err != nil {
		return h, err
	}
	t := trial{duty: duty, part: partID{part.Vendor, part.Model}}
	if r.Part != "" && part.Vendor != Own {
		t.named = r.named
		if t.named == nil { // the result was stored
			t.named, _ = partno.Parse(r.Part)
		}
	}
	if !t.passes(1, 0) {
		return h, &PartError{part.Title(), "does not pass this duty, so it has no headroom"}
	}
	slower, _ := search.Edge(func(k float64) bool { return t.passes(k, 0) }, 1, 1e-9, 4, headroomTolerance)
	h.ShortestCycleS, h.SpeedFactor, h.CycleLimit = a.TimeS-a.MotionS*(1-slower), 1/slower, t.obstacle

	added := t.mostAdded(a.Peak(cycle.Own{}).Inertia)
	h.MostAddedMassKg = knownIf(a.terms == rackTerms, added)
	h.MostAddedInertiaKgM2 = knownIf(a.terms == ringTerms, added)
	h.LoadLimit = t.obstacle
	return h, nil
}

// headroomTolerance leaves room to round the answer, and still be within 0.1%.
const headroomTolerance = 4e-4

// A trial judges one part against a changed duty, through the same checks as ever.
type trial struct {
	duty  axisDuty
	part  partID
	named partno.Code

	obstacle Check // of the last change that did not pass, which in a search is the nearest to the edge
	room     Result
}

func (t *trial) passes(slower, added float64) bool {
	// A search makes dozens of trials, so they share their memory.
	t.room = Result{named: t.named, only: t.part, Candidates: t.room.Candidates[:0], checks: t.room.checks[:0]}
	if err := t.duty.changed(slower, added).judge(&t.room); err != nil || len(t.room.Candidates) == 0 {
		return false
	}
	c := &t.room.Candidates[0]
	if c.Verdict != Pass {
		t.obstacle = c.Governing()
	}
	return c.Verdict == Pass
}

// mostAdded starts near the answer, so that the walk is short whether little or much can be added.
func (t *trial) mostAdded(present float64) float64 {
	carries := func(more float64) bool { return t.passes(1, more) }
	start := present / 4
	if carries(start) {
		most, _ := search.Edge(carries, start, start*1e18, 8, headroomTolerance)
		return most
	}
	tooMuch := func(more float64) bool { return !carries(more) }
	if refused, most := search.Edge(tooMuch, start, start*1e-6, 8, headroomTolerance); most < refused {
		return most
	}
	return 0
}

// addHeadroom gives it to each candidate that passes, as a field and as steps.
func (r *Result) addHeadroom() error {
	a, _, err := r.axis()
	if err != nil {
		return err
	}
	r.Candidates = slices.Clone(r.Candidates) // the job keeps the list as it was judged
	for i, c := range r.Candidates {
		if c.Verdict != Pass {
			continue
		}
		h, err := r.Headroom(c)
		if err != nil {
			return err
		}
		r.Candidates[i].Headroom = new(h)
		r.Candidates[i].explain = func(row int, s *sheet) {
			c.explain(row, s)
			s.source = ""
			s.given("shortest_cycle_s", "Shortest cycle, set by "+h.CycleLimit.Label(), "", h.ShortestCycleS)
			title, most := a.terms.mostAdded, cmp.Or(h.MostAddedMassKg, h.MostAddedInertiaKgM2)
			s.figure(title.key, title.name+", set by "+h.LoadLimit.Label(), "", most)
		}
	}
	return nil
}
