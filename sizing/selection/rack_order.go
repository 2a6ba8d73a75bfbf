package selection

import "github.com/camdrive/camdrive/partno"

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

func (o RollerOptions) orderSejinRack(s *sheet, rack *sejinRack, plan rackPlan) {
	o.orderSejinPinion(s, rack.Size)
	for _, r := range plan {
		s.buy(r.count, partno.SejinRack{Size: rack.Size, Material: "S", LengthMM: r.lengthMM}, "rack")
	}
	if plan.pieces() > 1 {
		s.note("Ask Sejin for its joining jig, which has no order code.")
	}
}
