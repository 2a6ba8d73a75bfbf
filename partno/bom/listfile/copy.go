package listfile

import (
	"io"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
)

// Copy writes a list back as CSV, with the columns status, canonical and advice added, and for a workbook sheet.
// Give it each line of the check, then the warnings, and then call Flush.
//
// It holds back up to 4 MB of rows. That lets it put each warning in the rows that it is about, and the added columns
// of all tables in line. In a longer list, a warning about rows that are written already gets a row at the end.
type Copy struct {
	out       csvWriter
	hasSheets bool

	held      []copyRow
	heldBytes int
	width     int // of the widest table so far, up to maxAlignedWidth

	blanks  int    // in a row
	sheet   string // of the last row that was not blank
	started bool   // there was such a row
}

// copyRow is a row of the list with its verdict.
type copyRow struct {
	bom.Place
	cells, strays             []string // within its table, and to the right of it
	width                     int
	status, canonical, advice string
	isHeader                  bool
}

const (
	// maxBlankRows keeps the copy's rows numbered as the list's are, but for a gap of many screens.
	maxBlankRows = 100
	maxHeldBytes = 4 << 20
	// maxAlignedWidth keeps one very wide table from padding every row of the others.
	maxAlignedWidth = 64
)

// NewCopy begins the copy of a list.
func NewCopy(w io.Writer, of *List) *Copy {
	if w == nil {
		return &Copy{}
	}
	return &Copy{out: newCSVWriter(w, of), hasSheets: of != nil && of.hasSheets}
}

// Line takes one row.
func (c *Copy) Line(line bom.Line) error {
	if line.Kind == bom.Blank {
		c.blanks++
		if c.blanks > maxBlankRows && strings.Join(line.Cells, "") == "" {
			return nil
		}
	} else {
		// A sheet with no header of its own would stand under that of the sheet before.
		if c.started && line.Sheet != c.sheet && line.Layout.HeaderRow == 0 {
			c.hold(rowOf(headerFor(line)))
		}
		c.blanks, c.sheet, c.started = 0, line.Sheet, true
	}
	c.hold(rowOf(line))
	if c.heldBytes > maxHeldBytes {
		return c.writeHeld()
	}
	return nil
}

// Warn adds the warnings of [bom.Result.Findings].
func (c *Copy) Warn(findings []bom.Finding) {
	at := make(map[bom.Place]int, len(c.held))
	for i, row := range c.held {
		if !row.isHeader {
			at[row.Place] = i
		}
	}
	for _, f := range findings {
		isPlaced := true
		for _, p := range f.Places {
			if i, isHeld := at[p]; isHeld {
				c.held[i].advice = strings.TrimPrefix(c.held[i].advice+"; warning: "+f.Message, "; ")
			} else {
				isPlaced = false
			}
		}
		if !isPlaced {
			c.hold(copyRow{advice: "warning on " + f.Rows() + ": " + f.Message})
		}
	}
}

// Flush ends the copy.
func (c *Copy) Flush() error {
	if err := c.writeHeld(); err != nil {
		return err
	}
	return c.out.Flush()
}

func (c *Copy) hold(row copyRow) {
	const rowBytes, cellBytes = 160, 16
	c.held, c.width = append(c.held, row), max(c.width, min(row.width, maxAlignedWidth))
	c.heldBytes += rowBytes + len(row.canonical) + len(row.advice)
	for _, cells := range [][]string{row.cells, row.strays} {
		for _, cell := range cells {
			c.heldBytes += cellBytes + len(cell)
		}
	}
}

func (c *Copy) writeHeld() error {
	if c.out.Writer == nil {
		return errNoWriter
	}
	var record []string
	for _, row := range c.held {
		record = append(record[:0], row.cells...)
		record = append(record, make([]string, max(row.width, c.width)-len(row.cells))...)
		record = append(record, row.status, row.canonical, row.advice)
		if c.hasSheets && row.isHeader {
			record = append(record, "sheet")
		} else if c.hasSheets {
			record = append(record, row.Sheet)
		}
		if err := c.out.record(append(record, row.strays...)...); err != nil {
			return err
		}
	}
	clear(c.held)
	c.held, c.heldBytes = c.held[:0], 0
	return nil
}

// widthOf does not trust the line, which the caller may have made.
func widthOf(line bom.Line) int { return min(max(line.Width, 0), grid.MaxColumns) }

func rowOf(line bom.Line) copyRow {
	row := copyRow{Place: line.Place, width: widthOf(line), isHeader: line.Kind == bom.Header}
	n := min(len(line.Cells), row.width)
	row.cells = slices.Clone(line.Cells[:n]) // the line's slice is used again for the next
	for _, cell := range line.Cells[n:] {
		if cell != "" {
			row.strays = append(row.strays, cell)
		}
	}
	for _, d := range line.Details {
		// Such a row only continues the one above, and must not order its part again.
		if d.Merged && line.Kind == bom.Skipped && 0 < d.Column && d.Column <= n {
			row.cells[d.Column-1] = ""
		}
	}
	row.status, row.canonical, row.advice = verdict(line)
	return row
}

// headerFor makes up the header of a table that has none, from the columns that were found in it.
func headerFor(line bom.Line) bom.Line {
	l := line.Layout
	header := bom.Line{Kind: bom.Header, Width: line.Width}
	header.Cells = make([]string, widthOf(line))
	head := func(column int, heading string) {
		if 0 < column && column <= len(header.Cells) {
			header.Cells[column-1] = heading
		}
	}
	head(l.CodeColumn, "code")
	head(l.QuantityColumn, "quantity")
	head(l.MakerColumn, "maker")
	return header
}

func verdict(line bom.Line) (status, canonical, advice string) {
	switch status = string(line.Report.Status); line.Kind {
	case bom.Header:
		return "status", "canonical", "advice"
	case bom.Skipped:
		status = string(bom.Skipped)
	}
	var codes, sentences []string
	for _, code := range line.Codes {
		if code.Report.Canonical != "" {
			codes = append(codes, code.Report.Canonical)
		}
		said := adviceOn(code.Report)
		if len(said) > 0 && len(line.Codes) > 1 {
			said[0] = code.Report.Input + ": " + said[0]
		}
		sentences = append(sentences, said...)
	}
	for _, note := range line.Notes {
		sentences = append(sentences, "note: "+note.Message)
	}
	return status, strings.Join(codes, "; "), strings.Join(sentences, "; ")
}

func adviceOn(r partno.Report) (parts []string) {
	for _, p := range r.Problems {
		parts = append(parts, p.Message)
	}
	// The suggestions mend all the problems, so one list is enough.
	if i := slices.IndexFunc(r.Problems, func(p partno.Problem) bool { return len(p.Suggestions) > 0 }); i >= 0 {
		parts = append(parts, "try "+r.Problems[i].Advice())
	}
	if len(r.Readings) > 1 {
		parts = append(parts, "Kamo and RAS both have this code, for different parts, so name the maker")
	}
	return parts
}
