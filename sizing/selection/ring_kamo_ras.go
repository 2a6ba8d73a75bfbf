package selection

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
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

type rollerRingWork struct {
	plan      segmentPlan
	planNamed bool
	mesh      mesh
	peakNm    float64
	life      rollerLife
}

func (j *ringJob) rollerWork(ring *rollerRing) (w rollerRingWork, err error) {
	w.plan, w.planNamed = j.segmentsFor(&ring.RollerRing)
	w.mesh.PerRad, w.mesh.PinionKgM2, w.mesh.jamNm = 1/ring.Ratio, ring.pinion.InertiaKgM2, ring.stopNm/ring.Ratio
	w.mesh.stopFactor = j.mountingFactor()
	w.mesh.stopRating = catalog.Known(j.onShaft(ring, ring.stopNm, ring.pinion.StaticTorqueNm))
	w.mesh.Own.InertiaKgM2 = w.plan.inertiaKgM2
	w.peakNm = j.Peak(w.mesh.Own).Size()
	mean, errMean := j.Mean(cycle.ByRevolutions, w.mesh.Own)
	w.life, err = j.rollerLife(&ring.pinion, ring.RatedTorqueNm, mean, j.meanRPM()*ring.Ratio)
	return w, cmp.Or(errMean, err)
}

// onShaft lowers a ring's rating to what its pinion's clamp holds on a keyway.
func (j *ringJob) onShaft(ring *rollerRing, ringNm, pinionNm float64) float64 {
	if share := j.keywayShare(&ring.pinion); share < 1 {
		return min(ringNm, share*ring.Ratio*pinionNm)
	}
	return ringNm
}

func (j *ringJob) toothSpeed(pitchDiameterMM float64) float64 {
	return j.TopSpeed * pitchDiameterMM / 2000
}

func (j *ringJob) judgeRollerRings(r *Result) error {
	rings, explain, fset := rollerRings(), j.explainRollerRing, j.mountingFactor()
	for row := range rings {
		ring, p := &rings[row], &rings[row].pinion
		if r.passesOver(ring.Vendor, ring.Model) || j.named.skipsRoller(p.Model, ring.Model, ring.Teeth) {
			continue
		}
		w, err := j.rollerWork(ring)
		r.check(checkPeakTorque, j.factor()*w.peakNm*fset, j.onShaft(ring, ring.RatedTorqueNm, p.RatedTorqueNm))
		if ring.Vendor == catalog.RAS {
			r.check(checkShaftSpeed, j.topRPM(), ras.MaxRingSpeedRPM)
		} else {
			checkKamoSpeed(r, j.toothSpeed(ring.PitchDiameterMM))
		}
		j.checkRollerOptions(r, p, ring.Finishes)
		if w.planNamed && !w.plan.closed {
			r.check(checkArc, j.arcDeg(), w.plan.usableDeg)
		}
		c := Candidate{Vendor: ring.Vendor, Series: ring.Series, Model: ring.Model, explain: explain, row: row}
		if err := cmp.Or(err, j.settle(r, c, w.mesh, w.life.partLife)); err != nil {
			return err
		}
	}
	return nil
}

func (j *ringJob) explainRollerRing(row int, s *sheet) {
	ring := &rollerRings()[row]
	p := &ring.pinion
	w, _ := j.rollerWork(ring) // judging has shown that it succeeds

	s.source = ring.Vendor.Name() + ", ring selection: second pass"
	j.showRatings(s, ring, w.mesh)
	s.given(keyRingInertia, "Inertia of the ring", "Jring", w.plan.inertiaKgM2)
	s.citeIf(ring.Model == "CGA4012A-C36", "ras-inertia-4012")
	j.showWithRing(s, w.mesh.Own)
	j.showMounted(s, "mounted_torque_nm", ring.Vendor, j.factor()*w.peakNm)

	s.source = ring.Vendor.Name() + ", life calculation"
	j.showMean(s, "mean_torque_nm", "Mean torque at the ring, by revolutions", "T", w.life.service.Load,
		cycle.ByRevolutions, w.mesh.Own)
	s.step("mean_pinion_rpm", "Mean speed of the pinion", w.life.service.Speed,
		"Nm = nm·i", "# × #", j.meanRPM(), ring.Ratio)
	j.showRollerLife(s, w.life)

	angle, _ := p.MaxPressureAngleDeg.Value() // RAS gives none, and then there is no radial load
	j.showPinion(s, w.peakNm, w.mesh, ring.Vendor,
		sizing.RingDrive{Ratio: ring.Ratio, PinionDiameterMM: ring.PinionPitchDiameterMM, PressureAngleDeg: angle})
	if ring.Series == "RGD" {
		j.showSegments(s, w)
	}
	if ring.Vendor == catalog.Kamo {
		j.showKamoAccuracy(s, ring, w.plan)
		j.showBacklash(s, p, kamo.RingTolerances())
		if j.Mounting == catalog.AllowableMounting {
			s.note("Kamo gives its estimate of backlash for racks only. Its use for a ring is ours.")
		}
	} else {
		s.source = "RAS, accuracy"
		s.given("accuracy_um", "Total pitch error over 500 mm", "", j.rasAccuracy().RingTotalPitchUM)
		j.showBacklash(s, p, ras.RingTolerances())
	}
	if speed := j.toothSpeed(ring.PitchDiameterMM); over(speed, kamo.AdvertisedSpeedMPerS) {
		s.note("The teeth run at %s m/s, above the %d m/s named for racks: have %s confirm it.",
			brief(speed), kamo.AdvertisedSpeedMPerS, ring.Vendor.Name())
	}
	j.orderRollerRing(s, ring, w.plan)
}

func (j *ringJob) showRatings(s *sheet, ring *rollerRing, m mesh) {
	p, isKamo := &ring.pinion, ring.Vendor == catalog.Kamo
	s.given("ratio", "Ratio", "i", ring.Ratio)
	s.given("ring_diameter_mm", "Pitch diameter of the ring", "", ring.PitchDiameterMM)
	s.given("outer_diameter_mm", "Outer diameter of the ring", "", ring.OuterDiameterMM)
	s.given("centre_distance_mm", "Centre distance", "", ring.CentreDistanceMM)
	s.given("rated_torque_nm", "Rated dynamic torque", "T0", ring.RatedTorqueNm)
	s.citeIf(isKamo, "kamo-ring-labels")
	s.citeIf(ring.Model == "CGA2510A-C30", "ras-ring-example")
	if share := j.keywayShare(p); share < 1 {
		s.step("keyway_torque_nm", "The same, on a shaft with a keyway",
			j.onShaft(ring, ring.RatedTorqueNm, p.RatedTorqueNm),
			"min(T0, 0.8·i·Tpinion)", "min(#, # × # × #)", ring.RatedTorqueNm, share, ring.Ratio, p.RatedTorqueNm)
		s.cite("kamo-keyway")
	}
	if j.stopLoad > 0 || j.Drive.BrakeTorqueNm > 0 {
		s.figure("static_torque_nm", "Static torque: the lower of the ring's and i × the pinion's", "", m.stopRating)
		s.citeIf(!isKamo, "ras-static-torque")
	}
}

func (j *ringJob) showSegments(s *sheet, w rollerRingWork) {
	s.source = "Kamo, split rings"
	s.given("arc_needed_deg", "Arc needed", "", j.arcDeg())
	s.given("segments", "Segments", "", float64(w.plan.main+w.plan.end))
	s.given("usable_arc_deg", "Usable arc", "", w.plan.usableDeg)
	if j.named.given && !w.planNamed {
		s.note("The code gives no segments, so it is judged with those that the arc needs.")
	}
	if w.plan.end > 0 {
		s.note("The short segment goes at the clockwise end of the arc.")
	}
}

func (j *ringJob) showKamoAccuracy(s *sheet, ring *rollerRing, plan segmentPlan) {
	joints := 0
	if ring.Series == "RGD" {
		joints = plan.joints()
	}
	grade, listed := kamo.LookupAccuracy(ring.Frame, j.gradeJudged())
	a, err := sizing.JoinedRing{
		AccuracyUM: grade.TransmissionUM, Joints: joints, PitchDiameterMM: ring.PitchDiameterMM,
	}.Accuracy()
	if listed && err == nil {
		s.source = "Kamo, accuracy"
		s.step("accuracy_um", "Transmission accuracy, ±", a.ErrorUM,
			"e = e0 + 10·joints", "# + 10 × #", grade.TransmissionUM, float64(joints))
		s.step("accuracy_arcsec", "The same as an angle, ±", a.ErrorArcsec,
			"1296·e/(π·D)", "1296 × #/(π × #)", a.ErrorUM, ring.PitchDiameterMM)
	}
}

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
