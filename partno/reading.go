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
}

// Field is one part of a code, decoded.
type Field struct {
	Name    string `json:"name"`
	Text    string `json:"text"` // as it stands in the canonical code
	Meaning string `json:"meaning"`
}

// Rating is one figure of the part.
type Rating struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
	Unit  string  `json:"unit"`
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
	return strings.Join(lines, "\n")
}

// field decodes a field, if the code gives it.
func (r *Reading) field(name, text, meaning string) {
	if text != "" {
		r.Fields = append(r.Fields, Field{name, text, meaning})
	}
}

func (r *Reading) rating(name string, value float64, unit string) {
	r.Ratings = append(r.Ratings, Rating{name, value, unit})
}

// figure adds a rating, if the catalog has it.
func (r *Reading) figure(name string, f catalog.Figure, unit string) {
	if value, known := f.Value(); known {
		r.rating(name, value, unit)
	}
}

// either picks the words for a field with two values.
func either(text, first, ifFirst, otherwise string) string {
	if text == first {
		return ifFirst
	}
	return otherwise
}
