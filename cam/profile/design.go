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

	Clockwise bool
	MaxWork   int // as in [Plate], for each step of the work
}

// A PlateResult is a plate cam that has been sized and judged.
type PlateResult struct {
	Plate     Plate      `json:"plate"` // its methods give the outlines
	Extremes  Extremes   `json:"extremes"`
	Operation *Operation `json:"operation,omitempty"` // with its speed settled
	Forces    *Forces    `json:"forces,omitempty"`    // nil with no operation
	Notes     []Note     `json:"notes,omitempty"`
}

// A Note tells of something that a user should know. Its ID never changes, where its Text may.
type Note = cam.Note

// NoteLiftsOff is the ID of the note that the follower leaves the cam.
const NoteLiftsOff = "lifts-off"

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
	err := errors.Join(errFollower, errBase, errSpeed)
	if err != nil {
		return PlateResult{}, err
	}
	result := PlateResult{Operation: op, Plate: Plate{
		Program: r.Program, Follower: follower, BaseRadiusMM: r.BaseRadiusMM, Clockwise: r.Clockwise, MaxWork: r.MaxWork,
	}}
	if r.Limits != nil {
		result.Plate.BaseRadiusMM, err = result.Plate.SmallestBaseMM(*r.Limits)
	}
	if err == nil {
		result.Extremes, err = result.Plate.Extremes()
	}
	if err == nil && op != nil {
		err = result.addForces()
	}
	if err != nil {
		return PlateResult{Plate: result.Plate}, err
	}
	return result, nil
}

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

func (r *PlateResult) addForces() error {
	f, err := r.Plate.Forces(*r.Operation)
	if r.Forces = &f; f.LiftsOff {
		r.note(NoteLiftsOff, "The follower lifts off near %.1f°. At this speed it needs a preload above %.2f N.",
			f.LeastForceN.AngleDeg, f.LeastPreloadN)
	}
	return err
}

func (r *PlateResult) note(id, format string, values ...any) {
	r.Notes = append(r.Notes, Note{ID: id, Text: fmt.Sprintf(format, values...)})
}
