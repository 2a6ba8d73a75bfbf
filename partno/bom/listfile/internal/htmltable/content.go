package htmltable

import (
	"regexp"
	"strings"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
)

// content is the text of a cell, or of what stands between tables, as a browser shows it.
type content struct {
	runs       []grid.Run
	look       grid.RowLook // of its last word
	hasWords   bool
	inLine     bool // the last line has text
	afterSpace bool
}

var spaces = regexp.MustCompile(`[ \t\r\n\f]{2,}|[\t\r\n\f]`)

// admit reports whether words of that look belong to the text. Hidden words count only while
// there are no others, as in a hidden row. Beside shown ones they would make 2 into 72.
func (c *content) admit(look grid.RowLook) bool {
	if c.hasWords && look.Hidden && !c.look.Hidden {
		return false
	} else if c.look.Hidden && !look.Hidden {
		*c = content{}
	}
	c.look, c.hasWords = look, true
	return true
}

func (c *content) add(text string, look look) {
	if strings.TrimSpace(text) != "" && !c.admit(look.RowLook) {
		return
	}
	if !look.verbatim {
		if text = spaces.ReplaceAllString(text, " "); !c.inLine || c.afterSpace {
			text = strings.TrimPrefix(text, " ")
		}
	}
	if text == "" {
		return
	}
	c.inLine, c.afterSpace = !strings.HasSuffix(text, "\n"), strings.HasSuffix(text, " ")
	text = strings.ReplaceAll(text, "\u00a0", " ")
	c.runs = append(c.runs, grid.Run{Text: text, Struck: look.struck, Raised: look.raised})
}

func (c *content) breakLine() { c.add("\n", look{verbatim: true}) }

// lines is an iterator over the runs, as far as each that ends a line.
func (c *content) lines(yield func([]grid.Run) bool) {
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
