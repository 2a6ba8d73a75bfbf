package ras_test

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/relation"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/ras"
)

func TestPinionsAndRacks(t *testing.T) {
	relation.Count(t, "pinions", len(ras.Pinions()), 6)
	relation.Count(t, "racks", len(ras.Racks()), 6)
	for i, p := range ras.Pinions() {
		rack, _ := ras.LookupRack(p.Frame)
		detail := ras.PinionDetails()[i]
		relation.Within(t, p.Model+" lead", p.LeadMM, float64(p.Rollers)*rack.PitchMM, 0)
		relation.Within(t, p.Model+" pitch diameter", p.PitchDiameterMM, p.LeadMM/math.Pi, 0.05)
		relation.Within(t, p.Model+" roller circle", detail.RollerCircleRadiusMM, p.ModuleMM*float64(p.Rollers)/2, 1e-9)
		relation.Within(t, p.Model+" maximum torque", detail.MaxTorqueNm,
			detail.BearingLoadKgf*9.8*detail.RollerCircleRadiusMM/1000, 0.01)
		if static, ok := detail.RingStaticTorqueNm.Value(); ok {
			relation.Near(t, p.Model+" static torque on a ring", static, 1.5*p.RatedTorqueNm, 0.002)
		}
		for _, l := range rack.Lengths {
			relation.Within(t, rack.Model+" length", float64(l.LengthMM), float64(l.Teeth)*rack.PitchMM, 0)
		}
		dims, _ := ras.LookupDimensions(rack.Model)
		relation.Within(t, rack.Model+" row of holes",
			dims["D"]+(relation.Must(t, rack.Lengths[0].SideHoles)-1)*dims["E"], dims["G"]-dims["D"], 0)
		// The frames are Kamo's, whose catalog prints the forces that RAS's leaves out.
		same, _ := kamo.LookupPinion(p.Frame)
		relation.Near(t, p.Model+" force", p.RatedForceN, same.RatedForceN, 0.007)
		relation.Near(t, p.Model+" static force", p.StaticForceN, same.StaticForceN, 0.007)
		relation.Within(t, p.Model+" inertia", p.InertiaKgM2, same.InertiaKgM2, 0)
	}
}

func TestRings(t *testing.T) {
	relation.Count(t, "rings", len(ras.Rings()), 17)
	for _, r := range ras.Rings() {
		pinion, _ := ras.LookupPinion(r.Frame)
		relation.Within(t, r.Model+" teeth", float64(r.Teeth), r.Ratio*float64(pinion.Rollers), 0)
		relation.Within(t, r.Model+" static torque", r.StaticTorqueNm, 2*r.RatedTorqueNm, 0)
		relation.Near(t, r.Model+" torque", r.RatedTorqueNm, pinion.RatedForceN*r.PitchDiameterMM/2000, 0.03)
		same, _ := kamo.LookupRing("RGF", r.Frame, r.Teeth)
		relation.Within(t, r.Model+" pitch diameter", r.PitchDiameterMM, same.PitchDiameterMM, 0.01)
		relation.Near(t, r.Model+" inertia", r.Segments[0].InertiaKgM2, same.Segments[0].InertiaKgM2, 0.0014)
		if r.BoreMM != same.BoreMM || r.OuterDiameterMM != same.OuterDiameterMM || r.BoltCircleMM != same.BoltCircleMM {
			t.Errorf("%s differs from %s", r.Model, same.Model)
		}
		if _, known := r.Segments[0].MassKg.Value(); known {
			t.Errorf("%s has a mass, which RAS does not give", r.Model)
		}
	}
}

func TestMounting(t *testing.T) {
	relation.Bolts(t, ras.BoltTorques())
	relation.Steps(t, ras.MountingSteps(), "rack", 0.5, 1)
	relation.Steps(t, ras.MountingSteps(), "ring", 0.3, 1)
	relation.Tolerances(t, ras.RackTolerances(), 6)
	relation.Tolerances(t, ras.RingTolerances(), 4)
	relation.Rising(t, "pitch error", ras.Accuracies(), func(a ras.Accuracy) float64 { return a.RackPitchUM })
	relation.Rising(t, "service factor", ras.ServiceFactors(), func(f catalog.Factor) float64 { return f.Min })
}

func TestUntabulatedPinions(t *testing.T) {
	named := slices.DeleteFunc(ras.UntabulatedModels(), func(model string) bool { return model[:2] != "CP" })
	relation.Count(t, "ratings", len(ras.UntabulatedPinions()), len(named))
	for _, p := range ras.UntabulatedPinions() {
		same, _ := ras.LookupPinion(p.Frame)
		if !slices.Contains(named, p.Model) || p.Model[3:] != strconv.Itoa(p.Frame) || p.RatedLife != same.RatedLife {
			t.Errorf("%+v does not go with %s", p, same.Model)
		}
		if p.Model[:3] == "CPS" {
			relation.Within(t, p.Model+" torque", p.RatedTorqueNm, same.RatedTorqueNm, 0)
			continue
		}
		// A CPC's torque is a round force on the frame's pitch circle, as a CPA's is.
		forceN := map[int]float64{3212: 6000, 4012: 15000}[p.Frame]
		relation.Within(t, p.Model+" torque", p.RatedTorqueNm, forceN*same.PitchDiameterMM/2000, 0.05)
	}
}
