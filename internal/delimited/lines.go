// Package delimited splits UTF-8 text into lines, and lines into the cells between separators.
//
// It numbers rows as a spreadsheet does. Package encoding/csv cannot: it drops blank lines,
// knows no bare CR and has no limit on a line.
package delimited

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"
	"unicode/utf8"
)

// SampleBytes is the most that [Sample] returns.
const SampleBytes = 64 << 10

const maxLineBytes = 1 << 20

// ErrLongLine is the cause when a line is too long to hold.
var ErrLongLine = errors.New("the line is over 1 MB long, so this is no table")

// Sample returns the beginning of r, and a reader of all of r. An error in
// reading is kept for that reader, which meets it at the place where it arose.
func Sample(r io.Reader) (head []byte, whole io.Reader) {
	head, err := io.ReadAll(io.LimitReader(r, SampleBytes))
	if err != nil {
		r = ended{err}
	} else if len(head) < SampleBytes {
		r = ended{io.EOF} // a terminal would wait for a second end
	}
	return head, io.MultiReader(bytes.NewReader(head), r)
}

type ended struct{ err error }

func (e ended) Read([]byte) (int, error) { return 0, e.err }

// Lines yields each line without its end, which may be that of any system. It stops after an error.
func Lines(r io.Reader) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		for lines := newLines(Sample(r)); ; {
			line, err := lines.next()
			if err == io.EOF || !yield(line, err) || err != nil {
				return
			}
		}
	}
}

type lines struct{ scanner *bufio.Scanner }

func newLines(head []byte, whole io.Reader) lines {
	scanner := bufio.NewScanner(whole)
	scanner.Buffer(make([]byte, len(head)+1), maxLineBytes+len("\r\n")+1)
	scanner.Split(lineSplitter(head))
	return lines{scanner}
}

func (l lines) next() (string, error) {
	more := l.scanner.Scan()
	// The error comes first, since after one the scanner hands out the half line that it has.
	switch err := l.scanner.Err(); {
	case err == bufio.ErrTooLong, len(l.scanner.Bytes()) > maxLineBytes:
		return "", ErrLongLine
	case err != nil:
		return "", err
	case !more:
		return "", io.EOF
	}
	return l.scanner.Text(), nil
}

// lineSplitter takes Unicode's line ends for such only in a text that has no others.
// Elsewhere they are characters of a cell.
func lineSplitter(head []byte) bufio.SplitFunc {
	const ctrlZ = "\x1a" // old Windows programs end a file with it
	ends := "\r\n"
	if !bytes.ContainsAny(bytes.TrimRight(head, ends+ctrlZ), ends) {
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
		case i < 0 && atEOF && len(data) > 0 && string(data) != ctrlZ:
			return len(data), bytes.TrimSuffix(data, []byte(ctrlZ)), nil
		case i < 0, data[i] == '\r' && i+1 == len(data) && !atEOF: // a line feed may follow
			return 0, nil, nil
		case bytes.HasPrefix(data[i:], []byte("\r\n")):
			return i + 2, data[:i], nil
		}
		_, size := utf8.DecodeRune(data[i:])
		return i + size, data[:i], nil
	}
}
