package bom

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/internal/count"
)

// A code's own cell may say more of what is ordered: a count, another length, or the number of a copy.

var (
	// "/ L512 x1"
	secondLength = pattern(`(?i)^\s*(?:[/,;&+、／\n]|and|und)\s*(L ?(\d{2,5})(?: ?[x×*] ?(\d{1,4}))?)\b`)
	// "3 pcs of Kamo "
	countBefore = pattern(`(?:^|[\s(:、])(\d{1,6}) ?(\pL+|×)\.?(?: \pL+){0,4} *$`)
	// ", 3 pcs"
	countAfter = pattern(`^[\s,:;(、–-]+(\d{1,6}) ?(\pL.*)`)
	// " x3", but not " x3 axis"
	timesAfter = pattern(`^ +[x×] ?(\d{1,6}) *(?:$|[,;)]|\.(?:$| ))`)
	// "qty: 3", but not "qty: 3.5"
	countLabel = pattern(`(?:qty|quantity|menge|anzahl|数量|수량)[\s.:=]*(\d{1,6})[.,]?(?:$|[^\d.,])`)
	// The _ stands for the code.
	loneNumber = pattern(`(?:^|\s)(?:\d+(?:\s|$)|(?:two|three|four|five|six|seven|eight|nine|ten|twelve) [\pL ]*_)`)
)

// nextLength reads a bare length after a rack, as in "CRA1610A-1BF-L992 x3 / L512 x1", up to the end given.
func (s searcher) nextLength(f found, end int) (_ found, ok bool) {
	rack, isRack := f.Report.Code.(partno.RollerRack)
	if !isRack || f.End == end || rack.Pieces[0].LengthMM == 0 {
		return f, false
	}
	rest := cueAfter(f.cell[f.End:end])
	at := secondLength().FindStringSubmatchIndex(rest)
	if at == nil {
		return f, false
	}
	var piece partno.Piece // the pattern has only a few digits, so Atoi cannot fail
	piece.LengthMM, _ = strconv.Atoi(rest[at[4]:at[5]])
	if at[6] >= 0 {
		piece.Count, _ = strconv.Atoi(rest[at[6]:at[7]])
	}
	rack.Pieces = [2]partno.Piece{piece}
	f.Start, f.End, f.isSecondLength = f.End+at[2], f.End+at[3], true
	f.Report = s.codes.report(rack.String(), f.Maker)
	return f, true
}

// originalOf takes off the 001 that a CAD program adds to the name of a copy, if that leaves a good code.
func (s searcher) originalOf(r partno.Report, vendor catalog.Vendor) *partno.Report {
	at := len(r.Input) - len("001")
	if r.Status == partno.OK || at < 1 || r.Input[at] != '0' || !isNumber(r.Input[at:]) {
		return nil
	}
	if strings.HasSuffix(r.Input, "000") { // a round length, since copies count from 1
		return nil
	}
	stem := strings.TrimRight(r.Input[:at], "._")
	if partno.Check(stem, partno.WithoutSuggestions()).Status != partno.OK {
		return nil
	}
	return new(s.codes.report(stem, onlyRoller(vendor)))
}

// numberBeside is what the words around a code say of how many there are.
type numberBeside struct {
	count  float64 // 0 if they give none
	isLone bool    // there is a number as a word of its own
	isAny  bool    // there is a digit
}

// readBeside gives each code the objection to it and the count beside it.
func (v *view) readBeside() {
	if len(v.found) == 0 {
		return
	}
	ofRow := v.table.objectionOf(v.Row, v.found)
	countsLead := false // in this cell they stand before their codes, as the first code shows
	for i := range v.found {
		f := &v.found[i]
		f.objection = ofRow
		if f.isAlone {
			continue
		}
		before, after := v.around(i)
		isFirst := len(before) == f.Start
		before, after = plainWords(cueBefore(before)), plainWords(cueAfter(after))
		own := after // the words between two codes are about the first
		if isFirst {
			own = before + ";" + after
			countsLead = leadingCount(before) > 0
		}
		f.objection = objectionIn(own, f.column).over(ofRow)
		if countsLead {
			f.beside.count = leadingCount(before)
		} else {
			f.beside.count = trailingCount(after)
		}
		f.beside.isAny = hasDigit(before) || hasDigit(after)
		f.beside.isLone = loneNumber().MatchString(before + "_" + after)
	}
}

func leadingCount(before string) float64 {
	m := countBefore().FindStringSubmatch(before)
	if m == nil || m[2] != "×" && !count.IsWord(m[2]) {
		m = countLabel().FindStringSubmatch(before)
	}
	return countOf(m)
}

func trailingCount(after string) float64 {
	if m := countAfter().FindStringSubmatch(after); m != nil && count.Begins(m[2]) {
		return countOf(m)
	}
	return cmp.Or(countOf(timesAfter().FindStringSubmatch(after)), countOf(countLabel().FindStringSubmatch(after)))
}

// countOf returns the number in the first group of a match, or 0 if there was no match.
func countOf(match []string) (n float64) {
	if match != nil {
		n, _ = strconv.ParseFloat(match[1], 64)
	}
	return n
}
