package listfile

import (
	"errors"
	"io"
	"strings"
)

var errOpenQuote = errors.New("a quote opens a cell and is not closed, so the rows after it cannot be told apart")

// splitCells appends the cells of the row that begins with line. It calls next for
// each further line of a quoted cell.
func splitCells(cells []string, line string, separator byte, next func() (string, error)) ([]string, error) {
	cut := func(s string) (before, after string, more bool) {
		if i := strings.IndexByte(s, separator); i >= 0 && separator != 0 {
			return s[:i], s[i+1:], true
		}
		return s, "", false
	}
	padding := strings.ReplaceAll(" \t\u00a0\u3000", string(rune(separator)), "")
	rowBytes := len(line)
	for more := true; more; {
		var cell string
		quoted, ok := strings.CutPrefix(strings.TrimLeft(line, padding), `"`)
		if !ok {
			cell, line, more = cut(line)
			cells = append(cells, cell)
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
				return nil, errOpenQuote
			} else if err != nil {
				return nil, err
			}
			text.WriteByte('\n')
			spansLines = true
		}
		cell, line, more = cut(quoted)
		if spansLines && (strings.Trim(cell, padding) != "" || swallowsRow(text.String(), separator)) {
			return nil, errOpenQuote
		}
		cells = append(cells, text.String()+strings.TrimRight(cell, padding))
	}
	return cells, nil
}

// swallowsRow reports whether a cell of several lines has what looks like a row
// of the list in it, as happens when two stray quotes pair up.
func swallowsRow(text string, separator byte) bool {
	_, later, _ := strings.Cut(text, "\n")
	for line := range strings.Lines(later) {
		cells := strings.Split(line, string(rune(separator)))
		if (len(cells) > 1 || separator == 0) && codeScore(cells) > 0 {
			return true
		}
	}
	return false
}
