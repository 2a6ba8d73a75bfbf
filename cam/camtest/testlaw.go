package camtest

import (
	"errors"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// cells is the grid on which a law is checked.
const cells = 2000

// TestLaw checks that a law keeps the rules of [cam.Law]. It goes from S = 0 to S = 1 with no jump, its
// values are finite, and each of V, A and J is the derivative of the one before, to a millionth of its
// peak. V and A may step. The error names each wrong derivative at its worst place, and wraps
// [cam.ErrLaw].
//
// It is stricter than package cam, which takes J on trust and lets V and A be 1% wrong. It calls At only
// within [0, 1], around 2001 even points, and can miss a fault between them.
func TestLaw(law cam.Law) error {
	if law == nil {
		return fmt.Errorf("%w: it is nil", cam.ErrLaw)
	}
	size := [4]float64{1, 1, 1, 1}
	for i := range cells + 1 {
		t := float64(i) / cells
		for k, x := range valuesAt(law, t) {
			if size[k] = max(size[k], math.Abs(x)); !(size[k] <= math.MaxFloat64) {
				return fmt.Errorf("%w: At(%g) is %+v, want finite values", cam.ErrLaw, t, law.At(t))
			}
		}
	}
	var faults []error
	for k := 1; k < 4; k++ {
		faults = append(faults, checkDerivative(law, k, 1e-6*max(size[k-1], size[k])))
	}
	// The search for peaks checks the ends and the jumps. Its coarser word on derivatives would only repeat ours.
	err := errors.Join(faults...)
	if err == nil {
		_, err = cam.PeaksOf(law, cam.BothDwells)
	}
	return err
}

func valuesAt(law cam.Law, t float64) [4]float64 {
	s := law.At(t)
	return [4]float64{s.S, s.V, s.A, s.J}
}

// checkDerivative compares value k with the slope of the one before it.
func checkDerivative(law cam.Law, k int, tolerance float64) (err error) {
	for i := range cells + 1 {
		t := float64(i) / cells
		if (t == 0 || t == 1) && law.At(t) == (cam.State{S: t}) {
			continue // at its very ends a law may be at rest already
		}
		got := valuesAt(law, t)[k]
		// A breakpoint can spoil the slope on one side, but not on both.
		slope := math.Inf(1)
		for _, h := range [...]float64{1e-7, -1e-7} {
			if t+2*h >= 0 && t+2*h <= 1 {
				side := (4*valuesAt(law, t+h)[k-1] - 3*valuesAt(law, t)[k-1] - valuesAt(law, t+2*h)[k-1]) / (2 * h)
				if math.Abs(side-got) < math.Abs(slope-got) {
					slope = side
				}
			}
		}
		if miss := math.Abs(slope - got); miss > tolerance {
			tolerance = miss // from here on, only a worse place counts
			const message = "%w: %c(%g) is %.6g, but the slope of %c there is %.6g"
			err = fmt.Errorf(message, cam.ErrLaw, "SVAJ"[k], t, got, "SVAJ"[k-1], slope)
		}
	}
	return err
}
