package ras

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

type rackRow struct {
	model                string
	frame                int
	pitch, width         float64
	length, teeth, holes int
	mass                 float64
	jig                  string
}

// RAS, CRA dimensions and performance information. The width is dimension I.
var racks = []rackRow{
	{"CRA1010A", 1010, 10, 5.7, 480, 48, 8, 0.6, "CJ10A"},
	{"CRA1610A", 1610, 16, 11.5, 992, 62, 11, 2.2, "CJ16B"},
	{"CRA2010A", 2010, 20, 15.5, 1000, 50, 10, 4.1, "CJ20B"},
	{"CRA2510A", 2510, 25, 18.5, 1000, 40, 10, 5.4, "CJ25B"},
	{"CRA3212A", 3212, 32, 24.5, 992, 31, 11, 8.3, "CJ32B"},
	{"CRA4012A", 4012, 40, 31.5, 1000, 25, 8, 13, "CJ40B"},
}

// The model indication offers this cut length beside the stock one.
const halfLengthMM = 500

func (r rackRow) rack() catalog.RollerRack {
	lengths := []catalog.RackLength{{
		LengthMM: r.length, Teeth: r.teeth, Standard: true,
		SideHoles: catalog.Known(float64(r.holes)), MassKg: catalog.Known(r.mass),
	}}
	// Only where it is a whole number of teeth; see erratum ras-half-length.
	if pitch := int(r.pitch); halfLengthMM < r.length && halfLengthMM%pitch == 0 {
		lengths = append(lengths, catalog.RackLength{LengthMM: halfLengthMM, Teeth: halfLengthMM / pitch})
	}
	return catalog.RollerRack{
		Vendor: catalog.RAS, Model: r.model, Frame: r.frame, PitchMM: r.pitch, WidthMM: r.width,
		Lengths: lengths, BottomTaps: r.frame != 1010, Jig: r.jig, Finishes: finishes(),
	}
}

// Racks lists the six racks, smallest first. RAS's code has one length and no
// count, so a run is ordered as a line for each length.
func Racks() []catalog.RollerRack { return table.Map(racks, rackRow.rack) }

// LookupRack returns the rack of a frame, such as 1610.
func LookupRack(frame int) (catalog.RollerRack, bool) {
	return table.FindAs(racks, func(r rackRow) bool { return r.frame == frame }, rackRow.rack)
}

// RackJigs lists the jigs for joining racks. RAS lists the CJ12A, but no rack for it.
func RackJigs() []catalog.RackJig {
	// RAS, dimensional sizes for connecting jig.
	return []catalog.RackJig{
		{Model: "CJ10A", Frames: []int{1010}},
		{Model: "CJ12A", Frames: []int{1210}},
		{Model: "CJ16B", Frames: []int{1610}},
		{Model: "CJ20B", Frames: []int{2010}},
		{Model: "CJ25B", Frames: []int{2510}},
		{Model: "CJ32B", Frames: []int{3212}},
		{Model: "CJ40B", Frames: []int{4012}},
	}
}
