package project

import (
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/datasheet"
	"github.com/camdrive/camdrive/partno/drilling"
)

var sheetsAPI = surface{
	functions: []any{partno.DataSheets, drilling.For},
	typesWithMethods: []any{
		new(datasheet.Sheet), new(datasheet.Figure), new(datasheet.Block), new(drilling.Plan), new(drilling.Arc),
	},
	good: goodSheets(),
}

func goodSheets() []any {
	sheets, _ := partno.DataSheets("NEF45W")
	plan, _ := drilling.For("CRA2010A-1AY-L300", partno.ForVendor("kamo"))
	return []any{sheets[0], sheets[0].Figures[0], sheets[0].Blocks()[0], plan, plan.Arcs[0]}
}
