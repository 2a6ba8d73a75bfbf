package selection

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog/otsuka"
)

// fourPoleMotor is the usual speed of an induction motor under load. The
// catalog gives none.
type fourPoleMotor struct{ mainsHz, rpm float64 }

func (j *indexJob) motors() []fourPoleMotor {
	return slices.DeleteFunc([]fourPoleMotor{{50, 1450}, {60, 1750}}, func(m fourPoleMotor) bool { return j.MainsHz > 0 && j.MainsHz != m.mainsHz })
}

// nearestRatio returns the reducers' ratio that misses a camshaft speed by the least factor.
func (m fourPoleMotor) nearestRatio(camshaftRPM float64) int {
	miss := func(ratio int) float64 { return math.Abs(math.Log(m.rpm / float64(ratio) / camshaftRPM)) }
	ratios := otsuka.Reducers()[0].Ratios
	nearest := ratios[0]
	for _, ratio := range ratios {
		if miss(ratio) < miss(nearest) {
			nearest = ratio
		}
	}
	return nearest
}

func (j *indexJob) showRatios(s *sheet, camshaftRPM float64) {
	s.source = "Otsuka, reducer specifications"
	for _, m := range j.motors() {
		ratio := float64(m.nearestRatio(camshaftRPM))
		s.given(fmt.Sprintf("reducer_ratio_%vhz", m.mainsHz), fmt.Sprintf("Nearest reducer ratio, from a four-pole motor at %v Hz", m.mainsHz), "i", ratio)
		s.step(fmt.Sprintf("camshaft_%vhz_rpm", m.mainsHz), "Camshaft speed with that ratio", m.rpm/ratio, "motor speed/i", "#/#", m.rpm, ratio)
	}
}

// driveInWords says how a reducer would run the indexer. A ratio of 0 stands for the nearest.
func (j *indexJob) driveInWords(ratio int, camshaftRPM float64) string {
	var drives []string
	for _, m := range j.motors() {
		i := ratio
		if i == 0 {
			i = m.nearestRatio(camshaftRPM)
		}
		rpm := m.rpm / float64(i)
		drives = append(drives, fmt.Sprintf("at %v Hz ratio %d gives %.4g rpm and an index of %.3g s", m.mainsHz, i, rpm, j.indexS*camshaftRPM/rpm))
	}
	return fmt.Sprintf("From a four-pole motor, %s. The loads are for %s rpm and inertia torque grows with the square of speed: trim the speed, or change index_s.",
		strings.Join(drives, "; "), num(camshaftRPM))
}

// noteReducer says why the order has no reducer, where the duty calls for one.
func (j *indexJob) noteReducer(s *sheet, u indexUnit) {
	switch {
	case j.CamAngleDeg == 0:
	case !u.TakesReducer():
		s.note("The catalog shows no reducer with clutch and brake for this size: the motor itself must stop in the dwell.")
	default:
		s.orderNote("The reducer with clutch and brake is left out of the order: the catalog does not say which frame goes with this size.")
	}
}
