package chart

import (
	"cmp"
	"math"

	"gonum.org/v1/plot/plotter"

	"github.com/camdrive/camdrive/cam/profile"
)

// OfTrack shows the edges of a barrel's or a roller gear's grooves, unrolled and seen from outside.
func OfTrack(track profile.Track) (*Drawing, error) {
	angles := make([]float64, 1441)
	for i := range angles {
		angles[i] = step(i, len(angles), 360)
	}
	points, errPoints := track.Flanks(angles...)
	extremes, err := track.Extremes()
	if err = cmp.Or(err, errPoints); err != nil {
		return nil, err
	}
	blank, isGear := extremes.Blank, extremes.ThinnestRibMM != nil
	lengthMM := 2 * math.Pi * blank.RadiusMM
	d := newDrawing(title{"The track, unrolled at a radius of ", blank.RadiusMM,
		" and seen from outside\nCam angle 0 is on the right, and y runs along the camshaft"})
	if isGear {
		faces := plotter.XYs{
			{Y: blank.FromZMM}, {X: lengthMM, Y: blank.FromZMM}, {X: lengthMM, Y: blank.ToZMM}, {Y: blank.ToZMM},
		}
		d.stroke("blank", pitchPen, append(faces, faces[0]))
	}

	// An edge is drawn piece by piece, since a roller gear's leaves the blank and comes back.
	type flank struct{ roller, side int }
	type edge struct {
		side   int
		lastAt float64
		line   plotter.XYs
	}
	var edges []*edge
	open := map[flank]*edge{}
	for _, p := range points {
		if p.DepthMM != 0 || isGear && math.Abs(p.ZMM) > blank.ToZMM {
			continue
		}
		e := open[flank{p.Roller, p.Side}]
		if e == nil || p.AngleDeg-e.lastAt > 1.5*angles[1] {
			e = &edge{side: p.Side}
			edges, open[flank{p.Roller, p.Side}] = append(edges, e), e
		}
		turns := 1 - p.AngleDeg/360
		turns += math.Remainder(math.Atan2(p.YMM, p.XMM)/(2*math.Pi)-turns, 1)
		e.lastAt, e.line = p.AngleDeg, append(e.line, plotter.XY{X: turns * lengthMM, Y: p.ZMM})
	}
	upper, lower := "upper flank", "lower flank"
	for _, e := range edges {
		if e.side > 0 {
			d.stroke(upper, outlinePen, e.line)
			upper = ""
		} else {
			d.stroke(lower, followerPen, e.line)
			lower = ""
		}
	}
	return d, nil
}
