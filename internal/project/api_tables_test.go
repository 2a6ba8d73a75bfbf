package project

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

var tablesAPI = surface{
	functions: []any{
		catalog.Known, catalog.ParseVendor, catalog.Vendors,

		kamo.Accuracies, kamo.BoltTorques, kamo.BottomTaps, kamo.Errata, kamo.FrictionCoefficients,
		kamo.LookupAccuracy, kamo.LookupDimensions, kamo.LookupPinion, kamo.LookupRack, kamo.LookupRing,
		kamo.MountingSteps, kamo.PinionHolePatterns, kamo.PinionMountings, kamo.Pinions, kamo.Procedures,
		kamo.RackJigs, kamo.RackTolerances, kamo.Racks, kamo.RingJigs, kamo.RingTolerances, kamo.Rings,
		kamo.ServiceFactors, kamo.Source, kamo.ToothContacts,

		ras.Accuracies, ras.BoltTorques, ras.Errata, ras.FrictionCoefficients, ras.LookupDimensions, ras.LookupPinion,
		ras.LookupRack, ras.LookupRing, ras.MountingSteps, ras.PinionDetails, ras.Pinions, ras.Procedures,
		ras.RackJigs, ras.RackTolerances, ras.Racks, ras.RingTolerances, ras.Rings, ras.ServiceFactors, ras.Source,
		ras.UntabulatedModels, ras.UntabulatedPinions,

		sejin.BoltTorques, sejin.DoubtfulDimensions, sejin.Errata, sejin.FrictionCoefficients, sejin.Gearboxes,
		sejin.LeastTiltingRigidityNm, sejin.LookupDimensions, sejin.LookupPinion, sejin.LookupRack, sejin.LookupRing,
		sejin.MountingSteps, sejin.Pinions, sejin.Procedures, sejin.Racks, sejin.Rings, sejin.ServiceFactors,
		sejin.Shapes, sejin.Source,

		otsuka.AllSeries, otsuka.Efficiencies, otsuka.Errata, otsuka.Indexers, otsuka.LimiterServiceFactors,
		otsuka.LookupDimensions, otsuka.LookupIndexer, otsuka.LookupPickPlace, otsuka.LookupReducer,
		otsuka.LookupSeries, otsuka.LookupTorqueLimiter, otsuka.PickPlaces, otsuka.Procedures,
		otsuka.ReducerOilChanges, otsuka.ReducerOils, otsuka.Reducers, otsuka.ServiceFactors, otsuka.Source,
		otsuka.ToolChangers, otsuka.TorqueLimiters, otsuka.UnnamedPickPlaces, otsuka.UntabulatedModels,

		tsubaki.BackstopServiceFactors, tsubaki.Belts, tsubaki.ClutchBoxes, tsubaki.ContinuousSeries,
		tsubaki.Couplings, tsubaki.Errata, tsubaki.LookupClutchBox, tsubaki.LookupCoupling, tsubaki.LookupDimensions,
		tsubaki.LookupTurningBox, tsubaki.Procedures, tsubaki.ServiceFactors, tsubaki.Source, tsubaki.TurningBoxes,
	},
	typesWithMethods: []any{
		new(catalog.Figure), new(catalog.Mounting), new(catalog.Range), new(catalog.Vendor), new(sejin.Pinion),
		new(otsuka.Indexer), new(otsuka.Mechanism), new(otsuka.Series), new(otsuka.TorqueLimiter),
	},
}
