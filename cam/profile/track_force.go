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
// speed is that at which it rolls on the faster flank, at the middle of the length that touches.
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
	force := func(s cam.State) float64 { return math.Abs(w.demand(op.Load, mmPerUnit, s).forceN(omega)) }
	normal := func(s cam.State) float64 { return force(s) / w.contact(w.driven(s), middleMM).cos }
	torque := func(s cam.State) float64 { return force(s) * math.Abs(s.V) * mmPerUnit / 1e3 }
	f := TrackForces{
		ForceN:         w.greatest(force),
		RollerForceN:   w.greatest(normal),
		RollerSpeedRPM: w.greatest(func(s cam.State) float64 { return op.SpeedRPM * w.fastestSpin(s) }),
		PeakTorqueNm:   w.greatest(torque),
		RMSTorqueNm:    w.rms(torque),
	}
	if w.err != nil {
		return TrackForces{}, w.err
	}
	return f, nil
}

// fastestSpin returns the most turns that any roller makes for a turn of the cam.
func (w *sweep) fastestSpin(s cam.State) (fastest float64) {
	for roller, last := w.inReach(s); roller <= last; roller++ {
		p := w.pose(s, roller)
		for _, side := range [...]float64{1, -1} {
			if endMM, touches := w.touchesTo(p, side); touches {
				// The cam's own turning has the part sin φ about the roller's axis.
				fastest = max(fastest, w.contact(p, (w.rootMM+endMM)/2).speed/w.rollerMM+side*p.sin)
			}
		}
	}
	return fastest
}

// touchesTo returns how far along a roller, from its root on, a flank lies between the faces of the blank.
// A roller leaves the blank tip first, and its line of contact is taken to be straight.
func (w *sweep) touchesTo(p pose, side float64) (alongMM float64, touches bool) {
	outsideMM := func(alongMM float64) float64 {
		return math.Abs(alongMM*p.sin+side*w.rollerMM*w.contact(p, alongMM).cos*p.cos) - w.faceMM
	}
	root, tip := outsideMM(w.rootMM), outsideMM(w.tipMM)
	if !w.hasTurret() || tip <= 0 {
		return w.tipMM, true
	}
	return w.rootMM + (w.tipMM-w.rootMM)*root/(root-tip), root <= 0
}
