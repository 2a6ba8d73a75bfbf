// Package markdown reads the tables of a Markdown text as they would be shown. Each line is a row.
package markdown

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"regexp"
	"strings"

	"github.com/camdrive/camdrive/internal/delimited"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
)

// rule is the line under a table's header, such as |---|--:|.
var rule = regexp.MustCompile(`(?m)(^|\r)[ \t]*(\|? *:?-+:? *(\| *:?-+:? *)+\|?|\| *:?-+:? *\|)[ \t]*(\r|$)`)

// Is reports whether a text begins with, or soon comes to, a Markdown table.
func Is(head []byte) bool {
	// The search is slow, and most texts have no bar at all.
	return bytes.IndexByte(head, '|') >= 0 && rule.Match(head)
}

// Read gives the rows. As when the bars are taken for separators, one at the start makes column A empty.
func Read(r io.Reader, emit grid.Emit) error {
	var row bom.Row
	barFirst := false
	for line, err := range delimited.Lines(r) {
		row.RowNumber++
		if err != nil {
			return fmt.Errorf("row %d: %w", row.RowNumber, err)
		}
		row.Cells, row.Details = row.Cells[:0], row.Details[:0]
		// An escaped bar is hidden from the split as an entity, which shown turns back.
		cells := strings.Split(strings.TrimSpace(strings.ReplaceAll(line, `\|`, "&#124;")), "|")
		// The first bar is optional on each line, so a table's rows follow its rule.
		if hasBar := len(cells) > 1 && cells[0] == ""; len(cells) == 1 || rule.MatchString(line) {
			barFirst = hasBar
		} else if barFirst && !hasBar {
			row.Cells = append(row.Cells, "")
		}
		for _, source := range cells {
			cell := shown(source)
			row.Cells = append(row.Cells, cell.Text)
			if cell.Marks != 0 {
				row.Details = append(row.Details, cell.Detail(len(row.Cells)))
			}
		}
		if err := emit(row); err != nil {
			return err
		}
	}
	return nil
}

var (
	link      = regexp.MustCompile(`!?\[([^\[\]]*)\]\([^()]*\)`)
	lineBreak = regexp.MustCompile(`(?i)<br */?>`)
	fontTag   = regexp.MustCompile(`(?i)</?(b|i|u|em|strong|code|span|a)( [^<>]*)?>`)
	strikeTag = regexp.MustCompile(`(?i)</?(s|del|strike)>`)
	// Marks count only in pairs around whole words, so that M8*20 and a level written ** stay.
	emphasis = regexp.MustCompile("(^|[\\s(~])(?:[*_`]+)([^\\s*_`](?:[^*`]*?[^\\s*_`])??)[*_`]+($|[\\s).,:;~])")
	escape   = regexp.MustCompile(`\\([[:punct:]])`)
)

// shown takes the markup off a cell.
func shown(source string) grid.Cell {
	if source = strings.TrimSpace(source); !strings.ContainsAny(source, "*_`~[<&\\") {
		return grid.Cell{Text: source}
	}
	source = lineBreak.ReplaceAllString(link.ReplaceAllString(source, "$1"), "\n")
	source = strikeTag.ReplaceAllString(fontTag.ReplaceAllString(source, ""), "~~")
	for range 2 { // neighbours share the space between them, so one pass finds every other
		source = emphasis.ReplaceAllString(source, "$1$2$3")
	}
	var runs []grid.Run
	pieces := strings.Split(source, "~~")
	for i, piece := range pieces {
		text := html.UnescapeString(escape.ReplaceAllString(piece, "$1"))
		isStruck := i%2 == 1 && i < len(pieces)-1 // a mark that is not closed strikes nothing
		runs = append(runs, grid.Run{Text: text, Struck: isStruck})
	}
	cell := grid.Standing(runs, false)
	cell.Text = strings.TrimSpace(cell.Text)
	return cell
}
