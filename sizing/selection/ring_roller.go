package selection

import (
	"cmp"
	"math"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
)

// rollerRing is a Kamo or RAS ring with its pinion.
type rollerRing struct {
	catalog.RollerRing
	pinion catalog.RollerPinion
	stopNm float64 // the lower of the ring's and the pinion's static torque, at the ring
}

var rollerRings = sync.OnceValue(func() (all []rollerRing) {
	for _, ring := range kamo.Rings() {
		pinion, _ := kamo.LookupPinion(ring.Frame)
		all = append(all, rollerRing{ring, pinion, min(ring.StaticTorqueNm, ring.Ratio*pinion.StaticTorqueNm)})
	}
	pinionStaticNm := map[int]float64{}
	for _, detail := range ras.PinionDetails() {
		pinionStaticNm[detail.Frame], _ = detail.RingStaticTorqueNm.Value()
	}
	for _, ring := range ras.Rings() {
		pinion, _ := ras.LookupPinion(ring.Frame)
		all = append(all, rollerRing{ring, pinion, min(ring.StaticTorqueNm, ring.Ratio*pinionStaticNm[ring.Frame])})
	}
	return all
})

// segmentPlan is the pieces that make up a ring or an arc.
type segmentPlan struct {
	main, end   int // counts of K1 and K2
	closed      bool
	usableDeg   float64
	inertiaKgM2 float64
}

func (p segmentPlan) joints() int {
	if p.closed {
		return p.main
	}
	return p.main + p.end - 1
}

// planSegments finds the shortest run of segments that serves an arc. An open
// run loses a tooth at each end, and an end segment needs a main one to join.
func planSegments(ring *catalog.RollerRing, arcDeg float64) segmentPlan {
	main := ring.Segments[0]
	circle := int(math.Round(360 / main.AngleDeg))
	if arcDeg > 0 {
		toothDeg := 360 / float64(ring.Teeth)
		for n := 1; n < circle; n++ {
			plan := segmentPlan{main: n, usableDeg: float64(n)*main.AngleDeg - 2*toothDeg, inertiaKgM2: float64(n) * main.InertiaKgM2}
			if plan.usableDeg*roundOff < arcDeg && len(ring.Segments) > 1 {
				// The listed angle is rounded; the segment has whole teeth.
				end := ring.Segments[1]
				plan.end = 1
				plan.usableDeg += math.Round(end.AngleDeg/toothDeg) * toothDeg
				plan.inertiaKgM2 += end.InertiaKgM2
			}
			if plan.usableDeg*roundOff >= arcDeg {
				return plan
			}
		}
	}
	return segmentPlan{main: circle, closed: true, usableDeg: 360, inertiaKgM2: float64(circle) * main.InertiaKgM2}
}

type rollerRingWork struct {
	plan  segmentPlan
	loads sizing.RotaryLoads
	life  rollerLife
}

func (j *rotaryJob) rollerWork(ring *rollerRing) (w rollerRingWork, err error) {
	var errLoads error
	w.plan = planSegments(&ring.RollerRing, j.ArcDeg)
	w.loads, errLoads = j.loadsWith(w.plan.inertiaKgM2, 0)
	phases := j.phases(w.loads)
	mean, errMean := life.MeanLoad(phases[:])
	w.life, err = j.rollerLife(&ring.pinion, ring.RatedTorqueNm, mean, j.meanRPM*ring.Ratio, j.ServiceFactor)
	return w, cmp.Or(errLoads, errMean, err)
}

func (j *rotaryJob) judgeRollerRings(r *Result) error {
	rings, explain := rollerRings(), j.explainRollerRing
	for row := range rings {
		ring := &rings[row]
		w, err := j.rollerWork(ring)
		if err != nil {
			return err
		}
		lifeH := catalog.Known(w.life.hours)
		r.check(checkPeakTorque, w.loads.TotalTorqueNm, ring.RatedTorqueNm)
		if ring.Vendor == catalog.RAS {
			r.check(checkShaftSpeed, j.SpeedRPM, ras.MaxRingSpeedRPM)
		}
		r.checkGiven(checkStopTorque, j.EStopTorqueNm, catalog.Known(ring.stopNm))
		j.checkOptions(r, lifeH, ring.pinion.Finishes, ring.Finishes)
		r.add(Candidate{Vendor: ring.Vendor, Series: ring.Series, Model: ring.Model, LifeH: lifeH, explain: explain, row: row})
	}
	return nil
}

func (j *rotaryJob) explainRollerRing(row int, s *sheet) {
	ring := &rollerRings()[row]
	p, isKamo := &ring.pinion, ring.Vendor == catalog.Kamo
	w, _ := j.rollerWork(ring) // judging has shown that it succeeds

	s.source = ring.Vendor.Name() + ", ring selection: second pass"
	s.given("ratio", "Ratio", "i", ring.Ratio)
	s.given("centre_distance_mm", "Centre distance", "", ring.CentreDistanceMM)
	s.given("rated_torque_nm", "Rated dynamic torque", "T0", ring.RatedTorqueNm)
	s.citeIf(isKamo, "kamo-ring-labels")
	s.citeIf(ring.Model == "CGA2510A-C30", "ras-ring-example")
	if j.EStopTorqueNm > 0 {
		s.given("static_torque_nm", "Static torque: the lower of the ring's and i × the pinion's", "", ring.stopNm)
		s.citeIf(!isKamo, "ras-static-torque")
	}
	j.showInertia(s, w.loads, w.plan.inertiaKgM2)
	s.citeIf(ring.Model == "CGA4012A-C36", "ras-inertia-4012")
	j.showTorques(s, w.loads, "with")

	s.source = ring.Vendor.Name() + ", life calculation"
	s.meanByRevolutions("mean_torque_nm", "Mean torque at the ring, by revolutions", "T", w.life.service.Load, j.phases(w.loads))
	s.step("mean_pinion_rpm", "Mean speed of the pinion", w.life.service.Speed, "Nm = nm·i", "# × #", j.meanRPM, ring.Ratio)
	w.life.show(s)

	angle, _ := p.MaxPressureAngleDeg.Value() // RAS gives none, and then there is no radial load
	j.showPinion(s, w.loads, ring.Vendor, sizing.RingDrive{Ratio: ring.Ratio, PinionDiameterMM: ring.PinionPitchDiameterMM, PressureAngleDeg: angle})
	if isKamo {
		j.showBacklash(s, p, kamo.RingTolerances())
	} else {
		j.showBacklash(s, p, ras.RingTolerances())
	}
	if ring.Series == "RGD" {
		j.showSegments(s, ring, w.plan)
	}
	if speed := math.Pi * ring.PitchDiameterMM * j.SpeedRPM / 60000; speed > kamo.AdvertisedSpeedMPerS {
		s.note("The teeth run at %s m/s, above the %d m/s named for racks: have %s confirm it.", num(speed), kamo.AdvertisedSpeedMPerS, ring.Vendor.Name())
	}
	j.orderRollerRing(s, ring, w.plan)
}

func (j *rotaryJob) showSegments(s *sheet, ring *rollerRing, plan segmentPlan) {
	s.source = "Kamo, split rings"
	s.given("segments", "Segments", "", float64(plan.main+plan.end))
	s.given("usable_arc_deg", "Usable arc", "", plan.usableDeg)
	if plan.end > 0 {
		s.note("The short segment goes at the clockwise end of the arc.")
	}
	grade, listed := kamo.LookupAccuracy(ring.Frame, j.grade())
	a, err := sizing.JoinedRing{AccuracyUM: grade.TransmissionUM, Joints: plan.joints(), PitchDiameterMM: ring.PitchDiameterMM}.Accuracy()
	if listed && err == nil {
		s.step("accuracy_um", "Transmission accuracy, ±", a.ErrorUM, "e = e0 + 10·joints", "# + 10 × #", grade.TransmissionUM, float64(plan.joints()))
		s.step("accuracy_arcsec", "The same as an angle, ±", a.ErrorArcsec, "1296·e/(π·D)", "1296 × #/(π × #)", a.ErrorUM, ring.PitchDiameterMM)
	}
}
