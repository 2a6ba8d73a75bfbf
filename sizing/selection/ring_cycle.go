package selection

import (
	"errors"
	"math"
	"slices"

	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// RotaryCycle is a load on a ring gear, through a cycle of moves and dwells. If
// the cycle comes back an arc can serve; if not, it needs a full circle. It is
// judged against the same series as [Rotary].
type RotaryCycle struct {
	Note          string       `json:"note,omitzero" doc:"free text"`
	InertiaKgM2   float64      `json:"inertia_kg_m2,omitzero" doc:"of the load, without the ring; or give bodies"`
	MassKg        float64      `json:"mass_kg,omitzero" doc:"of the load, for the friction; bodies add to it"`
	Bodies        []Body       `json:"bodies,omitzero" max:"1000" brief:"true" doc:"solids that turn with the ring"`
	ServiceFactor float64      `json:"service_factor" max:"100" doc:"for shock: 1.2 smooth, 1.5 normal, up to 3"`
	Cycle         []RotaryStep `json:"cycle" max:"10000" brief:"true" doc:"the moves and dwells, in order"`
	Friction      float64      `json:"friction,omitzero" max:"10" doc:"μ of bearing: 0.02–0.05 open, 0.1–0.2 sealed"`
	LoadDiameterM float64      `json:"load_diameter_m,omitzero" doc:"where the friction acts; needed with friction"`
	UnbalanceNm   float64      `json:"unbalance_nm,omitzero" doc:"largest moment that may act either way"`
	ArcDeg        float64      `json:"arc_deg,omitzero" max:"360" doc:"for segments, if wider than the cycle's"`
	EStopTorqueNm float64      `json:"estop_torque_nm,omitzero" doc:"at the ring, in an emergency stop"`
	CycleLife
	RollerOptions
}

// RotaryStep is a dwell, or a move from rest to rest. A move has AngleDeg and
// either TimeS with Law or RampS, or SpeedRPM with AccelRadPerS2 or RampS. It brakes
// as it starts, unless it has DecelS or DecelRadPerS2.
// A payload's inertia is PayloadInertiaKgM2 + PayloadKg × PayloadOffsetMM².
type RotaryStep struct {
	AngleDeg           float64 `json:"angle_deg,omitzero" signed:"true" max:"3600000" doc:"negative is back"`
	TimeS              float64 `json:"time_s,omitzero" doc:"time of the move, with law or ramp_s"`
	Law                string  `json:"law,omitzero" doc:"motion law, such as modified-sine"`
	RampS              float64 `json:"ramp_s,omitzero" doc:"time of each ramp of a trapezoid"`
	SpeedRPM           float64 `json:"speed_rpm,omitzero" doc:"top speed, in place of a time"`
	AccelRadPerS2      float64 `json:"accel_rad_s2,omitzero" doc:"acceleration, with the top speed"`
	DwellS             float64 `json:"dwell_s,omitzero" doc:"time at rest, in place of a move"`
	PayloadKg          float64 `json:"payload_kg,omitzero" max:"1000000" doc:"carried in this step only"`
	PayloadOffsetMM    float64 `json:"payload_offset_mm,omitzero" max:"30000" doc:"from the axis to the payload"`
	PayloadInertiaKgM2 float64 `json:"payload_inertia_kg_m2,omitzero" doc:"besides that of its mass at the offset"`
	WorkTorqueNm       float64 `json:"work_torque_nm,omitzero" doc:"opposes this move, or is held in this dwell"`
	DecelRadPerS2      float64 `json:"decel_rad_s2,omitzero" doc:"braking, if it differs from the acceleration"`
	DecelS             float64 `json:"decel_s,omitzero" doc:"time of the braking ramp, if it differs"`
	Name               string  `json:"name,omitzero" doc:"free text, for the table of steps"`
}

// Kind returns "rotary-cycle".
func (RotaryCycle) Kind() Kind { return "rotary-cycle" }

func (RotaryCycle) rules() []rule { return Rotary{}.rules() }

func (RotaryStep) rules() []rule {
	return append(stepRules("angle_deg", "speed_rpm", "accel_rad_s2", "decel_rad_s2"),
		needs("payload_offset_mm", "payload_kg"))
}

func (d RotaryCycle) conflicts() error {
	_, err := d.axis()
	return errors.Join(err, d.Drive.conflicts(len(d.Cycle)))
}

func (d RotaryCycle) axis() (axis, error) {
	load, err := loadOf(d.InertiaKgM2, d.MassKg, d.Bodies)
	if err != nil {
		return axis{}, err
	}
	c := cycle.New(len(d.Cycle))
	c.Unbalance, c.DragPerKg = d.UnbalanceNm, bearingDragPerKg(d.Friction, d.LoadDiameterM)
	var faults stepFaults
	for i, step := range d.Cycle {
		offsetM := step.PayloadOffsetMM / 1000
		payloadKgM2 := step.PayloadInertiaKgM2 + step.PayloadKg*offsetM*offsetM
		if step.PayloadKg > 0 && payloadKgM2 == 0 && step.DwellS == 0 {
			const reason = "has no inertia: give payload_offset_mm or payload_inertia_kg_m2"
			faults.add(i, &DutyError{Field: "payload_kg", Reason: reason})
		}
		l := cycle.Loading{
			Inertia: load.inertiaKgM2 + payloadKgM2, Drag: c.DragPerKg*(load.massKg+step.PayloadKg) + step.WorkTorqueNm,
		}
		if step.DwellS > 0 {
			l.Held = step.WorkTorqueNm
		}
		faults.add(i, motion{
			stroke: step.AngleDeg * radPerDeg, timeS: step.TimeS, dwellS: step.DwellS, law: step.Law, rampS: step.RampS,
			decelS: step.DecelS, speed: step.SpeedRPM * radPerRPM, accel: step.AccelRadPerS2, decel: step.DecelRadPerS2,
		}.addTo(&c, l))
	}
	return axis{
		Cycle: c, RollerOptions: d.RollerOptions, CycleLife: d.CycleLife, terms: ringTerms,
		givenFactor: d.ServiceFactor, pinions: 1, stopLoad: d.EStopTorqueNm, turned: load,
	}, faults.of(&c)
}

func (d RotaryCycle) changed(slower, addedKgM2 float64) Duty {
	d.InertiaKgM2, d.Cycle = d.InertiaKgM2+addedKgM2, slices.Clone(d.Cycle)
	for i := range d.Cycle {
		s := &d.Cycle[i]
		s.TimeS, s.RampS, s.DecelS, s.SpeedRPM = s.TimeS*slower, s.RampS*slower, s.DecelS*slower, s.SpeedRPM/slower
		s.AccelRadPerS2, s.DecelRadPerS2 = s.AccelRadPerS2/(slower*slower), s.DecelRadPerS2/(slower*slower)
	}
	return d
}

func (d RotaryCycle) doubt(s *sheet) {
	var payloadKgM float64
	for _, step := range d.Cycle {
		payloadKgM = max(payloadKgM, step.PayloadKg*step.PayloadOffsetMM/1000)
	}
	s.doubtPoints(d.Bodies)
	s.doubtBalance(d.Bodies, payloadKgM, d.UnbalanceNm)
	doubtPayloads(s, d.Cycle, "payload_kg", func(m RotaryStep) (float64, float64) { return m.PayloadKg, m.DwellS })
	doubtPayloads(s, d.Cycle, "payload_inertia_kg_m2", func(m RotaryStep) (float64, float64) {
		return m.PayloadInertiaKgM2, m.DwellS
	})
}

func (d RotaryCycle) judge(r *Result) (err error) {
	j := &ringJob{givenArcDeg: d.ArcDeg}
	if j.axis, err = d.axis(); err != nil {
		return err
	}
	// Any step onwards, however small, goes round in the end; this allows for rounding only.
	j.returns = math.Abs(j.Position) <= 1e-9*j.Travel
	j.showLoads, j.showTorque = j.showCycle, j.showCycleTorque
	return j.judge(r)
}

func (j *ringJob) showCycle(s *sheet) {
	j.turned.show(s)
	j.showTimes(s)
	s.given("extent_deg", "Extent of the moves", "", j.extentDeg())
	s.given("top_speed_rpm", "Top speed", "n", j.topRPM())
	s.step("mean_speed_rpm", "Mean speed in motion", j.meanRPM(),
		"nm = turns·60/tm", "# × 60/#", j.Travel/(2*math.Pi), j.MotionS)
	j.showCycleTorque(s, cycle.Own{})
	if j.DragPerKg == 0 {
		s.note("friction is not given, so the bearing is taken to have no drag.")
	}
}

func (j *ringJob) showCycleTorque(s *sheet, own cycle.Own) {
	j.showPeak(s, "peak_torque_nm", "Peak torque", "Tmax = |J·α + static + drag|", own)
	rms, _ := j.Mean(cycle.RootMeanSquare, own) // it succeeds where the other means have
	s.given("rms_torque_nm", "RMS torque", "√(∫T² dt / tc)", rms)
}
