// Package ras has the tables of RAS Reducer's CPA roller pinions, CRA racks and
// CGA rings.
//
// RAS's codes have the same shape as Kamo's but not the same meaning: finish 1
// is silver chrome here and no treatment there. The CPS, CPC, CRS and CRC models
// are named with no product table; [UntabulatedModels] lists them, and
// [UntabulatedPinions] has the pinions' rated torques.
package ras

import "github.com/camdrive/camdrive/catalog"

// Source names the catalog.
func Source() catalog.Source {
	return catalog.Source{Vendor: catalog.RAS, Company: "RAS Reducer", Title: "CPA & CRA & CGA"}
}
