package listfile

import (
	"bufio"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/camdrive/camdrive/partno/bom"
)

var errNoWriter = errors.New("listfile: there is no writer")

// WriteOrder writes an order as CSV, with the columns vendor, code, description, quantity and rows.
// It has semicolons if the list that it comes of had them, and otherwise commas. The list may be nil.
func WriteOrder(w io.Writer, of *List, order []bom.OrderLine) error {
	if w == nil {
		return errNoWriter
	}
	out := newCSVWriter(w, of)
	out.record("vendor", "code", "description", "quantity", "rows")
	for _, line := range order {
		out.record(line.Vendor.Name(), line.Code, line.Description, strconv.FormatInt(line.Quantity, 10), line.Rows)
	}
	return out.Flush()
}

// csvWriter writes CSV that a spreadsheet opens rightly, and in which it runs nothing.
// A write error stays in it until it is flushed.
type csvWriter struct {
	*bufio.Writer
	separator byte
}

func newCSVWriter(w io.Writer, like *List) csvWriter {
	out := csvWriter{bufio.NewWriter(w), ','}
	if like != nil && like.separator == ';' { // where Excel writes semicolons, it reads nothing else
		out.separator = ';'
	}
	out.WriteString("\ufeff") // without the mark, Excel reads UTF-8 as the local code page
	return out
}

func (w csvWriter) record(cells ...string) error {
	for i, cell := range cells {
		if i > 0 {
			w.WriteByte(w.separator)
		}
		w.WriteString(quoted(defused(cell)))
	}
	return w.WriteByte('\n')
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
	isFormula := strings.ContainsRune("=+-@＝＋－＠", first) && !harmless.MatchString(cell)
	if isFormula || strings.HasPrefix(cell, "\t") || strings.HasPrefix(cell, "\r") {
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
