package selection

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// LinearCycle is a carriage on racks, through a cycle of moves and dwells that
// ends where it began. Uphill is positive. The force is that of
// [sizing.Carriage], and it is judged against the same series as [Linear].
type LinearCycle struct {
	Note            string       `json:"note,omitzero" doc:"free text"`
	MassKg          float64      `json:"mass_kg" doc:"all that moves on the guides, without a payload"`
	Friction        float64      `json:"friction" min:"0" max:"10" doc:"μ: 0.005–0.02 rolling, 0.1–0.2 sliding"`
	ServiceFactor   float64      `json:"service_factor" max:"100" doc:"for shock: 1.2 smooth, 1.5 normal, up to 3"`
	Cycle           []LinearStep `json:"cycle" max:"10000" brief:"true" doc:"the moves and dwells, in order"`
	InclineDeg      float64      `json:"incline_deg,omitzero" max:"90" doc:"slope: 0 is level, 90 vertical"`
	CounterweightKg float64      `json:"counterweight_kg,omitzero" doc:"hangs on a rope that pulls uphill"`
	BiasForceN      float64      `json:"bias_force_n,omitzero" signed:"true" doc:"of a spring or cylinder; + is uphill"`
	Pinions         int          `json:"pinions,omitzero" max:"100" doc:"each with its rack and motor; by default 1"`
	StrokeMM        float64      `json:"stroke_mm,omitzero" max:"400000" doc:"travel, if more than the cycle's"`
	EStopForceN     float64      `json:"estop_force_n,omitzero" doc:"on the whole axis, in an emergency stop"`
	BottomTaps      bool         `json:"bottom_taps,omitzero" doc:"the racks are bolted from below"`
	CycleLife
	RollerOptions
	OwnRacks []OwnRack `json:"own_racks,omitzero" max:"100" doc:"racks of other makers, to judge as well"`
}

// LinearStep is a dwell, or a move from rest to rest. A move has DistanceMM and
// either TimeS with Law or RampS, or SpeedMPerS with AccelMPerS2 or RampS. It brakes
// as it starts, unless it has DecelS or DecelMPerS2.
type LinearStep struct {
	DistanceMM  float64 `json:"distance_mm,omitzero" signed:"true" max:"400000" doc:"negative is back, or downhill"`
	TimeS       float64 `json:"time_s,omitzero" doc:"time of the move, with law or ramp_s"`
	Law         string  `json:"law,omitzero" doc:"motion law, such as modified-sine"`
	RampS       float64 `json:"ramp_s,omitzero" doc:"time of each ramp of a trapezoid"`
	SpeedMPerS  float64 `json:"speed_m_s,omitzero" doc:"top speed, in place of a time"`
	AccelMPerS2 float64 `json:"accel_m_s2,omitzero" doc:"acceleration, with the top speed"`
	DwellS      float64 `json:"dwell_s,omitzero" doc:"time at rest, in place of a move"`
	PayloadKg   float64 `json:"payload_kg,omitzero" doc:"carried in this step only"`
	WorkForceN  float64 `json:"work_force_n,omitzero" doc:"opposes this move, or is held in this dwell"`
	DecelMPerS2 float64 `json:"decel_m_s2,omitzero" doc:"braking, if it differs from the acceleration"`
	DecelS      float64 `json:"decel_s,omitzero" doc:"time of the braking ramp, if it differs"`
	Name        string  `json:"name,omitzero" doc:"free text, for the table of steps"`
}

// Kind returns "linear-cycle".
func (LinearCycle) Kind() Kind { return "linear-cycle" }

func (LinearStep) rules() []rule {
	return stepRules("distance_mm", "speed_m_s", "accel_m_s2", "decel_m_s2")
}

func (d LinearCycle) conflicts() error {
	_, err := d.axis()
	return errors.Join(err, d.Drive.conflicts(len(d.Cycle)), ownRackFaults(d.OwnRacks))
}

// closureMM is how near a cycle must come back: far under any rack's accuracy.
const closureMM = 1e-3

func (d LinearCycle) axis() (axis, error) {
	c := cycle.New(len(d.Cycle))
	var missMM float64
	var faults stepFaults
	for i, step := range d.Cycle {
		l, err := sizing.Carriage{
			MassKg: d.MassKg + step.PayloadKg, CounterweightKg: d.CounterweightKg, InclineDeg: d.InclineDeg,
			Friction: d.Friction, BiasForceN: d.BiasForceN, WorkForceN: step.WorkForceN,
		}.Loads()
		if err != nil {
			return axis{}, err
		}
		faults.add(i, motion{
			stroke: step.DistanceMM / 1000, timeS: step.TimeS, dwellS: step.DwellS, law: step.Law, rampS: step.RampS,
			decelS: step.DecelS, speed: step.SpeedMPerS, accel: step.AccelMPerS2, decel: step.DecelMPerS2,
		}.addTo(&c, loadingOf(l, step)))
		missMM += step.DistanceMM
	}
	if math.Abs(missMM) > closureMM {
		open := openCycle{&DutyError{Field: "cycle"}, missMM}
		open.wordIn(units.MM)
		faults = append(faults, open)
	}
	return axis{
		Cycle: c, RollerOptions: d.RollerOptions, CycleLife: d.CycleLife, terms: rackTerms,
		givenFactor: d.ServiceFactor, pinions: float64(max(d.Pinions, 1)), stopLoad: d.EStopForceN,
	}, faults.of(&c)
}

// openCycle is the fault of a cycle that does not come back.
type openCycle struct {
	*DutyError
	missMM float64
}

func (e openCycle) Unwrap() error { return e.DutyError }

// wordIn words the fault in a unit, so that the move that it asks for can be typed as the others are.
func (e openCycle) wordIn(u units.Unit) {
	miss := units.MM.Convert(tidy(e.missMM), u)
	e.Reason = fmt.Sprintf("does not come back: it ends %.9g %s from where it began, so add a move of %.9g %[2]s",
		math.Abs(miss), u.Symbol, -miss)
}

func loadingOf(l sizing.CarriageLoads, step LinearStep) cycle.Loading {
	loading := cycle.Loading{Inertia: l.MassKg, Static: l.StaticN, Drag: l.DragN, Friction: l.FrictionN}
	if step.DwellS > 0 {
		loading.Held = step.WorkForceN
	}
	return loading
}

func (d LinearCycle) changed(slower, addedKg float64) Duty {
	d.MassKg, d.Cycle = d.MassKg+addedKg, slices.Clone(d.Cycle)
	for i := range d.Cycle {
		s := &d.Cycle[i]
		s.TimeS, s.RampS, s.DecelS, s.SpeedMPerS = s.TimeS*slower, s.RampS*slower, s.DecelS*slower, s.SpeedMPerS/slower
		s.AccelMPerS2, s.DecelMPerS2 = s.AccelMPerS2/(slower*slower), s.DecelMPerS2/(slower*slower)
	}
	return d
}

func (d LinearCycle) doubt(s *sheet) {
	s.doubtFriction(d.Friction, d.InclineDeg, "work_force_n in each move")
	doubtPayloads(s, d.Cycle, "payload_kg", func(m LinearStep) (float64, float64) { return m.PayloadKg, m.DwellS })
}

func (d LinearCycle) judge(r *Result) (err error) {
	j := &rackJob{
		givenStrokeMM: d.StrokeMM, biasN: d.BiasForceN, bottomTaps: d.BottomTaps, ownRacks: bySize(d.OwnRacks),
	}
	if j.axis, err = d.axis(); err != nil {
		return err
	}
	// The counterweight falls while the carriage speeds up uphill, and it cannot fall faster than g.
	j.slackRope = d.CounterweightKg > 0 && j.TopAccel() > gravity
	j.showLoads = j.showCycle
	return j.judge(r)
}

func (j *rackJob) showCycle(s *sheet) {
	j.showTimes(s)
	s.given("extent_mm", "Extent of the moves", "", j.extentMM())
	s.given("top_speed_m_s", "Top speed", "v", j.TopSpeed)
	s.step("mean_speed_m_s", "Mean speed in motion", j.MeanSpeed(), "vm = travel/tm", "#/#", j.Travel, j.MotionS)
	j.showPeak(s, "peak_force_n", "Peak force", "Fp = |(m + p + c)·a + static + drag|", cycle.Own{})
	rms, _ := j.Mean(cycle.RootMeanSquare, cycle.Own{}) // it succeeds where the other means have
	s.given("rms_force_n", "RMS force", "√(∫F² dt / tc)", rms)
	s.given("peak_power_kw", "Peak power of the axis", "max |F·v|", j.PeakPower(cycle.Own{})/1000)

	if j.slackRope {
		s.note("The counterweight cannot fall as fast as the cycle asks. Its rope goes slack and snatches, " +
			"which these forces leave out, so no part passes.")
	}
}
