package listfile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/camdrive/camdrive/partno/bom"
)

const maxLineBytes = 1 << 20

var (
	errLongLine = errors.New("the line is over 1 MB long, so this is no parts list")
	errNotText  = errors.New("this is not text or an xlsx workbook")
)

func openText(d *decoder) (*List, error) {
	r := bufio.NewReaderSize(d, sniffBytes)
	sample, err := peek(r)
	if err != nil {
		return nil, err
	}
	t := &List{Close: func() {}}
	// Excel reads a first line "sep=;" as the separator, and does not count it as a row.
	if size, line, _ := splitLines(sample, true); len(line) == 5 && strings.EqualFold(string(line[:4]), "sep=") && separatorNames[line[4]] != "" {
		t.Separator = line[4]
		r.Discard(size)
	} else {
		t.Separator = findSeparator(sample)
	}
	t.Format = func() string { return separatorNames[t.Separator] + ", " + d.name }
	t.Rows = textRows(r, t.Separator, func(line string) error {
		if strings.IndexByte(line, 0) >= 0 {
			return errNotText
		} else if !d.intact(line) {
			return fmt.Errorf("the text is not valid %s; name its encoding with -encoding", d.name)
		}
		return nil
	})
	return t, nil
}

// splitLines is a bufio.SplitFunc for every kind of line ending.
func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	for i, b := range data {
		size := 0
		switch rest := data[i:]; {
		case b == '\n':
			size = 1
		case b == '\r' && len(rest) == 1 && !atEOF:
			return 0, nil, nil // a line feed may follow
		case b == '\r' && len(rest) > 1 && rest[1] == '\n', b == 0xc2 && bytes.HasPrefix(rest, []byte("\u0085")):
			size = 2
		case b == '\r':
			size = 1
		case b == 0xe2 && (bytes.HasPrefix(rest, []byte("\u2028")) || bytes.HasPrefix(rest, []byte("\u2029"))):
			size = 3
		}
		if size > 0 {
			return i + size, data[:i], nil
		}
	}
	if atEOF && len(data) > 0 && string(data) != "\x1a" { // old Windows programs end a file with Ctrl-Z
		return len(data), bytes.TrimSuffix(data, []byte("\x1a")), nil
	}
	return 0, nil, nil
}

// textRows numbers rows as a spreadsheet does: a blank line is a row, and a quoted
// cell with line breaks stays in one. Package encoding/csv drops blank lines, knows
// no bare CR and has no limit on a line. vet, if not nil, sees each line first.
func textRows(r io.Reader, separator byte, vet func(line string) error) iter.Seq2[bom.Row, error] {
	return func(yield func(bom.Row, error) bool) {
		lines := bufio.NewScanner(r)
		lines.Buffer(nil, maxLineBytes+len("\r\n")+1)
		lines.Split(splitLines)
		next := func() (string, error) {
			if !lines.Scan() {
				if err := lines.Err(); err == bufio.ErrTooLong {
					return "", errLongLine
				} else if err != nil {
					return "", err
				}
				return "", io.EOF
			}
			// After a read error the scanner hands out the half line that it has.
			line := lines.Text()
			if err := lines.Err(); err != nil {
				return "", err
			} else if len(line) > maxLineBytes {
				return "", errLongLine
			} else if vet != nil {
				return line, vet(line)
			}
			return line, nil
		}
		var row bom.Row
		for {
			row.RowNumber++
			line, err := next()
			if err == io.EOF {
				return
			}
			if err == nil {
				row.Cells, err = splitCells(row.Cells[:0], line, separator, next)
			}
			if err != nil {
				yield(bom.Row{}, fmt.Errorf("row %d: %w", row.RowNumber, err))
				return
			}
			if !yield(row, nil) {
				return
			}
		}
	}
}
