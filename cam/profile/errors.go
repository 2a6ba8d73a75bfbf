package profile

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/camdrive/camdrive/internal/input"
)

var (
	// ErrInput is wrapped by every [InputError].
	ErrInput = errors.New("profile: bad input")
	// ErrUndercut is wrapped by every [UndercutError].
	ErrUndercut = errors.New("profile: undercut")
	// ErrNoBase reports that no base circle meets the [Limits].
	ErrNoBase = errors.New("profile: no base circle meets the limits")
)

// An InputError reports a number outside its range.
type InputError struct {
	Field   string  // the field or parameter
	Value   float64 // what it was
	Allowed string  // what it may be
}

// Error names the field, its value and what is allowed.
func (e *InputError) Error() string {
	return input.Message("profile", e.Field, e.Value, e.Allowed)
}

// Unwrap returns [ErrInput].
func (e *InputError) Unwrap() error { return ErrInput }

// An UndercutError reports that the follower or a roller, in one position, would
// cut away metal that it needs in another.
//
// Each of the lengths that is not 0 is a cure by itself: the nearest value
// found for the input of that name with which the outline can be made.
type UndercutError struct {
	AngleDeg float64 // the cam angle, or how far the pinion has turned from full mesh
	Reason   string  // what goes wrong there
	Outer    bool    // it is on a groove's outer flank

	BaseRadiusMM         float64 // for a plate cam
	RollerDiameterMM     float64 // for any cam
	RollerCircleRadiusMM float64 // for teeth
	TipHeightMM          float64 // for teeth
	BarrelRadiusMM       float64 // for a barrel cam
	ShaftDistanceMM      float64 // for a roller gear
}

// Error gives the place, the reason and the cures.
func (e *UndercutError) Error() string {
	var cures []string
	add := func(name string, mm float64) {
		if mm != 0 {
			cures = append(cures, fmt.Sprintf("a %s of %g mm", name, mm))
		}
	}
	add("base radius", e.BaseRadiusMM)
	add("barrel radius", e.BarrelRadiusMM)
	add("shaft distance", e.ShaftDistanceMM)
	add("roller diameter", e.RollerDiameterMM)
	add("roller circle radius", e.RollerCircleRadiusMM)
	add("tip height", e.TipHeightMM)
	text := fmt.Sprintf("%v at %.1f°: %s", ErrUndercut, e.AngleDeg, e.Reason)
	if len(cures) > 0 {
		text += "; " + strings.Join(cures, " or ") + " would cure it"
	}
	return text
}

// Unwrap returns [ErrUndercut].
func (e *UndercutError) Unwrap() error { return ErrUndercut }

const (
	shortestMM = 1e-3
	longestMM  = 1e5
	radPerDeg  = math.Pi / 180
)

var check input.Checks[InputError, *InputError]

func checkLength(field string, mm float64) error {
	return check.Within(field, mm, shortestMM, longestMM)
}

func checkWriter(w io.Writer) error {
	if w == nil {
		return fmt.Errorf("%w: the writer is nil", ErrInput)
	}
	return nil
}
