package selection

import (
	"slices"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing"
)

// rollerLife is the life calculation that Kamo and RAS share.
type rollerLife struct {
	partLife
	rating  life.Rating
	service life.Service
}

func (j *rollerJob) rollerLife(p *catalog.RollerPinion, ratedNm, meanNm, pinionRPM float64) (l rollerLife, err error) {
	l.rating = life.Rating{Load: ratedNm, Speed: p.RatedLife.SpeedRPM, LifeH: p.RatedLife.LifeH}
	l.service = life.Service{
		Load: meanNm, Speed: pinionRPM, LoadFactor: j.factor(), InstallationFactor: j.mountingFactor(),
	}
	l.hours, err = life.Hours(l.rating, l.service)
	l.atMost = j.DryRunning
	return l, err
}

func (j *rollerJob) showRollerLife(s *sheet, l rollerLife) {
	r, v := l.rating, l.service
	j.showLife(s, l.partLife, "Lh = L0·(N0/Nm)·(T0/(fd·fset·Tm))^(10/3)", "# × (#/#) × (#/(# × # × #))^(10/3)",
		r.LifeH, r.Speed, v.Speed, r.Load, v.LoadFactor, v.InstallationFactor, v.Load)
	if turns, err := life.Revolutions(l.hours, v.Speed); err == nil && !l.atMost {
		s.step("life_revolutions", "Life in turns of the pinion", turns, "60·Nm·Lh", "60 × # × #", v.Speed, l.hours)
	}
}

// checkKamoSpeed leaves a part unrated above the speed that Kamo advertises. That
// is no limit, so below it there is no margin to give.
func checkKamoSpeed(r *Result, speedMPerS float64) {
	if over(speedMPerS, kamo.AdvertisedSpeedMPerS) {
		r.checkFigure(checkSpeed, speedMPerS, catalog.Figure{})
	}
}

// checkRollerOptions judges what the duty asks of a Kamo or RAS part besides strength.
func (j *rollerJob) checkRollerOptions(r *Result, p *catalog.RollerPinion, mate []catalog.Finish) {
	j.checkFinish(r, p.Finishes, mate)
	r.failIf(j.Grade == "premium" && j.gradeJudged() != catalog.PremiumGrade, checkGrade)
	r.unratedIf(j.Keyway && p.Vendor != catalog.Kamo, checkKeyway)
	r.unratedIf(j.DryRunning, checkDryRunning)
}

// keywayShare is the share of a pinion's ratings that holds on the duty's shaft.
func (o *RollerOptions) keywayShare(p *catalog.RollerPinion) float64 {
	if o.Keyway && p.Vendor == catalog.Kamo && clampsShaft()[p.Frame] {
		return kamo.KeywayFactor
	}
	return 1
}

// clampsShaft tells, by frame, the Kamo pinions that do not bolt to a flange.
var clampsShaft = sync.OnceValue(func() map[int]bool {
	clamps := map[int]bool{}
	for _, m := range kamo.PinionMountings() {
		clamps[m.Frame] = m.ShaftClamp
	}
	return clamps
})

// showMounted gives the load that a looser mounting makes of the peak.
func (j *rollerJob) showMounted(s *sheet, key string, vendor catalog.Vendor, load float64) {
	if fset := j.mountingFactor(); fset > 1 {
		s.step(key, "The same, with the mounting factor", load*fset, "× fset", "# × #", load, fset)
		s.citeIf(vendor == catalog.Kamo, "kamo-mounting-factor")
		s.citeIf(vendor == catalog.RAS, "ras-mounting-factor")
	}
}

// showBacklash gives the backlash with every mounting error at its limit.
func (j *rollerJob) showBacklash(s *sheet, p *catalog.RollerPinion, tolerances []catalog.MountingTolerance) {
	i := slices.IndexFunc(tolerances, func(t catalog.MountingTolerance) bool {
		return t.Frame == p.Frame && t.Mounting == catalog.AllowableMounting
	})
	if j.Mounting != catalog.AllowableMounting || i < 0 {
		return
	}
	t := tolerances[i]
	if backlash, err := sizing.MountingBacklash(t.TipMM, t.PinionRunoutMM); err == nil {
		s.source = p.Vendor.Name() + ", mounting precision"
		s.step("backlash_mm", "Backlash at the limits of mounting", backlash,
			"b = 0.8·(tips + run-out)", "0.8 × (# + #)", t.TipMM, t.PinionRunoutMM)
		s.note("The accuracy holds with the recommended mounting only.")
	}
}

func (j *rollerJob) rasAccuracy() ras.Accuracy {
	grades := ras.Accuracies()
	if grades[0].Grade == j.gradeJudged() {
		return grades[0]
	}
	return grades[1]
}

// orderRollerPinion names the finish, since one digit means different things at Kamo and RAS.
func (j *rollerJob) orderRollerPinion(s *sheet, p *catalog.RollerPinion) {
	finish, _ := finishOf(j.Finish, p.Finishes)
	code := modelCode[partno.RollerPinion](p.Model)
	code.Finish, code.Grade = finish.Digit, j.grade()
	s.buy(int(j.pinions), code, "pinion, "+finish.Name)
}
