package selection

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// Own is the vendor of the candidates that come from a duty's own racks. They are one series, from
// the lowest peak force up, and have no order codes.
const Own catalog.Vendor = "own"

// OwnRack is a rack and its pinion from any maker, by the figures of its data sheet. It is judged
// by Kamo's method. A check that needs a figure that is not given is [Unrated].
type OwnRack struct {
	Model            string  `json:"model" doc:"any name"`
	LeadMM           float64 `json:"lead_mm" max:"100000" doc:"travel for one turn of the pinion"`
	PeakForceN       float64 `json:"peak_force_n" doc:"largest force in ordinary running"`
	RatedForceN      float64 `json:"rated_force_n" doc:"force at which it lasts the rated revolutions"`
	RatedRevolutions float64 `json:"rated_revolutions" max:"1e15" doc:"life at the rated force, in turns of the pinion"`

	EStopForceN       float64 `json:"estop_force_n,omitzero" doc:"largest force in an emergency stop"`
	MaxSpeedMPerS     float64 `json:"max_speed_m_s,omitzero" doc:"top speed"`
	PinionInertiaKgM2 float64 `json:"pinion_inertia_kg_m2,omitzero" doc:"for the motor's torques"`
	LifeExponent      float64 `json:"life_exponent,omitzero" min:"1" max:"20" doc:"of the load; by default 10/3"`
}

func ownRackFaults(racks []OwnRack) error {
	var faults []error
	for i := 0; i < len(racks) && len(faults) < maxFaults; i++ {
		model, reason := racks[i].Model, ""
		switch {
		case strings.TrimSpace(model) == "" || len(model) > 60 || strings.ContainsFunc(model, unicode.IsControl):
			reason = fmt.Sprintf("is %.60q, want a short name on one line", model)
		case slices.ContainsFunc(racks[:i], func(earlier OwnRack) bool { return earlier.is(model) }):
			reason = "repeats " + model
		default:
			continue
		}
		faults = append(faults, &DutyError{Field: fmt.Sprintf("own_racks[%d].model", i), Reason: reason})
	}
	return errors.Join(faults...)
}

func (rack *OwnRack) is(model string) bool {
	return strings.EqualFold(strings.TrimSpace(rack.Model), strings.TrimSpace(model))
}

func ownRackNamed(d Duty, name string) (model string, found bool) {
	var racks []OwnRack
	switch d := d.(type) {
	case Linear:
		racks = listAt(d.OwnRacks)
	case LinearCycle:
		racks = d.OwnRacks
	}
	for _, rack := range racks {
		if rack.is(name) {
			return rack.Model, true
		}
	}
	return "", false
}

// bySize returns a copy, since the sheets are written later.
func bySize(racks []OwnRack) []OwnRack {
	racks = slices.Clone(racks)
	slices.SortStableFunc(racks, func(a, b OwnRack) int { return cmp.Compare(a.PeakForceN, b.PeakForceN) })
	return racks
}

type ownRackWork struct {
	mesh    mesh
	wear    cycle.Weighting
	service life.Service
	life    partLife
}

func (j *rackJob) ownWork(rack *OwnRack) (w ownRackWork, err error) {
	w.mesh = rackMesh(rack.LeadMM, rack.PinionInertiaKgM2)
	w.mesh.lowerBound, w.mesh.jamNm = rack.PinionInertiaKgM2 == 0, rack.EStopForceN*w.mesh.PerRad
	w.mesh.stopFactor, w.mesh.stopRating = j.mountingFactor(), ifGiven(rack.EStopForceN)

	w.wear = cycle.ByRevolutions
	w.wear.Power = cmp.Or(rack.LifeExponent, w.wear.Power)
	meanN, errMean := j.Mean(w.wear, cycle.Own{})
	w.service = life.Service{
		Load: meanN / j.pinions, Speed: j.meanRPM(rack.LeadMM),
		LoadFactor: j.factor(), InstallationFactor: j.mountingFactor(),
	}
	// The maker rates turns and not hours, so any speed will do for the rating.
	atOneRPM := life.Rating{Load: rack.RatedForceN, Speed: 1, LifeH: rack.RatedRevolutions / 60}
	if w.life.hours, err = life.PowerHours(atOneRPM, w.service, w.wear.Power); err != nil {
		w.life.hours = math.Inf(1) // with a valid duty, only too great a number can be the cause
	}
	w.life.atMost = j.DryRunning
	return w, errMean
}

func (j *rackJob) judgeOwnRacks(r *Result) error {
	for row := range j.ownRacks {
		rack := &j.ownRacks[row]
		if r.passesOver(Own, rack.Model) || j.named.given {
			continue
		}
		w, err := j.ownWork(rack)
		r.check(checkPeakForce, j.totalN()*j.mountingFactor(), rack.PeakForceN)
		r.checkFigure(checkSpeed, j.TopSpeed, ifGiven(rack.MaxSpeedMPerS))
		j.checkFinish(r, nil, nil)
		r.unratedIf(j.Grade == "premium", checkGrade)
		r.unratedIf(j.Keyway, checkKeyway)
		r.unratedIf(j.DryRunning, checkDryRunning)
		r.unratedIf(j.bottomTaps, checkBottomTaps)
		r.unratedIf(j.slackRope, checkRope)
		c := Candidate{Vendor: Own, Series: "own", Model: rack.Model, explain: j.explainOwnRack, row: row}
		if err := cmp.Or(err, j.settle(r, c, w.mesh, w.life)); err != nil {
			return err
		}
	}
	return nil
}

func (j *rackJob) explainOwnRack(row int, s *sheet) {
	rack := &j.ownRacks[row]
	w, _ := j.ownWork(rack) // judging has shown that it succeeds
	v := w.service

	s.source = "Kamo, rack selection, with the duty's own ratings"
	j.showTotalForce(s, Own)
	s.given("life_exponent", "Exponent of life", "p", w.wear.Power)
	s.given("mean_force_n", "Mean force on one pinion, by revolutions", "Fm = (∫|F|^p·|v| dt / ∫|v| dt)^(1/p)", v.Load)
	j.showMeanRPM(s, rack.LeadMM)
	j.showLife(s, w.life, "Lh = L0/(60·Nm)·(F0/(fd·fset·Fm))^p", "#/(60 × #) × (#/(# × # × #))^#",
		rack.RatedRevolutions, v.Speed, rack.RatedForceN, v.LoadFactor, v.InstallationFactor, v.Load, w.wear.Power)
	j.showDistance(s, w.life)

	var lacking []string
	if rack.MaxSpeedMPerS == 0 {
		lacking = append(lacking, "max_speed_m_s")
	}
	if stopN := j.showPinion(s, rack.LeadMM, w.mesh); stopN > 0 && rack.EStopForceN == 0 {
		lacking = append(lacking, "estop_force_n")
	}
	if w.mesh.lowerBound && j.Drive.given() {
		lacking = append(lacking, "pinion_inertia_kg_m2")
	}
	if lacking != nil {
		s.note("For a full answer, give its %s under own_racks.", inWords(lacking))
	}
}
