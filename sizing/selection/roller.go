package selection

import (
	"math"
	"slices"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

const (
	radPerDeg = math.Pi / 180
	radPerRPM = math.Pi / 30
)

// rollerJob is what the judging of racks and of rings have in common.
type rollerJob struct {
	axis
	reverses  bool         // the load goes to and fro, or may
	showLoads func(*sheet) // how the duty's kind came by the cycle
	named     namedParts

	curve  []sizing.MotorPoint
	room   []sizing.ShaftPhase // which judging uses for each part in turn; a sheet must not touch it
	judged []Candidate         // of all vendors, however the result is narrowed later
}

// checksEach is a guess at a candidate's checks, for reserving room.
func (j *rollerJob) checksEach(always int) int {
	for _, asked := range [...]float64{j.stopLoad, j.LifeH, j.LifeCycles, j.LifeRunningH} {
		if asked > 0 {
			always++
		}
	}
	return always
}

// partLife is a rating life in hours of motion.
type partLife struct {
	hours float64
	// atMost marks a life on the most favourable value of an unknown figure. It
	// can prove a failure but not a pass.
	atMost bool
}

func (j *rollerJob) lifeCycles(l partLife) float64   { return 3600 * l.hours / j.MotionS }
func (j *rollerJob) lifeRunningH(l partLife) float64 { return l.hours * j.TimeS / j.MotionS }

func (j *rollerJob) checkLife(r *Result, l partLife) {
	for _, k := range [...]struct {
		name        string
		wanted, has float64
	}{
		{checkLife, j.LifeH, l.hours},
		{checkLifeCycles, j.LifeCycles, j.lifeCycles(l)},
		{checkLifeRunning, j.LifeRunningH, j.lifeRunningH(l)},
	} {
		r.checkGiven(k.name, k.wanted, knownIf(!l.atMost || over(k.wanted, k.has), k.has))
	}
}

// settle makes the checks that every rack and ring has, and adds the part to the result.
func (j *rollerJob) settle(r *Result, c Candidate, m mesh, l partLife) (err error) {
	j.checkLife(r, l)
	c.ratio, err = j.checkDrive(r, m)
	c.LifeH, c.underTurn = knownIf(!l.atMost, l.hours), j.underTurn(m)
	r.add(c)
	return err
}

// showLife writes the life by a vendor's formula, and then in the cycle's terms.
func (j *rollerJob) showLife(s *sheet, l partLife, formula, numbers string, operands ...float64) {
	if l.atMost {
		s.step("most_life_h", "Life at the most, in motion", l.hours, formula, numbers, operands...)
		return
	}
	s.step("life_h", "Life in motion", l.hours, formula, numbers, operands...)
	if !j.OneMove { // a lone move tells neither the whole cycle nor its dwells
		s.step("life_cycles", "Life in cycles", j.lifeCycles(l), "3600·Lh/tm", "3600 × #/#", l.hours, j.MotionS)
		s.step("life_running_h", "Life in running time, dwells included", j.lifeRunningH(l),
			"Lh·tc/tm", "# × #/#", l.hours, j.TimeS, j.MotionS)
	}
}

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

// turns is how far a pinion turns before it goes back.
func (j *rollerJob) turns(m mesh) float64 { return j.Swing() / m.PerRad / (2 * math.Pi) }

func (j *rollerJob) underTurn(m mesh) bool { return j.reverses && j.turns(m)*roundOff < 1 }

func (j *rollerJob) showTurns(s *sheet, m mesh) {
	if !j.reverses {
		return
	}
	s.source = ""
	s.given("pinion_turns", "Mean turns of the pinion before it goes back", "", j.turns(m))
	if j.underTurn(m) {
		s.note("This pinion goes back after %s of a turn, so its life is shorter than the formula gives.",
			brief(j.turns(m)))
	}
}

// warn gives the warnings that racks and rings share.
func (j *rollerJob) warn(s *sheet) {
	stopField := j.terms.stopField
	s.warnRaisedFactor(j.givenFactor)
	if j.factor() == j.givenFactor { // a factor that was raised has its warning already
		s.warnFactor(j.givenFactor, catalog.Kamo, kamo.ServiceFactors())
		s.warnFactor(j.givenFactor, catalog.RAS, ras.ServiceFactors())
	}
	s.warnFactor(j.givenFactor, catalog.Sejin, sejin.ServiceFactors())
	if j.Mounting == catalog.AllowableMounting && s.concerns(catalog.Sejin) {
		s.note("Sejin has no factor for a looser mounting: its ratings and lives hold only within its own tolerances.")
	}
	if j.PinionFixing == "key" && !j.Keyway && (s.concerns(catalog.Kamo) || s.concerns(catalog.RAS)) {
		s.note("pinion_fixing is for Sejin. If a Kamo or RAS pinion would sit on the same keyed shaft, set keyway.")
	}
	if j.DryRunning {
		s.note("Without lubricant the life is shorter, by how much no catalog says. " +
			"Sejin supplies for it on request; Kamo asks for grease.")
	}
	if slices.ContainsFunc(s.of.Best(), func(c Candidate) bool { return c.underTurn }) {
		s.note("The move is under one turn of the pinion. Going to and fro, the same rollers take every move, " +
			"so the life is shorter than given: ask the vendor.")
	}
	if peak := j.Peak(cycle.Own{}).Size(); j.stopLoad > 0 && j.stopLoad < peak {
		s.note("%s is below the %s of ordinary running.", s.typed(stopField), s.quantity(peak, stopField))
	}
	s.uncheckedIf(j.stopLoad == 0 && j.Drive.BrakeTorqueNm == 0, j.terms.stopCheck, stopField)
	s.uncheckedIf(j.LifeH == 0 && j.CycleLife == CycleLife{}, checkLife, "life_h")
	j.warnOfDrive(s)
}

var sejinShapes = sync.OnceValue(sejin.Shapes)

// sejinRow returns the first listed speed at or above a pinion speed. Past the
// table it returns the last row and false.
func sejinRow(p *sejin.Pinion, rpm float64) (sejin.SpeedRating, bool) {
	if row, ok := p.RatingAt(rpm / roundOff); ok {
		return row, true
	}
	return sejinTopRow(p), false
}

func sejinTopRow(p *sejin.Pinion) sejin.SpeedRating { return p.Ratings[len(p.Ratings)-1] }

// knownIf is v where there is a figure, and unknown otherwise.
func knownIf(known bool, v float64) catalog.Figure {
	if known {
		return catalog.Known(v)
	}
	return catalog.Figure{}
}

// ifGiven is for a figure whose 0 means that there is none.
func ifGiven(v float64) catalog.Figure { return knownIf(v > 0, v) }

// tidy drops the last bits of a sum of millimetres or degrees, which might
// otherwise cost a tooth.
func tidy(v float64) float64 { return math.Round(v*1e6) / 1e6 }
