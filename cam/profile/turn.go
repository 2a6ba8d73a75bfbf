package profile

import (
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/peak"
)

// A turn is a program cut into smooth stretches and sampled once, so that many
// cams can be tried on it.
type turn struct {
	program        cam.Program
	stretches      []stretch
	lowest, travel float64
	values         []float64 // scratch for greatest
	err            error     // the first that the program gave
}

// A stretch is a range of cam angles in which V and A do not step.
type stretch struct {
	anglesDeg []float64
	states    []cam.State // at those angles
	stepV     float64     // as it begins
}

const (
	cellsPerStretch = 96
	// mostRefinements bounds the work on a law whose A is not the derivative of its V.
	mostRefinements = 4096
	// insideDeg is far enough from a step that rounding cannot land on its other side.
	insideDeg = 1e-12
)

func newTurn(program cam.Program) (*turn, error) {
	segments, jumps := program.Segments(), program.Jumps()
	if len(segments) == 0 {
		return nil, fmt.Errorf("%w: Program has no segments", ErrInput)
	}
	if advance := program.Advance(); advance != 0 {
		return nil, &InputError{"the program's advance", advance, "0: a plate cam cannot index"}
	}
	t := &turn{program: program}
	startDeg := 0.0
	for _, s := range segments {
		from, end, stepV := startDeg, min(startDeg+s.AngleDeg, 360), 0.0
		sizeA := math.Abs(s.Stroke) / (s.AngleDeg * radPerDeg * s.AngleDeg * radPerDeg)
		for ; len(jumps) > 0 && jumps[0].AngleDeg < end; jumps = jumps[1:] {
			if at := jumps[0].AngleDeg; at > from+2*insideDeg {
				t.add(from, at-insideDeg, stepV, sizeA)
				from, stepV = at+insideDeg, 0
			}
			stepV += jumps[0].StepV
		}
		t.add(from, max(from, end-insideDeg), stepV, sizeA)
		startDeg += s.AngleDeg
	}
	highest := t.greatest(func(s cam.State) float64 { return s.S }).Value
	t.lowest = -t.greatest(func(s cam.State) float64 { return -s.S }).Value
	t.travel = highest - t.lowest
	return t, t.err
}

func (t *turn) at(angleDeg float64) cam.State {
	s, err := t.program.At(angleDeg)
	if t.err == nil {
		t.err = err
	}
	return s
}

// add samples a stretch. It halves every cell whose change in V its A does not
// explain, and so finds a pulse of acceleration narrower than the even grid.
func (t *turn) add(fromDeg, toDeg, stepV, sizeA float64) {
	s := stretch{[]float64{fromDeg}, []cam.State{t.at(fromDeg)}, stepV}
	budget := mostRefinements
	var reach func(angleDeg float64, b cam.State)
	reach = func(angleDeg float64, b cam.State) {
		last := len(s.states) - 1
		a, widthDeg := s.states[last], angleDeg-s.anglesDeg[last]
		meanA := (b.V - a.V) / (widthDeg * radPerDeg)
		if widthDeg > 1e-8 && budget > 0 && math.Abs(meanA-(a.A+b.A)/2) > 0.002*max(sizeA, math.Abs(meanA)) {
			budget--
			reach(angleDeg-widthDeg/2, t.at(angleDeg-widthDeg/2))
			reach(angleDeg, b)
			return
		}
		s.anglesDeg, s.states = append(s.anglesDeg, angleDeg), append(s.states, b)
	}
	for _, angleDeg := range evenGrid(fromDeg, toDeg, cellsPerStretch)[1:] {
		reach(angleDeg, t.at(angleDeg))
	}
	t.stretches = append(t.stretches, s)
}

// greatest returns the peak of f over the turn.
func (t *turn) greatest(f func(cam.State) float64) Extreme {
	best := peak.None()
	for _, s := range t.stretches {
		t.values = t.values[:0]
		for _, state := range s.states {
			t.values = append(t.values, f(state))
		}
		best = best.Raised(s.anglesDeg, t.values, func(angleDeg float64) float64 { return f(t.at(angleDeg)) })
	}
	return Extreme{best.Value, best.At}
}

// corner returns the first angle at which velocity steps in the direction of
// sign. A step down is a convex corner of the pitch curve, a step up a concave one.
func (t *turn) corner(sign float64) (angleDeg float64, found bool) {
	i := slices.IndexFunc(t.stretches, func(s stretch) bool { return s.stepV*sign > 0 })
	if i < 0 {
		return 0, false
	}
	return t.stretches[i].anglesDeg[0], true
}
