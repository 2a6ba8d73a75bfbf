package profile

import (
	"encoding/json"
	"fmt"
	"math"

	"github.com/camdrive/camdrive/cam"
)

// unbounded is a number that JSON has as null when it is infinite.
type unbounded float64

func (u unbounded) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(u), 0) {
		return []byte("null"), nil
	}
	return json.Marshal(float64(u))
}

func (u *unbounded) UnmarshalJSON(data []byte) error {
	*u = unbounded(math.Inf(1)) // null leaves it so
	return json.Unmarshal(data, (*float64)(u))
}

// These have the fields without the methods, so that marshalling them does not call itself.
type (
	stationFields Station
	forcesFields  Forces
)

type stationJSON struct {
	*stationFields
	Radius unbounded `json:"curvature_radius_mm"`
}

// MarshalJSON writes null for an infinite radius.
func (s Station) MarshalJSON() ([]byte, error) {
	return json.Marshal(stationJSON{(*stationFields)(&s), unbounded(s.CurvatureRadiusMM)})
}

// UnmarshalJSON reads a null radius as +Inf.
func (s *Station) UnmarshalJSON(data []byte) error {
	j := stationJSON{(*stationFields)(s), unbounded(s.CurvatureRadiusMM)}
	err := json.Unmarshal(data, &j)
	s.CurvatureRadiusMM = float64(j.Radius)
	return err
}

type forcesJSON struct {
	*forcesFields
	Liftoff unbounded `json:"liftoff_rpm"`
}

// MarshalJSON writes null for an infinite lift-off speed.
func (f Forces) MarshalJSON() ([]byte, error) {
	return json.Marshal(forcesJSON{(*forcesFields)(&f), unbounded(f.LiftoffRPM)})
}

// UnmarshalJSON reads a null lift-off speed as +Inf.
func (f *Forces) UnmarshalJSON(data []byte) error {
	j := forcesJSON{(*forcesFields)(f), unbounded(f.LiftoffRPM)}
	err := json.Unmarshal(data, &j)
	f.LiftoffRPM = float64(j.Liftoff)
	return err
}

type plateJSON struct {
	Program      cam.Program
	Follower     json.RawMessage
	FollowerKind string `json:",omitempty"`
	BaseRadiusMM float64
	Clockwise    bool
	Groove       bool `json:",omitzero"`
	MaxWork      int  `json:",omitzero"`
}

// MarshalJSON writes the plate's fields, and the follower's type as FollowerKind:
// roller, swing, flat or knife.
func (p Plate) MarshalJSON() ([]byte, error) {
	follower, err := json.Marshal(p.Follower)
	if err != nil {
		return nil, err
	}
	j := plateJSON{p.Program, follower, "", p.BaseRadiusMM, p.Clockwise, p.Groove, p.MaxWork}
	if !isNil(p.Follower) {
		j.FollowerKind = p.Follower.kind()
	}
	return json.Marshal(j)
}

// UnmarshalJSON reads what [Plate.MarshalJSON] writes. With no FollowerKind, the
// follower's fields go to the pointer that p.Follower holds.
func (p *Plate) UnmarshalJSON(data []byte) error {
	j := plateJSON{p.Program, json.RawMessage("null"), "", p.BaseRadiusMM, p.Clockwise, p.Groove, p.MaxWork}
	err := json.Unmarshal(data, &j)
	if err != nil || string(data) == "null" {
		return err
	}
	follower := p.Follower
	switch j.FollowerKind {
	case "":
		err = json.Unmarshal(j.Follower, &follower)
	case TranslatingRoller{}.kind():
		follower, err = decoded[TranslatingRoller](j.Follower)
	case SwingingRoller{}.kind():
		follower, err = decoded[SwingingRoller](j.Follower)
	case FlatFace{}.kind():
		follower, err = decoded[FlatFace](j.Follower)
	case KnifeEdge{}.kind():
		follower, err = decoded[KnifeEdge](j.Follower)
	default:
		err = fmt.Errorf("%w: FollowerKind is %.30q, want roller, swing, flat or knife", ErrInput, j.FollowerKind)
	}
	if err == nil {
		*p = Plate{j.Program, follower, j.BaseRadiusMM, j.Clockwise, j.Groove, j.MaxWork}
	}
	return err
}

func decoded[F Follower](data []byte) (follower F, err error) {
	err = json.Unmarshal(data, &follower)
	return follower, err
}
