package guess

import (
	"encoding/json"
	"testing"
)

func TestAnAssumptionAsTextAndAsJSON(t *testing.T) {
	a := Assumption{ID: "inches", Affects: "stroke_mm", Taken: "2 in is 50.8 mm.", Otherwise: "Write 2 mm."}
	if got, want := a.String(), "2 in is 50.8 mm. Write 2 mm."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got, want := (Assumption{Taken: a.Taken}).String(), a.Taken; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	got, err := json.Marshal(a)
	want := `{"id":"inches","affects":"stroke_mm","taken":"2 in is 50.8 mm.","otherwise":"Write 2 mm."}`
	if err != nil || string(got) != want {
		t.Errorf("got %s, %v, want %s", got, err, want)
	}
}
