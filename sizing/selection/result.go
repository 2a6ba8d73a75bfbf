package selection

import (
	"reflect"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// Result is the outcome of [Select] or [Verify]. It holds numbers only; its
// methods and its candidates' methods produce the words and codes when called.
// It comes back whole through encoding/json.
type Result struct {
	Duty Duty
	// Part is the canonical code that [Verify] judged. It is empty from [Select].
	Part string
	// Candidates has every part that was judged, series by series, and within a
	// series by frame, then ratio or teeth. It is empty for the kinds whose parts
	// the catalog does not rate, where the result is the required torque.
	Candidates []Candidate

	// spellings has the name that the duty's file gave to each number in another
	// unit, by the field's path: "cycle[0].distance_mm" may have "distance_in".
	spellings map[string]string

	named      partno.Code // Part, while it is judged
	only       partID      // the one rack or ring to judge, if any
	storedKind Kind        // of a result that was read without its duty
	explain    func(*sheet)
	checks     []Check // one block for all candidates; those since the last add are pending
	settled    int
}

// Candidate is one part, judged.
type Candidate struct {
	Vendor  catalog.Vendor
	Series  string // such as "CRA" or "OB-SN"
	Model   string // such as "CRA2010A"
	Verdict Verdict
	// LifeH is the rating life in hours of motion. It is unknown where the vendor
	// has no method for it, and means little if a load check fails.
	LifeH  catalog.Figure
	Checks []Check
	// Headroom is nil unless [Options] asked for it, and the part passes.
	Headroom *Headroom

	explain   func(row int, s *sheet)
	row       int
	ratio     float64 // at which its drive was judged, so that a sheet need not search again
	underTurn bool    // its pinion goes to and fro within one turn
}

// Steps returns the calculation of the loads that all candidates share.
func (r *Result) Steps() []Step { return r.sheet().steps }

// Warnings returns what the designer should know about the duty as a whole.
// It has the sentences of the [Result.Assumptions] too.
func (r *Result) Warnings() []string { return r.sheet().notes }

// Assumptions returns the warnings that are about one field of the duty, as data.
func (r *Result) Assumptions() []Assumption { return r.sheet().assumptions }

func (r *Result) kind() Kind {
	if d := reflect.ValueOf(r.Duty); !d.IsValid() || d.Kind() == reflect.Pointer && d.IsNil() {
		return r.storedKind
	}
	return r.Duty.Kind()
}

func (r *Result) sheet() sheet {
	s := sheet{of: r}
	if r != nil && r.explain != nil {
		r.explain(&s)
	}
	return s
}

func (r *Result) candidates() []Candidate {
	if r == nil {
		return nil
	}
	return r.Candidates
}

// Governing returns the check that decides the verdict: of those with the
// part's own verdict, the one with the least margin. Life governs a failure only
// if nothing else fails. The check's String is the reason for the verdict.
func (c Candidate) Governing() Check {
	var governing Check
	var least float64
	for _, k := range c.Checks {
		margin := k.margin()
		if c.Verdict == Fail && slices.Contains(wearChecks, k.Name) {
			margin = 1 // every other failed check has less
		}
		if k.Verdict() == c.Verdict && (governing.Name == "" || margin < least) {
			governing, least = k, margin
		}
	}
	return governing
}

// Steps returns this part's own calculation, which follows on from [Result.Steps].
func (c Candidate) Steps() []Step { return c.sheet().steps }

// Notes returns what the designer should know before ordering this part.
func (c Candidate) Notes() []string { return c.sheet().notes }

// Order returns the lines to order for this part, with what goes with it. Each
// code checks ok in package partno at the candidate's vendor, but for an
// indexer's, which is incomplete until the designer adds its faces and shafts.
func (c Candidate) Order() []OrderLine { return c.sheet().order }

func (c Candidate) sheet() sheet {
	s := sheet{ratio: c.ratio}
	if c.explain != nil {
		c.explain(c.row, &s)
	}
	return s
}
