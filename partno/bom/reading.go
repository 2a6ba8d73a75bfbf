package bom

import (
	"slices"
	"strings"
)

func (t *table) findQuantity(data []Row, codes *codeCache) {
	if !t.findHeadedQuantity(data) {
		t.guessQuantity(data, codes)
	}
}

func isQuantity(text string) bool { _, why := readQuantity(text); return why == "" }

func (t *table) findHeadedQuantity(data []Row) bool {
	each, totals := t.headed(quantityRole), append(t.headed(totalRole), -1)
	if len(each) == 0 || totals[0] >= 0 {
		if t.quantity, t.total = append(each, -1)[0], totals[0]; t.quantity < 0 {
			t.quantity, t.total = t.total, -1
		}
		return t.quantity >= 0
	}
	// "Unit qty" may hold nothing but "Each".
	numbers := t.count(data, isQuantity)
	t.quantity = each[max(0, slices.IndexFunc(each, func(i int) bool { return numbers[i] > 0 }))]
	_, rank := headingRole(t.heading(t.quantity))
	hasPrices := len(t.headed(priceRole)) > 0
	for i := range t.roles {
		if i == t.quantity || i >= t.width || numbers[i] == 0 {
			continue
		}
		if role, r := headingRole(t.heading(i)); role == quantityRole && r == rank || !hasPrices && headingKey(t.heading(i)) == "total" {
			t.quantityRivals = append(t.quantityRivals, i)
		}
	}
	return true
}

// quantityDoubt says what the reader should know of the quantity column, if anything.
func (t *table) quantityDoubt() string {
	switch rivals := columnNames(t.quantityRivals); {
	case t.quantity >= 0 && rivals == "":
	case t.quantity >= 0:
		return "quantities are taken from column " + ColumnLetter(t.quantity+1) + " alone; if they are in column " + rivals + ", name it"
	case len(t.quantityRivals) > 1:
		return "the quantity could be column " + rivals + ", so none is taken; name the one to use"
	case rivals != "":
		return "no quantity column was found, so each row counts once; if it is column " + rivals + ", name it"
	case t.header != nil && t.hasNumbers:
		return "no quantity column was found, so each row counts once"
	}
	return ""
}

func (t *table) guessQuantity(data []Row, codes *codeCache) {
	// Only rows with our codes count: a title or a heading in another language is no number.
	parts := slices.DeleteFunc(slices.Clone(data), func(row Row) bool { return !slices.ContainsFunc(row.Cells, codes.hasCode) })
	filled := t.count(parts, func(string) bool { return true })
	numbers := t.count(parts, isQuantity)
	withUnits := t.count(parts, func(text string) bool { return isQuantity(text) && !isNumber(text) })
	// "Amount" is a sum of money wherever there are prices, or cents.
	money := t.count(data, func(text string) bool { return strings.ContainsAny(text, ".,$€£¥￥₩円") })
	if amounts := t.headed(amountRole); len(amounts) > 0 && len(t.headed(priceRole)) == 0 && money[amounts[0]] == 0 {
		t.quantity = amounts[0]
		return
	}
	var candidates, itemNumbers []int
	for i := range t.width {
		t.hasNumbers = t.hasNumbers || numbers[i] > 0 && t.role(i) != itemRole || t.role(i) == priceRole || t.role(i) == amountRole
		switch {
		case t.role(i) != noRole || i == t.code || 2*numbers[i] <= filled[i]:
		case len(parts) > 1 && onlyRises(parts, i), len(parts) == 1 && i < t.code:
			itemNumbers = append(itemNumbers, i)
		default:
			candidates = append(candidates, i)
		}
	}
	if len(candidates) == 0 {
		// Quantities may happen to rise, but item numbers stand before the code.
		candidates = slices.DeleteFunc(itemNumbers, func(i int) bool { return i < t.code })
	}
	if len(candidates) == 1 && (t.header == nil || 2*withUnits[candidates[0]] > filled[candidates[0]]) {
		t.quantity = candidates[0]
	} else {
		t.quantityRivals = candidates
	}
}

func onlyRises(rows []Row, column int) bool {
	last := -1.0
	for _, row := range rows {
		quantity, _ := readQuantity(cell(row.Cells, column))
		if n, known := quantity.Value(); known {
			if n <= last {
				return false
			}
			last = n
		}
	}
	return true
}
