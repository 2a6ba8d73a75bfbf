package selection

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// rackJob judges every rack against a cycle.
type rackJob struct {
	rollerJob
	givenStrokeMM float64
	stopN         float64 // of the whole axis
	bottomTaps    bool
	slackRope     bool         // a counterweight cannot follow, so the forces are not all known
	showLoads     func(*sheet) // how the duty's kind came by the cycle

	peakN, meanByTurnsN, meanByTimeN float64 // on one pinion
}

func (j *rackJob) judge(r *Result) error {
	peak := j.Peak(cycle.Own{}).Size()
	byTurns, errTurns := j.Mean(cycle.ByRevolutions, cycle.Own{})
	byTime, errTime := j.Mean(cycle.ByTimeInMotion, cycle.Own{})
	j.peakN, j.meanByTurnsN, j.meanByTimeN = peak/j.pinions, byTurns/j.pinions, byTime/j.pinions
	j.named, j.reverses = partsOf(r.named), true

	r.explain = j.explain
	r.reserve(len(rollerRacks())+len(sejinRacks()), j.checksEach(3, j.stopN))
	return cmp.Or(errTurns, errTime, j.judgeRollerRacks(r), j.judgeSejinRacks(r))
}

func (j *rackJob) extentMM() float64 { return tidy(1000 * j.Extent()) }

// strokeMM is the travel that the racks must allow.
func (j *rackJob) strokeMM() float64 { return max(j.givenStrokeMM, j.extentMM()) }

func (j *rackJob) explain(s *sheet) {
	j.showLoads(s)
	peak := j.Peak(cycle.Own{}).Size()
	s.source = ""
	s.given("service_factor", "Service factor", "Sf", j.factor())
	s.step("design_force_n", "Peak force with the service factor", j.factor()*peak, "Sf·Fp", "# × #", j.factor(), peak)
	if j.pinions > 1 {
		s.step("pinion_force_n", "Peak force on one pinion", j.peakN, "Fp/pinions", "#/#", peak, j.pinions)
		s.note("The %s pinions are taken to share the force evenly. That needs a centred load, and motors that are kept in step.", num(j.pinions))
	}

	s.uncheckedIf(j.stopN == 0, checkStopForce, "estop_force_n")
	s.uncheckedIf(j.named.given && j.named.run() == nil, checkRackLength, "a rack code with counts")
	j.warn(s)
	if j.named.given && j.pinions > 1 {
		s.note("A code does not say how many are bought: the order must have this one for each of the %s pinions.", num(j.pinions))
	}
	if j.TopSpeed > kamo.AdvertisedSpeedMPerS*roundOff && s.concerns(catalog.Kamo) {
		s.note("Kamo states no top speed and advertises %d m/s or more: have it confirm %s m/s.", kamo.AdvertisedSpeedMPerS, num(j.TopSpeed))
	}
	if j.givenStrokeMM > 0 && j.extentMM() > j.givenStrokeMM {
		s.note("The move covers %s mm, more than the stroke_mm of %s, so the racks must cover the move.", num(j.extentMM()), num(j.givenStrokeMM))
	}
	if j.stopN > 0 && j.stopN < peak {
		s.note("estop_force_n %s is below the %s N of ordinary running.", num(j.stopN), num(peak))
	}
	if j.RunsAway() {
		s.note("The load runs away if the drive lets go: a rack does not hold it, so fit a brake.")
	}
}

func rackMesh(leadMM, pinionKgM2, stopNm float64) mesh {
	return mesh{Mesh: cycle.Mesh{PerRad: leadMM / (2000 * math.Pi), PinionKgM2: pinionKgM2}, stopNm: stopNm}
}

// showPinion gives the figures for choosing a motor.
func (j *rackJob) showPinion(s *sheet, leadMM float64, m mesh) {
	p, err := sizing.RackDrive{ForceN: j.peakN, SpeedMPerS: j.TopSpeed, LeadMM: leadMM}.Pinion()
	if err != nil {
		return
	}
	s.source = ""
	s.step("pinion_torque_nm", "Peak torque at the pinion, without the service factor", p.TorqueNm, "Tp = Fp·lead/2π", "# × #/(2 × π)", j.peakN, leadMM/1000)
	s.step("pinion_rpm", "Top speed of the pinion", p.SpeedRPM, "np = 60·v/lead", "60 × #/#", j.TopSpeed, leadMM/1000)
	j.showTurns(s, m)
	j.showMotor(s, m, p.SpeedRPM)
}

func (j *rackJob) showDistance(s *sheet, l partLife) {
	if km, err := life.DistanceKM(l.hours, j.MeanSpeed()); err == nil && !l.atMost {
		s.step("life_km", "Life as distance", km, "3.6·vm·Lh", "3.6 × # × #", j.MeanSpeed(), l.hours)
	}
}
