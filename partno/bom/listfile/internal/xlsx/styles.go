package xlsx

import (
	"cmp"

	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/numfmt"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

type styles struct {
	cells            []grid.Style
	conditionStrikes []bool // for each look that a conditional format can give
}

// at returns the zero value for an index that the list lacks, as a spreadsheet takes the plain look.
func at[T any](list []T, i int) (item T) {
	if i >= 0 && i < len(list) {
		return list[i]
	}
	return item
}

func (b *workbook) readStyles(part string) error {
	type cellStyle struct{ format, font, indent int }
	var (
		cells       []cellStyle
		fontStrikes []bool
		formats     = numfmt.Table{}
	)
	err := b.parts.Walk(part, "styleSheet", func(s *xmlscan.Scanner, e xmlscan.Element) error {
		readStrikes := func(into *[]bool, item, path string) error {
			return s.Each(item, func(xmlscan.Element) error {
				*into = append(*into, false)
				return s.Each(path, func(e xmlscan.Element) error {
					(*into)[len(*into)-1] = isOn(e)
					return nil
				})
			})
		}
		switch e.Name {
		case "numFmts":
			return s.Each("numFmt", func(e xmlscan.Element) error {
				formats[e.Int("numFmtId", -1)] = numfmt.Parse(e.Attr("formatCode"))
				return b.budget.Format(e.Attr("formatCode"))
			})
		case "fonts":
			return readStrikes(&fontStrikes, "font", "strike")
		case "dxfs":
			return readStrikes(&b.styles.conditionStrikes, "dxf", "font/strike")
		case "cellXfs":
			return s.Each("xf", func(e xmlscan.Element) error {
				cells = append(cells, cellStyle{format: e.Int("numFmtId", 0), font: e.Int("fontId", 0)})
				return cmp.Or(b.budget.Format(""), s.Each("alignment", func(e xmlscan.Element) error {
					cells[len(cells)-1].indent = e.Int("indent", 0)
					return nil
				}))
			})
		}
		return nil
	})
	// Only now, since the lists may come in any order.
	for _, c := range cells {
		style := grid.Style{Format: formats.Get(c.format), Struck: at(fontStrikes, c.font), Indent: uint8(c.indent)}
		b.styles.cells = append(b.styles.cells, style)
	}
	return err
}

// isOn reads a font's switch, which is on if it has no value.
func isOn(e xmlscan.Element) bool { return e.Attr("val") == "" || e.Is("val") }
