package otsuka

import "slices"

// ToolChanger is an automatic tool changer. The catalog gives drawings but no
// figures for them, and does not explain the letters.
type ToolChanger struct {
	Model  string // such as "ATC40V-R"
	Size   int
	Layout string // "V" or "H"
	Hand   string // "R" or "L"
}

// Otsuka, the titles of the ATC drawings.
var toolChangers = []ToolChanger{
	{"ATC30V-R", 30, "V", "R"}, {"ATC30V-L", 30, "V", "L"}, {"ATC30H-R", 30, "H", "R"}, {"ATC30H-L", 30, "H", "L"},
	{"ATC40V-R", 40, "V", "R"}, {"ATC40V-L", 40, "V", "L"}, {"ATC40H-R", 40, "H", "R"}, {"ATC40H-L", 40, "H", "L"},
	{"ATC50V-R", 50, "V", "R"}, {"ATC50V-L", 50, "V", "L"}, {"ATC50H-R", 50, "H", "R"}, {"ATC50H-L", 50, "H", "L"},
}

// ToolChangers lists the twelve models.
func ToolChangers() []ToolChanger { return slices.Clone(toolChangers) }
