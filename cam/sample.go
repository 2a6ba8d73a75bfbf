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
		r := ruler{
			length: 360, steps: float64(max(last, 1)), start: part.startDeg, width: part.angleDeg,
			position: part.position, gain: part.gain, duration: part.angleDeg * radPerDeg,
		}
		to := last
		if i+1 < len(p.parts) {
			to = from + sort.Search(last-from, func(k int) bool { return r.place(from+k) >= p.parts[i+1].startDeg })
		}
		r.fill(part.law, dst, from, to)
		if part.found != nil { // a caller's law, which was checked only on a grid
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

// In a span narrower than this share of the slice, the rounding of t alone moves At by nearly 1e-12.
const narrowestTurned = 1.0 / 256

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

// fillSpan takes the fastest way that the shape allows. dst begins at sample first.
func (r *ruler) fillSpan(s shape, width float64, dst []State, first int) {
	switch s := s.(type) {
	case *cubic:
		scaled := cubic{0, r.scaled(s.at(r.time(first)))}
		scaled.fill(dst, r.step()*r.duration)
		return
	case *wave:
		if width*r.width >= narrowestTurned*r.length {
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

// fillWave needs a sine only for each block. The rest of the block is its first state, turned through
// the angles of a table.
func (r *ruler) fillWave(w *wave, dst []State, first int) {
	// A sine costs about as much as eight rows of the table. Its size also bounds the rounding in its last row.
	var table [256]turning
	turns := table[:min(len(table), 1+int(math.Sqrt(8*float64(len(dst)))))]
	sin, cos := math.Sincos(w.omega * r.step())
	meanV := (w.v + w.sin*w.invOmega) * r.gain
	next, rise := turning{cos: 1}, meanV*r.step()
	for k := range turns {
		turns[k] = next
		next = turning{next.cos*cos - next.sin*sin, next.sin*cos + next.cos*sin, next.rise + rise}
	}
	for len(dst) > 0 {
		block := dst[:min(len(dst), len(turns))]
		block[0] = r.scaled(w.at(r.time(first)))
		turn(block, turns, w.omega/r.duration, meanV/r.duration)
		dst, first = dst[len(block):], first+len(block)
	}
}

// A turning is how far a wave has turned after some steps, and how far its middle line has risen.
type turning struct{ cos, sin, rise float64 }

// turn derives the rest of a block from its first state. A and J/ω turn as a pair, and S and V are a
// straight line less a multiple of them. No state waits for the one before it, so the processor works on
// several at once.
func turn(block []State, turns []turning, omega, meanV float64) {
	toV := 1 / omega
	toS := toV * toV
	a0, b0 := block[0].A, block[0].J*toV
	line := block[0].S + a0*toS
	turns = turns[:len(block)]
	for k := 1; k < len(block); k++ {
		t, s := &turns[k], &block[k]
		a, b := a0*t.cos+b0*t.sin, b0*t.cos-a0*t.sin
		s.S, s.V, s.A, s.J = line+t.rise-a*toS, meanV-b*toV, a, b*omega
	}
}
