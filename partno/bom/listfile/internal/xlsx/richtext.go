package xlsx

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

// readText leaves out the phonetic guides that Japanese Excel keeps with a string.
func (b *workbook) readText(s *xmlscan.Scanner) (grid.Text, error) {
	var runs []grid.Run
	err := s.Children(func(e xmlscan.Element) (err error) {
		var run grid.Run
		switch e.Name {
		case "t":
			run.Text, err = s.Text()
		case "r":
			run, err = readRun(s)
			err = cmp.Or(err, b.budget.Keep(""))
		default:
			return nil
		}
		run.Text = unescaped(run.Text)
		runs = append(runs, run)
		return err
	})
	return grid.Rich(runs), err
}

func readRun(s *xmlscan.Scanner) (run grid.Run, err error) {
	err = s.Children(func(e xmlscan.Element) (err error) {
		switch e.Name {
		case "t":
			run.Text, err = s.Text()
		case "rPr":
			run.OwnFont = true
			err = s.Children(func(e xmlscan.Element) error {
				run.Struck = run.Struck || e.Name == "strike" && isOn(e)
				run.Raised = run.Raised || e.Name == "vertAlign" && e.Has("val", "superscript")
				return nil
			})
		}
		return err
	})
	return run, err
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
