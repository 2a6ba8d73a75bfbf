package project

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/sizing/selection"
	"github.com/camdrive/camdrive/sizing/selection/selectiontest"
	"pgregory.net/rapid"
)

// allDuties returns the samples, and the released duties, which use every field that they had.
func allDuties(t *testing.T) (duties []selection.Duty) {
	t.Helper()
	var files []string
	names, _ := filepath.Glob(root + "/examples/size/duties/*.json")
	for _, name := range names {
		files = append(files, read(t, name))
	}
	for _, stored := range corpus[storedDuty](t, "duties", nil) {
		files = append(files, stored.File)
	}
	for _, file := range files {
		duty, err := selection.ParseDuty([]byte(file))
		must(t, err)
		duties = append(duties, duty)
	}
	return duties
}

func validator(t *testing.T) func(file []byte) error {
	t.Helper()
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(selection.Schema()))
	compiler := jsonschema.NewCompiler()
	if err == nil {
		err = compiler.AddResource("duty.json", document)
	}
	if err != nil {
		t.Fatal(err)
	}
	schema, err := compiler.Compile("duty.json") // which checks it against the meta-schema
	if err != nil {
		t.Fatal(err)
	}
	return func(file []byte) error {
		value, err := jsonschema.UnmarshalJSON(bytes.NewReader(file))
		if err != nil {
			return err
		}
		return schema.Validate(value)
	}
}

func TestTheSchemaTakesEverySample(t *testing.T) {
	validate := validator(t)
	for _, d := range allDuties(t) {
		full, _ := selection.FormatDuty(d)
		brief, _ := json.Marshal(d)
		for _, file := range [][]byte{full, brief, append([]byte(`{"$schema": "duty.json",`), brief[1:]...)} {
			if err := validate(file); err != nil {
				t.Errorf("%s: %v", file, err)
			}
		}
	}
}

// described is the part of the schema that says which names an object takes.
type described struct {
	Description string
	Maximum     json.RawMessage
	Enum        []json.RawMessage
	Properties  map[string]described
	Items       *described
}

var oddValues = strings.Fields(`null 0 -1 -20 1e-7 1e-6 0.5 1 2.0 7 50 61 400 1e9 1e10 "" "x" true [] {} [{}]`)

// spoil changes one member of an object, or of an object within it.
func spoil(t *rapid.T, file []byte, schema described) []byte {
	var object map[string]json.RawMessage
	var list []json.RawMessage
	if json.Unmarshal(file, &list) == nil && len(list) > 0 && schema.Items != nil {
		i := rapid.IntRange(0, len(list)-1).Draw(t, "entry")
		list[i] = spoil(t, list[i], *schema.Items)
		file, _ = json.Marshal(list)
	}
	if json.Unmarshal(file, &object) != nil || len(object) == 0 || schema.Properties == nil {
		return file
	}
	present := rapid.SampledFrom(slices.Sorted(maps.Keys(object))).Draw(t, "present")
	names := append(slices.Sorted(maps.Keys(schema.Properties)), "colour")
	name := rapid.SampledFrom([]string{present, rapid.SampledFrom(names).Draw(t, "other")}).Draw(t, "name")
	switch field := schema.Properties[name]; rapid.IntRange(0, 5).Draw(t, "change") {
	case 0:
		delete(object, present)
	case 1: // most often the same field in another unit
		stem, _, _ := strings.Cut(present, "_")
		names = slices.DeleteFunc(names, func(name string) bool { return !strings.HasPrefix(name, stem) })
		value := object[present]
		if rapid.Bool().Draw(t, "move") {
			delete(object, present)
		}
		object[rapid.SampledFrom(append(names, present)).Draw(t, "unit")] = value
	case 2:
		object[name] = rapid.SampledFrom(append(field.Enum, field.Maximum)).Draw(t, "offered")
	case 3:
		object[present] = spoil(t, object[present], schema.Properties[present])
	default:
		object[name] = []byte(rapid.SampledFrom(oddValues).Draw(t, "value"))
	}
	file, _ = json.Marshal(object)
	return file
}

// beyondTheSchema matches the faults that take arithmetic, a table or a shape to see.
var beyondTheSchema = regexp.MustCompile(`^selection: (` + strings.Join([]string{
	`cycle (has no move|does not come back|spans|.* from where it began)`,
	`cycle\[\d+\]\.(ramp_s is .* more than |law is "|payload_kg has no inertia)`,
	`bodies add up`, `bodies\[\d+\]\.\w+ (is no dimension|is for a|must be less|is missing or 0, and (this|a point))`,
	`own_racks\[\d+\]\.model (is "|repeats)`, `drive\.peak_torque_curve\[\d+\]\.speed_rpm .* so that the speeds rise`,
	`law is "`, `ratings\[\d+\]\.model (is "|repeats)`, `belt_width_mm .* moving_mass_kg_m`,
	`(cam_angle_deg|friction_mass_kg|starting_torque_nm|travel_cam_deg) is \S+, want [^,]*, (or|so|of) `,
}, "|") + `)`)

func TestTheSchemaAndTheReaderAgree(t *testing.T) {
	validate := validator(t)
	var schema struct {
		Kinds map[selection.Kind]described `json:"$defs"`
	}
	if err := json.Unmarshal(selection.Schema(), &schema); err != nil {
		t.Fatal(err)
	}
	outcomes := map[bool]int{}
	stored := allDuties(t)
	for _, kind := range selection.Kinds() {
		ofKind := slices.DeleteFunc(slices.Clone(stored), func(d selection.Duty) bool { return d.Kind() != kind })
		seeded.Check(t, func(t *rapid.T) {
			d := rapid.OneOf(rapid.SampledFrom(ofKind), selectiontest.Duty(kind)).Draw(t, "duty")
			for range 3 {
				file, _ := json.Marshal(d)
				for range rapid.IntRange(1, 2).Draw(t, "changes") {
					file = spoil(t, file, schema.Kinds[d.Kind()])
				}
				_, errRead := selection.ParseDuty(file)
				errSchema := validate(file)
				outcomes[errSchema == nil]++
				if errRead == nil && errSchema != nil {
					t.Fatalf("only the schema refuses %s: %v", file, errSchema)
				}
				for fault := range strings.Lines(fmt.Sprint(errRead)) {
					if errRead != nil && errSchema == nil && !beyondTheSchema.MatchString(fault) {
						t.Fatalf("only the reader refuses %s: %s", file, fault)
					}
				}
			}
		})
	}
	if min(outcomes[true], outcomes[false]) < max(outcomes[true], outcomes[false])/10 {
		t.Errorf("the generated duties are one-sided: %v", outcomes)
	}
}

func TestEveryFieldIsDescribedOnce(t *testing.T) {
	var check func(path string, fields []selection.Field)
	check = func(path string, fields []selection.Field) {
		for _, f := range fields {
			if f.Meaning == "" || f.Type == "" {
				t.Errorf("%s.%s is not described: %+v", path, f.Name, f)
			}
			check(path+"."+f.Name, f.Fields)
		}
	}
	for _, kind := range selection.Kinds() {
		check(string(kind), kind.Fields())
	}
	// Two fields with one name in some unit would stand twice in one object of the schema.
	var open []map[string]bool
	for line := range strings.Lines(string(selection.Schema())) {
		line = strings.TrimSpace(line)
		if name, _, named := strings.Cut(line, `": `); named {
			if open[len(open)-1][name] {
				t.Errorf("%s stands twice", line)
			}
			open[len(open)-1][name] = true
		}
		if strings.HasSuffix(line, "{") {
			open = append(open, map[string]bool{})
		} else if strings.HasPrefix(line, "}") {
			open = open[:len(open)-1]
		}
	}
}
