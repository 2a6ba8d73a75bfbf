package project

import (
	"flag"
	"io"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime/debug"
	"slices"
	"sync"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/selection"
)

var rounds = flag.Int("rounds", 12, "calls that each goroutine makes to each exported function")

var (
	hostileFloats = []float64{0, -1, 5e-324, 1e-300, 1e300, math.MaxFloat64, -math.MaxFloat64, math.NaN(), math.Inf(1), math.Inf(-1)}
	hostileInts   = []int64{0, -1, math.MaxInt, math.MinInt}
	texts         = []string{"", "\xff", "ORS", "RGD", "MS", "M", "kamo", "TGX35", "CRA1610A-1BF-L1000", "rise 9 180 MS, fall 9 180 MS", "null", "1"}
)

// goodValues are working inputs, so that one spoilt number gets past the checks on the others.
func goodValues(t *testing.T) (values []reflect.Value) {
	t.Helper()
	law, _ := cam.ByName("MS")
	program, _ := cam.ParseProgram("rise 9 180 MS, fall 9 180 MS")
	pinion := profile.Pinion{Rollers: 10, RollerCircleRadiusMM: 23.75, RollerDiameterMM: 8, PitchMM: 16}
	good := []any{
		law, program, io.Discard, catalog.Known(2), catalog.Known(math.Inf(1)), sizing.Cylinder(1, 1),
		cam.LinearLoad{MassKg: 2}, cam.RotaryLoad{InertiaKgM2: 2},
		profile.FlatFace{}, profile.TranslatingRoller{RollerDiameterMM: 8}, profile.SwingingRoller{RollerDiameterMM: 8, PivotDistanceMM: 90, ArmLengthMM: 75},
		profile.Plate{Program: program, Follower: profile.FlatFace{}, BaseRadiusMM: 30},
		profile.Rack{Pinion: pinion, Teeth: 3, TipHeightMM: 7}, profile.Ring{Pinion: pinion, Teeth: 30, TipHeightMM: 7},
		partno.MustParse("CRA1610A-1BF-L992"), partno.Check("CRA1610A-1BF-L1000"), partno.ForVendor(catalog.RAS),
	}
	for _, s := range surfaces {
		good = append(good, s.good...)
	}
	duties, _ := filepath.Glob(root + "/examples/size/duties/*.json")
	for _, name := range duties {
		data, _ := os.ReadFile(name)
		duty, _ := selection.ParseDuty(data)
		result, err := selection.Select(duty)
		if err != nil {
			t.Fatal(name, err)
		}
		good = append(good, duty, *result)
		for _, c := range result.Best() {
			good = append(good, c, c.Governing())
		}
	}
	for _, v := range good {
		values = append(values, reflect.ValueOf(v))
	}
	return values
}

// source makes up arguments. Its good values are shared between goroutines, and never written.
type source struct {
	*rand.Rand
	good []reflect.Value
	// gentle keeps to finite numbers, and leaves the good values as they are, but for duties.
	gentle bool
}

func pick[T any](s source, from []T) T { return from[s.IntN(len(from))] }

func (s source) value(t reflect.Type) reflect.Value {
	v := reflect.New(t).Elem()
	fitting := slices.DeleteFunc(slices.Clone(s.good), func(g reflect.Value) bool { return !g.Type().AssignableTo(t) })
	switch {
	case t == reflect.TypeFor[io.Writer]():
		v.Set(fitting[0])
	case s.IntN(12) == 0 && t.Kind() != reflect.Pointer: // the zero value
	case len(fitting) > 0:
		v.Set(s.spoilt(pick(s, fitting)))
	case v.CanFloat() && !s.gentle && s.IntN(4) == 0:
		v.SetFloat(pick(s, hostileFloats))
	case v.CanFloat():
		v.SetFloat(pick(s, []float64{0.1, 0.5, 1, 30}))
	case v.CanInt() && s.IntN(3) == 0:
		v.SetInt(pick(s, hostileInts))
	case v.CanInt():
		v.SetInt(pick(s, []int64{1, 2, 8, 100, 1610}))
	case t.Kind() == reflect.String, t == reflect.TypeFor[[]byte]():
		v.Set(reflect.ValueOf(pick(s, texts)).Convert(t))
	case t.Kind() == reflect.Bool:
		v.SetBool(true)
	case t.Kind() == reflect.Pointer:
		v.Set(s.value(t.Elem()).Addr())
	case t.Kind() == reflect.Slice, t.Kind() == reflect.Array:
		if t.Kind() == reflect.Slice {
			v.Set(reflect.MakeSlice(t, s.IntN(4), 3))
		}
		for i := range v.Len() {
			v.Index(i).Set(s.value(t.Elem()))
		}
	case t.Kind() == reflect.Struct:
		for _, field := range v.Fields() {
			if field.CanSet() {
				field.Set(s.value(field.Type()))
			}
		}
	}
	return v
}

// spoilt returns a copy, most often with one field made up.
func (s source) spoilt(good reflect.Value) reflect.Value {
	v := reflect.New(good.Type()).Elem()
	v.Set(good)
	if _, isDuty := v.Interface().(selection.Duty); (isDuty || !s.gentle) && v.Kind() == reflect.Struct && v.NumField() > 0 && s.IntN(3) > 0 {
		if field := v.Field(s.IntN(v.NumField())); field.CanSet() {
			field.Set(s.value(field.Type()))
		}
	}
	return v
}

func contains(v reflect.Value, test func(float64) bool) (found bool) {
	within(v, func(part reflect.Value) { found = found || part.CanFloat() && test(part.Float()) })
	return found
}

func (s source) arguments(f reflect.Value) (args []reflect.Value) {
	for param := range f.Type().Ins() {
		args = append(args, s.value(param))
	}
	return args
}

func callWith(f reflect.Value, args []reflect.Value) []reflect.Value {
	if f.Type().IsVariadic() {
		return f.CallSlice(args)
	}
	return f.Call(args)
}

func (s source) call(t *testing.T, name string, f reflect.Value) {
	args := s.arguments(f)
	fail := func(what string) {
		t.Helper()
		for _, arg := range args {
			t.Logf("%#v", reflect.Indirect(arg))
		}
		t.Errorf("%s of the above: %s", name, what)
	}
	defer func() {
		if recover() != nil {
			fail(string(debug.Stack()))
		}
	}()
	finite := !slices.ContainsFunc(args, func(arg reflect.Value) bool {
		return contains(arg, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) })
	})
	for _, result := range callWith(f, args) {
		if finite && contains(result, math.IsNaN) {
			fail("NaN out of finite input")
		}
	}
}

// Run with -race, this also shows that the library is safe for concurrent use.
func TestHostileInputFromManyGoroutines(t *testing.T) {
	t.Parallel()
	api, good := exported(), goodValues(t)
	var group sync.WaitGroup
	for seed := range uint64(8) {
		group.Go(func() {
			s := source{rand.New(rand.NewPCG(seed, 1005)), good, false}
			for _, name := range slices.Sorted(maps.Keys(api)) {
				for i := 0; i < *rounds && !t.Failed(); i++ {
					if i == 0 || api[name].Type().NumIn() > 0 { // with no argument, each call is the same
						s.call(t, name, api[name])
					}
				}
			}
		})
	}
	group.Wait()
}
