package cam

import (
	"fmt"
	"math"
	"slices"
)

// State is a displacement and its first three derivatives. From a [Law] all
// four are dimensionless: the stroke is 1 and so is the time it takes.
type State struct {
	S float64 `json:"s"` // displacement
	V float64 `json:"v"` // velocity
	A float64 `json:"a"` // acceleration
	J float64 `json:"j"` // jerk
}

// A Law is a motion from S = 0 at t = 0 to S = 1 at t = 1.
//
// The laws of this package rest outside [0, 1]: At gives State{} before the
// move and State{S: 1} after it. At a breakpoint they give the span that begins
// there, and at t = 1 the span that ends there, so every value is finite: the
// infinite jerk of a step shows in [PeaksOf], not in At. A NaN gives NaNs. They
// allocate nothing, and print and marshal as the names that [ByName] reads.
//
// A law of your own needs only At. It is called with t in [0, 1] and must give
// finite values, a continuous S, and V, A and J that are its derivatives. Peaks,
// vibration and programs check all of that but J, and find the steps in V and A,
// on a grid of 2048 even cells, which can miss a feature narrower than one cell.
type Law interface {
	At(t float64) State
}

// A span is one formula of a law, which holds from start to the next span's start.
type span struct {
	start float64
	shape
}

// A curve is a law of this package: a list of closed forms.
type curve struct {
	name    string
	dwells  Dwells // the use it was designed for
	spans   []span
	wanders bool   // it may overshoot or turn back
	blends  bool   // a program shapes it to its neighbours
	mirror  *curve // the curve that it is the reverse of, if any
}

func (c *curve) String() string { return c.name }

func (c *curve) GoString() string { return fmt.Sprintf("cam.Law(%q)", c.name) }

func (c *curve) At(t float64) State {
	if !(t >= 0 && t <= 1) {
		return outside(t)
	}
	i := len(c.spans) - 1
	for t < c.spans[i].start {
		i--
	}
	return c.spans[i].at(t)
}

// end returns the time at which span i ends.
func (c *curve) end(i int) float64 {
	if i+1 < len(c.spans) {
		return c.spans[i+1].start
	}
	return 1
}

// outside is the state of any law at a time that is not in [0, 1].
func outside(t float64) State {
	switch {
	case t < 0:
		return State{}
	case t > 1:
		return State{S: 1}
	}
	return State{t, t, t, t} // t is NaN
}

// Reverse returns the law run backwards in time:
//
//	S'(t) = 1 − S(1 − t)
//
// It still goes from 0 to 1, but ends as law begins. A fall by the reverse of a
// one-dwell law follows a rise by that law with no step in acceleration.
// The reverse of nil is nil.
func Reverse(law Law) Law {
	switch law := law.(type) {
	case nil:
		return nil
	case reversed:
		return law.Law
	case *curve:
		return law.reverse()
	}
	return reversed{law}
}

const reversedSuffix = " reversed"

func (c *curve) reverse() *curve {
	if c.mirror != nil {
		return c.mirror
	}
	if c == blend {
		return c // it has no shape yet
	}
	if c.blends {
		c = c.fixed()
	}
	r := &curve{name: c.name + reversedSuffix, dwells: c.dwells, wanders: c.wanders, mirror: c}
	if c.dwells == DwellBefore { // only a reverse has its dwell after, and that has a mirror
		r.dwells = DwellAfter
	}
	for i, s := range slices.Backward(c.spans) {
		r.spans = append(r.spans, span{1 - c.end(i), s.reverse()})
	}
	return r
}

// reversed is the reverse of a caller's law.
type reversed struct{ Law }

func (r reversed) At(t float64) State {
	if !(t >= 0 && t <= 1) {
		return outside(t)
	}
	return r.Law.At(1 - t).backwards()
}

// backwards returns the state at the same point of the law run backwards in time.
func (s State) backwards() State { return State{1 - s.S, s.V, -s.A, s.J} }

func (r reversed) String() string { return fmt.Sprint(r.Law) + reversedSuffix }

func (s State) finite() bool {
	return finite(s.S) && finite(s.V) && finite(s.A) && finite(s.J)
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
