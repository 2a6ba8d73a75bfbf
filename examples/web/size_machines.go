package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/sizing/selection"
)

// A machine is a kind of duty, as a designer would know it. Its sketch is in pages/shared/sketches.html.
type machine struct {
	Kind            selection.Kind
	Title, Sentence string
	// first names the fields that the library does not require, but that a designer must not overlook.
	first string
}

type machineGroup struct {
	Title    string
	Machines []machine
}

var machineGroups = []machineGroup{
	{"Axes", []machine{
		{"linear-cycle", "Linear axis", "A carriage on a rack makes a cycle of moves and dwells.", "incline_deg"},
		{"linear", "Linear axis, one move", "You know only the top speed and the ramp times of a carriage.",
			"incline_deg external_force_n"},
		{"rotary-cycle", "Rotary axis", "A table on a ring gear makes a cycle of moves and dwells.",
			"inertia_kg_m2 mass_kg friction load_diameter_m unbalance_nm"},
		{"rotary", "Rotary axis, one move", "You know only the top speed and the ramp times of a ring gear.",
			"inertia_kg_m2 mass_kg friction load_diameter_m unbalance_nm"},
	}},
	{"Tables", []machine{
		{"index-table", "Index table", "A cam indexer turns a table from station to station.", "inertia_kg_m2 mass_kg"},
		{"index-conveyor", "Index conveyor", "A cam indexer advances a chain by one pitch at a time.", "geared"},
		{"pick-place", "Pick and place", "A cam unit lifts a part, moves or swings it, and sets it down.",
			"travel_mm swing_deg"},
	}},
	{"Clutches", []machine{
		{"torque-limiter", "Torque limiter", "It lets go when the machine jams.",
			"trip_torque_nm power_kw service_factor bore_mm"},
		{"overrunning", "Overrunning clutch", "It drives a shaft, and runs free when that shaft turns faster.", ""},
		{"clutch-index", "Indexing clutch", "A crank swings it to and fro, and it feeds one way.",
			"inertia_kg_m2 power_kw crank_m arm_m"},
		{"backstop-belt", "Backstop for a belt", "It holds a loaded, rising belt when the motor stops.", ""},
		{"backstop-bucket", "Backstop for buckets", "It holds a loaded bucket elevator when the motor stops.", ""},
		{"backstop-motor", "Backstop for a motor", "It takes the torque of a motor that stalls against it.", ""},
	}},
}

func (m machine) isAxis() bool { return slices.Contains(machineGroups[0].Machines, m) }

func machineOf(kind string) (machine, error) {
	var kinds []string
	for _, g := range machineGroups {
		for _, m := range g.Machines {
			if kinds = append(kinds, string(m.Kind)); string(m.Kind) == kind {
				return m, nil
			}
		}
	}
	all := strings.Join(kinds, ", ")
	return machine{}, fault{"kind", fmt.Sprintf("there is no kind %.60q; the kinds are %s", kind, all)}
}
