package project

import (
	"go/ast"
	"path"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"github.com/camdrive/camdrive/cam"
	"github.com/camdrive/camdrive/cam/profile"
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
	"github.com/camdrive/camdrive/life"
	"github.com/camdrive/camdrive/partno"
	"github.com/camdrive/camdrive/partno/bom"
	"github.com/camdrive/camdrive/sizing"
	"github.com/camdrive/camdrive/sizing/selection"
)

var functions = []any{
	catalog.Known, catalog.ParseVendor, catalog.Vendors,
	kamo.Accuracies, kamo.BoltTorques, kamo.BottomTaps, kamo.Errata, kamo.FrictionCoefficients, kamo.LookupAccuracy,
	kamo.LookupDimensions, kamo.LookupPinion, kamo.LookupRack, kamo.LookupRing, kamo.PinionMountings, kamo.Pinions,
	kamo.RackJigs, kamo.RackTolerances, kamo.Racks, kamo.RingJigs, kamo.RingTolerances, kamo.Rings, kamo.ServiceFactors,
	kamo.Source,
	ras.Accuracies, ras.BoltTorques, ras.Errata, ras.FrictionCoefficients, ras.LookupDimensions, ras.LookupPinion,
	ras.LookupRack, ras.LookupRing, ras.PinionDetails, ras.Pinions, ras.RackJigs, ras.RackTolerances, ras.Racks,
	ras.RingTolerances, ras.Rings, ras.ServiceFactors, ras.Source, ras.UntabulatedModels,
	sejin.BoltTorques, sejin.Errata, sejin.FrictionCoefficients, sejin.Gearboxes, sejin.LookupPinion, sejin.LookupRack,
	sejin.LookupRing, sejin.Pinions, sejin.Racks, sejin.Rings, sejin.ServiceFactors, sejin.Shapes, sejin.Source,
	otsuka.AllSeries, otsuka.Efficiencies, otsuka.Errata, otsuka.Indexers, otsuka.LimiterServiceFactors, otsuka.LookupDimensions,
	otsuka.LookupIndexer, otsuka.LookupPickPlace, otsuka.LookupReducer, otsuka.LookupSeries, otsuka.LookupTorqueLimiter,
	otsuka.PickPlaces, otsuka.Reducers, otsuka.ServiceFactors, otsuka.Source, otsuka.ToolChangers, otsuka.TorqueLimiters,
	otsuka.UntabulatedModels,
	tsubaki.BackstopServiceFactors, tsubaki.Belts, tsubaki.ClutchBoxes, tsubaki.Couplings, tsubaki.Errata,
	tsubaki.LookupClutchBox, tsubaki.LookupCoupling, tsubaki.LookupDimensions, tsubaki.LookupTurningBox, tsubaki.ServiceFactors,
	tsubaki.Source, tsubaki.TurningBoxes,
	partno.Check, partno.ForVendor, partno.Parse, partno.WithoutSuggestions,
	bom.Check, bom.ColumnLetter,
	life.AllowedLoad, life.DistanceKM, life.Hours, life.Margin, life.Margins, life.MeanLoad, life.MeanLoadByTime, life.MeanSpeed,
	life.RequiredRating, life.Revolutions,
	sizing.Block, sizing.CentreBacklash, sizing.Cone, sizing.Cylinder, sizing.DesignForce, sizing.HollowCylinder,
	sizing.IndexTiming, sizing.MountingBacklash, sizing.OffsetInertia, sizing.OverrunningServiceFactor, sizing.OverrunningTorque,
	sizing.RepeatedShockTorque, sizing.Rod, sizing.Sphere, sizing.StallTorque, sizing.TripTorque,
	selection.FormatDuty, selection.Kinds, selection.ParseDuty, selection.Select,
	cam.ByName, cam.ModifiedConstantVelocity, cam.Names, cam.NewIndexer, cam.NewProgram, cam.ParseProgram, cam.PeaksOf,
	cam.Reverse, cam.Sample, cam.TimeAt, cam.Universal,
}

var typesWithMethods = []any{
	new(catalog.Figure), new(catalog.Mounting), new(catalog.Range), new(catalog.Vendor),
	new(sejin.Pinion),
	new(otsuka.Mechanism), new(otsuka.TorqueLimiter),
	new(partno.AnyCode), new(partno.BarrelIndexer), new(partno.ClutchBox), new(partno.Coupling), new(partno.Indexer),
	new(partno.IndexerReducer), new(partno.ParseError), new(partno.PickPlace), new(partno.RackJig), new(partno.RackSet),
	new(partno.Reading), new(partno.Reducer), new(partno.Report), new(partno.RingJig), new(partno.RingSet),
	new(partno.RollerPinion), new(partno.RollerRack), new(partno.RollerRing), new(partno.SejinModel), new(partno.SejinPinion),
	new(partno.SejinRack), new(partno.SejinRing), new(partno.ToolChanger), new(partno.TorqueLimiter), new(partno.TurningBox),
	new(life.InputError),
	new(sizing.BeltConveyor), new(sizing.BucketElevator), new(sizing.CamLoad), new(sizing.CrankFeed), new(sizing.IndexConveyor),
	new(sizing.IndexDrive), new(sizing.IndexTable), new(sizing.InputError), new(sizing.JoinedRing), new(sizing.LinearAxis),
	new(sizing.RackDrive), new(sizing.RingDrive), new(sizing.RotaryAxis), new(sizing.Shape),
	new(selection.BackstopBelt), new(selection.BackstopBucket), new(selection.Candidate), new(selection.Check),
	new(selection.ClutchIndex), new(selection.DutyError), new(selection.IndexConveyor), new(selection.IndexTable),
	new(selection.InputError), new(selection.Linear), new(selection.Overrunning), new(selection.PickPlace),
	new(selection.Result), new(selection.Rotary), new(selection.Step), new(selection.TorqueLimiter),
	new(cam.ClosureError), new(cam.InputError), new(cam.Move), new(cam.Peaks), new(cam.Program), new(cam.Segment),
	new(cam.SyntaxError),
	new(profile.InputError), new(profile.Outline), new(profile.Plate), new(profile.Rack), new(profile.Ring),
	new(profile.Station), new(profile.UndercutError),
}

// exported returns every function and method of the library, by names such as cam.Move.At.
func exported() map[string]reflect.Value {
	api := map[string]reflect.Value{}
	for _, f := range functions {
		v := reflect.ValueOf(f)
		api[path.Base(runtime.FuncForPC(v.Pointer()).Name())] = v
	}
	for _, pointer := range typesWithMethods {
		for m := range reflect.TypeOf(pointer).Methods() {
			api[m.Type.In(0).Elem().String()+"."+m.Name] = m.Func
		}
	}
	return api
}

func TestTheListsAboveAreWhole(t *testing.T) {
	api := exported()
	for _, file := range sourceFiles(t) {
		for _, decl := range file.Decls {
			f, ok := decl.(*ast.FuncDecl)
			if !ok || !file.isLibrary() || !f.Name.IsExported() || strings.HasPrefix(f.Name.Name, "Must") {
				continue
			}
			name := f.Name.Name
			if f.Recv != nil {
				receiver := f.Recv.List[0].Type
				if star, ok := receiver.(*ast.StarExpr); ok {
					receiver = star.X
				}
				typeName, ok := receiver.(*ast.Ident)
				if !ok || !typeName.IsExported() {
					continue
				}
				name = typeName.Name + "." + name
			}
			if name = file.Name.Name + "." + name; !api[name].IsValid() {
				t.Errorf("%s gets no hostile input; list it in this file", name)
			}
		}
	}
}
