package selection

import (
	"cmp"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/sizing"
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

func (j *linearJob) rackLife(p *catalog.RollerPinion) (rollerLife, error) {
	mean, errMean := sizing.RackDrive{ForceN: j.meanByTurnsN, SpeedMPerS: j.loads.MeanSpeedMPerS, LeadMM: p.LeadMM}.Pinion()
	l, err := j.rollerLife(p, p.RatedTorqueNm, mean.TorqueNm, mean.SpeedRPM, j.ServiceFactor)
	return l, cmp.Or(errMean, err)
}

func (j *linearJob) judgeRollerRacks(r *Result) error {
	racks, explain := rollerRacks(), j.explainRollerRack
	for row := range racks {
		rack, p := &racks[row], &racks[row].pinion
		l, err := j.rackLife(p)
		if err != nil {
			return err
		}
		lifeH := catalog.Known(l.hours)
		r.check(checkPeakForce, j.loads.TotalForceN, p.RatedForceN)
		if rack.Vendor == catalog.RAS {
			r.check(checkSpeed, j.SpeedMPerS, ras.MaxRackSpeedMPerS)
		}
		r.checkGiven(checkStopForce, j.EStopForceN, catalog.Known(p.StaticForceN))
		j.checkOptions(r, lifeH, p.Finishes, rack.Finishes)
		r.add(Candidate{Vendor: rack.Vendor, Series: "CRA", Model: rack.Model, LifeH: lifeH, explain: explain, row: row})
	}
	return nil
}

func (j *linearJob) explainRollerRack(row int, s *sheet) {
	rack := &rollerRacks()[row]
	p, isKamo := &rack.pinion, rack.Vendor == catalog.Kamo
	l, _ := j.rackLife(p) // judging has shown that it succeeds

	s.source = rack.Vendor.Name() + ", rack selection"
	s.step("total_force_n", "Total load", j.loads.TotalForceN, "F = fw·Fp", "# × #", j.ServiceFactor, j.loads.PeakForceN)
	s.citeIf(isKamo, "kamo-total-load")
	s.given("rated_force_n", "Rated dynamic load", "", p.RatedForceN)
	s.citeIf(!isKamo, "ras-rack-example")

	s.source = rack.Vendor.Name() + ", life calculation"
	s.meanByRevolutions("mean_force_n", "Mean force, by revolutions", "F", j.meanByTurnsN, j.phases)
	s.step("mean_torque_nm", "Mean torque", l.service.Load, "Tm = Fm·lead/2π", "# × #/(2 × π)", j.meanByTurnsN, p.LeadMM/1000)
	s.step("mean_pinion_rpm", "Mean speed of the pinion", l.service.Speed, "Nm = 60·vm/lead", "60 × #/#", j.loads.MeanSpeedMPerS, p.LeadMM/1000)
	l.show(s)
	j.showDistance(s, l.hours)

	j.showPinion(s, p.LeadMM)
	if isKamo {
		j.showBacklash(s, p, kamo.RackTolerances())
	} else {
		j.showBacklash(s, p, ras.RackTolerances())
	}
	j.orderRollerRack(s, rack, j.planRacks(s, rack.Lengths, rack.PitchMM, p.LeadMM))
}
