package selection

import (
	"cmp"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
)

// sejinRing is a CGE or CGI ring with its pinion.
type sejinRing struct {
	sejin.Ring
	pinion sejin.Pinion
}

var sejinRings = sync.OnceValue(func() (all []sejinRing) {
	for _, ring := range sejin.Rings() {
		pinion, _ := sejin.LookupPinion(ring.Size)
		all = append(all, sejinRing{ring, pinion})
	}
	return all
})

type sejinRingWork struct {
	ringKgM2   float64
	hasInertia bool // without it the loads are a lower bound
	loads      sizing.RotaryLoads
	row        sejin.SpeedRating
	listed     bool // whether the table reaches the pinion's speed
	allowedNm  float64
	rating     life.Rating
	hours      float64
}

func (j *rotaryJob) sejinWork(ring *sejinRing) (w sejinRingWork, err error) {
	var errLoads error
	ratio := float64(ring.Ratio)
	w.ringKgM2, w.hasInertia = ring.InertiaKgM2.Value()
	w.loads, errLoads = j.loadsWith(w.ringKgM2, ring.MassKg)
	w.row, w.listed = sejinRow(&ring.pinion, j.SpeedRPM*ratio)
	w.allowedNm = min(ring.RatedTorqueNm, ratio*w.row.TorqueNm)
	// The table rounds the rated output speed; the pinion's gives it exactly.
	w.rating = life.Rating{Load: ring.RatedTorqueNm, Speed: ring.pinion.Rated.SpeedRPM / ratio, LifeH: ring.pinion.RatedLife.LifeH}
	w.hours, err = life.Hours(w.rating, life.Service{Load: w.loads.TotalTorqueNm, Speed: j.SpeedRPM})
	return w, cmp.Or(errLoads, err)
}

func (j *rotaryJob) judgeSejinRings(r *Result) error {
	rings, explain := sejinRings(), j.explainSejinRing
	for row := range rings {
		ring := &rings[row]
		w, err := j.sejinWork(ring)
		if err != nil {
			return err
		}
		// A lower bound on the torque, or an upper bound on the rating, can
		// prove a failure but not a pass.
		overloaded := w.loads.TotalTorqueNm > w.allowedNm*roundOff
		r.checks = append(r.checks, Check{checkPeakTorque, knownIf(w.hasInertia || overloaded, w.loads.TotalTorqueNm), knownIf(w.listed || overloaded, w.allowedNm)})
		r.check(checkShaftSpeed, j.SpeedRPM, sejinTopRow(&ring.pinion).SpeedRPM/float64(ring.Ratio))
		r.checkGiven(checkStopTorque, j.EStopTorqueNm, catalog.Known(ring.StopTorqueNm))
		lifeH := knownIf(w.hasInertia, w.hours)
		j.checkOptions(r, lifeH, nil, nil)
		r.add(Candidate{Vendor: catalog.Sejin, Series: ring.Series, Model: ring.Model, LifeH: lifeH, explain: explain, row: row})
	}
	return nil
}

func (j *rotaryJob) explainSejinRing(row int, s *sheet) {
	ring := &sejinRings()[row]
	p, ratio := &ring.pinion, float64(ring.Ratio)
	w, _ := j.sejinWork(ring) // judging has shown that it succeeds

	s.source = "Sejin, ring selection: second pass"
	s.given("ratio", "Ratio", "i", ratio)
	s.given("centre_distance_mm", "Centre distance", "", float64(ring.CentreDistanceMM))
	j.showInertia(s, w.loads, w.ringKgM2)
	if !w.hasInertia {
		s.cite("sejin-ring-inertia")
		s.note("The catalog lacks this ring's inertia, so its torques are lower bounds and its life is unknown.")
	}
	s.step("friction_torque_nm", "Friction torque with the ring", w.loads.FrictionTorqueNm, "Tf = μ·(m + mring)·g·D", "# × (# + #) × # × #",
		j.Friction, j.MassKg, ring.MassKg, gravity, j.LoadDiameterM)
	s.citeIf(j.Friction > 0 && ring.Series == "CGE" && ring.Size == 2 && ring.Ratio == 6, "sejin-cge002-mass")
	j.showTorques(s, w.loads, "with")
	s.figure("listed_pinion_rpm", "First listed pinion speed at or above n·i", "", knownIf(w.listed, w.row.SpeedRPM))
	if w.listed {
		s.step("allowed_torque_nm", "Allowed torque", w.allowedNm, "min(T0, i·Tpinion)", "min(#, # × #)", ring.RatedTorqueNm, ratio, w.row.TorqueNm)
	}
	if w.hasInertia {
		s.step("life_h", "Life", w.hours, "Lh = L0·(N0/n)·(T0/T)^(10/3)", "# × (#/#) × (#/#)^(10/3)",
			w.rating.LifeH, w.rating.Speed, j.SpeedRPM, w.rating.Load, w.loads.TotalTorqueNm)
	}
	j.showPinion(s, w.loads, catalog.Sejin, sizing.RingDrive{Ratio: ratio, PinionDiameterMM: p.PitchDiameterMM, PressureAngleDeg: p.RingPressureAngleDeg})
	j.orderSejinRing(s, ring)
}
