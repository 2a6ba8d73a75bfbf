package listfile

import (
	"bufio"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

// Copy writes a list back as CSV, with the columns status, canonical and advice added, and
// for a workbook sheet. Give it each line of the check, and then call Flush.
type Copy struct {
	out       *bufio.Writer
	separator byte
	hasSheets bool
	blanks    int // in a row
	record    []string
}

// maxBlankRows keeps the copy's rows numbered as the list's are, but for a gap of many screens.
const maxBlankRows = 100

// NewCopy begins the copy of a list.
func NewCopy(w io.Writer, of *List) *Copy {
	c := &Copy{out: bufio.NewWriter(w), separator: ',', hasSheets: of.hasSheets}
	if of.separator == ';' { // where Excel writes semicolons, it reads nothing else
		c.separator = ';'
	}
	c.out.WriteString("\ufeff") // without the mark, Excel reads UTF-8 as the local code page
	return c
}

// Line writes one row.
func (c *Copy) Line(line bom.Line) error {
	if line.Kind != bom.Blank {
		c.blanks = 0
	} else if c.blanks++; c.blanks > maxBlankRows && !slices.ContainsFunc(line.Cells, func(s string) bool { return s != "" }) {
		return nil
	}
	// The added columns stay in line; a row wider than its table goes on after them.
	n := min(len(line.Cells), line.Width)
	c.record = append(append(c.record[:0], line.Cells[:n]...), make([]string, line.Width-n)...)
	for _, d := range line.Details {
		// Such a row only continues the one above, and must not order its part again.
		if d.Merged && line.Kind == bom.Skipped && d.Column <= n {
			c.record[d.Column-1] = ""
		}
	}
	c.record = append(c.record, verdict(line)...)
	if c.hasSheets && line.Kind == bom.Header {
		c.record = append(c.record, "sheet")
	} else if c.hasSheets {
		c.record = append(c.record, line.Sheet)
	}
	for _, cell := range line.Cells[n:] {
		if cell != "" {
			c.record = append(c.record, cell)
		}
	}
	for i, cell := range c.record {
		if i > 0 {
			c.out.WriteByte(c.separator)
		}
		c.out.WriteString(quoted(defused(cell)))
	}
	return c.out.WriteByte('\n')
}

// Flush ends the copy.
func (c *Copy) Flush() error { return c.out.Flush() }

// verdict returns the cells status, canonical and advice.
func verdict(line bom.Line) []string {
	if line.Kind == bom.Header {
		return []string{"status", "canonical", "advice"}
	}
	status := string(line.Report.Status)
	if line.Kind == bom.Skipped {
		status = string(bom.Skipped)
	}
	var canonical, advice []string
	for _, code := range line.Codes {
		if code.Report.Canonical != "" {
			canonical = append(canonical, code.Report.Canonical)
		}
		said := adviceOn(code.Report)
		if len(said) > 0 && len(line.Codes) > 1 {
			said[0] = code.Report.Input + ": " + said[0]
		}
		advice = append(advice, said...)
	}
	for _, note := range line.Notes {
		advice = append(advice, "note: "+note.Message)
	}
	return []string{status, strings.Join(canonical, "; "), strings.Join(advice, "; ")}
}

func adviceOn(r partno.Report) (parts []string) {
	for _, p := range r.Problems {
		parts = append(parts, p.Message)
		if len(p.Suggestions) > 0 {
			parts = append(parts, "try "+p.Advice())
		}
	}
	if len(r.Readings) > 1 {
		parts = append(parts, "Kamo and RAS both have this code, for different parts, so name the maker")
	}
	return parts
}

var (
	// harmless is a signed number or amount, or the dashes of an empty cell.
	harmless = regexp.MustCompile(`^ *([+-]\p{Sc}?[.,]?\d[\d.,]*([eE][+-]?\d+)? ?[%\p{Sc}]?|-+) *$`)
	// textFormula is how programs that export CSV keep a spreadsheet from reading text as a number.
	textFormula = regexp.MustCompile(`^="[^"]*"$`)
)

// defused puts an apostrophe before a cell that a spreadsheet would run as a formula.
func defused(cell string) string {
	if strings.HasPrefix(cell, "=") && textFormula.MatchString(cell) {
		cell = cell[2 : len(cell)-1]
	}
	text := strings.TrimLeftFunc(cell, func(r rune) bool { return !unicode.IsGraphic(r) || unicode.IsSpace(r) })
	first, _ := utf8.DecodeRuneInString(text)
	if strings.ContainsRune("=+-@＝＋－＠", first) && !harmless.MatchString(cell) || strings.HasPrefix(cell, "\t") || strings.HasPrefix(cell, "\r") {
		return "'" + cell
	}
	return cell
}

// quoted also quotes the separators of other countries, where "a;=1+1" would come apart into a formula.
func quoted(cell string) string {
	if !strings.ContainsAny(cell, ",;\t\"\r\n") && !strings.HasPrefix(cell, " ") {
		return cell
	}
	return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
}
