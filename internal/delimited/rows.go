package delimited

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode/utf8"
)

// Separators are the characters that may part cells.
const Separators = "\t;,|"

// ErrOpenQuote is the cause when a quoted cell has no end.
var ErrOpenQuote = errors.New("a quote opens a cell and is not closed, so the rows after it cannot be told apart")

// Row is one row of a table. A blank line is a row, and a quoted cell with line breaks stays in one.
type Row struct {
	Number    int      // from 1
	Cells     []string // the slice is used again for the next row
	Multiline bool     // a cell has a line break
}

// Declared returns the separator that a first line such as "sep=;" names, as it does for Excel.
func Declared(head []byte) (separator byte, ok bool) {
	_, line, _ := lineSplitter(head)(head, true)
	if len(line) != len("sep=;") || !strings.EqualFold(string(line[:4]), "sep=") {
		return 0, false
	}
	return line[4], strings.IndexByte(Separators, line[4]) >= 0
}

// Rows yields the rows of r, whose cells may be quoted as in RFC 4180. With separator 0 each has one cell.
// A line that declares the separator is no row. An error names its row, and is the last thing yielded.
func Rows(r io.Reader, separator byte) iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		head, whole := Sample(r)
		s := splitter{lines: newLines(head, whole), separator: separator, padding: " \u00a0\u3000"}
		if separator != '\t' {
			s.padding += "\t"
		}
		if _, ok := Declared(head); ok {
			s.next() // it is in the sample, so this cannot fail
		}
		for row := (Row{Number: 1}); ; row.Number++ {
			if err := s.read(&row); err == io.EOF {
				return
			} else if err != nil {
				yield(Row{}, fmt.Errorf("row %d: %w", row.Number, err))
				return
			}
			if !yield(row, nil) {
				return
			}
		}
	}
}

type splitter struct {
	lines
	separator byte
	padding   string // what may stand around a quoted cell
	rowBytes  int
}

func (s *splitter) read(row *Row) error {
	line, err := s.next()
	if err != nil {
		return err
	}
	row.Cells, row.Multiline, s.rowBytes = row.Cells[:0], false, len(line)
	hasQuotes := strings.Contains(line, `"`)
	for more := true; more; {
		var cell, rest string
		isQuoted := false
		if hasQuotes && line != "" && (line[0] <= '"' || line[0] >= utf8.RuneSelf) {
			rest, isQuoted = strings.CutPrefix(strings.TrimLeft(line, s.padding), `"`)
		}
		if !isQuoted {
			cell, line, more = s.cut(line)
			row.Cells = append(row.Cells, cell)
			continue
		}
		if cell, rest, err = s.unquote(rest); err != nil {
			return err
		}
		rest, line, more = s.cut(rest)
		rest = strings.TrimRight(rest, s.padding)
		if strings.Contains(cell, "\n") {
			// With text after it, the quote that closed the cell belongs to another row, as an inch mark does.
			if row.Multiline = true; rest != "" {
				return ErrOpenQuote
			}
		}
		row.Cells = append(row.Cells, cell+rest)
	}
	return nil
}

func (s *splitter) cut(line string) (before, after string, more bool) {
	if i := strings.IndexByte(line, s.separator); i >= 0 && s.separator != 0 {
		return line[:i], line[i+1:], true
	}
	return line, "", false
}

// unquote reads from just after an opening quote to the closing one, through as many lines as that takes.
func (s *splitter) unquote(line string) (cell, rest string, err error) {
	var text strings.Builder
	for {
		before, after, closed := strings.Cut(line, `"`)
		text.WriteString(before)
		if after, doubled := strings.CutPrefix(after, `"`); doubled {
			text.WriteByte('"')
			line = after
			continue
		}
		if closed {
			return text.String(), after, nil
		}
		line, err = s.next()
		if s.rowBytes += len(line) + 1; err == io.EOF || s.rowBytes > maxLineBytes {
			return "", "", ErrOpenQuote
		} else if err != nil {
			return "", "", err
		}
		text.WriteByte('\n')
	}
}
