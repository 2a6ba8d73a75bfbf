package grid

import "strings"

// Text is a string, of which parts may be struck out whatever the cell's own font is.
type Text struct {
	plain string
	// Both readings are worked out once, since any number of cells can share the string.
	rich *readings
}

type readings struct{ inPlainCell, inStruckCell Cell }

// Run is a part of a string. If it has no font of its own, it has the cell's.
type Run struct {
	Text                    string
	OwnFont, Struck, Raised bool
}

// With returns a run of other text in the same font.
func (r Run) With(text string) Run {
	r.Text = text
	return r
}

// Plain returns a string in the cell's font.
func Plain(text string) Text { return Text{plain: text} }

// Rich joins runs to a string.
func Rich(runs []Run) Text {
	if len(runs) == 1 && !runs[0].OwnFont {
		return Plain(runs[0].Text)
	}
	return Text{rich: &readings{Standing(runs, false), Standing(runs, true)}}
}

// Standing returns the text that is not struck out, or all of it if all of it is.
func Standing(runs []Run, cellStruck bool) Cell {
	var all, kept strings.Builder
	struck := false
	for _, run := range runs {
		if run.Raised {
			run.Text = superscripts.Replace(run.Text)
		}
		all.WriteString(run.Text)
		if run.Struck || !run.OwnFont && cellStruck {
			struck = struck || strings.TrimSpace(run.Text) != ""
		} else {
			kept.WriteString(run.Text)
		}
	}
	if struck && strings.TrimSpace(kept.String()) != "" {
		return Cell{Text: kept.String(), Marks: Amended}
	}
	return Cell{Text: all.String(), Marks: Struck.If(struck)}
}

// superscripts keeps 2 with a footnote 1 from reading as 21.
var superscripts = strings.NewReplacer(
	"0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")
