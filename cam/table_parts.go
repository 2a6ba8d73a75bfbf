package cam

import (
	"cmp"
	"math"
	"slices"
)

// noteTableSteps finds them where a point is given twice, and where the last point meets the first.
func (p *Program) noteTableSteps(knots []Point) {
	state := func(k Point) State { return State{V: k.Slope, A: k.Curvature}.scale(1, radPerDeg) }
	var size State
	for _, k := range knots {
		v := max(math.Abs(k.Position-knots[0].Position), math.Abs(state(k).V), size.V)
		size = State{V: v, A: max(v, math.Abs(state(k).A), size.A)}
	}
	p.noteStep(step{inTurn(knots[0].AngleDeg), state(knots[len(knots)-1]), state(knots[0]), size})
	for i, k := range knots[1:] {
		if k.AngleDeg == knots[i].AngleDeg {
			p.noteStep(step{inTurn(k.AngleDeg), state(knots[i]), state(k), size})
		}
	}
	slices.SortFunc(p.steps, func(a, b step) int { return cmp.Compare(a.angleDeg, b.angleDeg) })
}

// layOutTable makes a part of each cell, and brings those beyond 360° round to the start.
func (p *Program) layOutTable(knots []Point, cells []*polynomial) {
	turns := math.Round((knots[0].AngleDeg - inTurn(knots[0].AngleDeg)) / 360)
	var early, late []part
	add := func(parts *[]part, turns, fromDeg, toDeg, position float64, cell *polynomial) {
		position -= turns * p.advance
		next := part{startDeg: fromDeg - 360*turns, angleDeg: toDeg - fromDeg, position: position, gain: 1}
		if slices.ContainsFunc(cell.c, func(c float64) bool { return c != 0 }) {
			next.law = &curve{spans: []span{{0, cell}}}
		}
		*parts = append(*parts, next)
	}
	endDeg := 360 * (turns + 1)
	for i, cell := range cells {
		switch from, to, position := knots[i].AngleDeg, knots[i+1].AngleDeg, knots[i].Position; {
		case from == to: // a step
		case to <= endDeg+closeTolerance:
			add(&late, turns, from, to, position, cell)
		case from >= endDeg-closeTolerance:
			add(&early, turns+1, from, to, position, cell)
		default: // the cell lies across 0°
			t := (endDeg - from) / (to - from)
			add(&late, turns, from, endDeg, position, cell.between(0, t))
			add(&early, turns+1, endDeg, to, position, cell.between(t, 1))
		}
	}
	p.parts = append(early, late...)
	p.parts[0].startDeg = 0
}

// tableSegments gives each part of a table as a segment with a polynomial law.
func (p Program) tableSegments() []Segment {
	var segments []Segment
	add := func(cell *polynomial, angleDeg float64) {
		from, to := cell.at(0), cell.at(1)
		s := Segment{Stroke: to.S - from.S, AngleDeg: angleDeg}
		from, to = from.scale(1/s.Stroke, 1), to.scale(1/s.Stroke, 1)
		if from.finite() && to.finite() {
			s.Law = polynomialLaw([]float64{from.V, from.A}, []float64{to.V, to.A})
		} else {
			s.Stroke = 0 // too small to divide by
		}
		segments = append(segments, s)
	}
	for _, part := range p.parts {
		if part.law == nil {
			segments = append(segments, Segment{AngleDeg: part.angleDeg})
			continue
		}
		// A law needs a stroke, so a cell that comes back to its level is cut where it is far from it.
		cell := part.law.(*curve).spans[0].shape.(*polynomial)
		moved := func(t float64) float64 { return math.Abs(cell.at(t).S - cell.c[0]) }
		byDistance := func(s, t float64) int { return cmp.Compare(moved(s), moved(t)) }
		far := slices.MaxFunc([]float64{0.2, 0.4, 0.6, 0.8}, byDistance)
		if moved(1) > 1e-3*moved(far) {
			add(cell, part.angleDeg)
			continue
		}
		add(cell.between(0, far), far*part.angleDeg)
		add(cell.between(far, 1), (1-far)*part.angleDeg)
	}
	return segments
}
