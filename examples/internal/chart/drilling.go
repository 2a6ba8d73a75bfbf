package chart

import (
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/datasheet"
	"github.com/camdrive/camdrive/partno/drilling"
)

// OfDrilling shows a drilling plan with its dimensions. A run is too long for its holes
// to be read, so each length of piece gets a view of its own under that of the whole.
func OfDrilling(plan drilling.Plan) Picture { return drillingSheet{plan} }

type drillingSheet struct{ drilling.Plan }

// A planView is a part of a plan, to one scale.
type planView struct {
	title      string
	lines      []drilling.Line
	arcs       []drilling.Arc
	holes      []drilling.Hole
	dimensions [][]dimension // rows of them, under the shapes
	callouts   []callout     // beside the shapes
}

type dimension struct {
	fromMM, toMM float64
	text         string
}

type callout struct {
	at   drilling.Point
	text string
}

func mmText(mm float64) string { return number.Format(mm, 9) }

func (s drillingSheet) mm(key string) float64 {
	value, _ := datasheet.Sheet{Figures: s.Figures}.Value(key)
	return value
}

func (s drillingSheet) runViews() []planView {
	lengthMM, axisMM := s.mm("length_mm"), s.mm("pinion_axis_height_mm")
	from, _ := s.TravelFromMM.Value()
	to, _ := s.TravelToMM.Value()
	whole := planView{
		title: "The whole run, from its first end", lines: s.Lines, arcs: s.Arcs, holes: s.Holes,
		dimensions: [][]dimension{
			{{0, from, mmText(from)}, {from, to, "travel of the pinion's centre " + mmText(to-from)}},
			{{0, lengthMM, mmText(lengthMM)}},
		},
		callouts: []callout{{drilling.Point{XMM: to, YMM: axisMM},
			"pinion Ø" + mmText(s.mm("pinion_outer_diameter_mm")) + ", axis at " + mmText(axisMM)}},
	}
	if len(s.Pieces) > 40 { // they would run together
		whole.holes = nil
		whole.lines = slices.DeleteFunc(slices.Clone(s.Lines), func(l drilling.Line) bool {
			return l.Layer == drilling.Outline || l.Layer == drilling.Joints
		})
	}
	views := []planView{whole}
	for first := 0; first < len(s.Pieces); {
		last := first
		for last+1 < len(s.Pieces) && s.Pieces[last+1].LengthMM == s.Pieces[first].LengthMM {
			last++
		}
		views = append(views, s.pieceView(first, last))
		first = last + 1
	}
	return views
}

// pieceView shows the first of some equal pieces.
func (s drillingSheet) pieceView(first, last int) planView {
	piece := s.Pieces[first]
	from, to := piece.FromMM, piece.FromMM+piece.LengthMM
	v := planView{title: fmt.Sprintf("Piece %d, from x = %s", first+1, mmText(from))}
	if last > first {
		v.title = fmt.Sprintf("Pieces %d to %d, from x = %s", first+1, last+1, mmText(from))
	}
	if piece.Cut {
		v.title += "; the far end is cut"
	}
	for _, l := range s.Lines {
		if l.Layer == drilling.Pitch {
			l.From.XMM, l.To.XMM = from, to
			v.callouts = append(v.callouts, callout{l.To, "pitch line at " + mmText(l.To.YMM)})
		}
		inside := min(l.From.XMM, l.To.XMM) >= from && max(l.From.XMM, l.To.XMM) <= to
		if inside && (l.Layer == drilling.Outline || l.Layer == drilling.Pitch) {
			v.lines = append(v.lines, l)
		}
	}
	if mm := s.mm("height_mm"); mm > 0 {
		v.callouts = append(v.callouts, callout{drilling.Point{XMM: to, YMM: mm}, "tips at " + mmText(mm)})
	}
	for _, underside := range []bool{false, true} {
		row := slices.DeleteFunc(slices.Clone(s.Holes), func(h drilling.Hole) bool {
			return h.Piece != first+1 || h.Underside != underside
		})
		if len(row) >= 2 {
			v.addRow(row, from, to)
		}
	}
	v.dimensions = append(v.dimensions, []dimension{{from, to, mmText(piece.LengthMM)}})
	return v
}

// addRow shows evenly spaced holes, with their distances from the ends of the piece.
func (v *planView) addRow(row []drilling.Hole, fromMM, toMM float64) {
	first, last := row[0], row[len(row)-1]
	kind, place := "holes ", " at "+mmText(last.YMM)
	if last.Underside {
		kind, place = "taps ", ", underside"
	}
	v.holes = append(v.holes, row...)
	v.callouts = append(v.callouts, callout{last.Point, holesText(len(row), last) + place})
	v.dimensions = append(v.dimensions, []dimension{
		{fromMM, first.XMM, mmText(first.XMM - fromMM)},
		{first.XMM, last.XMM, fmt.Sprintf("%s%d × %s", kind, len(row)-1, mmText(row[1].XMM-first.XMM))},
		{last.XMM, toMM, mmText(toMM - last.XMM)},
	})
}

func holesText(count int, h drilling.Hole) string {
	if h.ThreadMM != 0 {
		return fmt.Sprintf("%d × M%d, %s deep", count, h.ThreadMM, mmText(h.DepthMM))
	}
	return fmt.Sprintf("%d × Ø%s", count, mmText(h.DiameterMM))
}

// roundView shows a ring or a limiter.
func (s drillingSheet) roundView() planView {
	v := planView{lines: s.Lines, arcs: s.Arcs, holes: s.Holes}
	names := map[drilling.Layer]string{
		drilling.Pitch: "pitch circle ", drilling.BoltCircle: "bolt circle ", drilling.Pinion: "pinion ",
	}
	for _, a := range s.Arcs {
		text := names[a.Layer] + "Ø" + mmText(2*a.RadiusMM)
		if a.Layer == drilling.Pinion {
			text += ", at " + mmText(s.mm("centre_distance_mm")) + " from the centre"
		}
		if !slices.ContainsFunc(v.callouts, func(c callout) bool { return c.text == text }) {
			// Each leader ends a little further round, so that none hides another.
			deg := min(a.SweepDeg/2, 10) + min(a.SweepDeg/16, 12)*float64(len(v.callouts))
			v.callouts = append(v.callouts, callout{a.At(deg / a.SweepDeg), text})
		}
	}
	// The holes of one bolt circle follow each other, and share a callout.
	for rest := s.Holes; len(rest) > 0; {
		radius := func(h drilling.Hole) float64 { return math.Hypot(h.XMM, h.YMM) }
		count := 1
		for count < len(rest) && math.Abs(radius(rest[count])-radius(rest[0])) < 0.01 {
			count++
		}
		h := rest[count-1]
		apart := ", " + mmText(360/float64(count)) + "° apart"
		v.callouts = append(v.callouts, callout{h.Point, holesText(count, h) + apart})
		if h.CounterboreMM != 0 {
			text := "counterbore Ø" + mmText(h.CounterboreMM) + ", " + mmText(h.CounterboreDepthMM) + " deep"
			v.callouts = append(v.callouts, callout{h.Point, text})
		}
		rest = rest[count:]
	}
	if arcDeg := s.mm("arc_deg"); arcDeg > 0 {
		v.title = "Segments of " + mmText(arcDeg) + "° in all"
	}
	return v
}
