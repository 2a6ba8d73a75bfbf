package bom

import (
	"slices"
	"strconv"
	"strings"
)

// levels follows the assemblies of an indented list down to the current row.
type levels struct {
	column int  // -1 in a flat list
	byItem bool // the column has item numbers such as 1.1.2, and not levels
	path   []assembly
}

// assembly is a row that may turn out to have rows under it.
type assembly struct {
	item     string
	level    int
	quantity count
}

// maxLevels bounds the depth of a list.
const maxLevels = 100

func (t *table) findLevels(data []Row) levels {
	depths := t.count(data, func(text string) bool { _, ok := readLevel(text); return ok })
	dotted := t.count(data, func(text string) bool {
		_, isLevel := readLevel(text)
		return !isLevel && isItem(text) && strings.ContainsAny(text, ".,-")
	})
	for _, i := range t.headed(levelRole) {
		if depths[i]+dotted[i] > 0 {
			return levels{column: i, byItem: dotted[i] > 0}
		}
	}
	if items := t.headed(itemRole); len(items) > 0 {
		return levels{column: slices.MaxFunc(items, func(a, b int) int { return dotted[a] - dotted[b] }), byItem: true}
	}
	return levels{column: -1}
}

func isItem(text string) bool {
	return text != "" && len(text) < 2*maxLevels && isDigit(rune(text[0])) && strings.TrimLeft(text, "0123456789.,-") == ""
}

// readLevel reads 2, and the ..2, --2 and L2 of some programs.
func readLevel(text string) (level int, ok bool) {
	level, err := strconv.Atoi(strings.TrimSuffix(strings.TrimLeft(text, ".…-+*_ L"), ".0"))
	return level, err == nil && level < maxLevels
}

// enter takes the next row, and returns the assemblies above it, outermost first.
func (l *levels) enter(cells []string, quantity count) []assembly {
	text := cell(cells, l.column)
	if text == "" { // a note or a spacer, outside the numbering
		return nil
	}
	here := assembly{item: strings.TrimSuffix(text, "."), quantity: quantity}
	if !l.byItem {
		var ok bool
		if here.level, ok = readLevel(text); !ok {
			return nil
		}
	}
	for len(l.path) > 0 && !l.holds(l.path[len(l.path)-1], here) {
		l.path = l.path[:len(l.path)-1]
	}
	above := l.path
	if len(l.path) < maxLevels {
		l.path = append(l.path, here)
	}
	return above
}

func (l *levels) holds(outer, inner assembly) bool {
	if !l.byItem {
		return outer.level < inner.level
	}
	// Some programs number an assembly 1.0, and its parts 1.1 and 1.2.
	rest, ok := strings.CutPrefix(inner.item, strings.TrimSuffix(outer.item, ".0"))
	return ok && len(rest) > 1 && (rest[0] == '.' || rest[0] == ',' || rest[0] == '-') && isItem(inner.item) && inner.item != outer.item
}
