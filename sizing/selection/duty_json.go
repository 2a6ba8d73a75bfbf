package selection

import (
	"fmt"
	"reflect"
)

// marshalDuty does not validate, so that a draft can be stored.
func marshalDuty(d Duty) ([]byte, error) {
	text, err := described(reflect.TypeOf(d)).Write(reflect.ValueOf(d), false)
	if err != nil {
		return nil, fmt.Errorf("selection: %w", err)
	}
	return text, nil
}

// MarshalJSON writes a file that [ParseDuty] reads.
func (d Linear) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d Rotary) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d IndexTable) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d IndexConveyor) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d Overrunning) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d BackstopBelt) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d BackstopBucket) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d ClutchIndex) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d TorqueLimiter) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d PickPlace) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d LinearCycle) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d RotaryCycle) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a file that [ParseDuty] reads.
func (d BackstopMotor) MarshalJSON() ([]byte, error) { return marshalDuty(d) }
