package text

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/internal/number"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
)

// separated returns the layout with that separator, or with one cell a line for 0.
func separated(separator byte) Layout {
	name := "one code a line"
	if i := strings.IndexByte(delimited.Separators, separator); i >= 0 {
		name = []string{"tab", "semicolon", "comma", "bar"}[i] + "-separated text"
	}
	return Layout{Name: name, Separator: separator, Read: func(r io.Reader, emit grid.Emit) error {
		for split, err := range delimited.Rows(r, separator) {
			row := bom.Row{Place: bom.Place{RowNumber: split.Number}, Cells: split.Cells}
			if split.Multiline {
				row.Details, err = strayQuotes(split, string(rune(separator)))
			}
			if err == nil {
				err = emit(row)
			}
			if err != nil {
				return err
			}
		}
		return nil
	}}
}

// strayQuotes looks for a quoted cell that is really the end of one row and the beginning of another.
// Its first line then has just the cells that would end a row, and its last line those that would begin one.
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
		// A description of two lines may have such commas by chance, but not a code or a number in those places.
		if HasCode(last[:i]) || slices.ContainsFunc(slices.Concat(first[1:], last[:i]), isNumber) {
			const why = "a quoted cell seems to run into the next row, as when two stray quotes pair up"
			details = append(details, bom.Detail{Column: i + 1, Unread: why})
		}
	}
	return details, nil
}

func isNumber(cell string) bool {
	_, err := number.Parse(strings.TrimSpace(cell), number.Usual)
	return err == nil
}
