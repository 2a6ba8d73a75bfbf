package project

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/partno/bom/listfile"
)

var listsAPI = surface{
	functions: []any{
		partno.Find, bom.Check, bom.ColumnLetter, listfile.NewCopy, listfile.WriteOrder,
	},
	typesWithMethods: []any{&bom.Total{}, &bom.Result{}, &bom.Layout{}, &bom.Finding{}, &listfile.Copy{}},
	good: []any{
		bom.OrderLine{Vendor: catalog.Otsuka, Code: "TGX50-M", Quantity: 2},
		bom.Result{Totals: []bom.Total{{Code: partno.MustParse("TGX50-M"), Vendors: []catalog.Vendor{catalog.Otsuka}, Quantity: 2}}},
	},
	notStored: []string{"listfile.Copy"},
}
