package profile

import (
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
)

// GrooveForces say what each flank of a groove bears.
type GrooveForces struct {
	Inner *FlankLoad `json:"inner"` // nil for a flank that is never loaded
	Outer *FlankLoad `json:"outer"`

	// Crossovers are in order of angle. At each the roller crosses the groove's clearance,
	// strikes the other flank and must reverse its spin, so the groove wears there.
	Crossovers []Crossover `json:"crossovers"`
}

// A FlankLoad is the most that one flank bears.
type FlankLoad struct {
	NormalForceN     Extreme  `json:"normal_force_n"`               // as a magnitude
	ContactStressMPa *Extreme `json:"contact_stress_mpa,omitempty"` // nil with no width
}

// A Crossover is where the other flank begins to bear the roller. A roller
// under no force, as in a dwell with no load, is taken to stay where it was.
type Crossover struct {
	AngleDeg float64 `json:"angle_deg"`
	ToOuter  bool    `json:"to_outer"`
}

// inGroove puts a groove's figures in place of those of a cam that only pushes.
func (r running) inGroove(f *Forces) {
	// A force below this is rounding, and loads no flank.
	noiseN := 1e-11 * max(f.GreatestForceN.Value, -f.LeastForceN.Value)
	g := &GrooveForces{Crossovers: r.crossovers(noiseN, f.LeastForceN.AngleDeg, f.GreatestForceN.AngleDeg)}
	if f.GreatestForceN.Value > noiseN {
		g.Inner = r.loadOn(inner)
	}
	if f.LeastForceN.Value < -noiseN {
		g.Outer = r.loadOn(outer)
	}
	f.Groove, f.LiftsOff, f.LiftoffRPM, f.LeastPreloadN = g, false, math.Inf(1), 0
	f.GreatestNormalForceN = r.greatest(func(s cam.State) float64 { return math.Abs(r.force(s).NormalForceN) })
}

func (r running) loadOn(side float64) *FlankLoad {
	load := &FlankLoad{NormalForceN: r.greatest(func(s cam.State) float64 { return side * r.force(s).NormalForceN })}
	if r.WidthMM != 0 {
		load.ContactStressMPa = new(r.greatest(func(s cam.State) float64 {
			if f := r.force(s); side*f.ForceN > 0 {
				return f.ContactStressMPa
			}
			return 0
		}))
	}
	return load
}

// crossovers follows the sign of the force round the turn. It looks at the force's
// peaks too, since one that barely passes 0 may lie between the points of the grid.
func (r running) crossovers(noiseN float64, peaksDeg ...float64) []Crossover {
	loaded := func(angleDeg float64) (side float64) {
		if n := r.force(r.at(angleDeg)).ForceN; math.Abs(n) > noiseN {
			return math.Copysign(1, n)
		}
		return 0
	}
	angles := peaksDeg
	for _, s := range r.stretches {
		angles = append(angles, s.anglesDeg...)
	}
	slices.Sort(angles)
	on := 0.0 // the flank that bears the roller as the turn before ends
	for i := len(angles) - 1; i >= 0 && on == 0; i-- {
		on = loaded(angles[i])
	}
	crossovers, before := []Crossover{}, 0.0
	for _, angleDeg := range angles {
		if side := loaded(angleDeg); side == -on && side != 0 {
			// A turn later, since edge closes in to a share of the angle, which may be 0.
			at := edge(before+360, angleDeg+360, toRounding, func(deg float64) bool { return loaded(deg) == side })
			crossovers = append(crossovers, Crossover{math.Round((at-360)*1000) / 1000, side == outer})
			on = side
		}
		before = angleDeg
	}
	return crossovers
}
