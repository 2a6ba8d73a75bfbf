package profile

import "fmt"

// A path is a smooth curve, with a rising grid of its parameter that shows every feature.
type path struct {
	at       func(u float64) Point
	heading  func(u float64) Point // the way it runs, of any length; only arcs need it
	grid     []float64
	sweepDeg float64     // if it is an arc about the origin
	givenUp  func() bool // if not nil, it says when the points have ceased to be true
}

func (p path) start() float64 { return p.grid[0] }
func (p path) end() float64   { return p.grid[len(p.grid)-1] }

// mostPoints bounds the memory that one outline takes.
const mostPoints = 2_000_000

func checkTolerance(mm float64) error { return check.Within("toleranceMM", mm, 1e-6, 1) }

func tooManyPoints(toleranceMM float64) error {
	return &InputError{"toleranceMM", toleranceMM, fmt.Sprintf("one that needs fewer than %d points", mostPoints)}
}
