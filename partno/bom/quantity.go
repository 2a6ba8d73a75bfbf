package bom

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/camdrive/camdrive/catalog"
)

const (
	maxQuantity = 1_000_000_000
	notWhole    = "is not a whole number from 0 to a billion"
)

// count is a quantity cell. It is read only when needed, as most rows are not ours.
type count struct {
	text   string
	detail Detail
}

func countAt(row Row, column int) count { return count{cell(row.Cells, column), row.detail(column)} }

// read prefers the number that a workbook holds to the text that it shows. If there is
// no quantity, why completes the sentence "the quantity …".
func (c count) read() (quantity catalog.Figure, why string) {
	n, isNumber := c.detail.Number.Value()
	switch {
	case c.detail.Unread != "":
		return quantity, "could not be read"
	case c.detail.Date:
		return quantity, "is a date"
	case !isNumber:
		return readQuantity(c.text)
	case n >= 0 && n <= maxQuantity && n == math.Trunc(n):
		return c.detail.Number, ""
	}
	return quantity, notWhole
}

// quantityOf returns the number to buy of a row's part, under the assemblies above it.
func (l *list) quantityOf(line *Line, above []assembly) (quantity catalog.Figure) {
	t := l.table
	own := countAt(line.Row, t.quantity)
	if total := countAt(line.Row, t.total); total.text != "" || total.detail.Unread != "" {
		own, above = total, nil
	} else if t.role(t.quantity) == totalRole {
		above = nil
	}
	if t.quantity < 0 {
		if len(t.quantityRivals) > 1 {
			return quantity
		}
		return catalog.Known(1)
	}
	quantity, why := own.read()
	if why != "" {
		l.note(line, NoteQuantity, "left out of the totals: the quantity "+why)
		return quantity
	}
	n, _ := quantity.Value()
	for _, a := range above {
		l.usedLevels()
		each, why := a.quantity.read()
		switch factor, _ := each.Value(); {
		case a.quantity.text == "" && a.quantity.detail.Unread == "":
			l.note(line, NoteQuantity, "an assembly above has no quantity, and is counted once")
		case why != "":
			l.note(line, NoteQuantity, "left out of the totals: the quantity of an assembly above "+why)
			return catalog.Figure{}
		default:
			if n *= factor; n > maxQuantity {
				l.note(line, NoteQuantity, "left out of the totals: with its assemblies, the quantity "+notWhole)
				return catalog.Figure{}
			}
		}
	}
	return catalog.Known(n)
}

var countWords = []string{"", "x", "pc", "pcs", "piece", "pieces", "ea", "each", "off", "no", "nos", "set", "sets", "unit", "units", "st", "stk", "stck", "stück", "pce", "pces", "pièce", "pièces", "u", "ud", "uds", "un", "pza", "pzas", "pz", "pezzi", "個", "本", "台", "式", "枚", "セット", "개", "대", "个", "件", "支", "根", "套", "只"}

// readQuantity reads a whole number as people and spreadsheets write it. If it
// cannot, why completes the sentence "the quantity …".
func readQuantity(text string) (quantity catalog.Figure, why string) {
	if text == "" {
		return quantity, "is blank"
	}
	if isDigit(rune(text[len(text)-1])) && len(text) < 3 {
		if n, err := strconv.ParseUint(text, 10, 8); err == nil {
			return catalog.Known(float64(n)), ""
		}
	}
	text = strings.ToLower(width.Fold.String(text))
	number := strings.TrimLeft(text, "x×+ ")
	end := strings.LastIndexAny(number, "0123456789") + 1
	if unit := strings.Trim(number[end:], " .×\u00a0"); !slices.Contains(countWords, unit) {
		return quantity, notWhole
	}
	number = number[:end]

	if n, err := strconv.ParseFloat(number, 64); err == nil && strings.Contains(number, "e") && n >= 0 && n <= maxQuantity && n == float64(int64(n)) {
		return catalog.Known(n), "" // as a spreadsheet's scientific format writes it
	}
	if i := strings.LastIndexAny(number, ".,"); i > 0 && strings.Trim(number[i+1:], "0") == "" {
		switch whole := number[:i]; {
		case len(number)-i-1 != 3, len(whole) > 3 && !strings.Contains(whole, number[i:i+1]), whole == "0":
			number = whole
		case len(whole) <= 3:
			return quantity, "is written like 1,000 or 1.000, which can mean one or a thousand"
		}
	}
	groups := strings.FieldsFunc(number, func(r rune) bool { return strings.ContainsRune(".,'’ \u00a0\u202f", r) })
	for i, g := range groups {
		if i > 0 && (len(g) != 3 || len(groups[0]) > 3 || groups[0][0] == '0') || !strings.HasPrefix(number, groups[0]) {
			return quantity, notWhole
		}
	}
	n, err := strconv.ParseUint(strings.Join(groups, ""), 10, 64)
	if err != nil || n > maxQuantity {
		return quantity, notWhole
	}
	return catalog.Known(float64(n)), ""
}
