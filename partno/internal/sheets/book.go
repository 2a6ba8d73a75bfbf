package sheets

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/kamo"
	"github.com/camdrive/camdrive/catalog/otsuka"
	"github.com/camdrive/camdrive/catalog/ras"
	"github.com/camdrive/camdrive/catalog/sejin"
	"github.com/camdrive/camdrive/catalog/tsubaki"
)

// A book is one vendor's catalog, as far as several vendors have the same tables.
type book struct {
	source     func() catalog.Source
	errata     func() []catalog.Erratum
	procedures func() []catalog.Procedure
	drawing    func(model string) (catalog.Dimensions, bool)
	bolts      func() []catalog.BoltTorque // of those who make racks
	rollerBook                             // of Kamo and RAS only
}

type rollerBook struct {
	pinion                         func(frame int) (catalog.RollerPinion, bool)
	rack                           func(frame int) (catalog.RollerRack, bool)
	rings                          func() []catalog.RollerRing
	jigs                           func() []catalog.RackJig
	rackTolerances, ringTolerances func() []catalog.MountingTolerance
	service, friction              func() []catalog.Factor
}

var books = map[catalog.Vendor]book{
	catalog.Kamo: {kamo.Source, kamo.Errata, kamo.Procedures, kamo.LookupDimensions, kamo.BoltTorques, rollerBook{
		kamo.LookupPinion, kamo.LookupRack, kamo.Rings, kamo.RackJigs, kamo.RackTolerances, kamo.RingTolerances,
		kamo.ServiceFactors, kamo.FrictionCoefficients,
	}},
	catalog.RAS: {ras.Source, ras.Errata, ras.Procedures, ras.LookupDimensions, ras.BoltTorques, rollerBook{
		ras.LookupPinion, ras.LookupRack, ras.Rings, ras.RackJigs, ras.RackTolerances, ras.RingTolerances,
		ras.ServiceFactors, ras.FrictionCoefficients,
	}},
	catalog.Sejin: {
		sejin.Source, sejin.Errata, sejin.Procedures, sejin.LookupDimensions, sejin.BoltTorques, rollerBook{},
	},
	catalog.Otsuka:  {otsuka.Source, otsuka.Errata, otsuka.Procedures, otsuka.LookupDimensions, nil, rollerBook{}},
	catalog.Tsubaki: {tsubaki.Source, tsubaki.Errata, tsubaki.Procedures, tsubaki.LookupDimensions, nil, rollerBook{}},
}
