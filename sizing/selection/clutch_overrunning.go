package selection

import (
	"math"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/sizing"
)

// Overrunning is a drive that is connected through a cam clutch and left behind
// when another drive takes over. It is judged against Tsubaki's OB clutch boxes
// and TB turning boxes.
type Overrunning struct {
	Note          string  `json:"note,omitzero"` // free text
	PowerKW       float64 `json:"power_kw"`      // through the engaged clutch
	EngagedRPM    float64 `json:"engaged_rpm"`
	OverrunRPM    float64 `json:"overrun_rpm"` // of the output shaft while it runs free
	ServiceFactor float64 `json:"service_factor" max:"100"`
}

// Kind returns "overrunning".
func (Overrunning) Kind() Kind { return "overrunning" }

func (Overrunning) conflicts() error { return nil }

type clutchBox struct {
	tsubaki.ClutchBox
	series string
}

var clutchBoxes = sync.OnceValue(func() (all []clutchBox) {
	for _, box := range tsubaki.ClutchBoxes() {
		all = append(all, clutchBox{box, "OB-" + box.Series})
	}
	return all
})

var turningBoxes = sync.OnceValue(tsubaki.TurningBoxes)

func (d Overrunning) judge(r *Result) error {
	torque, err := sizing.OverrunningTorque(d.PowerKW, d.EngagedRPM, d.ServiceFactor)
	if err != nil {
		return err
	}
	r.explain = func(s *sheet) { d.explain(s, torque) }
	r.reserve(len(clutchBoxes())+len(turningBoxes()), 4)
	for row, box := range clutchBoxes() {
		r.check(checkLoadTorque, torque, box.TorqueNm)
		r.checkRange(checkMinEngaged, checkEngagedSpeed, d.EngagedRPM, box.EngagedRPM)
		r.checkRange(checkMinOverrun, checkOverrunSpeed, d.OverrunRPM, box.OverrunRPM)
		r.add(Candidate{Vendor: catalog.Tsubaki, Series: box.series, Model: box.Model, explain: explainClutchBox, row: row})
	}
	explain := func(row int, s *sheet) { d.explainTurningBox(row, s, torque) }
	for row, box := range turningBoxes() {
		speeds, motor := d.turningDrive(box)
		r.check(checkLoadTorque, d.turningTorque(torque, speeds, motor), box.TorqueNm)
		r.checkRange(checkMinEngaged, checkEngagedSpeed, d.EngagedRPM, speeds)
		r.check(checkOverrunSpeed, d.OverrunRPM, box.MaxOverrunRPM)
		if speeds.Contains(d.EngagedRPM) {
			r.check(checkMotorPower, d.PowerKW, motor.PowerKW)
		}
		r.add(Candidate{Vendor: catalog.Tsubaki, Series: "TB", Model: box.Model, explain: explain, row: row})
	}
	return nil
}

// checkRange checks both ends of a range, the lower only if it is above 0.
func (r *Result) checkRange(lower, upper string, v float64, allowed catalog.Range) {
	r.check(upper, v, allowed.Max)
	r.checkGiven(lower, allowed.Min, catalog.Known(v))
}

// turningDrive returns the speeds that a TB's listed motors and ratios span, and
// the pair whose speed is nearest at or below the duty's.
func (d Overrunning) turningDrive(box tsubaki.TurningBox) (speeds catalog.Range, motor tsubaki.Motor) {
	speeds.Min = math.Inf(1)
	var nearest float64
	for _, m := range box.Motors {
		rpm := turningRPM(m)
		speeds.Min, speeds.Max = min(speeds.Min, rpm), max(speeds.Max, rpm)
		// The slack lets 38.3 stand for 1150/30.
		if rpm > nearest && rpm <= d.EngagedRPM*1.005 {
			nearest, motor = rpm, m
		}
	}
	speeds.Min /= 1.005
	return speeds, motor
}

func turningRPM(m tsubaki.Motor) float64 { return m.SpeedRPM / float64(m.Ratio) }

// turningTorque raises the duty's torque to what its power gives at the slower speed that is ordered.
func (d Overrunning) turningTorque(torque float64, speeds catalog.Range, motor tsubaki.Motor) float64 {
	if !speeds.Contains(d.EngagedRPM) {
		return torque
	}
	return torque * max(1, d.EngagedRPM/turningRPM(motor))
}

func (d Overrunning) explain(s *sheet, torque float64) {
	s.source = "Tsubaki, selection for overrunning"
	s.shaftTorque("load_torque_nm", "Load torque", torque, d.PowerKW, d.EngagedRPM, d.ServiceFactor)
	s.warnFactor(d.ServiceFactor, catalog.Tsubaki, tsubaki.ServiceFactors())
	s.note("Tsubaki builds every clutch box to order and asks to confirm each choice. Its catalog has no life curves.")
}

func (s *sheet) shaftTorque(key, name string, torque, powerKW, rpm, factor float64) {
	s.step(key, name, torque, "T = 60000·P/(2π·N)·Sf", "60000 × #/(2 × π × #) × #", powerKW, rpm, factor)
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
	s.buyModel(1, box.Model, "clutch box")
	s.buyModel(2, box.Coupling, "coupling, spacer type, one for each shaft")
}

func (d Overrunning) explainTurningBox(row int, s *sheet, torque float64) {
	box := turningBoxes()[row]
	s.source = "Tsubaki, data of " + box.Model
	s.given("shaft_mm", "Output shaft diameter", "", box.OutputShaftMM)
	s.given("mass_kg", "Mass", "", box.MassKg)
	if speeds, motor := d.turningDrive(box); speeds.Contains(d.EngagedRPM) {
		s.step("turning_rpm", "Nearest listed turning speed", turningRPM(motor), "motor speed/ratio", "#/#", motor.SpeedRPM, float64(motor.Ratio))
		s.shaftTorque("load_torque_nm", "Load torque at that speed", d.turningTorque(torque, speeds, motor), d.PowerKW, min(d.EngagedRPM, turningRPM(motor)), d.ServiceFactor)
		s.given("motor_kw", "Listed motor", "", motor.PowerKW)
		s.note("Order it with ratio %d, for a six-pole motor at %s rpm: it then turns at %s rpm. The torque of the motor that you fit, with its service factor, must stay within %s N·m at the clutch.",
			motor.Ratio, num(motor.SpeedRPM), num(turningRPM(motor)), num(box.TorqueNm))
	}
	s.buyModel(1, box.Model, "turning box")
}
