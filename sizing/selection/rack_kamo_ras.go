package selection

import (
	"cmp"
	"math"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// rollerRack is a Kamo or RAS rack with its pinion.
type rollerRack struct {
	catalog.RollerRack
	pinion catalog.RollerPinion
}

var rollerRacks = sync.OnceValue(func() (all []rollerRack) {
	for _, rack := range kamo.Racks() {
		pinion, _ := kamo.LookupPinion(rack.Frame)
		all = append(all, rollerRack{rack, pinion})
	}
	for _, rack := range ras.Racks() {
		pinion, _ := ras.LookupPinion(rack.Frame)
		all = append(all, rollerRack{rack, pinion})
	}
	return all
})

func (j *rackJob) rollerMesh(p *catalog.RollerPinion) mesh {
	m := rackMesh(p.LeadMM, p.InertiaKgM2)
	m.jamNm, m.stopFactor = p.StaticTorqueNm, j.mountingFactor()
	m.stopRating = catalog.Known(p.StaticForceN * j.keywayShare(p))
	return m
}

func (j *rackJob) rackLife(p *catalog.RollerPinion) (rollerLife, error) {
	mean, errMean := sizing.RackDrive{ForceN: j.meanByTurnsN, SpeedMPerS: j.MeanSpeed(), LeadMM: p.LeadMM}.Pinion()
	l, err := j.rollerLife(p, p.RatedTorqueNm, mean.TorqueNm, mean.SpeedRPM)
	return l, cmp.Or(errMean, err)
}

func (j *rackJob) judgeRollerRacks(r *Result) error {
	racks, explain, fset := rollerRacks(), j.explainRollerRack, j.mountingFactor()
	for row := range racks {
		rack, p := &racks[row], &racks[row].pinion
		if r.passesOver(rack.Vendor, rack.Model) || j.named.skipsRoller(p.Model, rack.Model, 0) {
			continue
		}
		l, err := j.rackLife(p)
		share := j.keywayShare(p)
		r.check(checkPeakForce, j.totalN()*fset, p.RatedForceN*share)
		if rack.Vendor == catalog.RAS {
			r.check(checkSpeed, j.TopSpeed, ras.MaxRackSpeedMPerS)
		} else {
			checkKamoSpeed(r, j.TopSpeed)
		}
		j.checkRollerOptions(r, p, rack.Finishes)
		r.failIf(j.bottomTaps && (!rack.BottomTaps || differs(j.named.rack.Holes, "Y")), checkBottomTaps)
		r.unratedIf(j.slackRope, checkRope)
		j.checkNamedRun(r, rack)
		c := Candidate{Vendor: rack.Vendor, Series: "CRA", Model: rack.Model, explain: explain, row: row}
		if err := cmp.Or(err, j.settle(r, c, j.rollerMesh(p), l.partLife)); err != nil {
			return err
		}
	}
	return nil
}

func (j *rackJob) explainRollerRack(row int, s *sheet) {
	rack := &rollerRacks()[row]
	p, isKamo := &rack.pinion, rack.Vendor == catalog.Kamo
	l, _ := j.rackLife(p) // judging has shown that it succeeds

	s.source = rack.Vendor.Name() + ", rack selection"
	j.showTotalForce(s, rack.Vendor)
	s.given("rated_force_n", "Rated dynamic load", "", p.RatedForceN)
	s.citeIf(!isKamo, "ras-rack-example")
	if share := j.keywayShare(p); share < 1 {
		s.step("keyway_force_n", "The same, on a shaft with a keyway", share*p.RatedForceN,
			"", "# × #", share, p.RatedForceN)
		s.cite("kamo-keyway")
	}

	s.source = rack.Vendor.Name() + ", life calculation"
	j.showMean(s, "mean_force_n", "Mean force, by revolutions", "F", j.meanByTurnsN, cycle.ByRevolutions, cycle.Own{})
	s.step("mean_torque_nm", "Mean torque", l.service.Load,
		"Tm = Fm·lead/2π", "# × #/(2 × π)", j.meanByTurnsN, p.LeadMM/1000)
	j.showMeanRPM(s, p.LeadMM)
	j.showRollerLife(s, l)
	j.showDistance(s, l.partLife)

	if angle, listed := p.MaxPressureAngleDeg.Value(); listed { // RAS gives none
		s.source = ""
		s.step("radial_force_n", "Peak radial load on the pinion and the guides",
			j.totalN()*math.Tan(angle*radPerDeg), "Fr = F·tan α", "# × tan #°", j.totalN(), angle)
	}
	j.showPinion(s, p.LeadMM, j.rollerMesh(p))
	s.source = rack.Vendor.Name() + ", accuracy"
	if isKamo {
		grade, listed := kamo.LookupAccuracy(rack.Frame, j.gradeJudged())
		s.figure("accuracy_um", "Transmission accuracy, ±", "", knownIf(listed, grade.TransmissionUM))
		j.showBacklash(s, p, kamo.RackTolerances())
	} else {
		s.given("accuracy_um", "Total pitch error over a metre", "", j.rasAccuracy().RackTotalPitchUM)
		j.showBacklash(s, p, ras.RackTolerances())
	}
	j.orderRollerRack(s, rack, j.planRacks(s, rack.Lengths, rack.PitchMM, p.LeadMM))
}

// mostInOneCode is the largest count that a rack's code takes.
const mostInOneCode = 999

func (j *rackJob) orderRollerRack(s *sheet, rack *rollerRack, plan rackPlan) {
	finish, _ := finishOf(j.mateFinish(), rack.Finishes)
	code, options := modelCode[partno.RollerRack](rack.Model), ", "+finish.Name
	code.Finish, code.Grade, code.Holes = finish.Digit, j.grade(), "F"
	if j.bottomTaps && rack.BottomTaps {
		code.Holes, options = "Y", options+", bottom taps"
	}
	j.orderRollerPinion(s, &rack.pinion)
	// Kamo's code holds a whole run; RAS's has one length and no count.
	if n := plan.pieces(); rack.Vendor == catalog.Kamo && n > 1 && n <= mostInOneCode {
		for i, r := range plan {
			code.Pieces[i] = partno.Piece{LengthMM: r.lengthMM, Count: r.count}
		}
		s.buy(int(j.pinions), code, counted(n, "rack")+options)
	} else {
		for _, r := range plan {
			code.Pieces[0].LengthMM = r.lengthMM
			s.buy(r.count*int(j.pinions), code, "rack"+options)
		}
	}
	if plan.pieces() > 1 {
		s.citeIf(rack.Vendor == catalog.RAS, "ras-rack-counts")
		s.buyModel(1, rack.Jig, "joining jig")
	}
}
