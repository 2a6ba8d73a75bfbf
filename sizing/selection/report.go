package selection

import (
	"encoding/json"

	"github.com/camdrive/camdrive/catalog"
)

// MarshalJSON writes "kind", "results" (each step's key and value), "warnings",
// "nearest_miss" and "candidates". A figure that is unknown or infinite is null.
func (r Result) MarshalJSON() ([]byte, error) {
	var kind Kind
	if r.Duty != nil {
		kind = r.Duty.Kind()
	}
	var miss *Candidate
	if c, found := r.NearestMiss(); found {
		miss = &c
	}
	s := r.sheet()
	return json.Marshal(struct {
		Kind        Kind                      `json:"kind"`
		Results     map[string]catalog.Figure `json:"results"`
		Warnings    []string                  `json:"warnings"`
		NearestMiss *Candidate                `json:"nearest_miss"`
		Candidates  []Candidate               `json:"candidates"`
	}{kind, s.values(), list(s.notes), miss, list(r.Candidates)})
}

// MarshalJSON writes the fields, and what the methods return: "codes", "order",
// "governing", "reason", "results" and "notes".
func (c Candidate) MarshalJSON() ([]byte, error) {
	type line struct {
		Code     string `json:"code"`
		Quantity int    `json:"quantity"`
		Item     string `json:"item"`
	}
	s := c.sheet()
	codes, order := []string{}, []line{}
	for _, l := range s.order {
		code := l.Code.String()
		codes, order = append(codes, code), append(order, line{code, l.Quantity, l.Item})
	}
	governing := c.Governing()
	return json.Marshal(struct {
		Vendor    catalog.Vendor            `json:"vendor"`
		Series    string                    `json:"series"`
		Model     string                    `json:"model"`
		Verdict   Verdict                   `json:"verdict"`
		Governing string                    `json:"governing"`
		Reason    string                    `json:"reason"`
		LifeH     catalog.Figure            `json:"life_h"`
		Codes     []string                  `json:"codes"`
		Order     []line                    `json:"order"`
		Checks    []Check                   `json:"checks"`
		Results   map[string]catalog.Figure `json:"results"`
		Notes     []string                  `json:"notes"`
	}{c.Vendor, c.Series, c.Model, c.Verdict, governing.Name, governing.String(), c.LifeH.Finite(), codes, order, list(c.Checks), s.values(), list(s.notes)})
}

// MarshalJSON writes "name", "unit", "required", "allowed", "margin" and "verdict".
func (c Check) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Name     string         `json:"name"`
		Unit     string         `json:"unit"`
		Required catalog.Figure `json:"required"`
		Allowed  catalog.Figure `json:"allowed"`
		Margin   catalog.Figure `json:"margin"`
		Verdict  Verdict        `json:"verdict"`
	}{c.Name, c.Unit(), c.Required.Finite(), c.Allowed.Finite(), c.Margin().Finite(), c.Verdict()})
}

func (s sheet) values() map[string]catalog.Figure {
	values := make(map[string]catalog.Figure, len(s.steps))
	for _, step := range s.steps {
		values[step.Key] = step.Value.Finite()
	}
	return values
}

// list makes an empty slice marshal as [] and not as null.
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}
