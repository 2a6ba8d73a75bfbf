package selection

import (
	"errors"
	"sync"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/sizing"
)

// TorqueLimiter is a shaft to guard against overload. Give the torque at which
// to trip, or else the motor's power and a service factor. It is judged against
// Otsuka's series TGX.
type TorqueLimiter struct {
	Note          string  `json:"note,omitzero"` // free text
	SpeedRPM      float64 `json:"speed_rpm"`
	TripTorqueNm  float64 `json:"trip_torque_nm,omitzero"`
	PowerKW       float64 `json:"power_kw,omitzero"`
	ServiceFactor float64 `json:"service_factor,omitzero" max:"100"` // needed with PowerKW
	BoreMM        float64 `json:"bore_mm,omitzero"`
	// InstantStop says that a sensor stops the drive at once on a trip, which
	// allows up to 3000 rpm.
	InstantStop bool `json:"instant_stop,omitzero"`
}

// Kind returns "torque-limiter".
func (TorqueLimiter) Kind() Kind { return "torque-limiter" }

func (d TorqueLimiter) conflicts() error {
	return errors.Join(
		exactlyOne("power_kw", d.PowerKW, "trip_torque_nm", d.TripTorqueNm),
		needs("service_factor", d.ServiceFactor, "power_kw", d.PowerKW),
	)
}

var limiters = sync.OnceValue(otsuka.TorqueLimiters)

func (d TorqueLimiter) judge(r *Result) (err error) {
	trip := d.TripTorqueNm
	if d.PowerKW > 0 {
		if trip, err = sizing.TripTorque(d.PowerKW, d.SpeedRPM, d.ServiceFactor); err != nil {
			return err
		}
	}
	explain := func(row int, s *sheet) {
		l := &limiters()[row]
		s.source = "Otsuka, data of " + l.Model
		s.given("pilot_bore_mm", "Pilot bore", "", l.PilotBoreMM)
		s.given("inertia_kg_m2", "Inertia", "", l.InertiaKgM2)
		s.buyModel(1, l.Model, "torque limiter; set it to "+num(trip)+" N·m")
	}
	r.explain = func(s *sheet) { d.explain(s, trip) }
	r.reserve(len(limiters()), 4)
	for row, l := range limiters() {
		if d.InstantStop {
			l.MaxSpeedRPM = otsuka.LimiterStopSpeedRPM
		}
		r.checkRange(checkMinTripTorque, checkTripTorque, trip, l.TripTorqueNm)
		r.check(checkShaftSpeed, d.SpeedRPM, l.MaxSpeedRPM)
		if d.BoreMM > 0 {
			r.check(checkMinBore, l.PilotBoreMM, d.BoreMM)
			r.checkFigure(checkBore, d.BoreMM, catalog.Figure{})
		}
		r.add(Candidate{Vendor: catalog.Otsuka, Series: "TGX", Model: l.Model, explain: explain, row: row})
	}
	return nil
}

func (d TorqueLimiter) explain(s *sheet, trip float64) {
	s.source = "Otsuka, TGX selection"
	if d.PowerKW > 0 {
		s.shaftTorque("trip_torque_nm", "Trip torque", trip, d.PowerKW, d.SpeedRPM, d.ServiceFactor)
		s.cite("otsuka-trip-torque")
		s.warnFactor(d.ServiceFactor, catalog.Otsuka, otsuka.LimiterServiceFactors())
	} else {
		s.given("trip_torque_nm", "Trip torque, as given", "T", trip)
		if d.ServiceFactor > 0 {
			s.note("service_factor is not applied: trip_torque_nm is the machine's own limit.")
		}
	}
	s.given("load_torque_nm", "Load torque", "T", trip)
	s.note("The largest bore of each size is not legible in the catalog: have Otsuka confirm the shaft.")
}
