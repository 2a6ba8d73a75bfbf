package cam

import (
	"fmt"
	"math"
	"slices"
)

// narrowestSpan keeps jerk finite, and lets 0.1+0.2 and 0.3 be one breakpoint.
const narrowestSpan = 1e-12

// Universal returns Makino's universal cam curve. Its acceleration has seven
// spans, cut at the breakpoints T1…T6:
//
//	quarter sine up, flat, quarter cosine down, zero,
//	quarter sine down, flat, quarter cosine up
//
// The two amplitudes follow from V(1) = 0 and S(1) = 1.
//
// The breakpoints must not decrease, must lie in [0, 1], and must leave time to
// speed up (T3 > 0) and to slow down (T4 < 1). A span may be empty; one shorter
// than 1e-12 is taken as empty.
//
// Most curves of Otsuka's table 4-1 are of this family: the modified sine is
// 1/8, 1/8, 1/2, 1/2, 7/8, 7/8.
func Universal(breaks [6]float64) (Law, error) {
	previous := 0.0
	for i, t := range breaks {
		if !(t >= 0 && t >= previous-narrowestSpan && t <= 1) {
			return nil, &InputError{fmt.Sprintf("T%d", i+1), t, fmt.Sprintf("a number from %g to 1", previous)}
		}
		previous = t
	}
	cuts := cutsOf(breaks)
	if cuts[3] == 0 {
		return nil, &InputError{"T3", breaks[2], "a number above 0, to leave time to speed up"}
	}
	if cuts[4] == 1 {
		return nil, &InputError{"T4", breaks[3], "a number below 1, to leave time to slow down"}
	}
	return new(designed(fmt.Sprintf("universal %v", breaks), BothDwells, universalSpans(breaks))), nil
}

// ModifiedConstantVelocity returns the law that runs at constant velocity for
// the given share of its time, between the two halves of a modified sine. It is
// the [Universal] curve with a = (1 − share)/8 and the breakpoints
//
//	a, a, 4a, 1 − 4a, 1 − a, 1 − a
//
// The share is from 0, the modified sine, to 0.999999. Otsuka's MCV is 0.5.
func ModifiedConstantVelocity(share float64) (Law, error) {
	if !(share >= 0 && share <= 0.999999) {
		return nil, &InputError{"share", share, "a number from 0 to 0.999999"}
	}
	return new(designed(mcvName(share), BothDwells, universalSpans(mcvBreaks(share)))), nil
}

func mcvBreaks(share float64) [6]float64 {
	a := (1 - share) / 8
	return [6]float64{a, a, 4 * a, 1 - 4*a, 1 - a, 1 - a}
}

// cutsOf returns 0, T1…T6, 1 with the spans that are too narrow closed up.
func cutsOf(breaks [6]float64) [8]float64 {
	cuts := [8]float64{7: 1}
	for i, t := range breaks {
		switch {
		case t-cuts[i] < narrowestSpan:
			t = cuts[i]
		case 1-t < narrowestSpan:
			t = 1
		}
		cuts[i+1] = t
	}
	return cuts
}

// universalSpans integrates forwards from the start and backwards from the end,
// so that both ends are exact.
func universalSpans(breaks [6]float64) []span {
	t := cutsOf(breaks)
	start, end := [4]float64{0, t[1], t[2], t[3]}, [4]float64{1, t[6], t[5], t[4]}

	// With unit amplitudes first, to find the ones that make the halves meet.
	_, up := pulse(start, State{}, 1)
	_, down := pulse(end, State{}, -1)
	vm := 1 / (up.S/up.V + (t[4] - t[3]) - down.S/down.V)

	spans, top := pulse(start, State{}, vm/up.V)
	if t[4] > t[3] {
		spans = append(spans, span{t[3], &cubic{t[3], State{S: top.S, V: vm}}})
	}
	braking, _ := pulse(end, State{S: 1}, -vm/down.V)
	slices.Reverse(braking)
	return append(spans, braking...)
}

// pulse integrates a quarter sine, a flat and a quarter cosine of acceleration
// through the times t, which may run backwards. It returns the spans that are
// not empty and the state at t[3].
func pulse(t [4]float64, state State, amplitude float64) ([]span, State) {
	var spans []span
	for i := range 3 {
		from, to := t[i], t[i+1]
		if from == to {
			continue
		}
		omega := math.Pi / 2 / (to - from)
		var s shape
		switch i {
		case 0:
			s = newWave(from, state, omega, amplitude, 0)
		case 1:
			s = &cubic{from, State{S: state.S, V: state.V, A: amplitude}}
		case 2:
			s = newWave(from, state, omega, 0, amplitude)
		}
		spans = append(spans, span{min(from, to), s})
		state = s.at(to)
	}
	return spans, state
}
