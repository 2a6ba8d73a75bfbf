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
	rank    int

	gaps            int  // eighths of our rows that have no number here
	hasCountWords   bool // as in "3 pcs"
	rises, countsUp bool // by any steps; by one and the same step
	isOfCode        bool // its heading is qualified as the code's is: "Qty (Items)" and "Code (Items)"
	isPerAssembly   bool // its heading says so
	hasNonMultiples bool // of their assembly's quantity
	mark            number.Mark
}

// headingKind is what a column's heading says of its being the quantity.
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

// maxCandidates bounds the columns that are weighed.
const maxCandidates = 12

func (e *evidence) column(index int) *columnEvidence {
	return &e.columns[slices.IndexFunc(e.columns, func(c columnEvidence) bool { return c.index == index })]
}

func (e *evidence) hasHeading(kind headingKind) bool {
	return slices.ContainsFunc(e.columns, func(c columnEvidence) bool { return c.heading == kind })
}

// gather takes the column that the caller named for the quantity, or -1.
func (t *table) gather(data []Row, named int, o Options, codes *sampler) *evidence {
	e := &evidence{options: o, code: t.code, hasHeader: t.header != nil, levelsAreSure: t.levels.isSure}
	// Only rows with our codes count: a title or a heading in another language is no number.
	hasCode := func(row Row) bool { return slices.ContainsFunc(row.Cells, codes.hasCode) }
	parts := slices.DeleteFunc(slices.Clone(data), func(row Row) bool { return !hasCode(row) })
	for i, in := range t.levels.held {
		isUnderPart := in != nil && len(in.uses) > 0 && in.uses[0].column == 0 &&
			codes.isCode(cell(in.uses[0].row.Cells, t.code))
		e.partsHaveParts = e.partsHaveParts || isUnderPart && hasCode(data[i])
	}
	e.namesQuantity = slices.ContainsFunc(data, func(row Row) bool {
		return hasAny(maker.Words(cell(row.Cells, 0)), quantityWords) && !hasCode(row)
	})
	if named >= 0 {
		e.columns = []columnEvidence{{index: named, heading: saysQuantity}}
		if t.role(named) == totalRole {
			e.columns[0].heading = saysTotalQuantity
		}
	} else {
		e.findCandidates(t, data, parts)
	}
	if len(parts) == 0 {
		parts = data
	}
	for i := range e.columns {
		e.columns[i].examine(t, data, parts)
	}
	if named < 0 {
		e.columns = append(e.columns, columnEvidence{index: eachOnce})
	}
	e.mark = markShown(data, func(i int) bool {
		return i != t.levels.column && i != t.code && t.role(i) != itemRole && t.heading(i).key != "rev"
	})
	return e
}

func (e *evidence) findCandidates(t *table, data, parts []Row) {
	filled, numbers := t.count(parts, func(string) bool { return true }), t.count(parts, isQuantity)
	cents := t.count(data, func(text string) bool { return strings.ContainsAny(text, ".,$€£¥￥₩円") })
	hasPrices := len(t.headed(priceRole)) > 0
	for i := range t.width {
		role, c := t.role(i), columnEvidence{index: i, rank: t.heading(i).rank}
		e.hasNumbers = e.hasNumbers || numbers[i] > 0 && role != itemRole || role == priceRole || role == amountRole
		isMoney := hasPrices || cents[i] > 0
		switch {
		case i == t.code:
		case i == t.levels.column && (t.levels.isSure || slices.Contains(setsHeadings, t.heading(i).key)):
		case role == quantityRole && c.rank == wordRank:
			c.heading = hasQuantityWord
		case role == quantityRole:
			c.heading = saysQuantity
		case role == totalRole:
			c.heading = saysTotalQuantity
		case role == amountRole && !isMoney:
			c.heading = saysAmount
		case role == otherRole && !isMoney && t.heading(i).key == "total" && numbers[i] > 0:
			c.heading = saysTotal
		case role == noRole && 2*numbers[i] > filled[i] && !(i < t.code && isNumbering(data, i)):
			c.heading = noHeading
		}
		if c.heading != noColumn {
			e.columns = append(e.columns, c)
		}
	}
	slices.SortStableFunc(e.columns, func(a, b columnEvidence) int {
		return cmp.Or(cmp.Compare(b.heading, a.heading), cmp.Compare(a.rank, b.rank))
	})
	e.columns = e.columns[:min(len(e.columns), maxCandidates)]
}

func (c *columnEvidence) examine(t *table, data, parts []Row) {
	gaps, worded := 0, 0
	for _, row := range parts {
		if text := cell(row.Cells, c.index); !isAmount(text) && !isDitto(text) {
			gaps++
		} else if !isNumber(text) {
			worded++
		}
	}
	c.gaps, c.hasCountWords = (8*gaps+len(parts)/2)/max(1, len(parts)), 2*worded > len(parts)-gaps
	values := wholeNumbers(parts, c.index)
	c.rises = slices.IsSorted(values) && len(slices.Compact(slices.Clone(values))) == len(values)
	c.countsUp = len(data) > 2 && isNumbering(data, c.index)
	c.mark = markShown(data, func(i int) bool { return i == c.index })

	heading := t.heading(c.index)
	c.isOfCode = heading.qualifier() != "" && heading.qualifier() == t.heading(t.code).qualifier()
	c.isPerAssembly = heading.has(perWords) || slices.Contains(perWords, heading.key)
	multiples, others := 0, 0
	mark := cmp.Or(c.mark, number.Point) // either mark gives 2,000 and 6,000 the same ratio
	for i, in := range t.levels.held {
		own, why := amountAt(data[i], c.index).whole(mark)
		if of := in.listed(c.index, mark); why == "" && of > 1 && math.Mod(own, of) == 0 {
			multiples++
		} else if why == "" && of > 1 {
			others++
		}
	}
	c.hasNonMultiples = 10*others > multiples // one slip in a long list proves nothing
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
