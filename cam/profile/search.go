package profile

import (
	"math"

	"github.com/camdrive/camdrive/internal/peak"
)

// toRounding is the finest share to which a search closes in.
const toRounding = 1e-13

// edge returns the point between no and yes at which holds turns true, taken
// from the side where it holds, to a share of its size.
func edge(no, yes, share float64, holds func(float64) bool) float64 {
	for math.Abs(yes-no) > share*math.Abs(yes) {
		if mid := (no + yes) / 2; holds(mid) {
			yes = mid
		} else {
			no = mid
		}
	}
	return yes
}

// firstFit returns the first length, on the way from one to another, whose
// margin is above 0. It tries steps of equal ratio, and if none fits looks around the one that came nearest.
// A margin of 0 fails, and says nothing of how nearly.
func firstFit(fromMM, toMM, share float64, margin func(mm float64) float64) (_ float64, found bool) {
	const steps = 128 // enough to find the narrow band of base circles that may suit a swinging follower
	step := func(i int) float64 {
		if i >= steps {
			return toMM
		}
		return fromMM * math.Pow(toMM/fromMM, float64(max(i, 0))/steps)
	}
	fits := func(mm float64) bool { return margin(mm) > 0 }
	nearest, best := 0, math.Inf(-1)
	for i := range steps + 1 {
		m := margin(step(i))
		if m > 0 {
			return edge(step(i-1), step(i), share, fits), true
		}
		if m > best {
			nearest, best = i, m
		}
	}
	if best == 0 { // there is no slope to climb
		return 0, false
	}
	if top := peak.Climb(margin, step(nearest-1), step(nearest), step(nearest+1)); top.Value > 0 {
		return edge(step(nearest-1), top.At, share, fits), true
	}
	return 0, false
}

// cure returns the first length that fits, rounded for a user to type, or 0 if there is none.
func cure(fromMM, toMM float64, margin func(mm float64) float64) float64 {
	mm, found := firstFit(fromMM, toMM, toRounding, margin)
	if !found {
		return 0
	}
	return roundedOnwards(mm, toMM < fromMM, margin)
}

// roundedOnwards rounds a length that fits onwards to a hundredth of a millimetre, where that still fits.
func roundedOnwards(mm float64, downwards bool, margin func(mm float64) float64) float64 {
	round := math.Ceil
	if downwards {
		round = math.Floor
	}
	if rounded := round(mm*100) / 100; margin(rounded) > 0 {
		return rounded
	}
	return mm
}

func evenGrid(from, to float64, cells int) []float64 {
	grid := make([]float64, cells+1)
	for i := range grid {
		grid[i] = from + (to-from)*float64(i)/float64(cells)
	}
	grid[cells] = to
	return grid
}
