// Package xlsx reads the workbooks of Excel 2007 and later.
package xlsx

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"github.com/camdrive/camdrive/partno/bom"
)

// workbook reads the XML of an xlsx file itself. excelize's reader spills large parts to
// temporary files, takes broken XML for the end of a sheet, leaves out a cell that it cannot
// read, and does not tell a date or an unsaved formula from a number or a blank.
type workbook struct {
	parts   archive
	sheets  []sheetEntry
	strings []richText
	styles  *styles
	// uncalculated is set by programs that write formulas but cannot work them out, and save 0 for each.
	uncalculated bool
	limit, spent int64
}

type sheetEntry struct {
	Name  string `xml:"name,attr"`
	State string `xml:"state,attr"`
	ID    string `xml:"id,attr"`
	part  string
}

type workbookPart struct {
	Sheets     []sheetEntry `xml:"sheets>sheet"`
	Properties struct {
		Date1904 string `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnLoad string `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
}

// maxSheetNameBytes is well over the 31 characters that Excel allows. Each row of a copy repeats the name.
const maxSheetNameBytes = 255

var errStopped = errors.New("no more rows are wanted")

// Open returns the rows of every sheet.
func Open(r io.Reader, limit int64) (iter.Seq2[bom.Row, error], error) {
	parts, err := openArchive(r, limit)
	if err != nil {
		return nil, err
	}
	main := "/xl/workbook.xml"
	roots, _ := parts.related("/") // with none, the usual name will do
	for _, r := range roots {
		if r.Type == "officeDocument" && parts[r.Target] != nil {
			main = r.Target
		}
	}
	if parts[main] == nil || !strings.HasSuffix(main, ".xml") || !strings.Contains(main, "workbook") {
		return nil, errors.New("this is a zip file but not an xlsx workbook; save the list as .xlsx or CSV")
	}
	b := &workbook{parts: parts, limit: limit}
	if err := b.load(main); err != nil {
		return nil, damaged(err)
	}
	return b.rows, nil
}

func (b *workbook) load(main string) error {
	book, err := readPart[workbookPart](b.parts, main)
	if err != nil {
		return err
	}
	related, err := b.parts.related(main)
	if err != nil {
		return err
	}
	stringsPart, stylesName, byID := "/xl/sharedstrings.xml", "/xl/styles.xml", map[string]relationship{}
	for _, r := range related {
		switch byID[r.ID] = r; r.Type {
		case "sharedStrings":
			stringsPart = r.Target
		case "styles":
			stylesName = r.Target
		}
	}
	taken := map[string]bool{}
	for _, s := range book.Sheets {
		r, ok := byID[s.ID]
		if len(s.Name) > maxSheetNameBytes {
			return fmt.Errorf("the name of sheet %.31q is too long", s.Name)
		}
		if !ok || taken[r.Target] {
			return fmt.Errorf("sheet %q has no part of its own", s.Name)
		}
		if s.part, taken[r.Target] = r.Target, true; r.Type == "worksheet" { // and not a chart
			b.sheets = append(b.sheets, s)
		}
	}
	b.uncalculated = isTrue(book.Calculation.OnLoad)

	var styles stylesPart
	if b.parts[stylesName] != nil {
		if styles, err = readPart[stylesPart](b.parts, stylesName); err != nil {
			return err
		}
	}
	b.styles = newStyles(styles, isTrue(book.Properties.Date1904))
	if b.parts[stringsPart] == nil {
		return nil // a cell that needs it will say so
	}
	return b.parts.walk(stringsPart, "sst", func(t *tokens, e xml.StartElement) error {
		if e.Name.Local != "si" {
			return nil
		}
		text, err := readRichText(t)
		b.strings = append(b.strings, text)
		return err
	})
}

func (b *workbook) rows(yield func(bom.Row, error) bool) {
	for _, entry := range b.sheets {
		s := sheet{book: b, yield: yield, hidden: entry.State == "hidden" || entry.State == "veryHidden"}
		s.row.Sheet = entry.Name
		if err := s.read(entry.part); err == errStopped {
			return
		} else if err != nil {
			yield(bom.Row{}, fmt.Errorf("sheet %q: %w", entry.Name, damaged(err)))
			return
		}
	}
}

// spend counts what the rows come to as text. A few bytes of XML can stand for a million
// blank rows, or for a long string once more, so the size of the parts bounds nothing.
func (b *workbook) spend(bytes int) error {
	if b.spent += int64(bytes); b.spent > b.limit {
		return tooBig(b.limit)
	}
	return nil
}
