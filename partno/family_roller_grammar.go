package partno

import (
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno/internal/lex"
)

// These three grammars are lexed in runs, so a Number has its letters with it.

type pinionSyntax struct {
	Frame   token `parser:"@Number"`
	Options token `parser:"@Number?"`
	Count   token `parser:"@Count?"`
}

func (g *pinionSyntax) pinion(p *parsed, h half, series string) RollerPinion {
	c := RollerPinion{Series: series}
	c.Frame, c.Letter = p.frame(h, g.Frame)
	c.Finish, c.Grade = p.finishAndGrade(h, p.split(g.Options, 2))
	c.Count = p.number(pinionCountPlace, p.zeros(p.afterMark(g.Count), 0), 4)
	return c
}

func (p *parsed) frame(h half, run token) (frame int, letter string) {
	parts := p.split(run, 2)
	return p.number(h+sizePlace, parts[0], 5), p.word(h+letterPlace, parts[1])
}

func (p *parsed) finishAndGrade(h half, options [3]token) (string, catalog.Grade) {
	if len(options[0].Value) > 1 {
		p.fail(lex.SpanOf(options[0]), "")
	}
	return p.word(h+finishPlace, options[0]), catalog.Grade(p.word(h+gradePlace, options[1]))
}

// secondSeries reads the series after the slash of a set, which must begin with start.
func (p *parsed) secondSeries(letters []token, start, want string) string {
	series := p.word(secondSeriesPlace, letters...)
	if !strings.HasPrefix(series, start) || !strings.Contains("ACS", series[2:]) {
		p.fail(p.at[secondSeriesPlace], "the second half of this set must be a "+want)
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
	Frame   token   `parser:"@Number"`
	Options token   `parser:"@Number?"`
	First   []token `parser:"( @( Length Count? )"`
	Second  []token `parser:"  ( '+' @( Length Count? ) )? )?"`
}

func (g *rackSyntax) code(p *parsed) Code { return g.rack(p, firstHalf, p.series) }

func (g *rackSyntax) rack(p *parsed, h half, series string) RollerRack {
	c := RollerRack{Series: series}
	c.Frame, c.Letter = p.frame(h, g.Frame)
	options := p.split(g.Options, 3)
	c.Finish, c.Grade = p.finishAndGrade(h, options)
	c.Holes = p.word(holesPlace, options[2])
	for i, t := range p.terms(g.First, g.Second) {
		c.Pieces[i] = Piece{t.value, t.count}
	}
	return c
}

type term struct{ value, count int }

// terms reads "value × count + value × count". Of two terms, one with a count of zero is dropped.
func (p *parsed) terms(first, second []token) (terms [2]term) {
	isZero := func(runs []token) bool { return len(runs) == 2 && strings.Trim(p.afterMark(runs[1]).Value, "0") == "" }
	switch {
	case isZero(second):
		p.leftOut, second = second[0].Value, nil
	case isZero(first) && second != nil:
		p.leftOut, first, second = first[0].Value, second, nil
	}
	for i, runs := range [2][]token{first, second} {
		value, count := piecePlace(i)
		switch {
		case len(runs) == 0:
			continue
		case runs[0].Type == lex.Length:
			terms[i].value = p.marked(value, p.length(p.afterMark(runs[0])), 5)
		default: // the A of a segment is no mark, since it also follows the frame
			terms[i].value = p.marked(value, p.split(runs[0], 1)[0], 5)
		}
		if len(runs) == 2 {
			terms[i].count = p.number(count, p.zeros(p.afterMark(runs[1]), 0), 4)
		}
	}
	return terms
}

type ringSyntax struct {
	Frame   token         `parser:"@Number"`
	Options token         `parser:"@Number?"`
	Teeth   token         `parser:"( @Teeth"`
	First   []token       `parser:"  ( 'A' @( Number Count? )"`
	Second  []token       `parser:"    ( '+' 'A' @( Number Count? ) )? )? )?"`
	Series  []token       `parser:"( '/' @( Letter Letter Letter )"`
	Pinion  *pinionSyntax `parser:"  @@ )?"`
}

func (g *ringSyntax) code(p *parsed) Code {
	c := RollerRing{Series: p.series}
	c.Frame, c.Letter = p.frame(firstHalf, g.Frame)
	c.Finish, c.Grade = p.finishAndGrade(firstHalf, p.split(g.Options, 2))
	c.Teeth = p.marked(teethPlace, p.afterMark(g.Teeth), 4)
	for i, t := range p.terms(g.First, g.Second) {
		c.Segments[i] = Segment{t.value, t.count}
	}
	if g.Pinion == nil {
		return c
	}
	return RingSet{c, g.Pinion.pinion(p, secondHalf, p.secondSeries(g.Series, "CP", "pinion"))}
}
