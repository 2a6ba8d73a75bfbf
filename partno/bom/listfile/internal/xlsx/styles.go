package xlsx

import (
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/numfmt"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

// at returns the zero value for an index that the list lacks, as a spreadsheet takes the plain look.
func at[T any](list []T, i int) (item T) {
	if i >= 0 && i < len(list) {
		return list[i]
	}
	return item
}

func (b *workbook) readStyles(styleSheet xmlscan.Element) error {
	type cellStyle struct{ format, font, indent int }
	var (
		cells       []cellStyle
		fontStrikes []bool
		formats     = numfmt.Table{}
	)
	for list := range styleSheet.Children {
		for e := range list.Children {
			switch list.Name + "/" + e.Name {
			case "numFmts/numFmt":
				formats[e.Int("numFmtId", -1)] = numfmt.Parse(e.Attr("formatCode"))
				b.budget.Style(e.Attr("formatCode"))
			case "fonts/font":
				fontStrikes = append(fontStrikes, hasOn(e, "strike"))
			case "dxfs/dxf":
				b.conditionStrikes = append(b.conditionStrikes, hasOn(e, "font/strike"))
			case "cellXfs/xf":
				c := cellStyle{format: e.Int("numFmtId", 0), font: e.Int("fontId", 0)}
				for e := range e.Each("alignment") {
					c.indent = e.Int("indent", 0)
				}
				cells = append(cells, c)
				b.budget.Style("")
			}
		}
	}
	// Only now, since the lists may come in any order.
	for _, c := range cells {
		style := grid.Style{Format: formats.Get(c.format), Struck: at(fontStrikes, c.font), Indent: uint8(c.indent)}
		b.styles = append(b.styles, style)
	}
	return nil
}

// hasOn reports whether the switch at a path below e is there, and is on.
func hasOn(e xmlscan.Element, path string) (on bool) {
	for e := range e.Each(path) {
		on = isOn(e)
	}
	return on
}

// isOn reads a font's switch, which is on if it has no value.
func isOn(e xmlscan.Element) bool { return e.Attr("val") == "" || e.Is("val") }
