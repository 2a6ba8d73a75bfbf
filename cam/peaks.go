package cam

import (
	"encoding/json"
	"fmt"
	"math"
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

	sizeV, sizeA := sizeOf(pieces)
	before := neighbour(pieces[0].first(), dwells == BothDwells || dwells == DwellBefore)
	for _, piece := range pieces {
		p.addStep(before, piece.first(), sizeV, sizeA)
		before = piece.last()
	}
	p.addStep(before, neighbour(before, dwells == BothDwells || dwells == DwellAfter), sizeV, sizeA)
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

// addStep records the infinities that a step between two states causes.
func (p *Peaks) addStep(before, after State, sizeV, sizeA float64) {
	inf := math.Inf(1)
	impulse := func(step float64, greatest, least *float64) {
		if step > 0 {
			*greatest = inf
		} else if step < 0 {
			*least = -inf
		}
	}
	impulse(stepOf(before.A, after.A, sizeA), &p.JmMax, &p.JmMin)
	if dv := stepOf(before.V, after.V, sizeV); dv != 0 {
		impulse(dv, &p.AmMax, &p.AmMin)
		impulse(dv*stepOf(0, before.V, sizeV), &p.AVmMax, &p.AVmMin)
		impulse(dv*stepOf(0, after.V, sizeV), &p.AVmMax, &p.AVmMin)
		p.JmMax, p.JmMin = inf, -inf
	}
}

func (p Peaks) finite() bool {
	return State{p.Vm, p.AmMax, p.AmMin, p.JmMax}.finite() &&
		State{p.JmMin, p.AVmMax, p.AVmMin, p.VVm}.finite() && finite(p.SVm)
}

// peaksJSON has nil for an infinity.
type peaksJSON struct {
	Vm     *float64 `json:"vm"`
	AmMax  *float64 `json:"am_max"`
	AmMin  *float64 `json:"am_min"`
	JmMax  *float64 `json:"jm_max"`
	JmMin  *float64 `json:"jm_min"`
	AVmMax *float64 `json:"avm_max"`
	AVmMin *float64 `json:"avm_min"`
	VVm    *float64 `json:"vvm"`
	SVm    *float64 `json:"svm"`
}

// MarshalJSON writes the fields vm, am_max, am_min, jm_max, jm_min, avm_max,
// avm_min, vvm and svm, with null for an infinity.
func (p Peaks) MarshalJSON() ([]byte, error) { return json.Marshal(p.toJSON()) }

func (p Peaks) toJSON() peaksJSON {
	n := orNull
	return peaksJSON{
		n(p.Vm), n(p.AmMax), n(p.AmMin), n(p.JmMax), n(p.JmMin),
		n(p.AVmMax), n(p.AVmMin), n(p.VVm), n(p.SVm),
	}
}

func orNull(x float64) *float64 {
	if math.IsInf(x, 0) {
		return nil
	}
	return &x
}

func orInf(x *float64, sign int) float64 {
	if x == nil {
		return math.Inf(sign)
	}
	return *x
}

// UnmarshalJSON reads what [Peaks.MarshalJSON] writes. A field that is null or
// absent becomes −Inf if it is a least value and +Inf otherwise.
func (p *Peaks) UnmarshalJSON(data []byte) error {
	var j *peaksJSON
	if err := json.Unmarshal(data, &j); err != nil || j == nil {
		return err
	}
	n := orInf
	*p = Peaks{
		n(j.Vm, 1), n(j.AmMax, 1), n(j.AmMin, -1), n(j.JmMax, 1), n(j.JmMin, -1),
		n(j.AVmMax, 1), n(j.AVmMin, -1), n(j.VVm, 1), n(j.SVm, 1),
	}
	return nil
}
