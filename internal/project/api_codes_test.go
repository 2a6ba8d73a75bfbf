package project

import (
	"github.com/camdrive/camdrive/partno"
)

var codesAPI = surface{
	functions: []any{
		partno.Check, partno.Choices, partno.Equivalents, partno.ForVendor, partno.Parse, partno.WithoutSuggestions,
	},
	typesWithMethods: []any{
		new(partno.AnyCode), new(partno.BarrelIndexer), new(partno.ClutchBox), new(partno.Coupling),
		new(partno.Indexer),
		new(partno.IndexerReducer), new(partno.ParseError), new(partno.PickPlace), new(partno.RackJig),
		new(partno.RackSet),
		new(partno.Reading), new(partno.Reducer), new(partno.Report), new(partno.RingJig), new(partno.RingSet),
		new(partno.RollerPinion), new(partno.RollerRack), new(partno.RollerRing), new(partno.SejinModel),
		new(partno.SejinPinion), new(partno.SejinRack), new(partno.SejinRing), new(partno.ToolChanger),
		new(partno.TorqueLimiter), new(partno.TurningBox), new(partno.Untabulated), new(partno.Problem),
		new(partno.Equivalent), new(partno.ValidCode), new(partno.CheckError), new(partno.Status),
	},
}
