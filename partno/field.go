package partno

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/partno/internal/lex"
)

// field names a place in a code, so that a problem can point at it.
type field uint8

const (
	// A set has two of each of these five; see half.
	seriesField field = iota
	sizeField
	letterField
	finishField
	gradeField

	secondSeriesField
	_
	_
	_
	_

	holesField
	firstPieceField // a rack length or a ring segment, with its count in the next
	_
	secondPieceField
	_
	pinionCountField
	teethField
	materialField
	shapeField
	ratioField
	centreField
	stopsField
	angleField
	typeField
	facesField
	oilFaceField
	shaftField
	attitudeField
	handField
	dwellsField
	clutchField
	reducerFrameField
	reducerAttitudeField

	fieldCount
)

// half is added to a field to select the first or second code of a set.
type half = field

const firstHalf, secondHalf half = 0, secondSeriesField

// pieceField returns the field of the first or second rack length or segment, and of its count.
func pieceField(i int) (value, count field) {
	value = firstPieceField + field(2*i)
	return value, value + 1
}

// word records where a field stands and returns its text. The field may be absent.
func (p *parsed) word(f field, tokens ...token) string {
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
func (p *parsed) number(f field, t token, digits int) int {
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

// marked is number for a field such as L992, whose place takes in the letter before it.
func (p *parsed) marked(f field, t token, digits int) int {
	n := p.number(f, t, digits)
	if t.Value != "" {
		p.at[f].Start = uint16(len(strings.TrimRight(p.Text[:t.Pos.Offset], "-")) - 1)
	}
	return n
}
