package sejin_test

import (
	"math"
	"slices"
	"testing"

	"github.com/camdrive/camdrive/catalog/internal/relation"
	"github.com/camdrive/camdrive/catalog/sejin"
)

func TestPinions(t *testing.T) {
	pinions := sejin.Pinions()
	relation.Count(t, "sizes", len(pinions), 11)
	for _, p := range pinions {
		rack, _ := sejin.LookupRack(p.Size)
		radiusM := p.PitchDiameterMM / 2000
		relation.Within(t, p.Model+" lead", p.LeadMM, float64(p.Rollers)*rack.PitchMM, 0)
		relation.Near(t, p.Model+" pitch diameter", p.PitchDiameterMM, p.LeadMM/math.Pi, 0.02)
		relation.Near(t, p.Model+" module", p.ModuleMM*float64(p.Rollers), p.PitchDiameterMM, 0.003)
		relation.Within(t, p.Model+" pinion height", rack.PinionHeightMM, rack.PitchHeightMM+p.PitchDiameterMM/2, 0)
		relation.Within(t, p.Model+" name", p.AccelTorqueNm, 10*float64(p.Size), 0)
		relation.Within(t, p.Model+" stop torque", p.StopTorqueNm, 2*p.AccelTorqueNm, 0)
		relation.Within(t, p.Model+" accelerating force", p.AccelForceN, p.AccelTorqueNm/radiusM, 1)
		relation.Within(t, p.Model+" stop force", p.StopForceN, p.StopTorqueNm/radiusM, 1)
		for _, r := range p.Ratings {
			relation.Within(t, p.Model+" force", r.ForceN, r.TorqueNm/radiusM, 1.1)
		}
		relation.Rising(t, p.Model+" speed", p.Ratings, func(r sejin.SpeedRating) float64 { return r.SpeedRPM })
		relation.Rising(t, p.Model+" −torque", p.Ratings, func(r sejin.SpeedRating) float64 { return -r.TorqueNm })
		relation.Within(t, p.Model+" rated speed", p.Rated.SpeedRPM, 360, 0)
	}
	relation.Rising(t, "steel inertia", pinions, func(p sejin.Pinion) float64 { return p.SteelInertiaKgM2 })
	relation.Rising(t, "aluminium mass", pinions, func(p sejin.Pinion) float64 { return p.AluminiumMassKg })
	// The table prints each top speed in m/s too.
	for i, want := range []float64{1.44, 1.8, 2.16, 2.88, 3.6, 4.32, 5.04, 5.04, 5.67, 5.1, 5.04} {
		p := pinions[i]
		relation.Near(t, p.Model+" top speed", p.Ratings[len(p.Ratings)-1].SpeedRPM*p.LeadMM/60000, want, 1e-12)
	}
}

func TestRatingAtNeverExtrapolates(t *testing.T) {
	p, _ := sejin.LookupPinion(8)
	for speed, want := range map[float64]float64{0: 1447, 120: 1447, 121: 1053, 450: 868, 720: 789, 721: 0, -1: 0,
		math.Inf(1): 0} {
		if r, ok := p.RatingAt(speed); r.ForceN != want || ok != (want != 0) {
			t.Errorf("at %v rpm: %v N, %v; want %v N", speed, r.ForceN, ok, want)
		}
	}
	if _, ok := p.RatingAt(math.NaN()); ok {
		t.Error("NaN has a rating")
	}
}

func TestRacks(t *testing.T) {
	for _, r := range sejin.Racks() {
		standard := 0
		for _, l := range r.Lengths {
			relation.Within(t, r.Model+" length", float64(l.LengthMM), float64(l.Teeth)*r.PitchMM, 0)
			if l.Standard {
				standard++
			}
		}
		relation.Count(t, r.Model+" standard lengths on the steps", standard, 2)
		if !(r.RootHeightMM < r.PitchHeightMM && r.PitchHeightMM < r.TipHeightMM) {
			t.Errorf("%s: heights out of order", r.Model)
		}
		if _, known := r.MassKgPerM.Value(); known != (r.Size != 1) {
			t.Errorf("%s: mass known %v", r.Model, known)
		}
	}
	// The table's row of teeth at the shortest length is sound.
	for i, want := range []int{10, 8, 7, 6, 5, 4, 4, 4, 4, 4, 4} {
		r := sejin.Racks()[i]
		relation.Count(t, r.Model+" teeth at the shortest", r.Lengths[len(r.Lengths)-1].Teeth, want)
	}
}

func TestRings(t *testing.T) {
	rings := sejin.Rings()
	relation.Count(t, "rings", len(rings), 54+51)
	for i, r := range rings {
		p, _ := sejin.LookupPinion(r.Size)
		relation.Within(t, r.Model+" torque", r.RatedTorqueNm, float64(r.Ratio)*p.Rated.TorqueNm, 0)
		radii := float64(r.Ratio + 1)
		if r.Series == "CGI" {
			radii = float64(r.Ratio - 1)
		}
		relation.Near(t, r.Model+" centre distance", float64(r.CentreDistanceMM), radii*p.PitchDiameterMM/2, 0.065)
		if _, known := r.InertiaKgM2.Value(); known == (r.Ratio == 2 && r.Size >= 120) {
			t.Errorf("%s: inertia known %v", r.Model, known)
		}
		if r.Ratio >= 4 {
			a, b := rings[i-2], rings[i-1]
			relation.Count(t, r.Model+" mm of step in centre distance", r.CentreDistanceMM-b.CentreDistanceMM,
				b.CentreDistanceMM-a.CentreDistanceMM)
			relation.Rising(t, r.Model+" inertia", rings[i-2:i+1], func(r sejin.Ring) float64 {
				return relation.Must(t, r.InertiaKgM2)
			})
			if r.MassKg <= b.MassKg && b.Model != "CGE002-S-i6-170" { // erratum sejin-cge002-mass
				t.Errorf("%s is no heavier than %s", r.Model, b.Model)
			}
		}
	}
}

func TestEveryGearboxShapeIsListed(t *testing.T) {
	for _, g := range sejin.Gearboxes() {
		listed := slices.ContainsFunc(sejin.Shapes(), func(s sejin.Shape) bool {
			return s.Size == g.Size && s.Code == g.Shape
		})
		if g.Shape != "" && (!listed || g.Shape[:1] != g.Kind) {
			t.Errorf("%+v does not match the shapes", g)
		}
	}
}

func TestMounting(t *testing.T) {
	relation.Bolts(t, sejin.BoltTorques())
	relation.Steps(t, sejin.MountingSteps(), "rack", 0.25, 0.5, 1)
	relation.Steps(t, sejin.MountingSteps(), "pinion")
	// The catalog gives the preload as 5 kg too.
	relation.Near(t, "preload", sejin.PreloadN, 5*relation.Gravity, 0.02)
	rack, _ := sejin.LookupRack(120)
	for _, l := range rack.Lengths {
		if holes, known := l.SideHoles.Value(); known != l.Standard || known && holes != float64(l.LengthMM)/100 {
			t.Errorf("CRP120, %d mm: %v holes, want one every 100 mm of a standard length", l.LengthMM, l.SideHoles)
		}
	}
}

func TestLeastTiltingRigidity(t *testing.T) {
	if nm, ok := sejin.LeastTiltingRigidityNm(400, 125); nm != 50 || !ok {
		t.Errorf("400 N at 125 mm needs %v N·m, %v", nm, ok)
	}
	for _, in := range [][2]float64{{-1, 1}, {1, -1}, {-1, -1}, {math.NaN(), 1}, {0, math.Inf(1)}, {1e308, 1e308}} {
		if nm, ok := sejin.LeastTiltingRigidityNm(in[0], in[1]); ok {
			t.Errorf("%v needs %v N·m", in, nm)
		}
	}
}
