package main

import (
	"io/fs"
	"maps"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/camdrive/camdrive/examples/size/duties"
)

// An example fills a form at one click.
type example struct {
	Name, Title string
	path        string
	query       url.Values
}

// Link is the address of the filled form. It has the example's name, so that the page can say whose figures they are.
func (e example) Link() string {
	query := maps.Clone(e.query)
	query.Set("example", e.Name)
	return link(e.path, query)
}

// A gallery stands above a form.
type gallery struct {
	Examples []example
	Began    example // that the figures began as; it has no name if they are all the user's own
	Empty    string  // the address of the empty form
}

func (f *form) began(all []example) example {
	name := f.take("example")
	if at := slices.IndexFunc(all, func(e example) bool { return e.Name == name }); at >= 0 {
		return all[at]
	}
	return example{}
}

// dutyTitles names the sample duty files.
var dutyTitles = map[string]string{
	"picker": "Level picker, 120 kg", "hoist": "Vertical hoist with a counterweight", "gantry": "Level gantry, 300 kg",
	"lift": "Vertical lift, 80 kg", "shuttle": "Fast shuttle, 200 kg", "station": "Station with fixtures",
	"disc": "Disc of 20 kg", "turntable": "Turntable of 30 kg", "dial": "Dial with 4 stops",
	"conveyor": "Chain conveyor", "loader": "Part loader", "guard": "Guard on a 0.75 kW drive",
	"fan": "Fan with two drives", "feeder": "Roll feeder", "belt": "Belt of 900 mm", "elevator": "Elevator of 30 m",
	"servo": "Axis with its motor and brake", "winch": "Winch of 55 kW",
}

var dutyExamples = sync.OnceValue(func() (all []example) {
	names, _ := fs.Glob(duties.Files(), "*.json") // the pattern is sound
	for _, name := range names {
		file, _ := fs.ReadFile(duties.Files(), name) // it is embedded
		name = strings.TrimSuffix(name, ".json")
		if query, err := queryOf(file); err == nil && dutyTitles[name] != "" {
			all = append(all, example{name, dutyTitles[name], "/size", query})
		}
	}
	return all
})

func (m machine) examples() []example {
	isOther := func(e example) bool { return e.query.Get("kind") != string(m.Kind) }
	return slices.DeleteFunc(slices.Clone(dutyExamples()), isOther)
}

var camExamples = []example{
	{"plate", "Plate cam with a roller", "/cam", url.Values{
		"program":   {"rise 20 mm 120° modified sine\ndwell 60°\nfall 20 mm 120° cycloidal\ndwell"},
		"speed_rpm": {"60"}, "follower": {"roller"}, "roller_diameter_mm": {"16"}, "pressure_angle_deg": {"30"},
		"bore_mm": {"20"}, "mass_kg": {"2"}, "spring_n_mm": {"3"}, "preload_n": {"40"}, "width_mm": {"10"},
	}},
	{"groove", "Groove with an arm", "/cam", url.Values{
		"program":   {"dwell 65°\nrise 22° 65° modified sine\ndwell 110°\nfall 22° 65° modified sine\ndwell"},
		"speed_rpm": {"60"}, "follower": {"swing"}, "roller_diameter_mm": {"28"}, "pivot_distance_mm": {"250"},
		"arm_length_mm": {"180"}, "base_radius_mm": {"110"}, "groove": {"true"}, "mass_kg": {"80"}, "width_mm": {"18"},
	}},
	{"barrel", "Barrel cam", "/cam", url.Values{
		"program":   {"rise 40 mm 120° cycloidal\ndwell 60°\nfall 40 mm 120° cycloidal\ndwell"},
		"speed_rpm": {"60"}, "follower": {barrel}, "radius_mm": {"66"}, "roller_diameter_mm": {"20"},
		"depth_mm": {"12"}, "mass_kg": {"5"},
	}},
	{"gear", "Roller gear with 8 stops", "/cam", url.Values{
		"program": {"index 45° 120° modified sine\ndwell"}, "speed_rpm": {"60"}, "follower": {rollerGear},
		"shaft_distance_mm": {"180"}, "arm_length_mm": {"84"}, "rollers": {"8"}, "roller_diameter_mm": {"30"},
		"depth_mm": {"24"}, "turret_inertia_kg_m2": {"1"},
	}},
}
