package selection

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/rollermesh"
)

const keyRacksNeeded = "racks_needed"

// run is a number of racks of one length.
type run struct{ lengthMM, count int }

// rackPlan lists racks in the order of laying: stock lengths, then at most one
// other piece.
type rackPlan []run

func (p rackPlan) pieces() (n int) {
	for _, r := range p {
		n += r.count
	}
	return n
}

func (p rackPlan) lengthMM() (total float64) {
	for _, r := range p {
		total += float64(r.lengthMM) * float64(r.count)
	}
	return total
}

// layRacks covers a length with the fewest pieces, and then the least excess.
// Only a stock length joins at both ends, so any other is the last piece, even
// one that is longer. lengths is longest first.
func layRacks(lengths []catalog.RackLength, neededMM float64) rackPlan {
	stock := lengths[slices.IndexFunc(lengths, func(l catalog.RackLength) bool { return l.Standard })].LengthMM
	last := lengths[0].LengthMM
	full := max(0, int(math.Ceil((neededMM-float64(last))/float64(stock))))
	for _, l := range lengths {
		if float64(full*stock+l.LengthMM) >= neededMM {
			last = l.LengthMM
		}
	}
	switch {
	case last == stock:
		return rackPlan{{stock, full + 1}}
	case full == 0:
		return rackPlan{{last, 1}}
	}
	return rackPlan{{stock, full}, {last, 1}}
}

func (j *rackJob) neededMM(pitchMM, leadMM float64) float64 {
	return j.strokeMM() + 2*rollermesh.SpareTeeth(pitchMM, leadMM)*pitchMM
}

// checkNamedRun judges the racks of a code with counts, as one pinion's run.
func (j *rackJob) checkNamedRun(r *Result, rack *rollerRack) {
	plan := j.named.run()
	if plan == nil {
		return
	}
	r.check(checkRackLength, j.neededMM(rack.PitchMM, rack.pinion.LeadMM), plan.lengthMM())
	cut := 0
	for _, piece := range plan {
		if !isStock(rack.Lengths, piece.lengthMM) {
			cut += piece.count
		}
	}
	r.failIf(cut > 2, checkJoints) // a run has two ends
}

// planRacks plans one pinion's run. It is empty if the run is the caller's own.
func (j *rackJob) planRacks(s *sheet, lengths []catalog.RackLength, pitchMM, leadMM float64) rackPlan {
	needed := j.neededMM(pitchMM, leadMM)
	s.source = ""
	s.step("rack_needed_mm", "Rack needed, with a pitch radius in whole teeth at each end", needed,
		"stroke + 2·teeth·pitch", "# + 2 × # × #",
		j.strokeMM(), rollermesh.SpareTeeth(pitchMM, leadMM), pitchMM)
	plan := j.named.run()
	switch {
	case j.named.given && plan == nil:
		j.showNamedPiece(s, lengths, needed)
		return nil
	case j.named.given: // the code's own run is shown
	case needed > largest:
		s.note("The order has no racks: a run of %s km cannot be planned.", num(needed/1e6))
		return nil
	default:
		plan = layRacks(lengths, needed)
	}
	name := "Rack ordered"
	if j.pinions > 1 {
		name += ", for each pinion"
	}
	s.given("rack_length_mm", name, "", plan.lengthMM())
	s.given("rack_joints", "Joints", "", float64(plan.pieces()-1))
	if j.givenStrokeMM == 0 {
		s.orderNote("The racks cover the move and no more: give stroke_mm for more travel, or for overtravel.")
	}
	if len(plan) > 1 {
		s.orderNote("Lay the %d mm piece last, with any cut face at the end of the run.", plan[1].lengthMM)
	}
	return plan
}

func isStock(lengths []catalog.RackLength, lengthMM int) bool {
	return slices.ContainsFunc(lengths, func(l catalog.RackLength) bool { return l.Standard && l.LengthMM == lengthMM })
}

// showNamedPiece is for a code with no counts, of which the order may have any number.
func (j *rackJob) showNamedPiece(s *sheet, lengths []catalog.RackLength, neededMM float64) {
	s.note("The code gives no run of racks, so the stroke is not checked: each pinion needs %s mm.", num(neededMM))
	if j.named.pieceMM == 0 || neededMM > largest {
		return
	}
	pieces := math.Ceil(neededMM / float64(j.named.pieceMM))
	s.given(keyRacksNeeded, "Racks of this length that one pinion needs", "", pieces)
	if pieces > 2 && !isStock(lengths, j.named.pieceMM) {
		s.note("This length is cut, so it can lie only at an end of the run: take stock lengths for the rest.")
	}
}
