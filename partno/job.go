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

// isKeptBy reports whether got is long enough, and on the same shaft.
func (j job) isKeptBy(got job) bool {
	return j.keepsLength(got.lengthMM, got.pitchMM) && got.arcDeg >= min(360, j.arcDeg)-arcSlackDeg &&
		(j.boreMM == 0 || got.boreMM == j.boreMM)
}

// changes words how got departs from the job.
func (j job) changes(got job) (said []string) {
	if gap := got.lengthMM - j.lengthMM; j.lengthMM > 0 && math.Abs(gap) > got.pitchMM {
		words := choose(gap < 0, "shorter: ", "longer: ") + whole(got.lengthMM) + " mm for " + whole(j.lengthMM) + " mm"
		if gap < 0 && got.onePiece {
			words += ", so the run takes " + whole(math.Ceil((j.lengthMM-got.pitchMM)/got.lengthMM)) + " racks"
		}
		said = append(said, words)
	}
	if gap := got.arcDeg - j.arcDeg; j.arcDeg > 0 && math.Abs(gap) > arcSlackDeg {
		said = append(said, choose(gap < 0, "less arc: ", "more arc: ")+decimal(got.arcDeg)+"° for "+decimal(j.arcDeg)+"°")
	}
	if j.boreMM > 0 && got.boreMM > 0 && got.boreMM != j.boreMM {
		said = append(said, "another bore: "+whole(got.boreMM)+" mm for "+whole(j.boreMM)+" mm")
	}
	if j.boltCircleMM > 0 && got.boltCircleMM > 0 && got.boltCircleMM != j.boltCircleMM {
		said = append(said, "another bolt circle: "+whole(got.boltCircleMM)+" mm for "+whole(j.boltCircleMM)+" mm")
	}
	if got.torqueNm > 0 && got.torqueNm < j.torqueNm {
		said = append(said, "weaker: rated "+decimal(got.torqueNm)+" N·m for "+decimal(j.torqueNm)+" N·m")
	}
	if j.unrated != "" {
		said = append(said, "may be weaker: the catalog does not rate "+j.unrated)
	}
	return said
}

// extent words the length or arc of a guess, or is empty for a part that has neither.
func (j job) extent() string {
	switch {
	case j.lengthMM > 0:
		return "takes the run to be " + whole(j.lengthMM) + " mm"
	case j.arcDeg > 0 && j.arcDeg != 360:
		return "takes the arc to be " + decimal(j.arcDeg) + "°"
	}
	return ""
}
