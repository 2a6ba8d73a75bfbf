package bom

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/partno"
)

// sheet is where the columns of one sheet are. They count from 0, and -1 is none.
type sheet struct {
	header                *Row
	pastHeader            bool
	code, quantity, maker int
	quantityRivals        []int // columns of numbers that nothing chooses between
	width                 int
}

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

// firstCode returns the first cell that holds one of our models, or -1.
func firstCode(cells []string, orNearMiss bool) int {
	for i := range cells {
		if looksOurs(cell(cells, i), orNearMiss) {
			return i
		}
	}
	return -1
}

func looksOurs(text string, orNearMiss bool) bool {
	if !strings.ContainsFunc(text, isDigit) {
		return false
	}
	r := partno.Check(text, partno.WithoutSuggestions())
	return namesModel(r) || orNearMiss && resemblesCode(r)
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' || r >= '０' && r <= '９' }

func findColumns(sample []Row, o Options) (*sheet, error) {
	s := &sheet{code: -1, quantity: -1, maker: -1}
	for _, row := range sample {
		s.width = max(s.width, len(row.Cells))
	}
	data := sample
	if i := findHeader(sample, o); i >= 0 {
		s.header, data = &sample[i], sample[i+1:]
	}
	var err error
	for _, c := range []struct {
		column *int
		name   string
	}{{&s.code, o.CodeColumn}, {&s.quantity, o.QuantityColumn}, {&s.maker, o.MakerColumn}} {
		if c.name != "" {
			if *c.column, err = s.named(c.name, sample[0].Sheet); err != nil {
				return nil, err
			}
		}
	}
	if s.code < 0 {
		if s.code, err = s.findCode(data); err != nil {
			return nil, err
		}
	}
	if s.maker < 0 {
		s.maker = s.findMaker(data)
	}
	if s.quantity < 0 {
		s.findQuantity(data)
	}
	return s, nil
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

// count returns, for each column, how many cells pass the test.
func (s *sheet) count(data []Row, test func(string) bool) []int {
	counts := make([]int, s.width)
	for _, row := range data {
		for i := range row.Cells {
			if text := cell(row.Cells, i); text != "" && test(text) {
				counts[i]++
			}
		}
	}
	return counts
}

// findCode trusts a heading only if our codes are under it, because "Part number"
// is often the buyer's own number.
func (s *sheet) findCode(data []Row) (int, error) {
	counts := s.count(data, func(text string) bool { return looksOurs(text, false) })
	headed := s.headed(codeRole)
	nearCounts := s.count(data, func(text string) bool { return looksOurs(text, true) })
	if slices.Max(counts) == 0 {
		counts = nearCounts
	}
	if named := slices.DeleteFunc(slices.Clone(headed), func(i int) bool { return nearCounts[i] == 0 }); len(named) > 0 {
		return slices.MaxFunc(named, func(a, b int) int { return counts[a] - counts[b] }), nil
	}
	most := slices.Max(counts)
	if most == 0 {
		return append(headed, -1)[0], nil
	}
	best := slices.Index(counts, most)
	for rival := best + 1; rival < s.width; rival++ {
		if counts[rival] == most && slices.ContainsFunc(data, func(row Row) bool { return differ(cell(row.Cells, best), cell(row.Cells, rival)) }) {
			return -1, fmt.Errorf("%w: column %s%s could hold the codes; name the one to check",
				ErrAmbiguousColumn, columnNames([]int{best, rival}), onSheet(data[0].Sheet))
		}
	}
	return best, nil
}

// differ reports whether two cells both hold codes, and not the same one.
func differ(a, b string) bool {
	codeA, errA := partno.Parse(a)
	codeB, errB := partno.Parse(b)
	return errA == nil && errB == nil && codeA != codeB
}

func (s *sheet) findMaker(data []Row) int {
	counts := s.count(data, func(text string) bool { return len(text) <= 40 && readMaker(text).vendor != "" })
	if headed := s.headed(makerRole); len(headed) > 0 {
		return slices.MaxFunc(headed, func(a, b int) int { return counts[a] - counts[b] })
	}
	for i := range counts {
		if role, _ := headingRole(s.heading(i)); i == s.code || role != noRole {
			counts[i] = 0
		}
	}
	if most := slices.Max(counts); most > 0 {
		return slices.Index(counts, most)
	}
	return -1
}

func (s *sheet) findQuantity(data []Row) {
	if headed := s.headed(quantityRole); len(headed) > 0 {
		s.quantity = headed[0]
		return
	}
	// Only rows with our codes count: a title or a heading in another language is no number.
	parts := slices.DeleteFunc(slices.Clone(data), func(row Row) bool { return !looksOurs(cell(row.Cells, s.code), true) })
	filled := s.count(parts, func(string) bool { return true })
	numbers := s.count(parts, func(text string) bool { _, why := readQuantity(text); return why == "" })
	var candidates, itemNumbers []int
	for i := range s.width {
		switch role, _ := headingRole(s.heading(i)); {
		case role != noRole || i == s.code || 2*numbers[i] <= filled[i]:
		case len(parts) > 1 && onlyRises(parts, i), len(parts) == 1 && i < s.code:
			itemNumbers = append(itemNumbers, i)
		default:
			candidates = append(candidates, i)
		}
	}
	if len(candidates) == 0 {
		// Quantities may happen to rise, but item numbers stand before the code.
		candidates = slices.DeleteFunc(itemNumbers, func(i int) bool { return i < s.code })
	}
	if len(candidates) == 1 {
		s.quantity = candidates[0]
	} else {
		s.quantityRivals = candidates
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
