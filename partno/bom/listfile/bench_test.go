package listfile

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/net/html"
)

// The rows of a list of 20,000 parts, beside the format's own tokenizer only passing over it.
func BenchmarkRows(b *testing.B) {
	rows := func(pattern string) string {
		var text strings.Builder
		for i := range 20_000 {
			fmt.Fprintf(&text, pattern, i+1, 1+i%12)
		}
		return text.String()
	}
	passXML := func(text string) {
		for tokens, err := xml.NewDecoder(strings.NewReader(text)), error(nil); err == nil; {
			_, err = tokens.RawToken()
		}
	}
	passHTML := func(text string) {
		for tokens := html.NewTokenizer(strings.NewReader(text)); tokens.Next() != html.ErrorToken; {
			tokens.Token()
		}
	}
	passLines := func(text string) {
		for line := range strings.Lines(text) {
			_ = strings.Fields(line)
		}
	}
	sheet := rows(`<row r="%[1]d"><c r="A%[1]d"><v>%[1]d</v></c>` +
		`<c r="B%[1]d" t="s"><v>0</v></c><c s="2"><v>%[2]d</v></c></row>`)
	table := flatODSOf(rows(
		`<table-row><table-cell><p>P-%d</p></table-cell><table-cell><p>%d</p></table-cell></table-row>`))
	page := "<table>" + rows("<tr><td>%d</td><td>CJ16B</td><td>%d</td></tr>") + "</table>"
	report := "  Item  Code   Qty\n" + rows("%6d  CJ16B  %3d\n")
	for _, c := range []struct {
		name, file, text string
		pass             func(string)
	}{
		{"xlsx", packed(sheet), sheet, passXML}, {"ods", table, table, passXML},
		{"html", page, page, passHTML}, {"aligned", report, report, passLines},
	} {
		b.Run(c.name+"/listfile", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				list, err := Read(b.Context(), strings.NewReader(c.file), Options{})
				if err != nil {
					b.Fatal(err)
				}
				for _, err := range list.Rows {
					if err != nil {
						b.Fatal(err)
					}
				}
			}
		})
		b.Run(c.name+"/tokens", func(b *testing.B) {
			for b.Loop() {
				c.pass(c.text)
			}
		})
	}
}
