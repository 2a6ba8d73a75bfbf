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
	sheets  []sheetEntry
	strings []grid.Text
	styles  []grid.Style
	epoch   numfmt.Epoch
	// conditionStrikes has an entry for each look that a conditional format can give.
	conditionStrikes []bool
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
	if err := parts.Read(main, "workbook", b.readContents); err != nil {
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
	for _, entry := range b.sheets {
		r, ok := related.byID[entry.id]
		if entry.id == "" && entry.hidden || ok && r.kind != "worksheet" {
			continue // a module of macros, or a chart
		} else if !ok || taken[r.part] {
			return fmt.Errorf("sheet %.40q has no part of its own", entry.name)
		}
		taken[r.part] = true
		s := sheet{workbook: b, cells: grid.NewSheet(entry.name, entry.hidden, budget)}
		if err := s.cells.Finish(parts.Read(r.part, "worksheet", s.read), emit); err != nil {
			return err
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

func (b *workbook) readContents(contents xmlscan.Element) error {
	for e := range contents.Children {
		switch e.Name {
		case "workbookPr":
			b.epoch = numfmt.Epoch(e.Is("date1904"))
		case "calcPr":
			b.uncalculated = e.Is("fullCalcOnLoad")
		case "sheets":
			for e := range e.Each("sheet") {
				hidden := e.Has("state", "hidden") || e.Has("state", "veryHidden")
				b.sheets = append(b.sheets, sheetEntry{e.Attr("name"), e.Attr("id"), hidden})
				b.budget.Text(e.Attr("name"))
			}
		}
	}
	return nil
}

// readShared reads the styles and the strings. Either may be missing; a cell that needs a string will say so.
func (b *workbook) readShared(related relations) (err error) {
	if part := cmp.Or(related.byKind["styles"], "/xl/styles.xml"); b.parts.Has(part) {
		err = b.parts.Read(part, "styleSheet", b.readStyles)
	}
	if part := cmp.Or(related.byKind["sharedStrings"], "/xl/sharedStrings.xml"); err == nil && b.parts.Has(part) {
		err = b.parts.Read(part, "sst", b.readStrings)
	}
	return err
}

func (b *workbook) readStrings(table xmlscan.Element) error {
	for e := range table.Each("si") {
		b.strings = append(b.strings, b.readText(e))
		b.budget.Item()
	}
	return nil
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
	err := b.parts.Read(dir+"_rels/"+base+".rels", "Relationships", func(list xmlscan.Element) error {
		for e := range list.Children {
			target := e.Attr("Target")
			if !strings.HasPrefix(target, "/") {
				target = dir + target
			}
			r := relation{path.Base(e.Attr("Type")), archive.Key(target)}
			all.byID[e.Attr("Id")], all.byKind[r.kind] = r, r.part
			b.budget.Text(target)
		}
		return nil
	})
	return all, err
}
