package cam

import (
	"fmt"
	"math"
)

const (
	// searchCells is the grid on which a caller's law is searched for steps and peaks.
	searchCells = 2048
	// stepTolerance, relative to a quantity's size, tells a step from rounding.
	stepTolerance = 1e-9
)

// A piece is a stretch of a law in which S, V and A are continuous. At its ends,
// at gives the limits from within.
type piece struct {
	from, to float64
	at       func(t float64) State
	cells    int // a grid fine enough to separate its peaks
}

func (p piece) first() State { return p.at(p.from) }
func (p piece) last() State  { return p.at(p.to) }

// time returns point i of the piece's grid.
func (p piece) time(i int) float64 {
	if i >= p.cells {
		return p.to
	}
	return p.from + (p.to-p.from)*float64(max(i, 0))/float64(p.cells)
}

// checkEnds is the cheap part of checking a law.
func checkEnds(law Law) error {
	if law == nil {
		return fmt.Errorf("%w: it is nil", ErrLaw)
	}
	for _, t := range [...]float64{0, 1} {
		if s := law.At(t).S; !(math.Abs(s-t) <= stepTolerance) {
			return fmt.Errorf("%w: S(%g) is %g, want %g", ErrLaw, t, s, t)
		}
	}
	return nil
}

func notFinite(t float64, s State) error {
	return fmt.Errorf("%w: At(%g) is %+v, want finite values", ErrLaw, t, s)
}

// piecesOf checks a law and cuts it at its steps.
func piecesOf(law Law) ([]piece, error) {
	if c, ok := law.(*curve); ok {
		return c.pieces(), nil
	}
	if err := checkEnds(law); err != nil {
		return nil, err
	}
	return searchPieces(law)
}

func (c *curve) pieces() []piece {
	pieces := make([]piece, len(c.spans))
	for i, s := range c.spans {
		pieces[i] = piece{s.start, c.end(i), s.at, 32}
	}
	return pieces
}

// searchPieces finds the steps of a law known only by its At method.
func searchPieces(law Law) ([]piece, error) {
	grid := make([]State, searchCells+1)
	Sample(law, grid)
	size := State{1, 1, 1, 1}
	for i, s := range grid {
		if !s.finite() {
			return nil, notFinite(float64(i)/searchCells, s)
		}
		size.V, size.A = max(size.V, math.Abs(s.V)), max(size.A, math.Abs(s.A))
	}
	if err := checkDerivatives(grid, size); err != nil {
		return nil, err
	}

	// unexplained is the change in S, V and A that their derivatives do not account for.
	unexplained := func(a, b State, dt float64) float64 {
		return math.Abs(b.S-a.S-dt*(a.V+b.V)/2) +
			math.Abs(b.V-a.V-dt*(a.A+b.A)/2)/size.V +
			math.Abs(b.A-a.A-dt*(a.J+b.J)/2)/size.A
	}
	var pieces []piece
	from := 0.0
	cut := func(to float64) {
		pieces = append(pieces, piece{from, to, law.At, 8 + int(searchCells*(to-from))})
	}
	for i := range searchCells {
		lo, hi := float64(i)/searchCells, float64(i+1)/searchCells
		a, b := grid[i], grid[i+1]
		// Halving shrinks the residue of a smooth stretch and leaves that of a step.
		for hi-lo > 0x1p-52 && unexplained(a, b, hi-lo) > stepTolerance {
			mid := (lo + hi) / 2
			m := law.At(mid)
			if !m.finite() {
				return nil, notFinite(mid, m)
			}
			if unexplained(a, m, mid-lo) > unexplained(m, b, hi-mid) {
				hi, b = mid, m
			} else {
				lo, a = mid, m
			}
		}
		if unexplained(a, b, hi-lo) <= stepTolerance {
			continue
		}
		if math.Abs(b.S-a.S) > stepTolerance {
			return nil, fmt.Errorf("%w: S jumps by %g at t = %g", ErrLaw, b.S-a.S, hi)
		}
		// A lone value at an end or on a breakpoint is no piece.
		if lo > from {
			cut(lo)
		}
		from = hi
	}
	if from < 1 {
		cut(1)
	}
	return pieces, nil
}

// checkDerivatives catches a V or an A that is wrong over a stretch, which would
// silently spoil a cam's outline. A few cells may disagree, for they hold steps.
func checkDerivatives(grid []State, size State) error {
	disagrees := func(change, slope0, slope1, size float64) bool {
		return math.Abs(change*searchCells-(slope0+slope1)/2) > 0.01*size
	}
	wrongV, wrongA := 0, 0
	for i, b := range grid[1:] {
		a := grid[i]
		if disagrees(b.S-a.S, a.V, b.V, size.V) {
			wrongV++
		}
		if disagrees(b.V-a.V, a.A, b.A, size.A) {
			wrongA++
		}
	}
	switch {
	case wrongV > searchCells/16:
		return fmt.Errorf("%w: V is not the derivative of S", ErrLaw)
	case wrongA > searchCells/16:
		return fmt.Errorf("%w: A is not the derivative of V", ErrLaw)
	}
	return nil
}

// sizeOf returns a measure of V and of A against which to judge a step.
func sizeOf(pieces []piece) (v, a float64) {
	v, a = 1, 1
	for _, p := range pieces {
		for _, s := range [...]State{p.first(), p.last()} {
			v, a = max(v, math.Abs(s.V)), max(a, math.Abs(s.A))
		}
	}
	return v, a
}

// stepOf returns after − before, or 0 if that is only rounding.
func stepOf(before, after, size float64) float64 {
	if math.Abs(after-before) <= stepTolerance*size {
		return 0
	}
	return after - before
}
