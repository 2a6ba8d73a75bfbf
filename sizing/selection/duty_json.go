package selection

import (
	"fmt"
	"reflect"

	"github.com/camdrive/camdrive/internal/dutyfile"
)

// AnyDuty holds a duty of any kind, as a field of a struct that goes through
// encoding/json. It reads as [ParseDuty] does: in any unit, and with an error
// for a field that is unknown or out of range. A nil Duty is null.
type AnyDuty struct {
	Duty Duty
}

// MarshalJSON writes a duty file. It refuses a duty that could not be read back.
func (a AnyDuty) MarshalJSON() ([]byte, error) {
	if a.Duty == nil {
		return []byte("null"), nil
	}
	d, err := validated(a.Duty)
	if err != nil {
		return nil, err
	}
	return marshalDuty(d)
}

// UnmarshalJSON reads a duty file. On null or an error, a stays as it was.
func (a *AnyDuty) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	d, err := ParseDuty(data)
	if err == nil {
		a.Duty = d
	}
	return err
}

// marshalDuty does not validate, so that a draft can be stored.
func marshalDuty(d Duty) ([]byte, error) {
	text, err := described(reflect.TypeOf(d)).Write(reflect.ValueOf(d), dutyfile.Style{})
	if err != nil {
		return nil, fmt.Errorf("selection: %w", err)
	}
	return text, nil
}

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d Linear) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d Rotary) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d IndexTable) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d IndexConveyor) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d Overrunning) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d BackstopBelt) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d BackstopBucket) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d ClutchIndex) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d TorqueLimiter) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d PickPlace) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d LinearCycle) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d RotaryCycle) MarshalJSON() ([]byte, error) { return marshalDuty(d) }

// MarshalJSON writes a duty file. Read it with [ParseDuty] or [AnyDuty], never with json.Unmarshal.
func (d BackstopMotor) MarshalJSON() ([]byte, error) { return marshalDuty(d) }
