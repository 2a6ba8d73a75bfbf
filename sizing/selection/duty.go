package selection

import (
	"math"
	"reflect"
)

const (
	gravity   = 9.80665 // m/s²
	radPerDeg = math.Pi / 180
	radPerRPM = math.Pi / 30
)

// Kind names a kind of duty, as the field "kind" of a duty file does.
type Kind string

// Duty is what a machine asks of a part. It is one of [Linear], [Rotary],
// [LinearCycle], [RotaryCycle], [IndexTable], [IndexConveyor], [Overrunning],
// [BackstopBelt], [BackstopBucket], [BackstopMotor], [ClutchIndex],
// [TorqueLimiter] and [PickPlace].
//
// Each marshals as a duty file. Read one with [ParseDuty], or as an [AnyDuty].
//
// Do not call json.Unmarshal on a duty's own type. It drops every field that it
// does not know, and so any that is misspelt or in another unit. A file with
// external_force_kn then loses that force, and a rack passes that is far too small.
type Duty interface {
	Kind() Kind

	// conflicts reports faults that no range and no rule can show.
	conflicts() error
	// judge is given a valid duty.
	judge(r *Result) error
}

// Kinds lists the kinds of duty.
func Kinds() []Kind {
	kinds := make([]Kind, len(duties))
	for i, d := range duties {
		kinds[i] = d.Kind()
	}
	return kinds
}

// validated returns the duty as a value, even if it was given by pointer.
func validated(d Duty) (Duty, error) {
	v := reflect.Indirect(reflect.ValueOf(d))
	if !v.IsValid() || described(v.Type()).Type == nil {
		return nil, &DutyError{Reason: "the duty is nil, or none of this package's types"}
	}
	if faults := described(v.Type()).Check(v); faults != nil {
		return nil, joinFaults(faults)
	}
	d = v.Interface().(Duty)
	return d, d.conflicts()
}

// duties has a zero value of each kind.
var duties = []Duty{
	Linear{}, Rotary{}, LinearCycle{}, RotaryCycle{}, IndexTable{}, IndexConveyor{}, Overrunning{},
	BackstopBelt{}, BackstopBucket{}, BackstopMotor{}, ClutchIndex{}, TorqueLimiter{}, PickPlace{},
}
