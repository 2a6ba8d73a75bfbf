package cam

// TimeAt returns the first time in [0, 1] at which a law reaches the
// displacement s, from 0 to 1. Use it to overlap two axes: the second may start
// once the first has cleared an obstacle.
//
// The time is found by bisection, as closely as float64 can tell S apart. That
// is about 1e-16/V, so it is coarser where the law is nearly at rest.
func TimeAt(law Law, s float64) (float64, error) {
	if err := check.Within("s", s, 0, 1); err != nil {
		return 0, err
	}
	if err := checkEnds(law); err != nil {
		return 0, err
	}
	cells := searchCells // some laws overshoot or turn back
	if c, ok := law.(*curve); ok && !c.wanders {
		cells = 1
	}
	if s == 0 {
		return 0, nil
	}
	lo, hi := 0.0, 1.0
	for i := 1; i < cells; i++ {
		t := float64(i) / float64(cells)
		state := law.At(t)
		if !state.finite() {
			return 0, notFinite(t, state)
		}
		// Rounding can lift S to 1 just before the end; that is no arrival.
		if state.S >= s && (s < 1 || state.S > 1+stepTolerance) {
			hi = t
			break
		}
		if state.S < s {
			lo = t
		}
	}
	if s == 1 && hi == 1 {
		return 1, nil
	}
	for mid := (lo + hi) / 2; lo < mid && mid < hi; mid = (lo + hi) / 2 {
		state := law.At(mid)
		if !state.finite() {
			return 0, notFinite(mid, state)
		}
		if state.S < s {
			lo = mid
		} else {
			hi = mid
		}
	}
	return hi, nil
}
