// Package tsubaki has the tables of Tsubaki's cam clutch boxes: the seven OB
// series, the TB turning boxes, their couplings, and the factors for selection.
//
// All boxes are built to order, and Tsubaki asks to confirm each choice. The
// catalog has no life curves and no ratings for the BS backstops.
package tsubaki

import "github.com/camdrive/camdrive/catalog"

// Source names the catalog.
func Source() catalog.Source {
	return catalog.Source{Vendor: catalog.Tsubaki, Company: "Tsubaki", Title: "Cam Clutch Box"}
}
