package main

import (
	"slices"

	"github.com/camdrive/camdrive/cam/tablefile"
)

func figureField(name, label, symbol, meaning string, variants ...string) field {
	return field{Name: name, Label: label, Symbol: symbol, Meaning: meaning, Type: "number", For: variants}
}

// needed makes the field required wherever it is used.
func (f field) needed() field {
	f.Required = true
	return f
}

const barrel, rollerGear = "barrel", "globoidal"

var (
	plateCams = []string{"roller", "swing", "flat", "knife"}
	trackCams = []string{barrel, rollerGear}
	allCams   = slices.Concat(plateCams, trackCams)
)

// The names are those of the library's fields, so that its errors find their boxes.
var (
	sourceField = field{Name: "motion", Label: "Motion", Blank: "from a program",
		Choices: []choice{{"table", "from a table of points"}}}
	tableFileField = field{Name: "file", Label: "Or open a file of points", Type: "file", For: []string{"table"}}
	tableFields    = []field{
		{Name: "columns", Label: "Columns", For: []string{"table"},
			Meaning: "the lift, or the angle and the lift, by heading or number; put commas between them"},
		figureField("master", "Master", "", "the length of one turn in the table's x; by default 360", "table"),
		figureField("tolerance", "Tolerance of the fit", "", "in mm or degrees; by default it is estimated", "table"),
		{Name: "no_fit", Label: "Turn the fit off", Type: "boolean", For: []string{"table"},
			Meaning: "run through every point"},
	}
	motionFields = []field{
		figureField("speed_rpm", "Camshaft speed", "rpm", "with none, the derivatives are per radian"),
		{Name: "table", Label: "Table", Type: "lines", Required: true, For: []string{"table"},
			Meaning: "one turn, with an angle and a lift in each row. You can paste it from a spreadsheet."},
		{Name: "program", Label: "Program", Type: "lines", Required: true, For: []string{""},
			Meaning: "one turn, with a segment on each line. A rise, fall or index has a stroke, " +
				"an angle or a time, and a law, as in “rise 20 mm 120° modified sine”. " +
				"A last bare “dwell” takes the rest of the turn."},
	}
	followerField = field{Name: "follower", Label: "Kind of cam", Blank: "none: only the motion", Choices: []choice{
		{"roller", "Plate cam, sliding roller"}, {"swing", "Plate cam, roller on an arm"},
		{"flat", "Plate cam, flat face"}, {"knife", "Plate cam, knife edge"},
		{barrel, "Barrel cam"}, {rollerGear, "Roller-gear cam"},
	}}
	sizeFields = []field{
		figureField("roller_diameter_mm", "Roller diameter", "mm", "", "roller", "swing", barrel, rollerGear).needed(),
		figureField("depth_mm", "Roller length", "mm", "and so the depth of the groove", trackCams...).needed(),
		figureField("radius_mm", "Barrel radius", "mm", "of its outer surface", barrel).needed(),
		figureField("shaft_distance_mm", "Shaft distance", "mm", "from the camshaft to the turret's axis",
			rollerGear).needed(),
		{Name: "rollers", Label: "Number of rollers", Type: "integer", Required: true, For: []string{rollerGear}},
		figureField("pivot_distance_mm", "Pivot distance", "mm", "from the camshaft to the arm's pivot",
			"swing").needed(),
		figureField("arm_length_mm", "Arm length", "mm", "from the pivot to the middle of a roller", "swing",
			rollerGear).needed(),
		figureField("base_radius_mm", "Base radius", "mm", "or leave it blank, and give a limit to find the smallest",
			plateCams...),
		figureField("pressure_angle_deg", "Greatest pressure angle", "°",
			"a limit to find the base radius by; 30° is usual", plateCams...),
		figureField("curvature_radius_mm", "Least radius of curvature", "mm", "a limit to find the base radius by",
			plateCams...),
		figureField("bore_mm", "Bore", "mm", "for the shaft; it adds a timing mark too", plateCams...),
		{Name: "groove", Label: "Groove", Type: "boolean", For: []string{"roller", "swing"},
			Meaning: "two flanks hold the roller, so it needs no spring"},
	}
	geometryFields = []field{
		figureField("offset_mm", "Offset", "mm", "of the follower from the camshaft", "roller", "knife"),
		figureField("fall_pressure_angle_deg", "Greatest pressure angle in a fall", "°", "by default as in a rise",
			plateCams...),
		figureField("wall_mm", "Wall round the bore", "mm", "by default a quarter of the bore", plateCams...),
		{Name: "clockwise", Label: "Clockwise", Type: "boolean", For: plateCams,
			Meaning: "how the cam turns, as drawn"},
		{Name: "right_hand", Label: "Right hand", Type: "boolean", Meaning: "the thread in a rise; by default left",
			For: []string{rollerGear}},
		figureField("blank_width_mm", "Width of the cam", "mm", "by default about that of two resting rollers",
			rollerGear),
	}
	solidFields = []field{
		figureField("tolerance_mm", "Tolerance of the solid", "mm", "by default "+figure(solidToleranceMM)+" mm",
			trackCams...),
		figureField("clearance_mm", "Clearance", "mm", "added all round the roller; by default none", trackCams...),
	}
	loadFields = []field{
		figureField("turret_inertia_kg_m2", "Inertia of the turret", "kg·m²", "with all that it carries", rollerGear),
		figureField("mass_kg", "Mass", "kg", "all that moves with the follower", allCams...),
		figureField("spring_n_mm", "Spring rate", "N/mm", "of the return spring", allCams...),
		figureField("preload_n", "Preload", "N", "at the lowest position, with the weight", allCams...),
		figureField("friction_n", "Friction", "N", "a steady force against the motion", allCams...),
		figureField("damping_n_s_m", "Damping", "N·s/m", "viscous drag", allCams...),
		figureField("width_mm", "Width of contact", "mm", "for the contact stress in steel", "roller", "swing", "flat"),
	}
	outputFields = []field{
		{Name: "format", Label: "Table for a drive", Blank: "none", Choices: exportChoices()},
		figureField("export_tolerance", "Tolerance of that table", "", "in mm or degrees; by default 0.001"),
		figureField("export_master", "Master of that table", "", "the length of one turn in it; by default 360"),
		{Name: "points", Label: "Rows of the CSV table", Type: "integer", Meaning: "by default 361"},
	}
)

func exportChoices() (choices []choice) {
	for _, format := range tablefile.Formats() {
		choices = append(choices, choice{format.Name, format.Title})
	}
	return choices
}
