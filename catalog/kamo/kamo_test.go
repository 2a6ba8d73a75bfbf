package kamo_test

import (
	"math"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/relation"
	"github.com/camdrive/camdrive/catalog/kamo"
)

func TestPinions(t *testing.T) {
	pinions := kamo.Pinions()
	relation.Count(t, "pinions", len(pinions), 9)
	// The specification prints each load in kgf too.
	ratedKgf := []float64{13.3, 25.5, 51.0, 101.9, 152.9, 224.3, 367.0, 611.8, 1427.6}
	staticKgf := []float64{20.4, 38.7, 76.5, 203.9, 305.9, 448.6, 734.1, 1223.6, 2141.4}
	gd2 := []float64{0.44, 1.64, 3.84, 15.7, 42, 102, 676, 2376, 4720}
	for i, p := range pinions {
		rack, _ := kamo.LookupRack(p.Frame)
		radiusM := p.LeadMM / (2 * math.Pi) / 1000
		relation.Within(t, p.Model+" lead", p.LeadMM, float64(p.Rollers)*rack.PitchMM, 0)
		relation.Within(t, p.Model+" frame", float64(p.Frame), 100*rack.PitchMM+float64(p.Rollers), 0)
		relation.Within(t, p.Model+" pitch diameter", p.PitchDiameterMM, p.LeadMM/math.Pi, 0.05)
		// One unit of the last digit printed: Kamo rounds most torques, but cuts 1871.66 to 1871.6.
		relation.Within(t, p.Model+" torque", p.RatedTorqueNm, p.RatedForceN*radiusM, 0.1)
		relation.Within(t, p.Model+" static torque", p.StaticTorqueNm, p.StaticForceN*radiusM, 0.1)
		relation.Within(t, p.Model+" kgf", p.RatedForceN/relation.Gravity, ratedKgf[i], 0.1)
		relation.Within(t, p.Model+" static kgf", p.StaticForceN/relation.Gravity, staticKgf[i], 0.1)
		relation.Near(t, p.Model+" GD²", 4*p.InertiaKgM2, gd2[i]*1e-4, 0.002)
		revolutions := 60 * p.RatedLife.LifeH * p.RatedLife.SpeedRPM
		if revolutions != map[bool]float64{true: 270e6, false: 60e6}[p.Frame <= 1210] {
			t.Errorf("%s lasts %v revolutions", p.Model, revolutions)
		}
		if dims, _ := kamo.LookupDimensions(p.Model); dims["H"] != p.OuterDiameterMM || dims["C"] <= rack.WidthMM {
			t.Errorf("%s: dimensions %v do not fit outer diameter %v and rack width %v", p.Model, dims,
				p.OuterDiameterMM, rack.WidthMM)
		}
	}
	relation.Rising(t, "rated force", pinions, func(p catalog.RollerPinion) float64 { return p.RatedForceN })
	relation.Rising(t, "mass", pinions, func(p catalog.RollerPinion) float64 { return relation.Must(t, p.MassKg) })
}

func TestRacks(t *testing.T) {
	relation.Count(t, "racks", len(kamo.Racks()), 9)
	for _, r := range kamo.Racks() {
		dims, _ := kamo.LookupDimensions(r.Model)
		longest := r.Lengths[0]
		for i, l := range r.Lengths {
			relation.Within(t, r.Model+" length", float64(l.LengthMM), float64(l.Teeth)*r.PitchMM, 0)
			// Each cut takes off one side hole, whose spacing is dimension E.
			relation.Within(t, r.Model+" cut", float64(longest.LengthMM-l.LengthMM), float64(i)*dims["E"], 0)
			relation.Within(t, r.Model+" holes", relation.Must(t, longest.SideHoles)-relation.Must(t, l.SideHoles),
				float64(i), 0)
			if l.Standard {
				relation.Near(t, r.Model+" mass a millimetre", relation.Must(t, l.MassKg)/float64(l.LengthMM),
					relation.Must(t, longest.MassKg)/float64(longest.LengthMM), 0.04)
			}
		}
		if !slices.ContainsFunc(kamo.RackJigs(), func(j catalog.RackJig) bool {
			return j.Model == r.Jig &&
				slices.Contains(j.Frames, r.Frame)
		}) {
			t.Errorf("%s: jig %s is not for its frame", r.Model, r.Jig)
		}
		tapped := slices.ContainsFunc(kamo.BottomTaps(), func(b kamo.BottomTap) bool { return b.Frame == r.Frame })
		if tapped != r.BottomTaps {
			t.Errorf("%s: bottom taps %v, but in their table %v", r.Model, r.BottomTaps, tapped)
		}
	}
	for _, b := range kamo.BottomTaps() {
		rack, _ := kamo.LookupRack(b.Frame)
		relation.Within(t, rack.Model+" row of taps", b.EndsMM[0]+float64(b.LongHoles-1)*b.PitchMM+b.EndsMM[1],
			float64(rack.Lengths[0].LengthMM), 0)
		relation.Within(t, rack.Model+" tap depth", b.DepthMM, 2*float64(b.ThreadMM), 0)
	}
	if dims, ok := kamo.LookupDimensions("CRA1008A"); !ok || len(dims) != 6 {
		t.Errorf("CRA1008A has dimensions %v, want the six that are legible", dims)
	}
}

func TestRings(t *testing.T) {
	count := map[string]int{}
	for _, r := range kamo.Rings() {
		count[r.Series]++
		pinion, _ := kamo.LookupPinion(r.Frame)
		rack, _ := kamo.LookupRack(r.Frame)
		relation.Within(t, r.Model+" centre distance", r.CentreDistanceMM,
			(r.PitchDiameterMM+r.PinionPitchDiameterMM)/2, 0.01)
		relation.Near(t, r.Model+" ratio", r.PitchDiameterMM/r.PinionPitchDiameterMM, r.Ratio, 0.0002)
		exact := pinion.RatedForceN * r.PitchDiameterMM / 2000
		if r.RatedTorqueNm > exact*1.001 || r.RatedTorqueNm < exact*0.94 {
			t.Errorf("%s: %v N·m is not %v rounded down by under 6%%", r.Model, r.RatedTorqueNm, exact)
		}
		relation.Near(t, r.Model+" static ÷ rated", r.StaticTorqueNm/r.RatedTorqueNm,
			pinion.StaticForceN/pinion.RatedForceN, 0.05)
		relation.Within(t, r.Model+" width", r.WidthMM, rack.WidthMM, 0.31)
		if !(r.BoreMM < r.BoltCircleMM && r.BoltCircleMM < r.PitchDiameterMM && r.PitchDiameterMM < r.OuterDiameterMM) {
			t.Errorf("%s: diameters out of order: %+v", r.Model, r)
		}
		for _, s := range r.Segments {
			teeth := s.AngleDeg / 360 * float64(r.Teeth)
			relation.Within(t, r.Model+" teeth of a segment", teeth, math.Round(teeth), 0.03)
			// All the mass lies between the bore and the tips.
			gyration := 2000 * math.Sqrt(s.InertiaKgM2/relation.Must(t, s.MassKg))
			if gyration < r.BoreMM || gyration > r.OuterDiameterMM {
				t.Errorf("%s: diameter of gyration %v is outside the metal", r.Model, gyration)
			}
		}
		if found, ok := kamo.LookupRing(r.Series, r.Frame, r.Teeth); !ok || found.Model != r.Model {
			t.Errorf("%s is looked up as %s", r.Model, found.Model)
		}
	}
	relation.Count(t, "RGF", count["RGF"], 29)
	relation.Count(t, "RGD", count["RGD"], 25)
}

func TestAccuracy(t *testing.T) {
	relation.Count(t, "accuracy rows", len(kamo.Accuracies()), 18)
	for _, p := range kamo.Pinions() {
		premium, _ := kamo.LookupAccuracy(p.Frame, catalog.PremiumGrade)
		standard, _ := kamo.LookupAccuracy(p.Frame, catalog.StandardGrade)
		if premium.TransmissionUM >= standard.TransmissionUM || premium.RackHeightBendMM >= standard.RackHeightBendMM {
			t.Errorf("frame %d: premium is no better than standard", p.Frame)
		}
		relation.Near(t, p.Model+" grades", standard.PinionPitchArcsec/premium.PinionPitchArcsec, 1.5, 0.05)
		relation.Near(t, p.Model+" total pitch error", premium.PinionTotalPitchArcsec/premium.PinionPitchArcsec, 1.5,
			0.05)
		_, rated := premium.RingPitchUM.Value()
		hasRing := slices.ContainsFunc(kamo.Rings(), func(r catalog.RollerRing) bool { return r.Frame == p.Frame })
		if rated != hasRing {
			t.Errorf("frame %d: has a ring %v, ring accuracy %v", p.Frame, hasRing, rated)
		}
	}
}

func TestMounting(t *testing.T) {
	relation.Bolts(t, kamo.BoltTorques())
	relation.Tolerances(t, kamo.RackTolerances(), 9)
	relation.Tolerances(t, kamo.RingTolerances(), 7)
	relation.Count(t, "pinion mountings", len(kamo.PinionMountings()), 9)
	relation.Rising(t, "jig bolt torque", kamo.RingJigs(), func(j kamo.RingJig) float64 { return j.BoltTorqueNm })
}

func TestMountingSteps(t *testing.T) {
	relation.Steps(t, kamo.MountingSteps(), "rack", 0.5, 1)
	relation.Steps(t, kamo.MountingSteps(), "ring", 0.3, 1)
	relation.Steps(t, kamo.MountingSteps(), "pinion", 0.25, 1)
	relation.Rising(t, "−contact × mounting factor", kamo.ToothContacts(), func(c kamo.ToothContact) float64 {
		factor, _ := c.Mounting.LifeFactor()
		return -c.LeastShare * factor
	})
}

func TestPinionHolesTakeTheLockBolts(t *testing.T) {
	relation.Count(t, "groups of holes", len(kamo.PinionHolePatterns()), 9)
	for _, m := range kamo.PinionMountings() {
		holes := 0
		for _, h := range kamo.PinionHolePatterns() {
			if h.Frame != m.Frame {
				continue
			}
			holes += h.Count
			tapped := h.ThreadMM != 0
			if tapped != m.ShaftClamp || tapped == (h.DiameterMM != 0) || tapped && h.ThreadMM != m.ThreadMM {
				t.Errorf("%+v does not go with %+v", h, m)
			}
			if h.MouthMM != 0 {
				relation.Near(t, "clearance bore", h.MouthMM, 1.1*float64(h.ThreadMM), 1e-12)
			}
		}
		if m.ShaftClamp && holes > m.LockBolts || (holes == 0) != (m.Frame == 1010 || m.Frame == 1210) {
			t.Errorf("frame %d has %d holes for %d bolts", m.Frame, holes, m.LockBolts)
		}
	}
}

func TestRingHoles(t *testing.T) {
	for _, r := range kamo.Rings() {
		bore, depth := relation.Must(t, r.CounterboreMM), relation.Must(t, r.CounterboreDepthMM)
		if (bore > 0) != (r.Frame >= 2510) || (bore > 0) != (depth > 0) {
			t.Errorf("%s: counterbore of %v × %v", r.Model, bore, depth)
		}
		if bore > 0 {
			// It sinks a cap screw's head, as high as its thread is wide, and stays in the metal.
			relation.Within(t, r.Model+" counterbore depth", depth, r.HoleDiameterMM-0.5, 0)
			if bore <= r.HoleDiameterMM || depth >= r.WidthMM || r.BoltCircleMM-bore <= r.BoreMM {
				t.Errorf("%s: a counterbore of %v × %v does not fit", r.Model, bore, depth)
			}
		}
		if pitch, known := r.HolePitchDeg.Value(); known != (r.Series == "RGD") {
			t.Errorf("%s: hole pitch known %v", r.Model, known)
		} else if known {
			relation.Within(t, r.Model+" hole pitch", pitch*float64(r.Segments[0].Holes), r.Segments[0].AngleDeg, 0)
		}
	}
}
