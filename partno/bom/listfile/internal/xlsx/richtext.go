package xlsx

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

// readText leaves out the phonetic guides that Japanese Excel keeps with a string.
func (b *workbook) readText(text xmlscan.Element) grid.Text {
	var runs []grid.Run
	for e := range text.Children {
		switch e.Name {
		case "t":
			runs = append(runs, grid.Run{Text: unescaped(e.Text())})
		case "r":
			runs = append(runs, readRun(e))
			b.budget.Item()
		}
	}
	return grid.Rich(runs)
}

func readRun(r xmlscan.Element) (run grid.Run) {
	for e := range r.Children {
		switch e.Name {
		case "t":
			run.Text = unescaped(e.Text())
		case "rPr":
			run.OwnFont = true
			for e := range e.Children {
				run.Struck = run.Struck || e.Name == "strike" && isOn(e)
				run.Raised = run.Raised || e.Name == "vertAlign" && e.Has("val", "superscript")
			}
		}
	}
	return run
}

var escapes = regexp.MustCompile(`(_x[[:xdigit:]]{4}_)+`)

// unescaped undoes the format's spelling of characters that XML lacks: _x000D_ for a carriage return.
func unescaped(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapes.ReplaceAllStringFunc(text, func(run string) string {
		var units []uint16
		for ; run != ""; run = run[len("_x0000_"):] {
			unit, _ := strconv.ParseUint(run[2:6], 16, 16)
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}
