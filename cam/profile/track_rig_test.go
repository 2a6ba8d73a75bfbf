package profile_test

import (
	"errors"
	"fmt"
	"math"

	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/internal/peak"
)

const (
	barrelProgram = "rise 40 120 cycloid, dwell 60, fall 40 120 cycloid, dwell"
	gearProgram   = "index 45 120 MS, dwell"
)

func usualBarrel(t failer) profile.Barrel {
	return profile.Barrel{Program: program(t, barrelProgram), RadiusMM: 66, RollerDiameterMM: 20, DepthMM: 12}
}

func usualGear(t failer) profile.RollerGear {
	return profile.RollerGear{
		Program: program(t, gearProgram), ShaftDistanceMM: 180, ArmLengthMM: 84, Rollers: 8,
		RollerDiameterMM: 30, DepthMM: 24,
	}
}

// A rig runs real cylinders through a program, and measures how far a point of the cam is from them.
// It knows nothing of normals or envelopes.
type rig struct {
	barrel *profile.Barrel
	gear   *profile.RollerGear
	// The rollers are larger by the clearance, and longer at the root by the extension.
	clearance, extension float64
}

func (r rig) track() (profile.Track, error) {
	if r.gear != nil {
		return r.gear.Track()
	}
	return r.barrel.Track()
}

// gapAt returns the distance from the point to the nearest roller at one cam angle; inside one it is below 0.
func (r rig) gapAt(p profile.Vertex, angleDeg float64) float64 {
	turned := complex(p.XMM, p.YMM) * spin(angleDeg*math.Pi/180)
	x, y := real(turned), imag(turned)
	cylinder := func(along, aside, root, tip, diameter float64) float64 {
		radial := math.Hypot(aside, y) - diameter/2 - r.clearance
		axial := max(along-tip-r.clearance, root-r.extension-along)
		return min(max(radial, axial), 0) + math.Hypot(max(radial, 0), max(axial, 0))
	}
	if b := r.barrel; b != nil {
		s, _ := b.Program.At(angleDeg)
		return cylinder(b.RadiusMM-x, p.ZMM-s.S, 0, b.DepthMM, b.RollerDiameterMM)
	}
	g := r.gear
	s, _ := g.Program.At(angleDeg)
	dwell, _ := g.Program.At(359.999) // every program of these tests ends in one, and has its dwells a step apart
	turretDeg, pitchDeg := s.S-dwell.S, 360/float64(g.Rollers)
	if g.RightHand {
		turretDeg = -turretDeg
	}
	fromAxis := complex(g.ShaftDistanceMM-x, p.ZMM)
	bearingDeg := math.Atan2(p.ZMM, g.ShaftDistanceMM-x) * 180 / math.Pi
	offDeg := math.Remainder(bearingDeg-turretDeg-pitchDeg/2, pitchDeg)
	along := complex(abs(fromAxis), 0) * spin(offDeg*math.Pi/180)
	return cylinder(real(along), imag(along), g.ArmLengthMM-g.DepthMM/2, g.ArmLengthMM+g.DepthMM/2, g.RollerDiameterMM)
}

// gap returns the least of gapAt while the point is on the follower's side of the cam.
func (r rig) gap(p profile.Vertex) float64 {
	facingDeg := -math.Atan2(p.YMM, p.XMM) * 180 / math.Pi
	grid := make([]float64, 121)
	for i := range grid {
		grid[i] = facingDeg + float64(i-60)*0.75
	}
	return -peak.Of(grid, func(angleDeg float64) float64 { return -r.gapAt(p, angleDeg) }).Value
}

func (r rig) inBlank(p profile.Vertex, b profile.Blank) bool {
	radius := math.Hypot(p.XMM, p.YMM)
	if r.gear == nil {
		return radius <= b.RadiusMM
	}
	outsideThroat := math.Hypot(r.gear.ShaftDistanceMM-radius, p.ZMM) >= b.ThroatRadiusMM
	return p.ZMM >= b.FromZMM && p.ZMM <= b.ToZMM && radius <= b.RadiusMM && outsideThroat
}

// drawRig draws a cam of either kind that can be made.
func drawRig(t *rapid.T) (rig, profile.Track) {
	law := rapid.SampledFrom([]string{"cycloid", "MS", "MT", "poly5", "harmonic", "parabolic", "mcv50"}).Draw(t, "law")
	size := func(name string, least, most int) float64 { return float64(rapid.IntRange(least, most).Draw(t, name)) }
	var r rig
	var motion cam.Program
	if rapid.Bool().Draw(t, "barrel") {
		lift, angle := size("lift", 2, 60), size("angle", 70, 170)
		motion = program(t, fmt.Sprintf("rise %[1]g %[2]g %[3]s, fall %[1]g 170 %[3]s, dwell", lift, angle, law))
		r.barrel = &profile.Barrel{
			Program: motion, RadiusMM: size("radius", 50, 120), RollerDiameterMM: size("roller", 8, 30),
			DepthMM: size("depth", 4, 20),
		}
	} else {
		rollers := rapid.SampledFrom([]int{6, 8, 12, 16}).Draw(t, "rollers")
		step, angle := 360/float64(rollers), size("angle", 120, 170)
		motion = program(t, fmt.Sprintf(rapid.SampledFrom([]string{
			"index %[1]g %[2]g %[3]s, dwell",
			"index %[1]g %[2]g %[3]s, dwell 5, index %[1]g %[2]g %[3]s, dwell",
			"index %[4]g 300 %[3]s, dwell # %[1]g %[2]g",
			"rise %[1]g %[2]g %[3]s, fall %[1]g %[2]g %[3]s, dwell",
		}).Draw(t, "motion"), step, angle, law, 2*step))
		r.gear = &profile.RollerGear{
			Program: motion, ShaftDistanceMM: size("distance", 170, 260), ArmLengthMM: size("arm", 60, 90),
			Rollers: rollers, RollerDiameterMM: size("roller", 60, 220) / float64(rollers),
			DepthMM:   size("depth", 6, 24),
			RightHand: rapid.Bool().Draw(t, "right hand"),
		}
	}
	track, err := r.track()
	if errors.Is(err, profile.ErrUndercut) {
		t.Skip(err)
	} else if err != nil {
		t.Fatal(err)
	}
	return r, track
}
