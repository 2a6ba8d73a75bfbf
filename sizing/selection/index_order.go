package selection

import (
	"fmt"

	"github.com/camdrive/camdrive/partno"
)

// orderIndexer fills in as much of the code as the duty decides. For a cam that
// is made to order that is the model alone.
func (j *indexJob) orderIndexer(s *sheet, u indexUnit) {
	code, hasFields := partno.MustParse(u.Model).(partno.Indexer)
	switch {
	case !hasFields:
		s.buyModel(1, u.Model, "indexer; state stops, cam angle and law with the order")
	case u.cam.standardAngle && u.cam.standardLaw:
		code.Stops, code.AngleDeg, code.Type = j.stops, j.codeAngleDeg(), "S"
		s.buy(1, code, fmt.Sprintf("indexer with %s; add faces, shaft, attitude and lead", counted(u.cam.Dwells, "dwell")))
	default:
		s.buy(1, code, "indexer with a cam made to order")
	}
}
