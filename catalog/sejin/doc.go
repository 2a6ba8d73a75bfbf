// Package sejin has the tables of Sejin iGB's Clean Rack Pinion series: CRP racks
// and pinions, and CGE external and CGI internal rings.
//
// A size is the number in the model name, 8 for CRP008. Parts mesh only with
// parts of their own size. A shape code gives a pinion's bore or bolt pattern,
// and [LookupDimensions] has the rest of each standard pinion.
package sejin

import "github.com/camdrive/camdrive/catalog"

// Source names the catalog.
func Source() catalog.Source {
	return catalog.Source{Vendor: catalog.Sejin, Company: "Sejin iGB", Title: "Clean Rack Pinion CRP Series"}
}
