package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

const blank = table.Blank

type cut struct {
	length, teeth int
	holes, mass   float64 // only a stock length has a mass
}

type rackRow struct {
	model                string
	frame                int
	pitch, width, minCut float64
	bottomTaps           bool
	jig                  string
	cuts                 []cut
}

// Kamo, rack specification and cutting sizes. The width is dimension C.
var racks = []rackRow{
	{"CRA1008A", 1008, 10, 5.7, blank, false, "CJ10A", []cut{{480, 48, 8, 0.6}, {420, 42, 7, blank}, {360, 36, 6, blank}, {300, 30, 5, blank}, {240, 24, 4, blank}, {180, 18, 3, blank}}},
	{"CRA1010A", 1010, 10, 5.7, blank, false, "CJ10A", []cut{{480, 48, 8, 0.6}, {420, 42, 7, blank}, {360, 36, 6, blank}, {300, 30, 5, blank}, {240, 24, 4, blank}, {180, 18, 3, blank}}},
	{"CRA1210A", 1210, 12, 5.7, blank, false, "CJ12A", []cut{{480, 40, 8, 0.6}, {420, 35, 7, blank}, {360, 30, 6, blank}, {300, 25, 5, blank}, {240, 20, 4, blank}, {180, 15, 3, blank}}},
	{"CRA1610A", 1610, 16, 11.5, blank, true, "CJ16B", []cut{{992, 62, 11, 2.2}, {896, 56, 10, blank}, {800, 50, 9, blank}, {704, 44, 8, blank}, {608, 38, 7, blank}, {512, 32, 6, 1.1}, {416, 26, 5, blank}, {320, 20, 4, blank}, {224, 14, 3, blank}}},
	{"CRA2010A", 2010, 20, 15.5, blank, true, "CJ20B", []cut{{1000, 50, 10, 4.2}, {900, 45, 9, blank}, {800, 40, 8, blank}, {700, 35, 7, blank}, {600, 30, 6, blank}, {500, 25, 5, 2.1}, {400, 20, 4, blank}, {300, 15, 3, blank}}},
	{"CRA2510A", 2510, 25, 18.5, blank, true, "CJ25B", []cut{{1000, 40, 10, 5.4}, {900, 36, 9, blank}, {800, 32, 8, blank}, {700, 28, 7, blank}, {600, 24, 6, blank}, {500, 20, 5, 2.7}, {400, 16, 4, blank}, {300, 12, 3, blank}}},
	{"CRA3212A", 3212, 32, 24.5, blank, true, "CJ32B", []cut{{992, 31, 11, 8.4}, {896, 28, 10, blank}, {800, 25, 9, blank}, {704, 22, 8, blank}, {608, 19, 7, blank}, {512, 16, 6, 4.2}, {416, 13, 5, blank}, {320, 10, 4, blank}, {224, 7, 3, blank}}},
	{"CRA4012A", 4012, 40, 31.5, blank, true, "CJ40B", []cut{{1000, 25, 8, 13.8}, {880, 22, 7, blank}, {760, 19, 6, blank}, {640, 16, 5, blank}, {520, 13, 4, 6.9}, {400, 10, 3, blank}}},
	{"CRC4014A", 4014, 40, 42, 520, true, "CJ40B", []cut{{1000, 25, 12, 17}, {920, 23, 11, blank}, {840, 21, 10, blank}, {760, 19, 9, blank}, {680, 17, 8, blank}, {600, 15, 7, blank}, {520, 13, 6, 8.8}}},
}

func (c cut) rackLength() catalog.RackLength {
	return catalog.RackLength{
		LengthMM: c.length, Teeth: c.teeth, Standard: c.mass != blank,
		SideHoles: catalog.Known(c.holes), MassKg: table.Figure(c.mass),
	}
}

func (r rackRow) rack() catalog.RollerRack {
	return catalog.RollerRack{
		Vendor: catalog.Kamo, Model: r.model, Frame: r.frame, PitchMM: r.pitch, WidthMM: r.width,
		Lengths: table.Map(r.cuts, cut.rackLength), MinCutMM: table.Figure(r.minCut),
		BottomTaps: r.bottomTaps, Jig: r.jig, Finishes: finishes(2),
	}
}

// Racks lists the nine racks, smallest first.
func Racks() []catalog.RollerRack { return table.Map(racks, rackRow.rack) }

// LookupRack returns the rack of a frame, such as 1610.
func LookupRack(frame int) (catalog.RollerRack, bool) {
	return table.FindAs(racks, func(r rackRow) bool { return r.frame == frame }, rackRow.rack)
}
