package catalog_test

import (
	"fmt"
	"math"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/otsuka"
)

func ExampleFigure() {
	for _, size := range []int{63, 100} {
		indexer, _ := otsuka.LookupIndexer("OPS", size)
		_, known := indexer.MassKg.Value()
		fmt.Println(indexer.Model, "has a known mass:", known)
	}
	// Output:
	// OPS63 has a known mass: false
	// OPS100 has a known mass: true
}

func ExampleParseVendor() {
	vendor, err := catalog.ParseVendor("Ras")
	fmt.Println(vendor, vendor.Name(), err)
	// Output: ras RAS <nil>
}

func ExampleFigure_MarshalText() {
	text, _ := catalog.Known(math.Inf(1)).MarshalText()
	fmt.Println(string(text))
	// Output: +Inf
}

func ExampleFigure_UnmarshalText() {
	var massKg catalog.Figure
	err := massKg.UnmarshalText([]byte("2.5"))
	fmt.Println(massKg, err)
	// Output: 2.5 <nil>
}
