package selection

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
)

// mostInOneCode is the largest count that a rack's code takes.
const mostInOneCode = 999

func (j *rackJob) orderRollerRack(s *sheet, rack *rollerRack, plan rackPlan) {
	finish, _ := finishOf(j.mateFinish(), rack.Finishes)
	code, options := modelCode[partno.RollerRack](rack.Model), ", "+finish.Name
	code.Finish, code.Grade, code.Holes = finish.Digit, j.grade(), "F"
	if j.bottomTaps && rack.BottomTaps {
		code.Holes, options = "Y", options+", bottom taps"
	}
	j.orderRollerPinion(s, &rack.pinion)
	// Kamo's code holds a whole run; RAS's has one length and no count.
	if n := plan.pieces(); rack.Vendor == catalog.Kamo && n > 1 && n <= mostInOneCode {
		for i, r := range plan {
			code.Pieces[i] = partno.Piece{LengthMM: r.lengthMM, Count: r.count}
		}
		s.buy(int(j.pinions), code, counted(n, "rack")+options)
	} else {
		for _, r := range plan {
			code.Pieces[0].LengthMM = r.lengthMM
			s.buy(r.count*int(j.pinions), code, "rack"+options)
		}
	}
	if plan.pieces() > 1 {
		s.citeIf(rack.Vendor == catalog.RAS, "ras-rack-counts")
		s.buyModel(1, rack.Jig, "joining jig")
	}
}

func (j *rackJob) orderSejinRack(s *sheet, rack *sejinRack, plan rackPlan) {
	j.orderSejinPinion(s, rack.Size)
	for _, r := range plan {
		s.buy(r.count*int(j.pinions), partno.SejinRack{Size: rack.Size, Material: "S", LengthMM: r.lengthMM}, "rack")
	}
	if plan.pieces() > 1 {
		s.cite("sejin-cut-ends")
		s.orderNote("Ask Sejin for its joining jig, which has no order code.")
	}
}
