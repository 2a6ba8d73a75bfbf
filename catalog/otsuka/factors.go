package otsuka

import (
	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/catalog/internal/table"
)

// ServiceFactors lists the service factor Sf for an indexer's load torque.
func ServiceFactors() []catalog.Factor {
	// Otsuka, table 1-2.
	return table.Factors([]table.Factor{
		{"turntable, direct", 1.5, 1.5},
		{"conveyor, direct", 2.0, 2.0},
		{"turntable, geared", 2.0, 2.0},
		{"conveyor, geared", 2.5, 2.5},
	})
}

// LimiterServiceFactors lists the service factor for a TGX's trip torque.
func LimiterServiceFactors() []catalog.Factor {
	// Otsuka, TGX selection.
	return table.Factors([]table.Factor{
		{"normal starts and stops, or indexing", 1.25, 1.25},
		{"heavy shock, or reversing", 1.5, 1.5},
	})
}

// SmallMotorKW is the power at or below which Otsuka asks for some margin on a
// motor, beyond the efficiency. It does not say how much.
const SmallMotorKW = 0.1

// Efficiency is the drive efficiency that Otsuka recommends at one camshaft speed.
type Efficiency struct{ SpeedRPM, Efficiency float64 }

// Efficiencies lists the recommended efficiencies, slowest first.
func Efficiencies() []Efficiency {
	// Otsuka, table 1-3.
	return []Efficiency{{30, 0.6}, {60, 0.7}, {180, 0.8}}
}
