package cycle

import (
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/camdrive/camdrive/cam"
)

// shape is the form of a motion, with no units, tabulated once for all the
// segments and parts that use it.
type shape struct {
	nodes          []node       // a quadrature rule over the time
	outline        []shapePoint // for drawing; it holds the peaks
	peaks          []shapePoint // of a law: its fastest point, and those of its two accelerations
	samples        []shapePoint // of a law, close enough for a peak that depends on both speed and acceleration
	vm, aMax, aMin float64
	meanV          float64
}

// node stands for a share of a shape's time.
type node struct{ share, v, a float64 }

type shapePoint struct{ t, v, a float64 }

var speedingUp, steady, slowingDown = straight(0, 1), straight(1, 1), straight(1, 0)

// straight is a shape of constant acceleration. Its load is constant, so one node is exact.
func straight(from, to float64) *shape {
	a, mean := to-from, (from+to)/2
	return &shape{
		nodes: []node{{1, mean, a}}, outline: []shapePoint{{0, from, a}, {1, to, a}},
		vm: 1, aMax: a, aMin: a, meanV: mean,
	}
}

var namedShapes = sync.OnceValue(func() map[string]func() (*shape, error) {
	shapes := map[string]func() (*shape, error){}
	for _, name := range cam.Names() {
		law, _ := cam.ByName(name)
		shapes[name] = sync.OnceValues(func() (*shape, error) { return tabulate(law) })
	}
	return shapes
})

// maxLaws bounds the work that one cycle can ask for.
const maxLaws = 100

// lawShapes remembers the laws of one cycle by its own spellings.
type lawShapes map[string]*shape

// of returns a law's shape, or an error that continues a sentence about the field.
func (laws *lawShapes) of(name string) (*shape, error) {
	if tabulated, ok := namedShapes()[name]; ok {
		return tabulated()
	}
	if *laws == nil {
		*laws = lawShapes{}
	}
	known := *laws
	if s, ok := known[name]; ok {
		return s, nil
	}
	if len(known) == maxLaws {
		return nil, fmt.Errorf("is one too many: a cycle may have %d laws besides the named ones", maxLaws)
	}
	law, err := cam.ByName(name)
	if err != nil {
		return nil, fmt.Errorf("cannot be read: %w", err)
	}
	if tabulated, ok := namedShapes()[fmt.Sprint(law)]; ok { // another spelling of a named law, such as MS
		known[name], err = tabulated()
	} else {
		known[name], err = tabulate(law)
	}
	return known[name], err
}

func tabulate(law cam.Law) (*shape, error) {
	peaks, err := cam.PeaksOf(law, cam.BothDwells)
	if err != nil {
		return nil, fmt.Errorf("cannot be used: %w", err)
	}
	if math.IsInf(peaks.Am(), 0) {
		return nil, fmt.Errorf("is %v, whose speed jumps, which would take an infinite force: "+
			"choose another law, or give ramp_s", law)
	}
	s := &shape{vm: peaks.Vm, aMax: peaks.AmMax, aMin: peaks.AmMin, meanV: 1}
	const cells = 16
	s.addPoint(law, 0)
	for i := range cells {
		s.cover(law, float64(i)/cells, float64(i+1)/cells)
	}
	s.addPoint(law, 1)
	if slices.ContainsFunc(s.outline, func(p shapePoint) bool { return p.v < -1e-9 }) {
		return nil, fmt.Errorf("is %v, which runs backwards in part: give each direction a move of its own", law)
	}
	s.raisePeaks()
	s.sample(law)
	return s, nil
}

// gauss is the three-point Gauss–Legendre rule on [0, 1].
var gauss = [3]struct{ t, share float64 }{
	{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18},
}

// cover adds the nodes for a stretch of time, which it halves until the rule
// integrates the acceleration, and the wear that it causes, well enough. The
// change in speed shows a pulse too narrow for any node to meet.
func (s *shape) cover(law cam.Law, from, to float64) {
	const tolerance, narrowest = 1e-5, 1e-7
	middle := (from + to) / 2
	gain, wear := s.integrals(law, from, to)
	_, left := s.integrals(law, from, middle)
	_, right := s.integrals(law, middle, to)
	miss := max(math.Abs(gain-(law.At(to).V-law.At(from).V)), math.Abs(wear-left-right))
	if miss > tolerance*s.vm && to-from > narrowest {
		s.cover(law, from, middle)
		s.cover(law, middle, to)
		return
	}
	for _, g := range gauss {
		p := s.addPoint(law, from+g.t*(to-from))
		s.nodes = append(s.nodes, node{g.share * (to - from), p.v, p.a})
	}
}

func (s *shape) integrals(law cam.Law, from, to float64) (gain, wear float64) {
	for _, g := range gauss {
		a, dt := law.At(from+g.t*(to-from)).A, g.share*(to-from)
		gain += a * dt
		// This is |a|^(10/3), scaled to the size of a so that one tolerance serves both.
		wear += math.Abs(a) * math.Pow(math.Abs(a)/max(s.aMax, -s.aMin), 7.0/3) * dt
	}
	return gain, wear
}

func (s *shape) addPoint(law cam.Law, t float64) shapePoint {
	at := law.At(t)
	s.outline = append(s.outline, shapePoint{t, at.V, at.A})
	return s.outline[len(s.outline)-1]
}

// raisePeaks gives the true peaks to the points of the outline that come nearest.
func (s *shape) raisePeaks() {
	fastest, hardest, softest := &s.outline[0], &s.outline[0], &s.outline[0]
	for i := range s.outline {
		p := &s.outline[i]
		if p.v > fastest.v {
			fastest = p
		}
		if p.a > hardest.a {
			hardest = p
		}
		if p.a < softest.a {
			softest = p
		}
	}
	fastest.v, hardest.a, softest.a = s.vm, s.aMax, s.aMin
	s.peaks = []shapePoint{*fastest, *hardest, *softest}
}

// sample takes both sides of an instant at which the acceleration jumps. A jump between
// two samples has nodes close on either side, from [shape.cover].
func (s *shape) sample(law cam.Law) {
	const samples, aside = 128, 1e-9
	for i := 1; i < samples; i++ {
		t := float64(i) / samples
		before, after := law.At(t-aside), law.At(t+aside)
		if math.Abs(after.A-before.A) > 1e-4 {
			s.samples = append(s.samples, shapePoint{t, before.V, before.A})
		}
		s.samples = append(s.samples, shapePoint{t, after.V, after.A})
	}
}
