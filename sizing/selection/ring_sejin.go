package selection

import (
	"cmp"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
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
	mesh      mesh
	peakNm    float64
	row       sejin.SpeedRating
	listed    bool // whether the table reaches the pinion's speed
	allowedNm float64
	rating    life.Rating
	life      partLife
}

// sejinWork follows Sejin in taking no means for a ring: its life comes from the
// peak torque and the top speed.
func (j *ringJob) sejinWork(ring *sejinRing) (w sejinRingWork, err error) {
	p, ratio := &ring.pinion, float64(ring.Ratio)
	ringKgM2, hasInertia := ring.InertiaKgM2.Value()
	w.mesh.PerRad, w.mesh.PinionKgM2, w.mesh.jamNm = 1/ratio, j.sejinPinionKgM2(p), p.StopTorqueNm
	w.mesh.Own, w.mesh.lowerBound = cycle.Own{InertiaKgM2: ringKgM2, MassKg: ring.MassKg}, !hasInertia
	w.mesh.stopFactor, w.mesh.stopRating = 1, catalog.Known(ring.StopTorqueNm)
	w.peakNm = j.Peak(w.mesh.Own).Size()
	w.row, w.listed = sejinRow(p, j.topRPM()*ratio)
	w.allowedNm = min(ring.RatedTorqueNm, ratio*w.row.TorqueNm)
	// The table rounds the rated output speed; the pinion's gives it exactly.
	w.rating = life.Rating{Load: ring.RatedTorqueNm, Speed: p.Rated.SpeedRPM / ratio, LifeH: p.RatedLife.LifeH}
	w.life.hours, err = life.Hours(w.rating, life.Service{Load: j.factor() * w.peakNm, Speed: j.topRPM()})
	w.life.atMost = !hasInertia || j.DryRunning
	return w, err
}

func (j *ringJob) judgeSejinRings(r *Result) error {
	rings, explain := sejinRings(), j.explainSejinRing
	for row := range rings {
		ring := &rings[row]
		if r.passesOver(catalog.Sejin, ring.Model) || j.named.skipsSejin(ring.Series, ring.Size, ring.Ratio) {
			continue
		}
		w, err := j.sejinWork(ring)
		// A lower bound on the torque, or an upper bound on the rating, can
		// prove a failure but not a pass.
		totalNm := j.factor() * w.peakNm
		overloaded := over(totalNm, w.allowedNm)
		r.compare(checkPeakTorque,
			knownIf(!w.mesh.lowerBound || overloaded, totalNm), knownIf(w.listed || overloaded, w.allowedNm))
		r.check(checkShaftSpeed, j.topRPM(), sejinTopRow(&ring.pinion).SpeedRPM/float64(ring.Ratio))
		j.checkSejinOptions(r, ring.Size)
		r.unratedIf(j.DryRunning, checkDryRunning) // Sejin's speeds for it are for racks
		c := Candidate{Vendor: catalog.Sejin, Series: ring.Series, Model: ring.Model, explain: explain, row: row}
		if err := cmp.Or(err, j.settle(r, c, w.mesh, w.life)); err != nil {
			return err
		}
	}
	return nil
}

func (j *ringJob) explainSejinRing(row int, s *sheet) {
	ring := &sejinRings()[row]
	p, ratio := &ring.pinion, float64(ring.Ratio)
	w, _ := j.sejinWork(ring) // judging has shown that it succeeds

	// The centre distance is the sum of the pitch radii, or inside a ring their difference.
	inside, formula, numbers := 1.0, "2·C·i/(i + 1)", "2 × # × #/(# + 1)"
	if ring.Series == "CGI" {
		inside, formula, numbers = -1, "2·C·i/(i − 1)", "2 × # × #/(# − 1)"
	}
	centre := float64(ring.CentreDistanceMM)
	s.source = "Sejin, ring selection: second pass"
	s.given("ratio", "Ratio", "i", ratio)
	s.given("centre_distance_mm", "Centre distance", "C", centre)
	s.step("ring_diameter_mm", "Pitch diameter of the ring", 2*centre*ratio/(ratio+inside),
		formula, numbers, centre, ratio, ratio)
	s.figure(keyRingInertia, "Inertia of the ring", "Jring", ring.InertiaKgM2)
	if w.mesh.lowerBound {
		s.cite("sejin-ring-inertia")
		s.note("The catalog lacks this ring's inertia, so its torques are lower bounds and its life is unknown.")
	}
	s.given(keyRingMass, "Mass of the ring", "mring", ring.MassKg)
	s.citeIf(j.DragPerKg > 0 && ring.Series == "CGE" && ring.Size == 2 && ring.Ratio == 6, "sejin-cge002-mass")
	j.showWithRing(s, w.mesh.Own)
	s.figure("listed_pinion_rpm", "First listed pinion speed at or above n·i", "", knownIf(w.listed, w.row.SpeedRPM))
	if w.listed {
		s.step("allowed_torque_nm", "Allowed torque", w.allowedNm, "min(T0, i·Tpinion)", "min(#, # × #)",
			ring.RatedTorqueNm, ratio, w.row.TorqueNm)
	}
	j.showLife(s, w.life, "Lh = L0·(N0/n)·(T0/T)^(10/3)", "# × (#/#) × (#/#)^(10/3)",
		w.rating.LifeH, w.rating.Speed, j.topRPM(), w.rating.Load, j.factor()*w.peakNm)
	j.showPinion(s, w.peakNm, w.mesh, catalog.Sejin,
		sizing.RingDrive{Ratio: ratio, PinionDiameterMM: p.PitchDiameterMM, PressureAngleDeg: p.RingPressureAngleDeg})
	j.orderSejinPinion(s, ring.Size)
	s.buyModel(1, ring.Model, "ring")
}
