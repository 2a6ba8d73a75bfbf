package partno

import (
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

type pinionSyntax struct {
	Frame  token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
	Finish token `parser:"( @Number"`
	Grade  token `parser:"  @Letter? )?"`
	Count  token `parser:"( 'X' @Number )?"`
}

func (g *pinionSyntax) pinion(p *parsed, h half, series string) RollerPinion {
	return RollerPinion{
		Series: series, Frame: p.number(h+sizeField, g.Frame, 5), Letter: p.word(h+letterField, g.Letter),
		Finish: p.finish(h, g.Finish), Grade: catalog.Grade(p.word(h+gradeField, g.Grade)),
		Count: p.number(pinionCountField, g.Count, 4),
	}
}

func (p *parsed) finish(h half, t token) string {
	if len(t.Value) > 1 {
		p.fail(spanOf(t), "")
	}
	return p.word(h+finishField, t)
}

// secondSeries reads the series after the slash of a set, which must begin with start.
func (p *parsed) secondSeries(letters []token, start, want string) string {
	series := p.word(secondSeriesField, letters...)
	if !strings.HasPrefix(series, start) || !strings.Contains("ACS", series[2:]) {
		p.fail(p.at[secondSeriesField], "the second half of this set must be a "+want)
	}
	return series
}

type pinionOrSetSyntax struct {
	Pinion pinionSyntax `parser:"@@"`
	Series []token      `parser:"( '/' @( Letter Letter Letter )"`
	Rack   *rackSyntax  `parser:"  @@ )?"`
}

func (g *pinionOrSetSyntax) code(p *parsed) Code {
	pinion := g.Pinion.pinion(p, firstHalf, p.series)
	if g.Rack == nil {
		return pinion
	}
	return RackSet{pinion, g.Rack.rack(p, secondHalf, p.secondSeries(g.Series, "CR", "rack"))}
}

type rackSyntax struct {
	Frame       token `parser:"@Number"`
	Letter      token `parser:"@Letter?"`
	Finish      token `parser:"( @Number"`
	Grade       token `parser:"  @Letter?"`
	Holes       token `parser:"  @Letter? )?"`
	First       token `parser:"( 'L' @Number"`
	FirstCount  token `parser:"  ( 'X' @Number )?"`
	Second      token `parser:"  ( '+' 'L' @Number"`
	SecondCount token `parser:"    ( 'X' @Number )? )? )?"`
}

func (g *rackSyntax) code(p *parsed) Code { return g.rack(p, firstHalf, p.series) }

func (g *rackSyntax) rack(p *parsed, h half, series string) RollerRack {
	c := RollerRack{
		Series: series, Frame: p.number(h+sizeField, g.Frame, 5), Letter: p.word(h+letterField, g.Letter),
		Finish: p.finish(h, g.Finish), Grade: catalog.Grade(p.word(h+gradeField, g.Grade)), Holes: p.word(holesField, g.Holes),
	}
	for i, t := range p.terms(g.First, g.FirstCount, g.Second, g.SecondCount) {
		c.Pieces[i] = Piece{t.value, t.count}
	}
	return c
}

type term struct{ value, count int }

// terms reads "value × count + value × count". Of two terms, one with a count of zero is dropped.
func (p *parsed) terms(first, firstCount, second, secondCount token) (terms [2]term) {
	isZero := func(t token) bool { return t.Value != "" && strings.Trim(t.Value, "0") == "" }
	switch {
	case isZero(secondCount):
		second, secondCount = token{}, token{}
	case isZero(firstCount) && second.Value != "":
		first, firstCount, second, secondCount = second, secondCount, token{}, token{}
	}
	for i, t := range [2][2]token{{first, firstCount}, {second, secondCount}} {
		value, count := pieceField(i)
		terms[i] = term{p.marked(value, t[0], 5), p.number(count, t[1], 4)}
	}
	return terms
}

// A C announces the teeth, but it also begins the pinion of a set, so it cannot be a mark.
type ringSyntax struct {
	Frame       token         `parser:"@Number"`
	Letter      token         `parser:"( (?! 'C' ) @Letter )?"`
	Finish      token         `parser:"( @Number"`
	Grade       token         `parser:"  ( (?! 'C' Number ) @Letter )? )?"`
	Teeth       token         `parser:"( 'C' @Number"`
	First       token         `parser:"  ( 'A' @Number"`
	FirstCount  token         `parser:"    ( 'X' @Number )?"`
	Second      token         `parser:"    ( '+' 'A' @Number"`
	SecondCount token         `parser:"      ( 'X' @Number )? )? )? )?"`
	Series      []token       `parser:"( '/' @( Letter Letter Letter )"`
	Pinion      *pinionSyntax `parser:"  @@ )?"`
}

func (g *ringSyntax) code(p *parsed) Code {
	c := RollerRing{
		Series: p.series, Frame: p.number(sizeField, g.Frame, 5), Letter: p.word(letterField, g.Letter),
		Finish: p.finish(firstHalf, g.Finish), Grade: catalog.Grade(p.word(gradeField, g.Grade)), Teeth: p.marked(teethField, g.Teeth, 4),
	}
	for i, t := range p.terms(g.First, g.FirstCount, g.Second, g.SecondCount) {
		c.Segments[i] = Segment{t.value, t.count}
	}
	if g.Pinion == nil {
		return c
	}
	return RingSet{c, g.Pinion.pinion(p, secondHalf, p.secondSeries(g.Series, "CP", "pinion"))}
}

type rackJigSyntax struct {
	Size   token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
}

func (g *rackJigSyntax) code(p *parsed) Code {
	return RackJig{p.number(sizeField, g.Size, 4), p.word(letterField, g.Letter)}
}

type ringJigSyntax struct {
	Frame  token `parser:"@Number"`
	Letter token `parser:"@Letter?"`
	Teeth  token `parser:"( 'C' @Number )?"`
}

func (g *ringJigSyntax) code(p *parsed) Code {
	return RingJig{p.number(sizeField, g.Frame, 5), p.word(letterField, g.Letter), p.marked(teethField, g.Teeth, 4)}
}
