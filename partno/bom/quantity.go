package bom

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/camdrive/camdrive/catalog"
)

const maxQuantity = 1_000_000_000

var countWords = []string{"", "x", "pc", "pcs", "piece", "pieces", "ea", "each", "off", "no", "nos", "set", "sets", "unit", "units", "個", "本", "台", "式", "枚", "セット", "개", "대", "个", "件", "支", "根", "套", "只"}

// readQuantity reads a whole number as people and spreadsheets write it. If it
// cannot, why completes the sentence "the quantity …".
func readQuantity(text string) (quantity catalog.Figure, why string) {
	const notWhole = "is not a whole number from 0 to a billion"
	if text == "" {
		return quantity, "is blank"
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
