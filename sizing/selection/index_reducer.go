package selection

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
)

// fourPoleMotor is the usual speed of an induction motor under load. The
// catalog gives none.
type fourPoleMotor struct{ mainsHz, rpm float64 }

func (j *indexJob) motors() []fourPoleMotor {
	return slices.DeleteFunc([]fourPoleMotor{{50, 1450}, {60, 1750}},
		func(m fourPoleMotor) bool { return j.MainsHz > 0 && j.MainsHz != m.mainsHz })
}

// ratioFor returns the reducers' ratio that comes nearest to a camshaft speed and is no faster, or 0.
// A faster cam has a greater load and a lower rating than those that were judged.
func (m fourPoleMotor) ratioFor(camshaftRPM float64) int {
	for _, ratio := range otsuka.Reducers()[0].Ratios {
		if m.rpm/float64(ratio) <= camshaftRPM*roundOff {
			return ratio
		}
	}
	return 0
}

func (j *indexJob) showRatios(s *sheet, camshaftRPM float64) {
	s.source = "Otsuka, reducer specifications"
	for _, m := range j.motors() {
		ratio, speedKey := float64(m.ratioFor(camshaftRPM)), fmt.Sprintf("camshaft_%vhz_rpm", m.mainsHz)
		name := fmt.Sprintf("Reducer ratio that is not too fast, at %v Hz", m.mainsHz)
		s.figure(fmt.Sprintf("reducer_ratio_%vhz", m.mainsHz), name, "i", ifGiven(ratio))
		if ratio > 0 {
			s.step(speedKey, "Camshaft speed with that ratio", m.rpm/ratio, "motor speed/i", "#/#", m.rpm, ratio)
		} else {
			s.figure(speedKey, "Camshaft speed with that ratio", "", catalog.Figure{})
		}
	}
}

// driveInWords says how a reducer would run the indexer. A ratio of 0 stands for the one that is offered.
func (j *indexJob) driveInWords(ratio int, u indexUnit) string {
	var drives []string
	camshaftRPM := j.motions[u.cam.Dwells].CamshaftRPM
	for _, m := range j.motors() {
		i := cmp.Or(ratio, m.ratioFor(camshaftRPM))
		if i == 0 {
			drives = append(drives, fmt.Sprintf("at %v Hz every ratio is too fast", m.mainsHz))
			continue
		}
		faster := m.rpm / float64(i) / camshaftRPM
		words := fmt.Sprintf("at %v Hz ratio %d gives %s rpm and an index of %s s",
			m.mainsHz, i, brief(faster*camshaftRPM), brief(j.indexS/faster))
		if faster > roundOff {
			// Only the inertia torque grows, with the square of the speed.
			torqueNm := u.loads.LoadTorqueNm + u.loads.InertiaTorqueNm*j.serviceFactor()*(faster*faster-1)
			words += ", which is too fast: the load torque is then " + brief(torqueNm) + " N·m"
		}
		drives = append(drives, words)
	}
	return fmt.Sprintf("From a four-pole motor, %s. For the duty's own %s rpm, control the motor's speed.",
		strings.Join(drives, "; "), brief(camshaftRPM))
}

// noteReducer says why the order has no reducer, where the duty calls for one.
func (j *indexJob) noteReducer(s *sheet, u indexUnit) {
	switch {
	case j.CamAngleDeg == 0:
	case !u.TakesReducer():
		s.note("The catalog shows no reducer with clutch and brake for this size: " +
			"the motor itself must stop in the dwell.")
	default:
		s.orderNote("The reducer with clutch and brake is left out of the order: " +
			"the catalog does not say which frame goes with this size.")
	}
}
