package bom

import (
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

func quote(text string) string { return strconv.QuoteToGraphic(text) }

func quoteAll(texts []string) string {
	var quoted []string
	for _, text := range texts[:min(len(texts), 30)] {
		quoted = append(quoted, quote(text))
	}
	return strings.Join(quoted, ", ")
}

func onSheet(name string) string {
	if name == "" {
		return ""
	}
	return " on sheet " + quote(name)
}

func vendorNames(vendors []catalog.Vendor) string {
	names := make([]string, len(vendors))
	for i, v := range vendors {
		names[i] = v.Name()
	}
	return strings.Join(names, " or ")
}

// letter names a column that counts from 0.
func letter(column int) string { return ColumnLetter(column + 1) }

func columnNames(columns []int) string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = letter(c)
	}
	return strings.Join(names, " or ")
}

// rowWords names at most so many places, by sheet, and says if there are more.
func rowWords(places []Place, most int, hasMore bool) string {
	if len(places) > most {
		places, hasMore = places[:most], true
	}
	var sheets []string
	for len(places) > 0 {
		var rows []string
		sheet := places[0].Sheet
		for ; len(places) > 0 && places[0].Sheet == sheet; places = places[1:] {
			rows = append(rows, strconv.Itoa(places[0].RowNumber))
		}
		noun := "rows "
		if len(rows) == 1 {
			noun = "row "
		}
		sheets = append(sheets, noun+strings.Join(rows, ", ")+onSheet(sheet))
	}
	if hasMore {
		sheets = append(sheets, "more")
	}
	return strings.Join(sheets, " and ")
}

func (p Place) words() string { return rowWords([]Place{p}, 1, false) }
