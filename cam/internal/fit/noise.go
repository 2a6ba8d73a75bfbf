package fit

import (
	"cmp"
	"math"
	"slices"
)

const (
	// fewestMeasured points make a table that may have been measured. Fewer are key points, and meant as they stand.
	fewestMeasured = 24
	// So many differences give an estimate of noise, and so many more a sure one.
	fewDifferences, manyDifferences = 20, 60
	// order is that of the differences in which noise is sought: a smooth motion leaves next to nothing in them.
	order = 6
)

// Noise is what is known of the errors of a table's positions.
type Noise struct {
	Rounding float64 // the step to which they are rounded, or 0
	RMS      float64 // of the errors, those of rounding included

	jitters bool // the table turns back more often than a cam does
}

// Noise estimates the errors of the table.
func (t Table) Noise() Noise {
	if len(t.X) < fewestMeasured {
		return Noise{}
	}
	plateaus, reversals := t.pattern()
	// Round numbers that lie exactly on lines or parabolas were not rounded.
	sizes := t.differences(0, len(t.X)-1, order)
	if len(sizes) >= 8 && sizes[len(sizes)*9/10] < 1e-13*t.travel(0, len(t.X)) && plateaus <= 8 {
		return Noise{}
	}
	noise := Noise{Rounding: roundingOf(t.Y), jitters: reversals > 8}
	// Rounding spreads the errors evenly over one step, which gives an RMS of 1/√12 of it.
	noise.RMS = max(noise.Rounding/math.Sqrt(12), t.scatter(noise, 0, len(t.X)-1))
	return noise
}

// Band returns the width of a band that all of n noisy points are very likely to keep within.
func (noise Noise) Band(n int) float64 {
	// The largest of n normal errors is about √(2 ln n) times their RMS.
	return 2 * noise.RMS * (math.Sqrt(2*math.Log(float64(n))) + 0.5)
}

// roundingOf returns the step to which the values were rounded, or 0. A gauge's readings in inches that were
// turned into millimetres have been rounded twice, and the first step is the one that counts.
func roundingOf(values []float64) float64 {
	step := commonStep(values)
	for _, gauge := range [...]float64{0.0254, 0.0127, 0.00254} { // 0.001, 0.0005 and 0.0001 in
		offGauge := func(y float64) bool { return math.Abs(math.Remainder(y, gauge)) > 0.501*step }
		// A few values may lie on the gauge's steps by chance.
		if 2*step < gauge && !slices.ContainsFunc(values, offGauge) &&
			len(slices.Compact(slices.Sorted(slices.Values(values)))) >= 12 {
			return gauge
		}
	}
	return step
}

// commonStep returns the greatest decimal step of which all the values are multiples, or 0.
func commonStep(values []float64) float64 {
	largest := max(slices.Max(values), -slices.Min(values))
	for scale := 1.0; largest*scale < 1e11 && scale < 1e20; scale *= 10 {
		broken := func(y float64) bool { return math.Abs(y*scale-math.Round(y*scale)) > 1e-14*largest*scale }
		if slices.ContainsFunc(values, broken) {
			continue
		}
		var divisor int64 // by Euclid's algorithm
		for _, y := range values {
			for rest := int64(math.Round(math.Abs(y-values[0]) * scale)); rest != 0; {
				divisor, rest = rest, divisor%rest
			}
		}
		return float64(divisor) / scale
	}
	return 0
}

// pattern counts the runs of equal points, of which rounding makes many, and the changes of direction.
func (t Table) pattern() (plateaus, reversals int) {
	way := 0.0
	for i := range len(t.X) - 1 {
		change := t.y(i+1) - t.y(i)
		if change == 0 && t.y(i) != t.y(i-1) {
			plateaus++
		}
		if change*way < 0 {
			reversals++
		}
		way = cmp.Or(change, way)
	}
	return plateaus, reversals
}

// scatter returns the RMS of the noise that shows in the points from first to last, or 0 if none does.
func (t Table) scatter(known Noise, first, last int) float64 {
	sizes, higher := t.differences(first, last, order), t.differences(first, last, order+2)
	if len(higher) < fewDifferences {
		return 0
	}
	// Noise is as large in each order of differences, where the motion itself fades.
	median := sizes[len(sizes)/2]
	if higher[len(higher)/2] < 0.7*median {
		return 0
	}
	// The largest tenth may be corners of the motion. The factors are those of a normal distribution.
	sum, kept := 0.0, sizes[:len(sizes)*9/10]
	for _, size := range kept {
		sum += size * size
	}
	rms := min(math.Sqrt(sum/float64(len(kept))/0.623), 2*median/0.674)
	// In a short table the corners of an exact motion look like noise too, so it takes a second sign.
	if len(higher) < manyDifferences && !known.jitters && rms > 3*known.Rounding {
		return 0
	}
	return rms
}

// differences returns the sorted sizes of the differences of an order, scaled so that noise keeps its RMS.
// It leaves out those that touch a run of equal points, which shows no noise and ends in a corner.
func (t Table) differences(first, last, order int) (sizes []float64) {
	// So many give as good an estimate as any more, and keep the sorting short.
	stride := 1 + (last-first)/4000
	for i := first; i+order <= last; i += stride {
		level := false
		for k := i; k < i+order; k++ {
			level = level || t.y(k) == t.y(k+1)
		}
		if !level {
			size, _ := t.difference(i, order)
			sizes = append(sizes, math.Abs(size))
		}
	}
	slices.Sort(sizes)
	return sizes
}

// difference returns the divided difference of the points from first on, and the weight of each point in it.
// The squares of the weights add up to 1.
func (t Table) difference(first, n int) (size float64, weights [order + 3]float64) {
	var x [len(weights)]float64
	for k := range n + 1 {
		x[k] = t.x(first + k)
	}
	squares, base := 0.0, t.y(first)
	for k := range n + 1 {
		product := 1.0
		for other := range n + 1 {
			if other != k {
				product *= x[k] - x[other]
			}
		}
		weights[k] = 1 / product
		size, squares = size+weights[k]*(t.y(first+k)-base), squares+weights[k]*weights[k]
	}
	norm := math.Sqrt(squares)
	for k := range weights {
		weights[k] /= norm
	}
	return size / norm, weights
}
