package profile

import (
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/internal/peak"
)

// checkUndercut returns an error with its cures if the cam cannot be made.
func (w *sweep) checkUndercut() error {
	if angleDeg, found := w.anyCorner(); found {
		const reason = "velocity changes in a step, which no groove can follow" + cureOfAStep
		return &UndercutError{AngleDeg: angleDeg, Reason: reason}
	}
	return w.checkMargin((*sweep).weakest)
}

// checkMargin returns an [*UndercutError] unless the margin is above 0. Its cures are sizes at which it is.
func (w *sweep) checkMargin(weakest func(*sweep) (margin Extreme, fault string)) error {
	worst, reason := weakest(w)
	if worst.Value > 0 || w.err != nil {
		return w.err
	}
	e := &UndercutError{AngleDeg: worst.AngleDeg, Reason: reason}
	cureBy := func(fromMM, toMM float64, resize func(w *sweep, mm float64)) float64 {
		mm := cure(fromMM, toMM, func(mm float64) float64 {
			other := *w
			resize(&other, mm)
			worst, _ := weakest(&other)
			return worst.Value
		})
		if w.err != nil { // the work ran out, so the cure is not proved
			return 0
		}
		return mm
	}
	e.RollerDiameterMM = cureBy(2*w.rollerMM, shortestMM, func(w *sweep, mm float64) { w.rollerMM = mm / 2 })
	centreMM := cureBy(w.centreMM, min(20*w.centreMM, longestMM), func(w *sweep, mm float64) { w.centreMM = mm })
	if w.hasTurret() {
		e.ShaftDistanceMM = centreMM
	} else {
		e.BarrelRadiusMM = centreMM
	}
	return e
}

// weakest returns the least margin against undercut, in millimetres, and what goes wrong if there is none.
func (w *sweep) weakest() (margin Extreme, fault string) {
	margin = w.largestRoller()
	fault = fmt.Sprintf("the track bends so sharply that a roller over %.4g mm cuts its own flank", margin.Value)
	margin.Value -= 2 * w.rollerMM
	if w.hasTurret() {
		if rib := w.thinnestRib(); rib.Value < margin.Value {
			return rib, "the grooves of two rollers meet, and leave no rib between them"
		}
	}
	return margin, fault
}

// sharpness returns 1/r for the least roller that undercuts. A flank folds over where its Jacobian,
//
//	|v| ± r·bend − r²·twist²/|v|
//
// falls to 0. With no twist this is a plate cam's rule: r must be less than the path's radius of curvature.
func (c contact) sharpness() float64 {
	return (math.Abs(c.bend) + math.Sqrt(c.bend*c.bend+4*c.twist*c.twist)) / (2 * c.speed)
}

// largestRoller returns the diameter at which undercut begins.
func (w *sweep) largestRoller() Extreme {
	e := w.greatest(func(s cam.State) float64 {
		sharpest := 2 / longestMM // a groove with no lift suits any roller
		for roller, last := w.inReach(s); roller <= last; roller++ {
			sharpest = max(sharpest, w.sharpestAlong(w.pose(s, roller)))
		}
		return sharpest
	})
	return Extreme{2 / e.Value, e.AngleDeg}
}

// sharpestAlong searches the roller's length. The tip is mostly the worst place, but not on a steep track.
func (w *sweep) sharpestAlong(p pose) float64 {
	at := func(alongMM float64) float64 { return w.contact(p, alongMM).sharpness() }
	step := (w.tipMM - w.rootMM) / 64
	root, tip := at(w.rootMM), at(w.tipMM)
	if at(w.tipMM-step) <= tip || at(w.rootMM+step) <= root { // it has at most one hump
		return max(root, tip)
	}
	return peak.Climb(at, w.rootMM, w.middleMM(), w.tipMM).Value
}

// thinnestRib returns the least metal between the grooves of two rollers, which is at one end of them.
func (w *sweep) thinnestRib() Extreme {
	thinness := func(angleDeg float64, s cam.State) float64 {
		thinnest := 2 * w.tipMM // no rib is thicker
		for roller, last := w.inReach(s); roller < last; roller++ {
			thinnest = min(thinnest, w.rib(s, roller, angleDeg, w.rootMM), w.rib(s, roller, angleDeg, w.tipMM))
		}
		return -thinnest
	}
	// This is [turn.greatest], but for a function that needs the cam angle too.
	best := peak.None()
	for _, s := range w.stretches {
		w.values = w.values[:0]
		for i, state := range s.states {
			w.values = append(w.values, thinness(s.anglesDeg[i], state))
		}
		best = best.Raised(s.anglesDeg, w.values, func(deg float64) float64 { return thinness(deg, w.tracing(deg)) })
	}
	return Extreme{-best.Value, best.At}
}

// rib returns the metal between a roller and the groove of the next one. On a
// slope that groove is nearest at another cam angle, which the secant method finds.
func (w *sweep) rib(s cam.State, roller int, angleDeg, alongMM float64) float64 {
	const mostSteps = 8
	f := w.frame(w.pose(s, roller), angleDeg)
	from, thinnest := f.carrier.plus(alongMM, f.axis), math.Inf(1)
	var step, before float64
	for i := range mostSteps {
		next := w.frame(w.pose(s, roller+1), angleDeg)
		gap := next.carrier.plus(alongMM, next.axis).minus(from)
		length := math.Sqrt(gap.dot(gap))
		radius := func(axis Vertex) float64 { // of a roller, as seen along the gap
			tilt := gap.dot(axis) / length
			return w.rollerMM * math.Sqrt(max(0, 1-tilt*tilt))
		}
		thinnest = min(thinnest, length-radius(f.axis)-radius(next.axis))

		// The gap is least where the next roller neither nears nor recedes. The rate
		// is that of a straight path, unless there is a secant that is not too flat.
		travel, round := w.velocity(&next.pose, alongMM)
		receding, rate := travel*gap.dot(next.travel)-round*gap.dot(next.across), travel*travel+round*round
		if secant := (receding - before) / step; i > 0 && secant > rate/4 {
			rate = secant
		}
		if step, before = -receding/rate, receding; math.Abs(step) < 1e-5 {
			break
		}
		angleDeg += step / radPerDeg
		s = w.tracing(angleDeg)
	}
	return thinnest
}
