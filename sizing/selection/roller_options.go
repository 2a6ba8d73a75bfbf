package selection

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno"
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

// checkRollerOptions judges what the duty asks of a Kamo or RAS part besides strength.
func (j *rollerJob) checkRollerOptions(r *Result, p *catalog.RollerPinion, mate []catalog.Finish) {
	j.checkFinish(r, p.Finishes, mate)
	r.failIf(j.Grade == "premium" && j.gradeJudged() != catalog.PremiumGrade, checkGrade)
	r.unratedIf(j.Keyway && p.Vendor != catalog.Kamo, checkKeyway)
	r.unratedIf(j.DryRunning, checkDryRunning)
}

// keywayShare is the share of a pinion's ratings that holds on the duty's shaft.
func (o *RollerOptions) keywayShare(p *catalog.RollerPinion) float64 {
	if o.Keyway && p.Vendor == catalog.Kamo && clampsShaft()[p.Frame] {
		return kamo.KeywayFactor
	}
	return 1
}

// clampsShaft tells, by frame, the Kamo pinions that do not bolt to a flange.
var clampsShaft = sync.OnceValue(func() map[int]bool {
	clamps := map[int]bool{}
	for _, m := range kamo.PinionMountings() {
		clamps[m.Frame] = m.ShaftClamp
	}
	return clamps
})

// sejinFixing has a fixing's letter in a shape code, and its material.
type sejinFixing struct{ letter, material, item string }

func (o *RollerOptions) sejinFixing() sejinFixing {
	switch {
	case o.PinionFixing == "key", o.PinionFixing == "" && o.Keyway:
		return sejinFixing{"K", "S", "pinion, steel, keyed"}
	case o.PinionFixing == "shrink":
		return sejinFixing{"S", "S", "pinion, steel, shrink-fitted"}
	}
	return sejinFixing{"B", "A", "pinion, aluminium, bolt-clamped"}
}

// sejinShape takes the first listed shape with the wanted fixing, which is the
// standard one where there is one.
func (o *RollerOptions) sejinShape(size int) (code string, offered bool) {
	shapes, letter := sejinShapes(), o.sejinFixing().letter
	i := slices.IndexFunc(shapes,
		func(s sejin.Shape) bool { return s.Size == size && strings.HasPrefix(s.Code, letter) })
	if i < 0 {
		return "", false
	}
	return shapes[i].Code, true
}

func (j *rollerJob) checkSejinOptions(r *Result, size int) {
	j.checkFinish(r, nil, nil)
	if j.PinionFixing == "" && !j.Keyway {
		return
	}
	_, offered := j.sejinShape(size)
	letter, named := j.sejinFixing().letter, j.named.sejinPinion.Shape
	r.failIf(!offered || named != "" && !strings.HasPrefix(named, letter), checkFixing)
	r.unratedIf(j.Keyway && letter == "S", checkKeyway)
}

func (j *rollerJob) sejinPinionKgM2(p *sejin.Pinion) float64 {
	if cmp.Or(j.named.sejinPinion.Material, j.sejinFixing().material) == "A" {
		return p.AluminiumInertiaKgM2
	}
	return p.SteelInertiaKgM2
}

// The items name each finish, since one digit means different things at Kamo and RAS.
func (j *rollerJob) orderRollerPinion(s *sheet, p *catalog.RollerPinion) {
	finish, _ := finishOf(j.Finish, p.Finishes)
	code := modelCode[partno.RollerPinion](p.Model)
	code.Finish, code.Grade = finish.Digit, j.grade()
	s.buy(int(j.pinions), code, "pinion, "+finish.Name)
}

func (j *rollerJob) orderSejinPinion(s *sheet, size int) {
	fixing := j.sejinFixing()
	if shape, offered := j.sejinShape(size); offered {
		s.buy(int(j.pinions), partno.SejinPinion{Size: size, Material: fixing.material, Shape: shape}, fixing.item)
	}
}
