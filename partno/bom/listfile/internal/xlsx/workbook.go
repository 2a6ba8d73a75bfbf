// Package xlsx reads the workbooks of Excel 2007 and later.
//
// It reads the XML itself. excelize's reader spills large parts to temporary files, takes broken XML
// for the end of a sheet, leaves out a cell that it cannot read, and does not tell a date or an
// unsaved formula from a number or a blank.
package xlsx

import (
	"cmp"
	"fmt"
	"path"
	"strings"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/archive"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/numfmt"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

type workbook struct {
	parts   *archive.Archive
	budget  *limit.Budget
	strings []grid.Text
	styles  styles
	epoch   numfmt.Epoch
	// uncalculated is set by programs that write formulas but cannot work them out, and save 0 for each.
	uncalculated bool
}

// Read gives the rows of every sheet.
func Read(parts *archive.Archive, budget *limit.Budget, emit grid.Emit) error {
	b := &workbook{parts: parts, budget: budget}
	main, err := b.mainPart()
	if err != nil {
		return err
	}
	sheets, err := b.readContents(main)
	if err != nil {
		return err
	}
	related, err := b.related(main)
	if err != nil {
		return err
	}
	if err := b.readShared(related); err != nil {
		return err
	}
	taken := map[string]bool{}
	for _, entry := range sheets {
		r, ok := related.byID[entry.id]
		if entry.id == "" && entry.hidden || ok && r.kind != "worksheet" {
			continue // a module of macros, or a chart
		} else if !ok || taken[r.part] {
			return fmt.Errorf("sheet %.40q has no part of its own", entry.name)
		}
		taken[r.part] = true
		if err := b.readSheet(r.part, grid.NewSheet(entry.name, entry.hidden, budget), emit); err != nil {
			return fmt.Errorf("sheet %.40q: %w", entry.name, err)
		}
	}
	return nil
}

func (b *workbook) mainPart() (string, error) {
	roots, _ := b.related("/") // with none, the usual name will do
	main := cmp.Or(roots.byKind["officeDocument"], "/xl/workbook.xml")
	switch {
	case strings.HasSuffix(main, ".bin"):
		return "", refusal.Format("a binary xlsb workbook", refusal.SaveAs)
	case strings.HasPrefix(main, "/word/"):
		return "", refusal.Word
	case strings.HasPrefix(main, "/ppt/"), !b.parts.Has(main) && !b.parts.Has("/xl/workbook.xml"):
		return "", refusal.Format("a zip file, but not an xlsx workbook or an ods one", "unpack it, or "+refusal.SaveAs)
	case !b.parts.Has(main):
		return "/xl/workbook.xml", nil
	}
	return main, nil
}

type sheetEntry struct {
	name, id string
	hidden   bool
}

func (b *workbook) readContents(main string) (sheets []sheetEntry, err error) {
	err = b.parts.Walk(main, "workbook", func(s *xmlscan.Scanner, e xmlscan.Element) error {
		switch e.Name {
		case "workbookPr":
			b.epoch = numfmt.Epoch(e.Is("date1904"))
		case "calcPr":
			b.uncalculated = e.Is("fullCalcOnLoad")
		case "sheets":
			return s.Each("sheet", func(e xmlscan.Element) error {
				hidden := e.Has("state", "hidden") || e.Has("state", "veryHidden")
				sheets = append(sheets, sheetEntry{e.Attr("name"), e.Attr("id"), hidden})
				return b.budget.Keep(e.Attr("name"))
			})
		}
		return nil
	})
	return sheets, err
}

// readShared reads the styles and the strings. Either may be missing; a cell that needs a string will say so.
func (b *workbook) readShared(related relations) error {
	if part := cmp.Or(related.byKind["styles"], "/xl/styles.xml"); b.parts.Has(part) {
		if err := b.readStyles(part); err != nil {
			return err
		}
	}
	part := cmp.Or(related.byKind["sharedStrings"], "/xl/sharedStrings.xml")
	if !b.parts.Has(part) {
		return nil
	}
	return b.parts.Walk(part, "sst", func(s *xmlscan.Scanner, e xmlscan.Element) error {
		if e.Name != "si" {
			return nil
		}
		text, err := b.readText(s)
		b.strings = append(b.strings, text)
		return cmp.Or(err, b.budget.Keep(""))
	})
}

// relations are the parts that one part refers to.
type relations struct {
	byID   map[string]relation
	byKind map[string]string
}

type relation struct{ kind, part string }

func (b *workbook) related(part string) (relations, error) {
	all := relations{map[string]relation{}, map[string]string{}}
	dir, base := path.Split(part)
	err := b.parts.Walk(dir+"_rels/"+base+".rels", "Relationships", func(_ *xmlscan.Scanner, e xmlscan.Element) error {
		target := e.Attr("Target")
		if !strings.HasPrefix(target, "/") {
			target = dir + target
		}
		r := relation{path.Base(e.Attr("Type")), archive.Key(target)}
		all.byID[e.Attr("Id")], all.byKind[r.kind] = r, r.part
		return b.budget.Keep(target)
	})
	return all, err
}
