package selection

import (
	"cmp"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/partno"
)

// The items name each finish, since one digit means different things at Kamo and RAS.
func (o RollerOptions) orderRollerPinion(s *sheet, p *catalog.RollerPinion) {
	finish, _ := o.finishOf(p.Finishes)
	code := modelCode[partno.RollerPinion](p.Model)
	code.Finish, code.Grade = finish.Digit, o.grade()
	s.buy(1, code, "pinion, "+finish.Name)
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
