// Package listfile reads parts lists from text and xlsx workbooks, and writes them back with
// what the check found. It works on streams and in memory, and opens no file.
package listfile

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"iter"

	"github.com/camdrive/camdrive/partno/bom"
)

// Options says how to read a list. The zero value suits a list on the user's own machine.
type Options struct {
	// Encoding is the WHATWG name of a text's encoding. It is guessed if empty.
	Encoding string
	// MaxWorkbookBytes bounds a workbook, packed and unpacked, and with that the time and
	// memory that it takes. Zero stands for 256 MB. Text streams, and has no bound.
	MaxWorkbookBytes int64
}

// List is a parts list opened for reading.
type List struct {
	// Rows can be read once. A row's slices are used again for the next.
	Rows iter.Seq2[bom.Row, error]
	// Format names the format in words. The encoding is sure only after the last row.
	Format func() string

	separator byte // of a text file; 0 if it has one column
	hasSheets bool
}

// sniffBytes is how much of a file is looked at to tell its encoding and separator.
const sniffBytes = 64 << 10

// Open tells the format by the content, since standard input has no name and extensions lie.
func Open(input io.Reader, o Options) (*List, error) {
	r := bufio.NewReaderSize(input, sniffBytes)
	head, err := peek(r)
	if err != nil {
		return nil, err
	}
	begins := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	switch {
	case begins("PK\x03\x04"):
		return openWorkbook(r, cmp.Or(o.MaxWorkbookBytes, 256<<20))
	case begins("\xd0\xcf\x11\xe0"):
		return nil, errors.New("this is an old .xls workbook or one with a password; save it as plain .xlsx or CSV")
	case begins("%PDF-"):
		return nil, errors.New("this is a PDF; save the list as .xlsx or CSV, or paste its text")
	}
	text, err := decode(r, o.Encoding)
	if err != nil {
		return nil, err
	}
	return openText(text)
}

// peek returns what r can buffer, which is less at the end of the input.
func peek(r *bufio.Reader) ([]byte, error) {
	head, err := r.Peek(r.Size())
	if err == io.EOF {
		err = nil
	}
	return head, err
}
