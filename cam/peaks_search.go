package cam

import "github.com/camdrive/camdrive/internal/peak"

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
