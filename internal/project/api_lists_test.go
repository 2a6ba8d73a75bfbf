package project

import (
	"github.com/camdrive/camdrive/partno/bom"
)

var listsAPI = surface{
	functions: []any{
		bom.Check, bom.ColumnLetter,
	},
	typesWithMethods: []any{},
}
