package cam

import (
	"cmp"
	"fmt"
	"math"
	"math/cmplx"
)

// mostCycles bounds the work of one integration.
const mostCycles = 10000

// Vibration is the ringing that a move leaves in an elastic follower.
type Vibration struct {
	Cycles       float64 `json:"cycles"`       // natural periods in the time of the move
	Ratio        float64 `json:"ratio"`        // Amplitude as a share of the stroke
	Amplitude    float64 `json:"amplitude"`    // of the envelope as the move ends, in mm or °
	Acceleration float64 `json:"acceleration"` // ω²·Amplitude, per s²
}

// ResidualVibration returns how much a follower rings once the move has ended.
// The follower is one mass, joined to the cam by a spring and a damper, and at
// rest before the move. Its lag e behind the commanded position y obeys
//
//	e″ + 2ζω·e′ + ω²·e = −y″
//
// so the amplitude is |∫ y′(t)·exp(λ(T − t)) dt| / √(1 − ζ²) over the move,
// with λ = −ζω + iω√(1 − ζ²). Afterwards it decays as exp(−ζωt).
//
// periodS is the undamped natural period 2π/ω, at least 1/10000 of the move's
// time. dampingRatio is ζ, from 0 to below 1. Backlash and higher modes are not
// modelled. The integral is by Gauss–Legendre quadrature, to 1e-12 of the stroke.
func (m Move) ResidualVibration(periodS, dampingRatio float64) (Vibration, error) {
	if err := cmp.Or(m.check(), check.Within("periodS", periodS, m.TimeS/mostCycles, largest)); err != nil {
		return Vibration{}, err
	}
	if !(dampingRatio >= 0 && dampingRatio < 1) {
		return Vibration{}, &InputError{"dampingRatio", dampingRatio, "a number from 0 to below 1"}
	}
	pieces, err := piecesOf(m.Law)
	if err != nil {
		return Vibration{}, err
	}
	cycles := m.TimeS / periodS
	damped := math.Sqrt((1 - dampingRatio) * (1 + dampingRatio))
	lambda := complex(-2*math.Pi*cycles*dampingRatio, 2*math.Pi*cycles*damped)

	var sum complex128
	for _, p := range pieces {
		p.cells += int(16 * cycles * (p.to - p.from)) // 16 to each period of the ringing
		sum += integrate(p, func(t float64) complex128 {
			return complex(p.at(t).V, 0) * cmplx.Exp(lambda*complex(1-t, 0))
		})
	}
	v := Vibration{Cycles: cycles, Ratio: cmplx.Abs(sum) / damped}
	omega := 2 * math.Pi / periodS
	v.Amplitude = v.Ratio * math.Abs(m.Stroke)
	v.Acceleration = v.Amplitude * omega * omega
	if !finite(v.Acceleration) {
		return Vibration{}, fmt.Errorf("%w: its velocity is not finite", ErrLaw)
	}
	return v, nil
}

// integrate applies the five-point Gauss–Legendre rule to each cell of a piece.
func integrate(p piece, f func(t float64) complex128) complex128 {
	inner, outer := math.Sqrt(5-2*math.Sqrt(10.0/7))/3, math.Sqrt(5+2*math.Sqrt(10.0/7))/3
	innerWeight, outerWeight := complex((322+13*math.Sqrt(70))/900, 0), complex((322-13*math.Sqrt(70))/900, 0)
	var sum complex128
	for i := range p.cells {
		from, to := p.time(i), p.time(i+1)
		mid, half := (from+to)/2, (to-from)/2
		sum += complex(half, 0) * (128.0/225*f(mid) +
			innerWeight*(f(mid-half*inner)+f(mid+half*inner)) +
			outerWeight*(f(mid-half*outer)+f(mid+half*outer)))
	}
	return sum
}
