// Package listfile reads parts lists from text and xlsx workbooks.
package listfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"iter"

	"github.com/camdrive/camdrive/partno/bom"
)

// List is a parts list opened for reading.
type List struct {
	Rows      iter.Seq2[bom.Row, error]
	Format    func() string // in words; the encoding is sure only after the last row
	Separator byte          // of a text file; 0 if it has one column
	HasSheets bool
	Close     func()
}

// sniffBytes is how much of a file is looked at to tell its encoding and separator.
const sniffBytes = 64 << 10

// Open tells the format by the content, since standard input has no name and extensions lie.
func Open(input io.Reader, encoding string) (*List, error) {
	r := bufio.NewReaderSize(input, sniffBytes)
	head, err := peek(r)
	if err != nil {
		return nil, err
	}
	begins := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	switch {
	case begins("PK\x03\x04"):
		return openWorkbook(r)
	case begins("\xd0\xcf\x11\xe0"):
		return nil, errors.New("this is an old .xls workbook or one with a password; save it as plain .xlsx or CSV")
	case begins("%PDF-"):
		return nil, errors.New("this is a PDF; save the list as .xlsx or CSV")
	}
	text, err := decode(r, encoding)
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
