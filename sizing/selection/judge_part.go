package selection

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// ErrPart is wrapped by every error about a part or a vendor that the caller names.
var ErrPart = errors.New("selection: part cannot be judged")

// PartError reports an order code, or a vendor, that cannot be judged against a duty.
type PartError struct {
	Name   string // the code or the vendor
	Reason string // continues a sentence that begins with the name
}

// Error gives the name and the reason.
func (e *PartError) Error() string { return "selection: " + e.Name + " " + e.Reason }

// Unwrap returns [ErrPart].
func (e *PartError) Unwrap() error { return ErrPart }

// Verify judges the part that an order code names against a duty. The result
// has that part as its only candidate, once for each vendor that has the code
// unless vendor names one. [Result.NearestMiss] is true if it fails at any.
//
// Whatever else the code says must suit the duty too: racks with counts must
// cover the stroke, segments the arc, and an indexer's stops and angle must be
// the duty's. A bare model, such as ORS100, is judged as far as it goes.
// A lone pinion for a ring duty has a candidate for each ring that it meshes
// with, and fails only if it does with all. With several pinions the code is
// taken as one pinion's share, and the order has the quantity that they need.
// In place of a code, the model of one of the duty's own racks will do.
//
// A code that is invalid, has no figures in the catalogs or is of the wrong
// kind for the duty gives a [*PartError]. Other errors are those of [Select].
func Verify(d Duty, code string, vendor catalog.Vendor) (*Result, error) {
	d, err := validated(d)
	if err != nil {
		return nil, err
	}
	if model, found := ownRackNamed(d, code); found && (vendor == "" || vendor == Own) {
		return judged(&Result{Duty: d, Part: model, only: partID{Own, model}})
	}
	report := partno.Check(code, partno.ForVendor(vendor))
	if err := checkKind(report, d.Kind()); err != nil {
		return nil, err
	}
	r, err := judged(&Result{Duty: d, Part: report.Canonical, named: report.Code})
	if err != nil {
		return nil, err
	}
	// Tsubaki makes the TGX, which Otsuka's catalog alone rates.
	if _, isLimiter := report.Code.(partno.TorqueLimiter); !isLimiter {
		r.Candidates = slices.DeleteFunc(r.Candidates,
			func(c Candidate) bool { return !slices.Contains(report.Vendors, c.Vendor) })
	}
	if len(r.Candidates) == 0 {
		return nil, unjudged(report)
	}
	r.explainCode(report)
	return r, nil
}

// explainCode puts the caller's code in place of the order that we would plan, and adds what its check found.
func (r *Result) explainCode(report partno.Report) {
	if len(r.Candidates) > len(report.Vendors) {
		explain := r.explain
		r.explain = func(s *sheet) {
			explain(s)
			s.note("The code names no ring in full, and the verdict depends on it: verify the ring's whole code.")
		}
	}
	racks, _ := r.Duty.(LinearCycle) // no other kind has more than one pinion
	for i, c := range r.Candidates {
		r.Candidates[i].explain = func(row int, s *sheet) {
			s.verifying = true
			c.explain(row, s)
			quantity := max(racks.Pinions, 1)
			if _, isSet := report.Code.(partno.RackSet); !isSet { // more of a set would be more pinions too
				quantity *= max(1, int(stepValue(s.steps, keyRacksNeeded)))
			}
			s.order = []OrderLine{{report.Code, quantity, partName(report)}}
			for _, p := range report.Problems {
				s.note("It checks as %s: %s.", p.Status, p.Message)
			}
		}
	}
}

// checkKind reports a code that names no part, or none for a kind of duty.
func checkKind(report partno.Report, kind Kind) error {
	kinds, serves := kindsServedBy(report.Code), "no kind of duty judges it"
	switch {
	case report.Status == partno.Invalid:
		return &PartError{fmt.Sprintf("%.60q", report.Input), "is invalid: " + firstProblem(report)}
	case slices.Contains(kinds, kind):
		return nil
	case kinds != nil:
		serves = "it serves " + strings.Join(asStrings(kinds), ", ")
	case report.Status == partno.Special:
		return unjudged(report)
	}
	const wrong = "(%s) is the wrong kind of part for a duty of kind %s: %s"
	return &PartError{report.Canonical, fmt.Sprintf(wrong, partName(report), kind, serves)}
}

// unjudged says why a code that is not invalid gives no candidate.
func unjudged(report partno.Report) error {
	name, reason := strings.TrimSpace(report.Input), "has no ratings in the catalogs by which to judge it"
	isSpecial := func(p partno.Problem) bool { return p.Status == partno.Special }
	if i := slices.IndexFunc(report.Problems, isSpecial); i >= 0 {
		reason += ": " + report.Problems[i].Message
	} else if report.Status == partno.Incomplete {
		reason = "does not name one part: " + report.Problems[0].Message
	}
	return &PartError{name, reason}
}

func firstProblem(report partno.Report) string {
	p := report.Problems[0]
	if len(p.Suggestions) > 0 {
		return p.Message + "; try " + p.Suggestions[0]
	}
	return p.Message
}

func partName(report partno.Report) string {
	if len(report.Readings) == 0 {
		return "part"
	}
	return report.Readings[0].Part
}

func kindsServedBy(code partno.Code) []Kind {
	rackKinds, ringKinds := []Kind{"linear", "linear-cycle"}, []Kind{"rotary", "rotary-cycle"}
	switch code.(type) {
	case partno.RollerRack, partno.RackSet, partno.SejinRack:
		return rackKinds
	case partno.RollerRing, partno.RingSet, partno.SejinRing:
		return ringKinds
	case partno.RollerPinion, partno.SejinPinion, partno.SejinModel:
		return slices.Concat(rackKinds, ringKinds)
	case partno.Indexer, partno.BarrelIndexer:
		return []Kind{"index-table", "index-conveyor"}
	case partno.ClutchBox, partno.TurningBox:
		return []Kind{"overrunning"}
	case partno.TorqueLimiter:
		return []Kind{"torque-limiter"}
	case partno.PickPlace:
		return []Kind{"pick-place"}
	}
	return nil
}

// skips reports whether a model is to be left out, because [Verify] names another.
func (r *Result) skips(model string) bool { return r.named != nil && model != modelOf(r.named) }

// A partID tells one part from all others.
type partID struct {
	vendor catalog.Vendor
	model  string
}

// passesOver reports whether a rack or a ring is to be left out, because one other is all that is asked for.
func (r *Result) passesOver(vendor catalog.Vendor, model string) bool {
	return differs(r.only, partID{vendor, model})
}

// modelOf returns the model in the code of an indexer, or of a part that has no options.
func modelOf(code partno.Code) string {
	if x, isIndexer := code.(partno.Indexer); isIndexer {
		return x.Series + strconv.Itoa(x.Size)
	}
	return code.String()
}

// ForVendor returns the result with one vendor's candidates only, or all for the
// empty vendor. It gives a [*PartError] if all the candidates are other vendors'.
func (r *Result) ForVendor(vendor catalog.Vendor) (*Result, error) {
	if vendor == "" || len(r.candidates()) == 0 {
		return r, nil
	}
	narrowed := *r
	narrowed.Candidates = slices.DeleteFunc(slices.Clone(r.Candidates),
		func(c Candidate) bool { return c.Vendor != vendor })
	if len(narrowed.Candidates) == 0 {
		return nil, &PartError{vendor.Name(), fmt.Sprintf("has no part for a duty of kind %s", r.kind())}
	}
	return &narrowed, nil
}
