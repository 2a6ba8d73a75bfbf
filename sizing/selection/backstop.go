package selection

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/sizing"
)

// BackstopBucket is a bucket elevator with a backstop on its head shaft. The
// catalog rates no backstops, so the result is the required torque alone.
type BackstopBucket struct {
	Note              string  `json:"note,omitzero" doc:"free text"`
	LiftM             float64 `json:"lift_m" doc:"height to which it lifts"`
	SprocketDiameterM float64 `json:"sprocket_diameter_m" doc:"pitch diameter of the head sprocket"`
	CapacityTPerH     float64 `json:"capacity_t_h" doc:"the most that it can carry"`
	SpeedMPerMin      float64 `json:"speed_m_min" doc:"speed of the buckets"`
	ServiceFactor     float64 `json:"service_factor" max:"100" doc:"1.5 for a few stops a day, 2 for more"`
	MotorStall
}

// BackstopMotor is a backstop that is sized from its motor alone: it must hold
// the motor that stalls against it. The result is that torque.
type BackstopMotor struct {
	Note         string  `json:"note,omitzero" doc:"free text"`
	MotorKW      float64 `json:"motor_kw" doc:"rated power of the motor"`
	StallPercent float64 `json:"stall_percent" max:"10000" doc:"stall torque; often 200 to 300"`
	ShaftRPM     float64 `json:"shaft_rpm" doc:"speed of the backstop's shaft"`
}

// MotorStall describes a motor that may stall against its backstop. Give both
// fields or neither. The larger of the stall and the load torque is required.
type MotorStall struct {
	MotorKW      float64 `json:"motor_kw,omitzero" doc:"rated power of a motor that may stall against the backstop"`
	StallPercent float64 `json:"stall_percent,omitzero" max:"10000" doc:"stall torque; often 200 to 300"`
}

// Kind returns "backstop-bucket".
func (BackstopBucket) Kind() Kind { return "backstop-bucket" }

// Kind returns "backstop-motor".
func (BackstopMotor) Kind() Kind { return "backstop-motor" }

func (BackstopBucket) conflicts() error { return nil }

func (BackstopMotor) conflicts() error { return nil }

func (MotorStall) rules() []rule {
	return []rule{
		needs("motor_kw", "stall_percent"),
		needs("stall_percent", "motor_kw"),
	}
}

func (d BackstopBucket) judge(r *Result) error {
	factor := judgedFactor(d.ServiceFactor)
	l, err := sizing.BucketElevator{
		LiftM: d.LiftM, SprocketDiameterM: d.SprocketDiameterM, CapacityTPerH: d.CapacityTPerH,
		SpeedMPerMin: d.SpeedMPerMin, ServiceFactor: factor,
	}.Backstop()
	if err != nil {
		return err
	}
	stall, err := d.torqueAt(l.ShaftRPM)
	r.explain = func(s *sheet) {
		diameter := d.SprocketDiameterM
		s.step("shaft_rpm", "Speed of the head shaft", l.ShaftRPM, "N = V/(π·D)", "#/(π × #)", d.SpeedMPerMin, diameter)
		s.source = "Tsubaki, selection for a bucket elevator's backstop"
		s.backstopFactor(d.ServiceFactor)
		s.step("reverse_torque_nm", "Torque of running back", l.TorqueNm,
			"T = (L + D)·Qt·D·1000·g/(120·V)·Sf", "(# + #) × # × # × 1000 × #/(120 × #) × #",
			d.LiftM, diameter, d.CapacityTPerH, diameter, gravity, d.SpeedMPerMin, factor)
		s.cite("tsubaki-bucket-unit")
		s.askForBackstop(d.showLoadTorque(s, "Load torque", l.TorqueNm, stall, l.ShaftRPM), l.ShaftRPM)
	}
	return err
}

func (d BackstopMotor) judge(r *Result) error {
	motor := MotorStall{d.MotorKW, d.StallPercent}
	stall, err := motor.torqueAt(d.ShaftRPM)
	r.explain = func(s *sheet) {
		motor.showStall(s, stall, d.ShaftRPM)
		s.given("load_torque_nm", "Load torque", "T", stall)
		s.note("The load is taken to be one that this motor can lift. " +
			"Tsubaki gives this method for its series BS only.")
		s.askForBackstop(stall, d.ShaftRPM)
	}
	return err
}

// judgedPercent is never under 100: no motor stalls below its rated torque.
func (m MotorStall) judgedPercent() float64 { return max(m.StallPercent, 100) }

func (m MotorStall) torqueAt(rpm float64) (float64, error) {
	if m.MotorKW == 0 {
		return 0, nil
	}
	return sizing.StallTorque(m.MotorKW, rpm, m.judgedPercent())
}

func (m MotorStall) showStall(s *sheet, stallNm, rpm float64) {
	s.source = "Tsubaki, selection by motor stall, for the BS series"
	s.step("stall_torque_nm", "Torque of the stalled motor", stallNm,
		"Ts = 60000·P/(2π·N)·S/100", "60000 × #/(2 × π × #) × #/100", m.MotorKW, rpm, m.judgedPercent())
	if m.StallPercent >= 100 {
		return
	}
	advice := "Look it up: it is often 200 to 300."
	if m.StallPercent >= 1 && m.StallPercent < 10 {
		advice = "It is a percentage: was " + num(100*m.StallPercent) + " meant?"
	}
	s.assume(AssumedRaised, "stall_percent",
		"stall_percent "+num(m.StallPercent)+" is under the motor's rated torque, so 100 is used.", advice)
}

// showLoadTorque returns the larger of the two torques.
func (m MotorStall) showLoadTorque(s *sheet, name string, reverseNm, stallNm, rpm float64) float64 {
	if m.MotorKW > 0 {
		m.showStall(s, stallNm, rpm)
		s.step("load_torque_nm", name, max(reverseNm, stallNm), "max(T, Ts)", "max(#, #)", reverseNm, stallNm)
	} else {
		s.given("load_torque_nm", name, "T", reverseNm)
	}
	s.uncheckedIf(m.MotorKW == 0, checkStallTorque, "motor_kw")
	return max(reverseNm, stallNm)
}

func (s *sheet) backstopFactor(given float64) {
	s.given("service_factor", "Service factor", "Sf", judgedFactor(given))
	s.warnRaisedFactor(given)
	s.warnFactor(given, catalog.Tsubaki, tsubaki.BackstopServiceFactors())
}

func (s *sheet) askForBackstop(torqueNm, rpm float64) {
	s.note("The catalog rates no backstops: ask Tsubaki for one that allows %s N·m at %s rpm.",
		needed(torqueNm), brief(rpm))
}
