package selection

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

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
