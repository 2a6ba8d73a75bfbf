package bom

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/internal/number"
)

// outline is a list in which each assembly is followed by its parts.
type outline struct {
	column int
	isSure bool
	// place reads where a row stands. A note or a spacer stands outside the outline.
	place func(Row) (p position, ok bool)
}

// position has one of its fields set.
type position struct {
	item  string // 1.1.2
	path  string // Gantry/Axis/Rack
	level int
}

// maxLevels bounds the depth of a list.
const maxLevels = 100

// outlines returns the ways in which a table may be an outline, surest first.
func (t *table) outlines(data []Row, quantity int) (all []outline) {
	if stairs := t.findStairs(data); stairs != nil {
		return []outline{byStairs(stairs)}
	}
	depths := t.count(data, func(text string) bool { _, ok := readLevel(text); return ok })
	dotted := t.count(data, func(text string) bool {
		_, isLevel := readLevel(text)
		return !isLevel && isItem(text) && strings.ContainsAny(text, ".,-")
	})
	for _, i := range t.headed(levelRole) {
		if depths[i]+dotted[i] == 0 || hasDigit(t.heading(i).text) {
			continue
		}
		if dotted[i] > 0 {
			return []outline{byItem(i)}
		}
		return []outline{byLevel(i, data)}
	}
	if items := t.headed(itemRole); len(items) > 0 {
		all = append(all, byItem(mostAmong(items, dotted)))
	} else if first := t.span.from; t.role(first) == noRole && first != quantity && hasSubItems(data, first) {
		all = append(all, byItem(first))
	}
	for i := range t.weighedWidth() {
		if r := t.role(i); (r == itemRole || r == noRole) && i != t.code && hasPaths(data, i) {
			all = append(all, byPath(i))
			break
		}
	}
	if t.code >= 0 {
		all = append(all, byIndent(t.code, 1))
	}
	if t.name >= 0 {
		all = append(all, byIndent(t.name, 2)) // one space before a name is a slip
	}
	return all
}

// hasSubItems reports whether a column runs 1, 1.1, which makes item numbers of it under any heading.
func hasSubItems(data []Row, column int) bool {
	for i := 1; i < len(data); i++ {
		if item := cell(data[i-1].Cells, column); isItem(item) && cell(data[i].Cells, column) == item+".1" {
			return true
		}
	}
	return false
}

// hasPaths reports whether a column runs A, A.1 or Gantry, Gantry/Axis.
func hasPaths(data []Row, column int) bool {
	for i := 1; i < len(data); i++ {
		outer, inner := position{path: cell(data[i-1].Cells, column)}, position{path: cell(data[i].Cells, column)}
		isOther := isItem(inner.path) || strings.Contains(inner.path, "://") // a price of 2.5 after one of 2; a link
		if outer.path != "" && outer.holds(inner) && !isOther {
			return true
		}
	}
	return false
}

// findStairs returns the columns "Level 1", "Level 2" and so on, if each row has just one of them filled.
func (t *table) findStairs(data []Row) (columns []int) {
	for i, h := range t.headings {
		if h.role == levelRole && len(columns) < maxLevels {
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

// byStairs reads the level from the one of some columns that is filled.
func byStairs(columns []int) outline {
	return outline{columns[0], true, func(row Row) (position, bool) {
		level := slices.IndexFunc(columns, func(i int) bool { return cell(row.Cells, i) != "" })
		return position{level: level}, level >= 0
	}}
}

func byItem(column int) outline {
	return outline{column, true, func(row Row) (position, bool) {
		item := strings.TrimSuffix(cell(row.Cells, column), ".")
		return position{item: item}, item != ""
	}}
}

func byPath(column int) outline {
	return outline{column, false, func(row Row) (position, bool) {
		path := cell(row.Cells, column)
		return position{path: path}, path != ""
	}}
}

func byLevel(column int, data []Row) outline {
	// Where the level is a run of signs, the top level has none.
	hasSigns := slices.ContainsFunc(data, func(row Row) bool { return countSigns(cell(row.Cells, column)) > 0 })
	return outline{column, true, func(row Row) (position, bool) {
		text := cell(row.Cells, column)
		level, ok := readLevel(text)
		return position{level: level}, ok || text == "" && hasSigns && slices.ContainsFunc(row.Cells, isNumber)
	}}
}

// byIndent takes the characters that make one level.
func byIndent(column, step int) outline {
	return outline{column, false, func(row Row) (position, bool) {
		if cell(row.Cells, column) == "" {
			return position{}, false
		}
		text := row.Cells[column]
		indent := text[:len(text)-len(strings.TrimLeftFunc(text, isIndent))]
		return position{level: row.Indent + utf8.RuneCountInString(indent)/step}, true
	}}
}

// isIndent is true of spaces, and of what people and programs draw a tree with.
func isIndent(r rune) bool {
	return !isWordRune(r) && (unicode.IsSpace(r) || strings.ContainsRune(".-_>|`│├└─┃┣┗━↳", r))
}

func isItem(text string) bool {
	return text != "" && len(text) < 2*maxLevels && isDigit(rune(text[0])) &&
		strings.TrimLeft(text, "0123456789.,-") == ""
}

// readLevel reads 2, and the ..2, --2, L2, Level 2, ** and > > of some programs.
func readLevel(text string) (level int, ok bool) {
	if n := countSigns(text); n > 0 {
		return n, n < maxLevels
	}
	text = strings.TrimLeft(strings.TrimPrefix(strings.TrimPrefix(text, "Level"), "Lv"), ".…-+*_> L")
	if level, err := strconv.Atoi(text); err == nil {
		return level, level < maxLevels
	}
	x, err := number.Parse(text, number.Usual) // a spreadsheet may show 2.00
	if err != nil || !isWhole(x) || x >= maxLevels {
		return 0, false
	}
	return int(x), true
}

// countSigns counts a text that is one sign over and over, with or without spaces. A dash is no sign, but a blank.
func countSigns(text string) int {
	for _, sign := range [...]string{".", "*", "+", ">", "•", "・", "·"} {
		if strings.HasPrefix(text, sign) && strings.Trim(text, sign+" ") == "" {
			return strings.Count(text, sign)
		}
	}
	return 0
}

// holds reports whether a row that comes after another is a part of it.
func (outer position) holds(inner position) bool {
	if outer.path != "" {
		rest, ok := strings.CutPrefix(inner.path, outer.path)
		rest = strings.TrimLeft(rest, " ")
		return ok && len(rest) > 1 && strings.Contains(`./\>`, rest[:1])
	}
	if outer.item == "" {
		return outer.level < inner.level
	}
	// Some programs number an assembly 1.0, and its parts 1.1 and 1.2.
	rest, ok := strings.CutPrefix(inner.item, strings.TrimSuffix(outer.item, ".0"))
	return ok && len(rest) > 1 && strings.Contains(".,-", rest[:1]) && isItem(inner.item) && inner.item != outer.item
}

// follow places the rows of the sample, and leaves the way open for those after it.
// In a list that grows upwards, an assembly stands under its parts.
func (o outline) follow(data []Row, upwards bool) levels {
	w := &walk{place: o.place}
	l := levels{column: o.column, isSure: o.isSure, held: make([]*assembly, len(data)), after: w.enter}
	// A header under its rows does not prove that they run upwards, but an assembly in the first row disproves it.
	if upwards && len(data) > 1 {
		first, _ := o.place(data[0])
		second, _ := o.place(data[1])
		upwards = !first.holds(second)
	}
	for i := range data {
		if upwards {
			i = len(data) - 1 - i
		}
		l.held[i] = w.enter(data[i])
	}
	return l
}

// walk follows an outline down to the current row.
type walk struct {
	place func(Row) (position, bool)
	path  []step // outermost first
}

// step is a row that may turn out to have rows under it. Only then is it made an assembly, since most have none.
type step struct {
	position
	use use
	own *assembly
}

func (w *walk) enter(row Row) (in *assembly) {
	here, ok := w.place(row)
	if !ok {
		return nil
	}
	for len(w.path) > 0 && !w.path[len(w.path)-1].holds(here) {
		w.path = w.path[:len(w.path)-1]
	}
	if len(w.path) > 0 {
		outer := &w.path[len(w.path)-1]
		if outer.own == nil {
			outer.own = &assembly{uses: []use{outer.use}}
		}
		in = outer.own
	}
	if len(w.path) < maxLevels {
		w.path = append(w.path, step{position: here, use: use{row: row, in: in}})
	}
	return in
}
