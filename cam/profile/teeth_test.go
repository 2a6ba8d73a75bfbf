package profile_test

import (
	"errors"
	"math"
	"math/cmplx"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/seeded"
)

// RAS's maximum-torque table: frames 1010, 1610, 2010, 2510, 3212 and 4012.
var rasPinions = []profile.Pinion{
	{Rollers: 10, RollerCircleRadiusMM: 15, RollerDiameterMM: 4, PitchMM: 10},
	{Rollers: 10, RollerCircleRadiusMM: 23.75, RollerDiameterMM: 8, PitchMM: 16},
	{Rollers: 10, RollerCircleRadiusMM: 30, RollerDiameterMM: 10, PitchMM: 20},
	{Rollers: 10, RollerCircleRadiusMM: 37.5, RollerDiameterMM: 12, PitchMM: 25},
	{Rollers: 12, RollerCircleRadiusMM: 57, RollerDiameterMM: 16, PitchMM: 32},
	{Rollers: 12, RollerCircleRadiusMM: 72, RollerDiameterMM: 22, PitchMM: 40},
}

type toothed interface {
	Outline(toleranceMM float64) (profile.Outline, error)
	Mesh() (profile.Mesh, error)
	Drawing(profile.DrawingOptions) (profile.Drawing, error)
}

// mate returns a rack for side 0, an external ring for 1 and an internal one for −1.
func mate(p profile.Pinion, side, teeth int, tipMM float64) toothed {
	if side == 0 {
		return profile.Rack{Pinion: p, Teeth: 2*p.Rollers + 1, TipHeightMM: tipMM}
	}
	return profile.Ring{Pinion: p, Teeth: teeth, TipHeightMM: tipMM, Internal: side < 0}
}

// rollerCentre returns where roller k is once the pinion has rolled, without
// slip, travelMM from full mesh in the first tooth space, and the direction in
// which it is rolling.
func rollerCentre(p profile.Pinion, side, teeth, k int, travelMM float64) (centre, heading complex128) {
	n, s := float64(p.Rollers), float64(side)
	small, large := n*p.PitchMM/(2*math.Pi), float64(teeth)*p.PitchMM/(2*math.Pi)
	arm := cmplx.Rect(p.RollerCircleRadiusMM, 2*math.Pi*float64(k)/n)
	if side == 0 {
		return complex(travelMM, small) - 1i*spin(-travelMM/small)*arm, 1
	}
	heading = spin(-travelMM / large)
	return 1i * heading * (complex(large+s*small, 0) - complex(s, 0)*spin(-s*travelMM/small)*arm), heading
}

// roll moves the pinion through one pitch in mid-rack. It fails if a roller cuts
// in by more than a micron, and returns the fewest and the most that come within
// touchMM of the outline.
func roll(t failer, p profile.Pinion, side, teeth int, o profile.Outline, steps int,
	touchMM float64) (fewest, most int) {
	t.Helper()
	fewest = p.Rollers
	for step := range steps {
		travel, touching := p.PitchMM*(float64(p.Rollers)+float64(step)/float64(steps)), 0
		for k := range p.Rollers {
			roller, _ := rollerCentre(p, side, teeth, k, travel)
			gap := distance(o, roller) - p.RollerDiameterMM/2
			if gap < -micron || encloses(o, roller) != (side < 0) {
				t.Fatalf("%+v, side %d: after %v mm roller %d cuts in; its gap is %v", p, side, travel, k, gap)
			}
			if gap < touchMM {
				touching++
			}
		}
		fewest, most = min(fewest, touching), max(most, touching)
	}
	return fewest, most
}

func TestRASPinionsRollThroughRackAndRings(t *testing.T) {
	for _, p := range rasPinions {
		for side := -1; side <= 1; side++ {
			gear := mate(p, side, 3*p.Rollers, 0.42*p.PitchMM)
			const tolerance = 1e-4
			o, err := gear.Outline(tolerance)
			if err != nil {
				t.Fatal(err)
			}
			m, _ := gear.Mesh()
			fewest, most := roll(t, p, side, 3*p.Rollers, o, 40, tolerance)
			if fewest < 2 || fewest != m.FewestRollers || most != m.MostRollers {
				t.Errorf("%+v, side %d: %d to %d rollers touch, but Mesh says %d to %d, ratio %v",
					p, side, fewest, most, m.FewestRollers, m.MostRollers, m.ContactRatio)
			}
		}
	}
}

// RAS's CGA rings, by centre distance and outer diameter; Kamo's RGF have the same.
func TestCatalogRingsCanBeCut(t *testing.T) {
	for _, c := range []struct {
		pinion, teeth     int
		centreMM, outerMM float64
	}{
		{1, 30, 98, 161}, {1, 70, 193.5, 352}, {1, 100, 268, 501}, {3, 30, 154, 254},
		{3, 70, 308, 560}, {4, 36, 235, 380}, {4, 60, 351, 610}, {5, 36, 297, 480}, {5, 48, 369, 622},
	} {
		p := rasPinions[c.pinion]
		p.PitchMM = 2 * math.Pi * c.centreMM / float64(c.teeth+p.Rollers)
		ring := profile.Ring{
			Pinion: p, Teeth: c.teeth, TipHeightMM: c.outerMM/2 - float64(c.teeth)*p.PitchMM/(2*math.Pi),
		}
		m, err := ring.Mesh()
		if err != nil || !near(m.CentreDistanceMM, c.centreMM, 1e-9) ||
			!near(abs(z(m.Flank[100].Contact)), c.outerMM/2, 1e-9) || m.ContactRatio < 1 {
			t.Errorf("%+v: centre distance %v, %d rollers, %v", c, m.CentreDistanceMM, m.FewestRollers, err)
		}
	}
}

func TestMeshAgreesWithTheDrawnFlank(t *testing.T) {
	p := rasPinions[1]
	for side := -1; side <= 1; side++ {
		gear := mate(p, side, 40, 6)
		m, err := gear.Mesh()
		if err != nil {
			t.Fatal(err)
		}
		o, _ := gear.Outline(1e-5)
		// The normal through the pitch point is flattest when it touches the roller circle.
		if want := math.Acos(23.75/(80/math.Pi)) / degree; !near(m.LeastPressureAngleDeg, want, 1e-9) {
			t.Errorf("side %d: least pressure angle %v, want %v", side, m.LeastPressureAngleDeg, want)
		}
		if root, tip := m.Flank[0], m.Flank[100]; !near(root.HeightMM, 80/math.Pi-27.75, 1e-12) ||
			!near(m.RootHeightMM, root.HeightMM, 1e-12) ||
			root.PressureAngleDeg != 90 || !near(tip.HeightMM, 6, 1e-9) {
			t.Errorf("side %d: the flank runs from %+v to %+v", side, root, tip)
		}
		for _, f := range m.Flank {
			roller, heading := rollerCentre(p, side, 40, 0, f.PinionAngleDeg*degree*80/math.Pi)
			normal := (z(f.Contact) - roller) / heading
			want := math.Abs(cmplx.Phase(normal)) / degree
			if !near(abs(normal), 4, 1e-9) || !near(f.PressureAngleDeg, want, 1e-9) ||
				distance(o, z(f.Contact)) > 1e-5 {
				t.Errorf("side %d: %+v, want a pressure angle of %v, on the roller and on the outline", side, f, want)
			}
		}
		corner := z(m.Flank[100].Contact)
		width := 16 - 2*real(corner)
		if side != 0 {
			width = abs(corner) * (2*math.Pi/40 - 2*cmplx.Phase(1i/corner))
		}
		if !near(m.TipWidthMM, width, 1e-9) {
			t.Errorf("side %d: tip width %v, want %v", side, m.TipWidthMM, width)
		}
	}
}

func TestPointedTeethAreRefused(t *testing.T) {
	var input *profile.InputError
	if _, err := mate(rasPinions[1], 0, 0, 30).Mesh(); !errors.As(err, &input) || input.Field != "TipHeightMM" {
		t.Errorf("got %v", err)
	}
}

// A trochoid's tightest convex radius is √(27·(rp² − R²)), so a roller of radius
// 4 on a pitch radius of 80/π undercuts beyond R = 25.4531.
func TestTeethUndercutAsRollersNearThePitchCircle(t *testing.T) {
	p := rasPinions[1]
	for _, p.RollerCircleRadiusMM = range []float64{25.454, 80 / math.Pi, 27} {
		var e *profile.UndercutError
		if _, err := mate(p, 0, 0, 6).Outline(0.01); !errors.As(err, &e) || e.RollerCircleRadiusMM != 25.45 {
			t.Errorf("radius %v: got %v", p.RollerCircleRadiusMM, err)
		}
	}
	p.RollerCircleRadiusMM = 25.453
	if _, err := mate(p, 0, 0, 6).Mesh(); err != nil {
		t.Error(err)
	}
}

func TestAnyTeethThatCanBeMadeAreSimpleAndClearTheRollers(t *testing.T) {
	made := 0
	seeded.Check(t, func(t *rapid.T) {
		p := profile.Pinion{Rollers: rapid.IntRange(4, 16).Draw(t, "rollers"), PitchMM: 10}
		p.RollerCircleRadiusMM = float64(p.Rollers) * 10 / (2 * math.Pi) *
			float64(rapid.IntRange(850, 1010).Draw(t, "circle")) / 1000
		p.RollerDiameterMM = rapid.Float64Range(2, 6).Draw(t, "diameter")
		side, teeth := rapid.IntRange(-1, 1).Draw(t, "side"), rapid.IntRange(3, 24).Draw(t, "teeth")
		if side < 0 {
			teeth += p.Rollers - 2
		}
		tip := rapid.Float64Range(1, 6).Draw(t, "tip")

		var undercut *profile.UndercutError
		if _, err := mate(p, side, teeth, tip).Mesh(); errors.As(err, &undercut) && undercut.TipHeightMM != 0 {
			tip = undercut.TipHeightMM
		} else if undercut != nil && undercut.RollerCircleRadiusMM != 0 {
			p.RollerCircleRadiusMM = undercut.RollerCircleRadiusMM
		} else if err != nil {
			return
		}
		made++
		gear := mate(p, side, teeth, tip)
		coarse, err := gear.Outline(rapid.SampledFrom([]float64{0.05, 1}).Draw(t, "tolerance"))
		if err != nil {
			t.Fatal(err)
		}
		checkSimple(t, coarse)
		checkSimple(t, traced(t, drawingOf(t, gear, 1).Outline, 0.02))
		fine, _ := gear.Outline(9e-4)
		m, _ := gear.Mesh()
		if fewest, _ := roll(t, p, side, teeth, fine, 12, micron); fewest < m.FewestRollers {
			t.Fatalf("%d rollers touch, but Mesh says at least %d", fewest, m.FewestRollers)
		}
	})
	if made < 50 {
		t.Errorf("only %d gears could be made", made)
	}
}

// The roots lie 7.9 mm under a pitch circle whose radius is 3·16/2π = 7.6 mm.
func TestARingWithNoMiddleIsRefused(t *testing.T) {
	pinion := profile.Pinion{Rollers: 100, RollerCircleRadiusMM: 254.6, RollerDiameterMM: 15.9, PitchMM: 16}
	_, err := profile.Ring{Pinion: pinion, Teeth: 3, TipHeightMM: 1}.Mesh()
	if e, ok := errors.AsType[*profile.UndercutError](err); !ok || !strings.Contains(e.Reason, "centre of the ring") {
		t.Errorf("got %v", err)
	}
}
