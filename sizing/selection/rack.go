package selection

import (
	"cmp"
	"fmt"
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
	biasN         float64
	ownRacks      []OwnRack
	bottomTaps    bool
	slackRope     bool // a counterweight cannot follow, so the forces are not all known

	peakN, meanByTurnsN, meanByTimeN float64 // on one pinion
}

func (j *rackJob) judge(r *Result) error {
	peak := j.Peak(cycle.Own{}).Size()
	byTurns, errTurns := j.Mean(cycle.ByRevolutions, cycle.Own{})
	byTime, errTime := j.Mean(cycle.ByTimeInMotion, cycle.Own{})
	j.peakN, j.meanByTurnsN, j.meanByTimeN = peak/j.pinions, byTurns/j.pinions, byTime/j.pinions
	j.named, j.curve, j.reverses = partsOf(r.named), j.Drive.curve(), true

	r.explain = j.explain
	r.reserve(len(rollerRacks())+len(sejinRacks())+len(j.ownRacks), j.checksEach(3))
	err := cmp.Or(errTurns, errTime, j.judgeRollerRacks(r), j.judgeSejinRacks(r), j.judgeOwnRacks(r))
	j.judged = r.Candidates
	return err
}

// totalN is the peak force on one pinion, with the service factor.
func (j *rackJob) totalN() float64 { return j.factor() * j.peakN }

func (j *rackJob) meanRPM(leadMM float64) float64 { return 60000 * j.MeanSpeed() / leadMM }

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
		s.note("The %s pinions are taken to share the force evenly. "+
			"That needs a centred load, and motors that are kept in step.", num(j.pinions))
	}

	s.uncheckedIf(j.named.given && j.named.run() == nil, checkRackLength, "a rack code with counts")
	j.warn(s)
	if j.named.given && j.pinions > 1 {
		s.note("A code does not say how many are bought: the order must have this one for each of the %s pinions.",
			num(j.pinions))
	}
	if over(j.TopSpeed, kamo.AdvertisedSpeedMPerS) && s.concerns(catalog.Kamo) {
		s.note("Kamo states no top speed and advertises %d m/s or more: have it confirm %s m/s.",
			kamo.AdvertisedSpeedMPerS, brief(j.TopSpeed))
	}
	if j.givenStrokeMM > 0 && j.extentMM() > j.givenStrokeMM {
		s.note("The move covers %s, more than the %s, so the racks must cover the move.",
			s.quantity(j.extentMM(), "stroke_mm"), s.typed("stroke_mm"))
	}
	if unbiased := j.unbiasedN(); unbiased > 0 {
		s.assume(AssumedBiasActs, "bias_force_n",
			fmt.Sprintf("%s is taken to act at all times. Without it, as when a cylinder has no air, "+
				"the axis holds %s.", s.typed("bias_force_n"), s.quantity(unbiased, "bias_force_n")),
			"To have that checked, give it as estop_force_n.")
	}
	if j.RunsAway() && j.Drive.BrakeTorqueNm == 0 {
		s.note("The load runs away if the drive lets go: a rack does not hold it, so fit a brake.")
	}
}

// unbiasedN is the force at rest if the spring or cylinder fails. It is 0 if
// that is no worse than what is checked already.
func (j *rackJob) unbiasedN() float64 {
	if force := j.StaticLoad(j.biasN); force > max(j.StaticLoad(0), j.stopLoad)*1.001 {
		return force
	}
	return 0
}

func rackMesh(leadMM, pinionKgM2 float64) mesh {
	return mesh{Mesh: cycle.Mesh{PerRad: leadMM / (2000 * math.Pi), PinionKgM2: pinionKgM2}}
}

// showPinion gives the figures for choosing a motor. It returns the force of the worst stop, on one pinion.
func (j *rackJob) showPinion(s *sheet, leadMM float64, m mesh) (stopN float64) {
	p, err := sizing.RackDrive{ForceN: j.peakN, SpeedMPerS: j.TopSpeed, LeadMM: leadMM}.Pinion()
	if err != nil {
		return 0
	}
	s.source = ""
	s.step("pinion_torque_nm", "Peak torque at the pinion, without the service factor", p.TorqueNm,
		"Tp = Fp·lead/2π", "# × #/(2 × π)", j.peakN, leadMM/1000)
	s.step(keyPinionRPM, "Top speed of the pinion", p.SpeedRPM, "np = 60·v/lead", "60 × #/#", j.TopSpeed, leadMM/1000)
	j.showTurns(s, m)
	force := j.unbiasedN() / j.pinions * m.stopFactor
	if rating, known := m.stopRating.Value(); known && force > rating {
		s.note("With no bias force, as when a cylinder has no air, it carries %s N against a static rating of %s N.",
			brief(force), brief(rating))
	}
	return max(j.stopLoad/j.pinions, j.showDrive(s, m, p.SpeedRPM))
}

// showTotalForce is the first step of Kamo's method, which serves RAS and the duty's own racks too.
func (j *rackJob) showTotalForce(s *sheet, vendor catalog.Vendor) {
	s.step("total_force_n", "Total load", j.totalN(), "F = fw·Fp", "# × #", j.factor(), j.peakN)
	s.citeIf(vendor == catalog.Kamo, "kamo-total-load")
	j.showMounted(s, "mounted_force_n", vendor, j.totalN())
}

func (j *rackJob) showMeanRPM(s *sheet, leadMM float64) {
	s.step("mean_pinion_rpm", "Mean speed of the pinion", j.meanRPM(leadMM),
		"Nm = 60·vm/lead", "60 × #/#", j.MeanSpeed(), leadMM/1000)
}

func (j *rackJob) showDistance(s *sheet, l partLife) {
	if km, err := life.DistanceKM(l.hours, j.MeanSpeed()); err == nil && !l.atMost {
		s.step("life_km", "Life as distance", km, "3.6·vm·Lh", "3.6 × # × #", j.MeanSpeed(), l.hours)
	}
}
