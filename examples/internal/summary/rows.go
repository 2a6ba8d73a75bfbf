package summary

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/sizing/selection"
)

// LifeHeading stands over [Row.Life].
const LifeHeading = "Life, h of motion"

// Row is a line of a table of parts. A figure that is unknown is "-".
type Row struct {
	Vendor, Series, Model string
	Verdict               selection.Verdict
	Life, Margin, Reason  string
	// An indexer's input, from [EveryPart] only. "≥" marks one that
	// lacks the turret's inertia.
	InputTorque, InputPower string
}

func rowOf(r *selection.Result, c selection.Candidate) Row {
	governing, life := c.Governing(), ""
	if _, known := c.LifeH.Value(); known {
		life = r.Quantity(c.LifeH, "")
	}
	return Row{
		Vendor: c.Vendor.Name(), Series: c.Series, Model: c.Model, Verdict: c.Verdict,
		Life: cmp.Or(life, "-"), Margin: Margin(governing), Reason: r.Reason(governing),
	}
}

// Margin gives a check's margin to about three digits, and never rounds a failing one up to 1.00.
func Margin(c selection.Check) string {
	switch margin, known := c.Margin().Value(); {
	case !known:
		return "-"
	case margin >= 1000:
		return "over 1000"
	case margin >= 10:
		return number.Format(margin, 3)
	case c.Verdict() == selection.Fail:
		return fmt.Sprintf("%.2f", min(margin, 0.99))
	default:
		return fmt.Sprintf("%.2f", margin)
	}
}

// farMargin is the margin under which a part is not worth a line of its own.
const farMargin = 0.5

// EveryPart has a row for each part, series by series. A series' far misses,
// if it has several, are folded into its first row; its best part never is.
func EveryPart(r *selection.Result) (rows []Row) {
	for _, best := range r.Best() {
		series := slices.DeleteFunc(slices.Clone(r.Candidates), func(c selection.Candidate) bool {
			return c.Vendor != best.Vendor || c.Series != best.Series
		})
		isNear := func(c selection.Candidate) bool {
			margin, _ := c.Governing().Margin().Value()
			return c.Verdict != selection.Fail || margin >= farMargin || c.Model == best.Model
		}
		far := slices.DeleteFunc(slices.Clone(series), isNear)
		folded := len(far) > 1
		if folded {
			rows = append(rows, farMisses(far))
		}
		for _, c := range series {
			if !folded || isNear(c) {
				rows = append(rows, withInput(rowOf(r, c), r, c))
			}
		}
	}
	return rows
}

func farMisses(far []selection.Candidate) Row {
	var checks []string
	for _, c := range far {
		if name := c.Governing().Name; !slices.Contains(checks, name) {
			checks = append(checks, name)
		}
	}
	return Row{
		Vendor: far[0].Vendor.Name(), Series: far[0].Series, Verdict: selection.Fail,
		Model: fmt.Sprintf("%d of %s", len(far), far[0].Series),
		Life:  "-", Margin: fmt.Sprintf("<%.2f", farMargin), Reason: "far misses, by " + strings.Join(checks, " or "),
	}
}

func withInput(row Row, r *selection.Result, c selection.Candidate) Row {
	if c.Vendor != catalog.Otsuka { // only an indexer has one, and a ring's steps are slow to work out
		return row
	}
	p := partOf(r, c)
	row.InputTorque = cmp.Or(p.input("input_torque_with_limiter_nm"), p.input("input_torque_nm"))
	row.InputPower = cmp.Or(p.input("power_with_limiter_kw"), p.input("power_kw"))
	return row
}
