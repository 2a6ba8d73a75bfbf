package cam

import "math"

// A shape is a closed form for S and its derivatives.
type shape interface {
	at(t float64) State
	// reverse returns the shape of 1 − S(1 − t).
	reverse() shape
}

// A wave is a sinusoidal acceleration, integrated from a known state. With
// u = t − anchor:
//
//	A = sin·sin ωu + cos·cos ωu
type wave struct {
	anchor, s, v    float64 // S and V at t = anchor
	omega, sin, cos float64
	invOmega        float64
}

func newWave(anchor float64, from State, omega, sin, cos float64) *wave {
	return &wave{anchor, from.S, from.V, omega, sin, cos, 1 / omega}
}

func (w *wave) at(t float64) State {
	u := t - w.anchor
	x := w.omega * u
	sin, cos := math.Sincos(x)
	return State{
		S: w.s + w.v*u + (w.sin*(x-sin)+w.cos*(1-cos))*w.invOmega*w.invOmega,
		V: w.v + (w.sin*(1-cos)+w.cos*sin)*w.invOmega,
		A: w.sin*sin + w.cos*cos,
		J: (w.sin*cos - w.cos*sin) * w.omega,
	}
}

func (w *wave) reverse() shape {
	return newWave(1-w.anchor, State{S: 1 - w.s, V: w.v}, w.omega, w.sin, -w.cos)
}

// A cubic is a constant jerk, integrated from a known state.
type cubic struct {
	anchor float64
	from   State
}

func (c *cubic) at(t float64) State {
	u, f := t-c.anchor, &c.from
	return State{
		S: f.S + u*(f.V+u*(f.A/2+u*f.J*(1.0/6))),
		V: f.V + u*(f.A+u*f.J/2),
		A: f.A + u*f.J,
		J: f.J,
	}
}

func (c *cubic) reverse() shape {
	return &cubic{1 - c.anchor, c.from.backwards()}
}

// A formula is any other closed form.
type formula func(t float64) State

func (f formula) at(t float64) State { return f(t) }

func (f formula) reverse() shape {
	return formula(func(t float64) State { return f(1 - t).backwards() })
}
