package chart

import (
	"bufio"
	"io"
	"strconv"
)

// A Table writes numbers as CSV, each in the fewest digits that read back exactly.
type Table struct{ w *bufio.Writer }

// NewTable begins a table with its header line.
func NewTable(w io.Writer, header string) Table {
	t := Table{bufio.NewWriter(w)}
	t.w.WriteString(header + "\n") // the writer keeps its first error
	return t
}

// Row writes one line, of one value or more.
func (t Table) Row(values ...float64) error {
	line := t.w.AvailableBuffer()
	for _, x := range values {
		line = append(strconv.AppendFloat(line, x+0, 'g', -1, 64), ',') // +0 turns −0 into 0
	}
	line[len(line)-1] = '\n'
	_, err := t.w.Write(line)
	return err
}

// Flush ends the table.
func (t Table) Flush() error { return t.w.Flush() }
