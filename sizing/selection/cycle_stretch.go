package selection

import (
	"math"

	"github.com/camdrive/camdrive/sizing/internal/cycle"
)

// A Stretch is one ramp, steady run, motion law or dwell of a cycle. Its units are kg, m/s,
// m/s² and N for a rack, and kg·m², rpm, rad/s² and N·m for a ring. The loads are those of the
// whole axis, without the service factor. Any RMS of the cycle is √(Σ RMS²·TimeS / Σ TimeS).
type Stretch struct {
	Step     int     `json:"step"`          // its index in the duty's cycle
	Name     string  `json:"name,omitzero"` // the step's own
	Form     string  `json:"form"`          // "speeding up", "steady", "slowing down", "dwell", or the law
	TimeS    float64 `json:"time_s"`
	TopSpeed float64 `json:"top_speed"` // signed, as are the next two
	Accel    float64 `json:"accel"`     // where the load peaks
	PeakLoad float64 `json:"peak_load"`
	RMSLoad  float64 `json:"rms_load"`
	Inertia  float64 `json:"inertia"`
	// Motor is for this stretch alone. It is nil if the part has no motor.
	Motor *StretchMotor `json:"motor,omitempty"`
}

// StretchMotor is what one [Stretch] asks of a motor.
type StretchMotor struct {
	SpeedRPM     float64 `json:"speed_rpm"`
	PeakTorqueNm float64 `json:"peak_torque_nm"`
	RMSTorqueNm  float64 `json:"rms_torque_nm"`
	RegenEnergyJ float64 `json:"regen_energy_j"`
}

// Stretches returns the table from which a reviewer can redo the peak, the RMS and the motor of
// one of the result's candidates. The zero Candidate gives the duty's load alone. Its errors
// are those of [Result.Trace].
func (r *Result) Stretches(part Candidate) (stretches []Stretch, err error) {
	a, duty, err := r.axis()
	if err != nil {
		return nil, err
	}
	mesh, motor := a.fit(part)
	for place, piece := range a.Split() {
		if piece.TimeS == 0 {
			continue
		}
		peak := piece.Peak(mesh.Own)
		s := Stretch{
			Step: place.Step, Name: stepName(duty, place.Step), Form: place.Form, TimeS: piece.TimeS,
			TopSpeed: math.Copysign(a.speed(piece.TopSpeed), piece.Position),
			Accel:    peak.Accel + 0, PeakLoad: peak.Load(), Inertia: peak.Inertia, // adding 0 turns −0 into 0
		}
		if s.RMSLoad, err = piece.Mean(cycle.RootMeanSquare, mesh.Own); err != nil {
			return nil, err
		}
		if motor.Ratio > 0 {
			l, err := motor.Loads(piece.AppendShaft(nil, mesh))
			if err != nil {
				return nil, err
			}
			s.Motor = &StretchMotor{l.SpeedRPM, l.PeakTorqueNm, l.RMSTorqueNm, l.RegenEnergyJ}
		}
		stretches = append(stretches, s)
	}
	return stretches, nil
}

func stepName(d axisDuty, i int) string {
	switch d := d.(type) {
	case LinearCycle:
		return d.Cycle[i].Name
	case RotaryCycle:
		return d.Cycle[i].Name
	}
	return ""
}
