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

// A Note tells of something that a user should know. Its ID never changes, where its Text may.
type Note = cam.Note

// The IDs of the notes on a plate cam.
const (
	NoteLiftsOff  = "lifts-off"
	NoteTinyBase  = "tiny-base"  // no limit sets the base circle, or it is next to nothing
	NoteSharpEdge = "sharp-edge" // the outline is almost undercut
	NoteThinWall  = "thin-wall"  // a base circle that was given leaves little metal round the bore
	NoteSteepFall = "steep-fall" // a groove's falls are steeper than its rises may be
)

// An Assumption says that input could be read in more than one way, and which way was taken. ID names
// the kind of guess, Affects names what it changes, Taken says what was taken, and Otherwise says how
// to ask for another reading.
type Assumption = cam.Assumption

// AssumedWall is the ID of the assumption that a wall of a quarter of the bore set the base circle.
const AssumedWall = "wall"

// noteSize tells of a cam that can be drawn, but hardly made.
func (r *PlateResult) noteSize(asked PlateRequest) {
	baseMM, wallMM := r.Plate.BaseRadiusMM, r.Plate.BaseRadiusMM-asked.BoreMM/2
	if r.BaseSetBy == SetByBore && asked.WallMM == 0 {
		r.Assumptions = append(r.Assumptions, Assumption{
			ID: AssumedWall, Affects: "base_radius_mm",
			Taken:     fmt.Sprintf("The wall round the bore is taken as %.4g mm, a quarter of the bore.", wallMM),
			Otherwise: "Give the wall's thickness to change it.",
		})
	}
	if hubMM := asked.hubMM(); baseMM < hubMM*(1-1e-12) {
		const text = "The wall round the bore is only %.4g mm. For %.4g mm, give a base radius of %.6g mm."
		r.note(NoteThinWall, text, wallMM, hubMM-asked.BoreMM/2, hubMM)
	}

	d, _ := r.Plate.disc() // it has been checked
	// A radius is judged against the cam's own size.
	smallMM := (baseMM + d.travel*d.mmPerUnit) / 20
	limited := asked.Limits != nil && asked.Limits.CurvatureRadiusMM != 0 // the user has said how sharp it may be
	edge, flank := r.Extremes.ConvexRadiusMM, "outline"
	if e := r.Extremes.OuterConvexRadiusMM; e != nil && e.Value < edge.Value {
		edge, flank = *e, "outer flank"
	}
	const cure = "Give the bore, or a larger base radius."
	switch {
	case r.BaseSetBy == SetByNothing:
		r.note(NoteTinyBase, "No limit sets the size of this cam, so its base radius is only %.4g mm. %s", baseMM, cure)
	case baseMM < smallMM && asked.BoreMM == 0:
		r.note(NoteTinyBase, "The base radius is only %.4g mm, which leaves no room for a shaft. %s", baseMM, cure)
	case edge.Value < smallMM && !limited:
		r.note(NoteSharpEdge, "The %s has a sharp edge at %.1f°, with a radius of %.3f mm. It will wear fast.%s",
			flank, edge.AngleDeg, edge.Value, sharpEdgeCure(d))
	case r.BaseSetBy == SetByUndercut:
		r.note(NoteSharpEdge, "The roller almost cuts a lobe off at its foot. Give a larger base radius.")
	}
}

func sharpEdgeCure(d disc) string {
	if _, found := d.corner(stepDown); found {
		return " A law that starts and ends at rest would round it."
	}
	return " Give a larger base radius, or a least radius of curvature."
}

// noteRunning tells of a follower that may leave the cam, or jam in it.
func (r *PlateResult) noteRunning(asked PlateRequest) {
	if f := r.Forces; f != nil && f.LiftsOff {
		const text = "The follower lifts off near %.1f°, so its greatest force, torque and stress are not known. " +
			"At this speed it needs a preload above %.2f N, or a roller in a groove."
		r.note(NoteLiftsOff, text, f.LeastForceN.AngleDeg, f.LeastPreloadN)
	}
	fall := r.Extremes.FallPressureAngleDeg
	if l := asked.Limits; asked.Groove && l != nil && l.PressureAngleDeg != 0 && fall.Value > l.PressureAngleDeg {
		r.note(NoteSteepFall, "A groove drives the falls too, so their pressure angle of %.1f° can jam the follower.",
			fall.Value)
	}
}

func (r *PlateResult) note(id, format string, values ...any) {
	r.Notes = append(r.Notes, Note{ID: id, Text: fmt.Sprintf(format, values...)})
}
