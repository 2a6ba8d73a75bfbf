package partno

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/partno/internal/lex"
)

// place names where a field stands in a code, so that a problem can point at it.
type place uint8

const (
	// A set has two of each of these five; see half.
	seriesPlace place = iota
	sizePlace
	letterPlace
	finishPlace
	gradePlace

	secondSeriesPlace
	_
	_
	_
	_

	holesPlace
	firstPiecePlace // a rack length or a ring segment, with its count in the next
	_
	secondPiecePlace
	_
	pinionCountPlace
	teethPlace
	materialPlace
	shapePlace
	ratioPlace
	centrePlace
	stopsPlace
	anglePlace
	typePlace
	facesPlace
	oilFacePlace
	shaftPlace
	attitudePlace
	handPlace
	dwellsPlace
	clutchPlace
	reducerFramePlace
	reducerAttitudePlace
	restPlace

	placeCount
)

// half is added to a place to select the first or second code of a set.
type half = place

const firstHalf, secondHalf half = 0, secondSeriesPlace

// piecePlace returns the place of the first or second rack length or segment, and of its count.
func piecePlace(i int) (value, count place) {
	value = firstPiecePlace + place(2*i)
	return value, value + 1
}

// word records where a field stands and returns its text. The field may be absent.
func (p *parsed) word(f place, tokens ...token) string {
	if len(tokens) == 0 || tokens[0].Value == "" {
		return ""
	}
	p.at[f] = lex.SpanOf(tokens...)
	if len(tokens) == 1 {
		return tokens[0].Value
	}
	return strings.ReplaceAll(p.Text[p.at[f].Start:p.at[f].End], "-", "")
}

// number is word for a whole number above zero. The limit on its digits also
// catches two numbers run together by dropping the space between them.
func (p *parsed) number(f place, t token, digits int) int {
	if p.word(f, t) == "" {
		return 0
	}
	if len(t.Value) > digits {
		p.fail(p.at[f], t.Value+" has too many digits; the code should look like "+p.family.example)
		return 0
	}
	n, _ := strconv.Atoi(t.Value)
	if n == 0 {
		p.fail(p.at[f], "this number cannot be zero")
	}
	return n
}

// zeros refuses a number that begins with a zero but has not the width of its field. Where a slip
// gives such a number, it would be read as another that is offered too: X01 for X10, or CRP08 for CRP080.
func (p *parsed) zeros(t token, width int) token {
	switch {
	case len(t.Value) < 2 || t.Value[0] != '0' || len(t.Value) == width || atoi(t.Value) == 0:
	case len(t.Value) < width:
		p.fail(lex.SpanOf(t), "a digit is missing: write all "+strconv.Itoa(width)+" digits")
	case width > 0:
		p.fail(lex.SpanOf(t), "there is a digit too many: write "+strconv.Itoa(width)+" digits")
	default:
		p.fail(lex.SpanOf(t), "this number cannot begin with a zero")
	}
	return t
}

// length is zeros for a rack. It may be filled out to four digits, unless that could be a swap in 1000 and up.
func (p *parsed) length(t token) token {
	if len(t.Value) == 4 && t.Value[1] > '1' {
		return t
	}
	return p.zeros(t, 0)
}

// marked is number for a field such as L992, whose place takes in the letter before it.
func (p *parsed) marked(f place, t token, digits int) int {
	n := p.number(f, t, digits)
	if t.Value != "" {
		p.at[f].Start = uint16(len(strings.TrimRight(p.Text[:t.Pos.Offset], "-")) - 1)
	}
	return n
}

// rest is word for fields that we cannot read. It keeps one dash wherever there were any.
func (p *parsed) rest(tokens []token) string {
	if len(tokens) == 0 {
		return ""
	}
	at := lex.SpanOf(tokens...)
	p.at[restPlace] = at
	return strings.Join(strings.FieldsFunc(p.Text[at.Start:at.End], func(r rune) bool { return r == '-' }), "-")
}

// further is rest after a model's last number. A lone zero there is that number's, cut off by a stray dash.
func (p *parsed) further(tokens []token) string {
	if len(tokens) > 0 && atoi(tokens[0].Value) == 0 {
		p.fail(lex.SpanOf(tokens[0]), "")
	}
	return p.rest(tokens)
}
