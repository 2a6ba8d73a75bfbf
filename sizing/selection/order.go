package selection

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno"
)

// modelCode returns a catalog's model name as a typed code, ready for its
// options. The tests order every model, so none can fail here.
func modelCode[T partno.Code](model string) T { return partno.MustParse(model).(T) }

// buyModel orders a part whose model name is its whole code.
func (s *sheet) buyModel(quantity int, model, item string) {
	s.buy(quantity, partno.MustParse(model), item)
}

// The items name each finish, since one digit means different things at Kamo and RAS.
func (o RollerOptions) orderRollerPinion(s *sheet, p *catalog.RollerPinion) {
	finish, _ := o.finishOf(p.Finishes)
	code := modelCode[partno.RollerPinion](p.Model)
	code.Finish, code.Grade = finish.Digit, o.grade()
	s.buy(1, code, "pinion, "+finish.Name)
}

func (o RollerOptions) orderRollerRack(s *sheet, rack *rollerRack, plan rackPlan) {
	finish, _ := o.finishOf(rack.Finishes)
	code := modelCode[partno.RollerRack](rack.Model)
	code.Finish, code.Grade, code.Holes = finish.Digit, o.grade(), "F"
	for i, r := range plan {
		code.Pieces[i].LengthMM = r.lengthMM
		if plan.pieces() > 1 {
			code.Pieces[i].Count = r.count
		}
	}
	o.orderRollerPinion(s, &rack.pinion)
	s.buy(1, code, counted(plan.pieces(), "rack")+", "+finish.Name)
	if plan.pieces() > 1 {
		s.buyModel(1, rack.Jig, "joining jig")
	}
}

func (o RollerOptions) orderRollerRing(s *sheet, ring *rollerRing, plan segmentPlan) {
	code, item := modelCode[partno.RollerRing](ring.Model), "ring"
	if ring.Series == "RGD" {
		item = counted(plan.main+plan.end, "segment")
		for i, count := range []int{plan.main, plan.end} {
			if count > 0 {
				code.Segments[i] = partno.Segment{AngleDeg: int(math.Round(ring.Segments[i].AngleDeg)), Count: count}
			}
		}
	}
	if len(ring.Finishes) > 0 {
		finish, _ := o.finishOf(ring.Finishes)
		code.Finish, code.Grade = finish.Digit, o.grade()
		item += ", " + finish.Name
	} else if o.grade() == catalog.PremiumGrade {
		s.note("This ring's code has no grade: ask for the premium grade with the order.")
	}
	o.orderRollerPinion(s, &ring.pinion)
	s.buy(1, code, item)

	jigs := kamo.RingJigs()
	i := slices.IndexFunc(jigs, func(jig kamo.RingJig) bool { return jig.Frame == ring.Frame })
	if ring.Series != "RGD" || plan.joints() == 0 || i < 0 {
		return
	}
	jig := modelCode[partno.RingJig](jigs[i].Model)
	jig.Teeth = ring.Teeth
	if plan.closed {
		s.buy(plan.joints(), jig, "joining jig: a full circle is closed with one on every joint")
	} else {
		s.buy(1, jig, "joining jig")
	}
}

// sejinFixings gives each fixing's letter in a shape code, and its material.
var sejinFixings = map[string]struct {
	letter         byte
	material, item string
}{
	"bolts":  {'B', "A", "pinion, aluminium, bolt-clamped"},
	"key":    {'K', "S", "pinion, steel, keyed"},
	"shrink": {'S', "S", "pinion, steel, shrink-fitted"},
}

// orderSejinPinion takes the first listed shape with the wanted fixing, which is
// the standard one where there is one.
func (o RollerOptions) orderSejinPinion(s *sheet, size int) {
	fixing := sejinFixings[cmp.Or(o.PinionFixing, "bolts")]
	for _, shape := range sejin.Shapes() {
		if shape.Size == size && shape.Code[0] == fixing.letter {
			s.buy(1, partno.SejinPinion{Size: size, Material: fixing.material, Shape: shape.Code}, fixing.item)
			return
		}
	}
}

func (o RollerOptions) orderSejinRack(s *sheet, rack *sejinRack, plan rackPlan) {
	o.orderSejinPinion(s, rack.Size)
	for _, r := range plan {
		s.buy(r.count, partno.SejinRack{Size: rack.Size, Material: "S", LengthMM: r.lengthMM}, "rack")
	}
	if plan.pieces() > 1 {
		s.note("Ask Sejin for its joining jig, which has no order code.")
	}
}

func (o RollerOptions) orderSejinRing(s *sheet, ring *sejinRing) {
	o.orderSejinPinion(s, ring.Size)
	s.buyModel(1, ring.Model, "ring")
}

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

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
