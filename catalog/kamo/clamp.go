package kamo

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// What a pinion's clamp asks of its shaft.
const (
	ShaftTolerance   = "h7"
	ShaftRoughnessUM = 12 // peak to valley, printed as 12S
	// KeywayFactor is the share of its allowable torque that a clamped pinion keeps
	// on a shaft with a keyway; see erratum kamo-keyway.
	KeywayFactor = 0.8
)

// PinionMounting says how a pinion is clamped to its shaft and pressed into
// mesh.
type PinionMounting struct {
	Frame         int
	LockBolts     int
	ThreadMM      int
	TorqueNm      float64
	MaxPreloadKgf float64
	// How far the centre distance may lie from the listed one: for no backlash, and at most.
	ZeroBacklashOffsetMM catalog.Range
	AllowedOffsetMM      catalog.Range
	// ShaftClamp is false for the CPA1008A, which is bolted to a flange.
	ShaftClamp bool
}

// PinionMountings lists the lock bolts and preload of every pinion.
func PinionMountings() []PinionMounting {
	tight, allowed := catalog.Range{Min: -0.01, Max: 0}, catalog.Range{Min: -0.02, Max: 0.1}
	// Kamo, tightening torque for clamping tool bolts, and how to apply preload.
	return []PinionMounting{
		{1008, 1, 8, 28.0, 2, tight, allowed, false},
		{1010, 4, 3, 1.9, 2, tight, allowed, true},
		{1210, 4, 4, 4.1, 2, tight, allowed, true},
		{1610, 5, 4, 3.5, 5, tight, allowed, true},
		{2010, 5, 5, 7.0, 5, tight, allowed, true},
		{2510, 5, 6, 12.0, 5, tight, allowed, true},
		{3212, 6, 6, 12.0, 5, tight, allowed, true},
		{4012, 8, 6, 13.0, 5, tight, allowed, true},
		{4014, 8, 8, 37.3, 5, tight, allowed, true},
	}
}

// PinionHoles is one group of holes in the side of a pinion: tapped holes, into
// which the lock bolts go to draw the clamp out, or the CPA1008A's two plain ones.
type PinionHoles struct {
	Frame  int
	Letter string // on the drawing: "M", or "M1" and "M2" where there are two groups
	Count  int
	// A tapped hole has a thread, and a plain one an H7 diameter. The other is zero.
	ThreadMM   int
	DiameterMM float64
	DepthMM    catalog.Figure
	// The clearance bore that leads to the thread, N1 or N2. MouthMM is zero for none.
	MouthMM      float64
	MouthDepthMM catalog.Figure
}

type holesRow struct {
	frame                              int
	letter                             string
	count, thread                      int
	diameter, depth, mouth, mouthDepth float64
}

// Kamo, pinion dimension table, M and N.
var pinionHoles = []holesRow{
	{1008, "M", 2, 0, 3, 4, 0, 0},
	{1610, "M", 5, 4, 0, blank, 0, 0},
	{2010, "M", 5, 5, 0, blank, 0, 0},
	{2510, "M", 5, 6, 0, blank, 0, 0},
	{3212, "M", 4, 6, 0, blank, 0, 0},
	{4012, "M1", 2, 6, 0, blank, 6.6, 22.5},
	{4012, "M2", 2, 6, 0, blank, 6.6, 12},
	{4014, "M1", 4, 8, 0, blank, 8.8, blank},
	{4014, "M2", 4, 8, 0, blank, 0, 0},
}

// PinionHolePatterns lists the holes of every pinion, by frame. Frames 1010 and
// 1210 have none: their clamps let go by themselves.
func PinionHolePatterns() []PinionHoles {
	return table.Map(pinionHoles, func(r holesRow) PinionHoles {
		return PinionHoles{
			Frame: r.frame, Letter: r.letter, Count: r.count, ThreadMM: r.thread, DiameterMM: r.diameter,
			DepthMM: table.Figure(r.depth), MouthMM: r.mouth, MouthDepthMM: table.Figure(r.mouthDepth),
		}
	})
}
