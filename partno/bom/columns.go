package bom

import (
	"fmt"
	"slices"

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
