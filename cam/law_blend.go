package cam

// Blend returns the law that, in a [Program], is the polynomial of fifth degree
// that meets the velocity and acceleration of the segments on either side. It
// may overshoot, and it moves even with a stroke of 0 if its neighbours do.
// Two blends meet each other at rest.
//
// Outside a program it has no neighbours, and is the 3-4-5 polynomial.
// [Program.Segments] gives each blend the shape that it took.
func Blend() Law { return blend }

var blend = blendCurve(1, State{}, State{})

func blendCurve(stroke float64, start, end State) *curve {
	spans := polynomialSpans(stroke, []float64{start.V, start.A}, []float64{end.V, end.A})
	return &curve{name: "blend", dwells: BothDwells, spans: spans, wanders: true, blends: true}
}

func isBlend(law Law) bool {
	c, ok := law.(*curve)
	return ok && c.blends
}

// fitBlends shapes each blend to the parts beside it, which are laid out already.
func (p *Program) fitBlends() {
	n := len(p.parts)
	for i, s := range p.segments {
		if !isBlend(s.Law) {
			continue
		}
		var start, end State // by the blend's own time
		if k := (i + n - 1) % n; !isBlend(p.segments[k].Law) {
			_, start = p.parts[k].ends(1 / s.AngleDeg)
		}
		if k := (i + 1) % n; !isBlend(p.segments[k].Law) {
			end, _ = p.parts[k].ends(1 / s.AngleDeg)
		}
		p.segments[i].Law = blend
		if s.Stroke == 0 && start.V == 0 && start.A == 0 && end.V == 0 && end.A == 0 {
			p.parts[i].law = nil
			continue
		}
		p.parts[i].law, p.parts[i].gain = blendCurve(s.Stroke, start, end), 1
		// The segment gets the same shape for a stroke of 1, unless its stroke is too small to divide by.
		if unit := blendCurve(1, start.scale(1/s.Stroke, 1), end.scale(1/s.Stroke, 1)); unit.At(0.25).finite() {
			p.segments[i].Law = unit
		}
	}
}

// fixed returns the shape that a blend took, as a law that keeps it.
func (c *curve) fixed() *curve {
	first, last := c.At(0), c.At(1)
	return polynomialLaw([]float64{first.V, first.A}, []float64{last.V, last.A})
}
