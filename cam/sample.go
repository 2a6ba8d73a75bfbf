package cam

import "math"

// Sample fills dst with the law at len(dst) even steps over [0, 1]: dst[i] is
// At(i/(len(dst)−1)), within 1e-12 of each quantity's peak. A single element
// gets At(0), and a nil law gives zeros.
//
// It allocates nothing. For the universal curves it is several times faster
// than calling At, because it turns each sine from the one before.
func Sample(law Law, dst []State) {
	if law == nil || len(dst) == 0 {
		clear(dst)
		return
	}
	last := len(dst) - 1
	steps := float64(max(last, 1))
	c, ok := law.(*curve)
	if !ok {
		for i := range dst {
			dst[i] = law.At(float64(i) / steps)
		}
		return
	}
	from := 0
	for i, s := range c.spans {
		end := c.end(i)
		to := min(firstIndexFrom(end, steps), last)
		switch shape := s.shape.(type) {
		case *cubic:
			for k := from; k < to; k++ {
				dst[k] = shape.at(float64(k) / steps)
			}
		case *wave:
			if end-s.start >= narrowestTurned {
				shape.fill(dst[from:to], from, steps)
				break
			}
			fillEach(shape, dst[from:to], from, steps)
		default:
			fillEach(shape, dst[from:to], from, steps)
		}
		from = to
	}
	dst[last] = c.At(float64(last) / steps)
}

const (
	// In a narrower span the rounding of t alone moves At by nearly 1e-12.
	narrowestTurned = 1.0 / 256
	// turnsPerSeed bounds the rounding that builds up from turn to turn.
	turnsPerSeed = 256
)

// firstIndexFrom returns the least i with i/steps ≥ t, as floating point has it,
// so that a sample on a breakpoint falls in the same span as it does in At.
func firstIndexFrom(t, steps float64) int {
	i := max(int(t*steps)-1, 0)
	for float64(i)/steps < t {
		i++
	}
	return i
}

// fillEach sets dst[k] to the shape at (first+k)/steps.
func fillEach(s shape, dst []State, first int, steps float64) {
	for k := range dst {
		dst[k] = s.at(float64(first+k) / steps)
	}
}

// fill does what fillEach does without a sine per point. A and J/ω turn as a
// pair, and S and V are a straight line less a multiple of them.
func (w *wave) fill(dst []State, first int, steps float64) {
	omega, toV, toS := w.omega, w.invOmega, w.invOmega*w.invOmega
	meanV := w.v + w.sin*toV
	rise := meanV / steps
	sin, cos := math.Sincos(omega / steps)
	for len(dst) > 0 {
		block := dst[:min(len(dst), turnsPerSeed)]
		seed := w.at(float64(first) / steps)
		a, b := seed.A, seed.J*toV
		line := seed.S + a*toS
		for k := range block {
			block[k] = State{line - a*toS, meanV - b*toV, a, b * omega}
			a, b = a*cos+b*sin, b*cos-a*sin
			line += rise
		}
		block[0] = seed
		dst, first = dst[len(block):], first+len(block)
	}
}
