package ods

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/partno/bom/listfile/internal/xmlscan"
)

type styleName struct{ family, name string }

// style has what it sets itself. The rest comes from its parent.
type style struct {
	parent     string
	setsStrike bool
	struck     bool
	raised     bool
	hidden     bool // of a sheet
	indent     uint8
	mayStrike  bool // it takes on a struck style under some condition
}

// raisedPosition matches "super 58%" and "33% 58%".
var raisedPosition = regexp.MustCompile(`^(super|[1-9])`)

// maxParents ends a chain that runs in a circle.
const maxParents = 16

func (d *document) readStyle(e xmlscan.Element) {
	s := style{parent: e.Attr("parent-style-name")}
	for e := range e.Children {
		switch e.Name {
		case "text-properties":
			if line := cmp.Or(e.Attr("text-line-through-style"), e.Attr("text-line-through-type")); line != "" {
				s.setsStrike, s.struck = true, line != "none"
			}
			s.raised = raisedPosition.MatchString(e.Attr("text-position"))
		case "table-properties":
			s.hidden = e.Has("display", "false")
		case "paragraph-properties":
			s.indent = indentOf(e.Attr("margin-left"))
		case "map":
			s.mayStrike = s.mayStrike || d.strikes(e.Attr("apply-style-name"))
		}
	}
	for _, name := range []string{e.Attr("name"), e.Attr("display-name")} { // conditions go by the second
		if name != "" {
			d.styles[styleName{e.Attr("family"), name}] = s
		}
	}
	d.budget.Style("")
}

// indentOf turns a margin into Excel's steps, which are about 10 points.
func indentOf(margin string) uint8 {
	size := strings.TrimRight(margin, "cimnpt")
	length, _ := strconv.ParseFloat(size, 64)
	if unit, ok := units.Named(margin[len(size):], units.Length); ok {
		length = unit.Convert(length, units.MM) * 72 / 25.4
	}
	return uint8(max(0, min(math.Round(length/10), 15)))
}

func (d *document) style(family, name string) style {
	s := d.styles[styleName{family, name}]
	for i := 0; i < maxParents && !s.setsStrike && s.parent != ""; i++ {
		parent := d.styles[styleName{family, s.parent}]
		s.parent, s.setsStrike, s.struck = parent.parent, parent.setsStrike, parent.struck
	}
	return s
}

func (d *document) strikes(cellStyle string) bool { return d.style("table-cell", cellStyle).struck }
