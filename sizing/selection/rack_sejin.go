package selection

import (
	"cmp"
	"math"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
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
	life       partLife
}

func rackSpeed(p *sejin.Pinion, row sejin.SpeedRating) float64 {
	return row.SpeedRPM * p.LeadMM / 60000
}

func (j *rackJob) sejinWork(p *sejin.Pinion) (w sejinRackWork, err error) {
	var errPeak, errMean error
	w.peak, errPeak = sizing.DesignForce(j.peakN, j.factor(), p.RackPressureAngleDeg)
	w.mean, errMean = sizing.DesignForce(j.meanByTimeN, j.factor(), p.RackPressureAngleDeg)
	w.row, w.listed = sejinRow(p, j.meanRPM(p.LeadMM))
	w.rating = life.Rating{Load: p.Rated.ForceN, Speed: rackSpeed(p, p.Rated), LifeH: p.RatedLife.LifeH}
	w.life.hours, err = life.Hours(w.rating, life.Service{Load: w.mean.DesignN, Speed: j.MeanSpeed()})
	w.life.atMost = j.DryRunning
	return w, cmp.Or(errPeak, errMean, err)
}

// sejinMesh takes a stop's force normal to the tooth, as Sejin takes every force, but without the service factor.
func (j *rackJob) sejinMesh(p *sejin.Pinion) mesh {
	m := rackMesh(p.LeadMM, j.sejinPinionKgM2(p))
	m.jamNm, m.stopRating = p.StopTorqueNm, catalog.Known(p.StopForceN)
	m.stopFactor = 1 / math.Cos(p.RackPressureAngleDeg*radPerDeg)
	return m
}

func (j *rackJob) judgeSejinRacks(r *Result) error {
	racks, explain := sejinRacks(), j.explainSejinRack
	for row := range racks {
		p := &racks[row].pinion
		if r.passesOver(catalog.Sejin, p.Model) || j.named.skipsSejin("", p.Size, 0) {
			continue
		}
		w, err := j.sejinWork(p)
		r.check(checkPeakForce, w.peak.DesignN, p.AccelForceN)
		r.checkFigure(checkMeanForce, w.mean.DesignN, knownIf(w.listed, w.row.ForceN))
		r.check(checkSpeed, j.TopSpeed, rackSpeed(p, sejinTopRow(p)))
		if j.DryRunning {
			r.checkFigure(checkDrySpeed, j.TopSpeed, drySpeedLimit(j.TopSpeed))
		}
		j.checkSejinOptions(r, p.Size)
		r.unratedIf(j.bottomTaps, checkBottomTaps)
		r.unratedIf(j.slackRope, checkRope)
		c := Candidate{Vendor: catalog.Sejin, Series: "CRP", Model: p.Model, explain: explain, row: row}
		if err := cmp.Or(err, j.settle(r, c, j.sejinMesh(p), w.life)); err != nil {
			return err
		}
	}
	return nil
}

// drySpeedLimit is unknown between the speed that Sejin allows without lubricant
// and the most that it may agree to.
func drySpeedLimit(speedMPerS float64) catalog.Figure {
	if speedMPerS <= sejin.DrySpeedMPerS*roundOff {
		return catalog.Known(sejin.DrySpeedMPerS)
	}
	return knownIf(over(speedMPerS, sejin.MaxDrySpeedMPerS), sejin.MaxDrySpeedMPerS)
}

func (j *rackJob) explainSejinRack(row int, s *sheet) {
	rack := &sejinRacks()[row]
	p := &rack.pinion
	w, _ := j.sejinWork(p) // judging has shown that it succeeds
	angle := p.RackPressureAngleDeg

	s.source = "Sejin, CRP selection"
	s.step("peak_design_force_n", "Peak design force", w.peak.DesignN, "Fd = Sf·Fp/cos α", "# × #/cos #°",
		j.factor(), j.peakN, angle)
	j.showMean(s, "mean_force_n", "Mean force, by time", "F", j.meanByTimeN, cycle.ByTimeInMotion, cycle.Own{})
	s.cite("sejin-mean-exponent")
	s.step("mean_design_force_n", "Mean design force", w.mean.DesignN, "Fdm = Sf·Fm/cos α", "# × #/cos #°",
		j.factor(), j.meanByTimeN, angle)
	s.figure("listed_speed_m_s", "First listed speed at or above the mean", "", knownIf(w.listed, rackSpeed(p, w.row)))
	if j.DryRunning {
		s.given("dry_speed_m_s", "Top speed without lubricant, unless Sejin agrees to more", "", sejin.DrySpeedMPerS)
		s.cite("sejin-dry-speed")
	}
	s.step("radial_force_n", "Mean radial load on the guides", w.mean.RadialN,
		"Fdr = Fdm·sin α", "# × sin #°", w.mean.DesignN, angle)
	s.step("peak_radial_force_n", "Peak radial load on the guides", w.peak.RadialN,
		"Fd·sin α", "# × sin #°", w.peak.DesignN, angle)
	j.showLife(s, w.life, "Lh = L0·(v0/vm)·(F0/Fdm)^(10/3)", "# × (#/#) × (#/#)^(10/3)",
		w.rating.LifeH, w.rating.Speed, j.MeanSpeed(), w.rating.Load, w.mean.DesignN)
	j.showDistance(s, w.life)
	s.given("accuracy_um", "Positioning accuracy, ±", "", p.AccuracyUM)

	m := j.sejinMesh(p)
	if stopN := j.showPinion(s, p.LeadMM, m); stopN > 0 {
		s.source = "Sejin, CRP selection"
		s.step("estop_design_force_n", "Emergency-stop design force", stopN*m.stopFactor,
			"Fs/cos α", "#/cos #°", stopN, angle)
	}
	j.orderSejinRack(s, rack, j.planRacks(s, rack.Lengths, rack.PitchMM, p.LeadMM))
}

func (j *rackJob) orderSejinRack(s *sheet, rack *sejinRack, plan rackPlan) {
	j.orderSejinPinion(s, rack.Size)
	for _, r := range plan {
		s.buy(r.count*int(j.pinions), partno.SejinRack{Size: rack.Size, Material: "S", LengthMM: r.lengthMM}, "rack")
	}
	if plan.pieces() > 1 {
		s.cite("sejin-cut-ends")
		s.orderNote("Ask Sejin for its joining jig, which has no order code.")
	}
}
