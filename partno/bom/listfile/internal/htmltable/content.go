package htmltable

import (
	"iter"
	"regexp"
	"strings"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
)

// content is the text of a cell, or of what stands between tables, as a browser shows it.
type content struct {
	runs       []grid.Run
	look       grid.RowLook // of its last word
	inLine     bool         // the last line has text
	afterSpace bool
}

var spaces = regexp.MustCompile(`[ \t\r\n\f]{2,}|[\t\r\n\f]`)

func (c *content) add(text string, look look) {
	if !look.verbatim {
		if text = spaces.ReplaceAllString(text, " "); !c.inLine || c.afterSpace {
			text = strings.TrimPrefix(text, " ")
		}
	}
	if text == "" {
		return
	}
	c.inLine, c.afterSpace = !strings.HasSuffix(text, "\n"), strings.HasSuffix(text, " ")
	if strings.TrimSpace(text) != "" {
		c.look = look.RowLook
	}
	c.runs = append(c.runs, grid.Run{Text: strings.ReplaceAll(text, "\u00a0", " "), Struck: look.struck})
}

// lines yields the runs as far as each that ends a line.
func (c content) lines() iter.Seq[[]grid.Run] {
	return func(yield func([]grid.Run) bool) {
		from := 0
		for i, run := range c.runs {
			if strings.HasSuffix(run.Text, "\n") || i == len(c.runs)-1 {
				if !yield(c.runs[from : i+1]) {
					return
				}
				from = i + 1
			}
		}
	}
}
