package cam

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// ta is the length of a quarter wave in the modified laws of table 4-1.
const ta = 1.0 / 8

// trapecloidT2 makes the trapecloid's two amplitudes equal.
const trapecloidT2 = (2 - 6*ta + math.Pi*ta) / (2 + math.Pi)

// named lists the laws in the order of Otsuka's table 4-1, then the
// polynomials. Nothing writes to it.
var named = []struct {
	curve
	aliases []string
}{
	{curve{"constant-velocity", BothDwells, []span{{0, &cubic{0, State{V: 1}}}}}, []string{"straight-line"}},
	{universal("parabolic", BothDwells, 0, 0.5, 0.5, 0.5, 0.5, 1), nil},
	{universal("harmonic", BothDwells, 0, 0, 0.5, 0.5, 1, 1), nil},
	{curve{"constant-jerk", BothDwells, constantJerk()}, []string{"cubic"}},
	{universal("cycloidal", BothDwells, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75), nil},
	{universal("modified-trapezoid", BothDwells, ta, 0.5-ta, 0.5, 0.5, 0.5+ta, 1-ta), []string{"mt"}},
	{universal("modified-sine", BothDwells, ta, ta, 0.5, 0.5, 1-ta, 1-ta), []string{"ms"}},
	{curve{"mcv50", BothDwells, universalSpans(mcvBreaks(0.5))}, []string{"mcv", "modified-constant-velocity"}},
	{curve{"mcv25", BothDwells, universalSpans(mcvBreaks(0.25))}, nil},
	{curve{"mcv12.5", BothDwells, universalSpans(mcvBreaks(0.125))}, nil},
	{universal("asymmetric-cycloidal", BothDwells, 0.2, 0.2, 0.4, 0.4, 0.7, 0.7), nil},
	{universal("asymmetric-modified-trapezoid", BothDwells, 0.1, 0.3, 0.4, 0.4, 0.55, 0.85), []string{"ferguson-iv"}},
	{universal("trapecloid", BothDwells, ta, trapecloidT2, trapecloidT2+ta, trapecloidT2+ta, trapecloidT2+2*ta, trapecloidT2+2*ta), nil},
	{curve{"double-harmonic", DwellBefore, []span{{0, formula(doubleHarmonic)}}}, nil},
	{universal("one-dwell-cycloidal", DwellBefore, 0.25, 0.25, 0.5, 0.5, 1, 1), nil},
	{universal("one-dwell-cycloidal-2-3", DwellBefore, 0.2, 0.2, 0.4, 0.4, 1, 1), nil},
	{oneDwellTrapezoid("one-dwell-modified-trapezoid", 1), nil},
	{universal("one-dwell-ferguson", DwellBefore, ta, 0.5-ta, 0.5, 0.5, 0.5+ta, 1), nil},
	{oneDwellTrapezoid("one-dwell-modified-trapezoid-2-3", 2.0/3), nil},
	{universal("one-dwell-modified-sine", DwellBefore, ta, ta, 0.5, 0.5, 1, 1), nil},
	{universal("one-dwell-trapecloid", DwellBefore, ta, trapecloidT2, trapecloidT2+ta, trapecloidT2+ta, 1, 1), nil},
	{universal("no-dwell-modified-trapezoid", NoDwell, 0, 0.25, 0.5, 0.5, 0.75, 1), nil},
	{universal("no-dwell-mcv", NoDwell, 0, 0, 0.25, 0.75, 1, 1), nil},
	{curve{"polynomial-345", BothDwells, []span{{0, formula(polynomial345)}}}, nil},
	{curve{"polynomial-4567", BothDwells, []span{{0, formula(polynomial4567)}}}, nil},
}

// Names returns the name of every law that [ByName] knows, without the aliases.
func Names() []string {
	names := make([]string, len(named))
	for i := range named {
		names[i] = named[i].name
	}
	return names
}

// ByName returns the law with one of the [Names], or with one of the catalog's
// other names: MS, MT, MCV, modified-constant-velocity, straight-line, cubic
// and ferguson-iv. Letter case does not matter, and a space may stand for a
// hyphen. The error for any other name wraps [ErrUnknownLaw].
func ByName(name string) (Law, error) {
	key := strings.Join(strings.Fields(strings.ToLower(name)), "-")
	for i := range named {
		if law := &named[i]; key == law.name || slices.Contains(law.aliases, key) {
			return &law.curve, nil
		}
	}
	return nil, fmt.Errorf("%w %.60q", ErrUnknownLaw, name)
}

func universal(name string, dwells Dwells, t1, t2, t3, t4, t5, t6 float64) curve {
	return curve{name, dwells, universalSpans([6]float64{t1, t2, t3, t4, t5, t6})}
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

func polynomial345(t float64) State {
	p := t * (1 - t)
	return State{
		S: t * t * t * (10 + t*(-15+6*t)),
		V: 30 * p * p,
		A: 60 * p * (1 - 2*t),
		J: 60 - 360*p,
	}
}

func polynomial4567(t float64) State {
	p := t * (1 - t)
	return State{
		S: t * t * t * t * (35 + t*(-84+t*(70-20*t))),
		V: 140 * p * p * p,
		A: 420 * p * p * (1 - 2*t),
		J: 840 * p * (1 - 5*p),
	}
}
