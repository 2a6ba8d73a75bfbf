package selection

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
)

// run is a number of racks of one length.
type run struct{ lengthMM, count int }

// rackPlan lists racks in the order of laying: full lengths, then at most one
// shorter piece.
type rackPlan []run

func (p rackPlan) pieces() (n int) {
	for _, r := range p {
		n += r.count
	}
	return n
}

// layRacks covers a length with the fewest pieces, and then the least excess.
// lengths is longest first.
func layRacks(lengths []catalog.RackLength, neededMM float64) rackPlan {
	longest := lengths[0].LengthMM
	full := int(math.Ceil(neededMM/float64(longest))) - 1
	last := longest
	for _, l := range lengths {
		if float64(full*longest+l.LengthMM) >= neededMM {
			last = l.LengthMM
		}
	}
	switch {
	case last == longest:
		return rackPlan{{longest, full + 1}}
	case full == 0:
		return rackPlan{{last, 1}}
	}
	return rackPlan{{longest, full}, {last, 1}}
}

// planRacks plans the racks for the stroke, or one stock length without it.
func (j *linearJob) planRacks(s *sheet, lengths []catalog.RackLength, pitchMM, leadMM float64) rackPlan {
	if j.StrokeMM == 0 {
		s.note("The order has one stock rack: give stroke_mm to plan the run.")
		stock := max(0, slices.IndexFunc(lengths, func(l catalog.RackLength) bool { return l.Standard }))
		return rackPlan{{lengths[stock].LengthMM, 1}}
	}
	// Every roller in mesh lies within a pitch radius of the pinion's centre.
	spareTeeth := math.Ceil(leadMM / (2 * math.Pi) / pitchMM)
	needed := j.StrokeMM + 2*spareTeeth*pitchMM
	plan := layRacks(lengths, needed)
	total := 0
	for _, r := range plan {
		total += r.lengthMM * r.count
	}
	s.source = ""
	s.step("rack_needed_mm", "Rack needed, with a pitch radius in whole teeth at each end", needed, "stroke + 2·teeth·pitch", "# + 2 × # × #", j.StrokeMM, spareTeeth, pitchMM)
	s.given("rack_length_mm", "Rack ordered", "", float64(total))
	s.given("rack_joints", "Joints", "", float64(plan.pieces()-1))
	if len(plan) > 1 {
		s.note("Lay the %d mm piece last, with any cut face at the end of the run.", plan[1].lengthMM)
	}
	return plan
}
