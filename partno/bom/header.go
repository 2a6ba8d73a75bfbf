package bom

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// isHeader is also true of the header repeated, as it is at the top of each printed page.
func (s *sheet) isHeader(row Row) bool {
	if s.header == nil {
		return false
	}
	for i := range max(len(row.Cells), len(s.header.Cells)) {
		if cell(row.Cells, i) != cell(s.header.Cells, i) {
			return false
		}
	}
	return true
}

func sameHeading(a, b string) bool {
	wordsA := words(a)
	return a == b || len(wordsA) > 0 && strings.Join(wordsA, "") == strings.Join(words(b), "")
}

// findHeader returns the row that names the most columns, or -1. A title block
// may name one ("Part number:"), so the search goes on until the codes begin.
func findHeader(sample []Row, o Options) int {
	best, bestScore, codesSeen := -1, 0, false
	for i, row := range sample {
		if firstCode(row.Cells, false) >= 0 {
			if bestScore > 2 {
				break
			}
			codesSeen = true
			continue
		}
		score, useful := 0, false
		for j := range row.Cells {
			text := cell(row.Cells, j)
			switch role, _ := headingRole(text); {
			case text != "" && slices.ContainsFunc([]string{o.CodeColumn, o.QuantityColumn, o.MakerColumn}, func(name string) bool { return len(name) > 1 && sameHeading(name, text) }):
				score, useful = score+4, true
			case role == otherRole:
				score++
			case role != noRole:
				score, useful = score+2, true
			}
		}
		if (useful || score > 1) && score > bestScore && (!codesSeen || score > 2) {
			best, bestScore = i, score
		}
	}
	return best
}

func (s *sheet) heading(column int) string {
	if s.header == nil {
		return ""
	}
	return cell(s.header.Cells, column)
}

// named finds a column that the caller has named.
func (s *sheet) named(name, sheetName string) (int, error) {
	var headings []string
	for i := range s.width {
		if h := s.heading(i); h != "" {
			if sameHeading(name, h) {
				return i, nil
			}
			headings = append(headings, strconv.Quote(h))
		}
	}
	for i := range s.width {
		if name == strconv.Itoa(i+1) || strings.EqualFold(name, ColumnLetter(i+1)) {
			return i, nil
		}
	}
	has := "the columns are A to " + ColumnLetter(s.width)
	if len(headings) > 0 {
		has += ", headed " + strings.Join(headings[:min(len(headings), 30)], ", ")
	}
	return -1, fmt.Errorf("%w: %q%s; %s", ErrNoColumn, name, onSheet(sheetName), has)
}

func onSheet(name string) string {
	if name == "" {
		return ""
	}
	return " on sheet " + strconv.Quote(name)
}

// headed returns the columns whose heading names a role, surest first.
func (s *sheet) headed(want role) []int {
	var columns []int
	for i := range s.width {
		if role, _ := headingRole(s.heading(i)); role == want && i != s.code {
			columns = append(columns, i)
		}
	}
	slices.SortStableFunc(columns, func(a, b int) int {
		_, rankA := headingRole(s.heading(a))
		_, rankB := headingRole(s.heading(b))
		return rankA - rankB
	})
	return columns
}

// ColumnLetter returns a spreadsheet's name for a column of a [Layout]: A for 1,
// AA for 27, and the empty string for none.
func ColumnLetter(column int) string {
	if column < 1 {
		return ""
	}
	return ColumnLetter((column-1)/26) + string(rune('A'+(column-1)%26))
}

func columnNames(columns []int) string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = ColumnLetter(c + 1)
	}
	return strings.Join(names, " or ")
}
