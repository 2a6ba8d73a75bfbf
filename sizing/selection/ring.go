package selection

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// The steps from which a trace learns what a ring adds to the load.
const (
	keyRingInertia = "ring_inertia_kg_m2"
	keyRingMass    = "ring_mass_kg"
)

// ringJob judges every ring against a cycle.
type ringJob struct {
	rollerJob
	givenArcDeg float64
	returns     bool // the load goes to and fro, so that an arc can serve
	// showTorque shows how the duty's kind comes by the peak torque, with what a ring adds.
	showTorque func(*sheet, cycle.Own)
}

// bearingDragPerKg is Sejin's friction torque μ·m·g·D, for one kilogram.
func bearingDragPerKg(friction, diameterM float64) float64 { return friction * gravity * diameterM }

func (j *ringJob) judge(r *Result) error {
	j.named, j.curve = partsOf(r.named), j.Drive.curve()
	j.reverses = j.returns || j.OneMove // one move says nothing of the next
	r.explain = j.explain
	r.reserve(len(rollerRings())+len(sejinRings()), j.checksEach(2))
	err := cmp.Or(j.judgeRollerRings(r), j.judgeSejinRings(r))
	j.judged = r.Candidates
	return err
}

func (j *ringJob) topRPM() float64    { return j.TopSpeed / radPerRPM }
func (j *ringJob) meanRPM() float64   { return j.MeanSpeed() / radPerRPM }
func (j *ringJob) extentDeg() float64 { return tidy(j.Extent() / radPerDeg) }

// arcDeg is the arc that segments must serve.
func (j *ringJob) arcDeg() float64 {
	if !j.returns {
		return 360
	}
	return min(max(j.givenArcDeg, j.extentDeg()), 360)
}

func (j *ringJob) explain(s *sheet) {
	j.showLoads(s)
	peak := j.Peak(cycle.Own{}).Size()
	s.source = ""
	s.given("service_factor", "Service factor", "Sf", j.factor())
	j.showLoadTorque(s, peak, "without")

	j.warn(s)
	switch {
	case j.givenArcDeg == 0 || j.givenArcDeg >= j.arcDeg():
	case j.returns:
		s.note("The move covers %s, more than the %s, so the segments must cover the move.",
			s.quantity(j.extentDeg(), "arc_deg"), s.typed("arc_deg"))
	default:
		s.note("The cycle ends %s from where it began, so it needs a full circle and not the %s.",
			s.quantity(j.Position/radPerDeg, "arc_deg"), s.typed("arc_deg"))
	}
	if j.RunsAway() && j.Drive.BrakeTorqueNm == 0 {
		s.note("The unbalanced load swings if the drive lets go: a ring does not hold it, so fit a brake.")
	}
}

// showWithRing is the catalogs' second pass: the torques again, with the ring's own inertia and mass.
func (j *ringJob) showWithRing(s *sheet, own cycle.Own) {
	s.step("inertia_kg_m2", "Inertia with the ring", j.turned.inertiaKgM2+own.InertiaKgM2,
		"J = Jload + Jring", "# + #", j.turned.inertiaKgM2, own.InertiaKgM2)
	j.showTorque(s, own)
	j.showLoadTorque(s, j.Peak(own).Size(), "with")
}

func (j *ringJob) showLoadTorque(s *sheet, peakNm float64, with string) {
	s.step("load_torque_nm", "Peak torque with the service factor, "+with+" the ring", j.factor()*peakNm,
		"T = Sf·Tmax", "# × #", j.factor(), peakNm)
}

// showPinion gives the loads on the pinion's shaft, which include the service
// factor, then the figures for choosing a motor, which do not.
func (j *ringJob) showPinion(s *sheet, peakNm float64, m mesh, vendor catalog.Vendor, drive sizing.RingDrive) {
	drive.TorqueNm, drive.SpeedRPM = j.factor()*peakNm, j.topRPM()
	design, errDesign := drive.Pinion()
	drive.TorqueNm = peakNm
	bare, errBare := drive.Pinion()
	if errDesign != nil || errBare != nil {
		return
	}
	s.source = "Sejin, ring selection"
	s.step("pinion_design_torque_nm", "Design torque at the pinion", design.TorqueNm,
		"Td = T/i", "#/#", j.factor()*peakNm, drive.Ratio)
	radialN, function := design.RadialN, "sin"
	if vendor != catalog.Sejin { // the sine is Sejin's own, and would be 14% low at Kamo's angle
		s.source, radialN, function = "", design.TangentialN*math.Tan(drive.PressureAngleDeg*radPerDeg), "tan"
	}
	if drive.PressureAngleDeg > 0 {
		s.step("radial_force_n", "Radial load on the pinion", radialN,
			"Fr = (2·Td/Dp)·"+function+" α", "(2 × #/#) × "+function+" #°",
			design.TorqueNm, drive.PinionDiameterMM/1000, drive.PressureAngleDeg)
	}
	s.source = ""
	s.step("pinion_torque_nm", "Peak torque at the pinion, without the service factor", bare.TorqueNm,
		"Tp = Tmax/i", "#/#", peakNm, drive.Ratio)
	s.step(keyPinionRPM, "Top speed of the pinion", bare.SpeedRPM, "np = n·i", "# × #", j.topRPM(), drive.Ratio)
	if j.OneMove {
		s.step("peak_power_kw", "Peak power at the pinion", bare.PowerKW, "P = 2π·Tp·np/60000", "2 × π × # × #/60000",
			bare.TorqueNm, bare.SpeedRPM)
	} else {
		s.given("peak_power_kw", "Peak power at the pinion", "max |T·ω|", j.PeakPower(m.Own)/1000)
	}
	j.showTurns(s, m)
	j.showDrive(s, m, bare.SpeedRPM)
}
