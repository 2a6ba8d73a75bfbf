package listfile

import (
	"bytes"
	"regexp"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/markdown"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xls"
)

func begins(pattern string) *regexp.Regexp { return regexp.MustCompile(`\A(?:` + pattern + `)`) }

// foreignFormats are refused by name. Many are text in which codes could be found, but not their quantities.
var foreignFormats = []struct {
	signature *regexp.Regexp
	refusal   error
}{
	{begins(`(.*\n){0,5}%PDF-`), refusal.Format("a PDF", "check its text: pdftotext -layout FILE - | ordercheck -f -")},
	{begins(`\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00`), xls.ErrOld},
	{begins(`\{\\rtf`), refusal.Format("an RTF document", "paste its table into a spreadsheet")},
	{begins(`[\s\[]*(\{\s*"[^"]*"\s*:|\[\s*"[^"]*"\s*[,\]])`), refusal.Format("JSON", refusal.SaveAs)},
	{begins(`ID;P(.*\n)+C;[XY]\d`), refusal.Format("a SYLK file", refusal.SaveAs)},
	{begins(`TABLE\r?\n0,1\r?\n`), refusal.Format("a DIF file", refusal.SaveAs)},
	{begins(`%!PS`), refusal.Format("a PostScript file", refusal.SaveAs)},
	{begins(`ISO-10303-21;|\s*(999\r?\n.*\n\s*)?0\r?\nSECTION|AC10\d\d\x00|solid .*\r?\n\s*facet |.{72}S *0*1\r?\n`),
		refusal.Format("a CAD file", "export its parts list as .xlsx or CSV")},
	{begins(`-----BEGIN PGP MESSAGE`), refusal.Format("encrypted text", "decrypt it first")},
}

// foreign returns the refusal of a format that is not read, if the file is of one.
func foreign(head []byte) error {
	for _, f := range foreignFormats {
		if f.signature.Match(head) {
			return f.refusal
		}
	}
	return nil
}

type markup int

const (
	noMarkup markup = iota
	htmlPage
	excelXML
	flatODS
	otherXML
)

var (
	// firstTag captures the name, after any declarations and comments.
	firstTag      = begins(`(?s)\s*(?:<\?.*?\?>\s*|<!--.*?-->\s*)*<(?:[\w-]+:)?(!?\pL[\pL\d_.-]*)[\s/>]`)
	htmlSign      = regexp.MustCompile(`(?i)<(!doctype html|html|body|td|th|br|p|pre|div)[\s/>]`)
	wholeDocument = regexp.MustCompile(`(?i)<(\?xml|html|body|table)[\s>]`)
	// Some exports print a title before the table. A quote or a separator would mean a cell of CSV.
	lateTable = begins(`(?i)[^<",;\t|]{1,1000}<(html|table|br)[\s/>](?s:.*)<t[dh][\s>]`)
)

func markupOf(head []byte) markup {
	has := func(text string) bool { return bytes.Contains(head, []byte(text)) }
	tag := firstTag.FindSubmatch(head)
	switch {
	case tag == nil && !lateTable.Match(head):
		return noMarkup
	case markdown.Is(head) && !wholeDocument.Match(head): // Markdown may begin with a tag
		return noMarkup
	case tag == nil:
		return htmlPage
	case string(tag[1]) == "Workbook":
		return excelXML
	case string(tag[1]) == "document" && has("opendocument"):
		return flatODS
	case htmlSign.Match(head), bytes.EqualFold(tag[1], []byte("style")), bytes.EqualFold(tag[1], []byte("head")):
		return htmlPage
	case has("<?xml"), has("</"), has("/>"):
		return otherXML
	}
	return noMarkup // a cell such as <none>
}
