package bom

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

// levels follows the assemblies of an indented list down to the current row.
type levels struct {
	column int   // -1 in a flat list
	byItem bool  // the column has item numbers such as 1.1.2, and not levels
	stairs []int // a column for each level, if the list has such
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
	if stairs := t.findStairs(data); stairs != nil {
		return levels{column: stairs[0], stairs: stairs}
	}
	for _, i := range t.headed(levelRole) {
		if depths[i]+dotted[i] > 0 && !hasDigit(t.heading(i)) {
			return levels{column: i, byItem: dotted[i] > 0}
		}
	}
	if items := t.headed(itemRole); len(items) > 0 {
		return levels{column: slices.MaxFunc(items, func(a, b int) int { return dotted[a] - dotted[b] }), byItem: true}
	}
	// Under any heading, a first column that runs 1, 1.1 is of item numbers.
	if first := t.span.from; t.role(first) == noRole && first != t.quantity {
		for i := 1; i < len(data); i++ {
			if item := cell(data[i-1].Cells, first); isItem(item) && cell(data[i].Cells, first) == item+".1" {
				return levels{column: first, byItem: true}
			}
		}
	}
	return levels{column: -1}
}

// findStairs returns the columns "Level 1", "Level 2" and so on, if each row has just one of them filled.
func (t *table) findStairs(data []Row) (columns []int) {
	for i, r := range t.roles {
		if r == levelRole && len(columns) < maxLevels {
			columns = append(columns, i)
		}
	}
	hasSeveral := func(row Row) bool {
		return len(slices.DeleteFunc(slices.Clone(columns), func(i int) bool { return cell(row.Cells, i) == "" })) > 1
	}
	if len(columns) < 2 || slices.ContainsFunc(data, hasSeveral) {
		return nil
	}
	return columns
}

func isItem(text string) bool {
	return text != "" && len(text) < 2*maxLevels && isDigit(rune(text[0])) && strings.TrimLeft(text, "0123456789.,-") == ""
}

// readLevel reads 2, and the ..2, --2, L2, Level 2 and ** of some programs.
func readLevel(text string) (level int, ok bool) {
	if text != "" && (strings.Trim(text, ".") == "" || strings.Trim(text, "*") == "" || strings.Trim(text, "+") == "") {
		return len(text), len(text) < maxLevels
	}
	number := strings.TrimLeft(strings.TrimPrefix(strings.TrimPrefix(text, "Level"), "Lv"), ".…-+*_ L")
	if !isItem(number) {
		number = width.Fold.String(number)
	}
	level, err := strconv.Atoi(strings.TrimSuffix(number, ".0"))
	return level, err == nil && level < maxLevels
}

// place reads where a row stands. A note or a spacer stands outside the numbering.
func (l *levels) place(cells []string) (a assembly, ok bool) {
	switch text := cell(cells, l.column); {
	case l.stairs != nil:
		a.level = slices.IndexFunc(l.stairs, func(i int) bool { return cell(cells, i) != "" })
		return a, a.level >= 0
	case l.byItem:
		return assembly{item: strings.TrimSuffix(text, ".")}, text != ""
	default:
		a.level, ok = readLevel(text)
		return a, ok
	}
}

// enter takes the next row, and returns the assemblies above it, outermost first.
func (l *levels) enter(cells []string, quantity count) []assembly {
	here, ok := l.place(cells)
	if !ok {
		return nil
	}
	here.quantity = quantity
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
