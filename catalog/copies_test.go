package catalog_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

// shares reports whether a and b reach the same slice element or map.
func shares(a, b reflect.Value) bool {
	switch a.Kind() {
	case reflect.Map:
		return !a.IsNil() && a.UnsafePointer() == b.UnsafePointer()
	case reflect.Slice:
		for i := range a.Len() {
			if a.UnsafePointer() == b.UnsafePointer() || shares(a.Index(i), b.Index(i)) {
				return true
			}
		}
	case reflect.Struct:
		for i := range a.NumField() {
			if shares(a.Field(i), b.Field(i)) {
				return true
			}
		}
	}
	return false
}

func roundTrips[T any](t *testing.T, stored T) {
	t.Helper()
	var back T
	data, err := json.Marshal(stored)
	if err == nil {
		err = json.Unmarshal(data, &back)
	}
	if diff := cmp.Diff(stored, back); err != nil || diff != "" {
		t.Errorf("%T does not come back whole through JSON (%v):\n%s", stored, err, diff)
	}
}

func copies[T any](t *testing.T, accessors ...func() T) {
	t.Helper()
	for i, get := range accessors {
		first, second := get(), get()
		if reflect.ValueOf(first).IsZero() || !cmp.Equal(first, second) ||
			shares(reflect.ValueOf(first), reflect.ValueOf(second)) {
			t.Errorf("accessor %d of %T is empty, unsteady or hands out the table's own memory", i, first)
		}
		var zero T
		roundTrips(t, first)
		roundTrips(t, zero)
	}
}

func found[K, T any](lookup func(K) (T, bool), key K) func() T {
	return func() T { row, _ := lookup(key); return row }
}

func TestAccessorsHandOutCopiesThatCanBeStored(t *testing.T) {
	copies(t, kamo.Source, ras.Source, sejin.Source, otsuka.Source, tsubaki.Source)
	copies(t, catalog.Vendors)
	copies(t, kamo.Errata, ras.Errata, sejin.Errata, otsuka.Errata, tsubaki.Errata)
	copies(t, kamo.ServiceFactors, ras.ServiceFactors, sejin.ServiceFactors, otsuka.ServiceFactors,
		tsubaki.ServiceFactors,
		kamo.FrictionCoefficients, ras.FrictionCoefficients, sejin.FrictionCoefficients, otsuka.LimiterServiceFactors,
		tsubaki.BackstopServiceFactors)
	copies(t, kamo.MountingSteps, ras.MountingSteps, sejin.MountingSteps)
	copies(t, kamo.Procedures, ras.Procedures, sejin.Procedures, otsuka.Procedures, tsubaki.Procedures)
	copies(t, sejin.DoubtfulDimensions)
	copies(t, otsuka.ReducerOilChanges)
	copies(t, kamo.BoltTorques, ras.BoltTorques, sejin.BoltTorques)
	copies(t, kamo.RackTolerances, kamo.RingTolerances, ras.RackTolerances, ras.RingTolerances)
	copies(t, found(kamo.LookupDimensions, "CRA1610A"), found(ras.LookupDimensions, "CRA1610A"),
		found(sejin.LookupDimensions, "CRP008-P-S-K2042"),
		found(otsuka.LookupDimensions, "TGX35"), found(tsubaki.LookupDimensions, "OB150-SN"))
	copies(t, ras.UntabulatedModels, otsuka.UntabulatedModels, tsubaki.ContinuousSeries)

	copies(t, kamo.Pinions, ras.Pinions)
	copies(t, kamo.Racks, ras.Racks)
	copies(t, kamo.Rings, ras.Rings)
	copies(t, kamo.RackJigs, ras.RackJigs)
	copies(t, found(kamo.LookupPinion, 1610), found(ras.LookupPinion, 1610))
	copies(t, found(kamo.LookupRack, 1610), found(ras.LookupRack, 1610))
	copies(t, func() catalog.RollerRing { r, _ := kamo.LookupRing("RGD", 1610, 400); return r },
		func() catalog.RollerRing { r, _ := ras.LookupRing(2510, 30); return r })
	copies(t, kamo.Accuracies)
	copies(t, kamo.BottomTaps)
	copies(t, kamo.PinionMountings)
	copies(t, kamo.PinionHolePatterns)
	copies(t, kamo.ToothContacts)
	copies(t, kamo.RingJigs)
	copies(t, ras.UntabulatedPinions)
	copies(t, ras.Accuracies)
	copies(t, ras.PinionDetails)

	copies(t, sejin.Pinions)
	copies(t, sejin.Racks)
	copies(t, sejin.Rings)
	copies(t, sejin.Shapes)
	copies(t, sejin.Gearboxes)
	copies(t, found(sejin.LookupPinion, 8))
	copies(t, found(sejin.LookupRack, 8))

	copies(t, otsuka.AllSeries)
	copies(t, otsuka.Indexers)
	copies(t, otsuka.PickPlaces, otsuka.UnnamedPickPlaces)
	copies(t, otsuka.Reducers)
	copies(t, otsuka.ReducerOils)
	copies(t, otsuka.ToolChangers)
	copies(t, otsuka.TorqueLimiters)
	copies(t, otsuka.Efficiencies)
	copies(t, found(otsuka.LookupSeries, "ORS"))
	ors, _ := otsuka.LookupSeries("ORS")
	copies(t, func() otsuka.Timing { timing, _ := ors.Timing(4, 0); return timing })
	copies(t, found(otsuka.LookupReducer, "13E"))
	copies(t, func() otsuka.PickPlace { p, _ := otsuka.LookupPickPlace("OPL", 100); return p })
	copies(t, func() otsuka.TorqueLimiter { l, _ := otsuka.LookupTorqueLimiter(35, "M"); return l })

	copies(t, tsubaki.ClutchBoxes)
	copies(t, tsubaki.TurningBoxes)
	copies(t, tsubaki.Couplings)
	copies(t, tsubaki.Belts)
	copies(t, found(tsubaki.LookupTurningBox, "TB60-140"))
}
