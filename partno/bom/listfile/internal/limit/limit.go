// Package limit holds every format to the same bounds on size, nesting and time.
package limit

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
)

// DefaultBytes bounds what is held in memory, where the caller sets no bound.
const DefaultBytes = 256 << 20

// MaxDepth bounds the nesting of tags, and of emails and their parts.
const MaxDepth = 100

// ErrTooDeep is the error for nesting over [MaxDepth].
var ErrTooDeep = fmt.Errorf("%w: it is nested over %d deep", refusal.ErrTooBig, MaxDepth)

// A few packed bytes can stand for a million tags, or for a long text once more. So a file
// earns work by its own size, and each thing in it costs some. Real workbooks use a small share.
const (
	freeWork    = 2 << 20
	workPerByte = 300

	itemBytes = 32 // of a cell in memory, which is also its cost
	// A longer text is searched for many codes, where a short one has a few at most.
	shortTextBytes  = 64
	workPerLongByte = 8
)

// Budget is what one file may use, with all the files inside it.
type Budget struct {
	ctx context.Context
	max int64

	read, unpacked, kept, work int64
	calls                      uint
	depth                      int
}

// New returns a budget that also ends when ctx is done.
func New(ctx context.Context, maxBytes int64) *Budget { return &Budget{ctx: ctx, max: maxBytes} }

// Reader returns a reader of the file itself. A file that is bounded may not be over the limit even if it streams.
func (b *Budget) Reader(r io.Reader, bounded bool) io.Reader { return &reader{r, b, bounded} }

type reader struct {
	io.Reader
	budget  *Budget
	bounded bool
}

func (r *reader) Read(p []byte) (int, error) {
	if err := r.budget.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := r.Reader.Read(p)
	if r.budget.read += int64(n); r.bounded && r.budget.read > r.budget.max {
		return 0, r.budget.over("is")
	}
	return n, err
}

// ReadAll reads a file of a format that cannot stream.
func (b *Budget) ReadAll(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, b.max))
	if err == nil && int64(len(data)) == b.max {
		if _, err = io.ReadFull(r, make([]byte, 1)); err == io.EOF {
			return data, nil
		} else if err == nil {
			err = b.over("is")
		}
	}
	return data, err
}

// Unpack is called before bytes are taken out of a container.
func (b *Budget) Unpack(bytes uint64) error {
	if bytes > uint64(b.max-b.unpacked) {
		return b.over("unpacks to")
	}
	b.unpacked += int64(bytes)
	return b.ctx.Err()
}

// Keep is called before a cell, a string or a range is stored, with its text if it has any.
func (b *Budget) Keep(text string) error {
	b.kept += int64(itemBytes + len(text))
	return cmp.Or(b.keptErr(), b.Work(itemBytes+workPerLongByte*max(0, len(text)-shortTextBytes)))
}

func (b *Budget) keptErr() error {
	if b.kept > b.max {
		return b.over("has cells that come to")
	}
	return nil
}

// Format is called for each style, with the code of its number format if it has one of its own.
func (b *Budget) Format(code string) error {
	b.kept += int64(itemBytes * (1 + len(code))) // each character may be a token
	return cmp.Or(b.Work(itemBytes*(1+len(code))), b.Keep(""))
}

// Row is called before a whole row is stored.
func (b *Budget) Row(cells int) error {
	b.kept += int64(4*itemBytes + cells*itemBytes/2)
	return b.Keep("")
}

// Span is called before a row is spread out to its width, with its empty cells.
func (b *Budget) Span(width int) error {
	b.kept += int64(width)
	return cmp.Or(b.keptErr(), b.Work(width))
}

// Tag is called for each tag or record.
func (b *Budget) Tag(attributes int) error { return b.Work(16 + 4*attributes) }

// Work is called for small steps, such as passing a cell under a merged one.
func (b *Budget) Work(steps int) error {
	if b.work += int64(steps); b.work > freeWork+workPerByte*b.read {
		return fmt.Errorf("%w: it stands for far more than a real list of its size does; save the list as CSV",
			refusal.ErrTooBig)
	}
	if b.calls++; b.calls%256 == 0 {
		return b.ctx.Err()
	}
	return nil
}

// Inside runs read, which reads a part inside a part.
func (b *Budget) Inside(read func() error) error {
	if b.depth >= MaxDepth {
		return ErrTooDeep
	}
	b.depth++
	defer func() { b.depth-- }()
	return read()
}

func (b *Budget) over(verb string) error {
	return fmt.Errorf("%w: it %s over %.4g MB", refusal.ErrTooBig, verb, float64(b.max)/(1<<20))
}
