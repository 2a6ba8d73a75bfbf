// Package ods reads OpenDocument spreadsheets, packed or flat. They store each cell's text as it is shown.
package ods

import (
	"cmp"
	"fmt"
	"io"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/archive"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

type document struct {
	*xmlscan.Scanner
	budget *limit.Budget
	emit   grid.Emit
	styles map[styleName]style
}

// Is reports whether a zip file is an OpenDocument.
func Is(parts *archive.Archive) bool { return parts.Has("META-INF/manifest.xml") }

// Read gives the rows of every sheet.
func Read(parts *archive.Archive, budget *limit.Budget, emit grid.Emit) error {
	d := &document{budget: budget, emit: emit, styles: map[styleName]style{}}
	err := parts.Walk("META-INF/manifest.xml", "manifest", func(s *xmlscan.Scanner, _ xmlscan.Element) error {
		return s.Each("encryption-data", func(xmlscan.Element) error { return refusal.Password })
	})
	if err == nil && parts.Has("styles.xml") {
		err = parts.Walk("styles.xml", "document-styles", func(s *xmlscan.Scanner, e xmlscan.Element) error {
			if e.Name != "styles" { // its automatic styles are for page headers, and reuse the sheets' names
				return nil
			}
			return d.readPart(s, e)
		})
	}
	if err != nil {
		return err
	}
	return parts.Walk("content.xml", "document-content", d.readPart)
}

// ReadFlat reads a document that is one XML text.
func ReadFlat(text io.Reader, budget *limit.Budget, emit grid.Emit) error {
	d := &document{budget: budget, emit: emit, styles: map[styleName]style{}}
	s := xmlscan.New(text, budget)
	return s.Each("document", func(xmlscan.Element) error {
		return s.Children(func(e xmlscan.Element) error { return d.readPart(s, e) })
	})
}

func (d *document) readPart(s *xmlscan.Scanner, e xmlscan.Element) error {
	switch d.Scanner = s; e.Name {
	case "styles", "automatic-styles":
		return d.Each("style", d.readStyle)
	case "body":
		return d.Children(func(e xmlscan.Element) error {
			if e.Name != "spreadsheet" {
				return refusal.Format("an OpenDocument, but not a spreadsheet", "paste its table into one")
			}
			return d.Each("table", d.readSheet)
		})
	}
	return nil
}

func (d *document) readSheet(e xmlscan.Element) error {
	name, hidden := cmp.Or(e.Attr("name"), "Sheet"), d.style("table", e.Attr("style-name")).hidden
	s := sheet{document: d, cells: grid.NewSheet(name, hidden, d.budget)}
	err := s.readGroup(grid.RowLook{})
	if err == nil {
		err = s.cells.Emit(d.emit)
	}
	if err != nil {
		return fmt.Errorf("sheet %.40q: %w", name, err)
	}
	return nil
}
