// Package otsuka has the tables of Otsuka Hi-Tech's cam units: roller-gear (ORS,
// ORF, ORO), parallel (OPS, OPF) and barrel (OB) indexers, pick-and-place units,
// tool changers, NHP reducers and TGX torque limiters.
//
// The catalog does not hold the indexers' allowable torques or turret
// coefficients, so neither does this package. Get them from Otsuka.
package otsuka

import "github.com/camdrive/camdrive/catalog"

// Source names the catalog.
func Source() catalog.Source {
	return catalog.Source{
		Vendor: catalog.Otsuka, Company: "Otsuka Hi-Tech",
		Title: "Comprehensive Catalogue No. 1005", Edition: "January 2007",
	}
}
