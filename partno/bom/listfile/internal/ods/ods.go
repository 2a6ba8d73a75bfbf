// Package ods reads OpenDocument spreadsheets, packed or flat. They store each cell's text as it is shown.
package ods

import (
	"cmp"
	"io"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/archive"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/limit"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/refusal"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

type document struct {
	budget *limit.Budget
	emit   grid.Emit
	styles map[styleName]style
}

const manifest = "META-INF/manifest.xml"

// Is reports whether a zip file is an OpenDocument.
func Is(parts *archive.Archive) bool { return parts.Has(manifest) }

// Read gives the rows of every sheet.
func Read(parts *archive.Archive, budget *limit.Budget, emit grid.Emit) error {
	d := &document{budget: budget, emit: emit, styles: map[styleName]style{}}
	err := parts.Read(manifest, "manifest", refusePassword)
	if err == nil && parts.Has("styles.xml") {
		err = parts.Read("styles.xml", "document-styles", d.readNamedStyles)
	}
	if err != nil {
		return err
	}
	return parts.Read("content.xml", "document-content", d.read)
}

// ReadFlat reads a document that is one XML text.
func ReadFlat(text io.Reader, budget *limit.Budget, emit grid.Emit) error {
	d := &document{budget: budget, emit: emit, styles: map[styleName]style{}}
	return xmlscan.Read(text, "document", budget, d.read)
}

func refusePassword(manifest xmlscan.Element) error {
	for file := range manifest.Children {
		for range file.Each("encryption-data") {
			return refusal.Password
		}
	}
	return nil
}

// readNamedStyles leaves out the part's automatic styles, which are for page headers and reuse the sheets' names.
func (d *document) readNamedStyles(root xmlscan.Element) error {
	for e := range root.Each("styles/style") {
		d.readStyle(e)
	}
	return nil
}

func (d *document) read(root xmlscan.Element) error {
	for e := range root.Children {
		switch e.Name {
		case "styles", "automatic-styles":
			for e := range e.Each("style") {
				d.readStyle(e)
			}
		case "body":
			if err := d.readBody(e); err != nil {
				return err
			}
		}
	}
	return nil
}

func (d *document) readBody(body xmlscan.Element) error {
	for e := range body.Children {
		if e.Name != "spreadsheet" {
			return refusal.Format("an OpenDocument, but not a spreadsheet", "paste its table into one")
		}
		for table := range e.Each("table") {
			name, hidden := cmp.Or(table.Attr("name"), "Sheet"), d.style("table", table.Attr("style-name")).hidden
			s := sheet{document: d, cells: grid.NewSheet(name, hidden, d.budget)}
			s.readGroup(table, 0)
			if err := s.cells.Finish(table.Err(), d.emit); err != nil {
				return err
			}
		}
	}
	return nil
}
