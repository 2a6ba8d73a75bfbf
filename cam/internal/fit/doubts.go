package fit

import "math"

// A Stray is a point that stands off the curve through its neighbours, as after a slip of the pen.
type Stray struct{ X, Off float64 }

// Strays returns those that have no other close by.
func (t Table) Strays(noise Noise) (strays []Stray) {
	const half = order / 2
	if len(t.X) < fewestMeasured {
		return nil
	}
	least := max(6*noise.RMS, 1e-4*t.travel(0, len(t.X)))
	for i, x := range t.X {
		size, weights := t.difference(i-half, order)
		off, explains := size/weights[half], math.Abs(size) > least
		// Moving a stray point smooths every difference that it is in. No such move undoes a corner.
		for k := 0; k <= order && explains; k++ {
			other, weights := t.difference(i-k, order)
			explains = math.Abs(other-off*weights[k]) <= max(3*noise.RMS, math.Abs(size)/50)
		}
		if explains {
			strays = append(strays, Stray{x, off})
		}
	}
	return strays
}

// ShownShare returns how much of a peak of acceleration the points themselves show, with no curve.
// A second difference is a mean of the true acceleration, so the true peak is at least the greatest of them.
func (t Table) ShownShare(noise Noise, peak float64) (share float64) {
	// Over so wide a reach on each side, the noise is 2% of the peak.
	reach := math.Sqrt(math.Sqrt(6) * noise.RMS / (0.02 * math.Abs(peak)))
	reach = min(reach, t.Period/4)
	before, after := -len(t.X), 0
	for i, x := range t.X {
		for before+1 < i && x-t.x(before+1) >= reach {
			before++
		}
		for after <= i || t.x(after)-x < reach {
			after++
		}
		slopeBefore, slopeAfter := (t.Y[i]-t.y(before))/(x-t.x(before)), (t.y(after)-t.Y[i])/(t.x(after)-x)
		share = max(share, 2*(slopeAfter-slopeBefore)/(t.x(after)-t.x(before))/peak)
	}
	return share
}
