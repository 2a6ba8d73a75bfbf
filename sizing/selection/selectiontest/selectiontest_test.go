package selectiontest_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"reflect"
	"testing"

	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/sizing/selection"
	"github.com/camdrive/camdrive/sizing/selection/selectiontest"
	"pgregory.net/rapid"
)

func ExampleDuty() {
	// In a test this stands within rapid.Check, and Draw takes the place of Example.
	for seed := range 50 {
		duty := selectiontest.Duty("linear-cycle").Example(seed)
		result, err := selection.Select(duty)
		if err != nil {
			log.Fatal(err)
		}
		// A ball's exponent never gives a greater mean load than a roller's.
		ball, _ := life.PowerMean(result.Phases(), 3)
		roller, _ := life.MeanLoad(result.Phases())
		if ball > roller*(1+1e-9) {
			fmt.Println("it fails for", duty)
		}
	}
	fmt.Println("it holds")
	// Output: it holds
}

func TestEveryKindIsValidUsualAndStorable(t *testing.T) {
	for _, kind := range selection.Kinds() {
		seeded.Check(t, func(t *rapid.T) {
			d := selectiontest.Duty(kind).Draw(t, "duty")
			r, err := selection.Select(d)
			if err != nil || d.Kind() != kind {
				t.Fatalf("a %s for a %s: %v", d.Kind(), kind, err)
			}
			for _, a := range r.Assumptions() {
				if a.ID == selection.AssumedUnusual || a.ID == selection.AssumedRaised {
					t.Fatal(a)
				}
			}
			var back selection.AnyDuty
			text, err := json.Marshal(selection.AnyDuty{Duty: d})
			if err := errors.Join(err, json.Unmarshal(text, &back)); err != nil || !reflect.DeepEqual(back.Duty, d) {
				t.Fatalf("%s comes back as %+v: %v", text, back.Duty, err)
			}
		})
	}
}

// quiet takes the failure of a property that is meant to fail.
type quiet struct {
	testing.TB
	failed bool
}

func (q *quiet) Errorf(string, ...any) { q.failed = true }
func (q *quiet) Logf(string, ...any)   {}
func (q *quiet) Log(...any)            {}
func (q *quiet) Failed() bool          { return false }

func TestAFailureShrinksToItsCause(t *testing.T) {
	t.Chdir(t.TempDir()) // rapid saves a failure in the working folder
	var last selection.Duty
	q := &quiet{TB: t}
	rapid.Check(q, func(t *rapid.T) {
		if last = selectiontest.Duty("linear-cycle").Draw(t, "duty"); last.(selection.LinearCycle).MassKg >= 500 {
			t.Fatal("too heavy")
		}
	})
	const want = `{"kind":"linear-cycle","mass_kg":500,"friction":0,"service_factor":1.5,"cycle":[` +
		`{"distance_mm":100,"time_s":1.2,"law":"modified-sine"},{"distance_mm":-100,"time_s":1.2,` +
		`"law":"modified-sine"}]}`
	if got, _ := json.Marshal(last); !q.failed || string(got) != want {
		t.Errorf("it shrinks to %s", got)
	}
}

func TestAnUnknownKindFailsTheTest(t *testing.T) {
	t.Chdir(t.TempDir())
	q := &quiet{TB: t}
	if rapid.Check(q, func(t *rapid.T) { selectiontest.Duty("rack").Draw(t, "duty") }); !q.failed {
		t.Error("it passed")
	}
}
