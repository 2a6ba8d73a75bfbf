package listfile

import (
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/bom"
)

var errOpenQuote = errors.New("a quote opens a cell and is not closed, so the rows after it cannot be told apart")

// splitCells reads the row that begins with line. It calls next for each further line of a quoted cell.
func splitCells(row *bom.Row, line string, separator byte, next func() (string, error)) error {
	cut := func(s string) (before, after string, more bool) {
		if i := strings.IndexByte(s, separator); i >= 0 && separator != 0 {
			return s[:i], s[i+1:], true
		}
		return s, "", false
	}
	padding := " \t\u00a0\u3000"
	if separator == '\t' {
		padding = " \u00a0\u3000"
	}
	row.Cells, row.Details = row.Cells[:0], row.Details[:0]
	rowBytes, hasQuotes := len(line), strings.Contains(line, `"`)
	var spanning []int // the columns of cells with line breaks
	for more := true; more; {
		var cell, quoted string
		ok := false
		if hasQuotes && line != "" && (line[0] <= '"' || line[0] >= utf8.RuneSelf) {
			quoted, ok = strings.CutPrefix(strings.TrimLeft(line, padding), `"`)
		}
		if !ok {
			cell, line, more = cut(line)
			row.Cells = append(row.Cells, cell)
			continue
		}

		var text strings.Builder
		spansLines := false
		for {
			before, after, closed := strings.Cut(quoted, `"`)
			text.WriteString(before)
			if quoted, ok = strings.CutPrefix(after, `"`); ok {
				text.WriteByte('"')
				continue
			}
			if closed {
				break
			}
			var err error
			quoted, err = next()
			if rowBytes += len(quoted) + 1; err == io.EOF || rowBytes > maxLineBytes {
				return errOpenQuote
			} else if err != nil {
				return err
			}
			text.WriteByte('\n')
			spansLines = true
		}
		cell, line, more = cut(quoted)
		if cell != "" {
			if cell = strings.TrimRight(cell, padding); spansLines && cell != "" {
				return errOpenQuote
			}
		}
		row.Cells = append(row.Cells, text.String()+cell)
		if spansLines {
			spanning = append(spanning, len(row.Cells))
		}
	}
	for _, column := range spanning {
		switch lines := strings.Split(row.Cells[column-1], "\n"); {
		case !joinsRows(lines, separator, column, len(row.Cells)):
		case slices.ContainsFunc(lines[1:len(lines)-1], func(line string) bool { return isPartRow(line, separator, len(row.Cells)) }):
			return errOpenQuote
		default:
			row.Details = append(row.Details, bom.Detail{Column: column, Unread: "a quoted cell seems to run into the next row, as when two stray quotes pair up"})
		}
	}
	return nil
}

// joinsRows reports whether a cell's first line has just the cells that would end its row,
// and its last line just those that would begin another.
func joinsRows(lines []string, separator byte, column, width int) bool {
	count := func(line string) int { return strings.Count(line, string(rune(separator))) }
	return width > 2 && column < width && count(lines[0]) == width-column && count(lines[len(lines)-1]) == column-1
}

func isPartRow(line string, separator byte, width int) bool {
	cells := strings.Split(line, string(rune(separator)))
	return len(cells) >= width && codeScore(cells) > 0
}
