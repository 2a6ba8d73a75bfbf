package selection

import (
	"fmt"

	"github.com/camdrive/camdrive/partno"
)

// orderIndexer fills in as much of the code as the duty decides. For a cam that
// is made to order that is the model alone.
func (j *indexJob) orderIndexer(s *sheet, x *indexer, angleDeg int, standard bool) {
	code, hasFields := partno.MustParse(x.Model).(partno.Indexer)
	switch {
	case !hasFields:
		s.buyModel(1, x.Model, "indexer; state stops, cam angle and law with the order")
	case standard:
		code.Stops, code.AngleDeg, code.Type = j.stops, angleDeg, "S"
		s.buy(1, code, fmt.Sprintf("indexer with %s; add faces, shaft, attitude and lead", counted(j.timingIn(x.series).Dwells, "dwell")))
	default:
		s.buy(1, code, "indexer with a cam made to order")
	}
}
