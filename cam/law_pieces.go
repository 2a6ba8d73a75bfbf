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

	var pieces []piece
	from := 0.0
	cut := func(to float64) {
		pieces = append(pieces, piece{from, to, law.At, 8 + int(searchCells*(to-from))})
	}
	for i := range searchCells {
		cell := bracket{float64(i) / searchCells, float64(i+1) / searchCells, grid[i], grid[i+1]}
		b, err := cell.narrowed(law, size)
		switch {
		case err != nil:
			return nil, err
		case b.unexplained(size) <= stepTolerance:
			continue
		case math.Abs(b.last.S-b.first.S) > stepTolerance:
			return nil, fmt.Errorf("%w: S jumps by %g at t = %g", ErrLaw, b.last.S-b.first.S, b.to)
		}
		// A lone value at an end or on a breakpoint is no piece.
		if b.from > from {
			cut(b.from)
		}
		from = b.to
	}
	if from < 1 {
		cut(1)
	}
	return pieces, nil
}

// A bracket is a stretch of a law that may hold a step.
type bracket struct {
	from, to    float64
	first, last State
}

// unexplained is the change in S, V and A that their derivatives do not account for.
func (b bracket) unexplained(size State) float64 {
	first, last, dt := b.first, b.last, b.to-b.from
	return math.Abs(last.S-first.S-dt*(first.V+last.V)/2) +
		math.Abs(last.V-first.V-dt*(first.A+last.A)/2)/size.V +
		math.Abs(last.A-first.A-dt*(first.J+last.J)/2)/size.A
}

// narrowed closes in on a step. Halving shrinks what is unexplained in a smooth stretch, but not at a step.
func (b bracket) narrowed(law Law, size State) (bracket, error) {
	for b.to-b.from > 0x1p-52 && b.unexplained(size) > stepTolerance {
		t := (b.from + b.to) / 2
		middle := law.At(t)
		if !middle.finite() {
			return b, notFinite(t, middle)
		}
		early, late := bracket{b.from, t, b.first, middle}, bracket{t, b.to, middle, b.last}
		b = late
		if early.unexplained(size) > late.unexplained(size) {
			b = early
		}
	}
	return b, nil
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
func sizeOf(pieces []piece) State {
	size := State{V: 1, A: 1}
	for _, p := range pieces {
		for _, s := range [...]State{p.first(), p.last()} {
			size.V, size.A = max(size.V, math.Abs(s.V)), max(size.A, math.Abs(s.A))
		}
	}
	return size
}

// stepOf returns after − before, or 0 if that is only rounding.
func stepOf(before, after, size float64) float64 {
	if math.Abs(after-before) <= stepTolerance*size {
		return 0
	}
	return after - before
}
