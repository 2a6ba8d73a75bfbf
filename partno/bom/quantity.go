package bom

import (
	"math"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno"
)

const (
	maxQuantity    = 1_000_000_000
	maxAmountBytes = 64

	notWhole    = "is not a whole number from 0 to a billion"
	isBlankCell = "is blank"
	ofAssembly  = "of an assembly above "
	isAmbiguous = "is written like 1,000 or 1.000, which can mean one or a thousand"
)

// quantity is how many of a part a row orders, in one reading.
type quantity struct {
	n float64
	// why completes the sentence "the quantity …" if n is not known.
	why string
	// unit says how n came of a quantity that was not given in pieces.
	unit string
	// above is the assemblies' share in n, if they have one.
	above *multiple
}

// quantity reads a row that orders the code, within an assembly or none.
func (t *table) quantity(r reading, row Row, code partno.Code, in *assembly) quantity {
	switch {
	case r.column == eachOnce:
		return quantity{n: 1}
	case r.column == undecided:
		return quantity{why: "could be in more than one column"}
	case cell(row.Cells, t.total) != "" || row.detail(t.total).Unread != "":
		r.column, r.multiply = t.total, false
	}
	q := t.units.pieces(amountAt(row, r.column), r.mark, row, code)
	if q.why != "" || !r.multiply || in == nil {
		return q
	}
	q.above = in.times(t, r)
	q.n *= q.above.n
	if q.above.why != "" {
		q.why = ofAssembly + q.above.why
	} else if q.n > maxQuantity {
		q.why = "with its assemblies " + notWhole
	}
	return q
}

// amount is a quantity cell, parted into its number and the word after it.
type amount struct {
	digits, word string
	detail       Detail
}

func amountAt(row Row, column int) (a amount) {
	a.detail = row.detail(column)
	a.digits, a.word = cutAmount(cell(row.Cells, column))
	return a
}

// cutAmount reads 3, x3, 3 pcs and 3000 mm. A text with no number is all word.
func cutAmount(text string) (digits, word string) {
	if len(text) == 1 && isDigit(rune(text[0])) || len(text) > maxAmountBytes {
		return text, ""
	}
	text = strings.TrimLeft(plainWords(text), "x×+ ")
	end := strings.LastIndexAny(text, "0123456789") + 1
	return text[:end], unitWord(strings.Trim(text[end:], " .×\u00a0"))
}

// value prefers the number that a workbook holds to the text that it shows. The mark settles only a number
// that does not show its own. If there is no value, why completes the sentence "the quantity …".
func (a amount) value(mark number.Mark, inPieces bool) (x float64, why string) {
	switch x, isNumber := a.detail.Number.Value(); {
	case a.detail.Unread != "":
		return 0, "could not be read"
	case a.detail.Date:
		return 0, "is a date"
	case isNumber:
		return x, ""
	case a.digits == "" && a.word == "":
		return 0, isBlankCell
	}
	if n, err := strconv.ParseUint(a.digits, 10, 32); err == nil { // the usual case
		return float64(n), ""
	}
	x, err := number.Parse(a.digits, number.Unsettled)
	if err == number.ErrAmbiguous && mark != number.Unsettled {
		x, err = number.Parse(a.digits, mark)
	} else if err == number.ErrAmbiguous {
		// Nobody orders 1.2 pieces, so 1,200 has a mark between thousands. But 1,000 is whole either way.
		point, _ := number.Parse(a.digits, number.Point)
		comma, _ := number.Parse(a.digits, number.Comma)
		if !inPieces || isWhole(min(point, comma)) {
			return 0, isAmbiguous
		}
		x, err = max(point, comma), nil
	}
	if err != nil {
		return 0, notWhole
	}
	return x, ""
}

// whole reads a number of pieces.
func (a amount) whole(mark number.Mark) (n float64, why string) {
	_, isNumber := a.detail.Number.Value()
	if n, why = a.value(mark, true); why == "" && (!isWhole(n) || !isNumber && !isPieces(a.word)) {
		return 0, notWhole
	}
	return n, why
}

func isWhole(x float64) bool { return x >= 0 && x <= maxQuantity && x == math.Trunc(x) }

// isQuantity is true of a number of pieces, with either decimal mark.
func isQuantity(text string) bool {
	_, why := amountAt(Row{Cells: []string{text}}, 0).whole(number.Unsettled)
	return why == "" || why == isAmbiguous
}

// isAmount is true of a number of anything.
func isAmount(text string) bool {
	digits, _ := cutAmount(text)
	_, err := number.Parse(digits, number.Usual)
	return err == nil || err == number.ErrAmbiguous
}
