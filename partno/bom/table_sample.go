package bom

import (
	"slices"

	"github.com/camdrive/camdrive/partno"
)

// The first rows of a table are held back until its columns are known.
const (
	sampleRows  = 500
	sampleCells = 256 << 10
	sampleBytes = 64 << 10 // of text, all searched before the first row is given out

	// A table with a column of parents is held whole, since an assembly may be used after its parts are listed.
	wholeRows  = 20_000
	wholeCells = 1 << 20
	wholeBytes = 8 << 20
)

// sample is the rows held back.
type sample struct {
	codes *codeCache
	// known has every cell that was asked about, since finding the columns asks about each many times.
	// It is nil until a row is held, so that it does not grow with the rows that only pass by.
	known map[string]holding

	rows         []Row // as they came
	searched     []Row // without what is past a row's bound
	cells, bytes int
	header       *Row // the last that looked like one
	headerBelow  int  // the index of a header that stands under its rows, or 0
	hasParents   bool
	hasTable     bool // there are rows of parts, so that another header begins another table
}

func (s *sample) hold(row Row, isHeader bool) {
	if s.known == nil {
		s.known = map[string]holding{}
	}
	row.Cells, row.Details = slices.Clone(row.Cells), slices.Clone(row.Details)
	searched := row.searchable()
	s.rows, s.searched = append(s.rows, row), append(s.searched, searched)
	s.cells += len(row.Cells)
	s.bytes += searched.size()
	if isHeader {
		s.header = new(searched)
		s.hasParents = slices.ContainsFunc(searched.Cells, func(text string) bool { return parentHeading(text) != 0 })
	} else if !s.hasTable {
		hasNumber := slices.ContainsFunc(searched.Cells, isNumber)
		hasCode := slices.ContainsFunc(searched.Cells, s.isCode)
		s.hasTable = hasNumber && hasCode || s.header != nil && (hasNumber || hasCode)
	}
}

func (s *sample) isFull() bool {
	if s.hasParents {
		return len(s.rows) >= wholeRows || s.cells >= wholeCells || s.bytes >= wholeBytes
	}
	return len(s.rows) >= sampleRows || s.cells >= sampleCells || s.bytes >= sampleBytes
}

// holding says whether a cell has codes of ours, leaving out the doubtful ones.
type holding struct{ some, nothingElse bool }

func (s *sample) holds(text string) holding {
	h, ok := s.known[text]
	if ok {
		return h
	}
	matches := s.codes.find(text, "")
	h.some = slices.ContainsFunc(matches, func(m partno.Match) bool { return !m.Doubtful })
	h.nothingElse = h.some && len(matches) == 1 && fillsCell(matches[0], text)
	if s.known != nil {
		s.known[text] = h
	}
	return h
}

func (s *sample) hasCode(text string) bool { return s.holds(text).some }

func (s *sample) isCode(text string) bool { return s.holds(text).nothingElse }
