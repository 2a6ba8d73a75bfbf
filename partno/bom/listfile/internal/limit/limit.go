// Package limit holds every format to the same bounds on size, nesting and time.
//
// A reader charges the file's [Budget] for what it meets and stores. The first bound that is passed stays
// in the budget, so only the loops that the file drives need to ask for it.
package limit

import (
	"cmp"
	"context"
	"io"
	"math"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
)

const (
	// DefaultBytes bounds what is held in memory, where the caller sets no bound.
	DefaultBytes = 256 << 20
	// MaxDepth bounds the nesting of tags, and of emails and their parts.
	MaxDepth = 100
)

// ErrTooDeep is the error for nesting over [MaxDepth].
var ErrTooDeep = refusal.TooBig("it is nested over %d deep", MaxDepth)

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
	err error

	read, unpacked, kept int64 // bytes
	work                 int64
	calls                uint
	depth                int
}

// New returns a budget that also ends when ctx is done.
func New(ctx context.Context, maxBytes int64) *Budget { return &Budget{ctx: ctx, max: maxBytes} }

// Err returns the first bound that was passed, or the error of the context.
func (b *Budget) Err() error { return b.err }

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
	data, err := io.ReadAll(io.LimitReader(r, min(b.max, math.MaxInt64-1)+1))
	if int64(len(data)) > b.max {
		return nil, b.over("is")
	}
	return data, err
}

// Unpack asks whether that many bytes may be taken out of a container.
func (b *Budget) Unpack(bytes uint64) error {
	if bytes > uint64(b.max-b.unpacked) {
		return b.over("unpacks to")
	}
	b.unpacked += int64(bytes)
	return cmp.Or(b.err, b.ctx.Err())
}

// Item charges for a small thing that is stored, such as a font or a run of text.
func (b *Budget) Item() { b.Text("") }

// Text charges for a cell or a name that is stored.
func (b *Budget) Text(text string) {
	b.keep(itemBytes + len(text))
	b.Work(itemBytes + workPerLongByte*max(0, len(text)-shortTextBytes))
}

// Style charges for a style, with the code of its number format if it has one of its own.
func (b *Budget) Style(code string) {
	size := itemBytes * (2 + len(code)) // each character may be a token
	b.Work(size)
	b.keep(size)
}

// Row charges for a whole row that is stored.
func (b *Budget) Row(cells int) {
	b.keep(4*itemBytes + cells*itemBytes/2)
	b.Item()
}

// Span charges for a row that is spread out to its width, with its empty cells.
func (b *Budget) Span(width int) {
	b.keep(width)
	b.Work(width)
}

// Tag charges for a tag or a record that is met.
func (b *Budget) Tag(attributes int) { b.Work(16 + 4*attributes) }

// Work charges for small steps, such as passing a cell under a merged one.
func (b *Budget) Work(steps int) {
	b.work += int64(steps)
	b.calls++
	switch {
	case b.err != nil:
	case b.work > freeWork+workPerByte*b.read:
		b.err = refusal.TooBig("it stands for far more than a real list of its size does; save the list as CSV")
	case b.calls%256 == 0:
		b.err = b.ctx.Err()
	}
}

func (b *Budget) keep(bytes int) {
	b.kept += int64(bytes)
	if b.err == nil && b.kept > b.max {
		b.err = b.over("has cells that come to")
	}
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
	return refusal.TooBig("it %s over %.4g MB", verb, float64(b.max)/(1<<20))
}
