package cam

import "math"

// ta is the length of a quarter wave in the modified laws of table 4-1.
const ta = 1.0 / 8

// tc is the trapecloid's T2, which makes its two amplitudes equal.
const tc = (2 - 6*ta + math.Pi*ta) / (2 + math.Pi)

// named lists the laws in the order of Otsuka's table 4-1, then the
// polynomials. Nothing writes to it.
var named = []curve{
	designed("constant-velocity", BothDwells, []span{{0, &cubic{0, State{V: 1}}}}),
	universal("parabolic", BothDwells, 0, 0.5, 0.5, 0.5, 0.5, 1),
	universal("harmonic", BothDwells, 0, 0, 0.5, 0.5, 1, 1),
	designed("constant-jerk", BothDwells, constantJerk()),
	universal("cycloidal", BothDwells, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75),
	universal("modified-trapezoid", BothDwells, ta, 0.5-ta, 0.5, 0.5, 0.5+ta, 1-ta),
	universal("modified-sine", BothDwells, ta, ta, 0.5, 0.5, 1-ta, 1-ta),
	designed("mcv50", BothDwells, universalSpans(mcvBreaks(0.5))),
	designed("mcv25", BothDwells, universalSpans(mcvBreaks(0.25))),
	designed("mcv12.5", BothDwells, universalSpans(mcvBreaks(0.125))),
	universal("asymmetric-cycloidal", BothDwells, 0.2, 0.2, 0.4, 0.4, 0.7, 0.7),
	universal("asymmetric-modified-trapezoid", BothDwells, 0.1, 0.3, 0.4, 0.4, 0.55, 0.85),
	universal("trapecloid", BothDwells, ta, tc, tc+ta, tc+ta, tc+2*ta, tc+2*ta),
	designed("double-harmonic", DwellBefore, []span{{0, formula(doubleHarmonic)}}),
	universal("one-dwell-cycloidal", DwellBefore, 0.25, 0.25, 0.5, 0.5, 1, 1),
	universal("one-dwell-cycloidal-2-3", DwellBefore, 0.2, 0.2, 0.4, 0.4, 1, 1),
	oneDwellTrapezoid("one-dwell-modified-trapezoid", 1),
	universal("one-dwell-ferguson", DwellBefore, ta, 0.5-ta, 0.5, 0.5, 0.5+ta, 1),
	oneDwellTrapezoid("one-dwell-modified-trapezoid-2-3", 2.0/3),
	universal("one-dwell-modified-sine", DwellBefore, ta, ta, 0.5, 0.5, 1, 1),
	universal("one-dwell-trapecloid", DwellBefore, ta, tc, tc+ta, tc+ta, 1, 1),
	universal("no-dwell-modified-trapezoid", NoDwell, 0, 0.25, 0.5, 0.5, 0.75, 1),
	universal("no-dwell-mcv", NoDwell, 0, 0, 0.25, 0.75, 1, 1),
	designed("polynomial-23", BothDwells, polynomialSpans(1, []float64{0}, []float64{0})),
	designed("polynomial-345", BothDwells, polynomialSpans(1, []float64{0, 0}, []float64{0, 0})),
	designed("polynomial-4567", BothDwells, polynomialSpans(1, []float64{0, 0, 0}, []float64{0, 0, 0})),
}

// Names returns the name of each fixed law that [ByName] knows, without the aliases.
func Names() []string {
	names := make([]string, len(named))
	for i := range named {
		names[i] = named[i].name
	}
	return names
}

func designed(name string, dwells Dwells, spans []span) curve {
	return curve{name: name, dwells: dwells, spans: spans}
}

func universal(name string, dwells Dwells, t1, t2, t3, t4, t5, t6 float64) curve {
	return designed(name, dwells, universalSpans([6]float64{t1, t2, t3, t4, t5, t6}))
}

// oneDwellTrapezoid places T2 so that the law brakes with m times the
// acceleration it starts with: the areas of the two pulses are then equal.
func oneDwellTrapezoid(name string, m float64) curve {
	t2 := (m*(2*m*ta/math.Pi+1-ta-m*ta) + ta - 4*ta/math.Pi) / (1 + m)
	return universal(name, DwellBefore, ta, t2, t2+ta, t2+ta, t2+ta+m*ta, 1)
}

func constantJerk() []span {
	return []span{
		{0, &cubic{0, State{J: 32}}},
		{0.25, &cubic{0.5, State{S: 0.5, V: 2, J: -32}}},
		{0.75, &cubic{1, State{S: 1, J: 32}}},
	}
}

// doubleHarmonic is S = ((1 − cos πt) − (1 − cos 2πt)/4)/2, which is sin⁴(πt/2).
func doubleHarmonic(t float64) State {
	const w = math.Pi / 2
	s, c := math.Sin(w*t), math.Sin(w*(1-t)) // the cosine is exactly 0 at t = 1
	return State{
		S: s * s * s * s,
		V: 4 * w * s * s * s * c,
		A: 4 * w * w * s * s * (3*c*c - s*s),
		J: 8 * w * w * w * s * c * (3*c*c - 5*s*s),
	}
}
