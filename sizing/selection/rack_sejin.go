package selection

import (
	"cmp"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
)

// sejinRack is a CRP rack with its pinion.
type sejinRack struct {
	sejin.Rack
	pinion sejin.Pinion
}

var sejinRacks = sync.OnceValue(func() (all []sejinRack) {
	for _, rack := range sejin.Racks() {
		pinion, _ := sejin.LookupPinion(rack.Size)
		all = append(all, sejinRack{rack, pinion})
	}
	return all
})

type sejinRackWork struct {
	peak, mean sizing.MeshForces
	row        sejin.SpeedRating // for the mean speed
	listed     bool              // whether the table reaches the mean speed
	rating     life.Rating
	hours      float64
}

func rackSpeed(p *sejin.Pinion, row sejin.SpeedRating) float64 {
	return row.SpeedRPM * p.LeadMM / 60000
}

func (j *linearJob) sejinWork(p *sejin.Pinion) (w sejinRackWork, err error) {
	var errPeak, errMean error
	w.peak, errPeak = sizing.DesignForce(j.loads.PeakForceN, j.ServiceFactor, p.RackPressureAngleDeg)
	w.mean, errMean = sizing.DesignForce(j.meanByTimeN, j.ServiceFactor, p.RackPressureAngleDeg)
	w.row, w.listed = sejinRow(p, 60000*j.loads.MeanSpeedMPerS/p.LeadMM)
	w.rating = life.Rating{Load: p.Rated.ForceN, Speed: rackSpeed(p, p.Rated), LifeH: p.RatedLife.LifeH}
	w.hours, err = life.Hours(w.rating, life.Service{Load: w.mean.DesignN, Speed: j.loads.MeanSpeedMPerS})
	return w, cmp.Or(errPeak, errMean, err)
}

func (j *linearJob) judgeSejinRacks(r *Result) error {
	racks, explain := sejinRacks(), j.explainSejinRack
	for row := range racks {
		p := &racks[row].pinion
		w, err := j.sejinWork(p)
		if err != nil {
			return err
		}
		lifeH := catalog.Known(w.hours)
		r.check(checkPeakForce, w.peak.DesignN, p.AccelForceN)
		r.checkFigure(checkMeanForce, w.mean.DesignN, knownIf(w.listed, w.row.ForceN))
		r.check(checkSpeed, j.SpeedMPerS, rackSpeed(p, sejinTopRow(p)))
		r.checkGiven(checkStopForce, j.stopDesignForce(w), catalog.Known(p.StopForceN))
		j.checkOptions(r, lifeH, nil, nil)
		r.add(Candidate{Vendor: catalog.Sejin, Series: "CRP", Model: p.Model, LifeH: lifeH, explain: explain, row: row})
	}
	return nil
}

// stopDesignForce is the emergency-stop force normal to the tooth, as Sejin
// takes every force, but without the service factor.
func (j *linearJob) stopDesignForce(w sejinRackWork) float64 {
	return j.EStopForceN * w.peak.DesignN / j.loads.TotalForceN
}

func (j *linearJob) explainSejinRack(row int, s *sheet) {
	rack := &sejinRacks()[row]
	p, l := &rack.pinion, j.loads
	w, _ := j.sejinWork(p) // judging has shown that it succeeds
	angle := p.RackPressureAngleDeg

	s.source = "Sejin, CRP selection"
	s.step("peak_design_force_n", "Peak design force", w.peak.DesignN, "Fd = Sf·Fp/cos α", "# × #/cos #°", j.ServiceFactor, l.PeakForceN, angle)
	s.step("mean_force_n", "Mean force, by time", j.meanByTimeN,
		"Fm = ((t1·F1^(10/3) + t2·F2^(10/3) + t3·F3^(10/3)) / (t1 + t2 + t3))^0.3", "((# × #^(10/3) + # × #^(10/3) + # × #^(10/3)) / #)^0.3",
		j.AccelS, l.AccelForceN, j.SteadyS, l.SteadyForceN, j.DecelS, l.DecelForceN, j.AccelS+j.SteadyS+j.DecelS)
	s.cite("sejin-mean-exponent")
	s.step("mean_design_force_n", "Mean design force", w.mean.DesignN, "Fdm = Sf·Fm/cos α", "# × #/cos #°", j.ServiceFactor, j.meanByTimeN, angle)
	s.figure("listed_speed_m_s", "First listed speed at or above the mean", "", knownIf(w.listed, rackSpeed(p, w.row)))
	s.step("radial_force_n", "Mean radial load on the guides", w.mean.RadialN, "Fdr = Fdm·sin α", "# × sin #°", w.mean.DesignN, angle)
	if j.EStopForceN > 0 {
		s.step("estop_design_force_n", "Emergency-stop design force", j.stopDesignForce(w), "Fs/cos α", "#/cos #°", j.EStopForceN, angle)
	}
	s.step("life_h", "Life", w.hours, "Lh = L0·(v0/vm)·(F0/Fdm)^(10/3)", "# × (#/#) × (#/#)^(10/3)",
		w.rating.LifeH, w.rating.Speed, l.MeanSpeedMPerS, w.rating.Load, w.mean.DesignN)
	j.showDistance(s, w.hours)

	j.showPinion(s, p.LeadMM)
	j.orderSejinRack(s, rack, j.planRacks(s, rack.Lengths, rack.PitchMM, p.LeadMM))
}
