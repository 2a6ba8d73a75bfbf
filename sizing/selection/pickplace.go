package selection

import (
	"slices"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/partno"
)

// PickPlace is the timing of a cam-driven pick-and-place unit. Give TravelMM
// for a straight move, judged against Otsuka's series OPL, or SwingDeg for a
// swing, judged against OPO.
type PickPlace struct {
	Note         string  `json:"note,omitzero" doc:"free text"`
	CycleS       float64 `json:"cycle_s" doc:"time of one turn of the cam"`
	TravelMM     float64 `json:"travel_mm,omitzero" doc:"straight move; or give the swing"`
	SwingDeg     float64 `json:"swing_deg,omitzero" doc:"swing of the arm"`
	TravelCamDeg float64 `json:"travel_cam_deg" max:"360" doc:"cam angle of the quickest travel or swing"`
	LiftMM       float64 `json:"lift_mm" doc:"stroke of the lift"`
	LiftCamDeg   float64 `json:"lift_cam_deg" max:"180" doc:"cam angle of the quickest lift or descent"`
}

// Kind returns "pick-place".
func (PickPlace) Kind() Kind { return "pick-place" }

func (PickPlace) rules() []rule {
	return []rule{
		anyOf("travel_mm", "swing_deg"),
		excludes("travel_mm", "swing_deg"),
	}
}

func (d PickPlace) conflicts() error {
	// A longer swing is no error, since Otsuka lists such angles: it fails its check.
	if d.TravelMM > 0 && d.TravelCamDeg > 180 {
		return &InputError{"travel_cam_deg", d.TravelCamDeg, "at most 180, so that the way back fits in the turn"}
	}
	return nil
}

// move is a stroke in millimetres or degrees, and the least cam angle for it.
type move struct{ stroke, minCamDeg float64 }

// pickPlaceUnit has its tables in one form, longest move first.
type pickPlaceUnit struct {
	otsuka.PickPlace
	travels, lifts []move
}

var pickPlaceUnits = sync.OnceValue(func() (all []pickPlaceUnit) {
	for _, p := range slices.Concat(otsuka.PickPlaces(), otsuka.UnnamedPickPlaces()) {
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

func (d PickPlace) series() string {
	if d.SwingDeg > 0 {
		return "OPO"
	}
	return "OPL"
}

func (d PickPlace) judge(r *Result) error {
	if code, named := r.named.(partno.PickPlace); named && code.Series != d.series() {
		return &PartError{
			r.Part, "is the wrong kind of part for this duty: an OPL serves travel_mm, and an OPO swing_deg",
		}
	}
	explain := d.explainUnit
	r.explain = d.explain
	r.reserve(len(pickPlaceUnits()), 6)
	for row, unit := range pickPlaceUnits() {
		if unit.Series == d.series() && unit.Model != "" && !r.skips(unit.Model) {
			d.checkUnit(r, unit)
			r.add(Candidate{Vendor: catalog.Otsuka, Series: unit.Series, Model: unit.Model, explain: explain, row: row})
		}
	}
	return nil
}

func (d PickPlace) checkUnit(r *Result, unit pickPlaceUnit) {
	if d.SwingDeg > 0 {
		r.checkMove(checkSwing, checkMinTravelAngle, unit.travels, d.SwingDeg, d.TravelCamDeg)
	} else {
		r.checkMove(checkTravel, checkMinTravelAngle, unit.travels, d.TravelMM, d.TravelCamDeg)
	}
	r.checkMove(checkLift, checkMinLiftAngle, unit.lifts, d.LiftMM, d.LiftCamDeg)
	r.check(checkMinCycle, unit.CycleTimeS, d.CycleS)
	r.check(checkRoundTrip, 2*d.TravelCamDeg, 360)
}

// checkMove checks a stroke, and its cam angle against the first listed stroke
// at or above it.
func (r *Result) checkMove(strokeCheck, angleCheck string, table []move, stroke, camDeg float64) {
	r.check(strokeCheck, stroke, table[0].stroke)
	var least float64 // it stays 0 for a stroke past the table, which has failed already
	for _, m := range table {
		if stroke <= m.stroke*roundOff {
			least = m.minCamDeg
		}
	}
	r.checkGiven(angleCheck, least, catalog.Known(camDeg))
}

func (d PickPlace) explain(s *sheet) {
	s.step("camshaft_rpm", "Camshaft speed", 60/d.CycleS, "N = 60/tc", "60/#", d.CycleS)
	s.step("travel_s", "Time of the travel", d.CycleS*d.TravelCamDeg/360,
		"tc·θtravel/360", "# × #/360", d.CycleS, d.TravelCamDeg)
	s.step("lift_s", "Time of the lift", d.CycleS*d.LiftCamDeg/360, "tc·θlift/360", "# × #/360", d.CycleS, d.LiftCamDeg)
	if total := 2*d.TravelCamDeg + 4*d.LiftCamDeg; total > 360 {
		s.note("Two travels and four lifts take %s° of cam: they must overlap, or the cycle must have fewer moves.",
			num(total))
	}
	s.note("The catalog gives no payloads, so only strokes and timing are checked: have Otsuka confirm the load.")
}

func (d PickPlace) explainUnit(row int, s *sheet) {
	unit := pickPlaceUnits()[row]
	s.source = "Otsuka, data of " + unit.Model
	s.given("friction_torque_nm", "Input torque with no load", "", unit.FrictionTorqueNm)
	s.citeIf(unit.Model == "OPO-55", "otsuka-opo-names")
	s.given("mass_kg", "Mass", "", unit.MassKg)
	s.given("repeatability_mm", "Repeatability of the travel", "", unit.TravelRepeatabilityMM)
	if lighter, found := d.unnamedUnit(); found && lighter.MassKg < unit.MassKg {
		s.orderNote("An OPO of %s kg with a lift of %s mm would serve too. "+
			"Its name is lost from our copy of the catalog: ask Otsuka for it.",
			num(lighter.MassKg), num(lighter.lifts[0].stroke))
	}
	s.note("Its cams are cut to order: send the timing chart with the code.")
	s.buyModel(1, unit.Model, "pick-and-place unit")
}

// unnamedUnit returns the first unit that passes but has no code to order it by.
func (d PickPlace) unnamedUnit() (pickPlaceUnit, bool) {
	for _, unit := range pickPlaceUnits() {
		if unit.Series != d.series() || unit.Model != "" {
			continue
		}
		var trial Result
		d.checkUnit(&trial, unit)
		trial.add(Candidate{})
		if trial.Candidates[0].Verdict == Pass {
			return unit, true
		}
	}
	return pickPlaceUnit{}, false
}
