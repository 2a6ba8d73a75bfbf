package listfile

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode/utf8"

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
	l, split := &List{}, lineSplitter(sample)
	// Excel reads a first line "sep=;" as the separator, and does not count it as a row.
	if size, line, _ := split(sample, true); len(line) == 5 && strings.EqualFold(string(line[:4]), "sep=") && separatorNames[line[4]] != "" {
		l.separator = line[4]
		r.Discard(size)
	} else {
		l.separator = findSeparator(sample, split)
	}
	l.Format = func() string { return separatorNames[l.separator] + ", " + d.name }
	l.Rows = textRows(r, l.separator, split, func(line string) error {
		if strings.IndexByte(line, 0) >= 0 {
			return errNotText
		} else if !d.intact(line) {
			return fmt.Errorf("the text is not valid %s; name its encoding with -encoding", d.name)
		}
		return nil
	})
	return l, nil
}

// lineSplitter takes Unicode's line ends for such only in a text that has no others.
// Elsewhere they are characters of a cell.
func lineSplitter(sample []byte) bufio.SplitFunc {
	ends := "\r\n"
	if !bytes.ContainsAny(bytes.TrimRight(sample, "\r\n\x1a"), ends) {
		ends += "\u0085\u2028\u2029"
	}
	return func(data []byte, atEOF bool) (advance int, line []byte, err error) {
		// Twice as fast as IndexAny, for the usual line.
		i := bytes.IndexByte(data[:min(len(data), 1024)], '\n')
		if i < 0 || len(ends) > 2 {
			i = bytes.IndexAny(data, ends)
		} else if cr := bytes.IndexByte(data[:i], '\r'); cr >= 0 {
			i = cr
		}
		switch {
		case i < 0 && atEOF && len(data) > 0 && string(data) != "\x1a": // old Windows programs end a file with Ctrl-Z
			return len(data), bytes.TrimSuffix(data, []byte("\x1a")), nil
		case i < 0, data[i] == '\r' && i+1 == len(data) && !atEOF: // a line feed may follow
			return 0, nil, nil
		case bytes.HasPrefix(data[i:], []byte("\r\n")):
			return i + 2, data[:i], nil
		}
		_, size := utf8.DecodeRune(data[i:])
		return i + size, data[:i], nil
	}
}

// textRows numbers rows as a spreadsheet does: a blank line is a row, and a quoted
// cell with line breaks stays in one. Package encoding/csv drops blank lines, knows
// no bare CR and has no limit on a line. vet, if not nil, sees each line first.
func textRows(r io.Reader, separator byte, split bufio.SplitFunc, vet func(line string) error) iter.Seq2[bom.Row, error] {
	return func(yield func(bom.Row, error) bool) {
		lines := bufio.NewScanner(r)
		lines.Buffer(make([]byte, sniffBytes), maxLineBytes+len("\r\n")+1)
		lines.Split(split)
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
				err = splitCells(&row, line, separator, next)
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
