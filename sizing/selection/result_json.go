package selection

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/units"
	"github.com/camdrive/camdrive/partno"
)

type resultJSON struct {
	Kind        Kind                      `json:"kind"`
	Part        string                    `json:"part,omitzero"`
	Duty        json.RawMessage           `json:"duty"`
	Spellings   map[string]string         `json:"spellings,omitempty"`
	Results     map[string]catalog.Figure `json:"results"`
	Warnings    []string                  `json:"warnings"`
	Assumptions []Assumption              `json:"assumptions"`
	Unchecked   []Unchecked               `json:"unchecked"`
	NearestMiss *Candidate                `json:"nearest_miss"`
	Candidates  []Candidate               `json:"candidates"`
	Steps       []stepJSON                `json:"steps"`
}

// MarshalJSON writes the fields, and what the methods return: "results" (each
// step's key and value), "warnings", "assumptions", "unchecked", "nearest_miss" and "steps".
// A figure that is unknown or infinite is null; an infinite one also stands by
// name under "infinite", in the same object.
func (r Result) MarshalJSON() ([]byte, error) {
	s := r.sheet()
	out := resultJSON{
		Kind: r.kind(), Part: r.Part, Spellings: r.spellings, Results: s.values(),
		Warnings: list(s.notes), Assumptions: list(s.assumptions), Unchecked: list(s.unchecked),
		Candidates: list(r.Candidates), Steps: stepsToJSON(s.steps),
	}
	if miss, found := r.NearestMiss(); found {
		out.NearestMiss = &miss
	}
	if r.Duty != nil {
		var err error
		if out.Duty, err = json.Marshal(r.Duty); err != nil {
			return nil, err
		}
	}
	return json.Marshal(out)
}

// UnmarshalJSON reads what [Result.MarshalJSON] wrote. Nothing is judged again,
// so the methods give what was stored. JSON without "duty" and "steps" leaves
// Duty nil, and gives steps that have only a key, a value and a unit.
func (r *Result) UnmarshalJSON(data []byte) error {
	var in *resultJSON
	if err := json.Unmarshal(data, &in); in == nil || err != nil {
		return err
	}
	read := Result{Part: in.Part, Candidates: nilIfEmpty(in.Candidates), spellings: in.Spellings, storedKind: in.Kind}
	if len(in.Duty) > 0 && string(in.Duty) != "null" {
		// Indented as part of a result, a long duty could pass the reader's limit.
		var duty bytes.Buffer
		err := json.Compact(&duty, in.Duty)
		if err == nil {
			read.Duty, err = ParseDuty(duty.Bytes())
		}
		if err != nil {
			return err
		}
	}
	read.explain = sheet{
		steps: stepsFromJSON(in.Steps, in.Results),
		notes: in.Warnings, assumptions: in.Assumptions, unchecked: in.Unchecked,
	}.copyTo
	*r = read
	return nil
}

type candidateJSON struct {
	Vendor    catalog.Vendor            `json:"vendor"`
	Series    string                    `json:"series"`
	Model     string                    `json:"model"`
	Verdict   Verdict                   `json:"verdict"`
	Governing string                    `json:"governing"`
	Reason    string                    `json:"reason"`
	LifeH     catalog.Figure            `json:"life_h"`
	Infinite  infinities                `json:"infinite,omitempty"`
	Codes     []string                  `json:"codes"`
	Order     []orderLineJSON           `json:"order"`
	Checks    []Check                   `json:"checks"`
	Headroom  *Headroom                 `json:"headroom,omitempty"`
	Results   map[string]catalog.Figure `json:"results"`
	Notes     []string                  `json:"notes"`
	Steps     []stepJSON                `json:"steps"`
}

// MarshalJSON writes the fields, and what the methods return: "codes", "order",
// "governing", "reason", "results", "notes" and "steps".
func (c Candidate) MarshalJSON() ([]byte, error) {
	s, governing := c.sheet(), c.Governing()
	out := candidateJSON{
		Vendor: c.Vendor, Series: c.Series, Model: c.Model, Verdict: c.Verdict, Governing: governing.Name,
		Reason: governing.String(), Headroom: c.Headroom, Codes: []string{}, Order: []orderLineJSON{},
		Checks: list(c.Checks), Results: s.values(), Notes: list(s.notes), Steps: stepsToJSON(s.steps),
	}
	out.LifeH = out.Infinite.take("life_h", c.LifeH)
	for _, l := range s.order {
		code := l.Code.String()
		out.Codes, out.Order = append(out.Codes, code), append(out.Order, orderLineJSON{code, l.Quantity, l.Item})
	}
	return json.Marshal(out)
}

// UnmarshalJSON reads what [Candidate.MarshalJSON] wrote.
func (c *Candidate) UnmarshalJSON(data []byte) error {
	var in *candidateJSON
	if err := json.Unmarshal(data, &in); in == nil || err != nil {
		return err
	}
	stored := sheet{steps: stepsFromJSON(in.Steps, in.Results), notes: in.Notes}
	for _, l := range in.Order {
		code, err := partno.Parse(l.Code)
		if err != nil {
			return fmt.Errorf("selection: the order of %.60q: %w", in.Model, err)
		}
		stored.order = append(stored.order, OrderLine{code, l.Quantity, l.Item})
	}
	*c = Candidate{
		Vendor: in.Vendor, Series: in.Series, Model: in.Model, Verdict: in.Verdict,
		LifeH:  in.Infinite.restore("life_h", in.LifeH),
		Checks: nilIfEmpty(in.Checks), Headroom: in.Headroom, explain: func(_ int, s *sheet) { stored.copyTo(s) },
	}
	return nil
}

type checkJSON struct {
	Name     string         `json:"name"`
	Unit     string         `json:"unit"`
	Required catalog.Figure `json:"required"`
	Allowed  catalog.Figure `json:"allowed"`
	Margin   catalog.Figure `json:"margin"`
	Verdict  Verdict        `json:"verdict"`
	Infinite infinities     `json:"infinite,omitempty"`
}

// MarshalJSON writes "name", "unit", "required", "allowed", "margin" and "verdict".
func (c Check) MarshalJSON() ([]byte, error) {
	out := checkJSON{Name: c.Name, Unit: c.Unit(), Margin: c.Margin(), Verdict: c.Verdict()}
	out.Required, out.Allowed = out.Infinite.take("required", c.Required), out.Infinite.take("allowed", c.Allowed)
	return json.Marshal(out)
}

// UnmarshalJSON reads what [Check.MarshalJSON] wrote.
func (c *Check) UnmarshalJSON(data []byte) error {
	var in *checkJSON
	if err := json.Unmarshal(data, &in); in == nil || err != nil {
		return err
	}
	*c = Check{in.Name, in.Infinite.restore("required", in.Required), in.Infinite.restore("allowed", in.Allowed)}
	// Without "infinite", a pass against null can only have been against infinity.
	if _, known := c.Allowed.Value(); !known && in.Verdict == Pass {
		c.Allowed = catalog.Known(math.Inf(1))
	}
	return nil
}

type orderLineJSON struct {
	Code     string `json:"code"`
	Quantity int    `json:"quantity"`
	Item     string `json:"item"`
}

// UnmarshalJSON reads the three fields, and parses the code.
func (l *OrderLine) UnmarshalJSON(data []byte) error {
	var in *struct {
		Code     partno.AnyCode
		Quantity int
		Item     string
	}
	if err := json.Unmarshal(data, &in); in == nil || err != nil {
		return err
	}
	*l = OrderLine{in.Code.Code, in.Quantity, in.Item}
	return nil
}

// plainStep is a step without its methods.
type plainStep Step

type storedStep struct {
	plainStep
	Infinite infinities `json:",omitempty"`
}

// MarshalJSON writes the fields under their own names. An infinite value is
// null, and stands under "Infinite" too.
func (s Step) MarshalJSON() ([]byte, error) {
	out := storedStep{plainStep: plainStep(s)}
	out.Infinite.take("Value", s.Value)
	return json.Marshal(out)
}

// UnmarshalJSON reads what [Step.MarshalJSON] wrote.
func (s *Step) UnmarshalJSON(data []byte) error {
	var in *storedStep
	if err := json.Unmarshal(data, &in); in == nil || err != nil {
		return err
	}
	in.Value = in.Infinite.restore("Value", in.Value)
	*s = Step(in.plainStep)
	return nil
}

// stepJSON is a step within a result, where names are in lower case.
type stepJSON struct {
	Key      string            `json:"key"`
	Name     string            `json:"name"`
	Formula  string            `json:"formula,omitzero"`
	Numbers  string            `json:"numbers,omitzero"`
	Value    catalog.Figure    `json:"value"`
	Infinite infinities        `json:"infinite,omitempty"`
	Unit     string            `json:"unit,omitzero"`
	Source   string            `json:"source,omitzero"`
	Errata   []catalog.Erratum `json:"errata,omitempty"`
}

func stepsToJSON(steps []Step) []stepJSON {
	out := make([]stepJSON, len(steps))
	for i, s := range steps {
		out[i] = stepJSON{
			Key: s.Key, Name: s.Name, Formula: s.Formula, Numbers: s.Numbers, Unit: s.Unit,
			Source: s.Source, Errata: s.Errata,
		}
		out[i].Value = out[i].Infinite.take("value", s.Value)
	}
	return out
}

// stepsFromJSON falls back on the bare values where no steps were written.
func stepsFromJSON(in []stepJSON, values map[string]catalog.Figure) (steps []Step) {
	for _, s := range in {
		steps = append(steps,
			Step{s.Key, s.Name, s.Formula, s.Numbers, s.Infinite.restore("value", s.Value), s.Unit, s.Source, s.Errata})
	}
	if in == nil {
		for _, key := range slices.Sorted(maps.Keys(values)) {
			steps = append(steps, Step{Key: key, Name: key, Value: values[key], Unit: units.OfField(key).Symbol})
		}
	}
	return steps
}

// infinities holds, by name, the figures of an object that stand there as null
// although they are known.
type infinities map[string]string

// take notes a figure if it is infinite, and returns it.
func (m *infinities) take(name string, f catalog.Figure) catalog.Figure {
	if v, _ := f.Value(); math.IsInf(v, 0) {
		if *m == nil {
			*m = infinities{}
		}
		(*m)[name] = f.String()
	}
	return f
}

func (m infinities) restore(name string, written catalog.Figure) catalog.Figure {
	switch m[name] {
	case "+Inf":
		return catalog.Known(math.Inf(1))
	case "-Inf":
		return catalog.Known(math.Inf(-1))
	}
	return written
}

func (s sheet) values() map[string]catalog.Figure {
	values := make(map[string]catalog.Figure, len(s.steps))
	for _, step := range s.steps {
		values[step.Key] = step.Value
	}
	return values
}

// copyTo hands out a stored sheet, which callers must not be able to change.
func (s sheet) copyTo(to *sheet) {
	for _, step := range s.steps {
		step.Errata = slices.Clone(step.Errata)
		to.steps = append(to.steps, step)
	}
	to.notes, to.order = append(to.notes, s.notes...), append(to.order, s.order...)
	to.assumptions, to.unchecked = append(to.assumptions, s.assumptions...), append(to.unchecked, s.unchecked...)
}

// list makes an empty slice marshal as [] and not as null.
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

func nilIfEmpty[T any](items []T) []T {
	if len(items) == 0 {
		return nil
	}
	return items
}
