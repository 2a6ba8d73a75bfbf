package partno

import "math"

// job is what a code is ordered for, beyond its model: what advice must keep, or
// own up to. A figure that a family does not have is zero.
type job struct {
	lengthMM, pitchMM float64 // of all the racks together
	onePiece          bool    // the vendor's code has no count
	arcDeg            float64
	boreMM            float64
	boltCircleMM      float64
	torqueNm          float64
	unrated           string // the model, if it is real and has no rating
}

func (m *form) currentJob() job {
	if m.job == nil {
		return job{}
	}
	return m.job()
}

// arcSlackDeg absorbs the rounding in a sum of angles such as 37.4°.
const arcSlackDeg = 1e-9

// keepsLength allows a pitch less, since racks end between teeth.
func (j job) keepsLength(mm, pitchMM float64) bool { return mm >= j.lengthMM-pitchMM }

// lossIn is what advice pays for a part that does less than the job.
func (j job) lossIn(got job) int {
	switch {
	case j.boreMM != 0 && got.boreMM != j.boreMM, j.boltCircleMM != 0 && got.boltCircleMM != j.boltCircleMM:
		return misfitCost
	case !j.keepsLength(got.lengthMM, got.pitchMM), got.arcDeg < min(360, j.arcDeg)-arcSlackDeg:
		return shortCost
	}
	return 0
}

// changes words how got departs from the job.
func (j job) changes(got job) (said []string) {
	say := func(what string, was, now float64, unit, remark string) {
		text := choose(unit == " mm", whole, decimal)
		said = append(said, what+" "+text(was)+unit+" → "+text(now)+unit+remark)
	}
	if gap := got.lengthMM - j.lengthMM; j.lengthMM > 0 && math.Abs(gap) > got.pitchMM {
		remark := choose(gap < 0, " (shorter)", " (longer)")
		if gap < 0 && got.onePiece {
			remark += ", so the run takes " + whole(math.Ceil((j.lengthMM-got.pitchMM)/got.lengthMM)) + " racks"
		}
		say("length", j.lengthMM, got.lengthMM, " mm", remark)
	}
	if gap := got.arcDeg - j.arcDeg; j.arcDeg > 0 && math.Abs(gap) > arcSlackDeg {
		say("arc", j.arcDeg, got.arcDeg, "°", choose(gap < 0, " (shorter)", " (longer)"))
	}
	if j.boreMM > 0 && got.boreMM > 0 && got.boreMM != j.boreMM {
		say("bore", j.boreMM, got.boreMM, " mm", "")
	}
	if j.boltCircleMM > 0 && got.boltCircleMM > 0 && got.boltCircleMM != j.boltCircleMM {
		say("bolt circle", j.boltCircleMM, got.boltCircleMM, " mm", "")
	}
	if got.torqueNm > 0 && got.torqueNm < j.torqueNm {
		say("rated torque", j.torqueNm, got.torqueNm, " N·m", " (weaker)")
	}
	if j.unrated != "" {
		said = append(said, "it may be weaker, since the catalog does not rate "+j.unrated)
	}
	return said
}
