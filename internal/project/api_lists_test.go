package project

import (
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
)

var listsAPI = surface{
	functions: []any{
		partno.Find, bom.Check, bom.ColumnLetter,
	},
	typesWithMethods: []any{&bom.Total{}, &bom.Result{}, &bom.Layout{}, &bom.Finding{}},
}
