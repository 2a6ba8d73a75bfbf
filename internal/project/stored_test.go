package project

import (
	"encoding/json"
	"go/ast"
	"io"
	"maps"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/seeded"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/sizing/selection"
)

// isStored is false for the exported structs that are no data.
func isStored(name string) bool {
	return name != "partno.Option" && name != "io.discard" &&
		!slices.ContainsFunc(surfaces, func(s surface) bool { return slices.Contains(s.notStored, name) })
}

// within calls visit with a value and each exported part of it.
func within(v reflect.Value, visit func(reflect.Value)) {
	if !v.IsValid() {
		return
	}
	visit(v)
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		within(v.Elem(), visit)
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			within(v.Index(i), visit)
		}
	case reflect.Struct:
		for field, member := range v.Fields() {
			if field.IsExported() {
				within(member, visit)
			}
		}
	}
}

// isData is false for what JSON cannot hold, and for what is not meant to be stored.
func isData(v reflect.Value) bool {
	// A law is an interface, which JSON cannot fill: it is stored by name, or within a move or a program.
	pointer, name := reflect.PointerTo(v.Type()), strings.TrimPrefix(v.Type().String(), "[]")
	if pointer.Implements(reflect.TypeFor[error]()) || pointer.Implements(reflect.TypeFor[cam.Law]()) ||
		!strings.Contains(name, ".") || !isStored(name) {
		return false
	}
	whole := true
	within(v, func(part reflect.Value) {
		// JSON has no bytes outside UTF-8, and a figure on its own writes infinity as null.
		whole = whole && (part.Kind() != reflect.String || utf8.ValidString(part.String()))
		if part.Type() == reflect.TypeFor[catalog.Figure]() && !strings.Contains(name, "selection.") {
			x, _ := part.Interface().(catalog.Figure).Value()
			whole = whole && !math.IsInf(x, 0)
		}
	})
	return whole
}

// rareValues are those that made-up arguments seldom lead to, the infinite ones among them.
func rareValues(t *testing.T) (values []reflect.Value) {
	t.Helper()
	keep := func(value any, err error) {
		t.Helper()
		must(t, err)
		values = append(values, reflect.ValueOf(value))
	}
	stepped, err := cam.ParseProgram("rise 9 100 constant-velocity, dwell 80, fall 9 100 parabolic, dwell")
	keep(stepped.Jumps(), err)
	keep(stepped.Peaks(60))
	smooth, err := cam.ParseProgram("rise 0.5in 1s blend, dwell 1s, fall 0.5in 2s mcv20 reversed")
	keep(smooth.Segments(), err)
	keep(cam.NewSpline([]cam.Point{{}, {AngleDeg: 120, Position: 5}, {AngleDeg: 240, Position: 2}}))
	plate := profile.Plate{Program: smooth, Follower: profile.TranslatingRoller{RollerDiameterMM: 8}, BaseRadiusMM: 20}
	keep(plate, nil)
	keep(plate.Extremes())
	keep(plate.Stations(0, 45))
	keep(profile.Station{CurvatureRadiusMM: math.Inf(1)}, nil)
	keep(plate.Drawing(profile.DrawingOptions{ToleranceMM: 0.01, BoreMM: 5}))
	keep(plate.Outline(0.1))
	keep(plate.Forces(profile.Operation{SpeedRPM: 15, Load: cam.LinearLoad{PreloadN: 9}, WidthMM: 5})) // with no mass it never lifts off
	keep(plate.ForcesAt(profile.Operation{SpeedRPM: 15}, 30))
	keep(profile.Rack{Pinion: profile.Pinion{Rollers: 10, RollerCircleRadiusMM: 23.75, RollerDiameterMM: 8, PitchMM: 16}, Teeth: 3, TipHeightMM: 7}.Mesh())

	keep(partno.Find("CPC4012B-1A, or Kamo's SFP125-10"), nil)
	for _, stored := range corpus[struct{ Code string }](t, "codes", nil) {
		keep(partno.Parse(stored.Code))
	}
	keep(partno.Choices("TGX"))
	keep(partno.Equivalents("CRA1610A-1BF-L992"))
	keep(bom.Check(func(yield func(bom.Row, error) bool) {
		_ = yield(bom.Row{Cells: []string{"code", "qty"}}, nil) &&
			yield(bom.Row{Cells: []string{"CRA1610A-1BF-L992", "2"}, Details: []bom.Detail{{Column: 2}}, Hidden: true}, nil)
	}, bom.Options{}, func(line bom.Line) error { keep(line, nil); return nil }))

	idle := selection.LinearCycle{MassKg: 1, ServiceFactor: 1, Cycle: []selection.LinearStep{{DistanceMM: 9, TimeS: 1, Law: "MS"}, {DistanceMM: -9, TimeS: 1, Law: "MS"}}}
	verified, err := selection.Verify(idle, "CRP008-R-S-1000", "")
	keep(verified, err)
	keep(verified.Trace(verified.Candidates[0]))
	keep(idle.Kind().Fields(), nil)
	keep(selection.Check{Name: "life", Required: catalog.Known(1), Allowed: catalog.Known(math.Inf(1))}, nil)
	return values
}

// Whatever a call of the library takes or gives comes back whole, or is refused as it is written.
func TestValuesComeBackThroughJSON(t *testing.T) {
	t.Parallel()
	api, good, rare := exported(), goodValues(t), rareValues(t)
	names, cameBack, comesBackAs := slices.Sorted(maps.Keys(api)), map[string]bool{}, map[string]string{}
	roundTrip := func(t *rapid.T, name string, v reflect.Value) {
		if v.Type() == reflect.TypeFor[error]() || v.Type() == reflect.TypeFor[io.Writer]() {
			return
		}
		for v.Kind() == reflect.Interface || v.Kind() == reflect.Pointer {
			v = v.Elem()
		}
		if !v.IsValid() || !isData(v) {
			return
		}
		text, err := json.Marshal(v.Interface())
		if err != nil {
			return
		}
		// Many calls give the same text, and what it comes back as is worked out once.
		key := v.Type().String() + string(text)
		if _, known := comesBackAs[key]; !known {
			back := reflect.New(v.Type())
			if err := json.Unmarshal(text, back.Interface()); err != nil {
				t.Fatalf("%s: a %s was written as %.300s, which gives %v", name, v.Type(), text, err)
			}
			comesBackAs[key] = observed(back.Elem())
		}
		if was := observed(v); was != comesBackAs[key] {
			t.Fatalf("%s: a %s came back changed:\n%.700s", name, v.Type(), cmp.Diff(was, comesBackAs[key]))
		}
		within(v, func(part reflect.Value) { cameBack[part.Type().String()] = true })
	}
	for _, v := range rare {
		if _, err := json.Marshal(v.Interface()); err != nil {
			t.Errorf("a %s is refused: %v", v.Type(), err)
		}
	}
	// The first run makes every call, and each later one a share of them.
	const shares = 20
	seeded.Check(t, func(t *rapid.T) {
		s := source{rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), rapid.Uint64().Draw(t, "stream"))), good, true}
		first := len(cameBack) == 0
		for _, v := range slices.Concat(rare, good) {
			if s.IntN(5*shares) == 0 || first {
				roundTrip(t, "a kept value", v)
			}
		}
		for _, name := range names {
			if s.IntN(shares) > 0 && !first {
				continue
			}
			args := s.arguments(api[name])
			for _, v := range slices.Concat(args, callWith(api[name], args)) {
				roundTrip(t, name, v)
			}
		}
	})

	for _, file := range sourceFiles(t) {
		ast.Inspect(file.File, func(n ast.Node) bool {
			if spec, ok := n.(*ast.TypeSpec); ok && file.hasSurface() && spec.Name.IsExported() {
				_, isStruct := spec.Type.(*ast.StructType)
				name := file.Name.Name + "." + spec.Name.Name
				if isStruct && !cameBack[name] && !strings.HasSuffix(name, "Error") && isStored(name) {
					t.Errorf("no %s went through JSON; give its surface a good value that leads to one", name)
				}
			}
			return true
		})
	}
}
