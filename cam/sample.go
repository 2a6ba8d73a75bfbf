package cam

import (
	"math"
	"sort"
)

// Sample fills dst with the law at len(dst) even steps over [0, 1]: dst[i] is
// At(i/(len(dst)−1)), within 1e-12 of each quantity's peak, or At's own rounding
// if that is more. A single element gets At(0), and a nil law gives zeros.
//
// It allocates nothing. For the universal curves, and for any law of this package
// in a long slice, it is several times faster than calling At.
func Sample(law Law, dst []State) {
	if law == nil || len(dst) == 0 {
		clear(dst)
		return
	}
	last := len(dst) - 1
	r := ruler{length: 1, steps: float64(max(last, 1)), width: 1, gain: 1, duration: 1}
	r.fill(law, dst, 0, last)
	dst[last] = law.At(r.time(last))
}

// Sample fills dst with the program at len(dst) even steps from 0° to 360°, both
// included: dst[i] is [Program.At] of 360·i/(len(dst)−1), to rounding. A single
// element gets At(0). The errors are those of At.
//
// It allocates nothing, and a long slice fills nearly as fast as memory takes it.
func (p Program) Sample(dst []State) error {
	if len(p.parts) == 0 {
		return errNoSegments
	}
	if len(dst) == 0 {
		return nil
	}
	last, from := len(dst)-1, 0
	for i, part := range p.parts {
		r := ruler{360, float64(max(last, 1)), part.startDeg, part.angleDeg, part.position, part.gain, part.angleDeg * radPerDeg}
		to := last
		if i+1 < len(p.parts) {
			to = from + sort.Search(last-from, func(k int) bool { return r.place(from+k) >= p.parts[i+1].startDeg })
		}
		r.fill(part.law, dst, from, to)
		if part.found != nil {
			for k := from; k < to; k++ {
				if !dst[k].finite() {
					return inSegment(notFinite(r.time(k), dst[k]), i)
				}
			}
		}
		from = to
	}
	var err error
	dst[last], err = p.At(360 * float64(min(last, 1)))
	return err
}

const (
	// In a narrower span the rounding of t alone moves At by nearly 1e-12.
	narrowestTurned = 1.0 / 256
	// turnsPerSeed bounds the rounding that builds up from turn to turn.
	turnsPerSeed = 256
	// Beyond so many samples of one wave, it is quicker to interpolate.
	mostTurned = 1 << 16
)

// A ruler sets a law among the even steps of a slice, and scales its states.
type ruler struct {
	length, steps            float64 // of the whole slice
	start, width             float64 // of the law, in the unit of length
	position, gain, duration float64
}

// place and time round as At does, so that a sample on a breakpoint falls on the same side.
func (r *ruler) place(i int) float64 { return r.length * float64(i) / r.steps }
func (r *ruler) time(i int) float64  { return min((r.place(i)-r.start)/r.width, 1) }

// step returns the law's time from one sample to the next.
func (r *ruler) step() float64 { return r.length / r.steps / r.width }

func (r *ruler) scaled(s State) State {
	s = s.scale(r.gain, r.duration)
	s.S += r.position
	return s
}

// fill sets dst[from:to].
func (r *ruler) fill(law Law, dst []State, from, to int) {
	switch law := law.(type) {
	case nil:
		for i := from; i < to; i++ {
			dst[i] = State{S: r.position}
		}
	case *curve:
		for i, s := range law.spans {
			next := to
			if i+1 < len(law.spans) {
				next = from + sort.Search(to-from, func(k int) bool { return r.time(from+k) >= law.end(i) })
			}
			if next > from {
				r.fillSpan(s.shape, law.end(i)-s.start, dst[from:next], from)
			}
			from = next
		}
	default:
		for i := from; i < to; i++ {
			dst[i] = r.scaled(law.At(r.time(i)))
		}
	}
}

func (r *ruler) fillSpan(s shape, width float64, dst []State, first int) {
	switch s := s.(type) {
	case *cubic:
		scaled := cubic{0, r.scaled(s.at(r.time(first)))}
		scaled.fill(dst, r.step()*r.duration)
		return
	case *wave:
		if width*r.width >= narrowestTurned*r.length && len(dst) < mostTurned {
			r.fillWave(s, dst, first)
			return
		}
	}
	for k := r.interpolate(s, dst, first); k < len(dst); k++ {
		dst[k] = r.scaled(s.at(r.time(first + k)))
	}
}

func (c *cubic) fill(dst []State, step float64) {
	s, v, a, j := c.from.S, c.from.V, c.from.A, c.from.J
	halfA, halfJ, sixthJ, steps := a/2, j/2, j/6, 0.0
	for k := range dst {
		u, d := steps*step, &dst[k]
		d.S, d.V, d.A, d.J = s+u*(v+u*(halfA+u*sixthJ)), v+u*(a+u*halfJ), a+u*j, j
		steps++
	}
}

// fillWave needs no sine per point.
func (r *ruler) fillWave(w *wave, dst []State, first int) {
	sin, cos := math.Sincos(w.omega * r.step())
	meanV := (w.v + w.sin*w.invOmega) * r.gain
	for len(dst) > 0 {
		block := dst[:min(len(dst), turnsPerSeed)]
		block[0] = r.scaled(w.at(r.time(first)))
		turn(block, sin, cos, w.omega/r.duration, meanV/r.duration, meanV*r.step())
		dst, first = dst[len(block):], first+len(block)
	}
}

// turn derives the rest of a block from its first state. A and J/ω turn as a
// pair through a fixed angle, and S and V are a straight line less a multiple
// of them. The loop just fits amd64's registers: unrolled, it spills and slows.
func turn(block []State, sin, cos, omega, meanV, rise float64) {
	toV := 1 / omega
	toS := toV * toV
	a, b := block[0].A, block[0].J*toV
	line := block[0].S + a*toS
	for k := 1; k < len(block); k++ {
		a, b = a*cos+b*sin, b*cos-a*sin
		line += rise
		s := &block[k]
		s.S, s.V, s.A, s.J = line-a*toS, meanV-b*toV, a, b*omega
	}
}
