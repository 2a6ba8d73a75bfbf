package xlsx

import (
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/grid"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/numfmt"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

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
		struck := grid.At(fontStrikes, c.font)
		b.styles = append(b.styles, grid.Style{Format: formats.Get(c.format), Struck: struck, Indent: uint8(c.indent)})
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
