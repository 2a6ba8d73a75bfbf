package partno

import (
	"fmt"
	"strings"

	"github.com/camdrive/camdrive/catalog"
)

// Reading is what a code means at one vendor.
type Reading struct {
	Vendor  catalog.Vendor `json:"vendor"`
	Part    string         `json:"part"`    // such as "roller rack"
	Fields  []Field        `json:"fields"`  // those that the code gives, from left to right
	Ratings []Rating       `json:"ratings"` // key figures; one that the catalog lacks is absent
	// Notes say what to confirm before you order, as where the catalog itself is in doubt. Show them with the code.
	Notes []string `json:"notes,omitempty"`
}

// String sets the reading out as an indented table, with no final newline.
func (r Reading) String() string {
	nameWidth, textWidth := 0, 0
	for _, f := range r.Fields {
		nameWidth, textWidth = max(nameWidth, len(f.Name)), max(textWidth, len(f.Text))
	}
	lines := []string{r.Vendor.Name() + " " + r.Part}
	for _, f := range r.Fields {
		lines = append(lines, fmt.Sprintf("  %-*s  %-*s  %s", textWidth, f.Text, nameWidth, f.Name, f.Meaning))
	}
	const lineWidth = 88
	line := ""
	for _, rating := range r.Ratings {
		text := rating.Name + " " + decimal(rating.Value) + " " + rating.Unit
		if line != "" && len(line)+len(text) > lineWidth {
			lines, line = append(lines, "  "+line), ""
		}
		line = joined("; ", line, text)
	}
	if line != "" {
		lines = append(lines, "  "+line)
	}
	for _, note := range r.Notes {
		lines = append(lines, "  note: "+note)
	}
	return strings.Join(lines, "\n")
}

// Field is one part of a code, decoded.
type Field struct {
	Name    string `json:"name"`
	Text    string `json:"text"` // as it stands in the canonical code
	Meaning string `json:"meaning"`
	// Key is for programs: it is stable, and no other field of the reading has it.
	// In a set it begins with the half's part, as in "rack_finish".
	Key string `json:"key"`
}

// Rating is one figure of the part.
type Rating struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
	Unit  string  `json:"unit"`
	// Key is for programs: it is stable, and ends in the unit, as in "rated_force_n".
	Key string `json:"key"`
}

func (r *Reading) rating(key, name string, value float64, unit string) {
	r.Ratings = append(r.Ratings, Rating{name, value, unit, key})
}

// figure adds a rating, if the catalog has it.
func (r *Reading) figure(key, name string, f catalog.Figure, unit string) {
	if value, known := f.Value(); known {
		r.rating(key, name, value, unit)
	}
}
