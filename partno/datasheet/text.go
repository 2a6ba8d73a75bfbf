package datasheet

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/camdrive/camdrive/internal/number"
)

// String words the value with its unit and condition, but not its name: "±10 µm for grade B".
func (f Figure) String() string {
	text := cmp.Or(f.Text, f.quantity())
	if f.Condition != "" {
		text += " " + f.Condition
	}
	if len(f.For) > 0 {
		text += " for " + strings.Join(f.For, ", ")
	}
	if f.Doubtful {
		text += " (doubtful: see the errata)"
	}
	return text
}

// quantity words the value or the range, with its unit. It is empty if the value is unknown.
func (f Figure) quantity() string {
	value, known := f.Value.Value()
	if !known {
		return ""
	}
	digits := 6 // they hide the tail of a derived figure
	if f.Section == Mass && isDerived(f.Source) {
		digits = 3 // no catalog gives a mass more closely
	}
	wholeDigits := len(strconv.Itoa(int(value))) // a very long run needs all of them
	text := number.Format(value, max(digits, wholeDigits))
	if f.PlusMinus {
		text = "±" + text
	}
	if most, known := f.Max.Value(); known {
		text += " to " + number.Format(most, 6)
	}
	switch f.Unit {
	case "", "%":
		return text + f.Unit
	case "deg":
		return text + "°"
	}
	return text + " " + f.Unit
}

// String sets the whole sheet out for a terminal, with no final newline.
func (s Sheet) String() string {
	parts := []string{s.Title()}
	for _, b := range s.Blocks() {
		parts = append(parts, b.String())
	}
	return strings.Join(parts, "\n\n")
}

// String sets the block out for a terminal, with no final newline.
func (b Block) String() string {
	lines, nameWidth := []string{b.Title}, 0
	for _, r := range b.Rows {
		nameWidth = max(nameWidth, utf8.RuneCountInString(r.Name))
	}
	for _, r := range b.Rows {
		lines = append(lines, hang(fmt.Sprintf("  %-*s  ", nameWidth, r.Name), strings.SplitAfter(r.Value, "; "))...)
	}
	if tables := b.Sources(); len(tables) > 0 {
		lines = append(lines, hang("  (from: ", strings.SplitAfter(strings.Join(tables, "; ")+")", "; "))...)
	}
	for i, item := range b.Items {
		mark := "  - "
		if b.Numbered {
			mark = fmt.Sprintf("  %d. ", i+1)
		}
		lines = append(lines, hang(mark, strings.SplitAfter(item, " "))...)
	}
	return strings.Join(lines, "\n")
}

// hang fills lines with the pieces, each whole, and indents them to the end of the lead.
func hang(lead string, pieces []string) (lines []string) {
	const lineWidth = 110
	indent := strings.Repeat(" ", utf8.RuneCountInString(lead))
	line := lead + pieces[0]
	for _, piece := range pieces[1:] {
		if utf8.RuneCountInString(line+piece) > lineWidth {
			lines, line = append(lines, strings.TrimRight(line, " ")), indent
		}
		line += piece
	}
	return append(lines, strings.TrimRight(line, " "))
}
