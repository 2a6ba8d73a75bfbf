package cam

import (
	"cmp"
	"fmt"
	"math"
)

// A Load is what a follower drives: a [LinearLoad] or a [RotaryLoad]. It also
// settles whether a stroke is in millimetres or in degrees.
type Load interface {
	si() (siLoad, error)
}

// A LinearLoad is driven through a stroke in millimetres.
type LinearLoad struct {
	MassKg        float64
	DampingNSPerM float64 // viscous drag
	SpringNPerMM  float64 // rate of a spring that opposes a rise
	PreloadN      float64 // steady force against a rise as the move starts: spring, weight, work
	FrictionN     float64 // opposes the motion either way
}

// A RotaryLoad is driven through a stroke in degrees.
type RotaryLoad struct {
	InertiaKgM2      float64
	DampingNmSPerRad float64 // viscous drag
	SpringNmPerRad   float64 // rate of a spring that opposes a rise
	PreloadNm        float64 // steady torque against a rise as the move starts
	FrictionNm       float64 // opposes the motion either way
}

// siLoad is either load in metres or radians.
type siLoad struct {
	perStrokeUnit, inertia, damping, spring, preload, friction float64
}

func (l LinearLoad) si() (siLoad, error) {
	return siLoad{1e-3, l.MassKg, l.DampingNSPerM, l.SpringNPerMM * 1e3, l.PreloadN, l.FrictionN}, cmp.Or(
		check.Within("MassKg", l.MassKg, 0, largest),
		check.Within("DampingNSPerM", l.DampingNSPerM, 0, largest),
		check.Within("SpringNPerMM", l.SpringNPerMM, 0, largest),
		check.Within("PreloadN", l.PreloadN, -largest, largest),
		check.Within("FrictionN", l.FrictionN, 0, largest),
	)
}

func (l RotaryLoad) si() (siLoad, error) {
	return siLoad{radPerDeg, l.InertiaKgM2, l.DampingNmSPerRad, l.SpringNmPerRad, l.PreloadNm, l.FrictionNm}, cmp.Or(
		check.Within("InertiaKgM2", l.InertiaKgM2, 0, largest),
		check.Within("DampingNmSPerRad", l.DampingNmSPerRad, 0, largest),
		check.Within("SpringNmPerRad", l.SpringNmPerRad, 0, largest),
		check.Within("PreloadNm", l.PreloadNm, -largest, largest),
		check.Within("FrictionNm", l.FrictionNm, 0, largest),
	)
}

// Torque is the torque on a camshaft, term by term. It is negative while the
// load drives the cam.
type Torque struct {
	InertiaNm  float64 `json:"inertia_nm"`
	ViscousNm  float64 `json:"viscous_nm"`
	SpringNm   float64 `json:"spring_nm"`
	PreloadNm  float64 `json:"preload_nm"`
	FrictionNm float64 `json:"friction_nm"`
	TotalNm    float64 `json:"total_nm"`
}

// Torque returns the camshaft torque angleDeg after the segment starts:
//
//	q = W·h²/(θ·T²)·A·V + c·h²/(θ·T)·V² + k·h²/θ·S·V + F₀·h/θ·V + Ff·|h·V|/θ
//
// W is the load's mass or inertia, c its damping, k its spring rate, F₀ its
// preload and Ff its friction; h is the stroke in metres or radians, θ the
// segment's angle in radians and T its time at speedRPM. Outside the segment
// the torque is 0.
//
// It holds for a rigid follower on a camshaft at steady speed, and leaves out
// the losses of the cam itself and the blow at a step in velocity.
//
// Source: Otsuka, equation (16). That is written for a rise; here friction is
// kept apart from preload, so that it also resists a fall.
func (s Segment) Torque(load Load, speedRPM, angleDeg float64) (Torque, error) {
	move, err := s.Move(speedRPM)
	if err = cmp.Or(err, check.Finite("angleDeg", angleDeg)); err != nil {
		return Torque{}, err
	}
	if load == nil || load == (*LinearLoad)(nil) || load == (*RotaryLoad)(nil) {
		return Torque{}, fmt.Errorf("%w: the load is nil", ErrInput)
	}
	l, err := load.si()
	if err != nil {
		return Torque{}, err
	}
	y, err := scaledAt(move.Law, angleDeg/s.AngleDeg, s.Stroke*l.perStrokeUnit, move.TimeS)
	if err != nil {
		return Torque{}, err
	}
	lever := y.V / (6 * speedRPM * radPerDeg) // power in is power out
	q := Torque{
		InertiaNm:  l.inertia * y.A * lever,
		ViscousNm:  l.damping * y.V * lever,
		SpringNm:   l.spring * y.S * lever,
		PreloadNm:  l.preload * lever,
		FrictionNm: l.friction * math.Abs(lever),
	}
	q.TotalNm = q.InertiaNm + q.ViscousNm + q.SpringNm + q.PreloadNm + q.FrictionNm
	if !finite(q.TotalNm) {
		return Torque{}, fmt.Errorf("%w: its values overflow the torque", ErrLaw)
	}
	return q, nil
}
