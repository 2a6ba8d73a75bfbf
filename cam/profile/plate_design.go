package profile

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/camdrive/camdrive/cam"
)

// A PlateRequest asks for a plate cam in plain values, as a form or a command line has them.
type PlateRequest struct {
	Program cam.Program

	// Follower is "roller", "swing", "flat" or "knife": a [TranslatingRoller], a [SwingingRoller],
	// a [FlatFace] or a [KnifeEdge]. Each size that it does not have must be 0.
	Follower                                                 string
	RollerDiameterMM, OffsetMM, PivotDistanceMM, ArmLengthMM float64

	// Give either the base radius, or the limits by which to find the smallest.
	BaseRadiusMM float64
	Limits       *Limits

	// Operation is nil if no forces are wanted. Its speed may be 0 if the program has one.
	Operation *Operation

	// BoreMM is the diameter of the hole for the shaft, or 0. The smallest base leaves
	// WallMM of metal round it; with 0, that is a quarter of the bore.
	BoreMM, WallMM float64

	Clockwise bool
	Groove    bool
	MaxWork   int // as in [Plate], for each step of the work
}

// A PlateResult is a plate cam that has been sized and judged.
type PlateResult struct {
	Plate     Plate      `json:"plate"`                 // its methods give the outlines
	BaseSetBy Limit      `json:"base_set_by,omitempty"` // empty if the base radius was given
	Extremes  Extremes   `json:"extremes"`
	Operation *Operation `json:"operation,omitempty"` // with its speed settled
	Forces    *Forces    `json:"forces,omitempty"`    // nil with no operation

	Assumptions []Assumption `json:"assumptions,omitempty"`
	Notes       []Note       `json:"notes,omitempty"`
}

// DesignPlate sizes a plate cam, checks that it can be made, and works out its forces.
//
// If the cam cannot be made, the error wraps [ErrUndercut] or [ErrNoBase], and the result has only
// its Plate, for a picture of the fault; the base radius is 0 if none was found. An error in
// the request wraps [ErrInput], and may join several. A follower that lifts off is no error: see [Forces].
func DesignPlate(r PlateRequest) (PlateResult, error) {
	follower, errFollower := r.follower()
	op, errSpeed := r.operation()
	// A limit beside a base radius would look checked, and not be.
	errBase := check.Require((r.Limits != nil) == (r.BaseRadiusMM == 0), "BaseRadiusMM", r.BaseRadiusMM,
		"either a base radius, or limits on pressure angle or curvature to find it by")
	err := errors.Join(errFollower, errBase, r.checkHub(), errSpeed)
	if err != nil {
		return PlateResult{}, err
	}
	result := PlateResult{Operation: op, Plate: Plate{
		Program: r.Program, Follower: follower, BaseRadiusMM: r.BaseRadiusMM,
		Clockwise: r.Clockwise, Groove: r.Groove, MaxWork: r.MaxWork,
	}}
	plate := &result.Plate
	if r.Limits != nil {
		plate.BaseRadiusMM, result.BaseSetBy, err = plate.smallestBase(*r.Limits, r.hubMM())
	}
	if err == nil {
		result.Extremes, err = plate.Extremes()
	}
	if err == nil && r.BoreMM != 0 {
		err = checkBore(r.BoreMM, plate.BaseRadiusMM)
	}
	if err == nil && op != nil {
		result.Forces = new(Forces)
		*result.Forces, err = plate.Forces(*op)
	}
	if err != nil {
		return PlateResult{Plate: *plate}, err
	}
	result.noteSize(r)
	result.noteRunning(r)
	return result, nil
}

func (r PlateRequest) checkHub() error {
	switch {
	case r.BoreMM == 0:
		return check.Require(r.WallMM == 0, "WallMM", r.WallMM, "none without a bore")
	case r.WallMM == 0:
		return checkLength("BoreMM", r.BoreMM)
	}
	return errors.Join(checkLength("BoreMM", r.BoreMM), checkLength("WallMM", r.WallMM))
}

// hubMM returns the radius of the bore with its wall. A quarter of the bore leaves metal over a usual keyway.
func (r PlateRequest) hubMM() float64 { return r.BoreMM/2 + cmp.Or(r.WallMM, r.BoreMM/4) }

// follower refuses a size that would be passed over.
func (r PlateRequest) follower() (Follower, error) {
	var f Follower
	var roller, offset, arm bool
	switch r.Follower {
	case TranslatingRoller{}.kind():
		f, roller, offset = TranslatingRoller{r.RollerDiameterMM, r.OffsetMM}, true, true
	case SwingingRoller{}.kind():
		f, roller, arm = SwingingRoller{r.RollerDiameterMM, r.PivotDistanceMM, r.ArmLengthMM}, true, true
	case FlatFace{}.kind():
		f = FlatFace{}
	case KnifeEdge{}.kind():
		f, offset = KnifeEdge{r.OffsetMM}, true
	default:
		return nil, fmt.Errorf("%w: the follower is %.30q, want roller, swing, flat or knife", ErrInput, r.Follower)
	}
	size := func(has bool, field string, mm, leastMM float64) error {
		if has {
			return check.Within(field, mm, leastMM, longestMM)
		}
		return check.Require(mm == 0, field, mm, fmt.Sprintf("none, as a %s follower has no such size", r.Follower))
	}
	return f, errors.Join(
		size(roller, "RollerDiameterMM", r.RollerDiameterMM, shortestMM),
		size(offset, "OffsetMM", r.OffsetMM, -longestMM),
		size(arm, "PivotDistanceMM", r.PivotDistanceMM, shortestMM),
		size(arm, "ArmLengthMM", r.ArmLengthMM, shortestMM),
	)
}

// operation returns a copy with the speed settled.
func (r PlateRequest) operation() (*Operation, error) {
	if r.Operation == nil {
		return nil, nil
	}
	op := *r.Operation
	motion, err := cam.NewReading(r.Program, cam.ReadOptions{SpeedRPM: op.SpeedRPM})
	if e, ok := errors.AsType[*cam.InputError](err); ok {
		return nil, &InputError{"SpeedRPM", op.SpeedRPM, e.Allowed}
	}
	op.SpeedRPM = cmp.Or(motion.SpeedRPM, op.SpeedRPM) // a bad program is reported later
	return &op, check.Require(op.SpeedRPM != 0, "SpeedRPM", 0, "a speed for the forces, or a program with times")
}
