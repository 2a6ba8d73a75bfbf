package chart

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot/plotter"

	"github.com/camdrive/camdrive/cam/profile"
)

// OfTrack shows the edges of a barrel's or a roller gear's grooves, unrolled and seen from outside.
func OfTrack(track profile.Track) (*Drawing, error) {
	points, errPoints := track.Flanks(turnAngles(curveSteps)...)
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
	rims := slices.DeleteFunc(points, func(p profile.TrackPoint) bool {
		return p.DepthMM != 0 || isGear && math.Abs(p.ZMM) > blank.ToZMM
	})
	upper, lower := "upper flank", "lower flank" // each goes in the key once
	for _, e := range edgesOf(rims, lengthMM) {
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

// An edge is an unbroken piece of a flank's rim. A roller gear has many, since its flanks leave the blank.
type edge struct {
	side    int
	lastDeg float64
	line    plotter.XYs
}

// edgesOf unrolls points to a length for the turn, and joins those of a flank that are one step apart.
func edgesOf(points []profile.TrackPoint, lengthMM float64) (edges []*edge) {
	type flank struct{ roller, side int }
	open := map[flank]*edge{}
	for _, p := range points {
		e := open[flank{p.Roller, p.Side}]
		if e == nil || p.AngleDeg-e.lastDeg > 1.5*360/curveSteps {
			e = &edge{side: p.Side}
			edges, open[flank{p.Roller, p.Side}] = append(edges, e), e
		}
		// A contact lies a little before or behind its roller, which must not take it round to the other end.
		turns := 1 - p.AngleDeg/360
		turns += math.Remainder(math.Atan2(p.YMM, p.XMM)/(2*math.Pi)-turns, 1)
		e.lastDeg, e.line = p.AngleDeg, append(e.line, plotter.XY{X: turns * lengthMM, Y: p.ZMM})
	}
	return edges
}
