// Package camtest helps to test code that uses package cam. [Law] and [Program] are generators for
// pgregory.net/rapid, and [TestLaw] checks a law of your own.
package camtest

import (
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
)

// Law draws a law of package cam that never turns back: one of [cam.Names] or a universal curve, and
// perhaps its reverse. Some have steps in acceleration, and one in velocity. It shrinks towards the
// first of the names.
func Law() *rapid.Generator[cam.Law] {
	named := rapid.Custom(func(t *rapid.T) cam.Law {
		return must(cam.ByName(rapid.SampledFrom(cam.Names()).Draw(t, "name")))
	})
	return rapid.Custom(func(t *rapid.T) cam.Law {
		law := rapid.OneOf(named, rapid.Custom(universal)).Draw(t, "law")
		if rapid.Bool().Draw(t, "reversed") {
			return cam.Reverse(law)
		}
		return law
	})
}

// universal draws a curve with many empty spans, since formulas most often fail at those.
func universal(t *rapid.T) cam.Law {
	widths := rapid.SliceOfN(rapid.OneOf(rapid.Just(0), rapid.IntRange(1, 140)), 7, 7).Draw(t, "widths")
	// A law needs some time both to speed up and to slow down.
	widths[rapid.IntRange(0, 2).Draw(t, "speeding up")] += 10
	widths[rapid.IntRange(4, 6).Draw(t, "slowing down")] += 10
	for i := 1; i < len(widths); i++ {
		widths[i] += widths[i-1]
	}
	var breaks [6]float64
	for i := range breaks {
		breaks[i] = float64(widths[i]) / float64(widths[6])
	}
	return must(cam.Universal(breaks))
}

// Program draws a program of one to seven segments: dwells, moves by [Law], blends, and polynomials that
// may overshoot. Strokes are up to 50, but for the last, which may bring the follower back. About half of
// the programs advance; for a plate cam, filter on [cam.Program.Advance]. It shrinks towards "dwell 360".
func Program() *rapid.Generator[cam.Program] {
	return rapid.Custom(func(t *rapid.T) cam.Program {
		segments := rapid.SliceOfN(rapid.Custom(segment), 1, 6).Draw(t, "segments")
		shares, advance := 0.0, 0.0
		for _, s := range segments {
			shares, advance = shares+s.AngleDeg, advance+s.Stroke
		}
		if !rapid.Bool().Draw(t, "advances") && advance != 0 {
			back := cam.Segment{Law: Law().Draw(t, "way back"), Stroke: -advance, AngleDeg: share(t)}
			segments, shares, advance = append(segments, back), shares+back.AngleDeg, 0
		}
		for i := range segments {
			segments[i].AngleDeg = 360 * segments[i].AngleDeg / shares
		}
		return must(cam.NewAdvancing(advance, segments...))
	})
}

// segment draws one whose angle is still only its share of the turn.
func segment(t *rapid.T) cam.Segment {
	s := cam.Segment{AngleDeg: share(t)}
	kinds := []string{"dwell", "move", "blend", "steady move", "polynomial"}
	kind := rapid.SampledFrom(kinds).Draw(t, "kind")
	if kind != "dwell" {
		s.Stroke = float64(rapid.IntRange(-500, 500).Draw(t, "stroke in tenths")) / 10
	}
	switch ends := rapid.SliceOfN(rapid.Float64Range(-5, 5), 0, 4); {
	case kind == "blend":
		s.Law = cam.Blend()
	case s.Stroke == 0:
	case kind == "steady move":
		s.Law = must(cam.ModifiedConstantVelocity(rapid.Float64Range(0, 0.9).Draw(t, "steady share")))
	case kind == "polynomial":
		s.Law = must(cam.Polynomial(ends.Draw(t, "start"), ends.Draw(t, "end")))
	default:
		s.Law = Law().Draw(t, "law")
	}
	return s
}

func share(t *rapid.T) float64 { return float64(rapid.IntRange(1, 12).Draw(t, "share of the turn")) }

// must is for calls whose arguments are valid as they are drawn. Rapid reports a panic as a failure.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
