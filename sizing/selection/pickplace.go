package selection

import (
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
)

// PickPlace is the timing of a cam-driven pick-and-place unit. Give TravelMM
// for a straight move, judged against Otsuka's series OPL, or SwingDeg for a
// swing, judged against OPO.
type PickPlace struct {
	Note         string  `json:"note,omitzero"` // free text
	CycleS       float64 `json:"cycle_s"`       // one turn of the cam
	TravelMM     float64 `json:"travel_mm,omitzero"`
	SwingDeg     float64 `json:"swing_deg,omitzero"`
	TravelCamDeg float64 `json:"travel_cam_deg" max:"360"` // for the quickest travel or swing
	LiftMM       float64 `json:"lift_mm"`
	LiftCamDeg   float64 `json:"lift_cam_deg" max:"180"` // for the quickest lift or descent
}

// Kind returns "pick-place".
func (PickPlace) Kind() Kind { return "pick-place" }

func (d PickPlace) conflicts() error {
	// Swings are not held to this, since Otsuka lists some that take 270°.
	if d.TravelMM > 0 && d.TravelCamDeg > 180 {
		return &InputError{"travel_cam_deg", d.TravelCamDeg, "at most 180, so that the way back fits in the turn"}
	}
	return exactlyOne("travel_mm", d.TravelMM, "swing_deg", d.SwingDeg)
}

// move is a stroke in millimetres or degrees, and the least cam angle for it.
type move struct{ stroke, minCamDeg float64 }

// pickPlaceUnit has its tables in one form, longest move first.
type pickPlaceUnit struct {
	otsuka.PickPlace
	travels, lifts []move
}

var pickPlaceUnits = sync.OnceValue(func() (all []pickPlaceUnit) {
	for _, p := range otsuka.PickPlaces() {
		unit := pickPlaceUnit{PickPlace: p}
		for _, t := range p.Travels {
			unit.travels = append(unit.travels, move{t.StrokeMM, t.MinCamAngleDeg})
		}
		for _, t := range p.Swings {
			unit.travels = append(unit.travels, move{t.SwingDeg, t.MinCamAngleDeg})
		}
		for _, t := range p.Lifts {
			unit.lifts = append(unit.lifts, move{t.StrokeMM, t.MinCamAngleDeg})
		}
		all = append(all, unit)
	}
	return all
})

func (d PickPlace) judge(r *Result) error {
	series, travelCheck, travel := "OPL", checkTravel, d.TravelMM
	if d.SwingDeg > 0 {
		series, travelCheck, travel = "OPO", checkSwing, d.SwingDeg
	}
	r.explain = d.explain
	r.reserve(len(pickPlaceUnits()), 5)
	for row, unit := range pickPlaceUnits() {
		if unit.Series != series {
			continue
		}
		r.checkMove(travelCheck, checkMinTravelAngle, unit.travels, travel, d.TravelCamDeg)
		r.checkMove(checkLift, checkMinLiftAngle, unit.lifts, d.LiftMM, d.LiftCamDeg)
		r.check(checkMinCycle, unit.CycleTimeS, d.CycleS)
		r.add(Candidate{Vendor: catalog.Otsuka, Series: series, Model: unit.Model, explain: explainPickPlace, row: row})
	}
	return nil
}

// checkMove checks a stroke, and its cam angle against the first listed stroke
// at or above it.
func (r *Result) checkMove(strokeCheck, angleCheck string, table []move, stroke, camDeg float64) {
	r.check(strokeCheck, stroke, table[0].stroke)
	var least float64
	for _, m := range table {
		if stroke <= m.stroke*roundOff {
			least = m.minCamDeg
		}
	}
	r.checkGiven(angleCheck, least, catalog.Known(camDeg))
}

func (d PickPlace) explain(s *sheet) {
	s.step("camshaft_rpm", "Camshaft speed", 60/d.CycleS, "N = 60/tc", "60/#", d.CycleS)
	s.step("travel_s", "Time of the travel", d.CycleS*d.TravelCamDeg/360, "tc·θtravel/360", "# × #/360", d.CycleS, d.TravelCamDeg)
	s.step("lift_s", "Time of the lift", d.CycleS*d.LiftCamDeg/360, "tc·θlift/360", "# × #/360", d.CycleS, d.LiftCamDeg)
	if total := 2*d.TravelCamDeg + 4*d.LiftCamDeg; total > 360 {
		s.note("Two travels and four lifts take %s° of cam: they must overlap, or the cycle must have fewer moves.", num(total))
	}
	s.note("The catalog gives no payloads, so only strokes and timing are checked: have Otsuka confirm the load.")
}

func explainPickPlace(row int, s *sheet) {
	unit := pickPlaceUnits()[row]
	s.source = "Otsuka, data of " + unit.Model
	s.given("friction_torque_nm", "Input torque with no load", "", unit.FrictionTorqueNm)
	s.citeIf(unit.Model == "OPO-55", "otsuka-opo-names")
	s.given("mass_kg", "Mass", "", unit.MassKg)
	s.note("Its cams are cut to order: send the timing chart with the code.")
	s.buyModel(1, unit.Model, "pick-and-place unit")
}
