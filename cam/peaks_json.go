package cam

import (
	"cmp"
	"encoding/json"
	"math"
)

// peaksJSON has nil for an infinity.
type peaksJSON struct {
	Vm     *float64 `json:"vm"`
	AmMax  *float64 `json:"am_max"`
	AmMin  *float64 `json:"am_min"`
	JmMax  *float64 `json:"jm_max"`
	JmMin  *float64 `json:"jm_min"`
	AVmMax *float64 `json:"avm_max"`
	AVmMin *float64 `json:"avm_min"`
	VVm    *float64 `json:"vvm"`
	SVm    *float64 `json:"svm"`
}

// MarshalJSON writes the fields vm, am_max, am_min, jm_max, jm_min, avm_max,
// avm_min, vvm and svm, with null for an infinity.
func (p Peaks) MarshalJSON() ([]byte, error) { return json.Marshal(p.toJSON()) }

func (p Peaks) toJSON() peaksJSON {
	n := orNull
	return peaksJSON{
		n(p.Vm), n(p.AmMax), n(p.AmMin), n(p.JmMax), n(p.JmMin),
		n(p.AVmMax), n(p.AVmMin), n(p.VVm), n(p.SVm),
	}
}

func orNull(x float64) *float64 {
	if math.IsInf(x, 0) {
		return nil
	}
	return &x
}

func orInf(x *float64, sign int) float64 {
	if x == nil {
		return math.Inf(sign)
	}
	return *x
}

// UnmarshalJSON reads what [Peaks.MarshalJSON] writes. A field that is null or
// absent becomes −Inf if it is a least value and +Inf otherwise.
func (p *Peaks) UnmarshalJSON(data []byte) error {
	var j *peaksJSON
	if err := json.Unmarshal(data, &j); err != nil || j == nil {
		return err
	}
	n := orInf
	*p = Peaks{
		n(j.Vm, 1), n(j.AmMax, 1), n(j.AmMin, -1), n(j.JmMax, 1), n(j.JmMin, -1),
		n(j.AVmMax, 1), n(j.AVmMin, -1), n(j.VVm, 1), n(j.SVm, 1),
	}
	return nil
}

// turnJSON is what ProgramPeaks adds to the JSON of Peaks.
type turnJSON struct {
	ARMS *float64 `json:"a_rms"`
	SMin float64  `json:"s_min"`
	SMax float64  `json:"s_max"`
}

// MarshalJSON writes the fields of [Peaks.MarshalJSON], and a_rms, s_min and s_max.
func (p ProgramPeaks) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		peaksJSON
		turnJSON
	}{p.toJSON(), turnJSON{orNull(p.ARMS), p.SMin, p.SMax}})
}

// UnmarshalJSON reads what [ProgramPeaks.MarshalJSON] writes.
func (p *ProgramPeaks) UnmarshalJSON(data []byte) error {
	var j *turnJSON
	if err := cmp.Or(json.Unmarshal(data, &j), p.Peaks.UnmarshalJSON(data)); err != nil || j == nil {
		return err
	}
	p.ARMS, p.SMin, p.SMax = orInf(j.ARMS, 1), j.SMin, j.SMax
	return nil
}
