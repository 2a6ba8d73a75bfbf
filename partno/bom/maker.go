package bom

import (
	"slices"
	"strings"
	"unicode"

	"github.com/camdrive/camdrive/catalog"
)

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
