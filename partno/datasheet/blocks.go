package datasheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/internal/number"
)

// Block is one headed part of a sheet, worded for people. It has rows or items.
type Block struct {
	Title    string
	Rows     []Row
	Items    []string // whole sentences
	Numbered bool     // the items follow each other
}

// Row is one line of a table. Figures that differ only in their condition share a row.
type Row struct {
	Name, Value string // the value of a figure that we derive ends in its formula
	Source      string // as [Figure.Source]
	Code        string // set where the value is a part with a sheet of its own
}

// Title names the vendor, the part and the code.
func (s Sheet) Title() string { return s.Vendor.Name() + " " + s.Part + " " + s.Code }

// Blocks words the whole sheet, in the order of reading. No block is empty.
func (s Sheet) Blocks() []Block {
	blocks := []Block{
		{Title: "Notes", Items: s.Notes},
		s.section(Order, "As ordered"),
		s.section(Ratings, "Ratings"),
		s.section(Dimensions, "Dimensions"),
		s.section(Mass, "Mass and inertia"),
		s.section(Accuracy, "Accuracy"),
		s.companions(),
		s.section(Sizing, "For sizing"),
		s.section(Installation, "Installation"),
		s.section(Upkeep, "Upkeep"),
	}
	for _, p := range s.Procedures {
		blocks = append(blocks, procedure(p))
	}
	errata := Block{Title: "Errata"}
	for _, e := range s.Errata {
		errata.Items = append(errata.Items,
			fmt.Sprintf("%s: %s. In our copy: %s. Used: %s. %s", e.ID, e.Place, e.Printed, e.Used, e.Reason))
	}
	blocks = append(blocks, Block{Title: "Not in our copy of the catalog", Items: s.Missing}, errata)
	if s.Catalog != "" {
		caution := s.Catalog + ". The vendor's current catalog and instructions come before this sheet."
		blocks = append(blocks, Block{Title: "Source", Items: []string{caution}})
	}
	return slices.DeleteFunc(blocks, func(b Block) bool { return len(b.Rows)+len(b.Items) == 0 })
}

func (s Sheet) section(section Section, title string) Block {
	b := Block{Title: title}
	for _, f := range s.Figures {
		if f.Section != section {
			continue
		}
		row := Row{Name: strings.TrimSpace(f.Name + " " + f.Letter), Value: f.String(), Source: f.Source}
		if i := slices.IndexFunc(b.Rows, func(r Row) bool { return r.Name == row.Name }); i >= 0 {
			b.Rows[i].Value += "; " + row.Value
		} else {
			b.Rows = append(b.Rows, row)
		}
	}
	// Nobody must take our own figure for the vendor's.
	for i, row := range b.Rows {
		if isDerived(row.Source) {
			b.Rows[i].Value += "; " + row.Source
		}
	}
	return b
}

func isDerived(source string) bool { return strings.HasPrefix(source, "derived: ") }

// Sources names each table of the catalog that the rows come from, once.
func (b Block) Sources() (tables []string) {
	for _, r := range b.Rows {
		if r.Source != "" && !isDerived(r.Source) && !slices.Contains(tables, r.Source) {
			tables = append(tables, r.Source)
		}
	}
	return tables
}

func (s Sheet) companions() Block {
	b := Block{Title: "Goes with"}
	for _, c := range s.GoesWith {
		b.Rows = append(b.Rows, Row{Name: c.Role, Value: c.Code, Code: c.Code})
	}
	return b
}

func procedure(p catalog.Procedure) Block {
	b := Block{Title: p.Title, Numbered: p.Ordered}
	for _, step := range p.Steps {
		if step.TorqueShare != 0 {
			step.Action += " (" + number.Format(100*step.TorqueShare, 3) + "% of the listed torque)"
		}
		b.Items = append(b.Items, step.Action)
	}
	return b
}
