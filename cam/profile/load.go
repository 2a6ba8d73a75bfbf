package profile

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// An Operation is how a cam is run.
type Operation struct {
	SpeedRPM float64

	// Load is all that moves with the follower. Its PreloadN acts at the program's
	// lowest position, and includes the weight. For a swinging follower the load
	// is referred to the roller's centre, along its arc: the mass is the arm's
	// inertia over the square of its length.
	Load cam.LinearLoad

	WidthMM       float64  // of the line of contact; with 0 the stress is not worked out
	Cam, Follower Material // steel, unless set
}

func (op Operation) checkLoad() error {
	const largest = 1e12
	return cmp.Or(
		check.Within("SpeedRPM", op.SpeedRPM, 1e-6, 1e6),
		check.Within("MassKg", op.Load.MassKg, 0, largest),
		check.Within("DampingNSPerM", op.Load.DampingNSPerM, 0, largest),
		check.Within("SpringNPerMM", op.Load.SpringNPerMM, 0, largest),
		check.Within("PreloadN", op.Load.PreloadN, -largest, largest),
		check.Within("FrictionN", op.Load.FrictionN, 0, largest),
	)
}

// A Material is elastic. The zero value stands for steel: 206 GPa and 0.3.
type Material struct {
	ModulusGPa   float64
	PoissonRatio float64
}

// compliance returns (1 − ν²)/E, per MPa.
func (m Material) compliance() (float64, error) {
	if m == (Material{}) {
		m = Material{206, 0.3}
	}
	return (1 - m.PoissonRatio*m.PoissonRatio) / (1e3 * m.ModulusGPa), cmp.Or(
		check.Within("ModulusGPa", m.ModulusGPa, 1e-3, 1e4),
		check.Within("PoissonRatio", m.PoissonRatio, 0, 0.5),
	)
}

// A demand is the force that a load takes at one state, as inertia·ω² + drag·ω + static.
type demand struct{ inertia, drag, static float64 }

func (t *turn) demand(load cam.LinearLoad, mmPerUnit float64, s cam.State) demand {
	static := load.PreloadN + load.SpringNPerMM*max(s.S-t.lowest, 0)*mmPerUnit
	if math.Abs(s.V) > 1e-13*t.travel { // at the end of a move, rounding must not turn the friction round
		static += math.Copysign(load.FrictionN, s.V)
	}
	return demand{load.MassKg * s.A * mmPerUnit / 1e3, load.DampingNSPerM * s.V * mmPerUnit / 1e3, static}
}

func (d demand) forceN(omega float64) float64 { return (d.inertia*omega+d.drag)*omega + d.static }

// slowness returns 1/ω for the lowest speed at which the force falls below 0,
// or 0 if there is none: the greater root of static·u² + drag·u + inertia.
func (d demand) slowness() float64 {
	discriminant := d.drag*d.drag - 4*d.static*d.inertia
	switch {
	case d.static < 0, d.static == 0 && (d.drag < 0 || d.drag == 0 && d.inertia < 0):
		return math.Inf(1)
	case discriminant <= 0:
		return 0
	case d.drag < 0: // each sign of the drag has its own form of the root, in which no digits cancel
		return (math.Sqrt(discriminant) - d.drag) / (2 * d.static)
	}
	return max(0, -2*d.inertia/(d.drag+math.Sqrt(discriminant)))
}
