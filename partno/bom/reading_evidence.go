package bom

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/internal/maker"
)

// evidence is what the first rows of a table show of its quantities. It has facts, and no judgement.
type evidence struct {
	options        Options
	code           int
	total          int // the surest column of total quantities, unless the caller named the quantity; or -1
	hasHeader      bool
	hasNumbers     bool // in some column that is not of item numbers
	levelsAreSure  bool
	partsHaveParts bool             // one of our parts stands as the assembly of another
	namesQuantity  bool             // a row with no code does, as in a form
	mark           number.Mark      // that the numbers of all columns show
	columns        []columnEvidence // those that could be the quantity, surest heading first
}

type columnEvidence struct {
	index   int
	heading headingKind

	gaps            int  // eighths of our rows that have no number here
	hasCountWords   bool // as in "3 pcs"
	rises, countsUp bool // by any steps; by one and the same step
	isOfCode        bool // its heading is qualified as the code's is: "Qty (Items)" and "Code (Items)"
	isPerAssembly   bool // its heading says so
	hasNonMultiples bool // of their assembly's quantity
	mark            number.Mark
}

// headingKind is what a column's heading says of its being the quantity. Of two with one score, the greater wins.
type headingKind int

const (
	noColumn headingKind = iota
	noHeading
	saysAmount
	saysTotal
	saysTotalQuantity
	hasQuantityWord // "Part quantity"
	saysQuantity
)

func (c *columnEvidence) isHeaded() bool { return c.heading > noHeading }

// maxCandidates bounds the columns that are weighed.
const maxCandidates = 12

func (e *evidence) column(index int) *columnEvidence {
	return &e.columns[slices.IndexFunc(e.columns, func(c columnEvidence) bool { return c.index == index })]
}

func (e *evidence) hasHeading(kind headingKind) bool {
	return slices.ContainsFunc(e.columns, func(c columnEvidence) bool { return c.heading == kind })
}

// gather takes the column that the caller named for the quantity, or -1.
func (t *table) gather(s *sample, data []Row, named int, o Options) *evidence {
	e := &evidence{options: o, code: t.code, total: -1, hasHeader: t.header != nil, levelsAreSure: t.levels.isSure}
	// Only rows with our codes count: a title or a heading in another language is no number.
	var parts []Row
	for i, row := range data {
		if slices.ContainsFunc(row.Cells, s.hasCode) {
			parts = append(parts, row)
			e.partsHaveParts = e.partsHaveParts || s.isCode(t.levels.assemblyCell(i, t.code))
		} else if hasAny(maker.Words(cell(row.Cells, 0)), quantityWords) {
			e.namesQuantity = true
		}
	}
	// Item numbers and revisions look like decimals, whatever the mark is.
	e.mark = markShown(data, func(i int) bool {
		return i != t.levels.column && i != t.code && t.role(i) != itemRole && t.heading(i).key != "rev"
	})

	switch {
	case named < 0:
		e.findCandidates(t, data, parts)
	case t.role(named) == totalRole:
		e.columns = []columnEvidence{t.examine(named, saysTotalQuantity, data, parts)}
	default:
		e.columns = []columnEvidence{t.examine(named, saysQuantity, data, parts)}
	}
	return e
}

// findCandidates examines the columns that could be the quantity. The last candidate is to count each row once.
func (e *evidence) findCandidates(t *table, data, parts []Row) {
	filled, numbers := t.count(parts, func(string) bool { return true }), t.count(parts, isQuantity)
	cents := t.count(data, func(text string) bool { return strings.ContainsAny(text, ".,$€£¥￥₩円") })
	hasPrices := len(t.headed(priceRole)) > 0
	kinds := make([]headingKind, t.width)
	var columns []int
	for i := range t.width {
		role := t.role(i)
		e.hasNumbers = e.hasNumbers || numbers[i] > 0 && role != itemRole || role == priceRole || role == amountRole
		kinds[i] = t.heading(i).kind(hasPrices || cents[i] > 0)
		switch {
		case kinds[i] == noColumn, i == t.code, t.isLevelColumn(i):
		// With no heading that names the quantity, the cells must look like one.
		case kinds[i] == saysTotal && numbers[i] == 0:
		case kinds[i] == noHeading && 2*numbers[i] <= filled[i]:
		case kinds[i] == noHeading && i < t.code && isNumbering(data, i):
		default:
			columns = append(columns, i)
		}
	}
	slices.SortStableFunc(columns, func(a, b int) int {
		return cmp.Or(cmp.Compare(kinds[b], kinds[a]), cmp.Compare(t.heading(a).rank, t.heading(b).rank))
	})
	for _, i := range columns[:min(len(columns), maxCandidates)] {
		e.columns = append(e.columns, t.examine(i, kinds[i], data, parts))
	}
	e.columns = append(e.columns, columnEvidence{index: eachOnce})
	e.total = firstColumn(t.headed(totalRole))
}

// kind says how a heading names the quantity. Over money, "Amount" and "Total" name none.
func (h heading) kind(isMoney bool) headingKind {
	switch {
	case h.role == quantityRole && h.rank == wordRank:
		return hasQuantityWord
	case h.role == quantityRole:
		return saysQuantity
	case h.role == totalRole:
		return saysTotalQuantity
	case h.role == amountRole && !isMoney:
		return saysAmount
	case h.role == otherRole && h.key == "total" && !isMoney:
		return saysTotal
	case h.role == noRole:
		return noHeading
	}
	return noColumn
}

// isLevelColumn is true of a column that surely has the levels, or the number of sets.
func (t *table) isLevelColumn(i int) bool {
	return i == t.levels.column && (t.levels.isSure || slices.Contains(setsHeadings, t.heading(i).key))
}

// examine takes the rows of the table, and those of them that have our codes.
func (t *table) examine(column int, kind headingKind, data, parts []Row) columnEvidence {
	if len(parts) == 0 {
		parts = data
	}
	gaps, worded := 0, 0
	for _, row := range parts {
		if text := cell(row.Cells, column); !isAmount(text) && !isDitto(text) {
			gaps++
		} else if !isNumber(text) {
			worded++
		}
	}
	h, values := t.heading(column), wholeNumbers(parts, column)
	mark := markShown(data, func(i int) bool { return i == column })
	return columnEvidence{
		index:           column,
		heading:         kind,
		gaps:            (8*gaps + len(parts)/2) / max(1, len(parts)),
		hasCountWords:   2*worded > len(parts)-gaps,
		rises:           slices.IsSorted(values) && len(slices.Compact(values)) == len(values),
		countsUp:        len(data) > 2 && isNumbering(data, column),
		isOfCode:        h.qualifier() != "" && h.qualifier() == t.heading(t.code).qualifier(),
		isPerAssembly:   h.has(perWords) || slices.Contains(perWords, h.key),
		hasNonMultiples: t.hasNonMultiples(data, column, mark),
		mark:            mark,
	}
}

func (t *table) hasNonMultiples(data []Row, column int, mark number.Mark) bool {
	mark = cmp.Or(mark, number.Point) // either mark gives 2,000 and 6,000 the same ratio
	multiples, others := 0, 0
	for i, in := range t.levels.held {
		own, why := amountAt(data[i], column).whole(mark)
		switch of := in.listed(column, mark); {
		case why != "" || of <= 1:
		case math.Mod(own, of) == 0:
			multiples++
		default:
			others++
		}
	}
	return 10*others > multiples // one slip in a long list proves nothing
}

func wholeNumbers(rows []Row, column int) (values []float64) {
	for _, row := range rows {
		if n, why := amountAt(row, column).whole(number.Unsettled); why == "" {
			values = append(values, n)
		}
	}
	return values
}

// isNumbering reports whether a column counts the rows, up or down, in ones or in tens.
func isNumbering(rows []Row, column int) bool {
	values := wholeNumbers(rows, column)
	if len(values) < 2 {
		return len(values) == 1 && values[0] == 1
	}
	step := values[1] - values[0]
	for i := 2; i < len(values); i++ {
		if values[i]-values[i-1] != step {
			return false
		}
	}
	return math.Abs(step) == 1 || math.Abs(step) == 10
}

// markShown returns the decimal mark that the numbers of some columns show, if they all show the same.
func markShown(rows []Row, among func(column int) bool) (shown number.Mark) {
	for _, row := range rows {
		for i, text := range row.Cells {
			if len(text) > maxAmountBytes || !strings.ContainsAny(text, ".,") || !among(i) {
				continue
			}
			digits, _ := cutAmount(strings.TrimLeft(cell(row.Cells, i), "$€£¥"))
			if mark := number.MarkOf(digits); shown == number.Unsettled {
				shown = mark
			} else if mark != number.Unsettled && mark != shown {
				return number.Unsettled
			}
		}
	}
	return shown
}
