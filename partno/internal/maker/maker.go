// Package maker finds the names of makers in text.
package maker

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/near"
)

type name struct {
	text   string
	vendor catalog.Vendor
}

// A Latin name must be a whole word. The others run on into "Co., Ltd." with no space.
var (
	latinNames = [...]name{
		{"kamo", catalog.Kamo}, {"kamoseiko", catalog.Kamo}, {"ras", catalog.RAS}, {"rasreducer", catalog.RAS},
		{"sejin", catalog.Sejin}, {"sejinigb", catalog.Sejin},
		{"otsuka", catalog.Otsuka}, {"ohtsuka", catalog.Otsuka},
		{"otsukahitech", catalog.Otsuka}, {"tsubaki", catalog.Tsubaki}, {"tsubakimoto", catalog.Tsubaki},
	}
	asianNames = [...]name{
		{"加茂", catalog.Kamo}, {"カモ精工", catalog.Kamo}, {"ｶﾓ精工", catalog.Kamo},
		{"ｶﾓｾｲｺｳ", catalog.Kamo}, {"카모", catalog.Kamo},
		{"瑞星", catalog.RAS},
		{"세진", catalog.Sejin}, {"セジン", catalog.Sejin},
		{"ｾｼﾞﾝ", catalog.Sejin}, {"世珍", catalog.Sejin},
		{"オオツカ", catalog.Otsuka}, {"ｵｵﾂｶ", catalog.Otsuka}, {"大塚", catalog.Otsuka},
		{"大冢", catalog.Otsuka}, {"오오츠카", catalog.Otsuka}, {"오츠카", catalog.Otsuka},
		{"椿本", catalog.Tsubaki}, {"つばき", catalog.Tsubaki}, {"ツバキ", catalog.Tsubaki},
		{"ﾂﾊﾞｷ", catalog.Tsubaki}, {"츠바키", catalog.Tsubaki}, {"쯔바키", catalog.Tsubaki},
	}
)

// Ours returns the one of our vendors that the text names, and whether it names any.
// The vendor is empty if it names several. Ours does not allocate.
func Ours(text string) (vendor catalog.Vendor, named bool) {
	if !mayName(text) {
		return "", false
	}
	for at := 0; at < len(text); {
		found, size := nameAt(text[at:])
		if at += size; found == "" {
			continue
		}
		if vendor != "" && vendor != found {
			return "", true
		}
		vendor = found
	}
	return vendor, vendor != ""
}

// triples marks the first three bytes of each name, hashed, with letters in either case.
var triples = func() (set [1 << 12]bool) {
	for _, names := range [][]name{latinNames[:], asianNames[:]} {
		for _, n := range names {
			set[hash(hash(hash(0, n.text[0]), n.text[1]), n.text[2])] = true
		}
	}
	return set
}()

// hash rolls: a byte's effect is gone after three more.
func hash(h uint, b byte) uint { return (h<<4 ^ uint(b|0x20)) & (1<<12 - 1) }

// mayName dismisses most text at a glance. It lets full-width letters through.
func mayName(text string) bool {
	h := uint(0)
	for i := range len(text) {
		if h = hash(h, text[i]); triples[h] || text[i] == 0xef {
			return true
		}
	}
	return false
}

// nameAt reads the word, or else the one character, that begins the text.
func nameAt(text string) (vendor catalog.Vendor, size int) {
	var word [len("otsukahitech") + 1]byte
	n := 0
	for size < len(text) {
		r, width := rune(text[size]), 1
		if r >= utf8.RuneSelf {
			if r, width = utf8.DecodeRuneInString(text[size:]); r >= '！' && r <= '～' {
				r -= '！' - '!'
			}
		}
		if lower := r | 0x20; lower >= 'a' && lower <= 'z' {
			r = lower
		} else if (r < '0' || r > '9') && (r < 'À' || r > 'ž') {
			if size > 0 {
				break
			}
			return asianNameAt(text, width), width
		}
		if size += width; n < len(word) {
			word[n], n = byte(min(r, 0xff)), n+1
		}
	}
	if first := word[0]; n >= 3 && (first == 'k' || first == 'o' || first >= 'r' && first <= 't') {
		for i := range latinNames {
			if latinNames[i].text == string(word[:n]) {
				return latinNames[i].vendor, size
			}
		}
	}
	return "", size
}

func asianNameAt(text string, width int) catalog.Vendor {
	if width != 3 || !triples[hash(hash(hash(0, text[0]), text[1]), text[2])] {
		return ""
	}
	for i := range asianNames {
		if n := &asianNames[i]; strings.HasPrefix(text, n.text) {
			return n.vendor
		}
	}
	return ""
}

// Words splits text into runs of letters and digits, in lower case and ordinary width.
func Words(text string) []string {
	isBetween := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	if utf8.RuneCountInString(text) < len(text) { // folding allocates, even for plain ASCII
		text = width.Fold.String(text)
	}
	return strings.FieldsFunc(strings.ToLower(text), isBetween)
}

// others are makers whose parts stand beside ours in machines, or whose codes begin like ours.
var others = [...]string{
	"abb", "airtac", "bussmann", "chint", "cisco", "ckd", "delixi",
	"eaton", "festo", "hiwin", "igus", "iko", "keyence", "koganei",
	"littelfuse", "mikrotik", "mitsubishi", "molex", "nabtesco", "nsk",
	"ntn", "omron", "optek", "panasonic", "rexroth", "sankyo",
	"schaeffler", "schneider", "siemens", "skf", "smc", "thk",
	"toshiba", "vishay", "yaskawa", "オムロン", "東芝", "三菱",
}

// NamesOther reports whether running text names a well-known maker that is not ours.
func NamesOther(text string) bool {
	return slices.ContainsFunc(Words(text), func(word string) bool { return slices.Contains(others[:], word) })
}

// notMakers are distributors, and what people write when they do not know.
var notMakers = [...]string{
	"misumi", "ミスミ", "미스미", "米思米", "monotaro", "モノタロウ",
	"trusco", "mcmaster", "grainger", "digikey", "mouser", "farnell",
	"rscomponents", "amazon", "ebay", "alibaba", "aliexpress", "taobao",
	"na", "tbd", "tba", "tbc", "unknown", "any", "none", "various", "generic", "不明", "未定", "미정",
	"buy", "make", "y", "n", "yes", "no", "oem", "purchased", "購入品",
}

// IsOther reports whether a list's maker cell names a maker that is not ours, nor a slip from ours.
func IsOther(cell string) bool {
	whole := strings.Join(Words(cell), "")
	_, ours := Ours(cell)
	ours = ours || slices.ContainsFunc(latinNames[:], func(n name) bool {
		_, isNear := near.Name(whole, []string{n.text})
		return isNear && len(n.text) > len("ras")
	})
	return !ours && whole != "" && !slices.ContainsFunc(notMakers[:], func(name string) bool {
		return whole == name || len(name) > len("none") && strings.Contains(whole, name)
	})
}
