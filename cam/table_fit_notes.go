package cam

import (
	"fmt"
	"math"
	"strings"

	"github.com/camdrive/camdrive/cam/internal/fit"
	"github.com/camdrive/camdrive/internal/number"
)

func (f *fitting) length(x float64, digits int) string {
	return strings.TrimSpace(number.Format(x, digits) + " " + f.Unit)
}

func (f *fitting) assume(id, taken, otherwise string) {
	f.Assumptions = append(f.Assumptions, Assumption{ID: id, Affects: "program", Taken: taken, Otherwise: otherwise})
}

func (f *fitting) sayWhatWasDone() {
	residual := " It passes through every point."
	if f.Residual > 0 {
		residual = fmt.Sprintf(" The largest residual is %s, at %.6g°.", f.length(f.Residual, 2), f.ResidualAngleDeg)
	}
	cause := "The table is noisy"
	switch {
	case !f.Smoothed:
		const text = "The motion is held flat in dwells, and does not overshoot key points."
		f.Notes = append(f.Notes, Note{NoteShapeKept, text + residual})
		return
	case f.Tolerance > 0:
		cause = "The tolerance is " + f.length(f.Tolerance, 6)
	case f.NoiseRMS > f.Rounding/2:
		cause = "The table has noise of about " + f.length(f.NoiseRMS, 2) + " RMS"
	case f.Rounding > 0:
		cause = "The table is rounded to " + f.length(f.Rounding, 6)
	}
	f.assume(AssumedNoise, cause+", so the motion is smoothed, and held flat in dwells."+residual,
		"Give a tolerance to smooth more or less, or turn the fit off for a plain spline.")
}

func (f *fitting) noteStrays(strays []fit.Stray) {
	const mostNamed = 5
	for _, s := range strays[:min(len(strays), mostNamed)] {
		const text = "The point at %.6g° is %s off the curve through its neighbours. Correct it or leave it out, " +
			"if it is a mistake."
		f.Notes = append(f.Notes, Note{NoteStrayPoint, fmt.Sprintf(text, s.X, f.length(math.Abs(s.Off), 2))})
	}
}

// noteUnsurePeak tells of a peak of acceleration that is more the curve's doing than the table's.
// Key points are left alone: they are not meant to give the acceleration.
func (f *fitting) noteUnsurePeak(table fit.Table, noise fit.Noise) {
	const probes, leastShare = 4, 0.85
	if table.HasOnlyKeyPoints() {
		return
	}
	var low, high struct{ angleDeg, a float64 }
	for _, part := range f.Program.parts {
		for k := 0; k <= probes && part.law != nil; k++ {
			t := float64(k) / probes
			a := part.law.At(t).A / (part.angleDeg * part.angleDeg)
			if angleDeg := part.startDeg + t*part.angleDeg; a < low.a {
				low.angleDeg, low.a = angleDeg, a
			} else if a > high.a {
				high.angleDeg, high.a = angleDeg, a
			}
		}
	}
	if low.a == 0 || high.a == 0 {
		return
	}
	peak, share := high, table.ShownShare(noise, high.a)
	if lowShare := table.ShownShare(noise, low.a); lowShare < share {
		peak, share = low, lowShare
	}
	if share < leastShare {
		const text = "The peak acceleration at %.4g° may be too high: the points alone show only %.0f%% of it. " +
			"Look there for a wrong point, a step in acceleration, or too few points."
		f.Notes = append(f.Notes, Note{NoteUnsurePeak, fmt.Sprintf(text, peak.angleDeg, 100*share)})
	}
}
