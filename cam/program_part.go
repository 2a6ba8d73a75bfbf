package cam

import (
	"math"
	"slices"
)

// A part is a segment, or the stretch between two points of a table, in its
// place in the turn. The follower is at position + gain·law.
type part struct {
	startDeg, angleDeg float64
	position, gain     float64
	// law is nil for a dwell. For a blend or a table it is in real units, with a
	// gain of 1, since these can move with no stroke.
	law   Law
	found []piece // of a caller's law, which are costly to find again
}

// pieces returns those of the part's law; a dwell has one that is still.
func (p part) pieces() []piece {
	switch law := p.law.(type) {
	case nil:
		return []piece{{0, 1, func(float64) State { return State{} }, 1}}
	case *curve:
		return law.pieces()
	}
	return p.found
}

// ends returns the first and the last state, derived by a variable that grows by perDeg in a degree.
func (p part) ends(perDeg float64) (first, last State) {
	pieces, duration := p.pieces(), p.angleDeg*perDeg
	return pieces[0].first().scale(p.gain, duration), pieces[len(pieces)-1].last().scale(p.gain, duration)
}

// layOut checks the segments and sets them end to end.
func layOut(segments []Segment) (Program, ClosureError, error) {
	if len(segments) == 0 {
		return Program{}, ClosureError{}, errNoSegments
	}
	p := Program{segments: slices.Clone(segments), parts: make([]part, len(segments))}
	endDeg := 0.0
	for i, s := range segments {
		p.parts[i] = part{startDeg: endDeg, angleDeg: s.AngleDeg, position: p.advance, gain: s.Stroke}
		err := s.check()
		if err == nil && s.Stroke != 0 {
			p.parts[i].law = s.Law
			if _, own := s.Law.(*curve); !own {
				p.parts[i].found, err = piecesOf(s.Law)
			}
		}
		if err != nil {
			return Program{}, ClosureError{}, inSegment(err, i)
		}
		endDeg, p.advance = endDeg+s.AngleDeg, p.advance+s.Stroke
	}
	p.fitBlends()
	p.findSteps()
	var closure ClosureError
	if math.Abs(endDeg-360) > closeTolerance {
		closure.AngleMissDeg = endDeg - 360
	}
	return p, closure, nil
}
