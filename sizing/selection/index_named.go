package selection

import (
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno"
)

// checkCode holds the cam and the reducer of a code under [Verify] against the
// duty. A field that agrees has no margin, and is not listed.
func (j *indexJob) checkCode(r *Result, u indexUnit) {
	code, hasFields := j.named.(partno.Indexer)
	if !hasFields {
		return
	}
	stops := float64(code.Stops) / float64(max(code.StopsDivisor, 1))
	if stops > 0 && stops != float64(j.stops) {
		r.checkEqual(checkMinStops, checkStops, float64(j.stops), stops)
	}
	if code.AngleDeg > 0 && code.AngleDeg != j.codeAngleDeg() {
		r.checkEqual(checkMinCamAngle, checkCamAngle, j.totalAngleDeg(), float64(code.AngleDeg))
	}
	r.failIf(code.Type == "S" && !u.cam.standardLaw, checkLaw)
	if reducer, listed := otsuka.LookupReducer(code.Reducer.Frame); listed {
		// The worm has no rating, so the clutch can prove a failure but not a pass.
		ratio := code.Reducer.Ratio
		if ratio == 0 { // the code leaves it open, so take the one that is kindest to the clutch
			ratio = reducer.Ratios[len(reducer.Ratios)-1]
		}
		in, _ := j.input(u)
		torque := in.TorqueNm / (float64(ratio) * j.efficiencyAt(j.motions[u.cam.Dwells].CamshaftRPM))
		r.checkFigure(checkReducerTorque, torque,
			knownIf(over(torque, reducer.ClutchTorqueNm), reducer.ClutchTorqueNm))
	}
}

// warnCode explains what [indexJob.checkCode] finds, and what the code leaves open.
func (j *indexJob) warnCode(s *sheet) {
	code, _ := j.named.(partno.Indexer)
	switch {
	case j.named == nil:
	case code.AngleDeg == 0:
		s.note("The code does not give the whole cam, so the duty's is assumed: %d stops in %s°.",
			j.stops, num(j.totalAngleDeg()))
	case code.AngleDeg != j.codeAngleDeg():
		s.note("The code's cam indexes in %d° and the duty's in %s°. If the camshaft stops in the dwell, "+
			"give the code's angle as cam_angle_deg.", code.AngleDeg, num(j.totalAngleDeg()))
	}
}
