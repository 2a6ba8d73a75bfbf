package selection

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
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

// tidy drops the last bits of a sum of millimetres or degrees, which might
// otherwise cost a tooth.
func tidy(v float64) float64 { return math.Round(v*1e6) / 1e6 }
