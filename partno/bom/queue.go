package bom

import (
	"runtime"
	"slices"
)

// entry is a row on its way through the queue.
type entry struct {
	row   Row
	kind  Kind
	isCut bool   // some cells are past the bound, and are not searched
	first *table // of those side by side; nil for a blank row before any
	views []view // none for a blank row or a header
}

// A batch is large enough to be worth a goroutine, and small enough that a few dozen take little memory.
const (
	batchRows  = 256
	batchCells = 2048
	batchBytes = 64 << 10
	maxBatches = 32
)

type batch struct {
	entries []entry
	cells   []string // of all its rows
	bytes   int
	done    chan any // gets nil, or the value of a panic
}

// queue searches batches of rows, each on a goroutine of its own, and hands the rows on in the order they came.
// It waits for the oldest batch when two for each core are under way, which keeps its memory flat.
type queue struct {
	search  func(*entry)
	deliver func(*entry) error
	filling *batch
	running []*batch // oldest first
	limit   int
}

func newQueue(search func(*entry), deliver func(*entry) error) *queue {
	limit := min(2*runtime.GOMAXPROCS(0), maxBatches)
	return &queue{search: search, deliver: deliver, filling: new(batch), limit: limit}
}

// next returns the entry for a copy of a row, as blank. The caller fills it in before it asks for another.
func (q *queue) next(row Row) (*entry, error) {
	b := q.filling
	if len(b.entries) >= batchRows || len(b.cells)+len(row.Cells) > batchCells || b.bytes >= batchBytes {
		if err := q.start(q.limit); err != nil {
			return nil, err
		}
		b = q.filling
	}
	if b.cells == nil && len(q.running) > 0 { // a short list needs less
		b.cells = make([]string, 0, batchCells)
	}
	from, size := len(b.cells), row.size()
	b.cells = append(b.cells, row.Cells...)
	b.bytes += size
	row.Cells, row.Details = slices.Clip(b.cells[from:]), slices.Clone(row.Details)

	// The slot may have been used before, and its views spare an allocation for each row.
	b.entries = slices.Grow(b.entries, 1)[:len(b.entries)+1]
	e := &b.entries[len(b.entries)-1]
	*e = entry{row: row, kind: Blank, isCut: size > maxRowBytes, views: e.views[:0]}
	return e, nil
}

// start sends off the batch being filled, and delivers the oldest ones until only so many are left running.
func (q *queue) start(left int) error {
	b := q.filling
	b.done = make(chan any, 1)
	q.filling, q.running = new(batch), append(q.running, b)
	go func() {
		defer func() { b.done <- recover() }()
		for i := range b.entries {
			q.search(&b.entries[i])
		}
	}()
	for len(q.running) > left {
		oldest := q.running[0]
		q.running = slices.Delete(q.running, 0, 1)
		if fault := <-oldest.done; fault != nil {
			panic(fault) // here a server can recover from it
		}
		for i := range oldest.entries {
			if err := q.deliver(&oldest.entries[i]); err != nil {
				return err
			}
		}
		// The entries are used again. The cells are not, since the caller may keep a line.
		q.filling.entries = oldest.entries[:0]
	}
	return nil
}

// drain delivers every row so far.
func (q *queue) drain() error { return q.start(0) }

// wait lets the batches end that an error left running.
func (q *queue) wait() {
	for _, b := range q.running {
		<-b.done
	}
}
