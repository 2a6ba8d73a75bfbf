package xlsx

import (
	"encoding/xml"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
)

// richText is a cell's string. Its runs may each be struck out or not, whatever the cell's font is.
type richText struct {
	text string
	runs *[]run // nil for plain text, of which there can be millions
}

type run struct {
	text            string
	ownFont, struck bool
}

// readRichText leaves out the phonetic guides that Japanese Excel keeps with a string.
func readRichText(t *tokens) (richText, error) {
	var runs []run
	err := t.children(func(e xml.StartElement) (err error) {
		var r run
		switch e.Name.Local {
		case "t":
			r.text, err = t.text()
		case "r":
			r, err = readRun(t)
		default:
			return nil
		}
		r.text = unescaped(r.text)
		runs = append(runs, r)
		return err
	})
	switch {
	case len(runs) == 0:
		return richText{}, err
	case len(runs) == 1 && !runs[0].ownFont:
		return richText{text: runs[0].text}, err
	}
	return richText{runs: new(runs)}, err
}

func readRun(t *tokens) (r run, err error) {
	err = t.children(func(e xml.StartElement) (err error) {
		switch e.Name.Local {
		case "t":
			r.text, err = t.text()
		case "rPr":
			r.ownFont = true
			err = t.children(func(e xml.StartElement) error {
				r.struck = r.struck || e.Name.Local == "strike" && isOn(attribute(e, "val"))
				return nil
			})
		}
		return err
	})
	return r, err
}

// isOn reads a font's switch, which is on if it has no value.
func isOn(value string) bool { return value == "" || isTrue(value) }

// standing returns the text that is not struck out, or all of it if all of it is.
func (r richText) standing(fontStruck bool) (text string, struck, amended bool) {
	if r.runs == nil {
		return r.text, fontStruck, false
	}
	var all, kept strings.Builder
	for _, run := range *r.runs {
		all.WriteString(run.text)
		if run.struck || !run.ownFont && fontStruck {
			struck = struck || strings.TrimSpace(run.text) != ""
		} else {
			kept.WriteString(run.text)
		}
	}
	if struck && strings.TrimSpace(kept.String()) != "" {
		return kept.String(), false, true
	}
	return all.String(), struck, false
}

// cost is what standing has to go through.
func (r richText) cost() (bytes int) {
	if r.runs != nil {
		for _, run := range *r.runs {
			bytes += len(run.text) + 1
		}
	}
	return bytes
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
