// Package listfile checks a parts list in whatever format it arrives.
//
// [Check] is the short way. [Read] also sets limits, can be cancelled, and gives each line as it is checked.
//
// It reads delimited text, Markdown, columns aligned with spaces, xlsx, xls and ods workbooks,
// HTML and XML tables, and emails with their attachments. Any other format is refused.
//
// The format is told by the content, since a stream has no name and extensions lie. The
// package works on streams and in memory. It opens no file and prints nothing.
package listfile

// To read the code, begin with detect, which picks the package under internal that has the format.
// Each of those only turns its format into rows. Package grid does what all sheets have in common,
// and package limit holds all formats to one budget.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/camdrive/camdrive/internal/charset"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
)

// The causes for which a file is refused. Test for them with [errors.Is].
var (
	// ErrFormat is for a format that is not read, such as PDF. The message says what to do.
	ErrFormat = refusal.ErrFormat
	// ErrDamaged is for a file that breaks the rules of its format.
	ErrDamaged = refusal.ErrDamaged
	// ErrTooBig is for a file that is over [Options.MaxBytes], is nested too deep,
	// or stands for far more cells than a real list of its size does.
	ErrTooBig = refusal.ErrTooBig
	// ErrEncoding is for text whose encoding must be named in [Options.Encoding].
	ErrEncoding = charset.ErrEncoding
	// ErrEmpty is for a list with nothing in it.
	ErrEmpty = errors.New("the list is empty")
)

// Options says how to read a list. The zero value suits a list on the user's own machine.
type Options struct {
	// Encoding is the WHATWG name of a text's encoding, such as euc-kr. If it is empty, it is taken from
	// the file or guessed. A byte-order mark wins over it.
	Encoding string
	// MaxBytes bounds the file, what it unpacks to, and the memory that its cells take.
	// With zero, plain text streams and has no bound, and every other format has one of 256 MB.
	MaxBytes int64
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
	format    string
	decoder   *charset.Reader // nil unless it is text
	separator byte            // of a text file; 0 if it has none
	hasSheets bool
	read      func(grid.Emit) error

	ctx  context.Context
	used bool
}

// Read begins to read the list in r, and finds its format. Text is read on as its rows are asked for.
// Once ctx is done, reading stops with its error, in any format. It cannot break off a call of r.Read.
func Read(ctx context.Context, r io.Reader, o Options) (*List, error) {
	if ctx == nil || r == nil {
		return nil, errors.New("listfile: the context or the reader is nil")
	} else if o.MaxBytes < 0 {
		return nil, fmt.Errorf("listfile: MaxBytes is %d, but must be 0 or more", o.MaxBytes)
	}
	budget := limit.New(ctx, cmp.Or(o.MaxBytes, limit.DefaultBytes))
	list, err := detect(budget.Reader(r, o.MaxBytes > 0), o.Encoding, budget)
	if err != nil {
		return nil, withCause(err)
	}
	list.ctx = ctx
	return list, nil
}

// Check checks the list as [bom.Check] does, and calls each, if it is not nil, with every line.
func (l *List) Check(o bom.Options, each func(bom.Line) error) (bom.Result, error) {
	result, err := bom.Check(l.Rows, o, each)
	if err == nil && len(result.Layouts) == 0 {
		return bom.Result{}, ErrEmpty
	}
	return result, err
}

var errStopped = errors.New("no more rows are wanted")

// Rows is an iterator over the rows, unchecked. A row's slices are used again for the next.
// An error is the last thing that it yields.
func (l *List) Rows(yield func(bom.Row, error) bool) {
	if l.read == nil || yield == nil {
		return
	} else if l.used {
		yield(bom.Row{}, errors.New("listfile: the rows have been read already"))
		return
	}
	l.used = true
	stopped := false // a reader may call again after an error, but yield must not be called again
	err := l.read(func(row bom.Row) error {
		if err := l.ctx.Err(); err != nil {
			return err
		}
		if stopped = stopped || !yield(row, nil); stopped {
			return errStopped
		}
		return nil
	})
	if err != nil && !stopped {
		yield(bom.Row{}, withCause(err))
	}
}

// Format names the format in words, for people. The encoding is sure only after the last row.
func (l *List) Format() string {
	if l.decoder == nil {
		return l.format
	}
	return l.format + ", " + l.decoder.Name()
}
