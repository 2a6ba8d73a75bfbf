package selection

import (
	"cmp"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

// RollerOptions are the optional fields that racks and rings share.
type RollerOptions struct {
	LifeH float64 `json:"life_h,omitzero" doc:"least life, in hours of motion"`
	// The allowable mounting lowers capacity and life, and adds backlash.
	Mounting catalog.Mounting `json:"mounting,omitzero" oneof:"recommended allowable" doc:"precision of installation at Kamo and RAS; by default recommended"`
	// Only Kamo's pinions come in fluorine-black-chrome, which then goes with a
	// black-chrome rack or ring, and blackened, which goes with a bare one.
	Finish       string `json:"finish,omitzero" oneof:"none black-chrome silver-chrome fluorine-black-chrome blackened" doc:"of the pinion and its rack or ring; by default each vendor's standard"`
	Grade        string `json:"grade,omitzero" oneof:"standard premium" doc:"at Kamo and RAS; by default standard"`
	PinionFixing string `json:"pinion_fixing,omitzero" oneof:"bolts key shrink" doc:"how a Sejin pinion is held; by default bolts, or the key if there is a keyway"`
	Keyway       bool   `json:"keyway,omitzero" doc:"the pinion's shaft has a keyway"`
	DryRunning   bool   `json:"dry_running,omitzero" doc:"the teeth get no lubricant"`
	Drive        Drive  `json:"drive,omitzero" doc:"the motor and gearbox of one pinion"`
}

func (o *RollerOptions) mountingFactor() float64 {
	factor, _ := cmp.Or(o.Mounting, catalog.RecommendedMounting).LifeFactor()
	return factor
}

func (o *RollerOptions) grade() catalog.Grade {
	if o.Grade == "premium" {
		return catalog.PremiumGrade
	}
	return catalog.StandardGrade
}

// finishWords tells each finish by how the catalogs' names for it begin.
var finishWords = map[string]string{
	"none": "no ", "black-chrome": "black ", "silver-chrome": "silver ", "fluorine-black-chrome": "fluorine ",
	"blackened": "blackened",
}

// mateFinish is the finish of the rack or ring.
func (o *RollerOptions) mateFinish() string {
	switch o.Finish {
	case "fluorine-black-chrome":
		return "black-chrome"
	case "blackened":
		return "none"
	}
	return o.Finish
}

// finishOf returns the wanted finish among those offered, or else the standard
// one and false.
func finishOf(wanted string, offered []catalog.Finish) (catalog.Finish, bool) {
	var standard catalog.Finish
	for _, f := range offered {
		if wanted != "" && strings.HasPrefix(f.Name, finishWords[wanted]) {
			return f, true
		}
		if f.Standard {
			standard = f
		}
	}
	return standard, wanted == ""
}

// checkFinish is given the finishes of each part; an empty list leaves it open.
func (j *rollerJob) checkFinish(r *Result, pinion, mate []catalog.Finish) {
	if j.Finish == "" {
		return
	}
	ofPinion, pinionHasIt := finishOf(j.Finish, pinion)
	ofMate, mateHasIt := finishOf(j.mateFinish(), mate)
	notOffered := !pinionHasIt && len(pinion) > 0 || !mateHasIt && len(mate) > 0
	codeHasOther := differs(j.named.pinion.Finish, ofPinion.Digit) ||
		differs(cmp.Or(j.named.rack.Finish, j.named.ring.Finish), ofMate.Digit)
	fails := notOffered || codeHasOther
	r.failIf(fails, checkFinish)
	r.unratedIf(!fails && (!pinionHasIt || !mateHasIt), checkFinish)
}
