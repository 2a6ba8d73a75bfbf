package selection

import (
	"cmp"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/sizing"
)

// TorqueLimiter is a shaft to guard against overload. Give the torque at which
// to trip, or else the motor's power and a service factor. It is judged against
// Otsuka's series TGX.
//
// With the starting torque and both inertias, the limiter must also hold while
// the drive starts. All are referred to the limiter's shaft.
type TorqueLimiter struct {
	Note          string  `json:"note,omitzero" doc:"free text"`
	SpeedRPM      float64 `json:"speed_rpm" doc:"speed of the limiter's shaft"`
	TripTorqueNm  float64 `json:"trip_torque_nm,omitzero" doc:"the most that the machine may take; or give the power"`
	PowerKW       float64 `json:"power_kw,omitzero" doc:"rated power of the motor"`
	ServiceFactor float64 `json:"service_factor,omitzero" max:"100" doc:"1.25, or 1.5 for heavy shock or reversing"`
	BoreMM        float64 `json:"bore_mm,omitzero" doc:"diameter of the shaft"`
	InstantStop   bool    `json:"instant_stop,omitzero" doc:"a sensor stops the drive on a trip; allows 3000 rpm"`

	StartingTorqueNm float64 `json:"starting_torque_nm,omitzero" doc:"of the motor, at the limiter's shaft"`
	DriveInertiaKgM2 float64 `json:"drive_inertia_kg_m2,omitzero" doc:"of the motor's side, at the limiter's shaft"`
	LoadInertiaKgM2  float64 `json:"load_inertia_kg_m2,omitzero" doc:"of the driven side, at the limiter's shaft"`
	RunningTorqueNm  float64 `json:"running_torque_nm,omitzero" doc:"of the load; by default the motor's rated torque"`
}

// Kind returns "torque-limiter".
func (TorqueLimiter) Kind() Kind { return "torque-limiter" }

func (TorqueLimiter) rules() []rule {
	return []rule{
		anyOf("power_kw", "trip_torque_nm"), excludes("power_kw", "trip_torque_nm"),
		needs("power_kw", "service_factor"),
		needs("starting_torque_nm", "drive_inertia_kg_m2"), needs("drive_inertia_kg_m2", "starting_torque_nm"),
		needs("starting_torque_nm", "load_inertia_kg_m2"), needs("load_inertia_kg_m2", "starting_torque_nm"),
		needs("starting_torque_nm", "running_torque_nm", "power_kw"), needs("running_torque_nm", "starting_torque_nm"),
	}
}

func (d TorqueLimiter) conflicts() error {
	if d.StartingTorqueNm == 0 {
		return nil
	}
	running, err := d.runningNm()
	if err == nil && d.StartingTorqueNm < running {
		allowed := "at least the running torque of " + num(running) + ", or the drive cannot start"
		return &InputError{"starting_torque_nm", d.StartingTorqueNm, allowed}
	}
	return err
}

func (d TorqueLimiter) runningNm() (float64, error) {
	if d.RunningTorqueNm > 0 {
		return d.RunningTorqueNm, nil
	}
	return sizing.TripTorque(d.PowerKW, d.SpeedRPM, 1)
}

// limiter is a TGX, with the innermost tapped holes, inside which any bore must lie.
type limiter struct {
	otsuka.TorqueLimiter
	holes catalog.TappedHoles
}

// clearMM is the bore that would just reach the threads of those holes.
func (l *limiter) clearMM() float64 { return l.holes.CircleMM - float64(l.holes.ThreadMM) }

var limiters = sync.OnceValue(func() (all []limiter) {
	for _, l := range otsuka.TorqueLimiters() {
		all = append(all, limiter{l, cmp.Or(l.InnerHoles, l.OuterHoles)})
	}
	return all
})

// usualLimiterFactor is Otsuka's for ordinary starts, and for indexing.
var usualLimiterFactor = sync.OnceValue(func() float64 { return otsuka.LimiterServiceFactors()[0].Min })

// limiterJob is a limiter's duty, with what all sizes share.
type limiterJob struct {
	TorqueLimiter
	factor, tripNm float64
	// The top speed of the limiters that can be set to the torque; 0 if none can.
	topRPM float64
}

// limiterSetting is what one size must be set to.
type limiterSetting struct {
	start  sizing.StartLoads
	tripNm float64
}

func (d TorqueLimiter) judge(r *Result) (err error) {
	j := &limiterJob{
		TorqueLimiter: d, factor: judgedFactor(cmp.Or(d.ServiceFactor, usualLimiterFactor())), tripNm: d.TripTorqueNm,
	}
	if d.PowerKW > 0 {
		if j.tripNm, err = sizing.TripTorque(d.PowerKW, d.SpeedRPM, j.factor); err != nil {
			return err
		}
	}
	explain := j.explainLimiter
	r.explain = j.explain
	r.reserve(len(limiters()), 6)
	for row := range limiters() {
		l := &limiters()[row]
		if r.skips(l.Model) {
			continue
		}
		set, err := j.setting(l)
		if err != nil {
			return err
		}
		if l.TripTorqueNm.Contains(set.tripNm) {
			j.topRPM = max(j.topRPM, l.MaxSpeedRPM)
		}
		r.checkRange(checkMinTripTorque, checkTripTorque, set.tripNm, l.TripTorqueNm)
		if d.InstantStop {
			r.check(checkShaftSpeed, d.SpeedRPM, otsuka.LimiterStopSpeedRPM)
		} else {
			r.check(checkShaftSpeed, d.SpeedRPM, l.MaxSpeedRPM)
		}
		if d.TripTorqueNm > 0 {
			r.checkGiven(checkStartTorque, j.factor*set.start.TorqueNm, catalog.Known(d.TripTorqueNm))
		}
		if d.BoreMM > 0 {
			r.check(checkMinBore, l.PilotBoreMM, d.BoreMM)
			// The catalog's largest bore is not legible, so the holes can prove a failure but not a pass.
			r.checkFigure(checkBore, d.BoreMM, knownIf(over(d.BoreMM, l.clearMM()), l.clearMM()))
		}
		r.add(Candidate{Vendor: catalog.Otsuka, Series: "TGX", Model: l.Model, explain: explain, row: row})
	}
	return nil
}

// setting rises to clear the start, unless the trip torque is the machine's own limit.
func (j *limiterJob) setting(l *limiter) (limiterSetting, error) {
	set := limiterSetting{tripNm: j.tripNm}
	if j.StartingTorqueNm == 0 {
		return set, nil
	}
	running, err := j.runningNm()
	if err != nil {
		return set, err
	}
	set.start, err = sizing.LimiterStart{
		StartingTorqueNm: j.StartingTorqueNm, RunningTorqueNm: running,
		DriveInertiaKgM2: j.DriveInertiaKgM2, LoadInertiaKgM2: j.LoadInertiaKgM2 + l.InertiaKgM2,
	}.Loads()
	if j.PowerKW > 0 {
		set.tripNm = max(j.tripNm, j.factor*set.start.TorqueNm)
	}
	return set, err
}

func (j *limiterJob) explain(s *sheet) {
	s.source = "Otsuka, TGX selection"
	factorCounts := j.PowerKW > 0 || j.StartingTorqueNm > 0
	if factorCounts {
		s.given("service_factor", "Service factor", "Sf", j.factor)
		s.warnRaisedFactor(cmp.Or(j.ServiceFactor, j.factor))
		s.warnFactor(cmp.Or(j.ServiceFactor, j.factor), catalog.Otsuka, otsuka.LimiterServiceFactors())
	} else if j.ServiceFactor > 0 {
		s.note("service_factor is not applied: trip_torque_nm is the machine's own limit.")
	}
	if j.PowerKW > 0 {
		s.shaftTorque("trip_torque_nm", "Trip torque", j.tripNm, j.PowerKW, j.SpeedRPM, j.factor)
		s.cite("otsuka-trip-torque")
	} else {
		s.given("trip_torque_nm", "Trip torque, as given", "T", j.tripNm)
	}
	s.given("load_torque_nm", "Load torque", "T", j.tripNm)

	switch {
	case j.SpeedRPM > otsuka.LimiterStopSpeedRPM:
		s.note("No TGX may turn faster than %d rpm, even with instant_stop: fit it to a slower shaft.",
			otsuka.LimiterStopSpeedRPM)
	case !j.InstantStop && j.topRPM > 0 && j.SpeedRPM > j.topRPM:
		s.note("At this torque a TGX may turn at %s rpm. If a sensor stops the drive at once on a trip, "+
			"set instant_stop: that allows %d rpm. If not, ask Otsuka for its series TGXZ.",
			num(j.topRPM), otsuka.LimiterStopSpeedRPM)
	}
	s.note("The largest bore of each size is not legible in the catalog: have Otsuka confirm the shaft.")
	s.uncheckedIf(j.BoreMM == 0, checkBore, "bore_mm")
	s.uncheckedIf(j.StartingTorqueNm == 0, checkStartTorque, "starting_torque_nm")
}

func (j *limiterJob) explainLimiter(row int, s *sheet) {
	l := &limiters()[row]
	set, _ := j.setting(l) // judging has shown that it succeeds
	s.source = "Otsuka, data of " + l.Model
	s.given("pilot_bore_mm", "Pilot bore", "", l.PilotBoreMM)
	s.given("bolt_circle_mm", "Smallest bolt circle", "", l.holes.CircleMM)
	s.step("clear_bore_mm", "Bore that would cut its tapped holes", l.clearMM(),
		"circle − thread", "# − #", l.holes.CircleMM, float64(l.holes.ThreadMM))
	s.given("inertia_kg_m2", "Inertia", "It", l.InertiaKgM2)
	if j.StartingTorqueNm > 0 {
		running, _ := j.runningNm()
		k := set.start.InertiaRatio
		s.source = "Tsubaki, Shock Guard selection on its web site"
		s.step("start_inertia_ratio", "Inertia ratio", k,
			"K = (IL + It)/Is", "(# + #)/#", j.LoadInertiaKgM2, l.InertiaKgM2, j.DriveInertiaKgM2)
		s.step("start_torque_nm", "Torque on the limiter at the start", set.start.TorqueNm,
			"Tt = (K·Ts + TL)/(1 + K)", "(# × # + #)/(1 + #)", k, j.StartingTorqueNm, running, k)
	}
	if set.tripNm > j.tripNm {
		s.step("trip_torque_nm", "Trip torque that clears the start", set.tripNm,
			"Sf·Tt", "# × #", j.factor, set.start.TorqueNm)
		s.note("Set to %s N·m it would trip at the start, so it needs %s N·m: "+
			"make sure that the machine can take that.", brief(j.tripNm), brief(set.tripNm))
	}
	s.buyModel(1, l.Model, "torque limiter; set it to "+brief(set.tripNm)+" N·m")
}
