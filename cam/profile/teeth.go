package profile

import (
	"cmp"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/internal/peak"
)

// A Pinion is a ring of rollers. Its pitch circle, which rolls without slip on
// its mate's, has the radius Rollers·PitchMM/2π. The rollers stand a little
// inside that circle: on it or beyond, they undercut the teeth.
type Pinion struct {
	Rollers              int     // from 3 to 1000
	RollerCircleRadiusMM float64 // through the rollers' centres
	RollerDiameterMM     float64
	PitchMM              float64 // from tooth to tooth, along the pitch line or circle
}

func (p Pinion) check() error {
	if err := cmp.Or(
		check.Within("Rollers", float64(p.Rollers), 3, 1000),
		checkLength("RollerCircleRadiusMM", p.RollerCircleRadiusMM),
		checkLength("RollerDiameterMM", p.RollerDiameterMM),
		checkLength("PitchMM", p.PitchMM),
	); err != nil {
		return err
	}
	room := min(p.PitchMM, 2*p.RollerCircleRadiusMM*math.Sin(math.Pi/float64(p.Rollers)))
	if p.RollerDiameterMM >= room {
		allowed := fmt.Sprintf("less than %.6g mm, to leave room between the rollers", room)
		return &InputError{"RollerDiameterMM", p.RollerDiameterMM, allowed}
	}
	return nil
}

// pitchRadius is that of a wheel with so many teeth or rollers.
func (p Pinion) pitchRadius(teeth int) float64 { return float64(teeth) * p.PitchMM / (2 * math.Pi) }

// mostTeeth bounds a rack or a ring.
const mostTeeth = 100_000

// A Rack is the straight mate of a pinion. Its pitch line is the x axis and its
// teeth point up. It runs from x = 0 to Teeth·PitchMM, and ends in the middle of
// a tooth space, so that two racks butt. A roller is in full mesh when the
// pinion's centre is over the middle of a space.
type Rack struct {
	Pinion      Pinion
	Teeth       int     // from 1 to 100000
	TipHeightMM float64 // of the tips above the pitch line
	BackMM      float64 // metal under the roots; 0 gives one pitch
}

func (r Rack) gear() (gear, error) {
	err := check.Within("Teeth", float64(r.Teeth), 1, mostTeeth)
	if r.BackMM != 0 {
		err = cmp.Or(err, checkLength("BackMM", r.BackMM))
	}
	if err = cmp.Or(r.Pinion.check(), err); err != nil {
		return gear{}, err
	}
	return newGear(r.Pinion, 0, r.TipHeightMM)
}

// A Ring is the round mate of a pinion, centred on the origin, with the middle
// of a tooth space on the +y axis. A roller is in full mesh there when the
// pinion's centre is on that axis.
//
// The pitch sets the centre distance. For a distance C that a catalog gives, it
// is 2π·C/(Teeth + Rollers), or 2π·C/(Teeth − Rollers) for an internal ring.
type Ring struct {
	Pinion      Pinion
	Teeth       int     // from 3 to 100000; for an internal ring, more than the rollers
	TipHeightMM float64 // of the tips beyond the pitch circle, towards the pinion
	Internal    bool    // the teeth point inwards, and the pinion runs inside
}

func (r Ring) gear() (gear, error) {
	fewest, side := 3.0, 1.0
	if r.Internal {
		fewest, side = float64(r.Pinion.Rollers)+1, -1
	}
	if err := cmp.Or(r.Pinion.check(), check.Within("Teeth", float64(r.Teeth), fewest, mostTeeth)); err != nil {
		return gear{}, err
	}
	return newGear(r.Pinion, side/r.Pinion.pitchRadius(r.Teeth), r.TipHeightMM)
}

// A Mesh is how a pinion meets the teeth of a rack or a ring.
type Mesh struct {
	PinionPitchRadiusMM float64 `json:"pinion_pitch_radius_mm"`
	CentreDistanceMM    float64 `json:"centre_distance_mm"` // to a ring's centre, or to a rack's pitch line
	RootHeightMM        float64 `json:"root_height_mm"`     // measured like the tip height, so mostly negative
	TipWidthMM          float64 `json:"tip_width_mm"`       // along the tip

	// ContactRatio is the mean number of rollers on the flanks that drive one
	// way. Below 1 there are moments with none, and the drive has play.
	ContactRatio float64 `json:"contact_ratio"`

	// The fewest and the most rollers that touch at once, on flanks of both hands.
	FewestRollers int `json:"fewest_rollers"`
	MostRollers   int `json:"most_rollers"`

	LeastPressureAngleDeg float64 `json:"least_pressure_angle_deg"`

	// Flank is the right-hand side of the first tooth space, from root to tip,
	// in 100 even steps of the pinion's angle.
	Flank []FlankPoint `json:"flank"`
}

// A FlankPoint is where a roller touches a tooth.
type FlankPoint struct {
	PinionAngleDeg float64 `json:"pinion_angle_deg"` // turned from full mesh
	Contact        Point   `json:"contact"`
	HeightMM       float64 `json:"height_mm"` // measured like the tip height

	// PressureAngleDeg lies between the flank's normal and the direction of
	// travel at the pitch point. It is 90 at the root, where a roller drives nothing.
	PressureAngleDeg float64 `json:"pressure_angle_deg"`
}

// Mesh returns how the pinion meets the teeth, or an error as [Rack.Outline] does.
func (r Rack) Mesh() (Mesh, error) { return meshOf(r.gear()) }

// Mesh returns how the pinion meets the teeth, or an error as [Ring.Outline] does.
func (r Ring) Mesh() (Mesh, error) { return meshOf(r.gear()) }

func meshOf(g gear, err error) (Mesh, error) {
	if err != nil {
		return Mesh{}, err
	}
	pitchRadius := g.pitchRadius(g.Rollers)
	ratio := g.tipTurn * float64(g.Rollers) / (2 * math.Pi)
	least := peak.Of(g.flankGrid(), func(turn float64) float64 { return -g.bite(turn).pressure }).Value
	m := Mesh{
		PinionPitchRadiusMM:   pitchRadius,
		CentreDistanceMM:      g.place(spot{0, pitchRadius}).YMM,
		RootHeightMM:          g.rootMM(),
		TipWidthMM:            (g.PitchMM - 2*g.bite(g.tipTurn).contact.along) * (1 + g.curvature*g.tipMM),
		ContactRatio:          ratio,
		FewestRollers:         int(math.Floor(2 * ratio)),
		MostRollers:           int(math.Ceil(2 * ratio)),
		LeastPressureAngleDeg: -least / radPerDeg,
	}
	for _, turn := range evenGrid(0, g.tipTurn, 100) {
		b := g.bite(turn)
		point := FlankPoint{turn / radPerDeg, g.place(b.contact), b.contact.height, b.pressure / radPerDeg}
		m.Flank = append(m.Flank, point)
	}
	return m, nil
}
