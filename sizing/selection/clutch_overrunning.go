package selection

import (
	"strings"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/sizing"
)

// Overrunning is a drive that is connected through a cam clutch and left behind
// when another drive takes over. It is judged against Tsubaki's OB clutch boxes
// and TB turning boxes.
type Overrunning struct {
	Note          string  `json:"note,omitzero" doc:"free text"`
	PowerKW       float64 `json:"power_kw" doc:"through the engaged clutch"`
	EngagedRPM    float64 `json:"engaged_rpm" doc:"speed while the clutch drives"`
	OverrunRPM    float64 `json:"overrun_rpm" doc:"speed of the output shaft while it runs free"`
	ServiceFactor float64 `json:"service_factor" max:"100" doc:"from 1 with no shock to 6 with heavy shock"`
	MainsHz       float64 `json:"mains_hz,omitzero" oneof:"50 60" doc:"for a turning box's motor; by default either"`
}

// Kind returns "overrunning".
func (Overrunning) Kind() Kind { return "overrunning" }

func (Overrunning) conflicts() error { return nil }

type clutchBox struct {
	tsubaki.ClutchBox
	series     string
	couplingNm catalog.Figure
}

var clutchBoxes = sync.OnceValue(func() (all []clutchBox) {
	for _, box := range tsubaki.ClutchBoxes() {
		coupling, listed := tsubaki.LookupCoupling(box.Coupling)
		all = append(all, clutchBox{box, "OB-" + box.Series, knownIf(listed, coupling.TorqueNm)})
	}
	return all
})

// overrunningJob is the duty with its torque.
type overrunningJob struct {
	Overrunning
	factor, torqueNm float64
}

func (d Overrunning) judge(r *Result) (err error) {
	j := &overrunningJob{Overrunning: d, factor: judgedFactor(d.ServiceFactor)}
	if j.torqueNm, err = sizing.OverrunningTorque(d.PowerKW, d.EngagedRPM, j.factor); err != nil {
		return err
	}
	r.explain = j.explain
	r.reserve(len(clutchBoxes())+len(turningBoxes()), 6)
	for row, box := range clutchBoxes() {
		if r.skips(box.Model) {
			continue
		}
		r.check(checkLoadTorque, j.torqueNm, box.TorqueNm)
		r.checkRange(checkMinEngaged, checkEngagedSpeed, d.EngagedRPM, box.EngagedRPM)
		r.checkRange(checkMinOverrun, checkOverrunSpeed, d.OverrunRPM, box.OverrunRPM)
		if r.named == nil { // the couplings are in our order, and not in a verified code
			r.checkFigure(checkCouplingTorque, j.torqueNm, box.couplingNm)
		}
		r.add(Candidate{
			Vendor: catalog.Tsubaki, Series: box.series, Model: box.Model, explain: explainClutchBox, row: row,
		})
	}
	j.judgeTurningBoxes(r)
	return nil
}

func (j *overrunningJob) explain(s *sheet) {
	s.source = "Tsubaki, selection for overrunning"
	s.given("service_factor", "Service factor", "Sf", j.factor)
	s.shaftTorque("load_torque_nm", "Load torque", j.torqueNm, j.PowerKW, j.EngagedRPM, j.factor)
	s.warnRaisedFactor(j.ServiceFactor)
	s.warnFactor(j.ServiceFactor, catalog.Tsubaki, tsubaki.ServiceFactors())
	if j.OverrunRPM < j.EngagedRPM {
		s.note("overrun_rpm is below engaged_rpm: the clutch lets go only once this drive has slowed or stopped.")
	}
	s.note("Tsubaki builds every clutch box to order and asks to confirm each choice. Its catalog has no life curves.")
}

func explainClutchBox(row int, s *sheet) {
	box := clutchBoxes()[row]
	s.source = "Tsubaki, data of " + box.Model
	s.given("shaft_mm", "Shaft diameter", "", box.ShaftMM)
	s.given("mass_kg", "Mass", "", box.MassKg)
	s.given("cooling_water_l_min", "Cooling water", "", box.WaterLPerMin)
	if box.WaterLPerMin > 0 {
		s.note("It needs %s L/min of fresh cooling water, at up to 35 °C.", num(box.WaterLPerMin))
	}
	if box.Series == "S" {
		s.note("It needs an external forced oil supply.")
	}
	if box.OilSeals {
		s.note("Its oil seals wear. For continuous running Tsubaki recommends a box without them: OB-%s.",
			strings.Join(tsubaki.ContinuousSeries(), ", OB-"))
	}
	if box.LeakDetectorOption {
		s.note("Option: a detector of leaks at the seals.")
	}
	if box.BrakeOption {
		s.note("Option: a brake that holds the input shaft while its driver is uncoupled for repair. " +
			"Never apply it to a turning shaft.")
	}
	s.buyModel(1, box.Model, "clutch box")
	s.buyModel(2, box.Coupling, "coupling, spacer type, one for each shaft")
}
