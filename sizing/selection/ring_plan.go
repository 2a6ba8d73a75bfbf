package selection

import (
	"math"

	"github.com/camdrive/camdrive/catalog"
)

// segmentPlan is the pieces that make up a ring or an arc.
type segmentPlan struct {
	main, end   int // counts of K1 and K2
	closed      bool
	usableDeg   float64
	inertiaKgM2 float64
}

func (p segmentPlan) joints() int {
	if p.closed { // the last segment joins the first
		return p.main
	}
	return p.main + p.end - 1
}

// segmentsOf measures a run of segments. An open run loses a tooth at each end.
func segmentsOf(ring *catalog.RollerRing, main, end int) segmentPlan {
	first := &ring.Segments[0]
	plan := segmentPlan{
		main: main, end: end, usableDeg: float64(main) * first.AngleDeg, inertiaKgM2: float64(main) * first.InertiaKgM2,
	}
	if plan.usableDeg*roundOff >= 360 {
		plan.closed, plan.usableDeg = true, 360
		return plan
	}
	toothDeg := 360 / float64(ring.Teeth)
	plan.usableDeg -= 2 * toothDeg
	if end > 0 {
		// The listed angle is rounded; the segment has whole teeth.
		plan.usableDeg += float64(end) * math.Round(ring.Segments[1].AngleDeg/toothDeg) * toothDeg
		plan.inertiaKgM2 += float64(end) * ring.Segments[1].InertiaKgM2
	}
	return plan
}

// planSegments finds the shortest run of segments that serves an arc. An end
// segment needs a main one to join.
func planSegments(ring *catalog.RollerRing, arcDeg float64) segmentPlan {
	circle := int(math.Round(360 / ring.Segments[0].AngleDeg))
	for main := 1; main < circle && arcDeg < 360; main++ {
		for end := range ring.Segments {
			if plan := segmentsOf(ring, main, end); plan.usableDeg*roundOff >= arcDeg {
				return plan
			}
		}
	}
	return segmentsOf(ring, circle, 0)
}

// segmentsFor returns the segments that a code names, or else those that the duty needs.
func (j *ringJob) segmentsFor(ring *catalog.RollerRing) (plan segmentPlan, named bool) {
	var main, end int
	for _, s := range j.named.ring.Segments {
		switch {
		case s.AngleDeg == 0:
		case len(ring.Segments) == 1 || float64(s.AngleDeg) == math.Round(ring.Segments[0].AngleDeg):
			main += max(s.Count, 1)
		default:
			end += max(s.Count, 1)
		}
	}
	if main+end > 0 {
		return segmentsOf(ring, main, end), true
	}
	return planSegments(ring, j.arcDeg()), false
}
