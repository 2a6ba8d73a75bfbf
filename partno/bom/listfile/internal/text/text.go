// Package text reads a list from plain text, and finds how its cells are parted.
package text

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/aligned"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/markdown"
)

// Layout is one way in which cells are parted.
type Layout struct {
	Name      string
	Separator byte // 0 if there is none
	Read      func(io.Reader, grid.Emit) error
}

// Choose finds the layout from the beginning of a text. It takes the one that leaves the most codes
// whole, and then the one that splits the most rows. A comma can also be part of a code: S BE , E.
func Choose(head []byte) Layout {
	layout, _ := choose(head)
	return layout
}

func choose(head []byte) (best Layout, hasCodes bool) {
	if separator, ok := delimited.Declared(head); ok {
		return separated(separator), true
	}
	// A Markdown table is only the first guess, since a cell of CSV may hold one.
	isMarkdown := markdown.Is(head)
	best = separated(0)
	if isMarkdown {
		best = Layout{Name: "a Markdown table", Read: markdown.Read}
	}
	most := try(best, head)
	for _, separator := range []byte(delimited.Separators) {
		if bytes.IndexByte(head, separator) < 0 || isMarkdown && separator == '|' {
			continue
		}
		layout := separated(separator)
		if s := try(layout, head); s.beats(most, 1) {
			best, most = layout, s
		}
	}
	// Spaces stand in cells too, so they must win clearly, and never over a separator that parts every row.
	if isMarkdown || most.unsplit == 0 && most.partsWords || !aligned.HasGap(head) {
		return best, most.codes > 0
	}
	spaced := Layout{Name: "columns aligned with spaces", Read: aligned.Read}
	if s := try(spaced, head); s.beats(most, 2) {
		best, most = spaced, s
	}
	return best, most.codes > 0
}

// score is how well a layout fits.
type score struct {
	codes, split, unsplit int
	partsWords            bool // it does not only cut numbers at their decimal commas
}

// beats is true of more codes, or of as many and over so many times the split rows.
func (s score) beats(other score, times int) bool {
	return s.codes > other.codes || s.codes == other.codes && s.split > times*other.split
}

var errEnough = errors.New("the sample is long enough")

func try(layout Layout, head []byte) (s score) {
	const sampleRows = 200
	// An error only ends the count. It may be no more than the cut at the end of the sample.
	_ = layout.Read(bytes.NewReader(head), func(row bom.Row) error {
		if row.RowNumber > sampleRows {
			return errEnough
		}
		s.codes += codeScore(row.Cells)
		if len(row.Cells) > 1 {
			s.split++
			s.partsWords = s.partsWords || !isDigitAt(row.Cells[0], len(row.Cells[0])-1) || !isDigitAt(row.Cells[1], 0)
		} else if len(row.Cells) == 1 && strings.TrimSpace(row.Cells[0]) != "" {
			s.unsplit++
		}
		return nil
	})
	return s
}

func isDigitAt(text string, i int) bool {
	return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9'
}

// codeScore is 2 if a cell holds a code that could be ordered, and 1 if one holds a poorer code.
func codeScore(cells []string) (score int) {
	for _, cell := range cells {
		cell = strings.Trim(cell, `="'`) // exports write ="…" or '… to keep a cell as text
		if _, err := partno.Parse(cell); err != nil {
			continue
		}
		switch r := partno.Check(cell, partno.WithoutSuggestions()); {
		case r.Status == partno.OK, r.Status == partno.Special:
			return 2
		case r.Code != nil:
			score = 1
		}
	}
	return score
}

// ReadProse reads text that people wrote, such as the body of an email, which may have a list pasted into it.
// Its commas and quotes part cells only if that shows a code and leads to no error. Otherwise each line is a cell.
func ReadProse(prose []byte, emit grid.Emit) error {
	layout, hasCodes := choose(prose[:min(len(prose), delimited.SampleBytes)])
	// A dry run comes first, since rows that were given cannot be taken back.
	if hasCodes && layout.Read(bytes.NewReader(prose), func(bom.Row) error { return nil }) == nil {
		return layout.Read(bytes.NewReader(prose), emit)
	}
	var row bom.Row
	for line, err := range delimited.Lines(bytes.NewReader(prose)) {
		if err != nil {
			return err
		}
		row.RowNumber, row.Cells = row.RowNumber+1, append(row.Cells[:0], line)
		if err := emit(row); err != nil {
			return err
		}
	}
	return nil
}

// HasCode reports whether a code stands anywhere in the cells.
func HasCode(cells []string) bool {
	return slices.ContainsFunc(cells, func(cell string) bool { return len(partno.Find(cell)) > 0 })
}
