package cam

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
