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

// fill does what fillEach does without a sine per point.
func (w *wave) fill(dst []State, first int, steps float64) {
	sin, cos := math.Sincos(w.omega / steps)
	for len(dst) > 0 {
		block := dst[:min(len(dst), turnsPerSeed)]
		block[0] = w.at(float64(first) / steps)
		w.turn(block, sin, cos, steps)
		dst, first = dst[len(block):], first+len(block)
	}
}

// turn derives the rest of a block from its first state. A and J/ω turn as a
// pair through a fixed angle, and S and V are a straight line less a multiple
// of them. The loop just fits amd64's registers: unrolled, it spills and slows.
func (w *wave) turn(block []State, sin, cos, steps float64) {
	omega, toV, toS := w.omega, w.invOmega, w.invOmega*w.invOmega
	meanV := w.v + w.sin*toV
	rise := meanV / steps
	a, b := block[0].A, block[0].J*toV
	line := block[0].S + a*toS
	for k := 1; k < len(block); k++ {
		a, b = a*cos+b*sin, b*cos-a*sin
		line += rise
		s := &block[k]
		s.S, s.V, s.A, s.J = line-a*toS, meanV-b*toV, a, b*omega
	}
}
