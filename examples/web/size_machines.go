package main

import (
	"fmt"
	"io/fs"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/examples/size/duties"
	"github.com/camdrive/camdrive/sizing/selection"
)

// A machine is a kind of duty, as a designer would know it. Its sketch is in pages/sketches.html.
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
	return machine{}, fault{"kind", fmt.Sprintf("there is no kind %.60q; the kinds are %s", kind, strings.Join(kinds, ", "))}
}

// exampleTitles names the sample duty files.
var exampleTitles = map[string]string{
	"picker": "Level picker, 120 kg", "hoist": "Vertical hoist with a counterweight", "gantry": "Level gantry, 300 kg",
	"lift": "Vertical lift, 80 kg", "shuttle": "Fast shuttle, 200 kg", "station": "Station with fixtures",
	"disc": "Disc of 20 kg", "turntable": "Turntable of 30 kg", "dial": "Dial with 4 stops",
	"conveyor": "Chain conveyor", "loader": "Part loader", "guard": "Guard on a 0.75 kW drive",
	"fan": "Fan with two drives", "feeder": "Roll feeder", "belt": "Belt of 900 mm", "elevator": "Elevator of 30 m",
	"servo": "Axis with its motor and brake", "winch": "Winch of 55 kW",
}

type example struct {
	Title string
	query url.Values
}

var examples = sync.OnceValue(func() (all []example) {
	names, _ := fs.Glob(duties.Files(), "*.json") // the pattern is sound
	for _, name := range names {
		file, _ := fs.ReadFile(duties.Files(), name) // it is embedded
		name = strings.TrimSuffix(name, ".json")
		if query, err := queryOf(file); err == nil && exampleTitles[name] != "" {
			query.Set("example", name)
			all = append(all, example{exampleTitles[name], query})
		}
	}
	return all
})

// Examples has the samples of this kind.
func (m machine) Examples() []example {
	return slices.DeleteFunc(slices.Clone(examples()), func(e example) bool { return e.query.Get("kind") != string(m.Kind) })
}

// Link is the address of a page with the example in its form.
func (e example) Link(path string) string { return link(path, e.query) }

// A fold is a part of a form that opens on request.
type fold struct {
	Title  string
	Inputs group
}

// Main has the inputs to show first.
func (f *dutyForm) Main() group { return f.Plain.where(f.isMain) }

func (f *dutyForm) isMain(in *input) bool {
	return in.Required || slices.Contains(strings.Fields(f.Machine.first), in.Name)
}

// Folds has the other plain inputs, by subject. A field that is not known here goes in the first.
func (f *dutyForm) Folds() []fold {
	folds := []fold{{Title: "More about the machine"}, {Title: "Life wanted"}, {Title: "Options of the part"},
		{"Part, vendor and note", group{f.Part, f.Vendor}}}
	const options = "mounting finish grade pinion_fixing keyway dry_running bottom_taps"
	for _, in := range f.Plain {
		at := 0
		switch {
		case f.isMain(in):
			continue
		case strings.HasPrefix(in.Name, "life_"):
			at = 1
		case slices.Contains(strings.Fields(options), in.Name):
			at = 2
		case in.Name == "note":
			at = 3
		}
		folds[at].Inputs = append(folds[at].Inputs, in)
	}
	return slices.DeleteFunc(folds, func(f fold) bool { return f.Inputs == nil })
}

// SectionsInOrder puts the load and its motion before what only adds checks.
func (f *dutyForm) SectionsInOrder() []*section {
	rank := func(s *section) int { return slices.Index([]string{"cycle", "bodies"}, s.Name) } // -1 for any other
	return slices.SortedStableFunc(slices.Values(f.Sections), func(a, b *section) int { return rank(b) - rank(a) })
}

// isExtra tells the inputs of a row that most rows do without.
var isExtra = hasPrefix("payload", "work", "decel", "density", "lying")

// Caption is the row's name, or nil if it can have none.
func (r *row) Caption() *input {
	if named := r.Inputs.where(hasPrefix("name")); len(named) > 0 {
		return named[0]
	}
	return nil
}

// Main has the inputs to show first. A ramp time follows what it stands in for.
func (r *row) Main() group {
	main := r.Inputs.where(func(in *input) bool {
		return in != r.Variant && in != r.Caption() && in.Name != "ramp_s" && !isExtra(in)
	})
	return append(main, r.Inputs.where(hasPrefix("ramp_s"))...)
}

// Extras has the others.
func (r *row) Extras() group { return r.Inputs.where(isExtra) }
