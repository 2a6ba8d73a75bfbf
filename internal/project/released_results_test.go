package project

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/sizing/selection"
)

type storedResult struct {
	Type   string          `json:"type"`
	Stored json.RawMessage `json:"stored"`
}

// resultsToStore writes values of each type that a caller may store: of a result, one for each kind of duty.
func resultsToStore(t *testing.T, values []reflect.Value) (lines []storedResult) {
	t.Helper()
	byKey := map[string]storedResult{}
	for _, v := range values {
		if v = reflect.Indirect(v); !isData(v) {
			continue
		}
		value, key := v.Interface(), v.Type().String()
		if result, ok := value.(selection.Result); ok {
			result.Candidates = result.Best() // all the rings would take megabytes
			value, key = result, key+string(result.Duty.Kind())+result.Part
		}
		text, err := json.Marshal(value)
		must(t, err)
		if len(text) > len(byKey[key].Stored) { // the fullest
			byKey[key] = storedResult{v.Type().String(), text}
		}
	}
	for _, key := range slices.Sorted(maps.Keys(byKey)) {
		lines = append(lines, byKey[key])
	}
	return lines
}

func TestReleasedResultsOpenWhole(t *testing.T) {
	values := slices.Concat(goodValues(t), rareValues(t))
	if *record {
		appendToCorpus(t, "results", resultsToStore(t, values))
	}
	types := map[string]reflect.Type{}
	for _, v := range values {
		types[strings.TrimPrefix(v.Type().String(), "*")] = reflect.Indirect(v).Type()
	}
	for _, s := range corpus[storedResult](t, "results", nil) {
		if types[s.Type] == nil {
			t.Fatalf("no good or rare value is a %s", s.Type)
		}
		back := reflect.New(types[s.Type]).Interface()
		must(t, json.Unmarshal(s.Stored, back))
		text, err := json.Marshal(back)
		must(t, err)
		now := leavesOf(text)
		for path, value := range leavesOf(s.Stored) {
			if now[path] != value {
				t.Errorf("in a stored %s, %s was %s, and is now %q", s.Type, path, value, now[path])
			}
		}
	}
}
