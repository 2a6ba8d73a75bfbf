package profile

import (
	"cmp"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// A Force is what passes between cam and follower at one cam angle.
type Force struct {
	AngleDeg float64 `json:"angle_deg"`
	// ForceN is the contact force along the follower's travel. Below 0 the cam
	// must pull: a groove's outer flank does, and any other follower has lifted off.
	ForceN           float64 `json:"force_n"`
	NormalForceN     float64 `json:"normal_force_n"`     // the whole of it, along the outline's normal
	TorqueNm         float64 `json:"torque_nm"`          // on the camshaft; negative while the follower drives
	ContactStressMPa float64 `json:"contact_stress_mpa"` // 0 with no width or no contact
}

// Forces say whether a plate cam will run.
type Forces struct {
	// LiftsOff says that the follower leaves the cam. Then only LeastForceN, LiftoffRPM
	// and LeastPreloadN hold: the follower lands with a blow that the model leaves out.
	LiftsOff bool `json:"lifts_off"`

	LeastForceN          Extreme `json:"least_force_n"`
	GreatestForceN       Extreme `json:"greatest_force_n"`
	GreatestNormalForceN Extreme `json:"greatest_normal_force_n"` // in a groove, on either flank

	// LiftoffRPM is the lowest speed at which the force falls below 0. It is
	// infinite, and null in JSON, if there is none, and in a groove.
	LiftoffRPM float64 `json:"liftoff_rpm"`
	// LeastPreloadN just keeps contact at the operation's speed, with no margin. In a groove it is 0.
	LeastPreloadN float64 `json:"least_preload_n"`

	PeakTorqueNm Extreme `json:"peak_torque_nm"` // greatest magnitude
	RMSTorqueNm  float64 `json:"rms_torque_nm"`
	MeanTorqueNm float64 `json:"mean_torque_nm"` // what damping and friction take

	ContactStressMPa *Extreme `json:"contact_stress_mpa,omitempty"` // greatest; nil with no width

	Groove *GrooveForces `json:"groove,omitempty"` // nil unless the cam has one
}

// Forces searches the turn for what the load does to the cam:
//
//	F = m·a + c·v + k·s + F₀ ± Ff    N = F/cos φ    T = F·v/ω
//	p = √(N·(1/r + 1/ρ) / (π·w·((1 − ν₁²)/E₁ + (1 − ν₂²)/E₂)))
//
// s is the lift above the lowest position and φ the pressure angle. p is Hertz's
// peak pressure on a line of width w, between a roller of radius r, or a flat
// face, and the outline's radius ρ.
//
// The model is rigid and the camshaft steady. It leaves out the follower's own
// vibration, surge in the spring, backlash, the friction that side thrust causes
// in the guide, friction at the contact, the roller's spin, and loading at the
// edge of a misaligned roller. A real follower lifts off sooner, so keep a margin.
//
// A mass whose velocity steps takes an infinite force, and a knife edge an
// infinite stress: both are errors. So is an undercut cam.
func (p Plate) Forces(op Operation) (Forces, error) {
	r, err := p.running(op)
	if err != nil {
		return Forces{}, err
	}
	force := func(s cam.State) float64 { return r.force(s).ForceN }
	torque := func(s cam.State) float64 { return r.force(s).TorqueNm }
	f := Forces{
		LeastForceN:          r.least(force),
		GreatestForceN:       r.greatest(force),
		GreatestNormalForceN: r.greatest(func(s cam.State) float64 { return r.force(s).NormalForceN }),
		LiftoffRPM:           30 / math.Pi / r.greatest(r.slowness).Value,
		PeakTorqueNm:         r.greatest(func(s cam.State) float64 { return math.Abs(torque(s)) }),
		RMSTorqueNm:          r.rms(torque),
		// The mass and the spring give back what they take, so their rounding is left out.
		MeanTorqueNm: r.mean(func(s cam.State) float64 {
			v := s.V * r.mmPerUnit / 1e3
			return op.Load.DampingNSPerM*r.omega*v*v + op.Load.FrictionN*math.Abs(v)
		}),
	}
	f.LiftsOff = f.LeastForceN.Value < -1e-12*f.GreatestForceN.Value // by more than rounding
	f.LeastPreloadN = op.Load.PreloadN - f.LeastForceN.Value
	if op.WidthMM != 0 {
		f.ContactStressMPa = new(r.greatest(func(s cam.State) float64 { return r.force(s).ContactStressMPa }))
	}
	if r.groove {
		r.inGroove(&f)
	}
	if r.err != nil {
		return Forces{}, r.err
	}
	return f, nil
}

// ForcesAt returns the forces at each of the cam angles, by the model and with
// the errors of [Plate.Forces]. Ask for many in one call.
func (p Plate) ForcesAt(op Operation, anglesDeg ...float64) ([]Force, error) {
	r, err := p.running(op)
	if err != nil {
		return nil, err
	}
	forces := make([]Force, len(anglesDeg))
	for i, angleDeg := range anglesDeg {
		if err := check.Finite("anglesDeg", angleDeg); err != nil {
			return nil, err
		}
		forces[i] = r.force(r.at(angleDeg))
		forces[i].AngleDeg = angleDeg
	}
	if r.err != nil {
		return nil, r.err
	}
	return forces, nil
}

// running is a cam in an operation that has been checked.
type running struct {
	disc
	Operation
	omega      float64 // rad/s
	compliance float64 // of both parts
}

func (p Plate) running(op Operation) (running, error) {
	d, err := p.disc()
	ofCam, errCam := op.Cam.compliance()
	ofFollower, errFollower := op.Follower.compliance()
	if err = cmp.Or(err, errCam, errFollower, op.checkLoad()); err != nil {
		return running{}, err
	}
	if op.WidthMM != 0 {
		errKnife := check.Require(!d.knife(), "WidthMM", op.WidthMM, "0 for a knife edge, whose stress has no bound")
		if err := cmp.Or(checkLength("WidthMM", op.WidthMM), errKnife); err != nil {
			return running{}, err
		}
	}
	if err := d.checkUndercut(); err != nil {
		return running{}, err
	}
	if angleDeg, found := d.anyCorner(); found && op.Load.MassKg > 0 {
		const reason = "which takes an infinite force; a blend there would cure it"
		return running{}, fmt.Errorf("%w: velocity steps at %.1f°, %s", ErrInput, angleDeg, reason)
	}
	return running{d, op, op.SpeedRPM * math.Pi / 30, ofCam + ofFollower}, nil
}

func (r running) force(s cam.State) Force {
	t, along := r.touch(s), r.demand(r.Load, r.mmPerUnit, s).forceN(r.omega)
	f := Force{ForceN: along, NormalForceN: along * math.Sqrt(1+t.slope*t.slope)}
	f.TorqueNm = along*s.V*r.mmPerUnit/1e3 + 0 // +0 turns −0 into 0
	side := float64(inner)
	if along < 0 && r.groove {
		side = outer // which bends the other way
	}
	if r.WidthMM != 0 && side*along > 0 {
		radiusMM := r.rollerMM * (1 - r.rollerMM*side*t.bend) // 1/(1/r + 1/ρ)
		if r.flat {
			radiusMM = r.radius(t.bend)
		}
		f.ContactStressMPa = math.Sqrt(side * f.NormalForceN / (math.Pi * r.WidthMM * radiusMM * r.compliance))
	}
	return f
}

// slowness returns 1/ω for the lowest speed that lifts the follower at one state, or 0 if none does.
func (r running) slowness(s cam.State) float64 {
	d := r.demand(r.Load, r.mmPerUnit, s)
	// With no preload, rounding alone must not decide at the lowest position.
	d.static += 1e-13 * r.Load.SpringNPerMM * r.travel * r.mmPerUnit
	return d.slowness()
}
