package profile

import (
	"math"

	"github.com/camdrive/camdrive/internal/peak"
)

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
