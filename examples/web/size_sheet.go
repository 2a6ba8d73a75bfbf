package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/camdrive/camdrive/catalog"
	"github.com/camdrive/camdrive/examples/internal/summary"
	"github.com/camdrive/camdrive/sizing/selection"
)

// A calculation is the sheet from which a reviewer can do the sums again.
type calculation struct {
	Loads    workings
	Parts    []workings
	Every    []summary.Row
	Errata   []catalog.Erratum
	Catalogs []catalog.Source
}

type workings struct {
	Part      selection.Candidate
	Steps     []selection.Step
	Stretches [][]string // headings first
}

func (f *dutyForm) calculationOf(r *selection.Result, every []summary.Row) calculation {
	c := calculation{Loads: workings{Steps: r.Steps(), Stretches: f.stretches(r, selection.Candidate{})}, Every: every}
	cited := slices.Clone(c.Loads.Steps)
	for _, part := range r.Shortlist() {
		w := workings{part, part.Steps(), f.stretches(r, part)}
		if slices.EqualFunc(w.Stretches, c.Loads.Stretches, slices.Equal) {
			w.Stretches = nil
		}
		c.Parts, cited = append(c.Parts, w), append(cited, w.Steps...)
	}
	c.Errata, c.Catalogs = summary.References(cited)
	return c
}

// stretches numbers the steps as the form does, where a file counts them from 0.
func (f *dutyForm) stretches(r *selection.Result, part selection.Candidate) [][]string {
	rows := summary.Stretches(r, part)
	for _, cells := range rows {
		index, name, _ := strings.Cut(cells[0], " ")
		if i, err := strconv.Atoi(index); err != nil {
			continue // the headings
		} else if row := f.named[fmt.Sprintf("cycle[%d]", i)]; row != nil {
			cells[0] = strings.TrimPrefix(row.Label, "Row ") + " " + name
		} else {
			cells[0] = strconv.Itoa(i + 1)
		}
	}
	return rows
}
