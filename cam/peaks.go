package cam

import (
	"fmt"
	"math"

	"github.com/camdrive/camdrive/internal/peak"
)

// Dwells says at which ends of a move the follower stands still. At an end
// with no dwell it turns straight back along the mirror image of the move, so
// acceleration carries on without a step.
type Dwells int

const (
	// AsDesigned is the use under which Otsuka's table 4-1 lists a law:
	// DwellBefore for the one-dwell laws and the double harmonic (DwellAfter
	// for their reverses), NoDwell for the no-dwell laws, and BothDwells for
	// every other, the harmonic and a caller's own among them.
	AsDesigned  Dwells = iota
	BothDwells         // dwell, move, dwell
	DwellBefore        // dwell, move, return
	DwellAfter         // return, move, dwell
	NoDwell            // return, move, return
)

// Peaks are the extremes of a motion. A step in acceleration makes the jerk of
// that sign infinite; a step in velocity does so to acceleration, A×V and both
// signs of jerk. JSON has null for an infinity.
type Peaks struct {
	Vm             float64 // greatest |V|
	AmMax, AmMin   float64 // greatest and least A
	JmMax, JmMin   float64 // greatest and least J
	AVmMax, AVmMin float64 // greatest and least A×V: camshaft torque from inertia
	VVm            float64 // greatest V×V: torque from viscous drag
	SVm            float64 // greatest S×V: torque from a spring
}

// Am returns the greatest |A|.
func (p Peaks) Am() float64 { return max(p.AmMax, -p.AmMin) }

// Jm returns the greatest |J|.
func (p Peaks) Jm() float64 { return max(p.JmMax, -p.JmMin) }

// AVm returns the greatest |A×V|, which Otsuka also calls Qm.
func (p Peaks) AVm() float64 { return max(p.AVmMax, -p.AVmMin) }

// AVmOverAm returns (A×V)m/Am, which turns an indexer's inertia torque into
// camshaft torque in Otsuka's equation (21). Where Am is infinite or 0 the
// ratio has no value, and its upper bound Vm is returned.
func (p Peaks) AVmOverAm() float64 {
	if am := p.Am(); am > 0 && finite(am) {
		return p.AVm() / am
	}
	return p.Vm
}

// PeaksOf finds the peaks of a law to a relative 1e-9, by searching each of its
// spans. The dwells decide only whether acceleration steps at the ends: the
// harmonic's jerk is infinite with [BothDwells] and π³/2 with [NoDwell].
func PeaksOf(law Law, dwells Dwells) (Peaks, error) {
	if dwells < AsDesigned || dwells > NoDwell {
		return Peaks{}, &InputError{"dwells", float64(dwells), "one of the Dwells constants"}
	}
	pieces, err := piecesOf(law)
	if err != nil {
		return Peaks{}, err
	}
	if dwells == AsDesigned {
		dwells = BothDwells
		if c, ok := law.(*curve); ok {
			dwells = c.dwells
		}
	}
	p := searchPeaks(pieces, 0)
	if len(pieces) == 0 || !p.finite() {
		return Peaks{}, fmt.Errorf("%w: its peaks are not finite", ErrLaw)
	}

	size := sizeOf(pieces)
	before := neighbour(pieces[0].first(), dwells == BothDwells || dwells == DwellBefore)
	for _, piece := range pieces {
		p.addStep(step{before: before, after: piece.first(), size: size})
		before = piece.last()
	}
	after := neighbour(before, dwells == BothDwells || dwells == DwellAfter)
	p.addStep(step{before: before, after: after, size: size})
	return p, nil
}

// searchPeaks leaves out the steps between the pieces. It measures S from lowest.
func searchPeaks(pieces []piece, lowest float64) Peaks {
	p := Peaks{
		Vm:     greatest(pieces, func(s State) float64 { return math.Abs(s.V) }),
		AmMax:  greatest(pieces, func(s State) float64 { return s.A }),
		AmMin:  0 - greatest(pieces, func(s State) float64 { return -s.A }),
		JmMax:  greatest(pieces, func(s State) float64 { return s.J }),
		JmMin:  0 - greatest(pieces, func(s State) float64 { return -s.J }),
		AVmMax: greatest(pieces, func(s State) float64 { return s.A * s.V }),
		AVmMin: 0 - greatest(pieces, func(s State) float64 { return -s.A * s.V }),
		SVm:    greatest(pieces, func(s State) float64 { return (s.S - lowest) * s.V }),
	}
	p.VVm = p.Vm * p.Vm
	return p
}

// neighbour returns V and A just beyond an end of the move.
func neighbour(end State, dwell bool) State {
	if dwell {
		return State{}
	}
	return State{V: -end.V, A: end.A}
}

// addStep records the infinities that a step causes.
func (p *Peaks) addStep(s step) {
	inf := math.Inf(1)
	impulse := func(sign float64, greatest, least *float64) {
		if sign > 0 {
			*greatest = inf
		} else if sign < 0 {
			*least = -inf
		}
	}
	jump := s.jump()
	impulse(jump.StepA, &p.JmMax, &p.JmMin)
	if jump.StepV != 0 {
		impulse(jump.StepV, &p.AmMax, &p.AmMin)
		// V runs through the whole step, so A×V takes the sign that it has at each end.
		impulse(jump.StepV*stepOf(0, s.before.V, s.size.V), &p.AVmMax, &p.AVmMin)
		impulse(jump.StepV*stepOf(0, s.after.V, s.size.V), &p.AVmMax, &p.AVmMin)
		p.JmMax, p.JmMin = inf, -inf
	}
}

func (p Peaks) finite() bool {
	return State{p.Vm, p.AmMax, p.AmMin, p.JmMax}.finite() &&
		State{p.JmMin, p.AVmMax, p.AVmMin, p.VVm}.finite() && finite(p.SVm)
}

// greatest returns the largest value of f over the pieces.
func greatest(pieces []piece, f func(State) float64) float64 {
	best := peak.None()
	var grid, values []float64
	for _, p := range pieces {
		grid, values = grid[:0], values[:0]
		for i := range p.cells + 1 {
			grid, values = append(grid, p.time(i)), append(values, f(p.at(p.time(i))))
		}
		best = best.Raised(grid, values, func(t float64) float64 { return f(p.at(t)) })
	}
	return best.Value
}
