// Package datasheet has the data sheet of a part: all that its vendor's catalog says
// of it, as typed figures. Get one from partno.DataSheets.
//
// A program reads [Sheet.Figures], or asks for one by its key. [Sheet.Blocks] words the
// same sheet for people, ready for a terminal or a web page.
package datasheet

import "github.com/camdrive/camdrive/catalog"

// Sheet is the data sheet of one part at one vendor. Its slices are never nil, so JSON has [] for none.
type Sheet struct {
	Code    string         `json:"code"` // canonical; of a set, this half
	Vendor  catalog.Vendor `json:"vendor"`
	Part    string         `json:"part"`    // such as "roller rack"
	Catalog string         `json:"catalog"` // the company, title and edition that the figures come from
	// Notes say why the code cannot be ordered as it stands, and what else to know first.
	Notes   []string `json:"notes"`
	Figures []Figure `json:"figures"`
	// Missing names what one would look for, but our copy of the catalog does not give.
	Missing    []string            `json:"missing"`
	GoesWith   []Companion         `json:"goes_with"`
	Procedures []catalog.Procedure `json:"procedures"`
	Errata     []catalog.Erratum   `json:"errata"` // those that touch this part
}

// Figure is one entry of a sheet: a number, a range, or words.
type Figure struct {
	// Key is for programs. It is stable, ends in the unit, and means the same at every
	// vendor, as "rated_force_n" does. A dimension that we know only by its letter has a key
	// such as "dimension_b_mm", which means nothing at another vendor.
	Key     string  `json:"key"`
	Section Section `json:"section"`
	Name    string  `json:"name"`
	// Letter is its letter on the vendor's drawing or, in the section [Order], its text in the code.
	Letter string `json:"letter,omitempty"`
	// Value is unknown where the figure is only words. With a known Max it is the lower end of a range.
	Value     catalog.Figure `json:"value,omitzero"`
	Max       catalog.Figure `json:"max,omitzero"`
	Unit      string         `json:"unit,omitempty"`
	PlusMinus bool           `json:"plus_minus,omitempty"` // the vendor gives the value as ±
	// Text stands in place of the value for people, as "M8" does for a thread of 8 mm.
	Text      string `json:"text,omitempty"`
	Condition string `json:"condition,omitempty"` // when it holds, such as "at 120 rpm"
	// For is set where the code leaves a choice open and the figure depends on it. It lists
	// the choices that have this value. Only then can two figures of a sheet share a key.
	For []string `json:"for,omitempty"`
	// Source names the table of the catalog or, after "derived: ", our formula.
	Source   string   `json:"source"`
	Errata   []string `json:"errata,omitempty"`   // IDs among [Sheet.Errata]
	Doubtful bool     `json:"doubtful,omitempty"` // it is as printed, but an erratum doubts it
}

// Section is the part of a sheet that a figure stands in. Later releases may add to them.
type Section string

// The sections, in the order of a sheet.
const (
	Order        Section = "order" // what the fields of the code mean
	Ratings      Section = "ratings"
	Dimensions   Section = "dimensions"
	Mass         Section = "mass" // and inertia
	Accuracy     Section = "accuracy"
	Sizing       Section = "sizing" // the vendor's factors for choosing the part
	Installation Section = "installation"
	Upkeep       Section = "upkeep"
)

// Companion is a part that goes with that of the sheet, from the same vendor.
type Companion struct {
	Role string `json:"role"` // such as "jig for the joints"
	Code string `json:"code"` // an order code or a bare model, which has a sheet of its own
}

// Lookup returns the figure with a key. It is false if the catalog does not give that
// figure, or if the figure depends on a choice that the code leaves open.
func (s Sheet) Lookup(key string) (Figure, bool) {
	for _, f := range s.Figures {
		if f.Key == key && len(f.For) == 0 {
			return f, true
		}
	}
	return Figure{}, false
}

// Value is [Sheet.Lookup] for a number. Of a range it gives the lower end.
func (s Sheet) Value(key string) (value float64, known bool) {
	f, _ := s.Lookup(key)
	return f.Value.Value()
}
