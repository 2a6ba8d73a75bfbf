package bom

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/camdrive/camdrive/catalog"
)

// cell returns a cell without its padding, or what spreadsheets add to keep it as text.
func cell(cells []string, column int) string {
	if column < 0 || column >= len(cells) {
		return ""
	}
	text := strings.TrimFunc(cells[column], func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
	if len(text) > 2 && strings.HasPrefix(text, `="`) && strings.HasSuffix(text, `"`) {
		return text[2 : len(text)-1]
	}
	return strings.TrimPrefix(text, "'")
}

// isBlank is also true of a row that is only a rule of dashes or the like.
func isBlank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(text string) bool { return strings.ContainsFunc(text, isWordRune) })
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// words splits text into runs of letters and digits, in lower case and ordinary width.
func words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(width.Fold.String(text)), func(r rune) bool { return !isWordRune(r) })
}

// maker is what a maker cell says.
type maker struct {
	vendor  catalog.Vendor // one of ours, or empty
	foreign bool           // somebody else is named
}

var vendorNamesInCells = []struct {
	vendor catalog.Vendor
	names  []string
}{
	{catalog.Kamo, []string{"kamo", "kamoseiko", "加茂", "カモ精工", "카모"}},
	{catalog.RAS, []string{"ras", "rasreducer", "瑞星"}},
	{catalog.Sejin, []string{"sejin", "sejinigb", "세진", "セジン", "世珍"}},
	{catalog.Otsuka, []string{"otsuka", "ohtsuka", "otsukahitech", "オオツカ", "大塚", "大冢", "오오츠카", "오츠카"}},
	{catalog.Tsubaki, []string{"tsubaki", "tsubakimoto", "椿本", "つばき", "ツバキ", "츠바키", "쯔바키"}},
}

func readMaker(text string) maker {
	parts := words(text)
	var named []catalog.Vendor
	for _, v := range vendorNamesInCells {
		if slices.ContainsFunc(parts, func(word string) bool {
			// Chinese, Japanese and Korean names run on into "Co., Ltd." with no space.
			return slices.ContainsFunc(v.names, func(name string) bool {
				return word == name || name[0] > unicode.MaxASCII && strings.Contains(word, name)
			})
		}) {
			named = append(named, v.vendor)
		}
	}
	if len(named) == 1 {
		return maker{vendor: named[0]}
	}
	return maker{foreign: len(named) == 0 && len(parts) > 0}
}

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
