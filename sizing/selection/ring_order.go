package selection

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/partno"
)

func (j *ringJob) orderRollerRing(s *sheet, ring *rollerRing, plan segmentPlan) {
	code, item := modelCode[partno.RollerRing](ring.Model), "ring"
	if ring.Series == "RGD" {
		item = counted(plan.main+plan.end, "segment")
		for i, count := range []int{plan.main, plan.end} {
			if count > 0 {
				code.Segments[i] = partno.Segment{AngleDeg: int(math.Round(ring.Segments[i].AngleDeg)), Count: count}
			}
		}
	}
	if len(ring.Finishes) > 0 {
		finish, _ := finishOf(j.mateFinish(), ring.Finishes)
		code.Finish, code.Grade = finish.Digit, j.grade()
		item += ", " + finish.Name
	} else if j.grade() == catalog.PremiumGrade {
		s.orderNote("This ring's code has no grade: ask for the premium grade with the order.")
	}
	j.orderRollerPinion(s, &ring.pinion)
	s.buy(1, code, item)

	jigs := kamo.RingJigs()
	i := slices.IndexFunc(jigs, func(jig kamo.RingJig) bool { return jig.Frame == ring.Frame })
	if ring.Series != "RGD" || plan.joints() == 0 || i < 0 {
		return
	}
	jig := modelCode[partno.RingJig](jigs[i].Model)
	jig.Teeth = ring.Teeth
	if plan.closed {
		s.buy(plan.joints(), jig, "joining jig: a full circle is closed with one on every joint")
	} else {
		s.buy(1, jig, "joining jig")
	}
}

func (j *ringJob) orderSejinRing(s *sheet, ring *sejinRing) {
	j.orderSejinPinion(s, ring.Size)
	s.buyModel(1, ring.Model, "ring")
}
