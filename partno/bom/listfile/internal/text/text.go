// Package text reads a list whose cells are parted by a separator, or that has one code a line.
package text

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// Name describes text with the given separator.
func Name(separator byte) string {
	if i := strings.IndexByte(delimited.Separators, separator); i >= 0 {
		return []string{"tab", "semicolon", "comma", "bar"}[i] + "-separated text"
	}
	return "one code a line"
}

// Separator picks the one that leaves the most codes whole, and then the one
// that splits the most rows. A comma can also be part of a code: S BE , E.
func Separator(head []byte) (best byte) {
	if declared, ok := delimited.Declared(head); ok {
		return declared
	}
	const sampleRows = 200
	var bestScore []int
	for _, separator := range []byte("\x00" + delimited.Separators) {
		codes, split := 0, 0
		for row, err := range Rows(bytes.NewReader(head), separator) {
			if err != nil || row.RowNumber > sampleRows {
				break
			}
			if len(row.Cells) > 1 {
				split++
			}
			codes += codeScore(row.Cells)
		}
		if score := []int{codes, split}; slices.Compare(score, bestScore) > 0 {
			best, bestScore = separator, score
		}
	}
	return best
}

// codeScore is 2 if a cell holds a code that could be ordered, and 1 if one holds a poorer code.
func codeScore(cells []string) (score int) {
	for _, cell := range cells {
		cell = strings.Trim(cell, `="'`)
		if _, err := partno.Parse(cell); err != nil {
			continue
		}
		switch r := partno.Check(cell, partno.WithoutSuggestions()); {
		case r.Status == partno.OK, r.Status == partno.Special:
			return 2
		case r.Code != nil:
			score = 1
		}
	}
	return score
}

// Rows yields the rows of r.
func Rows(r io.Reader, separator byte) iter.Seq2[bom.Row, error] {
	return func(yield func(bom.Row, error) bool) {
		for split, err := range delimited.Rows(r, separator) {
			row := bom.Row{Place: bom.Place{RowNumber: split.Number}, Cells: split.Cells}
			if split.Multiline {
				row.Details, err = strayQuotes(split, string(rune(separator)))
			}
			if !yield(row, err) || err != nil {
				return
			}
		}
	}
}

// strayQuotes looks for a cell that is really the end of one row and the beginning of another.
func strayQuotes(row delimited.Row, separator string) (details []bom.Detail, err error) {
	width := len(row.Cells)
	for i, cell := range row.Cells {
		lines := strings.Split(cell, "\n")
		first, last := strings.Split(lines[0], separator), strings.Split(lines[len(lines)-1], separator)
		if len(lines) == 1 || width <= 2 || i == width-1 || len(first) != width-i || len(last) != i+1 {
			continue
		}
		for _, line := range lines[1 : len(lines)-1] {
			if cells := strings.Split(line, separator); len(cells) >= width && codeScore(cells) > 0 {
				return nil, fmt.Errorf("row %d: %w", row.Number, delimited.ErrOpenQuote)
			}
		}
		const why = "a quoted cell seems to run into the next row, as when two stray quotes pair up"
		details = append(details, bom.Detail{Column: i + 1, Unread: why})
	}
	return details, nil
}
