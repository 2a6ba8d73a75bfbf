package profile

import (
	"cmp"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// TrackForces are the loads on a barrel or a roller-gear cam. Each extreme is the greatest magnitude.
type TrackForces struct {
	ForceN         Extreme `json:"greatest_force_n"`        // along the roller's travel
	RollerForceN   Extreme `json:"greatest_normal_force_n"` // the whole of it, along the flank's normal
	RollerSpeedRPM Extreme `json:"roller_speed_rpm"`        // about its own axis
	PeakTorqueNm   Extreme `json:"peak_torque_nm"`          // on the camshaft
	RMSTorqueNm    float64 `json:"rms_torque_nm"`
}

// Forces searches the turn for what the load does to the roller and the camshaft:
//
//	F = m·a + c·v + k·s + F₀ ± Ff    N = F/cos α    T = F·v/ω
//
// The load acts at the middle of the roller, where α is the pressure angle. For a roller gear, m includes
// the turret's inertia over the square of the arm, and one roller takes all of the force. The roller's
// speed is that at which its middle rolls on the faster flank.
//
// The model is that of [Plate.Forces], with the same limits. It gives no contact stress, so WidthMM must be 0.
func (t Track) Forces(op Operation) (TrackForces, error) {
	w, err := t.working()
	if err = cmp.Or(err, op.checkLoad(),
		check.Require(op.WidthMM == 0, "WidthMM", op.WidthMM, "0, since a track's contact stress is not worked out"),
		check.Require(op.Load.SpringNPerMM == 0 || w.steps == 0, "SpringNPerMM", op.Load.SpringNPerMM,
			"0 on a turret that does not come back"),
	); err != nil {
		return TrackForces{}, err
	}
	middleMM, mmPerUnit, omega := w.middleMM(), 1.0, op.SpeedRPM*math.Pi/30
	if w.hasTurret() {
		mmPerUnit = middleMM * radPerDeg
		op.Load.MassKg += w.inertiaKgM2 * 1e6 / (middleMM * middleMM)
	}
	force := func(s cam.State) float64 {
		inertia, drag, static := w.terms(op.Load, mmPerUnit, s)
		return math.Abs((inertia*omega+drag)*omega + static)
	}
	torque := func(s cam.State) float64 { return force(s) * math.Abs(s.V) * mmPerUnit / 1e3 }
	f := TrackForces{
		ForceN:       w.greatest(force),
		RollerForceN: w.greatest(func(s cam.State) float64 { return force(s) / w.contact(w.driven(s), middleMM).cos }),
		RollerSpeedRPM: w.greatest(func(s cam.State) (fastest float64) {
			for roller, last := w.inReach(s); roller <= last; roller++ {
				p := w.pose(s, roller)
				fastest = max(fastest, op.SpeedRPM*(w.contact(p, middleMM).speed/w.rollerMM+math.Abs(p.sin)))
			}
			return fastest
		}),
		PeakTorqueNm: w.greatest(torque),
		RMSTorqueNm:  math.Sqrt(w.mean(func(s cam.State) float64 { return torque(s) * torque(s) })),
	}
	if w.err != nil {
		return TrackForces{}, w.err
	}
	return f, nil
}
