// Package kamo has the tables of Kamo Seiko's TCG series: CPA and CPC roller
// pinions, CRA and CRC racks, RGF and RGD rings, and their joining jigs.
//
// The SFP reducers are left out, because our copy lacks their pages.
package kamo

import "github.com/camdrive/camdrive/catalog"

// Source names the catalog.
func Source() catalog.Source {
	return catalog.Source{Vendor: catalog.Kamo, Company: "Kamo Seiko", Title: "TCG Series", Edition: "April 2013"}
}
