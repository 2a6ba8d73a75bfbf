// Package listfile checks a parts list in whatever format it arrives.
//
// [Check] is the short way. [Read] also sets limits, can be cancelled, and gives each line as it is checked.
//
// The format is told by the content, since a stream has no name and extensions lie. The
// package works on streams and in memory. It opens no file and prints nothing.
package listfile

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"iter"

	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/text"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xlsx"
)

// The causes for which a file is refused. Test for them with [errors.Is].
var (
	// ErrFormat is for a format that is not read, such as PDF. The message says what to do.
	ErrFormat = refusal.ErrFormat
	// ErrDamaged is for a workbook that breaks the rules of its format.
	ErrDamaged = refusal.ErrDamaged
	// ErrTooBig is for a file that is over [Options.MaxBytes].
	ErrTooBig = refusal.ErrTooBig
	// ErrEncoding is for text whose encoding must be named in [Options.Encoding].
	ErrEncoding = charset.ErrEncoding
	// ErrEmpty is for a list with nothing in it.
	ErrEmpty = errors.New("the list is empty")
)

// Options says how to read a list. The zero value suits a list on the user's own machine.
type Options struct {
	// Encoding is the WHATWG name of a text's encoding. It is guessed if empty.
	Encoding string
	// MaxBytes bounds a workbook, packed and unpacked. Zero stands for 256 MB.
	MaxBytes int64
	// MaxWorkbookBytes is MaxBytes.
	MaxWorkbookBytes int64
}

// Check reads the list in r to its end, and checks it as [bom.Check] does.
func Check(r io.Reader, o bom.Options) (bom.Result, error) {
	list, err := Read(context.Background(), r, Options{})
	if err != nil {
		return bom.Result{}, err
	}
	return list.Check(o, nil)
}

// List is a parts list whose format is known. Its rows can be gone through once.
type List struct {
	ctx       context.Context
	rows      iter.Seq2[bom.Row, error]
	format    func() string
	separator byte // of a text file; 0 if it has one column
	hasSheets bool
}

// Open is [Read] with no context.
func Open(r io.Reader, o Options) (*List, error) { return Read(context.Background(), r, o) }

// Read begins to read the list in r, and finds its format. Once ctx is done, the list gives its error.
func Read(ctx context.Context, r io.Reader, o Options) (*List, error) {
	if ctx == nil || r == nil {
		return nil, errors.New("listfile: the context or the reader is nil")
	}
	head, r := delimited.Sample(r)
	begins := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	switch {
	case begins("PK\x03\x04"):
		rows, err := xlsx.Open(r, cmp.Or(o.MaxBytes, o.MaxWorkbookBytes, 256<<20))
		return &List{ctx: ctx, rows: rows, format: func() string { return "an xlsx workbook" }, hasSheets: true}, err
	case begins("\xd0\xcf\x11\xe0"):
		return nil, refusal.Format("an old .xls workbook or one with a password", refusal.SaveAs)
	case begins("%PDF-"):
		return nil, refusal.Format("a PDF", refusal.SaveAs)
	}
	decoded, err := charset.NewReader(r, o.Encoding)
	if err != nil {
		return nil, err
	}
	head, r = delimited.Sample(decoded)
	separator := text.Separator(head)
	format := func() string { return text.Name(separator) + ", " + decoded.Name() }
	return &List{ctx: ctx, rows: text.Rows(r, separator), format: format, separator: separator}, nil
}

// Check checks the list as [bom.Check] does, and calls each, if it is not nil, with every line.
func (l *List) Check(o bom.Options, each func(bom.Line) error) (bom.Result, error) {
	result, err := bom.Check(l.Rows, o, each)
	if err == nil && len(result.Layouts) == 0 {
		return bom.Result{}, ErrEmpty
	}
	return result, err
}

// Rows is an iterator over the rows, unchecked. A row's slices are used again for the next.
func (l *List) Rows(yield func(bom.Row, error) bool) {
	if l.rows == nil || yield == nil {
		return
	}
	for row, err := range l.rows {
		if err = cmp.Or(err, l.ctx.Err()); !yield(row, err) || err != nil {
			return
		}
	}
}

// Format names the format in words, for people. The encoding is sure only after the last row.
func (l *List) Format() string {
	if l.format == nil {
		return ""
	}
	return l.format()
}
